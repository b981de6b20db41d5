"""No output may replace an input, or another output."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
)

from ...engine.messages import InputError, Message
from ..kinds.destinations import Destination
from ..kinds.inputs import Data, File
from ..kinds.values import Call, Parameter


class _Place(NamedTuple):
    label: Message
    path: Path
    table: str | None
    """One table of a GeoPackage; None for the whole file."""

    def overlaps(self, other: _Place) -> bool:
        both_exist = self.path.exists() and other.path.exists()
        same_file = self.path.samefile(other.path) if both_exist else self.path == other.path
        return same_file and (None in (self.table, other.table) or self.table == other.table)


def refuse_clashes(call: Call, declared: Iterable[Parameter], files: Mapping[str, Path]) -> None:
    """`files` holds the outputs that are files of their own, by parameter name."""
    taken: list[_Place] = []
    for parameter in sorted(declared, key=lambda parameter: isinstance(parameter, Destination)):
        if not isinstance(parameter, Destination):
            taken += _inputs(call, parameter)
            continue
        given = parameter.read(call)
        if parameter.name in files:
            place = _Place(parameter.label, files[parameter.name].resolve(), None)
        elif given.startswith("ogr:"):
            uri = QgsDataSourceUri(given[4:])
            place = _Place(parameter.label, Path(uri.database()).resolve(), uri.table().lower())
        else:
            continue
        for other in filter(place.overlaps, taken):
            raise InputError(
                "“{setting}” would overwrite “{other}” in {path}. Choose another file.",
                setting=place.label,
                other=other.label,
                path=str(place.path),
            )
        taken.append(place)


def _inputs(call: Call, parameter: Parameter) -> list[_Place]:
    if not isinstance(parameter, Data) or not parameter.is_given(call):
        return []
    given = call.values[parameter.name]
    places = []
    for value in given if isinstance(given, list) else [given]:
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source.valueAsString(call.context.expressionContext())[0]
        if isinstance(value, str) and not isinstance(parameter, File):
            value = QgsProcessingUtils.mapLayerFromString(value, call.context) or value
        parts = {"path": str(value)}
        if isinstance(value, QgsMapLayer):
            parts = QgsProviderRegistry.instance().decodeUri(value.providerType(), value.source())
            if not parts.get("layerName") and value.providerType() == "ogr":
                first = [*value.dataProvider().subLayers(), ""][0]
                parts["layerName"] = [*first.split("!!::!!"), ""][1]
        if parts.get("path"):
            table = str(parts.get("layerName") or "").lower() or None
            places.append(_Place(parameter.label, Path(parts["path"]).resolve(), table))
    return places

"""The kind of parameter that is a table: a layer, or a spreadsheet that we read ourselves."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...i18n import Language
from .call import Call
from .inputs import TABLES, Data

EXTENSIONS = ("csv", "tsv", "tab", "txt", "xlsx", "xlsm", "xls", "ods")


class TableFile(NamedTuple):
    path: Path
    sheet: str = ""
    encoding: str | None = None
    """If the user has chosen one for its layer."""


class OpenTable(NamedTuple):
    file: TableFile | None
    source: QgsProcessingFeatureSource | None
    """A layer that shows a whole spreadsheet has both."""
    package: TableFile | None = None
    """The GeoPackage and its table, if `source` shows just what is stored there."""


@dataclass(frozen=True)
class TableSource(Data[OpenTable]):
    types: tuple[QgsProcessing.SourceType, ...] = (TABLES,)

    def _open(self, call: Call) -> OpenTable | None:
        value = call.values.get(self.name)
        if file := named_file(value):
            return OpenTable(file, None)
        source = call.algorithm.parameterAsSource(call.values, self.name, call.context)
        if source is None:
            return None
        return OpenTable(file_of(value, call.context), source, _package_of(value, call.context))

    def _name(self, opened: OpenTable) -> str:
        return str(
            opened.file.path if opened.file else opened.source and opened.source.sourceName()
        )

    def _define(self, language: Language) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFeatureSource(self.name, types=list(self.types))


def named_file(value: object) -> TableFile | None:
    """If the value is the path of a spreadsheet, with or without a sheet."""
    if not isinstance(value, (str, Path)):
        return None
    name, _, sheet = str(value).partition("|layername=")
    path = Path(name)
    is_table = path.suffix.lower()[1:] in EXTENSIONS and "|" not in sheet and path.is_file()
    return TableFile(path, sheet) if is_table else None


def _whole(value: object, context: QgsProcessingContext) -> object:
    """What the value names; None if only a part of it is asked for."""
    if not isinstance(value, QgsProcessingFeatureSourceDefinition):
        return value
    if (
        value.selectedFeaturesOnly
        or value.featureLimit >= 0
        or getattr(value, "filterExpression", "")
    ):
        return None
    return value.source.valueAsString(context.expressionContext())[0]


def _as_stored(value: object, context: QgsProcessingContext) -> QgsVectorLayer | None:
    """The layer, unless it has a filter, an edit or an added field."""
    layer = (
        QgsProcessingUtils.mapLayerFromString(value, context) if isinstance(value, str) else value
    )
    if not isinstance(layer, QgsVectorLayer) or layer.subsetString() or layer.isModified():
        return None
    return layer if len(layer.fields()) == len(layer.dataProvider().fields()) else None


def _parts(layer: QgsVectorLayer) -> dict[str, Any]:
    return dict(QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()))


def _package_of(value: object, context: QgsProcessingContext) -> TableFile | None:
    layer = _as_stored(_whole(value, context), context)
    if layer is None or layer.isEditable() or layer.dataProvider().storageType() != "GPKG":
        return None
    parts = _parts(layer)
    return TableFile(Path(parts["path"]), parts.get("layerName") or "")


def file_of(value: object, context: QgsProcessingContext) -> TableFile | None:
    """Also the spreadsheet behind a layer, unless that has a selection, filter or addition."""
    if file := named_file(value := _whole(value, context)):
        return file
    if (layer := _as_stored(value, context)) is None:
        return None
    parts = _parts(layer)
    if not (file := named_file(parts.get("path"))):
        return None
    if any(option in layer.source() for option in ("decimalPoint=", "type=regexp", "useHeader=No")):
        return None  # the user has told QGIS how to read it
    chosen = re.search(r"[?&]encoding=([^&]+)", layer.source())
    encoding = chosen[1] if chosen else layer.dataProvider().encoding()
    is_default = encoding.lower() in ("", "utf-8", "system")
    return TableFile(file.path, parts.get("layerName") or "", None if is_default else encoding)


def with_files_unchecked(
    algorithm: QgsProcessingAlgorithm, values: dict[str, object]
) -> dict[str, object]:
    """For QGIS's check of the values, which refuses a spreadsheet that it cannot open itself."""
    tables = [
        one.name()
        for one in algorithm.parameterDefinitions()
        if isinstance(one, QgsProcessingParameterFeatureSource) and one.dataTypes() == [TABLES]
    ]
    unknown = QgsProperty.fromExpression("NULL")
    return {**values, **{name: unknown for name in tables if named_file(values.get(name))}}

"""Kinds of parameter that refer to data: layers, files and extents."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple, Optional, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingFeatureSource,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterMapLayer,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterVectorLayer,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)

from ...engine.messages import InputError
from ...i18n import Language
from ...ui.scales import Scale, load_own_style, scale_of
from .call import is_in_model
from .values import Call, Parameter, Value

POINTS = QgsProcessing.SourceType.TypeVectorPoint
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
LINES = QgsProcessing.SourceType.TypeVectorLine
TABLES = QgsProcessing.SourceType.TypeVector
AnyLayer = TypeVar("AnyLayer", bound=QgsMapLayer)
_BARE = re.compile(r"[-+.,eE\d\s]+")


@dataclass(frozen=True)
class Data(Parameter[Value]):
    """Something that is opened, and that no output may replace. None where it is not given."""

    def read(self, call: Call) -> Any:
        if self.optional and not self.is_given(call):
            return None
        if is_in_model(call.context) and not self.is_given(call):
            raise InputError(
                "“{setting}” got nothing from the earlier step of the model. Do not skip the "
                "output that is linked to it: save it, or let it be temporary.",
                setting=self.label,
            )
        if self.name not in call.opened:
            call.opened[self.name] = self._open(call)
        if (opened := call.opened[self.name]) is None:
            raise InputError(
                "“{setting}” could not be opened: {value}. Check that the file or layer exists.",
                setting=self.label,
                value=str(call.values.get(self.name)),
            )
        return opened

    def shown(self, call: Call) -> Any:
        opened = self.read(call)
        # A report travels, so it names the data and not the folder that holds them.
        return None if opened is None else Path(self._name(opened)).name

    def _open(self, call: Call) -> Value | None:
        raise NotImplementedError

    def _name(self, opened: Value) -> str:
        return str(opened)


@dataclass(frozen=True)
class Source(Data[QgsProcessingFeatureSource]):
    """Features, honouring selections and filters."""

    types: tuple[QgsProcessing.SourceType, ...] = (POLYGONS, POINTS)

    def _open(self, call: Call) -> QgsProcessingFeatureSource | None:
        return call.algorithm.parameterAsSource(call.values, self.name, call.context)

    def _name(self, opened: QgsProcessingFeatureSource) -> str:
        return str(opened.sourceName())

    def _define(self, language: Language) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFeatureSource(self.name, types=list(self.types))


@dataclass(frozen=True)
class Layer(Data[AnyLayer]):
    def _name(self, opened: AnyLayer) -> str:
        return str(opened.name())


@dataclass(frozen=True)
class Raster(Layer[QgsRasterLayer]):
    def _open(self, call: Call) -> QgsRasterLayer | None:
        return call.algorithm.parameterAsRasterLayer(call.values, self.name, call.context)

    def _define(self, language: Language) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterLayer(self.name)


@dataclass(frozen=True)
class MapLayer(Layer[QgsMapLayer]):
    def _open(self, call: Call) -> QgsMapLayer | None:
        return call.algorithm.parameterAsLayer(call.values, self.name, call.context)

    def _define(self, language: Language) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterMapLayer(self.name)


class Classes(NamedTuple):
    name: str
    scale: Scale


@dataclass(frozen=True)
class ClassedLayer(Data[Classes]):
    """Only its classes are read, and at once, so a run may replace its file."""

    def _open(self, call: Call) -> Classes | None:
        if (layer := call.algorithm.parameterAsLayer(call.values, self.name, call.context)) is None:
            return None
        if (scale := scale_of(layer)) is None:
            load_own_style(copy := layer.clone())
            scale = scale_of(copy)
        if scale is None:
            raise InputError(
                "“{name}” is not drawn in classes of numbers. For “{setting}”, choose a result of "
                "Pahneh, or a layer with a graduated style.",
                name=layer.name(),
                setting=self.label,
            )
        return Classes(layer.name(), scale)

    def _name(self, opened: Classes) -> str:
        return opened.name

    def _define(self, language: Language) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterMapLayer(self.name)


@dataclass(frozen=True)
class VectorLayer(Layer[QgsVectorLayer]):
    def _open(self, call: Call) -> QgsVectorLayer | None:
        return call.algorithm.parameterAsVectorLayer(call.values, self.name, call.context)

    def _define(self, language: Language) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterVectorLayer(self.name, types=[POLYGONS, LINES, POINTS])


@dataclass(frozen=True)
class Rasters(Data[list[QgsMapLayer]]):
    def shown(self, call: Call) -> Any:
        return [layer.name() for layer in self.read(call) or ()] or None

    def _open(self, call: Call) -> list[QgsMapLayer] | None:
        layers = call.algorithm.parameterAsLayerList(call.values, self.name, call.context)
        given = call.values[self.name]
        return layers if len(layers) >= (len(given) if isinstance(given, list) else 1) else None

    def _define(self, language: Language) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterMultipleLayers(
            self.name, "", QgsProcessing.SourceType.TypeRaster
        )


@dataclass(frozen=True)
class File(Data[Path]):
    pattern: str = ""

    def _open(self, call: Call) -> Path | None:
        path = Path(call.algorithm.parameterAsFile(call.values, self.name, call.context))
        return path if path.is_file() else None

    def _define(self, language: Language) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFile(self.name, fileFilter=self.pattern)


@dataclass(frozen=True)
class Extent(Parameter[Optional[QgsRectangle]]):
    def read(self, call: Call) -> QgsRectangle | None:
        if not self.is_given(call):
            return None
        return call.algorithm.parameterAsExtent(call.values, self.name, call.context)

    def shown(self, call: Call) -> Any:
        box = self.read(call)
        return None if box is None else "\u200e" + box.toString(-1)

    def bounds(
        self, call: Call, assumed: QgsCoordinateReferenceSystem, crs: QgsCoordinateReferenceSystem
    ) -> tuple[float, ...] | None:
        """West, south, east and north in `crs`. An extent that names no CRS is in `assumed`."""
        if (box := self.read(call)) is None:
            return None
        named = call.algorithm.parameterAsExtentCrs(call.values, self.name, call.context)
        given = call.values[self.name]
        # QGIS would take bare numbers to be in the project's CRS.
        bare = isinstance(given, QgsRectangle) or (
            isinstance(given, str) and _BARE.fullmatch(given)
        )
        source = assumed if bare or not named.isValid() else named
        try:
            transform = QgsCoordinateTransform(source, crs, call.context.transformContext())
            box = transform.transformBoundingBox(box)
        except QgsCsException:
            box = QgsRectangle()
        if box.isEmpty() or not box.isFinite():
            raise InputError(
                "“Extent” has no area in the CRS of the grid: {value}. Give it as west, east, "
                "south, north.",
                value=str(given),
            )
        return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()

    def _define(self, language: Language) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterExtent(self.name)

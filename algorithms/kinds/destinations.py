"""Kinds of output parameter. Each can be skipped, and reads as the place to write to."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterRasterDestination,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorFileWriter,
)

from ...engine.messages import InputError, Message
from ...i18n import Language
from .values import Call, Parameter

_PROVIDER_PREFIX = re.compile(r"[a-z]{3,}:")


@dataclass(frozen=True)
class Destination(Parameter[str]):
    optional: bool = True
    by_default: bool = True
    extension: str = ""

    def definition(self, language: Language) -> QgsProcessingParameterDefinition:
        definition = super().definition(language)
        definition.setCreateByDefault(self.by_default)
        return definition

    def read(self, call: Call) -> str:
        """As the user gave it; empty where the output is skipped."""
        value = call.values.get(self.name) if self.is_given(call) else ""
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(call.context.expressionContext())[0]
        return str(value or "")

    def file(self, call: Call) -> Path | None:
        """The file to write; None where the output is skipped, or is not a file of its own."""
        given = self.read(call)
        if given == QgsProcessing.TEMPORARY_OUTPUT:
            given = QgsProcessingUtils.generateTempFilename(f"{self.name}.{self.extension}")
        if not given:
            return None
        path = Path(given).absolute()
        return path if path.suffix else path.with_name(f"{path.name}.{self.extension}")

    def shown(self, call: Call) -> None:
        return None


@dataclass(frozen=True)
class Sink(Destination):
    extension: str = "gpkg"
    type: QgsProcessing.SourceType = QgsProcessing.SourceType.TypeVectorAnyGeometry

    def file(self, call: Call) -> Path | None:
        given, value = self.read(call), call.values.get(self.name)
        appends = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
        if appends or given == QgsProcessing.TEMPORARY_OUTPUT or _PROVIDER_PREFIX.match(given):
            return None
        path = super().file(call)
        if path and not QgsVectorFileWriter.driverForExtension(path.suffix):
            raise unknown_format(self.label, path, ".gpkg")
        return path

    def _define(self, language: Language) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFeatureSink(self.name, type=self.type)


@dataclass(frozen=True)
class FileOutput(Destination):
    others: tuple[str, ...] = ()
    """Further extensions. If there are any, the extension chooses the format."""

    def file(self, call: Call) -> Path | None:
        path, known = super().file(call), (self.extension, *self.others)
        if path and self.others and path.suffix.lower()[1:] not in known:
            raise unknown_format(self.label, path, ", ".join(f".{one}" for one in known))
        return path

    def _define(self, language: Language) -> QgsProcessingParameterDefinition:
        pattern = ";;".join(f"{one.upper()} (*.{one})" for one in (self.extension, *self.others))
        return QgsProcessingParameterFileDestination(self.name, fileFilter=pattern)


@dataclass(frozen=True)
class RasterOutput(Destination):
    extension: str = "tif"

    def file(self, call: Call) -> Path | None:
        path = super().file(call)
        if path and path.suffix.lower() not in (".tif", ".tiff"):
            raise unknown_format(self.label, path, ".tif")
        return path

    def _define(self, language: Language) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterDestination(self.name)


@dataclass(frozen=True)
class FolderOutput(Destination):
    def file(self, call: Call) -> None:
        return None

    def folder(self, call: Call) -> Path:
        """A temporary one where none is given."""
        given = self.read(call)
        if given in ("", QgsProcessing.TEMPORARY_OUTPUT):
            return Path(QgsProcessingUtils.generateTempFilename("file")).parent
        return Path(given).absolute()

    def _define(self, language: Language) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFolderDestination(self.name)


def unknown_format(label: Message, path: Path, extension: str) -> InputError:
    return InputError(
        "“{setting}” cannot be saved as “{name}”. Give a name that ends in {extension}.",
        setting=label,
        name=path.name,
        extension=extension,
    )

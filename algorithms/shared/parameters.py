"""Kinds of parameter. One object declares a parameter, reads its value and names it in reports."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic, NamedTuple, TypeVar

from qgis.core import (
    NULL,
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
)

from ...engine.messages import InputError, Message
from ...i18n import Language

Value = TypeVar("Value")
POINTS = QgsProcessing.SourceType.TypeVectorPoint
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
LINES = QgsProcessing.SourceType.TypeVectorLine
TABLES = QgsProcessing.SourceType.TypeVector
_Flag = QgsProcessingParameterDefinition.Flag


class Call(NamedTuple):
    """What Processing hands to one run of an algorithm."""

    algorithm: Any
    values: dict[str, Any]
    context: Any


@dataclass(frozen=True)
class Parameter(Generic[Value]):
    name: str
    label: Message
    help: Message | None = None
    optional: bool = False
    advanced: bool = False

    def definition(self, language: Language) -> Any:
        definition = self._define(language)
        definition.setDescription(language.label(self.label))
        if self.help:
            definition.setHelp(language.label(self.help))
        if self.optional:
            definition.setFlags(definition.flags() | _Flag.FlagOptional)
        if self.advanced:
            definition.setFlags(definition.flags() | _Flag.FlagAdvanced)
        return definition

    def is_given(self, call: Call) -> bool:
        return call.values.get(self.name) not in (None, NULL, "", [])

    def read(self, call: Call) -> Value:
        raise NotImplementedError

    def shown(self, call: Call) -> Any:
        """The value as the log and the report give it; None where it is not set."""
        return self.read(call) or None

    def _define(self, language: Language) -> Any:
        raise NotImplementedError

    def _unreadable(self, call: Call) -> InputError:
        return InputError(
            "“{setting}” could not be opened: {value}. Check that the file or layer exists.",
            setting=self.label,
            value=str(call.values.get(self.name)),
        )


@dataclass(frozen=True)
class Source(Parameter[Any]):
    """Features, honouring selections and filters; None where an optional one is not given."""

    types: tuple[Any, ...] = (POLYGONS, POINTS)

    def read(self, call: Call) -> Any:
        if self.optional and not self.is_given(call):
            return None
        source = call.algorithm.parameterAsSource(call.values, self.name, call.context)
        if source is None:
            raise self._unreadable(call)
        return source

    def shown(self, call: Call) -> Any:
        source = self.read(call)
        # A report travels, so it names the layer and not the folder that holds it.
        return None if source is None else Path(source.sourceName()).name

    def _define(self, language: Language) -> Any:
        return QgsProcessingParameterFeatureSource(self.name, types=list(self.types))


@dataclass(frozen=True)
class Field(Parameter[str]):
    """A field of any type, since numbers from a CSV join arrive as text; empty where not given."""

    parent: str = "INPUT"

    def read(self, call: Call) -> str:
        return call.algorithm.parameterAsString(call.values, self.name, call.context) or ""

    def _define(self, language: Language) -> Any:
        return QgsProcessingParameterField(self.name, parentLayerParameterName=self.parent)


@dataclass(frozen=True)
class Number(Parameter[Any]):
    """None where an optional one is not given."""

    default: float | None = None
    whole: bool = False
    least: float | None = None
    positive: bool = False
    decimals: int = 6

    def read(self, call: Call) -> Any:
        if not self.is_given(call):
            return self.default
        typed = call.values[self.name]
        value = call.algorithm.parameterAsDouble(call.values, self.name, call.context)
        if not math.isfinite(value) or (isinstance(typed, str) and not _is_float(typed)):
            raise InputError(
                "“{setting}” must be a number such as 2.5, but is “{value}”.",
                setting=self.label,
                value=str(typed),
            )
        if self.positive and value <= 0:
            raise InputError(
                "“{setting}” must be greater than zero, but is {value}.",
                setting=self.label,
                value=value,
            )
        if self.least is not None and value < self.least:
            raise InputError(
                "“{setting}” must be at least {least}, but is {value}.",
                setting=self.label,
                least=self.least,
                value=value,
            )
        return round(value) if self.whole else value

    def shown(self, call: Call) -> Any:
        return self.read(call)

    def _define(self, language: Language) -> Any:
        kinds = QgsProcessingParameterNumber.Type
        definition = QgsProcessingParameterNumber(
            self.name, type=kinds.Integer if self.whole else kinds.Double, defaultValue=self.default
        )
        if self.positive or self.least is not None:
            definition.setMinimum(self.least or 0)
        definition.setMetadata({"widget_wrapper": {"decimals": self.decimals}})
        return definition


def _is_float(text: str) -> bool:
    try:
        float(text)
    except ValueError:
        return False
    return text.isascii()


@dataclass(frozen=True)
class Choice(Parameter[Any]):
    """An enum, read as the value paired with the chosen label. Options are only ever appended."""

    options: tuple[tuple[Any, Message], ...] = ()
    default: int = 0

    def read(self, call: Call) -> Any:
        return self._chosen(call)[0]

    def shown(self, call: Call) -> Any:
        return self._chosen(call)[1]

    def _chosen(self, call: Call) -> tuple[Any, Message]:
        return self.options[call.algorithm.parameterAsEnum(call.values, self.name, call.context)]

    def _define(self, language: Language) -> Any:
        labels = [language.label(label) for _, label in self.options]
        return QgsProcessingParameterEnum(self.name, options=labels, defaultValue=self.default)


@dataclass(frozen=True)
class Switch(Parameter[bool]):
    default: bool = False

    def read(self, call: Call) -> bool:
        return bool(call.algorithm.parameterAsBoolean(call.values, self.name, call.context))

    def shown(self, call: Call) -> Any:
        return Message("Yes") if self.read(call) else Message("No")

    def _define(self, language: Language) -> Any:
        return QgsProcessingParameterBoolean(self.name, defaultValue=self.default)

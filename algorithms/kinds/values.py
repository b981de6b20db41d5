"""Kinds of parameter. One object declares a parameter, reads its value and names it in reports."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from qgis.core import (
    NULL,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ...engine.messages import InputError, Message
from ...i18n import Language
from ...ui.pickers.hints import Hints
from .call import Call

Value = TypeVar("Value")
_Flag = QgsProcessingParameterDefinition.Flag
_NO_HINTS = Hints()
_PICKERS = f"{__name__.rsplit('.', 2)[0]}.pickers"


@dataclass(frozen=True)
class Parameter(Generic[Value]):
    name: str
    label: Message
    help: Message | None = None
    optional: bool = False
    advanced: bool = False

    def definition(self, language: Language) -> QgsProcessingParameterDefinition:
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

    def _define(self, language: Language) -> QgsProcessingParameterDefinition:
        raise NotImplementedError


@dataclass(frozen=True)
class Text(Parameter[str]):
    """Empty where not given."""

    def read(self, call: Call) -> str:
        return call.algorithm.parameterAsString(call.values, self.name, call.context) or ""

    def _define(self, language: Language) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterString(self.name)


@dataclass(frozen=True)
class Field(Text):
    """A field of any type, since numbers from a CSV join arrive as text."""

    parent: str = "INPUT"
    hints: Hints = _NO_HINTS

    def _define(self, language: Language) -> QgsProcessingParameterDefinition:
        definition = QgsProcessingParameterField(self.name, parentLayerParameterName=self.parent)
        # QGIS's own picker starts a required field on the first, and misreads a spreadsheet.
        if self.hints != _NO_HINTS or not self.optional or self.parent != "INPUT":
            use_picker(definition, self.hints)
        return definition


@dataclass(frozen=True)
class Heading(Text):
    """Of a column in the file that the hints name."""

    hints: Hints = _NO_HINTS

    def _define(self, language: Language) -> QgsProcessingParameterDefinition:
        definition = super()._define(language)
        use_picker(definition, self.hints)
        return definition


def use_picker(definition: QgsProcessingParameterDefinition, hints: Hints) -> None:
    """By name, so that nothing of it is loaded until a dialog opens."""
    picker = f"{_PICKERS}.{'ColumnPicker' if hints.file else 'FieldPicker'}"
    definition.setMetadata({"widget_wrapper": {"class": picker}, **hints.metadata()})


@dataclass(frozen=True)
class Fields(Parameter[list[str]]):
    parent: str = "INPUT"
    hints: Hints = _NO_HINTS

    def read(self, call: Call) -> list[str]:
        # QGIS 3.32 renamed it.
        read = (
            getattr(call.algorithm, "parameterAsStrings", None) or call.algorithm.parameterAsFields
        )
        return list(dict.fromkeys(filter(None, read(call.values, self.name, call.context))))

    def _define(self, language: Language) -> QgsProcessingParameterDefinition:
        definition = QgsProcessingParameterField(
            self.name, parentLayerParameterName=self.parent, allowMultiple=True
        )
        if self.hints.file:
            use_picker(definition, self.hints)
        return definition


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

    def _define(self, language: Language) -> QgsProcessingParameterDefinition:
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

    def _define(self, language: Language) -> QgsProcessingParameterDefinition:
        labels = [language.label(label) for _, label in self.options]
        return QgsProcessingParameterEnum(self.name, options=labels, defaultValue=self.default)


@dataclass(frozen=True)
class Choices(Parameter[list[Any]]):
    """Any number of options; by default all."""

    options: tuple[tuple[Any, Message], ...] = ()

    def read(self, call: Call) -> list[Any]:
        return [value for value, _ in self._chosen(call)]

    def shown(self, call: Call) -> Any:
        return [label for _, label in self._chosen(call)]

    def _chosen(self, call: Call) -> list[tuple[Any, Message]]:
        indices = call.algorithm.parameterAsEnums(call.values, self.name, call.context)
        return [self.options[index] for index in indices]

    def _define(self, language: Language) -> QgsProcessingParameterDefinition:
        labels = [language.label(label) for _, label in self.options]
        return QgsProcessingParameterEnum(self.name, "", labels, True, list(range(len(labels))))


@dataclass(frozen=True)
class Switch(Parameter[bool]):
    default: bool = False

    def read(self, call: Call) -> bool:
        return bool(call.algorithm.parameterAsBoolean(call.values, self.name, call.context))

    def shown(self, call: Call) -> Any:
        return Message("Yes") if self.read(call) else Message("No")

    def _define(self, language: Language) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterBoolean(self.name, defaultValue=self.default)

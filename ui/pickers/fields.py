"""Choosing a field of a layer."""

from __future__ import annotations

from qgis.core import (
    QgsFields,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox

from .picker import Picker


class FieldPicker(Picker):
    def createWidget(self) -> QComboBox:
        self._box = QComboBox()
        self._box.setToolTip(self.parameterDefinition().toolTip())
        self._box.currentIndexChanged.connect(self._picked)
        self._box.activated.connect(self._picked)
        return self._box

    def widgetValue(self) -> str | None:
        return self._box.currentData() or None

    def sources(self) -> tuple[str, ...]:
        return (self.parameterDefinition().parentLayerParameterName(),)

    def headings(self) -> list[str] | None:
        """In place of the layer's fields."""
        return None

    def offer(self) -> list[str]:
        parent, names = self.others.get(self.sources()[0]), self.headings()
        self._box.blockSignals(True)
        self._box.clear()
        self._box.addItem("", "")
        for name in names or ():
            self._box.addItem(name, name)
        if names is None:
            fields = fields_of(parent.parameterValue() if parent else None)
            for index, field in enumerate(fields):
                self._box.addItem(fields.iconForField(index), field.displayName(), field.name())
            names = fields.names()
        self._box.blockSignals(False)
        return names

    def display(self, name: str) -> None:
        """A field that the layer lacks shows as none, never as another."""
        index = self._box.findData(name)
        if index < 0:
            index = self._box.findData(name, flags=Qt.MatchFlag.MatchFixedString)
        self._box.blockSignals(True)
        self._box.setCurrentIndex(max(index, 0))
        self._box.blockSignals(False)

    def _picked(self) -> None:
        self.choose(self.widgetValue() or "")


def fields_of(value: object) -> QgsFields:
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source.valueAsString(context.expressionContext())[0]
    if isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, context)
    return value.fields() if isinstance(value, QgsVectorLayer) else QgsFields()

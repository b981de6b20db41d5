"""The styles of tests' findings: places by their class, and labelled outlines of clusters."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFillSymbol,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsSimpleLineSymbolLayer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ..i18n import Language
from .findings import FINDINGS, HIGH, LOW, PLAIN
from .labels import in_digits_of, put_labels
from .styles import Style, draw_last, plain_symbol


@dataclass(frozen=True)
class Classed(Style):
    field: str
    classes: Sequence[str | None]
    language: Language

    def apply(self, layer: QgsVectorLayer) -> None:
        if not layer.isSpatial():
            return
        categories = [
            QgsRendererCategory(
                name or "", self._symbol(layer, name), self.language.label(FINDINGS[name].label)
            )
            for name in self.classes
        ]
        renderer = QgsCategorizedSymbolRenderer(self.field, categories)
        # Among points, the findings lie on top.
        draw_last(renderer, f"{QgsExpression.quotedColumnRef(self.field)} != '{PLAIN}'")
        layer.setRenderer(renderer)

    def _symbol(self, layer: QgsVectorLayer, name: str | None) -> QgsSymbol:
        return plain_symbol(layer, FINDINGS[name].colour)


class Outlined(Classed):
    """Dark lines on a pale casing, which show on any map. Other classes are not drawn."""

    is_overlay = True

    @classmethod
    def of(cls, classes: Sequence[str | None], language: Language) -> Outlined:
        return cls("class", [name for name in (HIGH, LOW) if name in classes], language)

    def apply(self, layer: QgsVectorLayer) -> None:
        super().apply(layer)
        self.label(layer, QgsTextFormat())

    def label(self, layer: QgsVectorLayer, look: QgsTextFormat) -> None:
        text = in_digits_of(self.language, "cluster")
        settings = QgsPalLayerSettings()
        settings.placement = QgsPalLayerSettings.Placement.Horizontal
        # A number that would hide a small cluster stands beside it.
        settings.displayAll = settings.fitInPolygonOnly = True
        outside = QgsPalLayerSettings.Property.PolygonLabelOutside
        settings.dataDefinedProperties().setProperty(outside, "yes")
        look.setSize(8)
        put_labels(layer, f"if(\"class\" != '{PLAIN}', {text}, NULL)", look, settings, halo=0.7)

    def _symbol(self, layer: QgsVectorLayer, name: str | None) -> QgsSymbol:
        line = QgsSimpleLineSymbolLayer(QColor("#000" if name == HIGH else "#08306b"), 0.5)
        line.setPenStyle(Qt.PenStyle.SolidLine if name == HIGH else Qt.PenStyle.DashLine)
        casing = QgsSimpleLineSymbolLayer(QColor("white"), 0.9)
        for stroke in (line, casing):
            stroke.setPenJoinStyle(Qt.PenJoinStyle.RoundJoin)
        symbol = QgsFillSymbol()
        symbol.changeSymbolLayer(0, casing)
        symbol.appendSymbolLayer(line)
        return symbol

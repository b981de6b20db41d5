"""The styles of a surface: shaded classes, and labelled contours."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import (
    QgsColorRampShader,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ..engine.arrays import Floats
from ..i18n import Language
from .classes import even_breaks
from .labels import put_labels
from .quantities import Quantity
from .scales import Scale
from .styles import Style, class_labels, scale_for


@dataclass(frozen=True)
class Shaded(Style):
    scale: Scale
    labels: list[str]

    @classmethod
    def of(
        cls, values: Floats, quantity: Quantity, language: Language, like: Scale | None = None
    ) -> Shaded:
        scale = scale_for(values, quantity, like, even_breaks)
        return cls(scale, class_labels(scale.breaks, quantity, language))

    def apply(self, layer: QgsRasterLayer) -> None:
        if not self.labels:
            return
        breaks, shades = self.scale.breaks, map(QColor, self.scale.colours)
        tops = [*breaks[1:-1], float("inf")]
        ramp = QgsColorRampShader(breaks[0], breaks[-1])
        ramp.setColorRampType(QgsColorRampShader.Type.Discrete)
        ramp.setColorRampItemList(
            list(map(QgsColorRampShader.ColorRampItem, tops, shades, self.labels))
        )
        shader = QgsRasterShader()
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1)
        renderer.setClassificationMin(breaks[0])
        renderer.setClassificationMax(breaks[-1])
        renderer.setShader(shader)
        layer.setRenderer(renderer)


@dataclass(frozen=True)
class ContourLines(Style):
    expression: str = "label"

    def apply(self, layer: QgsVectorLayer) -> None:
        line = QgsLineSymbol.createSimple({"color": "#404040", "width": "0.15"})
        layer.setRenderer(QgsSingleSymbolRenderer(line))
        look, settings = QgsTextFormat(), QgsPalLayerSettings()
        look.setSize(8)
        settings.placement, settings.minFeatureSize = QgsPalLayerSettings.Placement.Line, 25
        put_labels(layer, self.expression, look, settings, halo=0.6)
